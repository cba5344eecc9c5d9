"""Which entries are most worth a lexicographer's decision."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from math import log, log1p

from duiyi.core.extract.discovery import character_classes
from duiyi.core.languages import fold, is_unchanged, profile
from duiyi.core.model import Entry, Equivalent, Language, Term

# None of these is fitted: they were chosen by reading the queue of the Shi Ji.
# How much a rendering says if it spells the term out (Zhuanxu), adds to it (齊國) or clips it.
_SPELT, _LENGTHENED, _CLIPPED = 0.5, 0.5, 0.2
# What a term is worth before any rendering says anything, and the weight of their entropy.
_FLOOR, _VARIETY = 1.5, 0.25
# The power of discovery's score, and the least that it counts for.
_TERMHOOD, _LEAST_SCORE = 0.4, 0.1
# Words of grammar are the commonest and most variously rendered, but seldom a glossary's concern.
_GRAMMAR = 0.5
# A group's nth term counts for n to the minus this, so that no group crowds out the others.
_CROWDING = 0.4
# One place in so many goes to a term that offers only itself, so that the chief ones are seen.
_KEPT_EVERY = 40


def prominence(term: Term) -> float:
    """How much a term matters in its book, whatever its renderings."""
    grammar = all(one in character_classes()["function word"].members for one in fold(term.text))
    termhood = float(max(term.score, _LEAST_SCORE) ** _TERMHOOD)
    return log1p(term.frequency) * termhood * (_GRAMMAR if grammar else 1)


def by_worth(entries: Iterable[Entry], languages: Mapping[str, Language]) -> list[Entry]:
    """The most rewarding first, and last those with nothing proposed.

    Kinds are mixed, and so are single characters and compounds. `languages` is by translation.
    """
    weighed = [(prominence(one.term) * (_FLOOR + _news(one, languages)), one) for one in entries]
    seen: Counter[object] = Counter()
    keyed = []
    for worth, entry in sorted(weighed, key=lambda one: -one[0]):
        seen[group := (entry.term.kind, len(entry.term.text) > 1)] += 1
        keyed.append((worth / seen[group] ** _CROWDING, entry))
    ordered = [entry for _, entry in sorted(keyed, key=lambda one: -one[0])]
    queue = [one for one in ordered if _asks_decision(one)]
    kept = [one for one in ordered if _proposals(one) and not _asks_decision(one)]
    for number, entry in enumerate(kept, 1):
        queue.insert(number * _KEPT_EVERY - 1, entry)
    return queue + [one for one in ordered if not _proposals(one)]


def _proposals(entry: Entry) -> list[Equivalent]:
    return [one for one in entry.equivalents if one.proposed]


def _asks_decision(entry: Entry) -> bool:
    return not all(is_unchanged(entry.term.text, one.text) for one in _proposals(entry))


def _news(entry: Entry, languages: Mapping[str, Language]) -> float:
    """In each language, how often a rendering says something, and how much they vary.

    Translators are pooled, so two who differ raise the entropy as two senses do.
    """
    term = entry.term
    uses: dict[Language, dict[str, float]] = defaultdict(lambda: defaultdict(float))
    for one in _proposals(entry):
        if (weight := one.count * one.score * _novelty(term.text, one)) > 0:
            language = languages[one.translation]
            uses[language][one.name_key or profile(language).inflection_key(one.text)] += weight
    free = term.frequency / max(term.frequency + term.nested, 1)
    news = 0.0
    for weights in uses.values():
        total = sum(weights.values())
        entropy = sum(weight / total * log(total / weight) for weight in weights.values())
        news += log1p(free * total) * (1 + _VARIETY * entropy)
    return news


def _novelty(term: str, equivalent: Equivalent) -> float:
    if is_unchanged(term, equivalent.text):
        return 0
    if equivalent.romanisation:
        return _SPELT
    term, text = fold(term), fold(equivalent.text)
    return _LENGTHENED if term in text else _CLIPPED if text in term else 1
