"""The ways in which notes and glossaries give the English for a Chinese term."""

import re
from collections.abc import Callable, Iterator
from enum import Enum, auto
from typing import NamedTuple

from duiyi.core.mine.pages import CJK, EDGE, ITEM, LATIN
from duiyi.core.model import Reason
from duiyi.core.text.romanisation import APOSTROPHES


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


WORD = re.compile(f"[{LATIN}]+(?:[-{APOSTROPHES.replace('`', '')}][{LATIN}]+)*")
_PAD = f"[ {EDGE}》〉」』]{{0,6}}"
_PHRASE = re.compile(f"{WORD.pattern}(?: {WORD.pattern})*")
_PHRASE_BEFORE = re.compile(
    f"(?<![{LATIN}_$\\\\])({WORD.pattern}(?: {WORD.pattern}){{0,9}})([,”\"’' {EDGE}]{{0,6}})\\Z"
)
_LABEL = (
    r"(?i:(?:(?:simplified|traditional) )?chinese|ch(?:in)?\.|(?:hanyu )?pinyin|wade.giles|py"
    r"|jyutping|japanese|korean|[st])"
)
_SAYS = (
    r"(?i:(?:(?:which|that|is|was|are|here|also|often|usually|commonly|sometimes|variously"
    r"|conventionally|generally|literally|best|may|can|be|has|been|I|we) ){0,4}"
    r"(?:(?:translat|render|gloss)(?:ed|es|e|s)?(?: it| here| into English| by [\w. ]{1,30}?){0,2}"
    r"(?: as| by)?|means?|meaning|denotes|refers to|known as|in English)\b"
    r"|lit\.|literally\b|i\.e\.|that is\b|or\b|english\b|eng\.|tr(?:ans)?\.)"
    "|的?英[文语語]?(?:名[称稱字]?|全[称稱]|翻?[译譯])?[称稱叫]?[为為作做是]?|[译譯][为為作]|即"
)
_PADDING = re.compile(_PAD)
_COMMA = re.compile(f"[,，]{_PAD}")
_CJK = re.compile(f"[{CJK}，。、]")
# A short field that is all Chinese is the term's other form, and the glosses go on after it.
_PROSE_OR_CODE = re.compile(f"[`$\\\\=_{{}}<>]|[{CJK}]{{7}}|[{CJK}] ?[A-Za-z]|[A-Za-z] ?[{CJK}]")
_ENDS_LINE = re.compile(f"[)）]?{_PAD}(?:[\n\t]|\\Z)")
_KEY_WORDS = re.compile(f"[,，]?{_PAD}(?:{_SAYS})[,:：]?{_PAD}")
_LABELLED = re.compile(f"{_PAD}{_LABEL} ?[:：]")
_BRACKET = re.compile(r"[(（\[【]((?:[^()（）\[\]【】\n]|\([^()\n]{0,40}\)){1,200})[)）\]】]")
_SEPARATOR = re.compile(f"(?:\t|[:：=→/]|[-–—]{{1,2}}){_PAD}")
_NEXT_LINE = re.compile(f"\n(?:{ITEM})?")
_QUOTED = re.compile(f"[,，]?{_PAD}[“\"‘'「]({_PHRASE.pattern})[,.]?[”\"’'」]")
_FIELD = re.compile(r"(?:(?! or )[^,，;；、/\t“”\"()（）])+(?: (?=or ))?")
_OPENS_BEFORE = re.compile(
    f"[(（\\[]{_PAD}(?:{_LABEL}[:：]? ?[{CJK}]{{1,12}}[;,] ?)?(?:{_LABEL}[:：]?)?{_PAD}\\Z"
)
_SEPARATOR_BEFORE = re.compile(f"(?:\t|[:：=→/]|[-–—]{{1,2}}){_PAD}\\Z")
_LINE_SO_FAR = re.compile(f"(?:\\A|[\n\t])(?:{ITEM})?{_PAD}\\Z")
_SENTENCE = re.compile(r"(?:(?![a-z]{4}\.(?: |$))[^\n。)）\]])*(?:[a-z]{4})?")
_REMARK = re.compile(
    r"(?i:see|cf|e\.g|p|pp|vol|ch|fl|d|r|b|ca?|who|whose|which|where|when|also|in|from|as|and|but"
    r"|now|modern|present-day|died|born|n|v|adj)[. ]+\w"
)
_DESCRIPTION = re.compile(r"(?i:an?|the|one) ")
_LONGEST_GLOSS = 8
_CLEAR = 0.7

