"""The two small fitted networks, and the file that holds their weights."""

import json
from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any, NamedTuple

import numpy as np

from duiyi.core.extract.ragged import Array
from duiyi.resources import resource_path

WEIGHTS_FILE = resource_path("tables", "ranker.json")
_COLUMNS_AT_ONCE = 8192


class Network(NamedTuple):
    """A linear score plus one layer of rectified units. A sum of such networks is another."""

    direct: Array
    hidden: Array
    thresholds: Array
    outgoing: Array
    bias: float

    def __call__(self, features: Array) -> Array:
        """The score of each column."""
        scores = np.empty(features.shape[1], np.float32)
        for first in range(0, len(scores), _COLUMNS_AT_ONCE):
            part = features[:, first : first + _COLUMNS_AT_ONCE]
            units = self.hidden @ part
            units += self.thresholds[:, None]
            np.maximum(units, 0, out=units)
            scores[first : first + _COLUMNS_AT_ONCE] = self.direct @ part + self.outgoing @ units
        return scores + np.float32(self.bias)


class Weights(NamedTuple):
    """One network chooses a span for each use of a term, and the other judges the renderings."""

    spans: Network
    renderings: Network


def linear(features: Sequence[str], weights: Mapping[str, float], bias: float) -> Network:
    direct = np.zeros(len(features), np.float32)
    direct[[features.index(name) for name in weights]] = list(weights.values())
    nothing = np.zeros(0, np.float32)
    return Network(direct, nothing.reshape(0, len(features)), nothing, nothing, bias)


@cache
def shipped_weights(span_features: tuple[str, ...], rendering_features: tuple[str, ...]) -> Weights:
    stored = json.loads(WEIGHTS_FILE.read_text(encoding="utf-8"))
    return Weights(
        _network(stored["spans"], span_features), _network(stored["renderings"], rendering_features)
    )


def _network(stored: Mapping[str, Any], features: Sequence[str]) -> Network:
    """Each feature is stored by name, with its direct weight and then one for each unit."""
    table = np.array([stored["features"][name] for name in features], np.float32).T.copy()
    thresholds, outgoing = (np.array(stored[key], np.float32) for key in ("thresholds", "outgoing"))
    return Network(table[0], table[1:], thresholds, outgoing, stored["bias"])
