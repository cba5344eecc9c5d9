"""From a candidate's features to its score and kind."""

import json
from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

import numpy as np

from duiyi.core.extract.discovery_candidates import Candidates
from duiyi.core.extract.discovery_grams import LONGEST, Features, Floats, Grams
from duiyi.core.extract.occurrences import Flags, Ints
from duiyi.core.extract.ragged import Array
from duiyi.core.model import Kind
from duiyi.resources import resource_path

KINDS = tuple(Kind)
WEIGHTS_FILE = resource_path("tables", "discovery-weights.json")

Weights = Mapping[str, list[float]]
"""For each feature, and for "bias", a weight for each kind."""

_FRAGMENT = 0.02
_FIXED = 0.6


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
    scores = chances(odds).sum(axis=1) * np.where(_loose_ends(candidates), _FRAGMENT, 1)
    return scores * _standing(candidates.grams, scores), odds.argmax(axis=1)


def chances(log_odds: Array) -> Floats:
    """The probability of each kind; what is left over is that of being no term."""
    odds = np.exp(log_odds.clip(max=30))
    return np.asarray(odds / (1 + odds.sum(axis=1, keepdims=True)), np.float64)


def _log_odds(features: Features, weights: Weights) -> Array:
    table = np.array(list(features.values()), np.float32)
    return np.asarray(
        table.T @ np.array([weights[name] for name in features], np.float32) + weights["bias"]
    )


def _loose_ends(candidates: Candidates) -> Flags:
    """Grams such as 羽乃, which begin or end with a particle that is not fixed to the rest."""
    has = candidates.source
    loose = has["begins joiner"] & (has["share of its tail"] < _FIXED)
    loose |= has["ends joiner"] & (has["share of its head"] < _FIXED)
    vouched = has["dictionary word: name"] | has["dictionary word: classical"]
    vouched |= candidates.english["is a name"] > 1
    return np.asarray(loose & ~vouched | has["ends speech"] | has["is joiner"])


def _standing(grams: Grams, scores: Floats) -> Floats:
    """The share of each gram's occurrences that it wins from the grams that hold or cross it."""
    table = grams.laid_out(scores.astype(np.float32), int(grams.end.max(initial=0)) + LONGEST)
    # By length and position: the best gram that begins there and is at least so long.
    reaching = np.maximum.accumulate(table[::-1])[::-1]
    reaching = np.concatenate((reaching, np.zeros_like(reaching[:1])))
    length = grams.end - grams.start
    rival = reaching[length + 1, grams.start]
    for step in range(1, LONGEST):
        over_start = reaching[step + 1, grams.start - step]
        over_end = reaching[step + 1, grams.end - step] * (step < length)
        rival = np.maximum(rival, np.maximum(over_start, over_end))
    own = scores[grams.owner]
    return grams.mean(own / np.maximum(own, rival).clip(1e-12))
