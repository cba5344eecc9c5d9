"""How an equivalent is written: its spellings, and the name that it romanises."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import replace

from duiyi.core.model import Equivalent, Romanisation
from duiyi.core.romanisation import Orthography, Readings, identify_name


def spellings(written: Iterable[str]) -> list[str]:
    """The different ways in which an equivalent is written, the commonest first."""
    return list(dict.fromkeys(" ".join(text.split()) for text, _ in Counter(written).most_common()))


def with_name(
    found: Equivalent, term: str, readings: Readings, orthography: Orthography
) -> Equivalent:
    """`found` with its system and name key, if it has a capital and spells some of `term`.

    By that key Qi and Ch'i show as one.
    """
    if found.text.islower() or not (name := identify_name(found.text, term, readings, orthography)):
        return found
    system = min(name.systems, key=list(Romanisation).index, default=orthography.systems[0])
    return replace(found, romanisation=system, name_key=name.key)
