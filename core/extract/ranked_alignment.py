"""Word alignment learnt from the user's own texts.

Both directions share one table of how much likelier than chance two words are to be linked, and
only links on which they agree are counted. The first round knows nothing of order but the
diagonal; the later ones are hidden Markov models over jumps. The table is brought up to date after
each batch, short sentences first, so a long text needs few rounds. A batch never counts as evidence
for itself, which keeps rare characters from collecting every word near them.
"""

from typing import NamedTuple

import numpy as np
from scipy.sparse import coo_array

from duiyi.core.extract.ragged import Array, batches, rising, run_starts, spread
from duiyi.core.extract.ranked_bitext import Bitext
from duiyi.core.extract.ranked_chain import chain_posteriors, diagonal
from duiyi.core.extract.ranked_hints import CLEAR_GLOSS
from duiyi.core.model import Language
from duiyi.core.progress import Progress

_BATCH_CELLS = 200_000
# A batch learns only from the others, so even verse, with all its lines alike, needs many.
_FEWEST_BATCHES = 40
_SHAPE_STEP = 1.25
_LARGE = 4_000_000
_FAINT = 0.04
_SMOOTHING = 1.0
_NOVELTY = 0.15
_UNLINKED = 0.3
_HINT = 0.3


class WordLinks(NamedTuple):
    """Linked tokens, in source order. Source token `i` has the links `first[i]:first[i + 1]`.

    `forward` is the probability that the target token comes from the source token, and
    `backward` that the source token comes from the target token.
    """

    first: Array
    target: Array
    forward: Array
    backward: Array


class _Batch:
    """Units of like shape as a grid of (target place, source place, unit), padded with token 0.

    `pairs` numbers each cell's pair of words. The linked `cells` have `counted` in the table.
    """

    def __init__(self, bitext: Bitext, units: Array) -> None:
        self.units = units
        self.source, self.target = _padded(bitext.rows[units]), _padded(bitext.columns[units])
        self.pairs: Array = np.zeros(0, np.int32)
        self.cells = self.hint_cells = self.pairs
        self.counted: Array = np.zeros(0, np.float32)
        self.hint_lift = self.forward = self.backward = self.counted


def align_words(
    bitext: Bitext,
    hinted: tuple[Array, Array],
    strength: Array,
    glosses: coo_array,
    progress: Progress,
) -> WordLinks:
    """`hinted` are source and target tokens that readings or a dictionary connect.

    `glosses` has the dictionary's weight for pairs of a character (row) and a target word.
    """
    model = _Model(bitext, glosses, progress)
    model.place_hints(hinted, strength)
    # In a Chinese translation shared characters give so good a start that order can count at once.
    rounds = [False] * (bitext.language is Language.ENGLISH)
    rounds += [True] * (1 if bitext.heights @ bitext.widths > _LARGE else 2)
    for done, ordered in enumerate(rounds):
        for number, batch in enumerate(model.batches):
            progress(0.2 + 0.8 * (done + number / len(model.batches)) / len(rounds))
            model.learn(batch, ordered)
        model.count_unlinked()
    return model.links()


