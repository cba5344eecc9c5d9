"""Finding the pages of a scanned or printed text, by its running heads, numbers and form feeds."""

import re
from bisect import bisect_left
from collections import defaultdict, deque
from dataclasses import dataclass, field
from difflib import SequenceMatcher
from itertools import pairwise

from duiyi.core.formats.reading import is_chinese_line, is_finished, width_of
from duiyi.core.importing.names import numbers_in

_LINE = re.compile(r"\S(?:[^\n\f]*\S)?")
# OCR reads 1 as l or I, 0 as O, and 5 as S. Chinese books number their pages as in 二九五.
_NUMBER = r"(?=[IlOoS]{0,3}\d)[\dIlOoS]{1,4}|[一二三四五六七八九][〇○一二三四五六七八九]{1,3}"
_DIGITS = str.maketrans("IlOoS〇○一二三四五六七八九", "1100500123456789")
_ALONE = re.compile(rf"[-—–·•\[( ]*({_NUMBER}|[ivxl]{{1,6}})(?: ?/ ?\d+)?[-—–·•\]) ]*")
_LEFT = re.compile(rf"({_NUMBER}|[ivxl]{{2,6}})[\s|·•]+(.+)")
_RIGHT = re.compile(rf"(.*[^\s|·•])[\s|·•]+({_NUMBER}|[ivxl]{{2,6}})")
_DIVISION = re.compile(
    r"(?:chap(?:ter|itre)?|kapitel|book|buch|livre|part|section|year|no)\W*(?:[ivxlc]+\W*)?",
    re.IGNORECASE,
)
_LETTER = re.compile(r"[^\W\d_]")
_PUNCTUATED = re.compile("[，。、；]")
# In columns: no head is wider, and no line of prose that breaks off is narrower.
_WIDEST_HEAD, _NARROWEST_LINE = 70, 30
# A longer line in small letters is text, even if a formula puts it at the top of two pages.
_WIDEST_PHRASE = 40
# Most pages of prose end in mid-sentence. Headings, refrains and speakers' names never do.
_INTERRUPTING = 0.25
# How alike two scans of one head are, by difflib's ratio.
_ALIKE = 0.8


@dataclass(eq=False)
class Line:
    start: int
    end: int
    text: str
    is_apart: bool = False
    """Whether it has a blank line, or the page's edge, above or below it."""
    at_edge: bool = False
    """Whether it is among the two lines on either side of a form feed."""
    words: str = ""
    number: str = ""
    interrupts: bool = False

    @property
    def value(self) -> int:
        return int(self.number) if self.number.isdecimal() else 0


@dataclass
class Break:
    """All that stands between the text of one page and the next."""

    start: int
    end: int
    lines: list[Line] = field(default_factory=list)


def page_breaks(text: str) -> list[Break]:
    lines = _lines(text)
    kinds = _kinds([line for line in lines if _may_be_head(line)])
    recurring = {line for kind in kinds if len(kind) > 1 for line in kind}
    _find_interruptions(lines, recurring)
    heads = {line for kind in kinds for line in _heads_among(kind, lines)}
    if heads or "\f" in text:
        heads |= _in_the_count([line for kind in kinds for line in kind], heads)
        heads |= _beside(heads, kinds, lines)
    breaks = []
    gap = Break(0, 0)
    for line in (*lines, Line(len(text), len(text), "")):
        if line in heads:
            gap.lines.append(line)
            continue
        gap.end = line.start
        if gap.lines or "\f" in text[gap.start : gap.end]:
            breaks.append(gap)
        gap = Break(line.end, line.end)
    return breaks


def _lines(text: str) -> list[Line]:
    lines = [Line(*found.span(), found[0]) for found in _LINE.finditer(text)]
    paged = "\f" in text
    for at in range(len(lines) + 1):
        outer = at in (0, len(lines))
        gap = "" if outer else text[lines[at - 1].end : lines[at].start]
        if outer or "\f" in gap or gap.count("\n") > 1:
            for line in lines[max(at - 1, 0) : at + 1]:
                line.is_apart = True
        if "\f" in gap or (outer and paged):
            for line in lines[max(at - 2, 0) : at + 2]:
                line.at_edge = True
    return lines


def _may_be_head(line: Line) -> bool:
    """Reads its words and number as well."""
    words = " ".join(line.text[:300].split())
    if width_of(words) > _WIDEST_HEAD:
        return False
    if alone := _ALONE.fullmatch(words):
        number, words = alone[1], ""
    elif left := _LEFT.fullmatch(words):
        number, words = left.groups()
    elif right := _RIGHT.fullmatch(words):
        words, number = right.groups()
    else:
        number = ""
    line.number = number if re.fullmatch("[ivxl]+", number) else number.translate(_DIGITS)
    line.words = "".join(_LETTER.findall(words)).casefold()
    if not words:
        return True
    is_sentence = (is_finished(words) or words[-1] in ",，、") and not words.isupper()
    stands_out = line.is_apart or line.at_edge or words.isupper() or bool(number)
    is_prose = words[0].islower() or _PUNCTUATED.search(words) or _DIVISION.fullmatch(words)
    in_small_letters = 2 * sum(map(str.islower, words.split())) > len(words.split())
    if in_small_letters and not number and len(words) > _WIDEST_PHRASE:
        return False
    return stands_out and len(line.words) > 1 and not (is_sentence or is_prose)


