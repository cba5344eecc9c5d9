"""A chapter beside its translations, with paragraph numbers, notes and credits, for pages."""

import re
from bisect import bisect_left
from collections import deque
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from itertools import groupby
from pathlib import Path

from duiyi.core.errors import OutputError
from duiyi.core.formats import write_safely
from duiyi.core.formats.writing import one_line, printable
from duiyi.core.formats.writing.columns import Block, Run, SideBySide, TextColumn, TextRow
from duiyi.core.languages import profile
from duiyi.core.model import Document, Note, NoteKind, Span, Translation, bare_footnotes
from duiyi.core.progress import Progress, no_progress
from duiyi.core.project.glossary.exporting import spare_projects, with_alignment
from duiyi.core.project.project import Project
from duiyi.core.project.texts import Table, cut_at_tables, paragraph_starts, shared_rows, tables_in

EDITION_NOTES = frozenset(NoteKind) - {NoteKind.OWN}
_SOURCE = "Source"
# The source takes about this share of a translation's room; set by eye on the Shi Ji.
_SOURCE_WIDTH = 0.68
_WIDTH_IN_TABLE = 24
_BREAK = re.compile(r"\s*\n\s*")


def side_by_side(
    project: Project,
    chapter: int,
    translations: Sequence[str] | None = None,
    notes: Collection[NoteKind] = EDITION_NOTES,
    progress: Progress = no_progress,
) -> SideBySide:
    """By default with every translation. Any that awaits alignment is aligned, but not stored."""
    document = project.texts.document(chapter)
    present = {one.name: one for one in document.translations}
    names = list(dict.fromkeys(present if translations is None else translations))
    if missing := [name for name in names if name not in present]:
        raise OutputError(
            f"{document.title} has no translation named “{missing[0]}”. "
            f"It has: {', '.join(present) or 'none'}."
        )
    document = replace(document, translations=tuple(present[name] for name in names))
    (document,) = with_alignment(project, [document], progress)
    own = project.notes.of_chapter(chapter)
    texts: list[_Text] = []
    columns: list[Document | Translation] = [document, *document.translations]
    for name, given in zip(["", *names], columns, strict=True):
        found = [
            *given.notes,
            *map(Note, bare_footnotes(given)),
            *(one.note for one in own if one.translation == name),
        ]
        texts.append(_Text(given, [note for note in found if note.kind in notes]))
    listed: list[str] = []
    blocks = tuple(_blocks(document, texts, listed))
    listed += (text.wording(note) for text in texts for note in (*text.waiting, *text.unplaced))
    credits = [f"{text.column.name}: {text.credit}" for text in texts if text.credit]
    return SideBySide(
        one_line(", ".join(filter(None, (document.book, document.title)))),
        blocks,
        tuple(one for one in (("Notes", tuple(listed)), ("Credits", tuple(credits))) if one[1]),
    )


def write_docx(
    project: Project, chapter: SideBySide, path: Path, progress: Progress = no_progress
) -> None:
    from duiyi.core.formats.docx.side_by_side import write

    spare_projects(project, path)
    write_safely(path, lambda scratch: write(chapter, scratch, progress))


class _Text:
    """One column's text, which gives out its notes as the rows pass them."""

    def __init__(self, given: Document | Translation, notes: Sequence[Note]) -> None:
        if isinstance(given, Document):
            self.text, self.column = given.source, TextColumn(_SOURCE, True, _SOURCE_WIDTH)
        else:
            self.text = given.text
            self.column = TextColumn(one_line(given.name), profile(given.language).han)
        self.credit = one_line(given.credit)
        self.waiting = deque(sorted((note for note in notes if note.span), key=_mark_place))
        self.unplaced = [note for note in notes if not note.span]

    def runs(self, span: Span, listed: list[str]) -> tuple[Run, ...]:
        """The notes that are marked here take the next numbers, and are added to `listed`."""
        (start, end), runs = span, list[Run]()
        while span[0] < end and self.waiting and _mark_place(self.waiting[0]) <= end:
            note = self.waiting.popleft()
            listed.append(f"{len(listed) + 1}. {self.wording(note)}")
            words = self.text[start : max(_mark_place(note), start)].rstrip()
            if words:
                runs.append(Run(words))
            comma = "," if runs and runs[-1].raised else ""
            runs.append(Run(f"{comma}{len(listed)}", raised=True))
            start += len(words)
        runs.append(Run(self.text[start:end].rstrip()))
        runs[0] = runs[0]._replace(text=runs[0].text.lstrip())
        return tuple(Run(_tidy(text), raised) for text, raised in runs if text)

    def wording(self, note: Note) -> str:
        whose = "reader's note" if note.kind is NoteKind.OWN else note.label and f"n. {note.label}"
        about = one_line(", ".join(filter(None, (self.column.name, whose, note.author))))
        return f"[{about}] {_tidy(note.text).strip()}"


def _blocks(document: Document, texts: Sequence[_Text], listed: list[str]) -> Iterator[Block]:
    source, *others = texts
    paragraphs, tables = paragraph_starts(source.text), tables_in(source.text)
    tabular = {row.span[0]: row for table in tables for row in table.rows}
    table_at = {row.span[0]: table for table in tables for row in table.rows}
    rows = shared_rows(source.text, document.translations)
    rows = cut_at_tables(source.text, rows, tables) if tables else rows
    for table, run in groupby(rows, lambda row: table_at.get(row.source[0])):
        made = []
        for row in run:
            own = tabular.get(row.source[0])
            cells = [source.runs(span, listed) for span in (own.cells if own else [row.source])]
            if own and own.year:
                cells[0] = (Run(f"({own.year})"),)
            cells += (one.runs(span, listed) for one, span in zip(others, row.targets, strict=True))
            made.append(TextRow(_numbers(paragraphs, row.source), tuple(cells)))
        columns = tuple(text.column for text in texts)
        yield _table_block(table, columns[1:], made) if table else Block(columns, tuple(made))


def _table_block(table: Table, translations: Sequence[TextColumn], rows: list[TextRow]) -> Block:
    """A translation has a column only if it has some of the table."""
    own = [
        TextColumn(name, True, width)
        for name, width in zip(table.headings, table.widths(), strict=True)
    ]
    columns = (*own, *(one._replace(width=_WIDTH_IN_TABLE) for one in translations))
    used = [at for at in range(len(columns)) if at < len(own) or any(row.cells[at] for row in rows)]
    if rows[0].cells[: len(own)] == tuple((Run(one.name),) for one in own) and len(used) == len(
        own
    ):
        rows = rows[1:]
    return Block(columns, tuple(rows), table=True).of_columns(used)


def _mark_place(note: Note) -> int:
    return note.span[1] if note.span else 0


def _tidy(text: str) -> str:
    return _BREAK.sub("\n", printable(text)).replace("\t", " | ")


def _numbers(paragraphs: Sequence[int], span: Span) -> str:
    first, last = bisect_left(paragraphs, span[0]) + 1, bisect_left(paragraphs, span[1])
    return "" if last < first else str(first) if first == last else f"{first}–{last}"
