"""Classical against modern Chinese by shared characters, lengths and modes (Lin and Wang 2007).

A link costs L + M - αH, in the paper's units: -100 log10 of a probability.
"""

import math
from collections import Counter

import numpy as np
from scipy import sparse
from scipy.special import log_ndtr

from duiyi.core.align.sentences.band import diagonal_bands
from duiyi.core.align.sentences.bitext import Bitext, Links
from duiyi.core.align.sentences.lattice import Lattice, Mode, Path
from duiyi.core.arrays import Floats, Ints, running_total
from duiyi.core.languages import HAN_RUN, fold
from duiyi.core.progress import Progress, each_of, portion

# The paper fits α but does not print it. These are from benchmarks/quality/align_hanzi.py.
_ALPHA_WITH_LENGTH, _ALPHA_WITHOUT_LENGTH = 25_600, 3_200
# Table 2. Its "others" are taken to be 1:3 and 3:1, to which equation 4 extends naturally.
_PRIORS = {(1, 1): 0.861, (1, 2): 0.052, (2, 1): 0.044, (2, 2): 0.027, (1, 3): 0.014, (3, 1): 0.014}
_GAP_PRIOR = 0.002
# The paper's statistics of modern characters for each ancient one.
_MEAN_RATIO, _RATIO_DEVIATION = 1.6, 0.21
_COST_OF_A_NAT = 100 / math.log(10)
_LONGEST = max(map(max, _PRIORS))
# Bounds the memory of a dense table of overlaps.
_ROWS_AT_ONCE = 200


def align_by_hanzi(
    bitext: Bitext, terms: str, progress: Progress, alpha: float | None = None
) -> Path:
    """`terms` holds the letters of the terms to use: H (characters), L (length) and M (mode)."""
    lattice = Lattice(diagonal_bands(bitext), [*_PRIORS], portion(progress, 0, 0.1))
    scores = lattice.blank_scores()
    for step, mode in each_of(list(enumerate(lattice.steps[:-2])), portion(progress, 0.1, 0.2)):
        cells = lattice.possible(step)
        scores[step, cells] = math.log(_PRIORS.get(mode, _GAP_PRIOR)) if "M" in terms else 0
        if "L" in terms:
            source, target = bitext.lengths(lattice.links(step, cells))
            # With nothing on one side or the other, the ratio is taken as 0.
            ratio = np.where(source > 0, target / np.maximum(source, 1), 0)
            deviation = abs(ratio - _MEAN_RATIO) / _RATIO_DEVIATION
            scores[step, cells] += math.log(2) + log_ndtr(-deviation)
    if "H" in terms:
        alpha = alpha or (_ALPHA_WITH_LENGTH if "L" in terms else _ALPHA_WITHOUT_LENGTH)
        characters = SharedCharacters(bitext)
        for step, mode in each_of(list(enumerate(_PRIORS)), portion(progress, 0.2, 0.7)):
            cells = lattice.possible(step)
            shared = characters.similarity(lattice.links(step, cells), mode)
            scores[step, cells] += alpha / _COST_OF_A_NAT * shared
    return lattice.viterbi_path(scores, portion(progress, 0.7, 1))


class SharedCharacters:
    """The paper's H. Folding the scripts takes the place of its table of character pairs."""

    def __init__(self, bitext: Bitext) -> None:
        numbers: dict[tuple[str, int], int] = {}
        sides = [_occurrences(side, numbers) for side in (bitext.source, bitext.target)]
        self._sizes = [np.maximum(np.diff(starts), 1) for _, starts in sides]
        # For each side: a sentence's characters, those not in the one before, those in neither.
        self._fresh = []
        for columns, starts in sides:
            shape = len(starts) - 1, max(len(numbers), 1)
            tables = [sparse.csr_array((np.ones(len(columns)), columns, starts), shape)]
            for back in range(1, _LONGEST):
                earlier = tables[0][np.maximum(np.arange(shape[0]) - back, 0)]
                tables.append(tables[-1] - tables[-1] * earlier)
            self._fresh.append(tables)

    def similarity(self, links: Links, mode: Mode) -> Floats:
        """Equations 4 and 5, for links that are all of one mode."""
        row, column = links.source_start, links.target_start
        first = self._h1(row, column)
        more_sources = [self._h2(row, column, extra) for extra in range(1, mode[0])]
        more_targets = [self._h3(row, column, extra) for extra in range(1, mode[1])]
        if mode != (2, 2):
            return sum(more_sources + more_targets, first)
        straight = first + self._h1(row + 1, column + 1)
        crossed = self._h1(row, column + 1) + self._h1(row + 1, column)
        return np.asarray(np.minimum(straight + np.minimum(*more_sources, *more_targets), crossed))

    def _h1(self, row: Ints, column: Ints) -> Floats:
        shared = _overlap(self._fresh[0][0], self._fresh[1][0], row, column)
        return np.asarray(shared / np.minimum(self._sizes[0][row], self._sizes[1][column]))

    def _h2(self, row: Ints, column: Ints, extra: int) -> Floats:
        shared = _overlap(self._fresh[0][extra], self._fresh[1][0], row + extra, column)
        return np.asarray(shared / self._sizes[0][row + extra])

    def _h3(self, row: Ints, column: Ints, extra: int) -> Floats:
        shared = _overlap(self._fresh[0][0], self._fresh[1][extra], row, column + extra)
        return np.asarray(shared / self._sizes[1][column + extra])


def _occurrences(sentences: list[str], numbers: dict[tuple[str, int], int]) -> tuple[Ints, Ints]:
    """The sentences as sparse rows, in which the second 之 is another column than the first."""
    columns, sizes = [], []
    for sentence in sentences:
        counts = Counter("".join(HAN_RUN.findall(fold(sentence))))
        each = ((character, nth) for character, count in counts.items() for nth in range(count))
        columns += sorted(numbers.setdefault(key, len(numbers)) for key in each)
        sizes.append(counts.total())
    return np.array(columns, int), running_total(np.array(sizes))


def _overlap(source: sparse.csr_array, target: sparse.csr_array, row: Ints, column: Ints) -> Floats:
    shared = np.zeros(len(row))
    order = np.argsort(row)
    tops = range(0, source.shape[0], _ROWS_AT_ONCE)
    for top, chosen in zip(
        tops, np.split(order, np.searchsorted(row[order], tops[1:])), strict=True
    ):
        if len(chosen):
            left, right = column[chosen].min(), column[chosen].max() + 1
            table = (source[top : top + _ROWS_AT_ONCE] @ target[left:right].T).toarray()
            shared[chosen] = table[row[chosen] - top, column[chosen] - left]
    return shared
