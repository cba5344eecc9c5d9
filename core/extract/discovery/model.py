"""From a candidate's features to its score and kind."""

import json
from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

import numpy as np

from duiyi.core.arrays import Array
from duiyi.core.extract.discovery.candidates import Candidates
from duiyi.core.extract.discovery.fragments import grammar, retention, standing
from duiyi.core.extract.discovery.grams import Features, Floats
from duiyi.core.extract.occurrences import Ints
from duiyi.core.model import Kind
from duiyi.resources import resource_path

KINDS = tuple(Kind)
WEIGHTS_FILE = resource_path("tables", "discovery-weights.json")

Weights = Mapping[str, list[float]]
"""For each feature, and for "bias", a weight for each kind."""

_BATCH = 20_000


class Model(NamedTuple):
    """Two logistic regressions: one for text without English, and one for text with it."""

    source: Weights
    english: Weights


@cache
def shipped_model() -> Model:
    return Model(**json.loads(WEIGHTS_FILE.read_text(encoding="utf-8")))


def judge(candidates: Candidates, model: Model) -> tuple[Floats, Ints]:
    """Each candidate's score from 0 to 1, and its kind as an index into `KINDS`."""
    trust = candidates.translated[:, None]
    odds = (1 - trust) * _log_odds(candidates.source, model.source)
    odds += trust * _log_odds(candidates.source | candidates.english, model.english)
    scores = chances(odds).sum(axis=1) * grammar(candidates)
    scores *= retention(candidates, scores)
    return scores * standing(candidates.grams, scores), odds.argmax(axis=1)


def chances(log_odds: Array) -> Floats:
    """The probability of each kind; what is left over is that of being no term."""
    odds = np.exp(log_odds.clip(max=30))
    return np.asarray(odds / (1 + odds.sum(axis=1, keepdims=True)), np.float64)


def _log_odds(features: Features, weights: Weights) -> Array:
    matrix = np.array([weights[name] for name in features], np.float32)
    size = len(next(iter(features.values())))
    parts = [
        np.array([values[at : at + _BATCH] for values in features.values()], np.float32).T @ matrix
        for at in range(0, size + 1, _BATCH)
    ]
    return np.asarray(np.concatenate(parts) + weights["bias"])
