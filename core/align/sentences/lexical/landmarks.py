"""A first outline of the alignment: a chain of sentence pairs that share rare words.

The chain may pass over any amount of either text, which is how a preface or a missing half is
found. The lexical method then searches only around it.
"""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np
from scipy import sparse

from duiyi.core.align.sentences.bitext import Bitext
from duiyi.core.align.sentences.lattice import Band
from duiyi.core.align.sentences.lexical.lexicon import Lexicon
from duiyi.core.arrays import Floats, Ints
from duiyi.core.matrices import tally, unit_rows
from duiyi.core.progress import Progress, each_of, portion

# None of these is fitted.
_SMALL_BLOCK = 400
"""A block with no more cells than this is searched whole."""
_SMALL_EXCERPT = 300_000
"""So is an excerpt with no more than this, as the rest of the text offers it a chain by chance."""
_LEAST_ASSOCIATION = 0.08
"""The cosine below which a pair of words says too little to place a sentence."""
_MOST_COMPARISONS = 500_000
"""Of sentence with sentence. A block that needs more is first chained by groups."""
_GROUP = 6
"""Sentences in such a group."""
_ROWS_AT_ONCE = 96
"""Source sentences whose similarities are held, and standardised, together."""
_LEAST_Z_SCORE = 1.5
"""A similarity adds to a chain's weight only by what it has above this standard score."""
_NEIGHBOURHOOD = 8
"""A landmark needs another within this many sentences, both before and after it."""
_SKIPPED_LANDMARKS = 2
"""How many landmarks in a row may be wrong with the right path still in the band."""
_LEAST_MARGIN, _GREATEST_MARGIN, _MARGIN_CELLS = 2, 12, 20_000
"""The band's margin in sentences, and the cells that a text may spend on each side's."""
_WIDEST = 100
"""How far, in sentences, the band reaches from the line between two landmarks."""
_SURE_RUN = 8
"""A run of this many one-to-one landmarks is trusted enough to cut the band in its middle."""
_SHORTEST_PIECE = 500
"""Source sentences between two such cuts."""


