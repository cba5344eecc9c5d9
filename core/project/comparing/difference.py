"""Whether translators differ over a term in substance, or only in how they spell it."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from enum import IntEnum
from functools import lru_cache
from itertools import islice, product

from duiyi.core.languages import profile
from duiyi.core.model import Language
from duiyi.core.romanisation import TABLED_SYSTEMS, Orthography, Readings, identify_name, spellings

# Of the ways to read a rendering's words. A name of four ambiguous syllables has 16.
_MOST_READINGS = 32
_EVERY_SYSTEM = Orthography(TABLED_SYSTEMS)


class Difference(IntEnum):
    NOT_COMPARED = 0
    """No two translators into one language both render it."""
    SAME = 1
    FORM = 2
    """Only in romanisation, inflection or the order of a name's parts."""
    PARTLY = 3
    """Their commonest rendering is the same, but not all the others are."""
    SUBSTANCE = 4
    """Two of them have different commonest renderings."""


def substances(
    term: str, texts: Mapping[str, tuple[str, Language]], readings: Readings
) -> dict[str, str]:
    """For the key of each rendering, one key that stands for all that say the same."""
    groups: list[tuple[list[str], set[str]]] = []
    for key, (text, language) in texts.items():
        keys, signs = [key], set(_signs(term, text, language, readings))
        for group in [one for one in groups if one[1] & signs]:
            groups.remove(group)
            keys, signs = group[0] + keys, group[1] | signs
        groups.append((keys, signs))
    return {key: keys[0] for keys, _ in groups for key in keys}


def difference(
    one: Mapping[str, int], other: Mapping[str, int], substance: Mapping[str, str]
) -> Difference:
    """Between two translators, whose renderings are counted by key."""
    if not (one and other):
        return Difference.NOT_COMPARED
    mine, theirs = (_pooled(counts, substance) for counts in (one, other))
    if _commonest(mine).isdisjoint(_commonest(theirs)):
        return Difference.SUBSTANCE
    if mine.keys() != theirs.keys():
        return Difference.PARTLY
    return Difference.SAME if one.keys() == other.keys() else Difference.FORM


def _pooled(counts: Mapping[str, int], substance: Mapping[str, str]) -> Counter[str]:
    pooled: Counter[str] = Counter()
    for key, count in counts.items():
        pooled[substance[key]] += count
    return pooled


def _commonest(counts: Mapping[str, int]) -> set[str]:
    most = max(counts.values())
    return {key for key, count in counts.items() if count == most}


def _signs(term: str, text: str, language: Language, readings: Readings) -> Iterator[str]:
    """Two renderings say the same if they share one of these."""
    own = profile(language)
    yield own.key(own.inflection_key(text))
    if own.han:
        return
    if name := identify_name(text, term, readings):
        yield name.key
    # Against the term's own characters, the older systems can all be tried at once.
    if not text.islower() and (older := identify_name(text, term, readings, _EVERY_SYSTEM, own)):
        yield older.key
    # A name need not spell the term: 沛公 may be Liu Bang to one and Liu Pang to another.
    bare = filter(None, (word.strip(",;:.") for word in text.split()))
    choices = (_sounds(word) if word[0].isupper() else (word,) for word in bare)
    for words in islice(product(*choices), _MOST_READINGS):
        yield own.key(" ".join(words))
        if name:
            # The order of a name's parts is form too: "Duke Jing of Qi", "Ching, Duke of Ch'i".
            parts = own.word.findall(" ".join(words))
            kept = (part for part in parts if part not in own.function_words)
            yield " ".join(sorted(map(own.key, kept)))


@lru_cache(maxsize=8192)
def _sounds(word: str) -> Iterable[str]:
    """The word, and the pinyin that it stands for in each system that it fits exactly."""
    ways = (product(*map(sorted, one.syllables)) for one in spellings(word) if one.exact)
    found = (" ".join(way).title() for each in ways for way in islice(each, _MOST_READINGS))
    return tuple(dict.fromkeys((word, *found)))
