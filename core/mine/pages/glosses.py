"""Chinese to English: choosing and ranking the words that pages give as a term's gloss."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from duiyi.core.dictionaries import cedict
from duiyi.core.languages import HAN, equivalent_key, fold, profile
from duiyi.core.mine.collecting.page import EDGE, SNIPPETS, Page, snippet
from duiyi.core.mine.pages.boundary_words import boundary_words
from duiyi.core.mine.pages.gloss_cues import WORD
from duiyi.core.mine.pages.gloss_forms import Extent, Gloss, IsReading, glosses
from duiyi.core.mine.pages.keywords import Place
from duiyi.core.mine.pages.resemblance import resemblance
from duiyi.core.model import Equivalent, Language, Reason, Span
from duiyi.core.progress import Progress
from duiyi.core.romanisation import Readings, loose

_REACH = 220
_MOST_WORDS = 7
_PROPOSED = 0.4
_ARTICLE = re.compile("(?:[Tt]he|an?) (?=.)")
_LINKS = frozenset(("of", "the", "in", "for", "to", "and", "on", "at"))
_HAN_BEFORE = re.compile(f"[{HAN}]{{0,12}}\\Z")
_HAN_AFTER = re.compile(f"[{HAN}]")
_LETTER = re.compile("[A-Za-z]")
_ENGLISH_BEFORE = re.compile(f"[A-Za-z][ ,(\\[{EDGE}]{{1,4}}\\Z")
_HEADWORD = re.compile(f"(?:\\A|[\n\t•])[ {EDGE}]{{0,4}}\\Z")


class _Sighting(NamedTuple):
    weight: float
    place: Place
    span: Span
    text: str
    reason: Reason


def english_equivalents(
    pages: Sequence[Page], term: str, places: Sequence[Place], progress: Progress
) -> list[Equivalent]:
    """Best first. The weights here are set by judgement, and none is fitted."""
    if not places:
        return []
    is_reading = _reading_test(term)
    offered: list[tuple[Place, int, str, Gloss]] = []
    for count, place in enumerate(places):
        if not count % 100:
            progress(count / len(places))
        low = max(place.start - _REACH, 0)
        text = pages[place.page].text[low : place.end + _REACH]
        start, end = place.start - low, place.end - low
        if _LETTER.search(text, max(start - 20, 0), end + 20):
            for one in glosses(text, start, end, is_reading):
                own = _ownership(text, start, end, one)
                offered.append((place, low, text, one._replace(trust=one.trust * own)))
    exact = {
        equivalent_key(text[gloss.start : gloss.end])
        for _, _, text, gloss in offered
        if gloss.extent is Extent.EXACT and gloss.trust >= _PROPOSED
    }
    sightings: dict[str, list[_Sighting]] = defaultdict(list)
    for count, (place, low, text, gloss) in enumerate(offered):
        if not count % 100:
            progress(1)
        for (start, end), share in _choices(text, gloss, term, exact):
            words = text[start:end]
            if len(words) == 1:
                continue
            sightings[equivalent_key(words)].append(
                _Sighting(gloss.trust * share, place, (low + start, low + end), words, gloss.reason)
            )
    ranked = (_equivalent(pages, term, found) for found in sightings.values())
    return sorted((one for one in ranked if one.score >= 0.01), key=lambda one: -one.score)


def _ownership(text: str, start: int, end: int, gloss: Gloss) -> float:
    """How likely a gloss here is the term's own, and not that of 左丞相 when we ask for 丞相."""
    if _HAN_AFTER.match(text, end) and gloss.reason is not Reason.KEY_WORD:
        return 0.05
    run = _HAN_BEFORE.search(text, max(start - 12, 0), start)
    if not run or not run[0]:
        return 1
    set_apart = _ENGLISH_BEFORE.search(text, 0, run.start()) or (
        len(run[0]) <= 3 and _HEADWORD.search(text, 0, run.start())
    )
    if set_apart or any(
        fold(text[at:end]) in cedict().headwords for at in range(run.start(), start)
    ):
        return 0.05
    # In a Chinese sentence only the gloss shows where the term starts.
    english = text[gloss.start : gloss.end]
    own, wider = (
        resemblance(fold(text[at:end]), english, japanese=False).words
        for at in (start, run.start())
    )
    words = sum(not _is_filler(word) for word in english.split())
    return 0.05 if wider > own else 0.25 if own < 1 and words > (end - start + 1) // 2 else 0.6