def _kinds(lines: list[Line]) -> list[list[Line]]:
    """Lines with the same words, allowing for a misread letter or two."""
    same: dict[str, str] = {}
    nearby: deque[Line] = deque(maxlen=6)
    for line in lines:
        if line.words not in same:
            alike = (same[each.words] for each in reversed(nearby) if _alike(line, each))
            same[line.words] = next(alike, line.words)
        nearby.append(line)
    kinds: defaultdict[str, list[Line]] = defaultdict(list)
    for line in lines:
        kinds[same[line.words]].append(line)
    return list(kinds.values())


def _alike(one: Line, other: Line) -> bool:
    if min(len(one.words), len(other.words)) < 6 or abs(len(one.words) - len(other.words)) > 3:
        return False
    matcher = SequenceMatcher(None, one.words, other.words)
    return (
        matcher.quick_ratio() >= _ALIKE
        and matcher.ratio() >= _ALIKE
        and bool(one.number or other.number or numbers_in(one.text) == numbers_in(other.text))
    )


def _find_interruptions(lines: list[Line], recurring: set[Line]) -> None:
    above, between = "", []
    for line in lines:
        if line in recurring or (line.number and not line.words):
            between.append(line)
            continue
        if between and above and _goes_on(above, line.text):
            for each in between:
                each.interrupts = True
        above, between = line.text, []


def _goes_on(above: str, below: str) -> bool:
    if is_chinese_line(below):
        is_prose = width_of(above) >= _NARROWEST_LINE and _PUNCTUATED.search(above)
        return bool(is_prose) and not is_finished(above)
    return below[0].islower() and (len(below) >= _NARROWEST_LINE or is_finished(below))


def _heads_among(kind: list[Line], lines: list[Line]) -> list[Line]:
    numbered = [line for line in kind if line.number]
    values = [line.value for line in numbered if line.value]
    steps = [after - before for before, after in pairwise(values)]
    counts = bool(steps) and sum(0 < step <= 4 for step in steps) >= 0.6 * len(steps)
    interrupting = sum(line.interrupts for line in kind)
    if interrupting < _INTERRUPTING * len(kind):
        kind = [line for line in kind if line.at_edge]
    if counts and len(kind) > 1 and 2 * len(numbered) >= len(kind):
        if not kind[0].words:
            return _in_sequence(kind)
        # The chapter's own heading has the words of its running head, and no number.
        return [line for line in kind if line.number or line.interrupts]
    enough = len(kind) > 2 or (len(kind) == 2 and all(line.at_edge for line in kind))
    if not enough or 2 * len(numbered) > len(kind):
        return []
    first, span = kind[0], kind[-1].start - kind[0].start
    is_heading = span < 0.6 * lines[-1].end or first is lines[0]
    return kind[1:] if is_heading and not first.interrupts else kind


def _beside(heads: set[Line], kinds: list[list[Line]], lines: list[Line]) -> set[Line]:
    """Words that recur next to page numbers. The first time, they may be the chapter's heading."""
    near = {one for pair in pairwise(lines) for one, other in (pair, pair[::-1]) if other in heads}
    found: set[Line] = set()
    for _, *later in kinds:
        if len(later) > 1 and all(x.words and not x.number and x in near for x in later):
            found.update(later)
    return found


def _in_sequence(numbers: list[Line]) -> list[Line]:
    kept = {line for line in numbers if line.interrupts}
    for before, after in pairwise(numbers):
        if 0 < after.value - before.value <= 4:
            kept |= {before, after}
    return [line for line in numbers if line in kept]


def _in_the_count(lines: list[Line], heads: set[Line]) -> set[Line]:
    """Heads whose words change from page to page are known by their numbers alone."""
    known = sorted((line for line in heads if line.value), key=lambda line: line.start)
    others = sorted((x for x in lines if x.value and x not in heads), key=lambda line: line.start)
    starts = [line.start for line in known]
    found = set()
    for line in others:
        at = bisect_left(starts, line.start)
        before, after = known[max(at - 1, 0) : at], known[at : at + 1]
        steps = [line.value - each.value for each in before]
        steps += [each.value - line.value for each in after]
        if steps and min(steps) == 1:
            found.add(line)
    edges = [line for line in others if line.at_edge]
    for one, two, three in zip(edges, edges[1:], edges[2:], strict=False):
        if one.value + 2 == two.value + 1 == three.value:
            found |= {one, two, three}
    return found
