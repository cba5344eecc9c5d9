"""Dividing a document into chapters at its headings, marked up or not."""

import re
from collections import Counter
from dataclasses import replace
from itertools import pairwise
from statistics import median

from duiyi.core.formats.reading import (
    Block,
    InputFile,
    Outline,
    Part,
    Prose,
    Table,
    has_words,
    width_of,
)
from duiyi.core.importing.layout import gutenberg
from duiyi.core.importing.names import numbers_in
from duiyi.core.languages import HAN_RUN

_NUMERAL = "[〇零一二三四五六七八九十百0-9]{1,6}"
_WORDS = "[^\n，。：！？「\t]{0,30}"
_HEADING = re.compile(
    r"^[ \u3000]{0,40}((?i:chapter|book|shih? ?(?:ji|chi)) (?:\d{1,3}|[IVXLC]{1,8})\b"
    r"(?:\.|[.:]? +[^\n\t,;\"“.]{1,70})?"
    rf"|(?:卷[第之]?{_NUMERAL}|第{_NUMERAL}[卷章回篇]){_WORDS}"
    rf"|[^\n，。：！？「\t]{{2,14}}第{_NUMERAL}) *$",
    re.MULTILINE,
)
# In columns: about a page. A shorter section is a title page or a subsection.
_CHAPTER_WIDTH = 1500


def find_headings(prose: Prose) -> Outline | None:
    """Plain text cut at lines such as "Chapter 2" and 卷三, if they number its chapters."""
    pieces = _HEADING.split(prose.text)
    numbers = [numbers_in(heading)[:1] for heading in pieces[1::2]]
    # A list of contents makes the count start again once; numbered verses do so often.
    if len(set(numbers)) < 2 or sum(after < before for before, after in pairwise(numbers)) > 1:
        return None
    return Outline([Block(piece, level=at % 2) for at, piece in enumerate(pieces)])


def divide(outline: Outline, file: InputFile) -> list[Part]:
    """The tables, if they are what the file is made of; otherwise its text by chapter."""
    blocks = [
        replace(block, rows=None) if block.rows and not _is_parallel(block.rows) else block
        for block in outline.blocks
    ]
    if file.options.clean:
        blocks = gutenberg.blocks_within(blocks)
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