IsReading = Callable[[str], bool]


def glosses(text: str, start: int, end: int, is_reading: IsReading) -> list[Gloss]:
    """What `text` offers for the term at `start` to `end`, its romanisation included."""
    opened = max(text.rfind("(", 0, start), text.rfind("（", 0, start))
    bracketed = opened >= 0 and not re.search("[)）\n]", text[opened:start])
    after = list(_after(text, end, is_reading, bracketed, _opens_line(text, start)))
    before = list(_before(text, start, is_reading, bool(_ENDS_LINE.match(text, end))))
    clear = [one for one in after if one.trust >= _CLEAR and one.reason is not Reason.READING]
    if clear:
        # The words before a term are mostly the sentence's own, once a gloss follows it.
        literal = re.search(r"\blit(?:\.|erally)", text[end : clear[0].start])
        before = [
            one if literal or one.extent is Extent.EXACT else one._replace(trust=one.trust / 3)
            for one in before
            if one.trust >= _CLEAR
        ]
    elif any(one.trust >= _CLEAR for one in before):
        after = [one for one in after if one.reason is not Reason.COOCCURS]
    return before + after


def _after(
    text: str, at: int, is_reading: IsReading, bracketed: bool, alone: bool
) -> Iterator[Gloss]:
    at = _past(_PADDING, text, at)
    words = WORD.finditer(text, at, _past(_PHRASE, text, at))
    if end := next((word.end() for word in words if is_reading(text[at : word.end()])), 0):
        yield Gloss(at, end, Extent.EXACT, 1, Reason.READING)
        at = _past(_PADDING, text, end)
    if bracket := _BRACKET.match(text, at):
        inside = list(_fields(text, *bracket.span(1), 1, Reason.BRACKETS, is_reading))
        yield from inside
        if any(one.reason is not Reason.READING for one in inside):
            return
        at = _past(_PADDING, text, bracket.end())
    if quoted := _QUOTED.match(text, at):
        yield from _fields(text, *quoted.span(1), 0.9, Reason.POSITION, is_reading)
    elif said := _KEY_WORDS.match(text, at):
        yield from _announced(text, said.end(), is_reading)
    elif bracketed and text.startswith(tuple(",;，；"), at):
        yield from _fields(text, at, _past(_SENTENCE, text, at), 0.7, Reason.BRACKETS, is_reading)
    elif mark := _SEPARATOR.match(text, at) or (alone and _NEXT_LINE.match(text, at)):
        trust = 0.4 if "\n" in mark[0] else 0.9 if alone or "\t" in mark[0] else 0.6
        at = mark.end()
        yield from _fields(text, at, _past(_SENTENCE, text, at), trust, Reason.POSITION, is_reading)
    elif alone and _PHRASE.match(text, at) and not re.match("(?:is|was|were|are) ", text[at:]):
        yield from _fields(text, at, _past(_SENTENCE, text, at), 0.7, Reason.POSITION, is_reading)
    elif phrase := _PHRASE.match(text, _past(_COMMA, text, at)):
        yield Gloss(*phrase.span(), Extent.STARTS_HERE, 0.1, Reason.COOCCURS)


