"""Alignment by length alone (Gale and Church 1993)."""

import math

import numpy as np
from scipy.special import log_ndtr

from duiyi.core.align.sentences.band import diagonal_bands
from duiyi.core.align.sentences.bitext import Bitext
from duiyi.core.align.sentences.lattice import Lattice, Path
from duiyi.core.progress import Progress, each_of, portion

# The paper's figures. Where it gives one prior for a mode and its mirror, each has half.
_PRIORS = {(1, 1): 0.89, (1, 2): 0.0445, (2, 1): 0.0445, (2, 2): 0.011}
_GAP_PRIOR = 0.00495
_VARIANCE = 6.8


def align_by_length(bitext: Bitext, progress: Progress) -> Path:
    lattice = Lattice(diagonal_bands(bitext), [*_PRIORS])
    # The variance was measured in letters, so the source is counted in the target's units.
    ratio = bitext.target_offsets[-1] / bitext.source_offsets[-1]
    scores = lattice.blank_scores()
    for step, mode in each_of(list(enumerate(lattice.steps[:-2])), portion(progress, 0, 0.3)):
        cells = lattice.possible(step)
        source, found = bitext.lengths(lattice.links(step, cells))
        expected = source * ratio
        deviation = abs(found - expected) / np.sqrt(_VARIANCE * (found + expected) / 2)
        prior = _PRIORS.get(mode, _GAP_PRIOR)
        scores[step, cells] = math.log(2 * prior) + log_ndtr(-deviation)
    return lattice.viterbi_path(scores, portion(progress, 0.3, 1))
