"""Taking terms through the three networks, with the user's verdicts overruling the weights."""

import json
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple, Self

import numpy as np

from duiyi.core.arrays import Array, group_sum
from duiyi.core.dictionaries import Dictionary, UserGlossary
from duiyi.core.extract.ranked.network import LARGEST_LOGIT, Features, Network, sigmoid
from duiyi.core.extract.ranked.rendering_features import RenderingFeatures
from duiyi.core.extract.ranked.span_features import SpanFeatures
from duiyi.core.extract.ranked.spans import Spans, best_spans, matching_spans, score_spans
from duiyi.core.extract.ranked.token_features import TokenFeatures
from duiyi.core.extract.ranked.windows import Windows
from duiyi.core.extract.ranked.word_edges import at_word_edges
from duiyi.core.model import Knowledge
from duiyi.resources import resource_path

WEIGHTS_FILE = resource_path("tables", "ranker.json")
INPUTS: dict[str, type[Features]] = {
    "tokens": TokenFeatures,
    "spans": SpanFeatures,
    "renderings": RenderingFeatures,
}
"""The inputs of each network, under its name in `Weights` and in the weights file."""

# Added to the log odds. An accepted pair should win unless the text is firmly against it, and a
# rejected one never. Not fitted, as the labelled terms come with no verdicts.
_ACCEPTED, _REJECTED = 4.0, -20.0
# About as many as the most frequent labelled term has.
_MOST_FITTED_OCCURRENCES = 150
# A rendering with this share of a very frequent term's occurrences is not chance. Set by trial.
_SAFE_SHARE = 0.03


class Weights(NamedTuple):
    """The networks that propose spans, choose one for each occurrence, and score the renderings."""

    tokens: Network
    spans: Network
    renderings: Network


class Verdicts(NamedTuple):
    accepted: Dictionary
    rejected: Dictionary

    @classmethod
    def of(cls, knowledge: Knowledge) -> Self:
        return cls(UserGlossary(knowledge.accepted), UserGlossary(knowledge.rejected))


class Scored(NamedTuple):
    """`score`, `accepted` and `rejected` have a value for each of the renderings."""

    spans: Spans
    renderings: RenderingFeatures
    score: Array
    accepted: Array
    rejected: Array


@cache
def shipped_weights() -> Weights:
    stored = json.loads(WEIGHTS_FILE.read_text(encoding="utf-8"))
    return Weights(*(Network.read(stored[name], INPUTS[name].names) for name in Weights._fields))


def score_renderings(tokens: TokenFeatures, verdicts: Verdicts, weights: Weights) -> Scored:
    features = candidates(tokens, verdicts, weights.tokens)
    spans = features.spans
    accepted = spans.among(_phrases(spans.windows, verdicts.accepted))
    rejected = spans.among(_phrases(spans.windows, verdicts.rejected)) & ~accepted
    verdict = (_ACCEPTED * accepted + _REJECTED * rejected).astype(np.float32)
    renderings = choose(features, weights.spans, verdict[spans.rendering])
    logits = (
        weights.renderings(renderings.matrix())[0] + verdict - _chance_penalty(spans, renderings)
    )
    return Scored(spans, renderings, sigmoid(logits) * ~rejected, accepted, rejected)


def candidates(tokens: TokenFeatures, verdicts: Verdicts, network: Network) -> SpanFeatures:
    """The spans that the first network favours, and wherever a pair of the user's occurs."""
    windows = tokens.windows
    grid = score_spans(
        at_word_edges(network(tokens.matrix()), windows), windows.may_bound, windows.barrier
    )
    known = matching_spans(windows, _phrases(windows, windows.translation.lexicon.glossary))
    rejected = matching_spans(windows, _phrases(windows, verdicts.rejected))
    return SpanFeatures(best_spans(windows, grid, known, rejected), tokens)


def choose(features: SpanFeatures, network: Network, bias: Array | float = 0) -> RenderingFeatures:
    """A softmax over the spans of each occurrence and no rendering, which scores 0."""
    spans, logits = features.spans, network(features.matrix())[0] + bias
    logits[features.renders_holder] = -LARGEST_LOGIT
    odds = np.exp(logits.clip(-LARGEST_LOGIT, LARGEST_LOGIT))
    total = 1 + group_sum(spans.occurrence, odds, len(spans.windows.occurrences))
    return RenderingFeatures(features, odds / total[spans.occurrence])


def _chance_penalty(spans: Spans, renderings: RenderingFeatures) -> Array:
    """Chance winners grow with a term's occurrences, and no term so frequent was there to fit."""
    count = spans.windows.occurrences.term_counts[renderings.term]
    excess = np.log(np.maximum(count / _MOST_FITTED_OCCURRENCES, 1))
    return np.asarray(excess * (1 - renderings.share_of_occurrences / _SAFE_SHARE).clip(0))


def _phrases(windows: Windows, dictionary: Dictionary) -> list[Sequence[str]]:
    return [dictionary.glosses(term) for term in windows.occurrences.terms]
