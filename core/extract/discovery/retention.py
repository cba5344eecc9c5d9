"""What translations in characters keep of the source, and what they put in its place."""

import re
from collections.abc import Sequence

import numpy as np
from scipy.sparse import csr_array

from duiyi.core.arrays import (
    Array,
    Flags,
    Ints,
    code_points,
    factorize,
    line_offsets,
    running_total,
)
from duiyi.core.extract.occurrences import CODE_BITS, SourceIndex
from duiyi.core.extract.sentence_pairs import SentencePairs
from duiyi.core.languages import WordClass, fold, profile
from duiyi.core.matrices import presence

_SECOND = (1 << CODE_BITS) - 1
# What is added less often cannot be a steady rendering.
_LEAST_ADDED = 3


class Retention:
    """The flags have a value for each position in the sources.

    `character` says that a translation keeps the character in its sentence, and `pair` that one
    keeps it with the next. A genitive may come in between: 梁の惠王 keeps 梁惠王. For each
    translation, `additions` has each position's sentence, and what each sentence adds.
    """

    def __init__(self, index: SourceIndex, translations: Sequence[SentencePairs]) -> None:
        self.translated, self.character, self.pair = np.zeros((3, len(index.text) + 1), np.bool_)
        self.additions: list[tuple[Ints, csr_array]] = []
        for pairs in translations:
            genitive = re.compile("|".join(profile(pairs.language).words(WordClass.GENITIVE)))
            sentences = [genitive.sub("", fold(sentence)) for sentence in pairs.targets()]
            codes = code_points("".join(f"{sentence}\n" for sentence in sentences))
            owner = np.repeat(np.arange(len(sentences)), np.diff(line_offsets(sentences)))
            rows = pairs.rows_by_position(index)
            at = np.flatnonzero(rows >= 0)
            theirs = np.sort(_keys(owner, codes, np.roll(codes, -1)))
            ours = _keys(rows[at], index.folded_codes[at], index.folded_codes[at + 1])
            self.translated[at] = True
            pair, character = _found(ours, theirs)
            self.pair[at] |= pair
            self.character[at] |= character
            self.additions.append((rows, _added(theirs, np.sort(ours), len(pairs))))
        self._lost = running_total(~self.pair).astype(np.int32)

    def keeps(self, start: Ints, end: Ints) -> Flags:
        return np.asarray(self.character[start] & (self._lost[end - 1] == self._lost[start]))


def _keys(row: Ints, first: Array, second: Array) -> Array:
    """A sentence and two neighbouring characters of it, in one number."""
    return np.asarray((row.astype(np.int64) << CODE_BITS | first) << CODE_BITS | second)


def _found(keys: Array, rising: Array) -> tuple[Flags, Flags]:
    """Whether each pair is among the others, and whether its first character is."""
    place = rising.searchsorted(keys)
    after, before = (rising.take(near, mode="clip") ^ keys for near in (place, place - 1))
    return after == 0, np.minimum(after, before) <= _SECOND


def _added(theirs: Array, ours: Array, sentences: int) -> csr_array:
    """A row a sentence, and a column for each character or pair that only the translation has."""
    pair, character = _found(theirs, ours)
    keys = np.concatenate((theirs[~pair], theirs[~character] & ~_SECOND))
    column, examples = factorize(keys & (1 << 2 * CODE_BITS) - 1)
    repeated = np.bincount(column)[column] >= _LEAST_ADDED
    return presence(keys[repeated] >> 2 * CODE_BITS, column[repeated], (sentences, len(examples)))
