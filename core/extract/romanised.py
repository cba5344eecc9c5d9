"""Marking an equivalent as a romanised name, so that Qi and Ch'i show as one."""

from dataclasses import replace

from duiyi.core.model import Equivalent, Romanisation
from duiyi.core.romanisation import Readings, identify_name


def with_name(found: Equivalent, term: str, readings: Readings) -> Equivalent:
    """`found` with its system and name key, if it has a capital and spells some of `term`."""
    name = identify_name(found.text, term, readings) if found.text != found.text.lower() else None
    if name is None:
        return found
    system = min(name.systems, default=Romanisation.PINYIN)
    return replace(found, romanisation=system, name_key=name.key)
