"""How well the words on the two sides of a link account for each other.

As in IBM model 1, a word is rendered from any word of the other side, or from none. The coarse
pass measures one direction; the fine pass measures both, and also favours the diagonal.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from duiyi.core.align.sentences.bitext import Bitext, Links
from duiyi.core.align.sentences.lattice import Band
from duiyi.core.align.sentences.lexical.features import Feature, Measure
from duiyi.core.align.sentences.lexical.lexicon import Lexicon
from duiyi.core.align.sentences.lexical.words import Words
from duiyi.core.arrays import Floats, Ints, batches, expand_ranges, running_total
from duiyi.core.progress import Progress, each_of

# These three are not fitted.
_DISPLACEMENT = 8.0
"""How far, in source characters, a rendering typically lies from its word's place in the link."""
_STRONGEST_SUPPORT = 300
"""The most that one word can multiply a link's odds by, since even a rare pair meets by chance."""
_SMOOTHING = 3
"""Words added to each side's size, lest a very short one be credited too much for a match."""

# Bounds the memory of the coarse pass.
_LOOKUPS_AT_ONCE = 100_000

_WORD_FEATURES = (
    (Feature.SOURCE_WORDS, Feature.SOURCE_WORDS_IN_ORDER, Feature.SOURCE_WORDS_UNMATCHED),
    (Feature.TARGET_WORDS, Feature.TARGET_WORDS_IN_ORDER, Feature.TARGET_WORDS_UNMATCHED),
)


class CoarseEvidence:
    """The evidence of each target sentence's words, given each run of source sentences near it."""

    def __init__(
        self, lexicon: Lexicon, bands: Sequence[Band], longest_run: int, progress: Progress
    ) -> None:
        low = np.concatenate([band.low[:-1] for band in bands])
        high = np.concatenate([band.high[1:] for band in bands])
        sentences = np.arange(len(lexicon.target.starts) - 1)
        # A target sentence's window: the source sentences that the band lets it meet.
        self._first = np.searchsorted(high, sentences, "right")
        self._last = np.maximum(np.searchsorted(low, sentences, "right"), self._first)
        widths = self._last - self._first
        self._starts = running_total(widths)
        self._evidence = np.zeros((longest_run, self._starts[-1]), np.float32)
        ends = np.arange(1, len(low) + 1)
        scales = [
            _concentration(lexicon.source, np.maximum(ends - run, 0), ends)
            for run in range(1, longest_run + 1)
        ]
        lookups = widths * np.diff(lexicon.target.starts)
        for batch in each_of(list(batches(lookups, _LOOKUPS_AT_ONCE)), progress):
            self._weigh(lexicon, sentences[batch], scales)

    def covers(self, links: Links) -> Ints:
        """Which of the links lie wholly inside the band."""
        return np.flatnonzero(
            (self._first[links.target_end - 1] <= links.source_start)
            & (links.source_end <= self._last[links.target_start])
        )

    def of(self, links: Links, sources: int, targets: int) -> Floats:
        """For covered links that all hold these numbers of sentences."""
        origin = self._starts[:-1] - self._first - 1
        table, total = self._evidence[sources - 1], np.zeros(len(links.source_end), np.float32)
        for sentence in range(targets):
            total += table[origin[links.target_start + sentence] + links.source_end]
        return total

    def _weigh(self, lexicon: Lexicon, sentences: Ints, scales: list[Floats]) -> None:
        word, owner = lexicon.target.within(sentences, sentences + 1)
        first, last = self._first[sentences], self._last[sentences]
        row, which = expand_ranges(first[owner], (last - first)[owner])
        keys, column = np.unique(lexicon.target.ids[word], return_inverse=True)
        suggested = lexicon.source.sentence_bags[first[0] : last[-1]] @ lexicon.affinity[:, keys]
        support = suggested.toarray()[row - first[0], column[which]]
        start, end = self._starts[sentences[0]], self._starts[sentences[-1] + 1]
        slot = (self._starts[sentences] - start - first)[owner][which] + row
        null_share, total = lexicon.null_shares[1][keys][column][which], np.zeros_like(support)
        for back, scale in enumerate(scales):
            # A word's window is contiguous. Runs that would leave it are never asked for.
            total[back:] += support[: max(len(support) - back, 0)]
            found = _log_ratio(null_share, total * scale[row])
            self._evidence[back, start:end] = np.bincount(slot, found, end - start)


