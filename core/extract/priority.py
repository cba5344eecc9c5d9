"""Which entries are most worth a lexicographer's decision."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from math import log, log1p

from duiyi.core.languages import SELECTOR, fold, profile
from duiyi.core.model import Entry, Equivalent, Kind, Language, Term

# None of these is fitted: they were chosen by reading the queue of the Shi Ji.
# How much a rendering says if it spells the term out (Zhuanxu), adds to it (齊國) or clips it.
_SPELT, _LENGTHENED, _CLIPPED = 0.5, 0.5, 0.2
# The uses of a proposal that won no occurrence, and yet awaits a decision.
_UNCOUNTED = 0.1
# The power of discovery's score, and the least that it counts for.
_TERMHOOD, _LEAST_SCORE = 0.25, 0.01
# A kind's nth term counts for n to the minus this, so that no kind crowds out the others.
_CROWDING = 0.3


def is_unchanged(term: str, rendering: str) -> bool:
    """Whether a translation in characters just repeats the term, in whichever script."""
    return fold(SELECTOR.sub("", term)) == fold(SELECTOR.sub("", rendering))


def promise(term: Term) -> float:
    """What a term may be worth, before its renderings are known."""
    return log1p(term.frequency) ** 2 * _termhood(term)


def by_worth(entries: Iterable[Entry], languages: Mapping[str, Language]) -> list[Entry]:
    """The most rewarding first, with the kinds mixed. `languages` is by translation.

    Those that offer nothing but themselves follow, and last those with nothing proposed.
    """
    weighed = sorted(((_worth(one, languages), one) for one in entries), key=lambda one: -one[0])
    seen: Counter[Kind] = Counter()
    keyed = []
    for worth, entry in weighed:
        seen[kind := entry.term.kind] += 1
        bare = not any(one.proposed for one in entry.equivalents)
        keyed.append(((bare, -worth / seen[kind] ** _CROWDING, -promise(entry.term)), entry))
    return [entry for _, entry in sorted(keyed, key=lambda one: one[0])]


def _worth(entry: Entry, languages: Mapping[str, Language]) -> float:
    """In each language, how often a rendering says something, times how much they vary.

    Translators are pooled, so two who differ raise the entropy as two senses do.
    """
    term = entry.term
    uses: dict[Language, dict[str, float]] = defaultdict(lambda: defaultdict(float))
    for one in entry.equivalents:
        weight = (one.count or _UNCOUNTED) * one.score * _novelty(term.text, one)
        if one.proposed and weight > 0:
            language = languages[one.translation]
            uses[language][one.name_key or profile(language).inflection_key(one.text)] += weight
    free = term.frequency / max(term.frequency + term.nested, 1)
    worth = 0.0
    for weights in uses.values():
        total = sum(weights.values())
        entropy = sum(weight / total * log(total / weight) for weight in weights.values())
        worth += log1p(free * total) ** 2 * (1 + entropy / 2)
    return worth * _termhood(term)


def _termhood(term: Term) -> float:
    return float(max(term.score, _LEAST_SCORE) ** _TERMHOOD)


def _novelty(term: str, equivalent: Equivalent) -> float:
    if is_unchanged(term, equivalent.text):
        return 0
    if equivalent.romanisation:
        return _SPELT
    term, text = fold(term), fold(equivalent.text)
    return _LENGTHENED if term in text else _CLIPPED if text in term else 1
