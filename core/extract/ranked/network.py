"""The small fitted networks, and the file that holds their weights."""

import json
from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any, NamedTuple

import numpy as np

from duiyi.core.arrays import Array
from duiyi.core.extract.ranked import renderings, spans, windows
from duiyi.resources import resource_path

WEIGHTS_FILE = resource_path("tables", "ranker.json")
INPUTS = {
    "words": windows.FEATURES,
    "spans": spans.FEATURES,
    "renderings": renderings.FEATURES,
}
_COLUMNS_AT_ONCE = 2048


class Network(NamedTuple):
    """A linear score plus one layer of rectified units. A sum of such networks is another.

    `incoming` and `offsets` have a row for each output and then one for each unit.
    """

    incoming: Array
    offsets: Array
    outgoing: Array

    def __call__(self, features: Array) -> Array:
        """A row of scores for each output, with a column for each column of `features`."""
        outputs = len(self.outgoing)
        scores = np.empty((outputs, features.shape[1]), np.float32)
        for first in range(0, features.shape[1], _COLUMNS_AT_ONCE):
            part = slice(first, first + _COLUMNS_AT_ONCE)
            sums = self.incoming @ features[:, part]
            sums += self.offsets[:, None]
            units = np.maximum(sums[outputs:], 0, out=sums[outputs:])
            np.add(sums[:outputs], self.outgoing @ units, out=scores[:, part])
        return scores


class Weights(NamedTuple):
    """The networks that sieve by words, choose a span for each use, and judge the renderings."""

    words: Network
    spans: Network
    renderings: Network


@cache
def shipped_weights() -> Weights:
    stored = json.loads(WEIGHTS_FILE.read_text(encoding="utf-8"))
    return Weights(**{name: _network(stored[name], inputs) for name, inputs in INPUTS.items()})


def _network(stored: Mapping[str, Any], inputs: Sequence[str]) -> Network:
    incoming = np.array([stored["incoming"][name] for name in inputs], np.float32).T.copy()
    return Network(incoming, *(np.array(stored[key], np.float32) for key in Network._fields[1:]))
