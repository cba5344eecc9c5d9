"""How well the words on the two sides of a link account for each other, and in what order."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from duiyi.core.align.arrays import Floats, Ints, ranges, running_total
from duiyi.core.align.sentences.bitext import Bitext, Links
from duiyi.core.align.sentences.features import Feature
from duiyi.core.align.sentences.lexicon import Lexicon, concentration, evidence
from duiyi.core.align.sentences.words import Words

# How far, in source characters, a word's rendering typically lies from its own place in the link.
_DISPLACEMENT = 8.0


class _Side(NamedTuple):
    """The tokens of one side of every link, link after link."""

    link: Ints
    keys: Ints
    places: Floats
    origin: Ints
    concentration: Floats


def word_features(bitext: Bitext, lexicon: Lexicon, links: Links) -> Iterator[Feature]:
    source = _side(lexicon.source, bitext.source_offsets, links.source_start, links.source_end)
    target = _side(lexicon.target, bitext.target_offsets, links.target_start, links.target_end)
    link, source_token, target_token, affinity = _matches(lexicon, links)
    slots = source.origin[link] + source_token, target.origin[link] + target_token
    width = (_DISPLACEMENT / bitext.lengths(links)[0]).astype(np.float32)[link]
    in_place = affinity * _nearness(source.places[slots[0]], target.places[slots[1]], width)
    count = len(links.source_start)
    for at, (name, side, other) in enumerate(
        [("source", source, target), ("target", target, source)]
    ):
        unexplained, scale = lexicon.unexplained[at][side.keys], other.concentration[side.link]
        for kind, weights in (("words", affinity), ("words in place", in_place)):
            support = np.bincount(slots[at], weights, len(scale)).astype(np.float32) * scale
            yield f"{name} {kind}", np.bincount(side.link, evidence(unexplained, support), count)
        yield f"{name} words at stake", np.bincount(side.link, np.log(unexplained), count)


def _side(words: Words, offsets: Ints, start: Ints, end: Ints) -> _Side:
    link, sentence = ranges(start, end)
    size = (offsets[end] - offsets[start])[link]
    before = (offsets[sentence] - offsets[start][link]) / size
    share = (offsets[sentence + 1] - offsets[sentence]) / size
    which, token = words.tokens(sentence, sentence + 1)
    places = (before[which] + share[which] * words.places[token]).astype(np.float32)
    origin = np.cumsum(words.starts[end] - words.starts[start]) - words.starts[end]
    return _Side(link[which], words.ids[token], places, origin, concentration(words, start, end))


def _nearness(here: Floats, there: Floats, width: Floats) -> Floats:
    """A density that falls off with distance and averages 1 over the link."""
    middle = (here + there) / 2
    area = width * (2 - np.exp(-middle / width) - np.exp((middle - 1) / width))
    return np.asarray(np.exp(-abs(here - there) / width) / area)


def _matches(lexicon: Lexicon, links: Links) -> tuple[Ints, Ints, Ints, Floats]:
    """Each pair of tokens in each link that may render each other: link, tokens and affinity."""
    source, target = lexicon.source, lexicon.target
    link, row = ranges(links.source_start, links.source_end)
    which, column = ranges(links.target_start[link], links.target_end[link])
    link, row = link[which], row[which]
    # Candidates overlap, so each pair of sentences is compared once.
    pairs, pair_of = np.unique(row * len(target.starts) + column, return_inverse=True)
    rows, columns = np.divmod(pairs, len(target.starts))
    pair, source_token = source.tokens(rows, rows + 1)
    _, target_token = target.tokens(columns, columns + 1)
    bounds = running_total(target.starts[columns + 1] - target.starts[columns])
    which, partner = ranges(bounds[pair], bounds[pair + 1])
    source_keys, source_key = np.unique(source.ids[source_token], return_inverse=True)
    target_keys, target_key = np.unique(target.ids[target_token], return_inverse=True)
    table = lexicon.affinity[source_keys][:, target_keys].toarray().ravel()
    affinity = table[(source_key * len(target_keys))[which] + target_key[partner]]
    found = np.flatnonzero(affinity > 0)
    which, target_token, affinity = which[found], target_token[partner[found]], affinity[found]
    starts = np.searchsorted(pair[which], np.arange(len(pairs) + 1))
    owner, match = ranges(starts[pair_of], starts[pair_of + 1])
    return link[owner], source_token[which][match], target_token[match], affinity[match]