class _Model:
    def __init__(self, bitext: Bitext, glosses: coo_array, progress: Progress) -> None:
        self._bitext = bitext
        self._source, self._target = _Side(bitext, 0), _Side(bitext, 1)
        self.batches = [_Batch(bitext, units) for units in _group_by_shape(bitext)]
        self._size = np.float32(np.sqrt(self._source.size * self._target.size))
        keys = self._number_pairs(progress)
        width = len(self._target.frequency)
        partners = np.diff(keys.searchsorted(np.arange(len(self._source.frequency) + 1) * width))
        target = keys % width
        rarity = self._target.rarity[target]
        self._unit_lift = np.repeat(self._size * self._source.rarity, partners) * rarity
        self._lift = np.repeat(_NOVELTY * self._source.novelty, partners)
        self._lift *= self._target.novelty[target]
        faint = glosses.data < CLEAR_GLOSS
        wanted = (
            self._source.places[glosses.row[faint]] * width
            + self._target.places[glosses.col[faint]]
        )
        pair = keys.searchsorted(wanted).clip(0, len(keys) - 1)
        weight = glosses.data[faint] * (keys[pair] == wanted)
        np.add.at(self._lift, pair, _HINT * self._size * weight * rarity[pair])

    def learn(self, batch: _Batch, ordered: bool) -> None:
        """Link the batch's words anew, and put these links in the table in place of the old."""
        pairs = batch.pairs.ravel()
        np.subtract.at(self._lift, pairs[batch.cells], batch.counted)
        # Rounding may leave a little less than nothing.
        lift = np.abs(self._lift.take(batch.pairs, mode="wrap"))
        lift.ravel()[batch.hint_cells] += batch.hint_lift
        source_alone = self._source.alone(batch.source)
        target_alone = self._target.alone(batch.target)
        if ordered:
            forward = chain_posteriors(lift, target_alone)
            backward = chain_posteriors(lift.transpose(1, 0, 2), source_alone).transpose(1, 0, 2)
        else:
            rows, columns = (batch.source > 0).sum(axis=0), (batch.target > 0).sum(axis=0)
            lift *= diagonal(*lift.shape[:2])
            forward = lift / (lift.sum(axis=1) + target_alone * rows.astype(np.float32))[:, None]
            backward = lift / (lift.sum(axis=0) + source_alone * columns.astype(np.float32))
        np.add(forward, backward, out=lift)
        batch.cells = cells = np.flatnonzero(lift > _FAINT * (1 if ordered else 2))
        batch.forward, batch.backward = forward.ravel()[cells], backward.ravel()[cells]
        linked = pairs[cells]
        batch.counted = np.sqrt(batch.forward * batch.backward) * self._unit_lift[linked]
        np.add.at(self._lift, linked, batch.counted)
        source, target = _tokens(batch)
        self._source.note_links(source, batch.backward)
        self._target.note_links(target, batch.forward)

    def count_unlinked(self) -> None:
        self._source.count_unlinked()
        self._target.count_unlinked()

    def links(self) -> WordLinks:
        source, target = map(np.concatenate, zip(*map(_tokens, self.batches), strict=True))
        order = rising(source)
        return WordLinks(
            run_starts(np.bincount(source, minlength=len(self._bitext.source))),
            target[order],
            np.concatenate([batch.forward for batch in self.batches])[order],
            np.concatenate([batch.backward for batch in self.batches])[order],
        )

    def _number_pairs(self, progress: Progress) -> Array:
        """Number the pairs of words that ever meet, by their rank in a bit set of all pairs.

        Returns where each pair is in that set.
        """
        width = len(self._target.frequency)
        met = np.zeros(-(-len(self._source.frequency) * width // 64) * 64, np.bool_)

        def keys(batch: _Batch) -> Array:
            return (
                self._source.word[batch.source] * width + self._target.word[batch.target][:, None]
            )

        for batch in self.batches:
            progress(0)
            met[keys(batch)] = True
        found = np.flatnonzero(met)
        bits = np.packbits(met, bitorder="little").view("<u8")
        del met
        through = (np.cumsum(np.bitwise_count(bits), dtype=np.int64) - 1).astype(np.int32)
        for batch in self.batches:
            progress(0.1)
            key = keys(batch)
            block = key >> 6
            later = bits.take(block) >> (key & 63).view(np.uint64)
            batch.pairs = through.take(block) - np.bitwise_count(later) + 1
        return found

    def place_hints(self, hinted: tuple[Array, Array], strength: Array) -> None:
        bitext, (source, target) = self._bitext, hinted
        groups = [batch.units for batch in self.batches]
        group, place = np.empty((2, len(bitext.rows)), np.int32)
        for number, units in enumerate(groups):
            group[units], place[units] = number, np.arange(len(units))
        unit = bitext.unit[source]
        lift = _HINT * strength * self._size * self._target.rarity[self._target.word[target]]
        order = rising(group[unit])
        edges = run_starts(np.bincount(group[unit], minlength=len(groups)))
        for number, batch in enumerate(self.batches):
            mine = order[edges[number] : edges[number + 1]]
            row = source[mine] - bitext.rows[unit[mine], 0]
            column = target[mine] - bitext.columns[unit[mine], 0]
            batch.hint_cells = np.ravel_multi_index(
                (column, row, place[unit[mine]]), batch.pairs.shape
            )
            batch.hint_lift = lift[mine]


class _Side:
    """What is known of one language's words. Word 0 is the padding, which links to nothing."""

    def __init__(self, bitext: Bitext, side: int) -> None:
        tokens, ranges = (bitext.target, bitext.columns) if side else (bitext.source, bitext.rows)
        # Common words first, so that the parts of the table in most use lie together.
        self.places = np.argsort(np.argsort(-np.bincount(tokens.word))) + 1
        self.word = self.places[tokens.word]
        self.word[0] = 0
        aligned = spread(ranges[:, 0], ranges[:, 1] - ranges[:, 0])[0]
        self.size = len(aligned)
        self.frequency = np.bincount(self.word[aligned], minlength=len(tokens.words) + 1)
        self.rarity = (1 / (self.frequency + _SMOOTHING)).astype(np.float32)
        self.rarity[0] = 0
        # A pair never seen linked is likelier to be right if both of its words are rare.
        novelty = np.sqrt(self.rarity)
        self.novelty = (novelty * (self.size / (novelty @ self.frequency))).astype(np.float32)
        self._alone = np.full(len(self.frequency), _UNLINKED, np.float32)
        self._linked = np.zeros(len(self.frequency), np.float32)

    def note_links(self, tokens: Array, probability: Array) -> None:
        np.add.at(self._linked, self.word[tokens], probability)

    def count_unlinked(self) -> None:
        """At the end of a round, learn which words tend to go without a link."""
        share = (self.frequency - self._linked + 1) / (self.frequency + 4)
        self._linked[:] = 0
        self._alone = (_UNLINKED * (0.5 + 2 * share)).astype(np.float32)

    def alone(self, tokens: Array) -> Array:
        """The weight of leaving each token without a link."""
        return self._alone[self.word[tokens]]


def _group_by_shape(bitext: Bitext) -> list[Array]:
    heights, widths = bitext.heights, bitext.widths
    classes = (np.log(np.stack((heights, widths)) + 4) / np.log(_SHAPE_STEP)).astype(np.int64)
    shape = classes[0] * 1000 + classes[1]
    order = np.lexsort((widths, shape))
    limit = min(_BATCH_CELLS, heights @ widths // _FEWEST_BATCHES)
    groups = [
        units[part]
        for units in np.split(order, np.flatnonzero(np.diff(shape[order])) + 1)
        for part in batches(heights[units] * widths[units], limit)
    ]
    return sorted(groups, key=lambda units: heights[units[0]] * widths[units[0]])


def _padded(ranges: Array) -> Array:
    tokens = ranges[:, 0] + np.arange((ranges[:, 1] - ranges[:, 0]).max())[:, None]
    return np.where(tokens < ranges[:, 1], tokens, 0).astype(np.int32)


def _tokens(batch: _Batch) -> tuple[Array, Array]:
    """The source and target token of each of the batch's links."""
    column, rest = np.divmod(batch.cells, batch.source.size)
    units = batch.source.shape[1]
    return batch.source.ravel()[rest], batch.target.ravel()[column * units + rest % units]