class _Side(NamedTuple):
    """The words of one side of every link, link after link."""

    link: Ints
    keys: Ints
    places: Floats
    origin: Ints
    concentration: Floats


def word_features(bitext: Bitext, lexicon: Lexicon, links: Links) -> Iterator[Measure]:
    source = _side(lexicon.source, bitext.source_offsets, links.source_start, links.source_end)
    target = _side(lexicon.target, bitext.target_offsets, links.target_start, links.target_end)
    link, source_word, target_word, affinity = _matches(lexicon, links)
    slots = source.origin[link] + source_word, target.origin[link] + target_word
    width = (_DISPLACEMENT / bitext.lengths(links)[0]).astype(np.float32)[link]
    in_place = affinity * _nearness(source.places[slots[0]], target.places[slots[1]], width)
    count = len(links.source_start)
    for at, (side, other) in enumerate([(source, target), (target, source)]):
        anywhere, in_order, unmatched = _WORD_FEATURES[at]
        null_share, scale = lexicon.null_shares[at][side.keys], other.concentration[side.link]
        for feature, weights in ((anywhere, affinity), (in_order, in_place)):
            support = np.bincount(slots[at], weights, len(scale)).astype(np.float32) * scale
            yield feature, np.bincount(side.link, _log_ratio(null_share, support), count)
        yield unmatched, np.bincount(side.link, np.log(null_share), count)


def _side(words: Words, offsets: Ints, start: Ints, end: Ints) -> _Side:
    sentence, link = expand_ranges(start, end - start)
    size = (offsets[end] - offsets[start])[link]
    before = (offsets[sentence] - offsets[start][link]) / size
    share = (offsets[sentence + 1] - offsets[sentence]) / size
    word, which = words.within(sentence, sentence + 1)
    places = (before[which] + share[which] * words.places[word]).astype(np.float32)
    origin = np.cumsum(words.starts[end] - words.starts[start]) - words.starts[end]
    return _Side(link[which], words.ids[word], places, origin, _concentration(words, start, end))


def _nearness(here: Floats, there: Floats, width: Floats) -> Floats:
    """A density that falls off with distance and averages 1 over the link."""
    middle = (here + there) / 2
    area = width * (2 - np.exp(-middle / width) - np.exp((middle - 1) / width))
    return np.asarray(np.exp(-abs(here - there) / width) / area)


def _matches(lexicon: Lexicon, links: Links) -> tuple[Ints, Ints, Ints, Floats]:
    """Each pair of words in each link that may render each other: link, words and affinity."""
    source, target = lexicon.source, lexicon.target
    top, bottom, left, right = links
    row, link = expand_ranges(top, bottom - top)
    column, which = expand_ranges(left[link], (right - left)[link])
    link, row = link[which], row[which]
    # Candidates overlap, so each pair of sentences is compared once.
    pairs, pair_of = np.unique(row * len(target.starts) + column, return_inverse=True)
    rows, columns = np.divmod(pairs, len(target.starts))
    source_word, pair = source.within(rows, rows + 1)
    target_word, _ = target.within(columns, columns + 1)
    sizes = target.starts[columns + 1] - target.starts[columns]
    partner, which = expand_ranges(running_total(sizes)[pair], sizes[pair])
    source_keys, source_key = np.unique(source.ids[source_word], return_inverse=True)
    target_keys, target_key = np.unique(target.ids[target_word], return_inverse=True)
    table = lexicon.affinity[source_keys][:, target_keys].toarray().ravel()
    affinity = table[(source_key * len(target_keys))[which] + target_key[partner]]
    found = np.flatnonzero(affinity > 0)
    which, target_word, affinity = which[found], target_word[partner[found]], affinity[found]
    starts = np.searchsorted(pair[which], np.arange(len(pairs) + 1))
    match, owner = expand_ranges(starts[pair_of], np.diff(starts)[pair_of])
    return link[owner], source_word[which][match], target_word[match], affinity[match]


def _concentration(words: Words, first: Ints, last: Ints) -> Floats:
    """How many times smaller than the whole text each run of sentences is."""
    sizes = words.starts[last] - words.starts[first] + _SMOOTHING
    return ((len(words.ids) + _SMOOTHING) / sizes).astype(np.float32)


def _log_ratio(null_share: Floats, support: Floats) -> Floats:
    """How much likelier a word is in a link than anywhere in the text, as a logarithm.

    `support` is its affinity with the link's other side, times that side's `concentration`.
    """
    return np.log(null_share + np.minimum(support, _STRONGEST_SUPPORT))
