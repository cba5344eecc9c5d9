"""Which cells of a block are worth searching."""

import numpy as np
from scipy import sparse

from duiyi.core.align.arrays import Floats, Ints
from duiyi.core.align.bitext import Bitext, Block
from duiyi.core.align.lattice import Band
from duiyi.core.align.lexicon import Lexicon
from duiyi.core.progress import Progress, portion

_SMALL_BLOCK = 200
_MOST_COMPARISONS = 500_000
_GROUP = 6
_ROWS_AT_ONCE = 128
_SIGNIFICANT = 1.5
_NEIGHBOURHOOD = 8
_SKIPPED_LANDMARKS = 2
_MARGIN = 2
_WIDEST = 100


def diagonal_band(bitext: Bitext, block: Block, margin: int) -> Band:
    """The cells near the line on which both texts are the same share of the way through."""
    source = bitext.source_offsets[block.source_start : block.source_end + 1]
    target = bitext.target_offsets[block.target_start : block.target_end + 1]
    reached = np.interp(source, source[[0, -1]], target[[0, -1]])
    centre = np.searchsorted(target, reached) + block.target_start
    low = np.maximum(np.append(centre[0], centre[:-1]) - margin, block.target_start)
    return Band(block.source_start, low, np.minimum(centre + margin, block.target_end))


def landmark_bands(bitext: Bitext, lexicon: Lexicon, progress: Progress) -> tuple[list[Band], Ints]:
    """For each block, the cells around a chain of sentence pairs that share telling words.

    The chains come too, as rows of (source, target). They may pass over any amount of either
    text, which is how a preface or a missing half is found.
    """
    rarity = sparse.diags_array(np.sqrt(lexicon.target.counts))
    suggested = lexicon.source.bags @ lexicon.affinity @ rarity
    found = lexicon.target.bags @ sparse.diags_array(1 / np.sqrt(lexicon.target.counts))
    bands, chains = [], [np.zeros((0, 2), int)]
    for top, bottom, left, right in bitext.blocks:
        height, width = bottom - top, right - left
        if height * width <= _SMALL_BLOCK:
            bands.append(Band(top, np.full(height + 1, left), np.full(height + 1, right)))
            continue
        report = portion(progress, top / len(bitext.source), bottom / len(bitext.source))
        chain = _landmarks(suggested[top:bottom], found[left:right], report)
        low, high = _around(chain, height, width)
        bands.append(Band(top, low + left, high + left))
        chains.append(chain + np.array([top, left]))
    return bands, np.concatenate(chains)


def _landmarks(source: sparse.csr_array, target: sparse.csr_array, progress: Progress) -> Ints:
    """Long texts are first chained by groups of sentences, so that the work stays linear."""
    height, width = source.shape[0], target.shape[0]
    low, high = np.zeros(height, int), np.full(height, width)
    if height * width > _MOST_COMPARISONS and min(height, width) > _WIDEST:
        groups = _grouped(source), _grouped(target)
        rough = _landmarks(*groups, portion(progress, 0, 0.3))
        lows, highs = _around(rough, groups[0].shape[0], groups[1].shape[0])
        group = np.arange(height) // _GROUP
        low, high = _GROUP * lows[group], np.minimum(_GROUP * highs[group + 1], width)
        progress = portion(progress, 0.3, 1)
    chain = _heaviest_chain(_unit_rows(source), _unit_rows(target), low, high, progress)
    # Chance matches lie scattered through untranslated passages; true ones keep company.
    close = np.diff(chain, axis=0).max(axis=1, initial=0) <= _NEIGHBOURHOOD
    return chain[1:-1][close[:-1] & close[1:]]


def _grouped(rows: sparse.csr_array) -> sparse.csr_array:
    each = np.arange(rows.shape[0])
    return sparse.csr_array((np.ones(len(each), "f4"), (each // _GROUP, each))) @ rows


def _unit_rows(rows: sparse.csr_array) -> sparse.csr_array:
    return sparse.diags_array(1 / np.sqrt(rows.power(2).sum(axis=1) + 1e-9)) @ rows


def _heaviest_chain(
    source: sparse.csr_array, target: sparse.csr_array, low: Ints, high: Ints, progress: Progress
) -> Ints:
    """The rising pairs whose similarities stand out most, each row within its `low` and `high`."""
    best = np.zeros(target.shape[0] + 1)
    steps, reached = [], 0
    for top in range(0, len(low), _ROWS_AT_ONCE):
        progress(top / len(low))
        rows = slice(top, top + _ROWS_AT_ONCE)
        left, right = low[top], high[rows][-1]
        gains = _standing_out((source[rows] @ target[left:right].T).toarray())
        best[reached : right + 1], reached = best[reached], right
        totals = best[left : right + 1]
        for row, gain in enumerate(gains, top):
            matched = totals[:-1] + gain
            improved = matched > totals[1:]
            np.maximum.accumulate(np.maximum(matched, totals[1:]), out=totals[1:])
            # The best chain up to any column ends where the totals last rose.
            rises = np.flatnonzero(totals[1:] > totals[:-1])
            steps.append((row, left + rises.astype(np.int32), improved[rises]))
    chain, limit = [], len(best)
    for row, rises, improved in reversed(steps):
        last = rises.searchsorted(limit) - 1
        if last >= 0 and improved[last]:
            limit = rises[last]
            chain.append((row, limit))
    return np.array(chain[::-1], int).reshape(-1, 2)


def _standing_out(similarity: Floats) -> Floats:
    excess = np.sqrt(similarity)
    excess -= excess.mean(axis=1, keepdims=True)
    if len(excess) > _NEIGHBOURHOOD:
        excess -= excess.mean(axis=0)
    return excess / (excess.std() + 1e-9) - _SIGNIFICANT


def _around(chain: Ints, height: int, width: int) -> tuple[Ints, Ints]:
    """Bounds for each source boundary that leave room for a few landmarks to be wrong."""
    rows, columns = np.vstack([[0, 0], chain, [height, width]]).T
    boundary = np.arange(height + 1)
    passed = np.searchsorted(rows[1:-1], boundary)
    low = columns[np.maximum(passed - _SKIPPED_LANDMARKS, 0)] - _MARGIN
    high = columns[np.minimum(passed + 1 + _SKIPPED_LANDMARKS, len(rows) - 1)] + _MARGIN
    # Where both texts run on without a landmark, only the diagonal can be afforded.
    line = np.interp(np.arange(-_WIDEST, height + 1 + _WIDEST), rows, columns, 0, width).astype(int)
    low = np.maximum(low, line[: height + 1] - _WIDEST)
    high = np.minimum(high, line[2 * _WIDEST :] + _WIDEST)
    return np.maximum(low, 0), np.minimum(high, width)
