"""The search, against every path written out."""

from collections import Counter

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from duiyi.core.align.sentences.band import bands_around
from duiyi.core.align.sentences.lattice import Band, Lattice

MODES = [(1, 1), (1, 2), (2, 1)]
sizes = st.tuples(st.integers(1, 3), st.integers(1, 3))


def scored_lattice(blocks, seed):
    bands, top, left = [], 0, 0
    for height, width in blocks:
        bands.append(Band(top, np.full(height + 1, left), np.full(height + 1, left + width)))
        top, left = top + height, left + width
    lattice = Lattice(bands, MODES)
    shape = len(lattice.steps), lattice.size
    return lattice, np.random.default_rng(seed).normal(0, 2, shape).astype(np.float32)


def all_paths(lattice, at, end, last=None):
    """Lists of (step, cell). A gap may be extended only straight after one of its own kind."""
    if at == end:
        yield []
    for step, (sources, targets) in enumerate(lattice.steps):
        row, column = at[0] + sources, at[1] + targets
        extends = step >= len(MODES) + 2
        if row <= end[0] and column <= end[1] and (not extends or last == (sources, targets)):
            [cell] = np.flatnonzero((lattice.source == row) & (lattice.target == column))
            for rest in all_paths(lattice, (row, column), end, (sources, targets)):
                yield [(step, cell), *rest]


@given(sizes, st.integers(0, 99))
def test_posteriors_and_best_path_agree_with_enumeration(size, seed):
    lattice, scores = scored_lattice([size], seed)
    paths = list(all_paths(lattice, (0, 0), size))
    weights = np.exp([sum(float(scores[each]) for each in path) for path in paths])
    expected = np.zeros(scores.shape)
    for path, weight in zip(paths, weights, strict=True):
        expected[tuple(np.transpose(path))] += weight / weights.sum()
    posteriors, total = lattice.posteriors(scores)
    assert total == pytest.approx(np.log(weights.sum()))
    assert posteriors == pytest.approx(expected, abs=1e-5)
    reused = scores.copy()
    assert np.array_equal(lattice.posteriors(reused, out=reused)[0], posteriors)
    best = lattice.viterbi_path(scores)
    steps = [lattice.steps[step] for step, _ in paths[weights.argmax()]]
    assert list(zip(best.source_size, best.target_size, strict=True)) == steps


@given(st.lists(sizes, min_size=1, max_size=4), st.integers(0, 99), st.floats(0.01, 0.99))
def test_the_likely_steps_always_hold_a_path_through_every_block(blocks, seed, least):
    lattice, scores = scored_lattice(blocks, seed)
    candidates, _ = lattice.likely(lattice.posteriors(scores)[0], least)
    narrow = Lattice(bands_around(candidates, MODES), MODES)
    scores = narrow.blank_scores()
    scores[candidates.step, narrow.cells_of(candidates)] = 0
    assert narrow.posteriors(scores)[1] >= 0
    path = narrow.minimum_risk_path(scores)
    ends = Counter(zip(path.source_size.cumsum(), path.target_size.cumsum(), strict=True))
    assert all(ends[tuple(corner)] == 1 for corner in np.cumsum(blocks, axis=0))
