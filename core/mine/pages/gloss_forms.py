"""The ways in which notes and glossaries give the English for a Chinese term."""

import re
from collections.abc import Callable, Iterator
from enum import Enum, auto
from typing import NamedTuple

from duiyi.core.mine.pages import gloss_cues as cues
from duiyi.core.mine.pages.places import CJK_CHARACTER
from duiyi.core.model import Reason


class Extent(Enum):
    EXACT = auto()
    STARTS_HERE = auto()
    ENDS_HERE = auto()


class Gloss(NamedTuple):
    """English words, of which the equivalent is all, the first few or the last few."""

    start: int
    end: int
    extent: Extent
    trust: float
    reason: Reason


# These, and each form's trust from 0 to 1, are not fitted. More words are a description.
_LONGEST_GLOSS = 8
# The trust of a gloss that marks or words set apart, and that outweighs mere neighbours.
_CLEAR = 0.7
# How far back a cue is sought, in characters.
_LOOK_BACK = 100

IsReading = Callable[[str], bool]


def glosses(text: str, start: int, end: int, is_reading: IsReading) -> list[Gloss]:
    """What `text` offers for the term at `start` to `end`, its romanisation included."""
    opened = max(text.rfind("(", 0, start), text.rfind("（", 0, start))
    bracketed = opened >= 0 and not re.search("[)）\n]", text[opened:start])
    after = list(_after(text, end, is_reading, bracketed, _opens_line(text, start)))
    given = {one.start for one in after if one.trust >= _CLEAR}
    after += (one for one in _discussed(text, start, end) if one.start not in given)
    before = list(_before(text, start, is_reading, bool(cues.ENDS_LINE.match(text, end))))
    clear = [one for one in after if one.trust >= _CLEAR and one.reason is not Reason.READING]
    if clear:
        # The words before a term are mostly the sentence's own, once a gloss follows it.
        literal = cues.LITERALLY.search(text[end : clear[0].start])
        before = [
            one if literal or one.extent is Extent.EXACT else one._replace(trust=one.trust / 3)
            for one in before
            if one.trust >= _CLEAR
        ]
    elif any(one.trust >= _CLEAR for one in before):
        after = [one for one in after if one.reason is not Reason.COOCCURS]
    found = before + after
    if any(one.trust >= _CLEAR and one.reason is not Reason.READING for one in found):
        # Beside a gloss, one capitalised word of romanisation only opens a sentence.
        lone = [one for one in found if one.reason is Reason.READING]
        lone = [one for one in lone if " " not in text[one.start : one.end]]
        found = [one._replace(trust=one.trust / 3) if one in lone else one for one in found]
    return found


def _discussed(text: str, start: int, end: int) -> Iterator[Gloss]:
    """In a sentence about translating the term: I render 廷尉 as "X", where Watson has "Y"."""
    stop = _past(cues.SENTENCE, text, end) + 2
    if _search_back(cues.TRANSLATING, text, start):
        other_term = CJK_CHARACTER.search(text, end, stop)
        for quoted in cues.QUOTED.finditer(text, end, other_term.start() if other_term else stop):
            yield Gloss(*quoted.span(1), Extent.EXACT, 0.8, Reason.KEY_WORD)
    elif cues.AS_A_WORD.match(text, end):
        for said in cues.TRANSLATED_AS.finditer(text, end, stop):
            yield Gloss(*said.span(1), Extent.EXACT, 0.8, Reason.KEY_WORD)


def _after(
    text: str, at: int, is_reading: IsReading, bracketed: bool, alone: bool
) -> Iterator[Gloss]:
    def rest_of_sentence(start: int, trust: float, reason: Reason) -> Iterator[Gloss]:
        return _fields(text, start, _past(cues.SENTENCE, text, start), trust, reason, is_reading)

    at = _past(cues.PADDING, text, at)
    words = cues.WORD.finditer(text, at, _past(cues.PHRASE, text, at))
    if end := next((word.end() for word in words if is_reading(text[at : word.end()])), 0):
        yield Gloss(at, end, Extent.EXACT, 1, Reason.READING)
        at = _past(cues.PADDING, text, end)
    if bracket := cues.BRACKET.match(text, at):
        inside = list(_fields(text, *bracket.span(1), 1, Reason.BRACKETS, is_reading))
        yield from inside
        if any(one.reason is not Reason.READING for one in inside):
            return
        at = _past(cues.PADDING, text, bracket.end())
    if cues.QUOTED.match(text, at):
        yield from _announced(text, at, Reason.POSITION, is_reading)
    elif said := cues.KEY_WORDS.match(text, at):
        yield from _announced(text, said.end(), Reason.KEY_WORD, is_reading)
    elif (bracketed or (alone and end)) and text.startswith(tuple(",;，；"), at):
        yield from rest_of_sentence(at, 0.7, Reason.BRACKETS if bracketed else Reason.POSITION)
    elif mark := cues.SEPARATOR.match(text, at) or (alone and cues.NEXT_LINE.match(text, at)):
        trust = 0.4 if "\n" in mark[0] else 0.9 if alone or "\t" in mark[0] else 0.6
        yield from rest_of_sentence(mark.end(), trust, Reason.POSITION)
    elif alone and cues.PHRASE.match(text, at) and not cues.COPULA.match(text, at):
        yield from rest_of_sentence(at, 0.7, Reason.POSITION)
    elif phrase := cues.PHRASE.match(text, _past(cues.COMMA, text, at)):
        yield Gloss(*phrase.span(), Extent.STARTS_HERE, 0.1, Reason.COOCCURS)


