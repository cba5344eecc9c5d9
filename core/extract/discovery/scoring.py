"""From candidates to their probabilities: a network, a cut into words, and a second network."""

import json
from collections.abc import Iterator, Mapping
from functools import cache
from itertools import chain, islice
from typing import NamedTuple

import numpy as np

from duiyi.core.arrays import Array, Floats
from duiyi.core.extract.discovery.candidates import Candidates
from duiyi.core.extract.discovery.features import Feature, gram_features
from duiyi.core.extract.discovery.first_reading import PLACE, SALIENT, FirstReading
from duiyi.core.extract.discovery.rules import compounds, fiefs, fragments
from duiyi.core.extract.discovery.word_features import word_features
from duiyi.core.progress import Progress, no_progress, portion
from duiyi.resources import resource_path

WEIGHTS_FILE = resource_path("tables", "discovery-weights.json")

# The features of a whole book would not fit in memory together.
_FEATURES_AT_ONCE = 16


class Network(NamedTuple):
    """Linear scores, plus one layer of rectified units.

    A feature's `incoming` weights go to each score and then to each unit. `outgoing` has a row for
    each score.
    """

    incoming: Mapping[str, list[float]]
    outgoing: list[list[float]]

    def __call__(self, features: Iterator[Feature], size: int, progress: Progress) -> Floats:
        outgoing, done = np.array(self.outgoing, np.float32), 0
        sums = np.zeros((sum(outgoing.shape), size), np.float32)
        while some := list(islice(features, _FEATURES_AT_ONCE)):
            weights = np.array([self.incoming[each.name] for each in some], np.float32)
            sums += weights.T @ np.array([each.values for each in some], np.float32)
            done += len(some)
            progress(done / len(self.incoming))
        linear, units = np.split(sums, [len(outgoing)])
        return probabilities(linear + outgoing @ units.clip(0))


class Model(NamedTuple):
    first: Network
    second: Network


@cache
def shipped_model() -> Model:
    stored = json.loads(WEIGHTS_FILE.read_text(encoding="utf-8"))
    return Model(*(Network(**stored[name]) for name in Model._fields))


def probabilities(scores: Array) -> Floats:
    """A softmax over the kinds of name and none, and a sigmoid for being salient."""
    odds = np.exp(scores.clip(-30, 30))
    names, salient = odds[:SALIENT], odds[SALIENT]
    return np.vstack((names / (1 + names.sum(axis=0)), salient / (1 + salient)))


def read_once(every: Candidates, first: Network, progress: Progress = no_progress) -> FirstReading:
    found = first(gram_features(every), len(every.grams), progress)
    return FirstReading(every, found * ~fragments(every))


def second_features(reading: FirstReading) -> Iterator[Feature]:
    return chain(gram_features(reading.candidates), word_features(reading))


def judge(every: Candidates, model: Model, progress: Progress) -> tuple[Candidates, Floats]:
    """The candidates that the first pass leaves, and their probabilities. No term has all 0."""
    reading = read_once(every, model.first, portion(progress, 0, 0.4))
    left = reading.candidates
    found = model.second(second_features(reading), len(left.grams), portion(progress, 0.5, 1))
    found[PLACE] += (fiefs(reading) - found[:SALIENT].sum(axis=0)).clip(0)
    return left, found * ~(fragments(left) | compounds(reading))
