"""The default method: match contexts, feed the pairs found back into them, and match again."""

from collections.abc import Iterator, Mapping
from functools import cache

import numpy as np

from duiyi.core.mine.regional.corpora import Corpora, Floats
from duiyi.core.mine.regional.evidence import Comparison, Shortlists
from duiyi.core.mine.regional.phrases import Phrases, Round, Task
from duiyi.core.progress import Progress, portion
from duiyi.resources import resource_path

NONE_RIGHT = "none-right"
"""The weight that competes with a shortlist, standing for an answer that is not on it."""

_TRUSTED = 0.5


@cache
def shipped_weights() -> Mapping[str, float]:
    lines = resource_path("tables", "regional-weights.tsv").read_text(encoding="utf-8").splitlines()
    return {name: float(weight) for name, weight in (line.split("\t") for line in lines)}


def match(
    corpora: Corpora, phrases: Phrases, task: Task, iterations: int, progress: Progress
) -> Iterator[tuple[Round, Shortlists]]:
    """A first ranking and `iterations` more, each with the evidence behind it."""
    comparison = Comparison(corpora, phrases, task, portion(progress, 0, 0.1))
    if not (len(comparison.sources) and len(comparison.targets)):
        return
    ranking: Round | None = None
    step = 0.9 / (iterations + 1)
    for done in range(iterations + 1):
        known = _trusted_pairs(phrases, ranking) if ranking else {}
        start = 0.1 + done * step
        shortlists = comparison.shortlists(known, ranking, portion(progress, start, start + step))
        ranking = Round(comparison.sources, shortlists.candidates, _probabilities(shortlists))
        yield ranking, shortlists


def _probabilities(shortlists: Shortlists) -> Floats:
    weights = shipped_weights()
    total = sum(weights[name] * values for name, values in shortlists.features.items())
    odds = np.exp(total - np.float64(weights[NONE_RIGHT])) * shortlists.possible
    shares = odds / (1 + odds.sum(axis=1, keepdims=True))
    scores: Floats = (shares * (1 - shortlists.staying[:, None])).astype(np.float32)
    return scores


def _trusted_pairs(phrases: Phrases, ranking: Round) -> dict[str, str]:
    # A single character has too many senses to be replaced everywhere.
    word = (phrases.words[ranking.sources] == 1) & (phrases.lengths[ranking.sources] > 1)
    rows, columns = np.nonzero((ranking.scores > _TRUSTED) & word[:, None])
    pairs = zip(ranking.sources[rows], ranking.candidates[rows, columns], strict=True)
    return {phrases.texts[source]: phrases.texts[target] for source, target in pairs}