def landmark_bands(bitext: Bitext, lexicon: Lexicon, progress: Progress) -> tuple[list[Band], Ints]:
    """The cells around each block's chain, and the chains, as rows of (source, target)."""
    bands, chains, vectors = [], [np.zeros((0, 2), int)], None
    margin = min(max(_MARGIN_CELLS // len(bitext.source), _LEAST_MARGIN), _GREATEST_MARGIN)
    for top, bottom, left, right in bitext.blocks:
        height, width = bottom - top, right - left
        if height * width <= (_SMALL_EXCERPT if is_excerpt(height, width) else _SMALL_BLOCK):
            bands.append(Band(top, np.full(height + 1, left), np.full(height + 1, right)))
            continue
        source, target = vectors = vectors or _vectors(lexicon)
        report = portion(progress, top / len(bitext.source), bottom / len(bitext.source))
        chain = _landmarks(source[top:bottom], target[left:right], report)
        low, high = _around(chain, height, width, margin)
        chains.append(chain + np.array([top, left]))
        bands += _in_pieces(Band(top, low + left, high + left), chains[-1])
    return bands, np.concatenate(chains)


def is_excerpt(sources: int, targets: int) -> bool:
    """Whether one side has far too few sentences to answer to all of the other."""
    return max(sources, targets) > 2 * min(sources, targets) + 10


def _vectors(lexicon: Lexicon) -> tuple[sparse.csr_array, sparse.csr_array]:
    """The target words that each source sentence suggests, and those that each target has."""
    pairs, source, target = lexicon.normalised, lexicon.source, lexicon.target
    weight = pairs.data / np.sqrt(source.counts[pairs.row] * target.counts[pairs.col])
    kept = weight > _LEAST_ASSOCIATION
    row, column = pairs.row[kept], pairs.col[kept]
    weight = (weight[kept] / np.sqrt(source.counts[row])).astype(np.float32)
    suggested = source.sentence_bags @ sparse.csr_array((weight, (row, column)), pairs.shape)
    return suggested, target.sentence_bags @ sparse.diags_array(target.counts**-0.5, dtype="f4")


def _in_pieces(band: Band, chain: Ints) -> Iterator[Band]:
    """A long band, cut amid unbroken runs of landmarks so that its pieces are searched abreast."""
    corners = [(band.start, band.low[0])]
    unbroken = (chain[_SURE_RUN:] - chain[:-_SURE_RUN] == _SURE_RUN).all(axis=1)
    for row, column in chain[np.flatnonzero(unbroken) + _SURE_RUN // 2].tolist():
        if row >= corners[-1][0] + _SHORTEST_PIECE:
            corners.append((row, column))
    corners.append((band.start + len(band.low) - 1, band.high[-1]))
    for (top, left), (bottom, right) in pairwise(corners):
        rows = slice(top - band.start, bottom + 1 - band.start)
        yield Band(top, band.low[rows].clip(left, right), band.high[rows].clip(left, right))


def _landmarks(source: sparse.csr_array, target: sparse.csr_array, progress: Progress) -> Ints:
    """Long texts are first chained by groups of sentences, so that the work stays linear."""
    height, width = source.shape[0], target.shape[0]
    low, high = np.zeros(height, int), np.full(height, width)
    if height * width > _MOST_COMPARISONS and min(height, width) > _WIDEST:
        groups = _grouped(source), _grouped(target)
        coarse = _landmarks(*groups, portion(progress, 0, 0.3))
        lows, highs = _around(coarse, groups[0].shape[0], groups[1].shape[0], _LEAST_MARGIN)
        group = np.arange(height) // _GROUP
        low, high = _GROUP * lows[group], np.minimum(_GROUP * highs[group + 1], width)
        progress = portion(progress, 0.3, 1)
    chain = _heaviest_chain(unit_rows(source), unit_rows(target), low, high, progress)
    # Chance matches lie scattered through untranslated passages; true ones keep company.
    close = np.diff(chain, axis=0).max(axis=1, initial=0) <= _NEIGHBOURHOOD
    return np.asarray(chain[1:-1][close[:-1] & close[1:]])


def _grouped(rows: sparse.csr_array) -> sparse.csr_array:
    each = np.arange(rows.shape[0])
    return tally(each // _GROUP, each) @ rows


def _heaviest_chain(
    source: sparse.csr_array, target: sparse.csr_array, low: Ints, high: Ints, progress: Progress
) -> Ints:
    """The rising pairs whose similarities stand out most, each row within its `low` and `high`."""
    best = np.zeros(target.shape[0] + 1)
    steps, reached = [], 0
    for top in each_of(range(0, len(low), _ROWS_AT_ONCE), progress):
        rows = slice(top, top + _ROWS_AT_ONCE)
        left, right = low[top], high[rows][-1]
        gains = _z_score_gains((source[rows] @ target[left:right].T).toarray())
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


def _z_score_gains(similarity: Floats) -> Floats:
    """Standard scores, less a threshold, allowing for sentences that resemble everything."""
    excess = np.sqrt(similarity)
    excess -= excess.mean(axis=1, keepdims=True)
    if len(excess) > _NEIGHBOURHOOD:
        excess -= excess.mean(axis=0)
    return np.asarray(excess / (excess.std() + 1e-9) - _LEAST_Z_SCORE)


def _around(chain: Ints, height: int, width: int, margin: int) -> tuple[Ints, Ints]:
    """Bounds for each source boundary that leave room for a few landmarks to be wrong."""
    rows, columns = np.vstack([[0, 0], chain, [height, width]]).T
    boundary = np.arange(height + 1)
    passed = np.searchsorted(rows[1:-1], boundary)
    low = columns[np.maximum(passed - _SKIPPED_LANDMARKS, 0)] - margin
    high = columns[np.minimum(passed + 1 + _SKIPPED_LANDMARKS, len(rows) - 1)] + margin
    # Where both texts run on without a landmark, only the diagonal can be afforded.
    line = np.interp(np.arange(-_WIDEST, height + 1 + _WIDEST), rows, columns, 0, width).astype(int)
    low = np.maximum(low, line[: height + 1] - _WIDEST)
    high = np.minimum(high, line[2 * _WIDEST :] + _WIDEST)
    return np.maximum(low, 0), np.minimum(high, width)
