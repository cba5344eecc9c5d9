"""Word alignment by agreement, learnt from the user's own texts by incremental EM.

Both directions share one table of lift, which is how much likelier than chance two words are to be
linked, and only links on which they agree are counted. The first round knows nothing of order but
the diagonal; the later ones are hidden Markov models over jumps. The table is brought up to date
after each batch, short sentences first, so a long text needs few rounds. A batch never counts as
evidence for itself, which keeps rare characters from collecting every word near them.
"""

from typing import NamedTuple

import numpy as np
from scipy.sparse import coo_array

from duiyi.core.align.words.batching import Batch, WordPairs, batch_by_shape, place_lexical_links
from duiyi.core.align.words.bitext import Bitext, tokens_in
from duiyi.core.align.words.hmm import diagonal, forward_backward
from duiyi.core.align.words.lexical_links import CLEAR_GLOSS, LexicalLinks, find_lexical_links
from duiyi.core.align.words.lexicon import SourceLexicon
from duiyi.core.arrays import Array, stable_argsort
from duiyi.core.progress import Progress, portion
from duiyi.core.romanisation import Orthography
from duiyi.core.tokens import Tokens

# These were all set by trial.
# With more pairs of tokens than this, the table is good after one round of the HMM.
_LARGE_TEXT = 4_000_000
# A link whose two posteriors sum to less is not kept.
_LEAST_POSTERIOR = 0.04
# The lift of a pair of ordinary words that have never been linked.
_UNSEEN_PAIR = 0.3
# The weight of leaving a token without a link, against the lift of linking it.
_NULL_LINK = 0.22
# The translation probability that a sure gloss stands for, and how much surer a spelling is.
_GLOSS_PROBABILITY, _SPELLING_FACTOR = 0.3, 3.0
# The weight of a gloss that a squared cosine of meanings stands for.
_SYNONYM_FACTOR = 2


class Posteriors(NamedTuple):
    """Linked tokens, in source order. Source token `i` has the links `first[i]:first[i + 1]`.

    `forward` is the probability that the target token comes from the source token, and
    `backward` that the source token comes from the target token.
    """

    first: Array
    target: Array
    forward: Array
    backward: Array

    def agreed(self, link: Array | slice = slice(None)) -> Array:
        """The geometric mean of both directions."""
        return np.asarray(np.sqrt(self.forward[link] * self.backward[link]))


class WordAlignment(NamedTuple):
    """The links that were learnt, and the lexical ones that learning began from."""

    posteriors: Posteriors
    lexical: LexicalLinks


def align_words(
    bitext: Bitext,
    lexicon: SourceLexicon,
    orthography: Orthography,
    name_prior: Array,
    progress: Progress,
) -> WordAlignment:
    """`name_prior` says how likely each target token is to be part of a romanised name."""
    glosses = lexicon.glosses(bitext.target)
    lexical = find_lexical_links(
        bitext, lexicon, glosses, orthography, name_prior, portion(progress, 0, 0.2)
    )
    model = _Model(bitext, portion(progress, 0.2, 0.35))
    model.add_faint_glosses(glosses[: len(bitext.source.words)].tocoo())
    model.add_synonyms(lexicon.synonyms(bitext.target).tocoo())
    model.add_lexical_links(lexical)
    # Shared characters give so good a start that order can count at once.
    rounds = [] if bitext.target.profile.han else [False]
    rounds += [True] * (1 if bitext.source_sizes @ bitext.target_sizes > _LARGE_TEXT else 2)
    for done, with_hmm in enumerate(rounds):
        for number, batch in enumerate(model.batches):
            progress(0.35 + 0.65 * (done + number / len(model.batches)) / len(rounds))
            model.learn(batch, with_hmm)
        model.end_round()
    # The user's pairs have outweighed the dictionary's. From here on a strength is 1 at most.
    np.minimum(lexical.strength, 1, out=lexical.strength)
    return WordAlignment(model.posteriors(), lexical)


