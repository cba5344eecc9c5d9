"""Footnotes in text that has no markup for them: their marks, and their bodies."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from duiyi.core.importing.names import numbers_in

_SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_PLAIN_DIGITS = str.maketrans(_SUPERSCRIPTS, "0123456789")
_NUMERAL = "[〇○一二三四五六七八九十]{1,4}"
_BRACKETED = rf"[\[〔【［](?:\^|[注註]|note |fn\.? ?)?(\d{{1,3}}|{_NUMERAL})[\]〕】］]"
_MARK = re.compile(rf"{_BRACKETED}|([{_SUPERSCRIPTS}]{{1,3}}|[①-⑳])")
_BODY = re.compile(rf"(?:{_MARK.pattern}):? ?(.+)|\[Footnote ?(\w*): ?(.+?)\]?$")
_HEADING = re.compile(r"\W*(?:(?:foot|end)?notes?|[注註][释釋]?)\W*", re.IGNORECASE)
_ANY_MARK = re.compile(f"[\\[〔【［{_SUPERSCRIPTS}①-⑳*†‡]")
_SYMBOL = re.compile(r"\[[*†‡]\]|(?<=[^\s*\d])[†‡]+|(?<=[a-z.,;”’])\*(?=[\s.,;]|$)")
_EMPHASIS = re.compile(r"\*\w")
_POWER = re.compile(r"(?:\d|\b[kc]?m|\bft|\bmi)$")
# Digits that were raised in print, and fell to the line when the text was copied.
_FALLEN = re.compile(
    r"[1-9](?:(?<=[a-z]{3}\d)|(?<=[a-z]{2}[.,;:!?”’\")]\d)|(?<=[a-z][.,!?][”’\"']\d))"
    r"\d{0,2}(?=[.,;:]?(?:\s|$))"
)


def split_footnotes(text: str) -> tuple[str, list[str]]:
    """The text without the paragraphs that explain a mark above them, and those paragraphs."""
    if not _ANY_MARK.search(text):
        return text, []
    kept: list[str] = []
    footnotes = []
    waiting: set[str] = set()
    for line in text.split("\n"):
        body = _BODY.match(line)
        label = (body[1] or body[2] or body[4] or "") if body else ""
        if body and (body[5] or label in waiting):
            waiting.discard(label)
            footnotes.append(f"{label.translate(_PLAIN_DIGITS)} {body[3] or body[5]}".strip())
            if kept and _HEADING.fullmatch(kept[-1]):
                kept.pop()
        else:
            waiting.update(
                mark[1] or mark[2] for mark in _MARK.finditer(line, 1) if not _is_emendation(mark)
            )
            kept.append(line)
    return "\n".join(kept), footnotes


def remove_marks(text: str) -> str:
    if _ANY_MARK.search(text):
        marks = list(_counting(_MARK.finditer(text)))
        values = [_value(mark[1] or mark[2]) for mark in marks]
        # A lone [221] is more likely a year that the translator supplies.
        spans = [
            mark.span()
            for at, mark in enumerate(marks)
            if mark[2] or values[at] < 100 or _has_neighbour(values, at, 5)
        ]
        text = _cut(text, spans)
        if not _EMPHASIS.search(text):
            text = _SYMBOL.sub("", text)
    fallen = list(_FALLEN.finditer(text))
    values = [int(mark[0]) for mark in fallen]
    spans = [
        mark.span() for at, mark in enumerate(fallen) if _has_neighbour(values, at, 2, least=1)
    ]
    # Numbered pinyin such as "shang4" has digits in the same place, but they never count upwards.
    rising = sum(0 < after - before <= 2 for before, after in pairwise(values))
    return _cut(text, spans) if len(values) > 1 and rising >= 0.7 * (len(values) - 1) else text


def _counting(marks: Iterable[re.Match[str]]) -> Iterator[re.Match[str]]:
    """Chinese numerals in brackets are marks only while they count up from one."""
    last = 0
    for mark in marks:
        if mark[1] is None or mark[1].isdecimal():
            if not _is_power(mark):
                yield mark
        elif not _is_emendation(mark) and _value(mark[1]) in (1, last + 1):
            last = _value(mark[1])
            yield mark


def _is_emendation(mark: re.Match[str]) -> bool:
    """Critical editions put a wrong number in round brackets and the right one after it."""
    after_wrong = mark.string[mark.start() - 1 : mark.start()] in ("）", ")")
    return after_wrong and mark[1] is not None and not mark[1].isdecimal()


def _is_power(mark: re.Match[str]) -> bool:
    before = mark.string[max(0, mark.start() - 3) : mark.start()]
    return mark[0] in ("²", "³") and _POWER.search(before) is not None


def _value(label: str) -> int:
    if label.isdecimal():
        return int(label)
    return next(iter(numbers_in(label.replace("○", "〇"))), 0)


def _has_neighbour(values: Sequence[int], at: int, reach: int, least: int = 0) -> bool:
    beside = (*values[max(0, at - 1) : at], *values[at + 1 : at + 2])
    return any(least <= abs(values[at] - other) <= reach for other in beside)


def _cut(text: str, spans: Sequence[tuple[int, int]]) -> str:
    pieces, end = [], 0
    for start, stop in spans:
        piece, following = text[end:start], text[stop : stop + 1]
        pieces.append(piece if following.isalnum() else piece.rstrip(" "))
        if (
            following.isascii()
            and following.isalpha()
            and piece[-1:].isascii()
            and piece[-1:].strip()
        ):
            pieces.append(" ")
        end = stop
    return "".join(pieces) + text[end:]
