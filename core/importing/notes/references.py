"""The numbers and signs that point to notes, told from years, powers and emendations."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from duiyi.core.formats.reading import Aside, InputFile
from duiyi.core.importing.draft import Draft, Edit
from duiyi.core.importing.names import numbers_in

_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_CIRCLED = "①-⑳㉑-㉟㊱-㊿⑴-⒇"
# The Zhonghua layout writes ten as 一〇, with any character that looks like a zero.
_NUMERAL = "[一二三四五六七八九十][〇○Ｏ０O0一二三四五六七八九十百]{0,4}"
_ZEROS = str.maketrans("○Ｏ０O0", "〇" * 5)
_NUMBER = rf"(?:\d{{1,4}}|{_NUMERAL})"
BRACKETED = rf"[\[〔【［](?:\^|[注註]|note |fn\.? ?)?{_NUMBER}[\]〕】］]"
PLAIN = rf"{BRACKETED}|[{_RAISED}]{{1,3}}|[{_CIRCLED}]"
"""Forms that seldom mean anything else."""
DOUBTFUL = rf"[(（][注註]?{_NUMBER}[)）]|\[[A-Za-z]\]"
"""Forms that also number the items of a list, or supply a letter."""
CHAPTER_OF_NOTE = r"(?:\d{1,3}\.(?=\(\d))?"
"""Endnotes may be numbered by chapter, so that (101) refers to 07.(101)."""
_PLAIN, _DOUBTFUL = re.compile(PLAIN), re.compile(DOUBTFUL)
_LABEL = re.compile(rf"{_NUMBER}|[{_RAISED}]+|[{_CIRCLED}]|[*†‡]+|\b[A-Za-z]\b")
_ANY_SIGN = re.compile(f"[\\[〔【［{_RAISED}{_CIRCLED}*†‡]")
_SYMBOL = re.compile(r"\[[*†‡]\]|(?<=[^\s*\d])[†‡]+|(?<=[a-z.,;”’])\*(?=[\s.,;]|$)")
_EMPHASIS = re.compile(r"\*\w")
_POWER = re.compile(r"(?:\d|\b[kc]?m|\bft|\bmi)$")
# Digits that were raised in print, and fell to the line when the text was copied.
_FALLEN = re.compile(
    r"[1-9](?:(?<=[a-z]{3}\d)|(?<=[a-z]{2}[.,;:!?”’\")]\d)|(?<=[a-z][.,!?][”’\"']\d))"
    r"\d{0,2}(?=[.,;:]?(?:\s|$))"
)
# The same after a short word, after Chinese, or after the space that OCR puts before them.
_MAYBE_FALLEN = re.compile(
    r"(?:(?<=[^\W\d])|(?<=[^\W\d][.,;:!?”’\"')，。；！？」])|(?<=[a-z]{3}[.,;!?”’\"] ))"
    r"[1-9]\d{0,2}(?![\dA-Za-z]|[.,:]\d)"
)
# The first group shows that it ends a clause, as the number of an item in a list does not.
_ROUND = re.compile(r"\((?<!\d\.\()\d{1,3}\)(?=(\s?[.,;:!?»]|[ \t]*(?:\n|\Z))?)")
_YEAR = re.compile(r"(?i)\b(?:years?|ann[ée]es?|an|jahre?|anno|año|год\w*)\b[^.,;:()]{0,40}$")
_FEWEST_ROUND = 4


class Reference(NamedTuple):
    """One that is not `sure` counts only where a note is known to be waiting for it."""

    start: int
    end: int
    label: str
    sure: bool


def label_of(printed: str) -> str:
    """Without its brackets, and the same for a reference and its note."""
    found = _LABEL.search(printed)
    label = found[0] if found else ""
    if label[:1] in _RAISED or label.isdecimal():
        return unicodedata.normalize("NFKC", label)
    return label.translate(_ZEROS) if len(label) > 1 else label


def value_of(label: str) -> int:
    """Zero for a sign or a letter."""
    if label.isdecimal():
        return int(label)
    if len(label) == 1:
        return int(unicodedata.numeric(label, 0))
    return next(iter(numbers_in(label)), 0)


def opens_count(value: int, before: int) -> bool:
    """Whether a number starts a chapter's notes, which some editions count from 101."""
    return value == 1 or (value % 100 == 1 and value <= before)