class _Model:
    def __init__(self, bitext: Bitext, progress: Progress) -> None:
        self._bitext = bitext
        self._source = _Side(bitext.source, bitext.source_ranges)
        self._target = _Side(bitext.target, bitext.target_ranges)
        self.batches = batch_by_shape(bitext)
        self._size = np.float32(np.sqrt(self._source.size * self._target.size))
        self._pairs = WordPairs(self.batches, self._source.word, self._target.word, progress)
        unseen = _UNSEEN_PAIR * self._source.unseen_lift
        self._lift = self._pairs.products(unseen, self._target.unseen_lift)

    def add_faint_glosses(self, glosses: coo_array) -> None:
        """`glosses` has the dictionary's weight for each character (row) and target word."""
        faint = glosses.data < CLEAR_GLOSS
        source = self._source.numbers[glosses.row[faint]]
        target = self._target.numbers[glosses.col[faint]]
        meets, pair = self._pairs.find(source, target)
        np.add.at(self._lift, pair, self._gloss_lift(glosses.data[faint], target)[meets])

    def add_synonyms(self, nearness: coo_array) -> None:
        """A word that is near a character in sense counts as a faint gloss of it."""
        nearness.data = np.minimum(_SYNONYM_FACTOR * nearness.data**2, 0.99 * CLEAR_GLOSS)
        self.add_faint_glosses(nearness)

    def add_lexical_links(self, links: LexicalLinks) -> None:
        # A match of several characters is much less likely to be chance.
        strength = links.strength * np.where(links.spells, _SPELLING_FACTOR, 1) * links.length**2
        lift = self._gloss_lift(strength, self._target.word[links.target])
        source = np.repeat(np.arange(len(self._bitext.source)), np.diff(links.first))
        place_lexical_links(self.batches, self._bitext, source, links.target, lift)

    def learn(self, batch: Batch, with_hmm: bool) -> None:
        """Link the batch's words anew, and put these links in the table in place of the old."""
        pairs = self._pairs.of_batch(batch).ravel()
        np.subtract.at(self._lift, pairs[batch.cells], batch.counted)
        # Rounding may leave a little less than nothing.
        lift = np.abs(self._lift.take(pairs, mode="wrap")).reshape(batch.shape)
        lift.ravel()[batch.lexical_cells] += batch.lexical_lift
        forward, backward = (self._by_hmm if with_hmm else self._by_diagonal)(batch, lift)
        # The diagonal's posteriors are flatter, and would keep too many links.
        least = _LEAST_POSTERIOR * (1 if with_hmm else 2)
        cells = np.flatnonzero(np.add(forward, backward, out=lift) > least)
        batch.cells = cells.astype(np.int32)
        batch.forward, batch.backward = forward.ravel()[cells], backward.ravel()[cells]
        source, target = batch.linked_tokens()
        source, target = self._source.word[source], self._target.word[target]
        lift_of_one_link = self._size * self._source.rarity[source] * self._target.rarity[target]
        batch.counted = np.sqrt(batch.forward * batch.backward) * lift_of_one_link
        np.add.at(self._lift, pairs[cells], batch.counted)
        self._source.count_links(source, batch.backward)
        self._target.count_links(target, batch.forward)

    def end_round(self) -> None:
        self._source.learn_null_links()
        self._target.learn_null_links()

    def posteriors(self) -> Posteriors:
        tokens = (batch.linked_tokens() for batch in self.batches)
        source, target = map(np.concatenate, zip(*tokens, strict=True))
        order = stable_argsort(source)
        return Posteriors(
            self._bitext.first_links(source),
            target[order],
            np.concatenate([batch.forward for batch in self.batches])[order],
            np.concatenate([batch.backward for batch in self.batches])[order],
        )

    def _gloss_lift(self, strength: Array, target_word: Array) -> Array:
        rarity = self._target.rarity[target_word]
        return np.asarray(_GLOSS_PROBABILITY * self._size * strength * rarity, np.float32)

    def _by_hmm(self, batch: Batch, lift: Array) -> tuple[Array, Array]:
        forward = forward_backward(lift, self._target.null(batch.target))
        backward = forward_backward(lift.transpose(1, 0, 2), self._source.null(batch.source))
        return forward, backward.transpose(1, 0, 2)

    def _by_diagonal(self, batch: Batch, lift: Array) -> tuple[Array, Array]:
        source_sizes = (batch.source > 0).sum(axis=0, dtype=np.float32)
        target_sizes = (batch.target > 0).sum(axis=0, dtype=np.float32)
        lift *= diagonal(*lift.shape[:2])
        of_target = lift.sum(axis=1) + self._target.null(batch.target) * source_sizes
        of_source = lift.sum(axis=0) + self._source.null(batch.source) * target_sizes
        return lift / of_target[:, None], lift / of_source


class _Side:
    """What is known of one language's words. Word 0 is the padding, which links to nothing."""

    def __init__(self, tokens: Tokens, ranges: Array) -> None:
        # Common words first, so that the parts of the table in most use lie together.
        self.numbers = np.argsort(np.argsort(-np.bincount(tokens.word))) + 1
        self.word = self.numbers.astype(np.int32)[tokens.word]
        self.word[0] = 0
        aligned, _ = tokens_in(ranges)
        self.size = len(aligned)
        self.frequency = np.bincount(self.word[aligned], minlength=len(tokens.words) + 1)
        self.rarity = (1 / (self.frequency + 1)).astype(np.float32)
        self.rarity[0] = 0
        # A pair never seen linked is likelier to be right if both of its words are rare.
        root = np.sqrt(self.rarity)
        self.unseen_lift = (root * (self.size / (root @ self.frequency))).astype(np.float32)
        self._null = np.full(len(self.frequency), _NULL_LINK, np.float32)
        self._linked = np.zeros(len(self.frequency), np.float32)

    def count_links(self, words: Array, posterior: Array) -> None:
        np.add.at(self._linked, words, posterior)

    def learn_null_links(self) -> None:
        """Which words tend to go without a link. One in four is usual, and keeps the weight."""
        share = (self.frequency - self._linked + 1) / (self.frequency + 4)
        self._linked[:] = 0
        self._null = (_NULL_LINK * (0.5 + 2 * share)).astype(np.float32)

    def null(self, tokens: Array) -> Array:
        """The weight of leaving each token without a link."""
        return self._null[self.word[tokens]]
