"""Scoring the candidates, with the user's verdicts overruling the fitted weights."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from duiyi.core.extract import ranked_renderings, ranked_spans
from duiyi.core.extract.ragged import Array
from duiyi.core.extract.ranked_lexicon import phrases
from duiyi.core.extract.ranked_network import shipped_weights
from duiyi.core.extract.ranked_renderings import Renderings, choose
from duiyi.core.extract.ranked_source import SourceLexicon
from duiyi.core.extract.ranked_spans import Spans
from duiyi.core.extract.ranked_study import Study, Uses
from duiyi.core.extract.ranked_words import phrase_key
from duiyi.core.text.script import fold

_VERDICT_ODDS = 4.0


class Judged(NamedTuple):
    """`probability` is for each span; `score`, `accepted` and `rejected` for each rendering."""

    spans: Spans
    probability: Array
    renderings: Renderings
    score: Array
    accepted: Array
    rejected: Array


def candidates(study: Study, uses: Uses, lexicon: SourceLexicon) -> Spans:
    listed = [[*phrases(term), *lexicon.taught.get(fold(term), ())] for term in uses.terms]
    return Spans(study, uses, [list(map(phrase_key, texts)) for texts in listed])


def judge(study: Study, uses: Uses, lexicon: SourceLexicon) -> Judged:
    weights = shipped_weights(ranked_spans.FEATURES, ranked_renderings.FEATURES)
    spans = candidates(study, uses, lexicon)
    accepted = spans.among(_keys(uses.terms, lexicon.accepted))
    rejected = spans.among(_keys(uses.terms, lexicon.rejected)) & ~accepted
    verdict = _VERDICT_ODDS * (accepted.astype(np.float32) - rejected)
    probability = choose(spans, weights.spans(spans.features) + verdict, len(uses))
    renderings = Renderings(spans, uses, probability)
    odds = weights.renderings(renderings.features) + verdict[spans.example]
    score = 1 / (1 + np.exp(-odds.clip(-30, 30)))
    accepted, rejected = accepted[spans.example], rejected[spans.example]
    return Judged(spans, probability, renderings, score * ~rejected, accepted, rejected)


def _keys(terms: Sequence[str], verdicts: Mapping[str, Sequence[str]]) -> list[list[int]]:
    return [list(map(phrase_key, verdicts.get(fold(term), ()))) for term in terms]
