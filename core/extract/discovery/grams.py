"""Every run of characters that could be a term, counted and located with arrays."""

from dataclasses import dataclass
from functools import cache, cached_property
from typing import NamedTuple

import numpy as np

from duiyi.core.arrays import (
    Array,
    Flags,
    Floats,
    Ints,
    group_max,
    running_total,
    sample_ranges,
    stable_argsort,
)
from duiyi.core.extract.occurrences import SourceIndex
from duiyi.core.languages import fold, is_han
from duiyi.core.progress import Progress
from duiyi.resources import resource_rows

LONGEST = 5
"""In characters: enough for a state, a posthumous name and a title."""

# Turning so many numbers into a list holds the GIL for about a millisecond.
_STRETCH = 1 << 16


class CharacterClass(NamedTuple):
    meaning: str
    members: frozenset[str]


@cache
def character_classes() -> dict[str, CharacterClass]:
    """By name. The members are folded."""
    rows = resource_rows("tables", "discovery-classes.tsv")
    return {name: CharacterClass(meaning, frozenset(members)) for name, meaning, members in rows}


class Alphabet:
    """The different characters of the sources, and each position's index into them.

    Variants are one character unless the sources tell them apart. `characters` are folded.
    """

    def __init__(self, index: SourceIndex) -> None:
        # Gaps at the end let a gram look past either end of the text: -1 wraps round to one.
        codes = np.concatenate((index.codes, np.full(LONGEST + 1, ord("\n"))))
        present = np.bincount(codes) > 0
        keys = [index.word_key(chr(code)) for code in np.flatnonzero(present).tolist()]
        distinct, numbers = np.unique(list(map(ord, keys)), return_inverse=True)
        self.characters = [fold(chr(code)) for code in distinct.tolist()]
        self.at: Ints = numbers[np.cumsum(present) - 1][codes]
        self.han: Flags = np.array(list(map(is_han, self.characters)), np.bool_)

    def among(self, name: str, positions: Ints | slice = slice(None)) -> Flags:
        """Whether a character of the named class stands at each position."""
        members = character_classes()[name].members
        wanted = np.array([character in members for character in self.characters], np.bool_)
        return wanted[self.at[positions]]


@dataclass(frozen=True, eq=False)
class Grams:
    """Runs of characters, the shorter first, and where their occurrences `start`.

    Occurrences are grouped by gram, and in text order within each.
    """

    length: Ints
    count: Ints
    start: Ints

    def __len__(self) -> int:
        return len(self.count)

    @cached_property
    def owner(self) -> Ints:
        """The gram of each occurrence."""
        return np.repeat(np.arange(len(self)), self.count)

    @cached_property
    def end(self) -> Ints:
        return self.start + self.length[self.owner]

    @cached_property
    def first(self) -> Ints:
        """Where each gram first occurs."""
        return np.asarray(self.start[running_total(self.count)[:-1]])

    @cached_property
    def last(self) -> Ints:
        """Where the last character of that occurrence is."""
        return self.first + self.length - 1

    def total(self, values: Array) -> Floats:
        """For each gram, the sum of a value that each occurrence has."""
        return np.bincount(self.owner, values, len(self)).astype(np.float64)

    def mean(self, values: Array) -> Floats:
        return self.total(values) / self.count

    def keep(self, wanted: Flags) -> "Grams":
        return Grams(self.length[wanted], self.count[wanted], self.start[wanted[self.owner]])

    def sample(self, most: int) -> "Grams":
        """The same grams, each with at most so many of its occurrences, evenly spaced."""
        chosen, _ = sample_ranges(running_total(self.count)[:-1], self.count, most)
        return Grams(self.length, self.count.clip(max=most), self.start[chosen])

    def texts(self, text: str) -> list[str]:
        found: list[str] = []
        for at in range(0, len(self), _STRETCH):
            first = self.first[at : at + _STRETCH]
            ends = first + self.length[at : at + _STRETCH]
            found += [text[a:b] for a, b in zip(first.tolist(), ends.tolist(), strict=True)]
        return found

    def laid_out(self, values: Array, size: int, blank: float = 0) -> Array:
        """A table by length and position, with each gram's value wherever it begins."""
        table = np.full((LONGEST + 1, size), blank, values.dtype)
        table[self.length[self.owner], self.start] = values[self.owner]
        return table


def count_grams(alphabet: Alphabet, progress: Progress) -> Grams:
    """The grams of each length from one to `LONGEST`. None crosses a punctuation mark."""
    levels = []
    han = alphabet.han[alphabet.at]
    start = np.flatnonzero(han)
    owner = np.zeros(len(start), np.int64)
    for length in range(1, LONGEST + 1):
        progress(length / LONGEST)
        continues = han[start + length - 1]
        start, owner = start[continues], owner[continues]
        keys = owner * len(alphabet.characters) + alphabet.at[start + length - 1]
        order = stable_argsort(keys)
        start = start[order]
        owner = np.cumsum(np.diff(keys[order], prepend=-1) != 0) - 1
        count = np.bincount(owner)
        levels.append((np.full(len(count), length), count, start))
    return Grams(*map(np.concatenate, zip(*levels, strict=True)))


def branching(grams: Grams, neighbour: Ints, alphabet: Alphabet) -> tuple[Floats, Floats]:
    """The entropy in nats of each gram's neighbours, and the share of the commonest one.

    Each punctuation mark counts as a neighbour never seen before, since it surely ends a word.
    """
    han = alphabet.han[neighbour]
    size = len(alphabet.characters)
    keys, times = np.unique(grams.owner[han] * size + neighbour[han], return_counts=True)
    repeats = np.bincount(keys // size, times * np.log(times), len(grams))
    commonest = group_max(keys // size, times, len(grams))
    return np.log(grams.count) - repeats / grams.count, commonest / grams.count