def _choices(text: str, gloss: Gloss, term: str, exact: set[str]) -> Iterator[tuple[Span, float]]:
    """The spans that a gloss may mean, each with its share of belief."""
    start, end = gloss.start, gloss.end
    if gloss.reason is Reason.READING:
        # A romanisation is the English of a name, and only a reading of anything else.
        name = text[start].isupper() and not re.search("[āēīōūáéíóúǎěǐǒǔàèìòù1-4]", text[start:end])
        yield (start, end), 0.7 if name else 0.15
        return
    if article := _ARTICLE.match(text, start, end):
        start = article.end()
    if gloss.extent is Extent.EXACT:
        yield (start, end), 1
        return
    words = [word.span() for word in WORD.finditer(text, start, end)]
    backwards = gloss.extent is Extent.ENDS_HERE
    odds = {}
    for count in range(1, min(len(words), _MOST_WORDS) + 1):
        taken = words[-count:] if backwards else words[:count]
        beyond = words[:-count][::-1] if backwards else words[count:]
        span = (taken[0][0], taken[-1][1])
        inside, outside = ([text[a:b] for a, b in some] for some in (taken, beyond[:3]))
        if not (_is_filler(inside[0]) or _is_filler(inside[-1])):
            known = equivalent_key(" ".join(inside)) in exact
            odds[span] = math.exp(_phrase_score(inside, outside, term, backwards) + 2.5 * known)
    # The constant is the chance that none of them is a gloss.
    total = sum(odds.values()) + 0.3
    yield from ((span, one / total) for span, one in odds.items() if one / total > 0.05)


def _phrase_score(inside: list[str], outside: list[str], term: str, backwards: bool) -> float:
    """`outside` has the words beyond the open end, the nearest first."""
    content = [word for word in inside if not _is_filler(word)]
    score = -0.7 * abs(len(content) - max(len(term) / 2, 1))
    score += 1.5 * (not outside or _is_filler(outside[0]) or _is_verb(outside[0]))
    score -= 2 * _is_verb(inside[0]) * (len(inside) > 1) + 3 * inside[-1].endswith("ed")
    score -= sum(2.5 for word in inside if _is_filler(word) and word.lower() not in _LINKS)
    capitals = [word[0].isupper() for word in content]
    if all(capitals):
        # A title runs on over its small words: Grand Master of the Palace.
        further = next((word for word in outside if word not in _LINKS), "")
        runs_on = further[:1].isupper() and not _is_filler(further)
        score += -1.5 if runs_on else 1 + 0.5 * len(content)
    elif any(capitals):
        score -= 0.5 if capitals[0] or not backwards else 2
    else:
        score -= 0.7 * (len(inside) - len(content))
        score += 1.5 * bool(outside and outside[0].istitle() and not _is_filler(outside[0]))
    phrase = " ".join(inside)
    return score + 3 * _support(term, phrase) + 2 * resemblance(fold(term), phrase, False).whole


def _is_filler(word: str) -> bool:
    word = word.lower()
    listed = boundary_words(Language.ENGLISH, "before").fullmatch(word)
    return word in profile(Language.ENGLISH).function_words or word.isdigit() or listed is not None


def _is_verb(word: str) -> bool:
    """Or a plural, which seldom opens a phrase either."""
    return re.fullmatch("[a-z]{2,}(?:[^e]ed|[^siu]s)", word) is not None


def _support(term: str, english: str) -> float:
    like = resemblance(fold(term), english, japanese=False)
    return like.words * like.characters


def _equivalent(pages: Sequence[Page], term: str, found: list[_Sighting]) -> Equivalent:
    found.sort(key=lambda one: -one.weight)
    by_page: dict[int, list[_Sighting]] = defaultdict(list)
    for one in found:
        by_page[one.place.page].append(one)
    # A page that repeats itself is worth less than another page that agrees, and many faint
    # hints less than one clear gloss.
    evidence = sum(
        one.weight / (1 + 2 * rank) for some in by_page.values() for rank, one in enumerate(some)
    )
    text, *variants = (text for text, _ in Counter(one.text for one in found).most_common())
    support = _support(term, text)
    evidence *= min(2 * found[0].weight, 1) ** 0.5
    evidence *= (1 + support) * (0.4 if text.isupper() else 1)
    reasons = [one.reason for one in found if one.weight >= found[0].weight / 2]
    reasons += [Reason.MANY_PAGES] * (len(by_page) > 2) + [Reason.DICTIONARY] * (support > 0.45)
    clearest = [some[0] for some in by_page.values()][:SNIPPETS]
    return Equivalent(
        text,
        score=evidence / (1 + evidence),
        count=len({one.place for one in found}),
        proposed=evidence >= _PROPOSED
        and found[0].weight >= 0.75 * _PROPOSED
        and not text.isupper(),
        reasons=tuple(dict.fromkeys(reasons)),
        snippets=tuple(
            snippet(pages[one.place.page], (one.place.start, one.place.end), one.span)
            for one in clearest
        ),
        variants=tuple(variants),
    )


def _reading_test(term: str) -> IsReading:
    """Whether some words spell the whole term, in pinyin or Wade-Giles."""
    syllables = (_readings().keys_of_character(one) for one in re.findall(f"[{HAN}]", term))
    spelling = re.compile("".join(f"(?:{'|'.join(map(re.escape, keys))})" for keys in syllables))
    return lambda words: bool((letters := loose(words)) and spelling.fullmatch(letters))


@cache
def _readings() -> Readings:
    return Readings()
