"""Units laid out as grids of word pairs, so that the word aligner takes many at once."""

from collections.abc import Sequence

import numpy as np

from duiyi.core.align.words.bitext import Bitext
from duiyi.core.arrays import Array, batches, running_total, stable_argsort
from duiyi.core.progress import Progress

# Enough to spread NumPy's overhead, with each grid under a megabyte.
_BATCH_CELLS = 200_000
# A batch learns only from the others, so even verse, with all its lines alike, needs many.
_FEWEST_BATCHES = 40
# Units of one batch differ in size by this factor at most, so that little is padding.
_SHAPE_STEP = 1.25


class Batch:
    """Units of like shape as a grid of (target place, source place, unit), padded with token 0.

    `pairs` numbers each cell's pair of words. The linked `cells` have `counted` in the table,
    and the `lexical_cells` have a `lexical_lift` besides the table's.
    """

    def __init__(self, bitext: Bitext, units: Array) -> None:
        self.units = units
        self.source = _padded(bitext.source_ranges[units])
        self.target = _padded(bitext.target_ranges[units])
        self.pairs: Array = np.zeros(0, np.int32)
        self.cells = self.lexical_cells = self.pairs
        self.counted: Array = np.zeros(0, np.float32)
        self.lexical_lift = self.forward = self.backward = self.counted

    def linked_tokens(self) -> tuple[Array, Array]:
        """The source and target token of each of the links."""
        column, rest = np.divmod(self.cells, self.source.size)
        units = len(self.units)
        return self.source.ravel()[rest], self.target.ravel()[column * units + rest % units]


def batch_by_shape(bitext: Bitext) -> list[Batch]:
    """The units in batches, the shortest first."""
    sources, targets = bitext.source_sizes, bitext.target_sizes
    classes = (np.log(np.stack((sources, targets)) + 4) / np.log(_SHAPE_STEP)).astype(np.int64)
    shape = classes[0] * 1000 + classes[1]
    order = np.lexsort((targets, shape))
    cells = sources * targets
    limit = min(_BATCH_CELLS, cells.sum() // _FEWEST_BATCHES)
    groups = [
        units[part]
        for units in np.split(order, np.flatnonzero(np.diff(shape[order])) + 1)
        for part in batches(cells[units], limit)
    ]
    groups.sort(key=lambda units: cells[units[0]])
    return [Batch(bitext, units) for units in groups]


def number_pairs(
    grids: Sequence[Batch], source_word: Array, target_word: Array, width: int, progress: Progress
) -> Array:
    """Number the pairs of words that ever meet, by their rank in a bit set of all pairs.

    Returns where each pair is in that set, which has a row of `width` for each source word.
    """
    met = np.zeros(-(-(source_word.max() + 1) * width // 64) * 64, np.bool_)

    def keys(batch: Batch) -> Array:
        return np.asarray(source_word[batch.source] * width + target_word[batch.target][:, None])

    for batch in grids:
        progress(0)
        met[keys(batch)] = True
    found = np.flatnonzero(met)
    bits = np.packbits(met, bitorder="little").view("<u8")
    del met
    through = (np.cumsum(np.bitwise_count(bits), dtype=np.int64) - 1).astype(np.int32)
    for batch in grids:
        progress(0.1)
        key = keys(batch)
        block = key >> 6
        later = bits.take(block) >> (key & 63).view(np.uint64)
        batch.pairs = through.take(block) - np.bitwise_count(later) + 1
    return found


def place_lexical_links(
    grids: Sequence[Batch], bitext: Bitext, source: Array, target: Array, lift: Array
) -> None:
    """Give each batch the `lift` of those pairs of `source` and `target` tokens that it holds."""
    group, place = np.empty((2, len(bitext)), np.int32)
    for number, batch in enumerate(grids):
        group[batch.units], place[batch.units] = number, np.arange(len(batch.units))
    unit = bitext.unit[source]
    order = stable_argsort(group[unit])
    edges = running_total(np.bincount(group[unit], minlength=len(grids)))
    for number, batch in enumerate(grids):
        mine = order[edges[number] : edges[number + 1]]
        row = source[mine] - bitext.source_ranges[unit[mine], 0]
        column = target[mine] - bitext.target_ranges[unit[mine], 0]
        cells = column, row, place[unit[mine]]
        batch.lexical_cells = np.ravel_multi_index(cells, batch.pairs.shape)
        batch.lexical_lift = lift[mine]


def _padded(ranges: Array) -> Array:
    tokens = ranges[:, 0] + np.arange((ranges[:, 1] - ranges[:, 0]).max())[:, None]
    return np.where(tokens < ranges[:, 1], tokens, 0).astype(np.int32)
