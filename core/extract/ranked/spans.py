"""Candidate spans: every run of tokens in a window is scored from its tokens, and the best kept.

A grid has a row for each length of span, less one, and a column for each cell that it starts at.
"""

from collections.abc import Sequence
from functools import cached_property

import numpy as np
from scipy.sparse import csr_array

from duiyi.core.arrays import Array, expand_ranges, factorize, group_ranks, running_total
from duiyi.core.extract.ranked.phrases import LONGEST, with_term
from duiyi.core.extract.ranked.windows import Windows

ROLES = ("before", "first", "inside", "last", "after", "alone")
"""The parts that a token may play in a span. The first network scores each token in each."""

IMPOSSIBLE = np.float32(-1e4)
"""A score that no sum of real ones comes near, and that unlike infinity can be multiplied by 0."""

# The beam: how far below its occurrence's best a span may score, and how many may stay. A frequent
# term has other occurrences to go by, so only a rare one gets the extra width. Set by trial.
_BEAM, _EXTRA_BEAM = 3.5, 3.5
_MOST_SPANS = 24


class Spans:
    """Candidates from `first_cell` to `last_cell`, by `occurrence` and then by `score`.

    `first` and `last` are those cells' tokens. The spans of one term that have one key are the same
    `rendering`, and `example` has a span of each rendering.
    """

    def __init__(self, windows: Windows, first_cell: Array, last_cell: Array, score: Array) -> None:
        self.windows, self.score = windows, score
        self.first_cell, self.last_cell = first_cell, last_cell
        self.first, self.last = windows.token[first_cell], windows.token[last_cell]
        self.sizes = last_cell - first_cell + 1
        self.occurrence = windows.occurrence[first_cell]
        self.term = windows.occurrences.term[self.occurrence]
        self.key = windows.translation.phrases.keys(self.first, self.last)
        self.rendering, self.example = factorize(with_term(self.key, self.term))
        self.cells, _ = expand_ranges(first_cell, self.sizes)
        self.edges = running_total(self.sizes)

    def __len__(self) -> int:
        return len(self.score)

    def among(self, wanted: Sequence[Sequence[str]]) -> Array:
        """Whether each rendering is one of the phrases that are `wanted` for its term."""
        phrases = self.windows.translation.phrases
        return phrases.among(self.key[self.example], self.term[self.example], wanted)

    def sum(self, values: Array) -> Array:
        """From a value for each cell to the sum over each span."""
        return np.asarray(self._membership @ values)

    def reduce(self, operation: np.ufunc, values: Array) -> Array:
        """Likewise with any operation, but more slowly."""
        return np.asarray(operation.reduceat(values[self.cells], self.edges[:-1]))

    @cached_property
    def _membership(self) -> csr_array:
        ones = np.ones(len(self.cells), np.float32)
        return csr_array((ones, self.cells, self.edges), (len(self), len(self.windows)))


def score_spans(roles: Array, may_bound: Array, barrier: Array) -> Array:
    """A grid of scores, from a row of scores for each of `ROLES`."""
    before, first, inside, last, after, alone = roles
    closed = IMPOSSIBLE * ~may_bound
    running = first + np.roll(before, 1) + inside + closed
    ending, onward = last + np.roll(after, -1) + closed, inside + IMPOSSIBLE * barrier
    grid = np.empty((LONGEST, len(inside)), np.float32)
    grid[0] = running + ending + alone
    for extra in range(1, LONGEST):
        running[:-extra] += onward[extra:]
        np.add(running[:-extra], ending[extra:], out=grid[extra, :-extra])
        grid[extra, -extra:] = IMPOSSIBLE
    return grid


def matching_spans(windows: Windows, wanted: Sequence[Sequence[str]]) -> Array:
    """A grid of flags: which spans are phrases that are `wanted` for their term."""
    grid = np.zeros((LONGEST, len(windows)), np.bool_)
    if any(wanted):
        translation, term = windows.translation, windows.spread(windows.occurrences.term)
        cell = np.flatnonzero(windows.may_bound & np.array(list(map(bool, wanted)))[term])
        first = windows.token[cell]
        last = np.minimum(first + np.arange(LONGEST)[:, None], len(translation.tokens) - 1)
        keys = translation.phrases.keys(first, last)
        grid[:, cell] = translation.phrases.among(keys, term[cell], wanted)
    return grid


def best_spans(windows: Windows, grid: Array, known: Array, rejected: Array) -> Spans:
    """The spans near the best of their occurrence, and all that are `known` to the user.

    One that is `rejected` is kept if it is good, but does not crowd out the next best.
    """
    occurrences = windows.occurrences
    allowed = np.where(rejected, IMPOSSIBLE, grid) if rejected.any() else grid
    best = windows.reduce(np.maximum, allowed.max(axis=0))
    beam = _BEAM + _EXTRA_BEAM / np.sqrt(occurrences.term_counts[occurrences.term])
    kept = grid > windows.spread(np.maximum(best - beam, IMPOSSIBLE / 2))
    if known.any():
        kept |= known & (grid > IMPOSSIBLE / 2)
    found = np.flatnonzero(kept)
    extra, first = np.divmod(found, len(windows))
    occurrence = windows.occurrence[first]
    score = np.minimum(grid.ravel()[found], best[occurrence])
    place = group_ranks(occurrence, score)
    order = np.flatnonzero((place < _MOST_SPANS) | known.ravel()[found])
    order = order[np.argsort(occurrence[order] << 32 | place[order])]
    return Spans(windows, first[order], (first + extra)[order], score[order])
