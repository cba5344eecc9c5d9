"""Finding every word of a vocabulary in a long text."""

from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import NamedTuple

import numpy as np

from duiyi.core.arrays import CODE_POINTS, Array, code_points, factorize, running_total


class Matches(NamedTuple):
    """The places of all words of one `length`. `word` indexes the trie's `words`."""

    length: int
    start: Array
    word: Array


class Trie:
    """All positions of a text go down the tree together, a level at a time."""

    def __init__(self, words: Iterable[str]) -> None:
        """`words` are all different."""
        self.words = list(words)
        lengths = np.fromiter(map(len, self.words), np.int64, len(self.words))
        codes, first = code_points("".join(self.words)), running_total(lengths)
        # For each depth: its nodes as rising (parent, character) keys, and the word of each or -1.
        self._levels: list[tuple[Array, Array]] = []
        word = np.flatnonzero(lengths)
        node = np.zeros(len(word), np.int64)
        while len(word):
            keys = node * CODE_POINTS + codes[first[word] + len(self._levels)]
            node, examples = factorize(keys)
            ends = lengths[word] == len(self._levels) + 1
            word_of_node = np.full(len(examples), -1, np.int32)
            word_of_node[node[ends]] = word[ends]
            self._levels.append((keys[examples], word_of_node))
            word, node = word[~ends], node[~ends]

    @cached_property
    def numbers(self) -> dict[str, int]:
        """Each word's index in `words`."""
        return {word: number for number, word in enumerate(self.words)}

    def matches(self, text: str, longest: int | None = None) -> Iterator[Matches]:
        """Words that overlap are all found. The shortest come first."""
        codes = code_points(text)
        start, node = np.arange(len(codes)), np.zeros(len(codes), np.int64)
        for depth, (edges, word_of_node) in enumerate(self._levels[:longest]):
            inside = start.searchsorted(len(codes) - depth)
            start = start[:inside]
            if not inside:
                return
            keys = node[:inside] * CODE_POINTS + codes[start + depth]
            node = edges.searchsorted(keys)
            goes_on = edges.take(node, mode="clip") == keys
            start, node = start[goes_on], node[goes_on]
            word = word_of_node[node]
            yield Matches(depth + 1, start[word >= 0], word[word >= 0])
