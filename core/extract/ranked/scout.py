"""The first sieve: every run of words in a window is scored from its words alone.

A grid has a row for each length of run, less one, and a column for each cell that it starts at.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from duiyi.core.arrays import Array, group_ranks
from duiyi.core.extract.ranked.phrases import LONGEST, among
from duiyi.core.extract.ranked.study import Study, Uses
from duiyi.core.extract.ranked.windows import Windows

ROLES = ("before", "first", "inside", "last", "after", "alone")
"""The parts that a word may play in a run. The network scores each word in each."""

IMPOSSIBLE = np.float32(-1e4)
_LEAST_MARGIN, _RARE_MARGIN = 3.5, 3.5
_MOST_RUNS = 24


class Runs(NamedTuple):
    """Runs from the `first` to the `last` cell, by use and then best first."""

    first: Array
    last: Array
    score: Array


def score_runs(roles: Array, may_bound: Array, barrier: Array) -> Array:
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


def matching_runs(
    study: Study, uses: Uses, windows: Windows, wanted: Sequence[Sequence[str]]
) -> Array:
    """A grid of flags: which runs are phrases that are `wanted` for their term."""
    grid = np.zeros((LONGEST, len(windows.token)), np.bool_)
    concerned = np.array(list(map(bool, wanted)))[uses.term]
    if concerned.any():
        cell = np.flatnonzero(windows.may_bound & concerned[windows.use])
        first = windows.token[cell]
        last = np.minimum(first + np.arange(LONGEST)[:, None], len(study.bitext.target) - 1)
        grid[:, cell] = among(study.phrases.keys(first, last), uses.term[windows.use[cell]], wanted)
    return grid


def best_runs(uses: Uses, windows: Windows, grid: Array, certain: Array, refused: Array) -> Runs:
    """The runs near the best of their use, and those that are `certain` to be of interest.

    A run that is `refused` is kept if it is good, but does not crowd out the next best.
    """
    allowed = np.where(refused, IMPOSSIBLE, grid) if refused.any() else grid
    best = np.maximum.reduceat(allowed.max(axis=0), windows.edges[:-1])
    # A frequent term has other uses to go by, so each one needs fewer candidates.
    margin = _LEAST_MARGIN + _RARE_MARGIN / np.sqrt(uses.counts[uses.term])
    floor = np.maximum(best - margin, IMPOSSIBLE / 2).astype(np.float32)
    kept = grid > np.repeat(floor, windows.sizes)
    if certain.any():
        kept |= certain & (grid > IMPOSSIBLE / 2)
    found = np.flatnonzero(kept)
    extra, first = np.divmod(found, grid.shape[1])
    use, score = windows.use[first], grid.ravel()[found]
    score = np.minimum(score, best[use])
    place = group_ranks(use, score)
    order = np.flatnonzero((place < _MOST_RUNS) | certain.ravel()[found])
    order = order[np.argsort(use[order] << 20 | place[order])]
    return Runs(first[order], (first + extra)[order], score[order])
