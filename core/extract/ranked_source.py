"""The source's words, with their readings, their glosses and the user's verdicts."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property

import numpy as np

from duiyi.core.extract.ragged import Array, number
from duiyi.core.extract.ranked_lexicon import content_stems, glosses, headwords_in
from duiyi.core.extract.ranked_tokens import Tokens
from duiyi.core.model import Knowledge, Pair
from duiyi.core.progress import Progress
from duiyi.core.text.readings import Readings
from duiyi.core.text.romanisation import spelling_keys
from duiyi.core.text.script import fold, is_han

_RARE_READING = 0.7
NEAR_READING = 0.1


class SourceLexicon:
    """What is known of the source's words, whichever translation is beside it."""

    def __init__(self, source: Tokens, knowledge: Knowledge, progress: Progress) -> None:
        self.source = source
        self.characters = list(source.words)
        self.readings = Readings(knowledge.readings)
        self.text = source.folded()
        self._progress = progress
        rejected = set(knowledge.rejected)
        self.accepted, self.rejected = _by_term(knowledge.accepted), _by_term(knowledge.rejected)
        self.taught = _by_term(
            pair for pair in (*knowledge.accepted, *knowledge.glossary) if pair not in rejected
        )

    @cached_property
    def words(self) -> tuple[list[str], Array, Array]:
        """Characters, dictionary words and the user's terms; then each use's word and start."""
        words, numbers = list(self.characters), [self.source.word]
        starts = [np.arange(len(self.source))]
        for length, found in headwords_in(self.text):
            self._progress(0)
            key = np.zeros(len(found), np.int64)
            for at in range(length):
                key = key * len(self.characters) + self.source.word[found + at]
            which, examples = number(key)
            numbers.append(which + len(words))
            starts.append(found)
            words += [self.text[start : start + length] for start in found[examples].tolist()]
        for term in sorted(self.taught.keys() - set(words)):
            self._progress(0)
            found = np.fromiter(_places(term, self.text), np.int64)
            numbers.append(np.full(len(found), len(words)))
            starts.append(found)
            words.append(term)
        start = np.concatenate(starts)
        order = np.argsort(start, kind="stable")
        return words, np.concatenate(numbers)[order], start[order]

    @cached_property
    def english(self) -> list[dict[str, float]]:
        """The glosses of each of `words`."""
        found = []
        for done, word in enumerate(self.words[0]):
            if done % 500 == 0:
                self._progress(0)
            taught = (stem for text in self.taught.get(word, ()) for stem in content_stems(text))
            found.append(glosses(word) | dict.fromkeys(taught, 1.0))
        return found

    @cached_property
    def sounds(self) -> tuple[dict[str, int], Array]:
        """The syllables' numbers, and how well each syllable (row) spells each character."""
        spelt = [
            (key, column, _RARE_READING if place else 1)
            for column, character in enumerate(self.characters)
            if is_han(character)
            for place, reading in enumerate(self.readings.of_character(character))
            for key in spelling_keys(reading)
            if key
        ]
        syllables = {key: row for row, key in enumerate(sorted({key for key, _, _ in spelt}))}
        fit = np.zeros((len(syllables), len(self.characters)), np.float32)
        for key, column, strength in reversed(spelt):
            fit[syllables[key], column] = strength
        exact = fit == 1
        for rows in _near_syllables(syllables):
            fit[rows] = np.maximum(fit[rows], NEAR_READING * exact[rows].any(axis=0))
        return syllables, fit


def _by_term(pairs: Iterable[Pair]) -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for term, equivalent in pairs:
        if term:
            found.setdefault(fold(term), []).append(equivalent)
    return found


def _near_syllables(syllables: Mapping[str, int]) -> list[list[int]]:
    """Groups of syllables that differ in one letter, as careless or older spellings do."""
    groups = defaultdict(list)
    for key, row in syllables.items():
        for at in range(len(key) + 1):
            groups[key[:at], key[at + 1 :]].append(row)
            groups[key[:at], key[at:]].append(row)
    return [rows for rows in groups.values() if len(set(rows)) > 1]


def _places(term: str, text: str) -> Iterator[int]:
    at = text.find(term)
    while at >= 0:
        yield at
        at = text.find(term, at + 1)
