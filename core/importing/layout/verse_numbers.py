"""Numbers that count verses or paragraphs, told from real numbers by running in sequence."""

import re
from typing import NamedTuple

from duiyi.core.languages import HAN

_OPENS = f"""(?=[A-Z"'“‘「『(\\[{HAN}])"""
_NUMBER = r"\d{1,3}(?:[.:]\d{1,3}){0,2}"
_AT_LINE_START = re.compile(
    rf"\n(?P<whole>(?P<open>[\[(（【〔]?)(?P<number>{_NUMBER})(?P<close>[\])）】〕.、．:]?)"
    rf"(?:[ \t\u3000]*{_OPENS}|[ \t]*(?=\n)))"
)
_IN_A_LINE = re.compile(rf"""(?<=[.!?"'’”;] )(?P<number>\d{{1,3}})\.? {_OPENS}""")
_CHAPTER = re.compile(r"\n(?:【[^】\n]{1,9}】)?CHAP(?:TER|\.) [IVXLC]+\. +(?=\S)")
_MEASURE = re.compile(
    r"[年月日人里万萬千百个個岁歲]|B\.? ?C|A\.? ?D|(?:Jan|Feb|Mar|Apr|May|Ju[nl]|Aug)"
    r"(?:uary|ruary|ch|il|e|y|ust)?\b|(?:Septem|Octo|Novem|Decem)ber"
)


class _Number(NamedTuple):
    start: int
    end: int
    parts: tuple[int, ...]
    style: str


def remove_verse_numbers(text: str) -> str:
    text = _CHAPTER.sub("\n", "\n" + text)
    numbers = [
        _Number(*found.span("whole"), _parts(found["number"]), found["open"] + found["close"])
        for found in _AT_LINE_START.finditer(text)
        if found["open"] or found["close"] or not _MEASURE.match(text, found.end())
    ]
    if not numbers:
        return text[1:]
    numbers = _with_inline(numbers, text)
    counted = [number for at, number in enumerate(numbers) if _in_sequence(numbers, at)]
    # Where a text is numbered throughout, the odd gap or misprint is a verse number too.
    if len(counted) >= max(3, 0.6 * len(numbers)):
        styles = {number.style for number in counted} - {""}
        sure = set(counted)
        counted = [number for number in numbers if number in sure or number.style in styles]
    pieces, end = [], 1
    for number in counted:
        pieces.append(text[end : number.start])
        end = number.end
    return "".join(pieces) + text[end:]


def _parts(number: str) -> tuple[int, ...]:
    return tuple(map(int, re.split("[.:]", number)))


def _with_inline(numbers: list[_Number], text: str) -> list[_Number]:
    """Adds verses that run on within a paragraph, each one more than the last."""
    found = []
    for number, limit in zip(
        numbers, [*(each.start for each in numbers[1:]), len(text)], strict=True
    ):
        found.append(number)
        for inline in _IN_A_LINE.finditer(text, number.end, limit):
            *chapter, verse = found[-1].parts
            if int(inline["number"]) == verse + 1:
                found.append(_Number(*inline.span(), (*chapter, verse + 1), number.style))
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
