"""How well the words on the two sides of a candidate link account for each other."""

from collections.abc import Iterator

import numpy as np

from duiyi.core.align.arrays import Floats, Ints, ranges
from duiyi.core.align.bitext import Bitext, Links
from duiyi.core.align.features import Feature
from duiyi.core.align.lexicon import Lexicon, P
from duiyi.core.align.words import Words

P.update(spread=8.0)


def word_features(bitext: Bitext, lexicon: Lexicon, links: Links) -> Iterator[Feature]:
    link, source_token, target_token, affinity = _matches(lexicon, links)
    sides = (
        ("source", lexicon.source, bitext.source_offsets, source_token, links[:2]),
        ("target", lexicon.target, bitext.target_offsets, target_token, links[2:]),
    )
    places = []
    for _, words, offsets, token, (start, end) in sides:
        sentence = np.repeat(np.arange(len(offsets) - 1), np.diff(words.starts))
        place = offsets[sentence] + words.places * np.diff(offsets)[sentence]
        places.append((place[token] - offsets[start][link]) / (offsets[end] - offsets[start])[link])
    size = bitext.source_offsets[links.source_end] - bitext.source_offsets[links.source_start]
    width = (P["spread"] / size)[link]
    middle = (places[0] + places[1]) / 2
    nearness = np.exp(-abs(places[0] - places[1]) / width) / (
        width * (2 - np.exp(-middle / width) - np.exp((middle - 1) / width))
    )
    for side, (name, words, _, token, (start, end)) in enumerate(sides):
        _, other, _, _, (other_start, other_end) = sides[1 - side]
        scale = len(other.ids) / (other.starts[other_end] - other.starts[other_start] + 3)
        owner, every = words.tokens(start, end)
        slot = (np.cumsum(words.starts[end] - words.starts[start]) - words.starts[end])[
            link
        ] + token
        rest = lexicon.unexplained(side)[words.ids[every]]
        for kind, weights in (("words", affinity), ("words in place", affinity * nearness)):
            support = np.bincount(slot, weights, len(every)) * scale[owner]
            gain = np.log(rest + np.minimum(support, P["floor"] / 10))
            yield f"{name} {kind}", np.bincount(owner, gain, len(start)) / 10
        yield f"{name} expected", np.bincount(owner, np.log(rest), len(start)) / 10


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
    which, target_token = target.tokens(columns[pair], columns[pair] + 1)
    affinity = lexicon.affinity[source.ids[source_token][which], target.ids[target_token]]
    found = np.flatnonzero(affinity)
    which = which[found]
    starts = np.searchsorted(pair[which], np.arange(len(pairs) + 1))
    owner, match = ranges(starts[pair_of], starts[pair_of + 1])
    return (
        link[owner],
        source_token[which][match],
        target_token[found][match],
        affinity[found][match],
    )
