"""Alignment by length alone (Gale and Church 1993)."""

import math

import numpy as np
from scipy.special import log_ndtr

from duiyi.core.align.band import diagonal_band
from duiyi.core.align.bitext import Bitext
from duiyi.core.align.lattice import IMPOSSIBLE, Lattice, Path
from duiyi.core.progress import Progress

_PRIORS = {(1, 1): 0.89, (1, 2): 0.0445, (2, 1): 0.0445, (2, 2): 0.011}
_GAP_PRIOR = 0.00495
_VARIANCE = 6.8
_MARGIN = 40


def align_by_length(bitext: Bitext, progress: Progress) -> Path:
    lattice = Lattice([diagonal_band(bitext, each, _MARGIN) for each in bitext.blocks], [*_PRIORS])
    # The variance was measured in letters, so the source is counted in the target's units.
    target = bitext.target_offsets
    source = bitext.source_offsets * target[-1] / bitext.source_offsets[-1]
    scores = np.full((len(lattice.steps), lattice.size), IMPOSSIBLE, np.float32)
    for step, (sources, targets) in enumerate(lattice.steps[:-2]):
        cells = lattice.possible(step)
        row, column = lattice.source[cells], lattice.target[cells]
        expected, found = source[row] - source[row - sources], target[column]
        found = found - target[column - targets]
        deviation = abs(found - expected) / np.sqrt(_VARIANCE * (found + expected) / 2)
        prior = _PRIORS.get((sources, targets), _GAP_PRIOR)
        scores[step, cells] = math.log(2 * prior) + log_ndtr(-deviation)
    return lattice.best_path(scores, progress)
