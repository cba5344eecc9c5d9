"""From scored renderings to equivalents: which are shown, with what occurrences and spellings."""

import numpy as np

from duiyi.core.arrays import Array, group_max, group_ranks, running_total, stable_argsort
from duiyi.core.extract.ranked.explanations import reasons_for, typical_contexts
from duiyi.core.extract.ranked.proposals import propose
from duiyi.core.extract.ranked.scoring import Scored
from duiyi.core.extract.ranked.spans import Spans
from duiyi.core.extract.ranked.translation import AlignedTranslation
from duiyi.core.extract.written_forms import spellings
from duiyi.core.model import UNLIKELY, Equivalent, Evidence, Reason, Romanisation
from duiyi.core.romanisation import Name

# The scores are calibrated. A term nearly always has some rendering, so its best needs less.
# These and the rest were set by trial.
_LIKELY, _LIKELY_IF_FIRST = 0.5, 0.25
# Runners-up fill a list to this length, unless they are hopeless.
_SHORTLIST, _LEAST_SCORE = 5, 0.02
# A less probable span is not counted as the rendering of its occurrence.
_LEAST_PROBABILITY = 0.03
# Next in line, a span also needs only this share of the probability that the winner leaves.
_LEAST_SHARE_OF_REST = 0.2
# A word that has a capital less often than this inside a sentence is no name.
_SELDOM_CAPITAL = 0.3


def list_equivalents(scored: Scored) -> list[list[Equivalent]]:
    """Each term's equivalents in this translation."""
    spans, term = scored.spans, scored.renderings.term
    translation, terms = spans.windows.translation, spans.windows.occurrences.terms
    shown, likely = _shortlist(scored)
    counted, cited, rank = _choose_spans(scored, shown, likely)
    proposed = propose(scored, likely, counted)
    edges = running_total(np.bincount(spans.rendering[cited], minlength=len(term))).tolist()
    evidence, written = _evidence(spans, cited, rank), _as_written(scored, cited)
    contexts = typical_contexts(spans, counted)
    listed = np.flatnonzero(shown)
    columns = listed, term[listed], scored.score[listed].astype(float).round(4), proposed[listed]
    found: list[list[Equivalent]] = [[] for _ in terms]
    for at, its_term, score, is_proposed, reasons in zip(
        *(each.tolist() for each in columns), reasons_for(scored, listed), strict=True
    ):
        own = range(edges[at], edges[at + 1])
        won = [one for one in own if not evidence[one].rank]
        text, *variants = spellings(written[one] for one in won or own)
        name = None
        if Reason.READING in reasons:
            name = translation.identify(text, terms[its_term])
        found[its_term].append(
            Equivalent(
                text,
                translation.name,
                score,
                len(won),
                is_proposed,
                reasons,
                tuple(evidence[one] for one in won),
                variants=tuple(variants),
                contexts=contexts.get(at, ()),
                romanisation=_system(name, translation) if name else None,
                name_key=name.key if name else "",
                reserves=tuple(evidence[one] for one in own if evidence[one].rank),
            )
        )
    return found


def _shortlist(scored: Scored) -> tuple[Array, Array]:
    """Which renderings are worth showing, and which of them are likely to be right."""
    score = scored.score
    place = group_ranks(scored.renderings.term, score)
    likely = score >= np.where(place == 0, _LIKELY_IF_FIRST, _LIKELY)
    near_top = (place < _SHORTLIST) & (score >= _LEAST_SCORE)
    return near_top | (score >= _LIKELY / 2) | (place == 0) | scored.rejected, likely


def _choose_spans(scored: Scored, shown: Array, likely: Array) -> tuple[Array, Array, Array]:
    """The span that renders each occurrence, if any; all spans to keep, by rendering; their ranks.

    Those next in line are kept for when the winner is rejected, and a rejected rendering's for
    when that is taken back. Any other runner-up keeps its likeliest, so that the user can see it.
    """
    spans, probability = scored.spans, scored.renderings.probability
    rendering = spans.rendering
    standing = (shown & ~scored.rejected)[rendering]
    eligible = standing & (probability > _LEAST_PROBABILITY)
    merit = probability * (scored.score + likely)[rendering] * standing
    rank = group_ranks(spans.occurrence, merit - 2 * ~eligible)
    counted = eligible & (rank == 0)
    taken = group_max(spans.occurrence, probability * counted, len(spans.windows.occurrences))
    rest = 1 - taken[spans.occurrence]
    waiting = standing & (rank > 0) & (probability > _LEAST_SHARE_OF_REST * rest) & (rest < 1)
    barred = scored.rejected[rendering] & (scored.renderings.span_features.gap_to_best == 0)
    rank = np.where(barred, -1, np.where(eligible | waiting, rank, UNLIKELY))
    cited = rank < UNLIKELY
    unseen = shown & ~group_max(rendering, cited, len(shown))
    cited |= unseen[rendering] & (group_ranks(rendering, probability) == 0)
    found = np.flatnonzero(cited)
    found = found[stable_argsort(rendering[found])]
    return np.flatnonzero(counted), found, rank[found]


def _evidence(spans: Spans, cited: Array, rank: Array) -> list[Evidence]:
    tokens, occurrences = spans.windows.translation.tokens, spans.windows.occurrences
    at = spans.occurrence[cited]
    document = occurrences.document[at]
    start = tokens.start[spans.first[cited]] - tokens.offsets[document]
    end = tokens.end[spans.last[cited]] - tokens.offsets[document]
    sources = zip(occurrences.offset[at].tolist(), occurrences.end_offset[at].tolist(), strict=True)
    targets = zip(start.tolist(), end.tolist(), strict=True)
    nested = occurrences.nested[at].tolist()
    return list(map(Evidence, document.tolist(), sources, targets, nested, rank.tolist()))


def _as_written(scored: Scored, cited: Array) -> list[str]:
    """Each span as it is written, but for a capital that only opens a sentence."""
    spans, translation = scored.spans, scored.spans.windows.translation
    texts = translation.tokens.written(spans.first[cited], spans.last[cited])
    capital = translation.traits.capital[spans.first[cited]]
    romanised = scored.renderings.span_features.share_spelt[cited] > 0
    for at in np.flatnonzero((capital > 0) & (capital < _SELDOM_CAPITAL) & ~romanised).tolist():
        if texts[at][1:].islower():
            texts[at] = texts[at].lower()
    return texts


def _system(name: Name, translation: AlignedTranslation) -> Romanisation:
    """A spelling that fits several systems, as Shun does, belongs to the translator's usual one."""
    return next(iter(name.systems)) if len(name.systems) == 1 else translation.romanisation
