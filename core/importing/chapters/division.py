"""Cutting a document into its chapters, with its front and back matter set aside."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from duiyi.core.formats.reading import (
    Aside,
    Block,
    InputFile,
    Outline,
    Part,
    Prose,
    Table,
    has_words,
    marks_in,
    unmarked,
)
from duiyi.core.importing.chapters.forms import PAGE, Line, both_titles, line_of, unbracketed
from duiyi.core.importing.chapters.headings import Heading, find_headings
from duiyi.core.importing.chapters.matter import Matter, is_credit, is_title_page, sections
from duiyi.core.importing.credits import with_translator, without_tags
from duiyi.core.importing.layout import clean_book, gutenberg
from duiyi.core.importing.marked import Pages, locators_in
from duiyi.core.importing.names import numbers_in
from duiyi.core.languages import HAN_RUN

_RULE = re.compile(r"[-=_*─— ]{5,}")
_Chapter = tuple[str, list[Line]]
_Piece = tuple[str | None, list[Line]]
"""A chapter or, without a title, matter."""


def divide(read: Prose | Outline, file: InputFile, whole: bool) -> list[Part]:
    """The tables, if the file is made of them, or else its chapters. If `whole`, matter stays."""
    prose = read if isinstance(read, Prose) else Prose("", (), read.title, may_be_wrapped=True)
    blocks = [Block(read.text)] if isinstance(read, Prose) else list(map(_checked, read.blocks))
    if file.takes_out(Aside.MATTER):
        blocks = gutenberg.blocks_within(blocks, file)
    blocks = clean_book(blocks, file, is_plain=isinstance(read, Prose))
    tabled = sum(len(unmarked(block.text)) for block in blocks if block.rows)
    around = [block for block in blocks if not block.rows and not block.level]
    untabled = sum(len(unmarked(block.text)) for block in around)
    layout = file.options.layout
    if tabled and (layout == "table" or (layout is None and 2 * tabled >= untabled)):
        if untabled:
            file.note("read its tables, and left out the text around them.")
            file.set_aside(Aside.MATTER, "\n".join(block.text for block in around))
        return _tables(blocks, file)
    lines = [line for block in blocks for line in _lines(block)]
    is_chapter = isinstance(read, Prose) and bool(read.title)
    chapters = list(_Book(file, whole).chapters(lines, [] if is_chapter else find_headings(lines)))
    return [
        replace(
            prose,
            text="\n".join(line.text for line in own),
            title=title or prose.title * (len(chapters) == 1),
            footnotes=_footnotes(own) + prose.footnotes * (number == len(chapters)),
        )
        for number, (title, own) in enumerate(chapters, 1)
    ]


def _checked(block: Block) -> Block:
    return replace(block, rows=None) if block.rows and not _is_parallel(block.rows) else block


def _is_parallel(rows: list[list[str]]) -> bool:
    """As opposed to a table that lays out a page, or one of dates inside a translation."""
    worded = [sum(map(has_words, row)) for row in rows if any(map(HAN_RUN.search, row))]
    return bool(worded) and sum(count > 1 for count in worded) >= 0.5 * len(worded)


def _lines(block: Block) -> Iterator[Line]:
    *first, last = [block.text] if block.level else block.text.split("\n")
    yield from map(line_of, first)
    yield line_of(last, block.level, block.footnotes)


def _footnotes(blocks: list[Block] | list[Line]) -> tuple[str, ...]:
    return tuple(note for block in blocks for note in block.footnotes if note)


def _tables(blocks: list[Block], file: InputFile) -> list[Part]:
    groups: list[tuple[str, list[list[str]], list[Block]]] = []
    heading, waiting, pages = None, "", Pages(file.marks)
    for block in blocks:
        if not block.rows:
            heading = unmarked(block.text).strip() if block.level else heading
            waiting += marks_in(block.text) if block.level else locators_in(block.text, file.marks)
        else:
            if heading is not None or not groups:
                groups.append((heading or "", [], []))
                waiting = pages.before(waiting + block.rows[0][0]) + waiting
            pages.turn(waiting + block.text)
            groups[-1][1].extend(_opening_with(waiting, block.rows))
            heading, waiting = None, ""
        if groups:
            groups[-1][2].append(block)
    return [Table(rows, title=title, footnotes=_footnotes(own)) for title, rows, own in groups]


def _opening_with(marks: str, rows: list[list[str]]) -> list[list[str]]:
    """With the marks before the first Chinese."""
    rows = [list(row) for row in rows]
    cells = ((row, at) for row in rows for at, cell in enumerate(row) if HAN_RUN.search(cell))
    row, at = next(cells)
    row[at] = marks + row[at]
    return rows


class _Book:
    def __init__(self, file: InputFile, whole: bool) -> None:
        self._file = file
        self._takes_out = not whole and file.takes_out(Aside.MATTER)

    def chapters(self, lines: list[Line], headings: list[Heading]) -> Iterator[_Chapter]:
        starts = [*(each.start for each in headings), len(lines)]
        bodies = [lines[start:end] for start, end in pairwise(starts)]
        pieces: list[_Piece] = []
        if headings:
            pieces += self._front(lines[: starts[0]], headings[0].title, bodies[0])
        else:
            pieces += self._body(_own_title(lines), lines, is_last=False)
        for heading, own in zip(headings, bodies, strict=True):
            pieces += self._body(heading.title, own, is_last=own is bodies[-1])
        yield from self._kept(pieces)

    def _kept(self, pieces: list[_Piece]) -> Iterator[_Chapter]:
        """The page on which matter ends goes on to the next chapter."""
        waiting = ""
        for title, own in pieces:
            text = "\n".join(line.text for line in own)
            if title is None or not any(line.words or line.footnotes for line in own):
                self._leave_out(text)
                waiting += text
            else:
                pages = Pages(self._file.marks)
                pages.turn(waiting)
                first, waiting = replace(own[0], text=pages.before(text) + own[0].text), ""
                yield title, [first, *own[1:]]

    def _leave_out(self, text: str) -> None:
        if has_words(text):
            self._file.set_aside(Aside.MATTER, text)
            self._file.note("set its front and back matter aside.")
            self._file.credit = with_translator(self._file.credit, unmarked(text))

    def _front(self, lines: list[Line], first: str, body: list[Line]) -> Iterator[_Piece]:
        """What stands before the first chapter. A few lines that may be text open its `body`."""
        parts = sections(lines)
        for number, (kind, own) in enumerate(parts, 1):
            short = sum(line.width for line in own) <= PAGE
            later = min(numbers_in(first), default=1) > 1 and any(x.is_sentence for x in own)
            if kind is Matter.AUTHORS:
                yield own[0].words, own
            elif self._takes_out and (kind or (is_title_page(own) and not later)):
                yield None, own
            elif number == len(parts) and short and not later:
                body[:0] = own
            else:
                yield own[0].words if kind else "", own

    def _body(self, title: str, lines: list[Line], is_last: bool) -> Iterator[_Piece]:
        """A chapter, with the matter that is in it or after it."""
        if not self._takes_out:
            yield title, lines
            return
        before, kept, after = self._without_credits(lines)
        parts, total = sections(kept), sum(line.width for line in kept)
        kept, width = [], 0
        following: list[_Piece] = []
        for number, (kind, own) in enumerate(parts, 1):
            size = sum(line.width for line in own)
            # Without markup nothing shows where a preface ends, so it must be at the end.
            closed = own[0].level and any(each is None for each, _ in parts[number:])
            at_end = 2 * width > total or (is_last and width > PAGE / 10)
            if kind is Matter.AUTHORS and is_last and at_end:
                following.append((own[0].words, own))
            elif kind is Matter.CONTENTS or (
                kind in (Matter.FRONT, Matter.BACK) and (closed or at_end)
            ):
                (following if width else before).append((None, own))
                total -= size
            else:
                kept += own
                width += size if any(line.is_sentence for line in own) else 0
        while kept and (not kept[-1].text.strip() or _RULE.fullmatch(kept[-1].text.strip())):
            if kept[-1].footnotes:
                break
            kept.pop()
        yield from (*before, (title, kept), *following, *after)

    def _without_credits(self, lines: list[Line]) -> tuple[list[_Piece], list[Line], list[_Piece]]:
        """Lines at either end that say where the text came from."""
        worded = [at for at, line in enumerate(lines) if line.words]
        start, end = 0, len(lines)
        while len(worded) > 1 and is_credit(lines[worded[-1]]):
            end = worded.pop()
        for at in worded[: min(3, len(worded) - 1)]:
            if not is_credit(lines[at]):
                break
            start = at + 1
        credits = [line.words for line in lines[:start] + lines[end:] if line.words]
        if credits and not self._file.credit:
            self._file.credit = without_tags(" ".join(credits))
        return [(None, lines[:start])], lines[start:end], [(None, lines[end:])]


def _own_title(lines: list[Line]) -> str:
    """A file of one chapter is called by a first line that gives its title in two languages."""
    halves = both_titles(next((line.words for line in lines if line.words), ""))
    return unbracketed(halves[0].strip()) if halves else ""
