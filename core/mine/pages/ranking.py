"""The default method: a log-linear choice among a term's candidates."""

from collections.abc import Mapping
from functools import cache

import numpy as np

from duiyi.core.mine.pages.annotations import Form
from duiyi.core.mine.pages.suffix_array import Floats
from duiyi.core.mine.pages.windows import Sightings
from duiyi.resources import resource_path

WEIGHTS_FILE = ("tables", "mine-weights.tsv")

_FRAGMENT = 0.002
_SURE, _LIKELY, _RIVAL = 0.8, 0.3, 0.01


def probabilities(features: Mapping[str, Floats]) -> Floats:
    """For each candidate, the chance that it is the best of them."""
    scores = np.sum([weight * features[name] for name, weight in _weights().items()], axis=0)
    odds = np.exp(scores - scores.max())
    shares: Floats = odds / odds.sum()
    return shares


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


@cache
def _weights() -> dict[str, float]:
    lines = resource_path(*WEIGHTS_FILE).read_text(encoding="utf-8").splitlines()
    rows = (line.split("\t") for line in lines if not line.startswith("#"))
    return {name: float(weight) for name, weight in rows}
