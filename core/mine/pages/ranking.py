"""The default method: a log-linear choice among a term's candidates."""

import numpy as np

from duiyi.core.arrays import Floats
from duiyi.core.mine.pages.annotations import Form
from duiyi.core.mine.pages.features import MODEL, Evidence
from duiyi.core.mine.pages.windows import Sightings

# These are not fitted; the quality benchmark prints how many proposals are right.
# A piece of a better candidate is shown if it has this share of that one's chance.
_FRAGMENT = 0.002
# The chance that a proposal needs: without an annotation, with one, and beside a better proposal.
_SURE, _LIKELY, _RIVAL = 0.8, 0.3, 0.01


def probabilities(evidence: Evidence) -> Floats:
    """For each candidate, the chance that it is the best of them."""
    scores = MODEL.scores(MODEL.describe(evidence))
    odds = np.exp(scores - scores.max())
    return np.asarray(odds / odds.sum())


def best_first(seen: Sightings, scores: Floats, limit: int) -> list[int]:
    """The candidates to show: subset deletion, once the scores say which string is the whole.

    A far less likely piece or extension of a better candidate goes, unless a page sets it apart.
    """
    apart = seen.total(seen.isolated & (seen.form <= Form.LIST) & ~seen.subset) > 0
    kept: list[int] = []
    for candidate in np.argsort(-scores, kind="stable").tolist():
        if apart[candidate] or not any(
            _overlap(seen, candidate, better) and scores[candidate] < _FRAGMENT * scores[better]
            for better in kept
        ):
            kept.append(candidate)
            if len(kept) == limit:
                break
    return kept


def proposed(seen: Sightings, order: list[int], scores: Floats) -> list[int]:
    """The best, if annotated or clear, and its rivals that a page gives as the term's gloss."""
    annotated = seen.total((seen.form <= Form.BARE) & ~seen.subset) > 0
    glossed = seen.total((seen.form <= Form.TABLE) & ~seen.subset) > 0
    best, *rivals = order
    clear = scores[best] >= _SURE and seen.counts[best] > 2
    chosen = [best] if clear or (annotated[best] and scores[best] >= _LIKELY) else []
    for rival in rivals:
        distinct = not any(_overlap(seen, rival, one) for one in (best, *chosen))
        if chosen and distinct and glossed[rival] and scores[rival] >= _RIVAL:
            chosen.append(rival)
    return chosen


def _overlap(seen: Sightings, one: int, other: int) -> bool:
    return seen.keys[one] in seen.keys[other] or seen.keys[other] in seen.keys[one]
