"""From the lines on printed pages to paragraphs, headings and footnotes."""

import re
from collections import Counter
from itertools import pairwise
from statistics import median
from typing import NamedTuple

from duiyi.core.formats.reading import (
    Block,
    InputFile,
    is_chinese_line,
    is_finished,
    join_lines,
    width_of,
)

_PAGE_NUMBER = re.compile(
    r"\W*(?:page |第 ?)?(?:\d{1,4}|[ivxl]{1,6})(?: ?[页頁]| ?(?:/|of) ?\d+)?\W*"
)
_NOTE_START = re.compile(r"[\[(〔]?\d{1,3}(?!\d)[\])〕.]?|[*†‡①-⑳]")


class Line(NamedTuple):
    """`y` grows up the page. `mark` is the raised number that opened the line, if one did."""

    text: str
    x: float
    y: float
    size: float
    mark: str = ""


class _Measure(NamedTuple):
    size: float
    leading: float
    widths: dict[bool, int]
    """Of a full line, in Chinese and not."""


def blocks_of(pages: list[list[Line]], file: InputFile) -> list[Block]:
    pages = [[line for line in page if line.text] for page in pages]
    if file.options.clean:
        pages = _without_running_heads(pages, file)
    if not any(pages):
        return []
    measure = _measure(pages)
    paragraphs: list[tuple[list[Line], list[list[str]]]] = []
    notes: list[list[str]] = []
    for page in filter(None, pages):
        body, foot = _split_at_footnotes(page, measure, bool(notes))
        for at, line in enumerate(body):
            below = body[at + 1] if at + 1 < len(body) else None
            if not paragraphs or _opens(paragraphs[-1][0][-1], line, below, at == 0, measure):
                paragraphs.append(([], []))
            paragraphs[-1][0].append(line)
        for line in foot:
            number = None if line.mark else _NOTE_START.match(line.text)
            if line.mark or number or not notes:
                notes.append([number[0] if number else line.mark])
                paragraphs[-1][1].append(notes[-1])
            notes[-1].append(line.text[number.end() if number else 0 :])
    return [_block(lines, own, measure) for lines, own in paragraphs]


def _block(lines: list[Line], notes: list[list[str]], measure: _Measure) -> Block:
    text = join_lines([line.text for line in lines])
    is_heading = lines[0].size > 1.15 * measure.size and len(text) < 120 and not is_finished(text)
    # The larger the type, the higher the heading's rank.
    level = max(1, round(40 * measure.size / lines[0].size)) if is_heading else 0
    return Block(text, level, footnotes=[join_lines(note).replace("-\n", "") for note in notes])


def _without_running_heads(pages: list[list[Line]], file: InputFile) -> list[list[Line]]:
    """Lines at the top or foot that are a page number, or that recur at the same height."""

    def key(line: Line) -> tuple[str, int]:
        return re.sub(r"[\d\s]+", "", line.text), round(line.y / 4)

    edges = []
    for page in pages:
        by_height = sorted(page, key=lambda line: line.y)
        edges.append({*by_height[:2], *by_height[-2:]})
    counts = Counter(each for edge in edges for each in set(map(key, edge)))
    heights = Counter(height for (_, height), n in counts.items() for _ in range(n) if n > 1)
    usual = _measure(pages).size if any(pages) else 0

    def is_furniture(line: Line) -> bool:
        if _PAGE_NUMBER.fullmatch(line.text.lower()):
            return True
        # Chapter headings and "Ibid." recur too, but not in the same place on most pages.
        regular = heights[key(line)[1]] >= 0.4 * len(pages) and line.size < 1.15 * usual
        return counts[key(line)] > 1 and regular and not line.mark

    kept = [
        [line for line in page if not (line in edge and is_furniture(line))]
        for page, edge in zip(pages, edges, strict=True)
    ]
    if sum(map(len, kept)) < sum(map(len, pages)):
        file.note("left out page numbers and running heads.")
    return kept


def _measure(pages: list[list[Line]]) -> _Measure:
    # Footnotes can outweigh the text, but they never fill the upper half of the pages.
    sizes: Counter[float] = Counter()
    for page in pages:
        for line in page[: len(page) // 2 + 1]:
            sizes[line.size] += width_of(line.text)
    size = sizes.most_common(1)[0][0]
    drops = [
        above.y - line.y
        for page in pages
        for above, line in pairwise(page)
        if above.y > line.y and line.size == size and not is_finished(above.text)
    ]
    widths: dict[bool, list[int]] = {True: [], False: []}
    for line in (line for page in pages for line in page if line.size > 0.85 * size):
        widths[is_chinese_line(line.text)].append(width_of(line.text))
    full = {kind: sorted(own)[int(0.8 * len(own))] if own else 0 for kind, own in widths.items()}
    return _Measure(size, median(drops) if drops else 1.2 * size, full)


def _split_at_footnotes(
    page: list[Line], measure: _Measure, may_continue: bool
) -> tuple[list[Line], list[Line]]:
    start = len(page)
    while start > 1 and page[start - 1].size < 0.93 * min(measure.size, page[0].size):
        start -= 1
    small = page[start:]
    first = next(
        (at for at, line in enumerate(small) if line.mark or _NOTE_START.match(line.text)), None
    )
    if first is None:
        # Small type with no number is a quotation, unless it plainly carries on a note.
        carries_on = (
            small and may_continue and page[start - 1].y - small[0].y > 1.3 * measure.leading
        )
        first = 0 if carries_on and small[0].text[:1].islower() else len(small)
    elif may_continue and small[0].text[:1].islower():
        first = 0
    return page[: start + first], page[start + first :]


def _opens(above: Line, line: Line, below: Line | None, new_page: bool, measure: _Measure) -> bool:
    """Whether `line` starts a paragraph."""
    chinese = is_chinese_line(above.text)
    finished = is_finished(above.text)
    if max(above.size, line.size) > 1.15 * max(min(above.size, line.size), measure.size):
        return True
    if chinese != is_chinese_line(line.text) and len(line.text) > 3:
        return finished or not chinese
    if not finished and line.text[:1].islower():
        return False
    fullness = width_of(above.text) / max(measure.widths[chinese], 1)
    same_column = not new_page and above.y > line.y
    if fullness < (0.8 if finished else 0.5):
        return True
    if same_column and above.y - line.y > 1.3 * measure.leading * max(1, line.size / measure.size):
        return True
    # Facing pages have different margins, so at the top of one the next line is the guide.
    neighbour = above if same_column else below
    indent = line.x - neighbour.x if neighbour else 0
    return finished and 0.7 * measure.size < indent < 6 * measure.size
