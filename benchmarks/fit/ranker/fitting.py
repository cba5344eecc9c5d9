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
# Set by trial. The first network runs on every token, so it is not an average of several.
PLANS = {
    "tokens": Plan(units=24, members=1, steps=2000, batch=48, decay=0.003, dropout=0.05),
    "spans": Plan(units=8, members=6, steps=800, batch=96, decay=0.003, dropout=0.1),
    "renderings": Plan(units=6, members=6, steps=800, batch=64, decay=0.003, dropout=0.05),
}
# A term weighs as this power of its count: a frequent one more, but not in proportion.
_FREQUENCY_POWER = 0.3
_BOTH_HALVES = (0, 1)


def fit(training: Sequence[Cases], without: Collection[str] = ()) -> Weights:
    """`without` names inputs that get no weight, in the form spans.length.

    Each network learns from what the one before it makes of terms that it has not seen. For that
    the terms are split into halves, and the first two networks are also fitted on each half.
    """

    def fitted(network: str, examples: Sequence[Examples]) -> Network:
        used = ~flag_inputs(network, without)
        return train(joined(examples), LOSSES[network], PLANS[network], used)

    found, spans, renderings = [], [], []
    for half in _BOTH_HALVES:
        other = fitted("tokens", [_token_examples(cases, [1 - half]) for cases in training])
        found.append([(cases, candidates(cases.tokens, NO_VERDICTS, other)) for cases in training])
        spans.append([_span_examples(cases, features, [half]) for cases, features in found[half]])
    for half in _BOTH_HALVES:
        other = fitted("spans", spans[1 - half])
        for cases, features in found[half]:
            renderings.append(_rendering_examples(cases, choose(features, other), [half]))
    return Weights(
        fitted("tokens", [_token_examples(cases, _BOTH_HALVES) for cases in training]),
        fitted("spans", spans[0] + spans[1]),
        fitted("renderings", renderings),
    )


def examples_under(weights: Weights, cases: Cases) -> dict[str, Examples]:
    """What each network is given when these weights answer these cases."""
    spans = candidates(cases.tokens, NO_VERDICTS, weights.tokens)
    return {
        "tokens": _token_examples(cases, _BOTH_HALVES),
        "spans": _span_examples(cases, spans, _BOTH_HALVES),
        "renderings": _rendering_examples(cases, choose(spans, weights.spans), _BOTH_HALVES),
    }


def flag_inputs(network: str, named: Collection[str]) -> Array:
    return np.array([f"{network}.{name}" in named for name in INPUTS[network].names])


def _token_examples(cases: Cases, halves: Sequence[int]) -> Examples:
    windows = cases.tokens.windows
    labels = np.vstack((cases.right, windows.may_bound, windows.barrier))
    weights = _occurrence_weights(cases, halves)
    return Examples(cases.tokens.matrix().T, labels, windows.sizes, weights)


def _span_examples(cases: Cases, features: SpanFeatures, halves: Sequence[int]) -> Examples:
    spans, weights = features.spans, _occurrence_weights(cases, halves)
    right = cases.right[spans.sizes - 1, spans.first_cell]
    sizes = np.bincount(spans.occurrence, minlength=len(weights))
    return Examples(features.matrix().T, right[None], sizes, weights)


def _rendering_examples(
    cases: Cases, features: RenderingFeatures, halves: Sequence[int]
) -> Examples:
    order, weights = np.argsort(features.term), _term_weights(cases, halves)
    right = features.span_features.spans.among(cases.gold)[order]
    sizes = np.bincount(features.term, minlength=len(weights))
    return Examples(features.matrix().T[order], right[None], sizes, weights)


def _term_weights(cases: Cases, halves: Sequence[int]) -> Array:
    """1 for the terms of these halves. A term is in the same half in every corpus."""
    terms = cases.tokens.windows.occurrences.terms
    return np.isin([ord(term[0]) % 2 for term in terms], halves).astype(float)


def _occurrence_weights(cases: Cases, halves: Sequence[int]) -> Array:
    occurrences = cases.tokens.windows.occurrences
    share = occurrences.term_counts[occurrences.term] ** (_FREQUENCY_POWER - 1)
    return np.asarray(_term_weights(cases, halves)[occurrences.term] * share * occurrences.weight)
