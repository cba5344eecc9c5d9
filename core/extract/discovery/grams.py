"""Every run of characters that could be a term, counted and located with arrays."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from typing import NamedTuple

import numpy as np

from duiyi.core.arrays import (
    Array,
    Flags,
    Floats,
    Ints,
    running_total,
    sample_ranges,
    stable_argsort,
    text_of,
)
from duiyi.core.extract.occurrences import SourceIndex
from duiyi.core.languages import fold, is_han
from duiyi.resources import resource_rows

LONGEST = 9
"""In characters: enough for the long titles of the later histories."""

# Turning so many numbers into a list holds the GIL for about a millisecond.
_STRETCH = 1 << 16


class CharacterClass(NamedTuple):
    meaning: str
    members: frozenset[str]


@cache
def character_classes() -> dict[str, CharacterClass]:
    """By name. The members are folded, and in a few classes they are words."""
    rows = resource_rows("tables", "discovery-classes.tsv")
    return {
        name: CharacterClass(meaning, frozenset(members.split() if " " in members else members))
        for name, meaning, members in rows
    }


class Alphabet:
    """The different characters of the sources, and each position's index into them.

    Variants are one character unless the sources tell them apart. `characters` are folded, and
    `keys` is the text with one way of writing each.
    """

    def __init__(self, index: SourceIndex) -> None:
        # Gaps at the end let a gram look past either end of the text: -1 wraps round to one.
        codes = np.concatenate((index.codes, np.full(LONGEST + 1, ord("\n"))))
        present = np.bincount(codes) > 0
        keys = [index.word_key(chr(code)) for code in np.flatnonzero(present).tolist()]
        distinct, numbers = np.unique(list(map(ord, keys)), return_inverse=True)
        self.characters = [fold(chr(code)) for code in distinct.tolist()]
        self.at: Ints = numbers[np.cumsum(present) - 1][codes]
        self.keys = text_of(distinct[self.at])
        self.han: Flags = np.array(list(map(is_han, self.characters)), np.bool_)
        self._members: dict[tuple[str, ...], Flags] = {}

    def members(self, *names: str) -> Flags:
        """Whether each of `characters` is of any of the named classes."""
        if names not in self._members:
            wanted = frozenset[str]().union(*(character_classes()[one].members for one in names))
            self._members[names] = np.fromiter(map(wanted.__contains__, self.characters), np.bool_)
        return self._members[names]

    def among(self, name: str, positions: Ints | slice = slice(None)) -> Flags:
        """Whether a character of the named class stands at each position."""
        return self.members(name)[self.at[positions]]


@dataclass(frozen=True, eq=False)
class Grams:
    """Runs of characters, the shorter first, and where their occurrences `start`.

    Occurrences are grouped by gram, and in text order within each. Every gram has some.
    """

    length: Ints
    count: Ints
    start: Ints

    @classmethod
    def joined(cls, parts: Sequence["Grams"]) -> "Grams":
        columns = zip(*((part.length, part.count, part.start) for part in parts), strict=True)
        return cls(*map(np.concatenate, columns))

    def __len__(self) -> int:
        return len(self.count)

    @cached_property
    def bounds(self) -> Ints:
        return running_total(self.count)

    @cached_property
    def owner(self) -> Ints:
        """The gram of each occurrence."""
        return np.repeat(np.arange(len(self), dtype=np.int32), self.count)

    @cached_property
    def end(self) -> Ints:
        return self.start + np.repeat(self.length, self.count)

    @cached_property
    def first(self) -> Ints:
        """Where each gram first occurs."""
        return np.asarray(self.start[self.bounds[:-1]])

    @cached_property
    def last(self) -> Ints:
        """Where the last character of that occurrence is."""
        return self.first + self.length - 1

    def total(self, values: Array) -> Floats:
        """For each gram, the sum of a value that each occurrence has."""
        sums = np.concatenate(([0], np.cumsum(values, dtype=np.promote_types(values.dtype, "i4"))))
        return np.diff(sums[self.bounds]).astype(np.float32)

    def keep(self, wanted: Flags) -> "Grams":
        start = self.start[np.repeat(wanted, self.count)]
        return Grams(self.length[wanted], self.count[wanted], start)

    def where(self, wanted: Flags) -> "Grams":
        """With only the flagged occurrences, or all those of a gram that has none flagged."""
        wanted = wanted | np.repeat(self.total(wanted) == 0, self.count)
        return Grams(self.length, self.total(wanted).astype(np.int64), self.start[wanted])

    def sample(self, most: int) -> "Grams":
        """The same grams, each with at most so many of its occurrences, evenly spaced."""
        chosen, _ = sample_ranges(self.bounds[:-1], self.count, most)
        return Grams(self.length, self.count.clip(max=most), self.start[chosen])

    def texts(self, text: str) -> list[str]:
        found: list[str] = []
        for at in range(0, len(self), _STRETCH):
            first = self.first[at : at + _STRETCH]
            ends = first + self.length[at : at + _STRETCH]
            found += [text[a:b] for a, b in zip(first.tolist(), ends.tolist(), strict=True)]
        return found


def count_grams(alphabet: Alphabet, reach: Ints) -> Iterator[Grams]:
    """The grams of each length from one to `LONGEST`. None crosses a punctuation mark.

    One that occurs once grows only to the length that `reach` gives for its start.
    """
    han = alphabet.han[alphabet.at]
    start = np.flatnonzero(han)
    owner, repeated = np.zeros(len(start), np.int64), np.ones(len(start), np.bool_)
    for length in range(1, LONGEST + 1):
        continues = han[start + length - 1] & (repeated | (reach[start] >= length))
        start, owner = start[continues], owner[continues]
        keys = owner * len(alphabet.characters) + alphabet.at[start + length - 1]
        order = stable_argsort(keys)
        start = start[order]
        owner = np.cumsum(np.diff(keys[order], prepend=-1) != 0) - 1
        count = np.bincount(owner)
        repeated = count[owner] > 1
        yield Grams(np.full(len(count), length), count, start)
