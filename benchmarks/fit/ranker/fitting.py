"""The examples of each of the three networks, and the order in which they are fitted."""

from collections.abc import Collection, Sequence

import numpy as np

from benchmarks.fit.ranker.cases import NO_VERDICTS, Cases
from benchmarks.fit.ranker.descent import (
    ChoiceLoss,
    Examples,
    LogisticLoss,
    Loss,
    Plan,
    RoleLoss,
    joined,
    train,
)
from duiyi.core.arrays import Array
from duiyi.core.extract.ranked.network import Network
from duiyi.core.extract.ranked.rendering_features import RenderingFeatures
from duiyi.core.extract.ranked.scoring import INPUTS, Weights, candidates, choose
from duiyi.core.extract.ranked.span_features import SpanFeatures

LOSSES: dict[str, Loss] = {
    "tokens": RoleLoss(),
    "spans": ChoiceLoss(),
    "renderings": LogisticLoss(),
}
# Set by trial.
PLANS = {
    "tokens": Plan(units=24, steps=2000, batch=64, decay=0.004, dropout=0.1),
    "spans": Plan(units=24, steps=1000, batch=256, decay=0.006, dropout=0.15),
    "renderings": Plan(units=12, steps=800, batch=192, decay=0.004, dropout=0.03),
}
# A term weighs as this power of its count: a frequent one more, but not in proportion.
_FREQUENCY_POWER = 0.3


def fit(training: Sequence[Cases], without: Collection[str] = ()) -> Weights:
    """Each network learns from what the one before it makes of the cases.

    `without` names inputs that get no weight, in the form spans.length.
    """

    def fitted(network: str, examples: Sequence[Examples]) -> Network:
        used = ~flag_inputs(network, without)
        return train(joined(examples), LOSSES[network], PLANS[network], used)

    tokens = fitted("tokens", list(map(_token_examples, training)))
    found = [candidates(cases.tokens, NO_VERDICTS, tokens) for cases in training]
    spans = fitted("spans", list(map(_span_examples, training, found)))
    chosen = (choose(features, spans) for features in found)
    renderings = fitted("renderings", list(map(_rendering_examples, training, chosen)))
    return Weights(tokens, spans, renderings)


def examples_under(weights: Weights, cases: Cases) -> dict[str, Examples]:
    """What each network is given when these weights answer these cases."""
    spans = candidates(cases.tokens, NO_VERDICTS, weights.tokens)
    return {
        "tokens": _token_examples(cases),
        "spans": _span_examples(cases, spans),
        "renderings": _rendering_examples(cases, choose(spans, weights.spans)),
    }


def flag_inputs(network: str, named: Collection[str]) -> Array:
    return np.array([f"{network}.{name}" in named for name in INPUTS[network].names])


def _token_examples(cases: Cases) -> Examples:
    windows = cases.tokens.windows
    labels = np.vstack((cases.right, windows.may_bound, windows.barrier))
    weights = _occurrence_weights(cases)
    return Examples(cases.tokens.matrix().T, labels, windows.sizes, weights)


def _span_examples(cases: Cases, features: SpanFeatures) -> Examples:
    spans, weights = features.spans, _occurrence_weights(cases)
    right = cases.right[spans.sizes - 1, spans.first_cell]
    sizes = np.bincount(spans.occurrence, minlength=len(weights))
    return Examples(features.matrix().T, right[None], sizes, weights)


def _rendering_examples(cases: Cases, features: RenderingFeatures) -> Examples:
    order, weights = np.argsort(features.term), np.ones(len(cases.gold))
    right = features.span_features.spans.among(cases.gold)[order]
    sizes = np.bincount(features.term, minlength=len(weights))
    return Examples(features.matrix().T[order], right[None], sizes, weights)


def _occurrence_weights(cases: Cases) -> Array:
    occurrences = cases.tokens.windows.occurrences
    share = occurrences.term_counts[occurrences.term] ** (_FREQUENCY_POWER - 1)
    return np.asarray(share * occurrences.weight)
