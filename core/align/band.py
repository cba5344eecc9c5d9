"""Which cells of a block are worth searching."""

import numpy as np

from duiyi.core.align.bitext import Bitext, Block
from duiyi.core.align.lattice import Band


def diagonal_band(bitext: Bitext, block: Block, margin: int) -> Band:
    """The cells near the line on which both texts are the same share of the way through."""
    source = bitext.source_offsets[block.source_start : block.source_end + 1]
    target = bitext.target_offsets[block.target_start : block.target_end + 1]
    reached = np.interp(source, source[[0, -1]], target[[0, -1]])
    centre = np.searchsorted(target, reached) + block.target_start
    low = np.maximum(np.append(centre[0], centre[:-1]) - margin, block.target_start)
    return Band(block.source_start, low, np.minimum(centre + margin, block.target_end))
