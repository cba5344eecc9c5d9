"""Cutting Chinese into words along the likeliest path through a vocabulary."""

import re
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import Self

import numpy as np

from duiyi.core.arrays import CODE_POINTS, Array, code_points
from duiyi.core.dictionaries import cedict
from duiyi.core.dictionaries.trie import Trie
from duiyi.core.languages import fold, is_han
from duiyi.core.progress import Progress, each_of, no_progress, pieces

# Longer headwords are sayings and the names of institutions.
_LONGEST_WORD = 6
# The lattice of a piece this long takes some 20 MB.
_PIECE = 200_000
_BETWEEN_WORDS = re.compile(r"[\n。！？]")


class Segmenter:
    """Maximum-probability segmentation of folded text. Any single character may be a word.

    A word's probability is its share of the words that `learn` has seen, with one added to every
    count so that an unseen word stays possible. Until then the best path has the fewest words.
    """

    def __init__(self, vocabulary: Iterable[str] | None = None) -> None:
        """`vocabulary` is folded. By default it is the dictionary's."""
        self._trie = cedict().trie if vocabulary is None else Trie(dict.fromkeys(vocabulary))
        # A character is counted under its code point, and a longer word after them all.
        self._counts = np.zeros(CODE_POINTS + len(self._trie.words), np.int32)
        self._total = len(self._trie.words) + 1

    def learn(self, text: str, progress: Progress = no_progress) -> Self:
        for start, end in each_of(pieces(text, _PIECE, _BETWEEN_WORDS), progress):
            _, words = self._best_path(text[start:end])
            np.add.at(self._counts, words, 1)
            self._total += len(words)
        return self

    def cuts(self, text: str, progress: Progress = no_progress) -> Array:
        """Where each word starts, and then the text's end."""
        spans = each_of(pieces(text, _PIECE, _BETWEEN_WORDS), progress)
        starts = [start + self._best_path(text[start:end])[0] for start, end in spans]
        return np.concatenate([*starts, [len(text)]])

    def words(self, text: str) -> Iterator[str]:
        """The Chinese words of a text, which need not be folded, as they are written."""
        spans = pairwise(self.cuts(fold(text)).tolist())
        return filter(is_han, (text[start:end] for start, end in spans))

    def _lattice(self, text: str) -> Array:
        """By length and position, the word found there, or -1."""
        words = np.full((_LONGEST_WORD, len(text)), -1, np.int32)
        for length, start, word in self._trie.matches(text, _LONGEST_WORD):
            words[length - 1, start] = CODE_POINTS + word
        words[0] = code_points(text)
        return words

    def _best_path(self, text: str) -> tuple[Array, Array]:
        """The start and the number of each word on it."""
        words = self._lattice(text)
        costs = np.where(words >= 0, np.log(self._total / (self._counts[words] + 1)), np.inf)
        start, length = cheapest_path(costs)
        return start, words[length - 1, start]


def cheapest_path(costs: Array) -> tuple[Array, Array]:
    """The start and length of each word on it.

    `costs` has a row for each length from 1 and a column for each start, infinite for no word.
    """
    longest, size = costs.shape
    lengths, positions = np.arange(1, longest + 1, dtype=np.int8)[:, None], np.arange(size)
    # The text falls into short stretches that no word leaves, and all are solved at once.
    reach = np.maximum.accumulate(positions + ((costs < np.inf) * lengths).max(axis=0))
    ends = np.flatnonzero(reach == positions + 1) + 1
    starts = np.append(0, ends[:-1])
    rest, best = np.zeros(size + longest), np.ones(size, np.int64)
    at, first = ends - 1, starts
    while len(at):
        totals = costs[:, at] + rest[at + lengths]
        # The longer first word wins a tie: 孔子|曰, and not 孔|子曰.
        best[at] = longest - totals[::-1].argmin(axis=0)
        inside = at > first
        at, first = at[inside], first[inside]
        rest[at] = totals.min(axis=0)[inside]
        at = at - 1
    on_path = np.zeros(size, np.bool_)
    while len(starts):
        on_path[starts] = True
        starts = starts + best[starts]
        starts, ends = starts[starts < ends], ends[starts < ends]
    chosen = np.flatnonzero(on_path)
    return chosen, best[chosen]
