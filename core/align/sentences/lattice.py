"""The banded search that every method shares.

A cell is a pair of sentence boundaries, and a link is a step from one cell to a later one. Cells
on one anti-diagonal do not depend on each other, in one block or across blocks, so numpy takes
each such level in one go.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from duiyi.core.align.sentences.bitext import Links
from duiyi.core.arrays import Floats, Ints, expand_ranges, running_total
from duiyi.core.progress import Progress, each_of, no_progress, portion

Mode = tuple[int, int]
"""How many source and target sentences a link holds."""

GAPS: tuple[Mode, ...] = ((1, 0), (0, 1), (1, 0), (0, 1))
"""The steps after a method's own modes: two that open a gap and two that extend one."""

# Finite, since the difference of two infinities is not a number.
_IMPOSSIBLE = -1e9


class Band(NamedTuple):
    """The cells to search in one block.

    Source boundary `start + k` may meet target boundaries `low[k]` to `high[k]`.
    """

    start: int
    low: Ints
    high: Ints


class Path(NamedTuple):
    """Links in order: where each ends, how many sentences it holds, and its posterior."""

    source_end: Ints
    target_end: Ints
    source_size: Ints
    target_size: Ints
    posterior: Floats


class Candidates(NamedTuple):
    """Steps of a lattice, each known by the cell at which it ends."""

    step: Ints
    source_end: Ints
    target_end: Ints


