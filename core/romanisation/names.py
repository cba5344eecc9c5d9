"""Recognising a romanised name, so that its spellings in different systems show as one."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from duiyi.core.languages import Profile, profile, script_language
from duiyi.core.model import Romanisation
from duiyi.core.romanisation.matcher import exact_systems, spelled_runs
from duiyi.core.romanisation.orthography import USUAL, Orthography
from duiyi.core.romanisation.readings import Readings
from duiyi.core.romanisation.systems import spelling_keys


class Name(NamedTuple):
    """`key` is the same in every system; `systems` are the translator's that the spelling fits."""

    key: str
    systems: frozenset[Romanisation]


def identify_name(
    text: str,
    term: str,
    readings: Readings,
    orthography: Orthography = USUAL,
    language: Profile | None = None,
) -> Name | None:
    """The name in `text`, if any of its words spell characters of `term`.

    Duke Huan of Qi and Duke Huan of Ch'i, as renderings of 齊桓公, get one key.
    """
    language = language or profile(script_language(text))
    systems, learnt = set(orthography.systems), False
    words, spelt, capital = language.word.findall(text), 0, False
    for at, word in enumerate(words):
        capital = capital or word[0].isupper()
        # Lower-case syllables follow a hyphen (Tzu-lu); otherwise they must be all there is.
        if not capital and (len(words) > len(term) or word in language.function_words):
            continue
        if run := next(spelled_runs(word, term, readings, orthography), None):
            words[at] = ""
            for character, piece in zip(term[run.start :], run.pieces, strict=False):
                choices = readings.of_character(character)
                reading = next(one for one in choices if piece in orthography.keys(one, character))
                words[at] += reading
                fitting = {
                    one for one in orthography.systems if piece in spelling_keys(reading, one)
                }
                systems, learnt = systems & fitting, learnt or not fitting
            spelt += len(run.pieces)
    if not spelt or (not capital and spelt < len(term)):
        return None
    # The key is made by one language's rules, since Tseu-lou and Цзы-лу are one name.
    respelt = " ".join(word.title() for word in words)
    key = profile(script_language(respelt)).key(respelt)
    return Name(key, frozenset([Romanisation.OWN] if learnt else systems))


def usual_system(names: Iterable[str], orthography: Orthography) -> Romanisation:
    """The system that most of a translator's romanised words are in. The earlier wins a tie."""
    votes = Counter(system for name in names for system in exact_systems(name, orthography))
    return max(orthography.systems, key=votes.__getitem__)
