"""Numbers that count verses or paragraphs, told from real numbers by running in sequence."""

import re
from itertools import zip_longest
from typing import NamedTuple

from duiyi.core.formats.reading import InputFile
from duiyi.core.importing.draft import Draft
from duiyi.core.languages import CAPITALS, HAN
from duiyi.core.languages.numerals import value_of
from duiyi.core.model import Locator, LocatorKind

_OPENS = f"""(?=[{CAPITALS}"'“‘«»„¿¡「『(\\[{HAN}])"""
_NUMBER = r"\d{1,3}(?:[.:]\d{1,3}){0,2}"
_NUMBERED = (
    rf"(?P<whole>(?P<open>[\[(（【〔]|§ ?|)(?P<label>(?P<number>{_NUMBER})"
    r"(?:(?:, {0,2}|[-–])\d{1,3}(?=[.,])){0,3})(?P<close>[\])）】〕.、．:]?)"
    rf"(?:[ \t\u3000]*{_OPENS}|(?<=\d\.) +(?=[a-z])|[ \t]*(?=\n)))"
)
_AT_LINE_START, _AFTER_CHAPTER = re.compile(rf"\n{_NUMBERED}"), re.compile(_NUMBERED)
_IN_A_LINE = re.compile(
    rf"""(?<=[.!?"'’”;] )(?P<open>\[)?(?P<number>\d{{1,3}})(?(open)\]|\.?) {_OPENS}"""
)
_COUNT = "[一二三四五六七八九十廿卅卌]{1,4}"
_CHAPTER = re.compile(
    r"((?<=\n)(?:【[^】\n]{1,9}】)?CHAP(?:TER|\.) [IVXLC]+\.? +(?=\S)"
    rf"""|(?<=[.?!'"’”] )CHAP\. [IVXLC]+\. +(?=\S)|(?<=[\n。！？、」])【第?{_COUNT}章】)"""
)
_VERSE = re.compile(rf"【第?({_COUNT})[節节]】")
_MEASURE = re.compile(
    r"[年月日人里万萬千百个個岁歲]|B\.? ?C|A\.? ?D|(?:Jan|Feb|Mar|Apr|May|Ju[nl]|Aug)"
    r"(?:uary|ruary|ch|il|e|y|ust)?\b|(?:Septem|Octo|Novem|Decem)ber"
)


class _Number(NamedTuple):
    start: int
    end: int
    parts: tuple[int, ...]
    style: str
    label: str
    is_inline: bool = False


def take_verse_numbers(draft: Draft, file: InputFile, bracketed: bool = True) -> None:
    """Without `bracketed`, numbers in square brackets belong to notes that stay in the text."""
    text = "\n" + draft.text
    chapters = _chapters(text)
    numbers = [
        _Number(*found.span("whole"), _parts(found["number"]), style, found["label"])
        for found in _at_line_starts(text, chapters)
        if (style := found["open"] + found["close"]) or not _MEASURE.match(text, found.end())
        if bracketed or found["open"] in "(（"
    ]
    numbers = _counted(_with_inline(_without_lists(numbers), text))
    divided = chapters or any(len(each.parts) > 1 or each.is_inline for each in numbers)
    kind = LocatorKind.VERSE if divided else LocatorKind.PARAGRAPH
    places = [(each.start, each.end, each.label, False) for each in numbers]
    places += [(*each.span(1), str(_value(each[1])), True) for each in chapters]
    places += [
        (*each.span(), str(_value(each[1])), False)
        for each in (_VERSE.finditer(text) if chapters else ())
    ]
    places.sort()
    edits, chapter = [], ""
    for (start, end, label, is_chapter), after in zip_longest(places, places[1:]):
        cited = label if is_chapter or not chapter else f"{chapter}.{label}"
        chapter = label if is_chapter else chapter
        # A chapter's first verse says all that the chapter's own number does.
        is_repeated = is_chapter and after and not after[3] and not text[end : after[0]].strip()
        mark = "" if is_repeated else file.marks.add(Locator(0, cited, kind))
        edits.append((start - 1, end - 1, mark))
    if draft.edit(edits):
        file.note("kept the verse or paragraph numbers as places to cite.")


def _chapters(text: str) -> list[re.Match[str]]:
    """The numbers of sayings, as Legge prints them: "CHAP. II." and 【第二章】."""
    return [found for found in _CHAPTER.finditer(text) if _value(found[1])]


def _value(printed: str) -> int:
    found = re.search(rf"{_COUNT}|\b[IVXLC]+\b", printed.rpartition("】CHAP")[2])
    return value_of(found[0].replace("卌", "四十")) if found else 0


def _at_line_starts(text: str, chapters: list[re.Match[str]]) -> list[re.Match[str]]:
    after = (_AFTER_CHAPTER.match(text, chapter.end()) for chapter in chapters)
    return sorted([*_AT_LINE_START.finditer(text), *filter(None, after)], key=re.Match.start)


def _without_lists(numbers: list[_Number]) -> list[_Number]:
    """Where verses have numbers of another style, (1) and (2) count the items of a list."""
    others = [number for number in numbers if not number.style.startswith(("(", "（"))]
    return others if sum(bool(each.style) for each in others) > 1 else numbers


def _counted(numbers: list[_Number]) -> list[_Number]:
    counted = [number for at, number in enumerate(numbers) if _in_sequence(numbers, at)]
    # Where a text is numbered throughout, the odd gap or misprint is a verse number too.
    if len(counted) < max(3, 0.6 * len(numbers)):
        return counted
    styles = {number.style for number in counted} - {""}
    sure = set(counted)
    sure.update(
        number
        for before, number, after in zip(numbers, numbers[1:], numbers[2:], strict=False)
        if before.parts[-1] + 1 == number.parts[-1] == after.parts[-1] - 1
    )
    return [number for number in numbers if number in sure or number.style in styles]


def _parts(number: str) -> tuple[int, ...]:
    return tuple(map(int, re.split("[.:]", number)))


def _with_inline(numbers: list[_Number], text: str) -> list[_Number]:
    """Adds verses that run on within a paragraph, each one more than the last."""
    found = []
    for number, after in zip_longest(numbers, numbers[1:]):
        found.append(number)
        for inline in _IN_A_LINE.finditer(text, number.end, after.start if after else len(text)):
            *chapter, verse = found[-1].parts
            if int(inline["number"]) == verse + 1 and (not inline["open"] or number.style == "[]"):
                parts = (*chapter, verse + 1)
                label = ".".join(map(str, parts))
                found.append(_Number(*inline.span(), parts, number.style, label, True))
    return found


def _in_sequence(numbers: list[_Number], at: int) -> bool:
    number = numbers[at]
    before = at > 0 and _follows(numbers[at - 1], number)
    after = at + 1 < len(numbers) and _follows(number, numbers[at + 1])
    if number.style or len(number.parts) > 1:
        return before or after
    # A bare number needs a run of three, or to be part of a count from one.
    return (
        (before and after)
        or (
            before
            and (number.parts == (2,) or (at > 1 and _follows(numbers[at - 2], numbers[at - 1])))
        )
        or (after and number.parts == (1,))
        or (after and at + 2 < len(numbers) and _follows(numbers[at + 1], numbers[at + 2]))
    )


def _follows(first: _Number, second: _Number) -> bool:
    if len(first.parts) != len(second.parts) or first.style != second.style:
        return False
    if len(first.parts) > 1:
        return first.parts < second.parts and second.parts[0] - first.parts[0] <= 1
    return 0 < second.parts[0] - first.parts[0] <= (3 if first.style else 1)
