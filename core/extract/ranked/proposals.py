"""Which of the likely renderings are worth a decision. The rest are still listed and counted."""

import numpy as np

from duiyi.core.arrays import Array, group_ranks
from duiyi.core.extract.ranked.scoring import Scored
from duiyi.core.extract.ranked.spans import Spans

# All were set by reading the queue of the Shi Ji. Shares are of the term's free occurrences.
# A rendering needs this share of those beyond the first few, which are too few to judge by.
_RARE_SHARE, _FEW = 0.01, 20
# Beyond those few, a rendering that is seen once needs this score.
_SURE_ONCE = 0.7
# So many are proposed in one translation, and any further one that has this share.
_MOST_PROPOSED, _COMMON_SHARE = 8, 0.02
# A rendering that recurs so often belongs to a longer term, unless more than this part of its
# count is support from different places.
_RECURS, _OWN_PART = 3, 0.1


def propose(scored: Scored, likely: Array, counted: Array) -> Array:
    """A flag for each rendering, given the spans that are `counted` for their occurrences."""
    spans, term = scored.spans, scored.renderings.term
    occurrences = spans.windows.occurrences
    free = np.bincount(occurrences.term, ~occurrences.nested)[term]
    support = _support(spans, counted)
    count = np.bincount(spans.rendering[counted], minlength=len(term))
    own = (count < _RECURS) | (support > np.maximum(_OWN_PART * count, 1))
    own |= (free == 0) | (scored.renderings.is_term > 0.5)
    standing = likely & own & (support > _RARE_SHARE * (free - _FEW))
    standing &= (support > 1) | (free <= _FEW) | (scored.score > _SURE_ONCE)
    place = group_ranks(term, standing * np.sqrt(support + 1) * scored.score**2)
    chief = (place < _MOST_PROPOSED) | (support > np.maximum(_COMMON_SHARE * free, 1))
    return np.asarray(standing & chief | likely & scored.accepted)


def _support(spans: Spans, counted: Array) -> Array:
    """The free occurrences that each rendering wins, and one for each longer term that it wins in.

    So "duke" gains from 桓公, 穆公 and every other, but 第二 only once from all the 明 of 明年.
    """
    occurrences, size = spans.windows.occurrences, len(spans.example)
    nested = occurrences.nested[spans.occurrence[counted]]
    rendering, occurrence = spans.rendering[counted[nested]], spans.occurrence[counted[nested]]
    word = spans.windows.translation.bitext.source.word
    sides = (word[beside[occurrence]] for beside in occurrences.neighbours)
    # The longer term lies on the side where the neighbour varies less.
    kinds = [np.bincount(np.unique(rendering << 32 | side) >> 32, minlength=size) for side in sides]
    free = np.bincount(spans.rendering[counted[~nested]], minlength=size)
    return np.asarray(free + np.minimum(*kinds))
