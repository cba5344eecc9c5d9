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

from duiyi.core.align.words.bitext import Bitext
from duiyi.core.align.words.chain import chain_posteriors, diagonal
from duiyi.core.align.words.grids import Batch, batch_by_shape, number_pairs, place_hints
from duiyi.core.align.words.hints import CLEAR_GLOSS
from duiyi.core.arrays import Array, expand_ranges, running_total, stable_argsort
from duiyi.core.model import Language
from duiyi.core.progress import Progress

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
    model.add_hints(*hinted, strength)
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
        self.batches = batch_by_shape(bitext)
        self._size = np.float32(np.sqrt(self._source.size * self._target.size))
        width = len(self._target.frequency)
        keys = number_pairs(self.batches, self._source.word, self._target.word, width, progress)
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

    def learn(self, batch: Batch, ordered: bool) -> None:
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
        source, target = batch.linked_tokens()
        self._source.note_links(source, batch.backward)
        self._target.note_links(target, batch.forward)

    def count_unlinked(self) -> None:
        self._source.count_unlinked()
        self._target.count_unlinked()

    def links(self) -> WordLinks:
        tokens = (batch.linked_tokens() for batch in self.batches)
        source, target = map(np.concatenate, zip(*tokens, strict=True))
        order = stable_argsort(source)
        return WordLinks(
            running_total(np.bincount(source, minlength=len(self._bitext.source))),
            target[order],
            np.concatenate([batch.forward for batch in self.batches])[order],
            np.concatenate([batch.backward for batch in self.batches])[order],
        )

    def add_hints(self, source: Array, target: Array, strength: Array) -> None:
        lift = _HINT * strength * self._size * self._target.rarity[self._target.word[target]]
        place_hints(self.batches, self._bitext, source, target, lift)


class _Side:
    """What is known of one language's words. Word 0 is the padding, which links to nothing."""

    def __init__(self, bitext: Bitext, side: int) -> None:
        tokens, ranges = (bitext.target, bitext.columns) if side else (bitext.source, bitext.rows)
        # Common words first, so that the parts of the table in most use lie together.
        self.places = np.argsort(np.argsort(-np.bincount(tokens.word))) + 1
        self.word = self.places[tokens.word]
        self.word[0] = 0
        aligned = expand_ranges(ranges[:, 0], ranges[:, 1] - ranges[:, 0])[0]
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
