"""Choosing and ranking the words that pages give as a Chinese term's gloss.

No weight here is fitted.
"""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from duiyi.core.dictionaries import cedict
from duiyi.core.languages import HAN, HAN_RUN, LATIN, WordClass, fold, profile
from duiyi.core.mine.boundary_words import Role, boundary_words
from duiyi.core.mine.collecting.page import EDGE, SNIPPETS, Page, snippet
from duiyi.core.mine.pages.gloss_cues import WORD
from duiyi.core.mine.pages.gloss_forms import Extent, Gloss, IsReading, glosses
from duiyi.core.mine.pages.places import Place
from duiyi.core.mine.pages.resemblance import LookedUp, Resemblance, look_up, resemblance
from duiyi.core.model import Equivalent, Language, Reason, Span
from duiyi.core.progress import Progress, each_of, portion
from duiyi.core.romanisation import Readings, spells_out

# Characters read on each side of the term: room for the longest bracket in `gloss_cues`.
_REACH = 220
# A place with no Latin letter this near has no gloss.
_NEAR = 20
# The words of a gloss whose edge nothing marks, and the characters of a longer term around ours.
_MOST_WORDS = 7
_LONGEST_TERM = 12
# Evidence is 1 for one clear gloss. This much is proposed, and a score this low is not shown.
_PROPOSED = 0.4
_FAINTEST = 0.01
# The chance that a gloss is the term's own, when it seems to be that of a longer term.
_NOT_OWN = 0.05
_HAN_BEFORE = re.compile(f"[{HAN}]{{0,{_LONGEST_TERM}}}\\Z")
_LETTER = re.compile(f"[{LATIN}]")
_LETTERS_BEFORE = re.compile(f"[{LATIN}][ ,(\\[{EDGE}]{{1,4}}\\Z")
_HEADWORD = re.compile(f"(?:\\A|[\n\t•])[ {EDGE}]{{0,4}}\\Z")
_TONE = re.compile("[āēīōūáéíóúǎěǐǒǔàèìòù1-4]")


class _Sighting(NamedTuple):
    weight: float
    place: Place
    span: Span
    text: str
    reason: Reason


def glossed_equivalents(
    pages: Sequence[Page],
    term: str,
    places: Sequence[Place],
    language: Language,
    progress: Progress,
) -> list[Equivalent]:
    """Best first. `language` is that of the glosses."""
    if not places:
        return []
    is_reading, key = _reading_test(term), profile(language).key
    offered: list[tuple[Place, int, str, Gloss]] = []
    for place in each_of(places, portion(progress, 0, 0.5)):
        low = max(place.start - _REACH, 0)
        text = pages[place.page].text[low : place.end + _REACH]
        start, end = place.start - low, place.end - low
        if _LETTER.search(text, max(start - _NEAR, 0), end + _NEAR):
            for one in glosses(text, start, end, is_reading):
                own = _ownership(text, start, end, one, language)
                offered.append((place, low, text, one._replace(trust=one.trust * own)))
    exact = {
        key(text[gloss.start : gloss.end])
        for _, _, text, gloss in offered
        if gloss.extent is Extent.EXACT and gloss.trust >= _PROPOSED
    }
    sightings: dict[str, list[_Sighting]] = defaultdict(list)
    for place, low, text, gloss in each_of(offered, portion(progress, 0.5, 1)):
        for (start, end), share in _choices(text, gloss, term, exact, language):
            words = text[start:end]
            if len(words) == 1:
                continue
            sightings[key(words)].append(
                _Sighting(gloss.trust * share, place, (low + start, low + end), words, gloss.reason)
            )
    ranked = (_equivalent(pages, term, found, language) for found in sightings.values())
    return sorted((one for one in ranked if one.score >= _FAINTEST), key=lambda one: -one.score)


def _ownership(text: str, start: int, end: int, gloss: Gloss, language: Language) -> float:
    """How likely a gloss here is the term's own, and not that of 左丞相 when we ask for 丞相."""
    if HAN_RUN.match(text, end, end + 1) and gloss.reason is not Reason.KEY_WORD:
        return _NOT_OWN
    run = _HAN_BEFORE.search(text, max(start - _LONGEST_TERM, 0), start)
    if not run or not run[0]:
        return 1
    set_apart = _LETTERS_BEFORE.search(text, 0, run.start()) or (
        len(run[0]) <= 3 and _HEADWORD.search(text, 0, run.start())
    )
    if set_apart or any(
        fold(text[at:end]) in cedict().headwords for at in range(run.start(), start)
    ):
        return _NOT_OWN
    # In a Chinese sentence only the gloss shows where the term starts.
    phrase = text[gloss.start : gloss.end]
    own, wider = (_resemblance(text[at:end], phrase, language).words for at in (start, run.start()))
    if wider > own:
        return _NOT_OWN
    words = sum(not _is_filler(word, language) for word in phrase.split())
    return 0.25 if own < 1 and words > (end - start + 1) // 2 else 0.6


