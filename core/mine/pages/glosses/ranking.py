"""Ranking the words that pages give as a Chinese term's gloss."""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from duiyi.core.dictionaries import cedict
from duiyi.core.languages import HAN, HAN_RUN, LATIN, fold, profile
from duiyi.core.mine.collecting.page import EDGE, SNIPPETS, Page, snippet
from duiyi.core.mine.pages.glosses.edges import choices, is_filler
from duiyi.core.mine.pages.glosses.forms import Extent, Gloss, glosses
from duiyi.core.mine.pages.glosses.mention import IsReading, mention_at
from duiyi.core.mine.pages.glosses.names import Names
from duiyi.core.mine.pages.places import Place
from duiyi.core.mine.pages.resemblance import term_resemblance
from duiyi.core.model import Equivalent, Language, Reason, Span
from duiyi.core.progress import Progress, each_of, portion
from duiyi.core.romanisation import Readings, spells_out

# Characters read before the term, and after it: room for a bracket, and for a dictionary's entry.
_REACH, _ENTRY_REACH = 220, 1500
# A place with no Latin letter this near has no gloss.
_NEAR = 20
# The characters of a longer term around ours.
_LONGEST_TERM = 12
# Evidence is 1 for one clear gloss. This much is proposed, and a score this low is not shown.
_PROPOSED = 0.4
_FAINTEST = 0.01
# The chance that a gloss is the term's own, when it seems to be that of a longer term.
_NOT_OWN = 0.05
# The dictionary bears out a doubtful gloss if it explains this share of each side.
_BORNE_OUT = 0.5
_HAN_BEFORE = re.compile(f"[{HAN}]{{0,{_LONGEST_TERM}}}\\Z")
_TONE_FIGURES = re.compile("[¹²³⁴⁵⁶]")
_LETTER = re.compile(f"[{LATIN}]")
_LETTERS_BEFORE = re.compile(f"[{LATIN}][ ,(\\[{EDGE}]{{1,4}}\\Z")
_HEADWORD = re.compile(f"(?:\\A|[\n\t•])[ {EDGE}]{{0,4}}\\Z")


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
    names = Names(term, is_reading, language)
    offered: list[tuple[Place, int, str, Gloss]] = []
    for place in each_of(places, portion(progress, 0, 0.5)):
        low = max(place.start - _REACH, 0)
        text = pages[place.page].text[low : place.end + _ENTRY_REACH]
        start, end = place.start - low, place.end - low
        if _LETTER.search(text, max(start - _NEAR, 0), end + _NEAR):
            found = glosses(text, mention_at(text, start, end, is_reading), is_reading)
            for one in names.weigh(text, found):
                own = _ownership(text, start, end, one, language)
                offered.append((place, low, text, one._replace(trust=one.trust * own)))
    exact = {
        key(text[gloss.start : gloss.end])
        for _, _, text, gloss in offered
        if gloss.extent is Extent.EXACT and gloss.trust >= _PROPOSED
    }
    sightings: dict[str, list[_Sighting]] = defaultdict(list)
    for place, low, text, gloss in each_of(offered, portion(progress, 0.5, 1)):
        for (start, end), share in choices(text, gloss, term, exact, language):
            words = text[start:end]
            if len(words) == 1:
                continue
            if gloss.doubtful and key(words) not in exact:
                like = term_resemblance(term, words, language)
                if min(like.words, like.characters) < _BORNE_OUT:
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
    own, wider = (
        term_resemblance(text[at:end], phrase, language).words for at in (start, run.start())
    )
    if wider > own:
        return _NOT_OWN
    words = sum(not is_filler(word, language) for word in phrase.split())
    return 0.25 if own < 1 and words > (end - start + 1) // 2 else 0.6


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
    like, abbreviation = term_resemblance(term, text, language), text.isupper() and " " not in text
    evidence *= min(2 * found[0].weight, 1) ** 0.5
    evidence *= (1 + like.agreement) * (0.4 if abbreviation else 1)
    reasons = [one.reason for one in found if one.weight >= found[0].weight / 2]
    reasons += [Reason.MANY_PAGES] * (len(by_page) > 2) + [Reason.DICTIONARY] * like.is_telling
    clearest = [some[0] for some in by_page.values()][:SNIPPETS]
    return Equivalent(
        text,
        score=evidence / (1 + evidence),
        count=len({one.place for one in found}),
        proposed=evidence >= _PROPOSED and found[0].weight >= 0.75 * _PROPOSED and not abbreviation,
        reasons=tuple(dict.fromkeys(reasons)),
        snippets=tuple(
            snippet(pages[one.place.page], (one.place.start, one.place.end), one.span)
            for one in clearest
        ),
        variants=tuple(variants),
    )


def _reading_test(term: str) -> IsReading:
    """Whether some words spell the whole term. Pages offer the same words again and again."""
    characters, readings = "".join(HAN_RUN.findall(term)), Readings()

    def spells(words: str) -> bool:
        # A figure before a syllable is no tone: 12 cishi.
        plain = _TONE_FIGURES.sub("", words)
        return plain[0].isalpha() and spells_out(plain, characters, readings)

    return cache(spells)
