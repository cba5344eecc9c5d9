"""Maximum-probability segmentation of millions of characters at a time.

`text.segmentation` walks a sentence in Python, which would take a third of a regional job. Here
every position of a text goes down the vocabulary's tree, and along the best path, together.
"""

from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

_CODES = 0x110000
_LONGEST = 6


def code_points(text: str) -> NDArray[np.int64]:
    return np.frombuffer(text.encode("utf-32-le", "surrogatepass"), np.uint32).astype(np.int64)


class WordTree:
    """Nodes are numbered: first every single character, then the longer prefixes of words."""

    def __init__(self, vocabulary: Iterable[str]) -> None:
        words = [word.ljust(_LONGEST, "\0") for word in vocabulary if 1 < len(word) <= _LONGEST]
        codes = code_points("".join(words)).reshape(-1, _LONGEST)
        self._levels: list[tuple[int, NDArray[np.int64]]] = []
        nodes, size = codes[:, 0].copy(), _CODES
        for column in codes.T[1:]:
            longer = column > 0
            edges, edge = np.unique(nodes[longer] * _CODES + column[longer], return_inverse=True)
            nodes[longer] = size + edge
            self._levels.append((size, np.append(edges, np.iinfo(np.int64).max)))
            size += len(edges)
        self._is_word = np.arange(size) < _CODES
        self._is_word[nodes] = True
        self.size, self.words = size, len(words)

    def words_in(self, text: str) -> NDArray[np.int64]:
        """By length and position, the word found there, or -1."""
        codes = np.append(code_points(text), np.zeros(_LONGEST, np.int64))
        found = np.full((_LONGEST, len(text)), -1)
        at, nodes = np.arange(len(text)), codes[: len(text)]
        found[0] = nodes
        for depth, (first, edges) in enumerate(self._levels, 1):
            wanted = nodes * _CODES + codes[at + depth]
            edge = np.searchsorted(edges, wanted)
            goes_on = edges[edge] == wanted
            at, nodes = at[goes_on], first + edge[goes_on]
            found[depth, at] = np.where(self._is_word[nodes], nodes, -1)
        return found


class Lattice:
    """The paths through a text, weighed by how often each word has been seen."""

    def __init__(self, tree: WordTree) -> None:
        self._tree = tree
        self._counts = np.zeros(tree.size)
        self._total = float(tree.words)

    def learn(self, text: str) -> None:
        """Count the words of `text`. With nothing learnt yet, the best path has the fewest."""
        _, nodes = self._best_path(text)
        np.add.at(self._counts, nodes, 1)
        self._total += len(nodes)

    def cuts(self, text: str) -> NDArray[np.int64]:
        """Where each word starts, and then the text's end. Any one character may be a word."""
        return np.append(self._best_path(text)[0], len(text))

    def _best_path(self, text: str) -> tuple[NDArray[np.int64], NDArray[np.int64]]:
        nodes, lengths = self._tree.words_in(text), np.arange(1, _LONGEST + 1)[:, None]
        costs = np.where(nodes >= 0, np.log(self._total / (self._counts[nodes] + 1)), np.inf)
        # The text falls into short stretches that no word leaves, and all are solved at once.
        positions = np.arange(len(text))
        reach = np.maximum.accumulate(positions + ((nodes >= 0) * lengths).max(axis=0))
        ends = np.flatnonzero(reach == positions + 1) + 1
        starts = np.append(0, ends[:-1])
        rest, best = np.zeros(len(text) + _LONGEST), np.ones(len(text), np.int64)
        at, first = ends - 1, starts
        while len(at):
            totals = costs[:, at] + rest[at + lengths]
            best[at] = totals.argmin(axis=0) + 1
            inside = at > first
            at, first = at[inside], first[inside]
            rest[at] = totals.min(axis=0)[inside]
            at = at - 1
        on_path = np.zeros(len(text), bool)
        while len(starts):
            on_path[starts] = True
            starts = starts + best[starts]
            starts, ends = starts[starts < ends], ends[starts < ends]
        chosen = np.flatnonzero(on_path)
        return chosen, nodes[best[chosen] - 1, chosen]
