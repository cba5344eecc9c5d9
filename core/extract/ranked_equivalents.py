"""From scored candidates to equivalents: the occurrences, spellings and reasons of each."""

from collections import Counter
from functools import cache

import numpy as np

from duiyi.core.extract.ragged import Array, greatest, ranks, run_starts
from duiyi.core.extract.ranked_judging import Judged
from duiyi.core.extract.ranked_source import SourceLexicon
from duiyi.core.extract.ranked_study import Study, Uses
from duiyi.core.model import Equivalent, Evidence, Language, Reason, Romanisation
from duiyi.core.text.names import identify_name

PROPOSED = 0.4
"""The score from which a rendering is proposed."""

_LIKELY_LEADER = 0.2
_SHORTLIST, _LEAST_SCORE, _LEAST_CHOICE = 5, 0.02, 0.03


def shortlist(term: Array, score: Array) -> tuple[Array, Array]:
    """Which renderings are worth showing, and which of them are proposed."""
    place = ranks(term, score)
    proposed = (score >= PROPOSED) | ((place == 0) & (score >= _LIKELY_LEADER))
    shown = (place < _SHORTLIST) & (score >= _LEAST_SCORE) | (score >= PROPOSED / 2) | (place == 0)
    return shown, proposed


def describe(
    study: Study, uses: Uses, judged: Judged, lexicon: SourceLexicon
) -> list[list[Equivalent]]:
    """Each term's equivalents in this translation."""
    spans, term = judged.spans, judged.renderings.term
    shown, proposed = shortlist(term, judged.score)
    shown |= judged.accepted | judged.rejected
    proposed = (proposed | judged.accepted) & ~judged.rejected
    chosen = _choose_occurrences(judged, shown, proposed, len(uses))
    edges = run_starts(np.bincount(spans.rendering[chosen], minlength=len(term))).tolist()
    evidence, spellings = _evidence(study, uses, judged, chosen)
    reasons = _reasons(study, judged)
    found: list[list[Equivalent]] = [[] for _ in uses.terms]
    for at in np.flatnonzero(shown).tolist():
        mine = slice(edges[at], edges[at + 1])
        text, *variants = (each for each, _ in Counter(spellings[mine]).most_common())
        why = _decode(int(reasons[at]))
        name = None
        if Reason.READING in why:
            name = identify_name(text, uses.terms[term[at]], lexicon.readings)
        found[term[at]].append(
            Equivalent(
                text,
                study.name,
                round(float(judged.score[at]), 4),
                mine.stop - mine.start,
                bool(proposed[at]),
                why,
                tuple(evidence[mine]),
                variants=tuple(variants),
                romanisation=min(name.systems, default=Romanisation.PINYIN) if name else None,
                name_key=name.key if name else "",
            )
        )
    return found


def _choose_occurrences(judged: Judged, shown: Array, proposed: Array, uses: int) -> Array:
    """A span for each use that is rendered, by rendering and then in text order.

    A runner-up that is chosen nowhere keeps its likeliest span, so that the user can see it.
    """
    spans = judged.spans
    which = spans.rendering
    merit = judged.probability * (judged.score + proposed)[which] * shown[which]
    chosen = (ranks(spans.use, merit) == 0) & shown[which] & (judged.probability > _LEAST_CHOICE)
    unseen = shown & ~greatest(which, chosen, len(shown))
    chosen |= unseen[which] & (ranks(which, judged.probability) == 0)
    found = np.flatnonzero(chosen)
    return found[np.argsort(which[found], kind="stable")]


def _evidence(
    study: Study, uses: Uses, judged: Judged, chosen: Array
) -> tuple[list[Evidence], list[str]]:
    spans, target = judged.spans, study.bitext.target
    use = spans.use[chosen]
    start, end = target.start[spans.first[chosen]], target.end[spans.last[chosen]]
    document, offset = uses.document[use], uses.offset[use]
    length = np.array([len(term) for term in uses.terms])[uses.term[use]]
    origin = target.offsets[document]
    sources = zip(offset.tolist(), (offset + length).tolist(), strict=True)
    targets = zip((start - origin).tolist(), (end - origin).tolist(), strict=True)
    evidence = list(map(Evidence, document.tolist(), sources, targets, uses.nested[use].tolist()))
    places = zip(start.tolist(), end.tolist(), strict=True)
    return evidence, [" ".join(target.text[first:last].split()) for first, last in places]


def _reasons(study: Study, judged: Judged) -> Array:
    """A bit for each `Reason` that holds of each rendering."""
    found = judged.renderings
    english = study.bitext.language is Language.ENGLISH
    holds = {
        Reason.ACCEPTED_BEFORE: judged.accepted,
        Reason.REJECTED_BEFORE: judged.rejected,
        Reason.READING if english else Reason.SHARED_CHARACTERS: found["spelt"] > 0.3,
        Reason.TITLE_PATTERN: found["pattern"] > 0.5,
        Reason.DICTIONARY: (found["glossed"] > 0.4) | (found["in_dictionary"] > 0.5),
        Reason.WORD_ALIGNMENT: found["forward"] + found["backward"] > 0.8,
        Reason.COOCCURS: (found["phrase_dice"] > 0.2) & (found["wins"] > 1),
        Reason.POSITION: found["distance"] < 0.12,
    }
    bits = np.zeros(len(found.term), np.int64)
    for reason, flags in holds.items():
        bits |= flags.astype(np.int64) << list(Reason).index(reason)
    return bits


@cache
def _decode(bits: int) -> tuple[Reason, ...]:
    return tuple(reason for place, reason in enumerate(Reason) if bits >> place & 1)
