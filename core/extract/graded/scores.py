"""Association between source and target words, and the four tables that grade a pair."""

import numpy as np
from scipy.sparse import csr_array

from duiyi.core.arrays import Floats, Ints, batches, running_total
from duiyi.core.progress import Progress

TOP = 5
"""The places that a word has in each table, as in the paper."""
TOP_LEVEL = 4
"""There is a table for each of two scores in each of two directions."""

# Scores are rounded, so that those which differ only by floating-point error share a place.
_DIGITS = 9
# Occurrences that are compared with all words at once, which bounds the memory taken.
_BATCH = 20_000


def mutual_information(together: Ints, source: Ints | int, target: Ints, total: int) -> Floats:
    """From counts of sentence pairs: with both words, with each, and in all."""
    return np.log(total * together / (source * target))


def t_score(together: Ints, source: Ints | int, target: Ints, total: int) -> Floats:
    return (together - source * target / total) / np.sqrt(together)


def normalised(counts: Ints, levels: Ints) -> Floats:
    """Each pair's share of the co-occurrences of a word's pairs at its level or above."""
    totals = np.cumsum(np.bincount(levels, counts, TOP_LEVEL + 1)[::-1])[::-1]
    return np.asarray(counts / totals[levels], np.float64)


def lowest_of_top(scores: Floats, sizes: Ints) -> Floats:
    """For each run of scores, the lowest that reaches the top five. Equal scores share a place."""
    lowest, filled = np.full(len(sizes), np.inf), sizes > 0
    for _ in range(TOP if len(scores) else 0):
        scores = np.where(scores < np.repeat(lowest, sizes), scores, -np.inf)
        lowest[filled] = np.maximum.reduceat(scores, running_total(sizes)[:-1][filled])
    return lowest


class Associations:
    """Grades the words of one side against a word of the other, known by its sentences."""

    def __init__(self, near: csr_array, far: csr_array, progress: Progress) -> None:
        """`near` is the presence of the headwords' side, and `far` that of their equivalents."""
        self._far, self._total = far, far.shape[0]
        self._far_counts = np.asarray(far.sum(axis=0), np.int64)
        near_counts = np.asarray(near.sum(axis=0), np.int64)
        by_word = far.T.tocsr()
        self._far_lowest = np.empty((2, far.shape[1]))
        for part in batches(self._far_counts, _BATCH):
            progress(part.start / far.shape[1])
            table = by_word[part] @ near
            sizes = np.diff(table.indptr)
            counts = np.repeat(self._far_counts[part], sizes), near_counts[table.indices]
            scores = self._scores(table.data.astype(np.int64), *counts)
            self._far_lowest[:, part] = [lowest_of_top(row, sizes) for row in scores]

    def grade(self, sentences: Ints) -> tuple[Ints, Ints, Ints]:
        """The words that reach a table, their levels and their counts, best first."""
        words, together = np.unique(self._far[sentences].indices, return_counts=True)
        scores = self._scores(together, len(sentences), self._far_counts[words])
        near_lowest = np.array([lowest_of_top(row, np.array([len(row)])) for row in scores])
        tables = np.concatenate((scores >= near_lowest, scores >= self._far_lowest[:, words]))
        levels = tables.sum(axis=0) * (scores[0] > 0)
        order = np.lexsort((-scores[0], -together, -levels))[: np.count_nonzero(levels)]
        return words[order].astype(np.int64), levels[order], together[order]

    def _scores(self, together: Ints, one: Ints | int, others: Ints) -> Floats:
        counts = together, one, others, self._total
        return np.round((mutual_information(*counts), t_score(*counts)), _DIGITS)
