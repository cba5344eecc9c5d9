"""Which cells are worth searching: those near the diagonal, or those around known candidates."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from duiyi.core.align.sentences.bitext import Bitext, Block
from duiyi.core.align.sentences.lattice import GAPS, Band, Candidates, Mode

# Sentences on each side of the diagonal. A short text gets as many as the affordable cells allow,
# which is usually all.
_NARROWEST_MARGIN = 40
_AFFORDABLE_CELLS = 400_000


def diagonal_bands(bitext: Bitext) -> list[Band]:
    """The cells near the line on which both texts are the same share of the way through."""
    margin = max(_NARROWEST_MARGIN, _AFFORDABLE_CELLS // (2 * len(bitext.source)))
    return [_diagonal_band(bitext, block, margin) for block in bitext.blocks]


def _diagonal_band(bitext: Bitext, block: Block, margin: int) -> Band:
    source = bitext.source_offsets[block.source_start : block.source_end + 1]
    target = bitext.target_offsets[block.target_start : block.target_end + 1]
    reached = np.interp(source, source[[0, -1]], target[[0, -1]])
    centre = np.searchsorted(target, reached) + block.target_start
    low = np.maximum(np.append(centre[0], centre[:-1]) - margin, block.target_start)
    return Band(block.source_start, low, np.minimum(centre + margin, block.target_end))


def bands_around(candidates: Candidates, modes: Sequence[Mode]) -> list[Band]:
    """The narrowest bands that hold the candidates, cut wherever all paths meet in one cell."""
    step, bottom, right = candidates
    sources, targets = np.array([*modes, *GAPS])[step].T
    top, left = bottom - sources, right - targets
    # An extended gap also ties its first cell to the step before.
    start, end = top + left - (step >= len(modes) + 2), bottom + right
    crossing = np.cumsum(np.bincount(start + 1, minlength=end.max() + 1) - np.bincount(end))
    rows, columns = np.concatenate([top, bottom]), np.concatenate([left, right])
    first, last = np.full(len(crossing), rows.max()), np.zeros(len(crossing), int)
    np.minimum.at(first, rows + columns, rows)
    np.maximum.at(last, rows + columns, rows)
    cuts = np.flatnonzero((crossing == 0) & (first == last))
    low, high = np.full(rows.max() + 1, columns.max() + 1), np.full(rows.max() + 1, -1)
    np.minimum.at(low, rows, columns)
    np.maximum.at(high, rows, columns)
    bands = []
    corners = zip(first[cuts].tolist(), (cuts - first[cuts]).tolist(), strict=True)
    for (row, column), (last_row, last_column) in pairwise(corners):
        lows = np.maximum(low[row : last_row + 1], column)
        highs = np.minimum(high[row : last_row + 1], last_column)
        bands.append(Band(row, lows, np.maximum(highs, lows - 1)))
    return bands