def _announced(text: str, at: int, is_reading: IsReading) -> Iterator[Gloss]:
    """After words such as "translated as": every quoted alternative, or the phrase that follows."""
    if not _QUOTED.match(text, at) and (phrase := _PHRASE.match(text, at)):
        yield Gloss(*phrase.span(), Extent.STARTS_HERE, 0.7, Reason.KEY_WORD)
    while quoted := _QUOTED.match(text, at):
        yield from _fields(text, *quoted.span(1), 1, Reason.KEY_WORD, is_reading)
        at = _past(_KEY_WORDS, text, quoted.end())


def _fields(
    text: str, start: int, end: int, trust: float, reason: Reason, is_reading: IsReading
) -> Iterator[Gloss]:
    """The glosses in a run such as: chengxiang, lit. "assisting minister"; chancellor."""
    first = True
    for field in _FIELD.finditer(text, start, end):
        label = _LABELLED.match(text, *field.span())
        said = _KEY_WORDS.match(text, *field.span())
        at = prefix.end() if (prefix := label or said) else field.start()
        if _PROSE_OR_CODE.search(text, at, field.end()):
            return
        phrase = _PHRASE.search(text, at, field.end())
        if not phrase or re.search(r"\b\d+\b", text[at : field.end()]):
            continue
        if is_reading(phrase[0]):
            yield Gloss(*phrase.span(), Extent.EXACT, trust, Reason.READING)
        elif not label and not _REMARK.match(text, phrase.start(), field.end()):
            short = phrase[0].count(" ") < _LONGEST_GLOSS
            # What follows a gloss and opens with an article describes it.
            describes = not first and not said and _DESCRIPTION.match(phrase[0])
            weight = 0.15 if describes else 0.4 if not short else 1 if first else 0.7
            extent = Extent.EXACT if short else Extent.STARTS_HERE
            yield Gloss(*phrase.span(), extent, trust * weight, reason)
            first = False


def _before(text: str, at: int, is_reading: IsReading, ends_line: bool) -> Iterator[Gloss]:
    mark = _search_back(_OPENS_BEFORE, text, at) or _search_back(_SEPARATOR_BEFORE, text, at)
    phrase = _search_back(_PHRASE_BEFORE, text, mark.start() if mark else at)
    if not phrase:
        return
    start, end = phrase.span(1)
    starts = (word.start() for word in WORD.finditer(text, start, end))
    reading = next((one for one in starts if is_reading(text[one:end])), None)
    if reading is not None:
        yield Gloss(reading, end, Extent.EXACT, 1, Reason.READING)
        # The words before a bare romanisation belong to the sentence: "the title chengxiang 丞相".
        further = _before(text, reading, is_reading, ends_line)
        yield from (one for one in further if one.trust >= _CLEAR)
        return
    bracket = mark and mark.re is _OPENS_BEFORE
    reason = Reason.BRACKETS if bracket else Reason.POSITION
    quoted = re.search("[”\"’']", phrase[2]) and text.endswith(tuple("“\"‘'"), 0, start)
    entry = ends_line and _opens_line(text, start) and phrase[1].count(" ") < 4
    if quoted or entry:
        yield Gloss(start, end, Extent.EXACT, 0.9 if mark or quoted else 0.7, reason)
    elif bracket:
        yield Gloss(start, end, Extent.ENDS_HERE, 0.9, reason)
    else:
        # In a Chinese sentence, an English word before a term modifies it: Tarjan 算法.
        chinese = _CJK.search(text, max(start - 4, 0), start) or not phrase[2]
        yield Gloss(start, end, Extent.ENDS_HERE, 0.05 if chinese else 0.3 if mark else 0.6, reason)


def _opens_line(text: str, at: int) -> bool:
    return _search_back(_LINE_SO_FAR, text, at) is not None


def _search_back(pattern: re.Pattern[str], text: str, end: int) -> re.Match[str] | None:
    return pattern.search(text, max(end - 100, 0), end)


def _past(pattern: re.Pattern[str], text: str, at: int) -> int:
    found = pattern.match(text, at)
    return found.end() if found else at
