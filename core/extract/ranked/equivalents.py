"""From scored candidates to equivalents: the occurrences, spellings and reasons of each."""

from collections import Counter
from functools import cache

import numpy as np

from duiyi.core.align.words.source import SourceLexicon
from duiyi.core.arrays import Array, group_max, group_ranks, running_total, stable_argsort
from duiyi.core.extract.ranked.contexts import typical_contexts
from duiyi.core.extract.ranked.judging import Judged
from duiyi.core.extract.ranked.study import Study, Uses
from duiyi.core.model import Equivalent, Evidence, Language, Reason, Romanisation
from duiyi.core.romanisation import identify_name

_PROPOSED, _PROPOSED_IF_FIRST = 0.45, 0.25
_SHORTLIST, _LEAST_SCORE = 5, 0.02
_LEAST_CHOICE = 0.03
_SELDOM_CAPITAL = 0.3


def describe(
    study: Study, uses: Uses, judged: Judged, lexicon: SourceLexicon
) -> list[list[Equivalent]]:
    """Each term's equivalents in this translation."""
    spans, term = judged.spans, judged.renderings.term
    shown, proposed = _shortlist(judged)
    counted, chosen = _choose_occurrences(judged, shown, proposed)
    edges = running_total(np.bincount(spans.rendering[chosen], minlength=len(term))).tolist()
    evidence, spellings = _evidence(study, uses, judged, chosen)
    contexts = typical_contexts(lexicon, uses, spans.use[counted], spans.rendering[counted])
    columns = (term, judged.score.astype(float).round(4), proposed, _reasons(study, judged))
    found: list[list[Equivalent]] = [[] for _ in uses.terms]
    for at, its_term, score, sure, bits in zip(
        np.flatnonzero(shown).tolist(), *(each[shown].tolist() for each in columns), strict=True
    ):
        mine, reasons = slice(edges[at], edges[at + 1]), _decode(bits)
        forms = _commonest_first(spellings[mine])
        name = None
        if Reason.READING in reasons:
            name = identify_name(forms[0], uses.terms[its_term], lexicon.readings)
        found[its_term].append(
            Equivalent(
                forms[0],
                study.name,
                score,
                mine.stop - mine.start,
                sure,
                reasons,
                tuple(evidence[mine]),
                variants=tuple(forms[1:]),
                contexts=contexts.get(at, ()),
                romanisation=_system(name.systems, study) if name else None,
                name_key=name.key if name else "",
            )
        )
    return found


def _shortlist(judged: Judged) -> tuple[Array, Array]:
    """Which renderings are worth showing, and which of them are proposed."""
    score = judged.score
    place = group_ranks(judged.renderings.term, score)
    proposed = score >= np.where(place == 0, _PROPOSED_IF_FIRST, _PROPOSED)
    near_top = (place < _SHORTLIST) & (score >= _LEAST_SCORE)
    return near_top | (score >= _PROPOSED / 2) | (place == 0) | judged.rejected, proposed


def _choose_occurrences(judged: Judged, shown: Array, proposed: Array) -> tuple[Array, Array]:
    """The span that renders each use, if any does; and those with the runners-up's, by rendering.

    A runner-up that is chosen nowhere keeps its likeliest span, so that the user can see it.
    """
    spans, probability = judged.spans, judged.probability
    which = spans.rendering
    eligible = (shown & ~judged.rejected)[which] & (probability > _LEAST_CHOICE)
    counted = eligible & (
        group_ranks(spans.use, probability * (judged.score + proposed)[which] * eligible) == 0
    )
    chosen = counted | judged.rejected[which] & (spans["behind"] == 0)
    unseen = shown & ~group_max(which, chosen, len(shown))
    chosen |= unseen[which] & (group_ranks(which, probability) == 0)
    found = np.flatnonzero(chosen)
    return np.flatnonzero(counted), found[stable_argsort(which[found])]


def _evidence(
    study: Study, uses: Uses, judged: Judged, chosen: Array
) -> tuple[list[Evidence], list[str]]:
    """Each chosen span as evidence, and as it is spelt but for a capital that opens a sentence."""
    spans, target = judged.spans, study.bitext.target
    use, first = spans.use[chosen], spans.first[chosen]
    start, end = target.start[first], target.end[spans.last[chosen]]
    document, offset = uses.document[use], uses.offset[use]
    origin = target.offsets[document]
    sources = zip(offset.tolist(), (offset + uses.widths[uses.term[use]]).tolist(), strict=True)
    targets = zip((start - origin).tolist(), (end - origin).tolist(), strict=True)
    evidence = list(map(Evidence, document.tolist(), sources, targets, uses.nested[use].tolist()))
    spellings = list(map(target.text.__getitem__, map(slice, start.tolist(), end.tolist())))
    capital = study.traits.capital[first]
    common = (capital > 0) & (capital < _SELDOM_CAPITAL) & (spans["spelt"][chosen] == 0)
    for at in np.flatnonzero(common).tolist():
        if spellings[at][1:].islower():
            spellings[at] = spellings[at].lower()
    return evidence, spellings


def _commonest_first(spellings: list[str]) -> list[str]:
    if len(set(spellings)) == 1:
        return [" ".join(spellings[0].split())]
    forms = (" ".join(form.split()) for form, _ in Counter(spellings).most_common())
    return list(dict.fromkeys(forms))


def _system(fitting: frozenset[Romanisation], study: Study) -> Romanisation:
    """A spelling that fits both systems, as Shun does, belongs to the translator's usual one."""
    return next(iter(fitting)) if len(fitting) == 1 else study.romanisation


def _reasons(study: Study, judged: Judged) -> Array:
    """A bit for each `Reason` that holds of each rendering."""
    found = judged.renderings
    english = study.bitext.language is Language.ENGLISH
    holds = {
        Reason.ACCEPTED_BEFORE: judged.accepted,
        Reason.REJECTED_BEFORE: judged.rejected,
        Reason.READING if english else Reason.SHARED_CHARACTERS: found["spelt"] > 0.3,
        Reason.TITLE_PATTERN: found["pattern"] > 0.5,
        Reason.DICTIONARY: (found["glossed"] > 0.4) | english & (found["in_dictionary"] > 0.5),
        Reason.WORD_ALIGNMENT: found["forward"] + found["backward"] > 0.8,
        Reason.OTHER_TRANSLATION: found["echo"] > 0.25,
        Reason.COOCCURS: (found["phrase_dice"] > 0.1) & (found["wins"] > 1),
        Reason.POSITION: found["distance"] < 0.1,
    }
    bits = np.zeros(len(found.term), np.int64)
    for reason, flags in holds.items():
        bits |= flags.astype(np.int64) << list(Reason).index(reason)
    return bits


@cache
def _decode(bits: int) -> tuple[Reason, ...]:
    return tuple(reason for place, reason in enumerate(Reason) if bits >> place & 1)
