"""The matcher for whole texts: which words of a translation spell which characters."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from duiyi.core.arrays import Array, batches, expand_ranges, running_total
from duiyi.core.progress import Progress, each_of, no_progress, portion
from duiyi.core.romanisation.matcher import MOST_SYLLABLES, syllable_splits
from duiyi.core.romanisation.orthography import USUAL, Orthography
from duiyi.core.romanisation.readings import Readings

# How well a syllable spells a character, where the commonest reading gives 1.
RARE_READING = 0.7
NEAR_READING = 0.1

# Further splits of a word are chains of one-letter syllables, which spell nothing.
_MOST_SPLITS = 6
# Pairs of a word and a character that are tried at once, in some 10 MB.
_BATCH = 300_000


class Spelt(NamedTuple):
    """Word `word[i]` spells `length[i]` characters from `start[i]`, with a `fit` up to 1."""

    word: Array
    start: Array
    length: Array
    fit: Array


class SoundTable:
    """`fit[syllables[key], i]` is how well a loose key spells `characters[i]`.

    With `near`, a syllable that is one letter off a character's commonest reading fits a little,
    as careless and older spellings are.
    """

    def __init__(
        self,
        characters: Sequence[str],
        readings: Readings,
        orthography: Orthography = USUAL,
        *,
        near: bool = False,
    ) -> None:
        self._orthography = orthography
        cells = [
            (key, column, RARE_READING if place else 1)
            for column, character in enumerate(characters)
            for place, reading in enumerate(readings.of_character(character))
            for key in orthography.keys(reading, character)
        ]
        self.syllables = {key: row for row, key in enumerate(sorted({cell[0] for cell in cells}))}
        self.fit = np.zeros((len(self.syllables), len(characters)), np.float32)
        for key, column, strength in reversed(cells):
            self.fit[self.syllables[key], column] = strength
        if near:
            usual = self.fit == 1
            for rows in self._near_syllables():
                self.fit[rows] = np.maximum(self.fit[rows], NEAR_READING * usual[rows].any(axis=0))

    def find(
        self,
        forms: Sequence[str],
        form: Array,
        text: Array,
        spans: Array,
        progress: Progress = no_progress,
    ) -> Spelt:
        """Where each word spells a run of `text` that starts within its row of `spans`.

        Word `i` is `forms[form[i]]`, and `text` holds indexes of the table's characters. A run may
        have one near reading at most.
        """
        splits, counts = self._splits(forms, form, portion(progress, 0, 0.3))
        split, word = expand_ranges(running_total(counts)[form], counts[form])
        first, sizes = spans[word, 0], spans[word, 1] - spans[word, 0]
        none = np.zeros(0, np.int64)
        found = [Spelt(none, none, none, np.zeros(0, np.float32))]
        for part in each_of(list(batches(sizes, _BATCH)), portion(progress, 0.3, 1)):
            start, tried = expand_ranges(first[part], sizes[part])
            tried += part.start
            fit = np.ones(len(start), np.float32)
            for at in range(MOST_SYLLABLES):
                fit *= self.fit[splits[split[tried], at], text.take(start + at, mode="clip")]
                alive = (fit > NEAR_READING / 2) & (start < len(text) - at)
                start, tried, fit = start[alive], tried[alive], fit[alive]
                whole = splits[split[tried], at + 1] < 0
                lengths = np.full(whole.sum(), at + 1)
                found.append(Spelt(word[tried[whole]], start[whole], lengths, fit[whole]))
                start, tried, fit = start[~whole], tried[~whole], fit[~whole]
        return Spelt(*map(np.concatenate, zip(*found, strict=True)))

    def _splits(self, forms: Sequence[str], form: Array, progress: Progress) -> tuple[Array, Array]:
        """A row of syllables for each split, padded with -1, and how many each form has."""
        rows, counts = [], np.zeros(len(forms), np.int64)
        for used in each_of(np.flatnonzero(np.bincount(form)).tolist(), progress):
            every = syllable_splits(forms[used], self.syllables, orthography=self._orthography)
            splits = every[:_MOST_SPLITS]
            counts[used] = len(splits)
            for split in splits:
                padding = [-1] * (MOST_SYLLABLES + 1 - len(split))
                rows.append([*map(self.syllables.__getitem__, split), *padding])
        return np.array(rows, np.int64).reshape(-1, MOST_SYLLABLES + 1), counts

    def _near_syllables(self) -> list[list[int]]:
        """Groups of syllables that differ in one letter."""
        groups = defaultdict(list)
        for key, row in self.syllables.items():
            for at in range(len(key) + 1):
                groups[key[:at], key[at + 1 :]].append(row)
                groups[key[:at], key[at:]].append(row)
        return [rows for rows in groups.values() if len(set(rows)) > 1]
