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
_PAD = f"[ {EDGE}`》〉」』]{{0,6}}"
_PHRASE = re.compile(f"{WORD.pattern}(?: {WORD.pattern})*")
_PHRASE_BEFORE = re.compile(
    f"(?<![{LATIN}])({WORD.pattern}(?: {WORD.pattern}){{0,9}})([,”\"’' {EDGE}`]{{0,6}})\\Z"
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
_SKIP = re.compile(_PAD)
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
_LINE_SO_FAR = re.compile(f"(?:\\A|\n)(?:{ITEM})?{_PAD}\\Z")
_SENTENCE = re.compile(r"(?:(?![a-z]{4}\.(?: |$))[^\n。)）\]])*(?:[a-z]{4})?")
_REMARK = re.compile(
    r"(?i:see|cf|e\.g|p|pp|vol|ch|fl|d|r|b|ca?|who|whose|which|where|when|also|in|from|as|and|but"
    r"|now|modern|present-day|died|born|n|v|adj)\b(?!-)"
)
_DESCRIPTION = re.compile(r"(?i:an?|the|one) ")
_LONGEST_GLOSS = 8

IsReading = Callable[[str], bool]


def glosses(text: str, start: int, end: int, is_reading: IsReading) -> list[Gloss]:
    """What `text` offers for the term at `start` to `end`, its romanisation included."""
    opened = max(text.rfind("(", 0, start), text.rfind("（", 0, start))
    bracketed = opened >= 0 and not re.search("[)）\n]", text[opened:start])
    alone = _LINE_SO_FAR.search(text, 0, start) is not None
    after = list(_after(text, end, is_reading, bracketed, alone))
    before = list(_before(text, start, is_reading))
    # The words before a term are mostly the sentence's own, once a gloss follows it.
    if any(one.trust >= 0.7 and one.reason is not Reason.READING for one in after):
        before = [one for one in before if one.trust >= 0.7]
    elif any(one.trust >= 0.7 for one in before):
        after = [one for one in after if one.trust > 0.2]
    return before + after


def _after(
    text: str, at: int, is_reading: IsReading, bracketed: bool, alone: bool
) -> Iterator[Gloss]:
    at = _past_padding(text, at)
    if (phrase := _PHRASE.match(text, at)) and (
        end := next(
            (
                w.end()
                for w in WORD.finditer(text, at, phrase.end())
                if is_reading(text[at : w.end()])
            ),
            0,
        )
    ):
        yield Gloss(at, end, Extent.EXACT, 1, Reason.READING)
        at = _past_padding(text, end)
    if bracket := _BRACKET.match(text, at):
        inside = list(_fields(text, *bracket.span(1), 1, Reason.BRACKETS, is_reading))
        yield from inside
        if any(one.reason is not Reason.READING for one in inside):
            return
        at = _past_padding(text, bracket.end())
    if quoted := _QUOTED.match(text, at):
        yield from _fields(text, *quoted.span(1), 0.9, Reason.POSITION, is_reading)
    elif said := _KEY_WORDS.match(text, at):
        yield from _announced(text, said.end(), is_reading)
    elif bracketed and text[at : at + 1] in tuple(",;，；"):
        yield from _fields(text, at, _sentence_end(text, at), 0.7, Reason.BRACKETS, is_reading)
    elif mark := _SEPARATOR.match(text, at) or (alone and _NEXT_LINE.match(text, at)):
        trust = 0.9 if "\t" in mark[0] or (alone and "\n" not in mark[0]) else 0.7
        at = mark.end()
        yield from _fields(text, at, _sentence_end(text, at), trust, Reason.POSITION, is_reading)
    elif alone and _PHRASE.match(text, at) and not re.match("(?:is|was|were|are) ", text[at:]):
        yield from _fields(text, at, _sentence_end(text, at), 0.7, Reason.POSITION, is_reading)
    elif phrase := _PHRASE.match(
        text, _past_padding(text, at + (text[at : at + 1] in tuple(",，")))
    ):
        yield Gloss(*phrase.span(), Extent.STARTS_HERE, 0.1, Reason.COOCCURS)


def _announced(text: str, at: int, is_reading: IsReading) -> Iterator[Gloss]:
    """After words such as "translated as": every quoted alternative, or the phrase that follows."""
    if not _QUOTED.match(text, at) and (phrase := _PHRASE.match(text, at)):
        yield Gloss(*phrase.span(), Extent.STARTS_HERE, 0.7, Reason.KEY_WORD)
    while quoted := _QUOTED.match(text, at):
        yield from _fields(text, *quoted.span(1), 1, Reason.KEY_WORD, is_reading)
        more = _KEY_WORDS.match(text, quoted.end())
        at = more.end() if more else quoted.end()


def _fields(
    text: str, start: int, end: int, trust: float, reason: Reason, is_reading: IsReading
) -> Iterator[Gloss]:
    """The glosses in a run such as: chengxiang, lit. "assisting minister"; chancellor."""
    first = True
    for field in _FIELD.finditer(text, start, end):
        label = _LABELLED.match(text, field.start(), field.end())
        said = _KEY_WORDS.match(text, field.start(), field.end())
        at = prefix.end() if (prefix := label or said) else field.start()
        phrase = _PHRASE.search(text, at, field.end())
        if not phrase or re.search(f"[{CJK}]|\\b\\d+\\b", text[at : field.end()]):
            continue
        if is_reading(phrase[0]):
            yield Gloss(*phrase.span(), Extent.EXACT, trust, Reason.READING)
        elif not label and not (
            _REMARK.match(phrase[0])
            and (" " in phrase[0] or text[phrase.end() : phrase.end() + 1] == ".")
        ):
            extent = Extent.EXACT if phrase[0].count(" ") < _LONGEST_GLOSS else Extent.STARTS_HERE
            # What follows a gloss and opens with an article describes it.
            describes = not first and not said and _DESCRIPTION.match(phrase[0])
            weight = (
                0.15 if describes else 0.4 if extent is not Extent.EXACT else 1 if first else 0.7
            )
            yield Gloss(*phrase.span(), extent, trust * weight, reason)
            first = False


def _before(text: str, at: int, is_reading: IsReading) -> Iterator[Gloss]:
    trust, reason = 0.35, Reason.POSITION
    for _ in range(3):
        if mark := _OPENS_BEFORE.search(text, 0, at):
            at, trust, reason = mark.start(), 0.9, Reason.BRACKETS
        elif mark := _SEPARATOR_BEFORE.search(text, 0, at):
            at, trust = mark.start(), 0.8 if "\t" in mark[0] else 0.5
        if not (phrase := _PHRASE_BEFORE.search(text, 0, at)):
            return
        start, end = phrase.span(1)
        starts = (word.start() for word in WORD.finditer(text, start, end))
        at = next((one for one in starts if is_reading(text[one:end])), -1)
        if at < 0:
            quoted = re.search("[”\"’']", phrase[2]) and text[start - 1 : start] in tuple("“\"‘'")
            extent = Extent.EXACT if quoted else Extent.ENDS_HERE
            yield Gloss(start, end, extent, max(trust, 0.8) if quoted else trust, reason)
            return
        yield Gloss(at, end, Extent.EXACT, 1, Reason.READING)
        # The words before a bare romanisation belong to the sentence: "the title chengxiang 丞相".
        if not _OPENS_BEFORE.search(text, 0, at) and not _SEPARATOR_BEFORE.search(text, 0, at):
            return


def _past_padding(text: str, at: int) -> int:
    padding = _SKIP.match(text, at)
    return padding.end() if padding else at


def _sentence_end(text: str, at: int) -> int:
    sentence = _SENTENCE.match(text, at)
    return sentence.end() if sentence else at
