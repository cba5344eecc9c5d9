"""Headings, paragraphs, tables and footnotes, gathered from markup and divided into chapters."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from statistics import median

from duiyi.core.formats.delimited.reader import has_words
from duiyi.core.formats.reading import gutenberg
from duiyi.core.formats.reading.content import InputFile, Part, Prose, Table
from duiyi.core.formats.reading.names import numbers_in
from duiyi.core.formats.reading.wrapping import width_of
from duiyi.core.languages import HAN_RUN

NOTE_MARK = re.compile(r"\s*[\[(（〔【]?(?:\d{1,4}(?:\s*[,–-]\s*\d{1,4})*|[*†‡]+)[\])）〕】]?\s*")
"""What raised or linked text looks like when it points to a note."""

_CHAPTER_WIDTH = 1500


@dataclass
class Block:
    """A paragraph, a heading of `level` 1 or more, or a table with the text that it holds."""

    text: str
    level: int = 0
    rows: list[list[str]] | None = None
    footnotes: list[str] = field(default_factory=list)


def table_block(rows: list[list[str]], footnotes: Iterable[str] = ()) -> Block:
    text = "\n".join(cell for row in rows for cell in row if cell.strip())
    return Block(text, rows=rows if _is_parallel(rows) else None, footnotes=list(footnotes))


def parts_of(blocks: list[Block], file: InputFile) -> list[Part]:
    """The tables, if they are what the file is made of; otherwise its text by chapter."""
    if file.options.clean:
        blocks = _without_gutenberg(blocks)
    tabled = sum(len(block.text) for block in blocks if block.rows)
    prose = sum(len(block.text) for block in blocks if not block.rows and not block.level)
    layout = file.options.layout
    if tabled and (layout == "table" or (layout is None and 2 * tabled >= prose)):
        if prose:
            file.note("read its tables, and left out the text around them.")
        return _tables(blocks)
    return [
        Prose("\n".join(block.text for block in own), _footnotes(own), title, may_be_wrapped=True)
        for title, own in _chapters(blocks)
    ]


def _is_parallel(rows: list[list[str]]) -> bool:
    """As opposed to a table that lays out a page, or one of dates inside a translation."""
    worded = [sum(map(has_words, row)) for row in rows if any(map(HAN_RUN.search, row))]
    return bool(worded) and sum(count > 1 for count in worded) >= 0.5 * len(worded)


def _footnotes(blocks: list[Block]) -> tuple[str, ...]:
    return tuple(note for block in blocks for note in block.footnotes if note)


def _tables(blocks: list[Block]) -> list[Part]:
    groups: list[tuple[str, list[list[str]], list[Block]]] = []
    heading = None
    for block in blocks:
        if block.level:
            heading = block.text
        elif block.rows and groups and heading is None:
            groups[-1][1].extend(block.rows)
        elif block.rows:
            groups.append((heading or "", list(block.rows), []))
            heading = None
        if groups:
            groups[-1][2].append(block)
    return [Table(rows, title=title, footnotes=_footnotes(own)) for title, rows, own in groups]


def _chapters(blocks: list[Block]) -> list[tuple[str, list[Block]]]:
    levels = Counter(block.level for block in blocks if block.level and block.text.strip())
    level = min((level for level, count in levels.items() if count > 1), default=None)
    chapters: list[tuple[str, list[Block]]] = [("", [])]
    for block in blocks:
        title, own = chapters[-1]
        if block.level == level and block.text.strip():
            heading = " ".join(block.text.split())[:120]
            # A title page, or a heading in a second language, belongs with what follows.
            if _width(own) <= (0 if title else _CHAPTER_WIDTH):
                chapters[-1] = (title if numbers_in(title) else heading, own)
            else:
                chapters.append((heading, []))
        chapters[-1][1].append(block)
    numbered = sum(bool(numbers_in(title)) for title, _ in chapters)
    long = median(_width(own) for _, own in chapters) >= _CHAPTER_WIDTH
    return chapters if long or 2 * numbered > len(chapters) else [("", blocks)]


def _width(blocks: list[Block]) -> int:
    return sum(width_of(block.text) for block in blocks if not block.level)


def _without_gutenberg(blocks: list[Block]) -> list[Block]:
    """Blocks wholly outside the marks go; the marks stay for the cleaning of the text."""
    start = next((at for at, each in enumerate(blocks) if gutenberg.START.search(each.text)), 0)
    ends = (at + 1 for at, each in enumerate(blocks) if gutenberg.END.search(each.text))
    return blocks[start : next((end for end in ends if end > start), len(blocks))]