def _announced(text: str, at: int, reason: Reason, is_reading: IsReading) -> Iterator[Gloss]:
    """After words such as "translated as": every quoted alternative, or the phrase that follows."""
    if not cues.QUOTED.match(text, at) and (phrase := cues.PHRASE.match(text, at)):
        yield Gloss(*phrase.span(), Extent.STARTS_HERE, 0.7, reason)
    while quoted := cues.QUOTED.match(text, at):
        yield from _fields(text, *quoted.span(1), 1, reason, is_reading)
        at = _past(cues.KEY_WORDS, text, quoted.end())


def _fields(
    text: str, start: int, end: int, trust: float, reason: Reason, is_reading: IsReading
) -> Iterator[Gloss]:
    """The glosses in a run such as: chengxiang, lit. "assisting minister"; chancellor."""
    first = True
    for field in cues.FIELD.finditer(text, start, end):
        label = cues.LABELLED.match(text, *field.span())
        said = cues.KEY_WORDS.match(text, *field.span())
        at = prefix.end() if (prefix := label or said) else field.start()
        if cues.PROSE_OR_CODE.search(text, at, field.end()):
            return
        phrase = cues.PHRASE.search(text, at, field.end())
        if not phrase or re.search(r"\b\d+\b", text[at : field.end()]):
            continue
        if is_reading(phrase[0]):
            yield Gloss(*phrase.span(), Extent.EXACT, trust, Reason.READING)
        elif not label and not cues.REMARK.match(text, phrase.start(), field.end()):
            short = phrase[0].count(" ") < _LONGEST_GLOSS
            # What follows a gloss and opens with an article describes it.
            describes = not first and not said and cues.DESCRIPTION.match(phrase[0])
            weight = 0.15 if describes else 0.4 if not short else 1 if first else 0.7
            extent = Extent.EXACT if short else Extent.STARTS_HERE
            yield Gloss(*phrase.span(), extent, trust * weight, reason)
            first = False


def _before(text: str, at: int, is_reading: IsReading, ends_line: bool) -> Iterator[Gloss]:
    mark = _search_back(cues.OPENS_BEFORE, text, at) or _search_back(
        cues.SEPARATOR_BEFORE, text, at
    )
    phrase = _search_back(cues.PHRASE_BEFORE, text, mark.start() if mark else at)
    if not phrase:
        return
    start, end = phrase.span(1)
    starts = (word.start() for word in cues.WORD.finditer(text, start, end))
    reading = next((one for one in starts if is_reading(text[one:end])), None)
    if reading is not None:
        yield Gloss(reading, end, Extent.EXACT, 1, Reason.READING)
        # The words before a bare romanisation belong to the sentence: "the title chengxiang 丞相".
        further = _before(text, reading, is_reading, ends_line)
        yield from (one for one in further if one.trust >= _CLEAR)
        return
    bracket = mark and mark.re is cues.OPENS_BEFORE
    reason = Reason.BRACKETS if bracket else Reason.POSITION
    quoted = re.search("[”\"’']", phrase[2]) and text.endswith(tuple("“\"‘'"), 0, start)
    entry = ends_line and _opens_line(text, start) and phrase[1].count(" ") < 4
    if quoted or entry:
        yield Gloss(start, end, Extent.EXACT, 0.9 if mark or quoted else 0.7, reason)
    elif bracket:
        yield Gloss(start, end, Extent.ENDS_HERE, 0.9, reason)
    else:
        # In a Chinese sentence, an English word before a term modifies it: Tarjan 算法.
        chinese = _search_back(cues.AFTER_CHINESE, text, start) or not phrase[2]
        yield Gloss(start, end, Extent.ENDS_HERE, 0.05 if chinese else 0.3 if mark else 0.6, reason)


def _opens_line(text: str, at: int) -> bool:
    return _search_back(cues.LINE_SO_FAR, text, at) is not None


def _search_back(pattern: re.Pattern[str], text: str, end: int) -> re.Match[str] | None:
    return pattern.search(text, max(end - _LOOK_BACK, 0), end)


def _past(pattern: re.Pattern[str], text: str, at: int) -> int:
    found = pattern.match(text, at)
    return found.end() if found else at
