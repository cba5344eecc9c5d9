"""Recognising a romanised name, so that its spellings in different systems show as one."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from duiyi.core.languages import profile, script_language
from duiyi.core.model import Romanisation
from duiyi.core.romanisation.matcher import exact_systems, spelled_runs
from duiyi.core.romanisation.readings import Readings
from duiyi.core.romanisation.systems import spelling_keys


class Name(NamedTuple):
    """`key` is the same in every system; `systems` are those that the spelling fits."""

    key: str
    systems: frozenset[Romanisation]


def identify_name(text: str, term: str, readings: Readings) -> Name | None:
    """The name in `text`, if any of its words spell characters of `term`.

    Duke Huan of Qi and Duke Huan of Ch'i, as renderings of 齊桓公, get one key.
    """
    language = profile(script_language(text))
    systems = set(Romanisation)
    words, spelt, capital = language.word.findall(text), 0, False
    for at, word in enumerate(words):
        capital = capital or word[0].isupper()
        # Lower-case syllables follow a hyphen (Tzu-lu); otherwise they must be all there is.
        if not capital and (len(words) > len(term) or word in language.function_words):
            continue
        if run := next(spelled_runs(word, term, readings), None):
            words[at] = ""
            for character, piece in zip(term[run.start :], run.pieces, strict=False):
                choices = readings.of_character(character)
                reading = next(one for one in choices if piece in spelling_keys(one))
                words[at] += reading
                systems = {one for one in systems if piece in spelling_keys(reading, one)}
            spelt += len(run.pieces)
    if not spelt or (not capital and spelt < len(term)):
        return None
    return Name(language.key(" ".join(word.title() for word in words)), frozenset(systems))


def usual_system(names: Iterable[str]) -> Romanisation:
    """The system that most of a translator's romanised words are in. Pinyin wins a tie."""
    votes = Counter(system for name in names for system in exact_systems(name))
    return max(Romanisation, key=votes.__getitem__)