def references(text: str, start: int = 0, end: int | None = None) -> list[Reference]:
    part = text[start:end]
    found = {
        each.start(): Reference(start + each.start(), start + each.end(), label_of(each[0]), sure)
        for sure, matches in (
            (False, _MAYBE_FALLEN.finditer(part)),
            (False, _DOUBTFUL.finditer(part)),
            (True, _rising(part)),
            (True, _round(part)),
            (True, _symbols(part)),
            (True, _plain(part)),
        )
        for each in matches
    }
    apart: list[Reference] = []
    for reference in sorted(found.values()):
        if not apart or reference.start >= apart[-1].end:
            apart.append(reference)
    return apart


def replacing(text: str, start: int, end: int, marks: str = "") -> Edit:
    """The edit that takes a reference out, and leaves one space between words."""
    before, after = text[start - 1 : start], text[end : end + 1]
    if before == " " and not after.isalnum():
        return start - 1, end, marks
    between_words = after.isascii() and after.isalpha() and before.isascii() and before.strip()
    return start, end, marks + " " * bool(between_words)


def remove_stray_references(draft: Draft, file: InputFile) -> None:
    """Those whose notes are not in the file."""
    text = draft.text
    found = _rising(text) + _round(text)
    if _ANY_SIGN.search(text):
        # A number that opens a line counts an item, or is a note that has lost its reference.
        inside = [
            each for each in _plain(text) if text[each.start() - 1 : each.start()] not in "\n"
        ]
        found += [*_likely(inside), *_symbols(text)]
    if draft.edit(replacing(text, *each.span()) for each in found):
        file.set_aside(Aside.FOOTNOTES, " ".join(each[0] for each in found))
        file.note("removed footnote marks.")


def _plain(text: str) -> list[re.Match[str]]:
    return [each for each in _PLAIN.finditer(text) if not (_is_emendation(each) or _is_power(each))]


def _symbols(text: str) -> list[re.Match[str]]:
    if not any(sign in text for sign in "*†‡") or _EMPHASIS.search(text):
        return []
    return list(_SYMBOL.finditer(text))


def _rising(text: str) -> list[re.Match[str]]:
    """Numbered pinyin such as "shang4" has digits in the same place, but they never count up."""
    fallen = list(_FALLEN.finditer(text))
    values = [int(each[0]) for each in fallen]
    rising = sum(0 < after - before <= 2 for before, after in pairwise(values))
    if len(values) < 2 or rising < 0.7 * (len(values) - 1):
        return []
    return [each for at, each in enumerate(fallen) if has_neighbour(values, at, 2, least=1)]


def _round(text: str) -> list[re.Match[str]]:
    """Numbers in round brackets that count up, and are neither a list's nor the years of annals."""
    every = [
        each
        for each in _ROUND.finditer(text)
        if each[1] is not None or text[each.start() - 1 : each.start()] not in "\n"
    ]
    values = [int(each[0][1:-1]) for each in every]
    found = [each for at, each in enumerate(every) if has_neighbour(values, at, 1, least=1)]
    rising = sum(after == before + 1 for before, after in pairwise(values))
    closing = sum(each[1] is not None for each in found)
    years = sum(bool(_YEAR.search(text, max(x.start() - 50, 0), x.start())) for x in found)
    counts = len(found) >= _FEWEST_ROUND and rising >= 0.7 * (len(found) - 1)
    return found if counts and 2 * closing >= len(found) > 2 * years else []


def _likely(found: list[re.Match[str]]) -> Iterator[re.Match[str]]:
    """A lone [221] is more likely a year, and a lone 〔一〕 a word, that the editor supplies."""
    values = [value_of(label_of(each[0])) for each in found]
    counted = 0
    for at, each in enumerate(found):
        if not _is_chinese(each):
            if values[at] < 100 or (values[at] < 1000 and has_neighbour(values, at, 5)):
                yield each
        elif values[at] in (1, counted + 1) and has_neighbour(values, at, 1):
            counted = values[at]
            yield each


def has_neighbour(values: Sequence[int], at: int, reach: int, least: int = 0) -> bool:
    beside = (*values[max(0, at - 1) : at], *values[at + 1 : at + 2])
    return any(least <= abs(values[at] - other) <= reach for other in beside)


def _is_chinese(found: re.Match[str]) -> bool:
    return label_of(found[0])[:1].isalpha()


def _is_emendation(found: re.Match[str]) -> bool:
    """Critical editions put a wrong number in round brackets and the right one after it."""
    return found.string[found.start() - 1 : found.start()] in ("）", ")") and _is_chinese(found)


def _is_power(found: re.Match[str]) -> bool:
    before = found.string[max(0, found.start() - 3) : found.start()]
    return found[0] in ("²", "³") and _POWER.search(before) is not None