class Lattice:
    """Scores and posteriors have a row for each of `steps` and a column for each cell."""

    def __init__(
        self, bands: Sequence[Band], modes: Sequence[Mode], progress: Progress = no_progress
    ) -> None:
        self.steps = (*modes, *GAPS)
        heights = np.array([len(band.low) for band in bands])
        low = np.concatenate([band.low for band in bands])
        high = np.concatenate([band.high for band in bands])
        depth, block = expand_ranges(np.zeros_like(heights), heights)
        target, row = expand_ranges(low, high + 1 - low)
        row_start = running_total(high + 1 - low)
        first_rows = running_total(heights)[:-1]
        level = depth[row] + target - low[first_rows][block[row]]
        order = np.argsort(level, kind="stable")
        place = np.empty_like(order)
        place[order] = np.arange(len(order))
        row, target = row[order], target[order]
        self.size = len(order)
        self.source: Ints = (np.array([band.start for band in bands])[block] + depth)[row]
        self.target: Ints = target
        last_rows = first_rows + heights - 1
        self._ends = place[row_start[last_rows] + high[last_rows] - low[last_rows]]
        self._levels = np.cumsum(np.bincount(level)).tolist()
        # A value is kept for each cell, then for each cell reached by either gap, then for nowhere.
        self._nowhere = 3 * self.size
        self._before = np.empty((len(self.steps), self.size), np.int32)
        for step, (sources, targets) in each_of(list(enumerate(self.steps)), progress):
            above, left = np.maximum(row - sources, 0), target - targets
            inside = (depth[row] >= sources) & (low[above] <= left) & (left <= high[above])
            cell = place[np.where(inside, row_start[above] + left - low[above], 0)]
            state = max(0, step - len(self.steps) + 3)
            self._before[step] = np.where(inside, cell + state * self.size, self._nowhere)

    def blank_scores(self) -> Floats:
        return np.full((len(self.steps), self.size), _IMPOSSIBLE, np.float32)

    def possible(self, step: int) -> Ints:
        """The cells at which a link of this step can end."""
        return np.flatnonzero(self._before[step] != self._nowhere)

    def links(self, step: int | Ints, cells: Ints) -> Links:
        """The links that end at these cells, all by one step or each by its own."""
        sources, targets = np.array(self.steps)[step].T
        row, column = self.source[cells], self.target[cells]
        return Links(row - sources, row, column - targets, column)

    def cells_of(self, candidates: Candidates) -> Ints:
        """The cell at which each candidate ends."""
        # One block may start at the cell that ends another, but no link ends at a start.
        first, width = self._levels[0], self.target.max() + 1
        codes = self.source[first:] * width + self.target[first:]
        order = np.argsort(codes)
        wanted = candidates.source_end * width + candidates.target_end
        return np.asarray(first + order[np.searchsorted(codes, wanted, sorter=order)])

    def likely(self, posteriors: Floats, least: float) -> tuple[Candidates, Floats]:
        """The steps with at least this posterior, and enough others to make a whole path."""
        kept = posteriors >= least
        for cell in self._ends.tolist():
            while cell >= self._levels[0]:
                step = int(posteriors[:, cell].argmax())
                kept[step, cell] = True
                if step >= len(self.steps) - 4:
                    kept[(step - len(self.steps)) % 2 - 4, cell] = True
                cell = self._before.item(step, cell) % self.size
        steps, cells = np.nonzero(kept)
        return Candidates(steps, self.source[cells], self.target[cells]), posteriors[kept]

    def viterbi_path(self, scores: Floats, progress: Progress = no_progress) -> Path:
        """The path with the highest total score."""
        posteriors = self._link_posteriors(scores, portion(progress, 0, 0.7))
        return self._trace(scores, posteriors, portion(progress, 0.7, 1))

    def minimum_risk_path(self, scores: Floats, progress: Progress = no_progress) -> Path:
        """The path expected to put the most sentences into exactly the right link."""
        posteriors = self._link_posteriors(scores, portion(progress, 0, 0.7))
        gains = posteriors * np.array([[sum(step)] for step in self.steps], np.float32)
        gains[scores == _IMPOSSIBLE] = _IMPOSSIBLE
        return self._trace(gains, posteriors, portion(progress, 0.7, 1))

    def posteriors(
        self, scores: Floats, progress: Progress = no_progress, out: Floats | None = None
    ) -> tuple[Floats, float]:
        """By forward-backward: each step's posterior, and the log of all paths' total weight.

        The posteriors go into `out`, if it is given, and that may be `scores` itself.
        """
        values = self._forward(scores, np.logaddexp, portion(progress, 0, 0.6))
        totals = values[:-1].reshape(3, -1)
        mass = np.zeros_like(values)
        mass[self._ends] = 1
        masses = mass[:-1].reshape(3, -1)
        posteriors = np.empty(scores.shape, np.float32) if out is None else out
        posteriors[:, : self._levels[0]] = 0
        for cells in self._sweep(portion(progress, 0.6, 1), backwards=True):
            before = self._before[:, cells]
            arriving = values[before] + scores[:, cells]
            flow = np.exp(arriving - totals[0, cells]) * masses[0, cells]
            gaps = np.exp(arriving[-4:].reshape(2, 2, -1) - totals[1:, cells]) * masses[1:, cells]
            flow[-4:] += gaps.reshape(4, -1)
            posteriors[:, cells] = flow
            np.add.at(mass, before.ravel(), flow.ravel())
        return posteriors, float(values[self._ends].sum())

    def _link_posteriors(self, scores: Floats, progress: Progress) -> Floats:
        """Posteriors, but a sentence is unmatched wherever in the other text its gap is placed."""
        found, _ = self.posteriors(scores, progress)
        for side, boundary in enumerate((self.source, self.target)):
            gaps = found[side - 4 :: 2]
            gaps[:] = np.bincount(boundary, gaps.sum(axis=0))[boundary]
        return np.minimum(found, 1, out=found)

    def _sweep(self, progress: Progress, backwards: bool = False) -> Iterator[slice]:
        levels = list(map(slice, self._levels, self._levels[1:]))
        return each_of(levels[::-1] if backwards else levels, progress)

    def _forward(self, scores: Floats, combine: np.ufunc, progress: Progress) -> Floats:
        values = np.full(self._nowhere + 1, 1000 * _IMPOSSIBLE)
        values[: self._levels[0]] = 0
        totals = values[:-1].reshape(3, -1)
        for cells in self._sweep(progress):
            arriving = values[self._before[:, cells]] + scores[:, cells]
            combine.reduce(arriving, out=totals[0, cells])
            combine(arriving[-4:-2], arriving[-2:], out=totals[1:, cells])
        return values

    def _trace(self, gains: Floats, posteriors: Floats, progress: Progress) -> Path:
        values = self._forward(gains, np.maximum, progress)
        choice = np.zeros((3, self.size), np.int8)
        best = np.full(self.size, -np.inf)
        arriving: list[Floats] = []
        for step, (before, gain) in enumerate(zip(self._before, gains, strict=True)):
            arriving = [*arriving[-3:], values[before] + gain]
            choice[0, arriving[-1] > best] = step
            best = np.maximum(best, arriving[-1])
        for side in (0, 1):
            choice[1 + side] = (
                len(self.steps) - 4 + side + 2 * (arriving[2 + side] > arriving[side])
            )
        cells, steps = [], []
        for node in reversed(self._ends.tolist()):
            while node >= self._levels[0]:
                cells.append(node % self.size)
                steps.append(choice.item(node))
                node = self._before.item(steps[-1], cells[-1])
        cell, taken = np.array(cells[::-1], int), np.array(steps[::-1], int)
        sources, targets = np.array(self.steps)[taken].T
        return Path(self.source[cell], self.target[cell], sources, targets, posteriors[taken, cell])
