"""Units laid out as grids of word pairs, so that the word aligner takes many at once."""

from collections.abc import Sequence

import numpy as np

from duiyi.core.align.words.bitext import Bitext
from duiyi.core.arrays import Array, batches, running_total, stable_argsort
from duiyi.core.progress import Progress, each_of

# Enough to spread NumPy's overhead, with each grid under a megabyte.
_BATCH_CELLS = 200_000
# A batch learns only from the others, so even verse, with all its lines alike, needs many.
_FEWEST_BATCHES = 40
# Units of one batch differ in size by this factor at most, so that little is padding.
_SHAPE_STEP = 1.25


class Batch:
    """Units of like shape as a grid of (target place, source place, unit), padded with token 0.

    The linked `cells` have `counted` in the table, and the `lexical_cells` have a `lexical_lift`
    besides the table's.
    """

    def __init__(self, bitext: Bitext, units: Array) -> None:
        self.units = units
        self.source = _padded(bitext.source_ranges[units])
        self.target = _padded(bitext.target_ranges[units])
        self.shape = len(self.target), len(self.source), len(units)
        self.cells: Array = np.zeros(0, np.int32)
        self.lexical_cells = self.cells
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


class WordPairs:
    """Numbers the pairs of words that meet in some unit, by their rank in a bit set of all pairs.

    Numbers rise with the source word and then with the target word. They are worked out whenever a
    batch is visited, because keeping them for every cell would double the aligner's memory.
    """

    def __init__(
        self, grids: Sequence[Batch], source_word: Array, target_word: Array, progress: Progress
    ) -> None:
        """`source_word` and `target_word` give each token's word."""
        self._source_word, self._target_word = source_word, target_word
        # Each source word's row is a whole number of 64-bit blocks.
        self._width = (int(target_word.max()) // 64 + 1) * 64
        met = np.zeros((int(source_word.max()) + 1) * self._width, np.bool_)
        for batch in each_of(grids, progress):
            met[self._places(*self._words(batch))] = True
        self._bits = np.packbits(met, bitorder="little").view("<u8")
        self._through = np.cumsum(np.bitwise_count(self._bits), dtype=np.int32)

    def of_batch(self, batch: Batch) -> Array:
        """The number of each cell's pair."""
        return self._rank(self._places(*self._words(batch)))

    def find(self, source: Array, target: Array) -> tuple[Array, Array]:
        """Whether each of these pairs of words meets, and the numbers of those that do."""
        places = self._places(source, target)
        block = self._bits[places >> 6]
        meets = (block >> (places & 63).view(np.uint64) & 1) == 1
        return meets, self._rank(places[meets])

    def products(self, of_source: Array, of_target: Array) -> Array:
        """For each pair, the product of a value for its source word and one for its target word."""
        found = np.empty(self._through[-1], np.float32)
        done = 0
        for source, row in enumerate(self._bits.reshape(-1, self._width // 64)):
            met = np.unpackbits(row.view(np.uint8), bitorder="little").view(np.bool_)
            targets = np.flatnonzero(met)
            found[done : done + len(targets)] = of_source[source] * of_target[targets]
            done += len(targets)
        return found

    def _words(self, batch: Batch) -> tuple[Array, Array]:
        return self._source_word[batch.source], self._target_word[batch.target][:, None]

    def _places(self, source: Array, target: Array) -> Array:
        return np.asarray(source.astype(np.int64) * self._width + target.astype(np.int64))

    def _rank(self, places: Array) -> Array:
        block = places >> 6
        from_here_on = self._bits.take(block, mode="wrap")
        from_here_on >>= (places & 63).view(np.uint64)
        through = self._through.take(block, mode="wrap")
        return np.asarray(through - np.bitwise_count(from_here_on), np.intp)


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
        batch.lexical_cells = np.ravel_multi_index(cells, batch.shape)
        batch.lexical_lift = lift[mine]


def _padded(ranges: Array) -> Array:
    tokens = ranges[:, 0] + np.arange((ranges[:, 1] - ranges[:, 0]).max())[:, None]
    return np.where(tokens < ranges[:, 1], tokens, 0).astype(np.int32)
