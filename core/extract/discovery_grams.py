"""Every run of characters that could be a term, counted and located with arrays."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from duiyi.core.extract.occurrences import Flags, Ints, SourceIndex
from duiyi.core.progress import Progress
from duiyi.core.text.script import is_han

Floats = NDArray[np.float64]

LONGEST = 5


class Alphabet:
    """The different characters of the folded sources, and each position's index into them."""

    def __init__(self, index: SourceIndex) -> None:
        present = np.bincount(index.folded_codes, minlength=1) > 0
        self.characters = [chr(code) for code in np.flatnonzero(present).tolist()]
        # Gaps at the end let a gram look past either end of the text: -1 wraps round to one.
        padded = np.concatenate((index.folded_codes, np.full(LONGEST, ord("\n"))))
        self.at: Ints = (np.cumsum(present) - 1)[padded.clip(max=len(present) - 1)]
        self.han: Flags = np.array([is_han(character) for character in self.characters], np.bool_)

    def among(self, characters: str) -> Flags:
        """For each position, whether one of `characters` stands there."""
        wanted = set(characters)
        return np.array([character in wanted for character in self.characters], np.bool_)[self.at]


@dataclass(frozen=True, slots=True, eq=False)
class Grams:
    """Runs of `length` characters. Occurrence `i` is of gram `owner[i]` and begins at `start[i]`.

    Occurrences are grouped by gram, and in text order within each.
    """

    length: int
    start: Ints
    owner: Ints
    count: Ints

    def __len__(self) -> int:
        return len(self.count)

    @property
    def first(self) -> Ints:
        """Where each gram first occurs."""
        return self.start[np.cumsum(self.count) - self.count]

    def total(self, values: Flags | Floats) -> Floats:
        """For each gram, the sum of a value that each occurrence has."""
        return np.bincount(self.owner, values, len(self)).astype(np.float64)

    def mean(self, values: Flags | Floats) -> Floats:
        return self.total(values) / self.count

    def keep(self, wanted: Flags) -> "Grams":
        kept = wanted[self.owner]
        owner = (np.cumsum(wanted) - 1)[self.owner[kept]]
        return Grams(self.length, self.start[kept], owner, self.count[wanted])

    def texts(self, text: str) -> list[str]:
        return [text[start : start + self.length] for start in self.first.tolist()]


def count_grams(alphabet: Alphabet, progress: Progress) -> list[Grams]:
    """The grams of each length from one to `LONGEST`. None crosses a punctuation mark."""
    levels: list[Grams] = []
    han = alphabet.han[alphabet.at]
    start = np.flatnonzero(han)
    owner = np.zeros(len(start), np.int64)
    for length in range(1, LONGEST + 1):
        progress(length / LONGEST)
        continues = han[start + length - 1]
        start, owner = start[continues], owner[continues]
        keys = owner * len(alphabet.characters) + alphabet.at[start + length - 1]
        order = np.argsort(keys, kind="stable")
        start = start[order]
        owner = np.cumsum(np.diff(keys[order], prepend=-1) != 0) - 1
        levels.append(Grams(length, start, owner, np.bincount(owner)))
    return levels


def branching(grams: Grams, neighbour: Ints, alphabet: Alphabet) -> tuple[Floats, Floats]:
    """The entropy in nats of each gram's neighbours, and the share of the commonest one.

    Each punctuation mark counts as a neighbour never seen before, since it surely ends a word.
    """
    han = alphabet.han[neighbour]
    size = len(alphabet.characters)
    keys, times = np.unique(grams.owner[han] * size + neighbour[han], return_counts=True)
    repeats = np.bincount(keys // size, times * np.log(times), len(grams))
    commonest = np.zeros(len(grams), np.int64)
    np.maximum.at(commonest, keys // size, times)
    return np.log(grams.count) - repeats / grams.count, commonest / grams.count