def _choices(
    text: str, gloss: Gloss, term: str, exact: set[str], language: Language
) -> Iterator[tuple[Span, float]]:
    """The spans that a gloss may mean, each with its share of belief."""
    start, end = gloss.start, gloss.end
    if gloss.reason is Reason.READING:
        # A romanisation is the equivalent of a name, and only a reading of anything else.
        name = text[start].isupper() and not _TONE.search(text, start, end)
        yield (start, end), 0.7 if name else 0.15
        return
    rules = profile(language)
    first, _, rest = text[start:end].partition(" ")
    is_article = first.lower() in rules.words(WordClass.ARTICLE)
    if rest and is_article and rules.starts_with_article(text[start:end]):
        start = end - len(rest)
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
        if not (_is_filler(inside[0], language) or _is_filler(inside[-1], language)):
            known = rules.key(" ".join(inside)) in exact
            score = _edge_score(inside, outside, backwards, language)
            odds[span] = math.exp(score + _fit_score(inside, term, language) + 2.5 * known)
    # The constant is the chance that none of them is a gloss.
    total = sum(odds.values()) + 0.3
    yield from ((span, one / total) for span, one in odds.items() if one / total > 0.05)


def _edge_score(
    inside: list[str], outside: list[str], backwards: bool, language: Language
) -> float:
    """How much words look like a whole phrase. `outside` are beyond its open end, nearest first."""
    links = boundary_words(language, Role.LINK)
    fillers = {word for word in (*inside, *outside) if _is_filler(word, language)}
    content = [word for word in inside if word not in fillers]
    score = 1.5 * (not outside or outside[0] in fillers or _is_verb(outside[0], language))
    score -= 2 * (len(inside) > 1 and _is_verb(inside[0], language))
    score -= 3 * _has_verb_ending(inside[-1], language)
    score -= sum(2.5 for word in inside if word in fillers and word.lower() not in links)
    capitals = [word[0].isupper() for word in content]
    if all(capitals):
        # A title runs on over its small words: Grand Master of the Palace.
        further = next((word for word in outside if word not in links), "")
        runs_on = further[:1].isupper() and further not in fillers
        score += -1.5 if runs_on else 1 + 0.5 * len(content)
    elif any(capitals):
        score -= 0.5 if capitals[0] or not backwards else 2
    else:
        score -= 0.7 * (len(inside) - len(content))
        score += 1.5 * bool(outside and outside[0].istitle() and outside[0] not in fillers)
    return score


def _fit_score(words: list[str], term: str, language: Language) -> float:
    """How well words fit the term: one for two characters, and by the dictionary."""
    content = sum(not _is_filler(word, language) for word in words)
    like = _resemblance(term, " ".join(words), language)
    return 3 * like.agreement + 2 * like.whole - 0.7 * abs(content - max(len(term) / 2, 1))


def _is_filler(word: str, language: Language) -> bool:
    word, listed = word.lower(), boundary_words(language, Role.BEFORE)
    return word in profile(language).function_words or word in listed or word.isdigit()


def _is_verb(word: str, language: Language) -> bool:
    """Or a plural, which seldom opens a phrase either."""
    plural = profile(language).singular(word) != word
    return word.isalpha() and word.islower() and (plural or _has_verb_ending(word, language))


def _has_verb_ending(word: str, language: Language) -> bool:
    return word.endswith(tuple(boundary_words(language, Role.VERB_ENDING)))


def _resemblance(characters: str, phrase: str, language: Language) -> Resemblance:
    return resemblance(_looked_up(characters), phrase, language)


@lru_cache(maxsize=1 << 10)
def _looked_up(characters: str) -> LookedUp:
    return look_up([fold(characters)])[0]


def _equivalent(
    pages: Sequence[Page], term: str, found: list[_Sighting], language: Language
) -> Equivalent:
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
    like = _resemblance(term, text, language)
    evidence *= min(2 * found[0].weight, 1) ** 0.5
    evidence *= (1 + like.agreement) * (0.4 if text.isupper() else 1)
    reasons = [one.reason for one in found if one.weight >= found[0].weight / 2]
    reasons += [Reason.MANY_PAGES] * (len(by_page) > 2) + [Reason.DICTIONARY] * like.is_telling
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
    """Whether some words spell the whole term. Pages offer the same words again and again."""
    characters = "".join(HAN_RUN.findall(term))
    return cache(lambda words: spells_out(words, characters, _readings()))


@cache
def _readings() -> Readings:
    return Readings()
