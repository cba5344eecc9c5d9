"""Scoring the candidates, with the user's verdicts overruling the fitted weights."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from duiyi.core.align.words.source import SourceLexicon
from duiyi.core.arrays import Array
from duiyi.core.dictionaries import Dictionary, cedict
from duiyi.core.dictionaries.glosses import is_glossed
from duiyi.core.extract.ranked.network import Network, Weights
from duiyi.core.extract.ranked.renderings import MOST_FITTED_USES, Renderings, choose
from duiyi.core.extract.ranked.scout import Runs, best_runs, matching_runs, score_runs
from duiyi.core.extract.ranked.spans import Spans
from duiyi.core.extract.ranked.study import Study, Uses
from duiyi.core.extract.ranked.windows import Windows

_SAFE_SHARE = 0.03
_ACCEPTED_ODDS, _REJECTED_ODDS = 4.0, -20.0


class Judged(NamedTuple):
    """`probability` is for each span; `score`, `accepted` and `rejected` for each rendering."""

    spans: Spans
    probability: Array
    renderings: Renderings
    score: Array
    accepted: Array
    rejected: Array


def candidates(
    study: Study, uses: Uses, windows: Windows, lexicon: SourceLexicon, network: Network
) -> tuple[Runs, Spans]:
    """The spans that pass the first sieve, and wherever a pair that the user knows occurs."""
    taught = _for_terms(uses, lexicon.taught)
    grid = score_runs(network(windows.features), windows.may_bound, windows.barrier)
    certain = matching_runs(study, uses, windows, taught)
    refused = matching_runs(study, uses, windows, _for_terms(uses, lexicon.rejected))
    runs = best_runs(uses, windows, grid, certain, refused)
    glossed = is_glossed(study.bitext.language)
    listed = [
        [*(cedict().glosses(term) if glossed else (term,)), *known]
        for term, known in zip(uses.terms, taught, strict=True)
    ]
    return runs, Spans(study, uses, windows, runs, listed)


def judge(study: Study, uses: Uses, lexicon: SourceLexicon, weights: Weights) -> Judged:
    _, spans = candidates(study, uses, Windows(study, uses), lexicon, weights.words)
    accepted = spans.among(_for_terms(uses, lexicon.accepted))
    rejected = spans.among(_for_terms(uses, lexicon.rejected)) & ~accepted
    verdict = (_ACCEPTED_ODDS * accepted + _REJECTED_ODDS * rejected).astype(np.float32)
    odds = weights.spans(spans.features)[0] + verdict[spans.rendering]
    probability = choose(spans, odds, len(uses))
    renderings = Renderings(spans, uses, probability)
    odds = weights.renderings(renderings.features)[0] + verdict - _doubt(renderings, uses)
    score = ~rejected / (1 + np.exp(-odds.clip(-30, 30)))
    return Judged(spans, probability, renderings, score, accepted, rejected)


def _doubt(renderings: Renderings, uses: Uses) -> Array:
    """Chance winners grow with a term's uses, and no term so frequent was there to fit on."""
    excess = np.log(np.maximum(uses.counts[renderings.term] / MOST_FITTED_USES, 1))
    return np.asarray(excess * (1 - renderings["share"] / _SAFE_SHARE).clip(0))


def _for_terms(uses: Uses, dictionary: Dictionary) -> list[Sequence[str]]:
    return [dictionary.glosses(term) for term in uses.terms]
