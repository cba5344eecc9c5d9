"""A table as people leave it, made regular: title, header, and columns of equal length."""

import re
from collections import Counter
from dataclasses import dataclass, field
from statistics import median

from duiyi.core.formats.reading import (
    Aside,
    InputFile,
    Table,
    is_chinese,
    is_chinese_column,
    limits,
    marks_in,
    sample_of,
    unmarked,
)
from duiyi.core.importing.labels import role_of
from duiyi.core.importing.layout import trim
from duiyi.core.languages import HAN_RUN
from duiyi.core.model import Language

_SENTENCE_MARK = re.compile("[。！？，；「」]|[!?]|[a-z]{4}\\.[\"”’']?$")
# A header is looked for in so many rows, below any title and notes.
_HEADER_DEPTH = 10


@dataclass(frozen=True, slots=True)
class Grid:
    """`header` has a label for each column, empty where the table gives none.

    `numbers` are the columns' places in the file, from 1, since empty columns are gone.
    """

    header: list[str]
    columns: list[list[str]]
    numbers: list[int]
    is_declared: bool = False
    """Whether the format itself says that every column is a text."""
    marked: list[list[str]] = field(default_factory=list)
    """The columns with their marks, if there may be any. All else is without them."""
    languages: dict[int, Language | None] = field(default_factory=dict)
    """By a column's number, where the format tags them."""

    def label(self, column: int) -> str:
        """What the user may call the column."""
        label = self.header[column]
        return label if label and self.header.count(label) == 1 else str(self.numbers[column])

    def find(self, wanted: str) -> int | None:
        labels = [label.casefold() for label in self.header]
        for key, keys in ((wanted, self.header), (wanted.casefold(), labels)):
            if key in keys:
                return keys.index(key)
        return next((at for at, number in enumerate(self.numbers) if str(number) == wanted), None)


def regular(table: Table, file: InputFile, ragged: bool = False) -> Grid:
    """Unless `ragged`, a row with more cells than the header is a mistake in the file."""
    plain = (map(unmarked, row) for row in table.rows) if file.marks else table.rows
    trimmed = (list(map(trim, row)) for row in plain)
    numbered = [(at, row) for at, row in enumerate(trimmed) if any(row)]
    rows = [row for _, row in numbered]
    if not rows:
        raise file.error("there is no text in it.")
    start, header = (
        (0, list(map(unmarked, table.header))) if table.header else _find_header(rows, file)
    )
    if not table.header:
        file.findings.record("header", "yes" if header else "no")
    above = rows[: start - bool(header)] if not table.header else []
    if above:
        file.note(f"left out {len(above)} line(s) above the table, from “{_first(above[0])[:40]}”.")
        file.set_aside(Aside.MATTER, "\n".join(" ".join(row) for row in above))
    if table.lines and not ragged:
        _refuse_overflow(numbered[start:], header, table.lines, file)
    places = [at for at, row in numbered[start:] if row != header]
    body = [row for row in rows[start:] if row != header]
    if not body:
        raise file.error("the table has a header but no rows.")
    width = max(map(_extent, [header, *body]))
    if width > limits.TABLE_COLUMNS:
        raise file.error(f"over the limit of {limits.TABLE_COLUMNS} columns.")
    columns = [[row[at] if at < len(row) else "" for row in body] for at in range(width)]
    header = [" ".join(label.split()) for label in header] + [""] * width
    used = [at for at in range(width) if any(columns[at])]
    for label in (header[at] for at in range(width) if header[at] and at not in used):
        file.note(f"left out column “{label}”, which is empty.")
    return Grid(
        [header[at] for at in used],
        [columns[at] for at in used],
        [at + 1 for at in used],
        table.header is not None,
        _marked(table.rows, places, used) if file.marks else [],
        dict(enumerate(table.languages, 1)),
    )


def _marked(rows: list[list[str]], places: list[int], used: list[int]) -> list[list[str]]:
    """These rows and columns. Marks in the others go to the next cell below, or to the right."""
    cells: dict[int, list[str]] = {at: [] for at in used}
    waiting = dict.fromkeys(used, "")
    kept = set(places)
    for place, row in enumerate(rows):
        for at, cell in enumerate(row):
            if at not in cells:
                nearest = next((each for each in used if each > at), used[-1])
                waiting[nearest] += marks_in(cell)
            else:
                waiting[at] += trim(cell) if place in kept else marks_in(cell)
        if place in kept:
            for at in used:
                cells[at].append(waiting[at])
                waiting[at] = ""
    return [[*cells[at][:-1], cells[at][-1] + waiting[at]] for at in used]


def _first(row: list[str]) -> str:
    return next(filter(None, row))


def _filled(row: list[str]) -> int:
    return len(row) - row.count("")


def _extent(row: list[str]) -> int:
    end = len(row)
    while end and not row[end - 1]:
        end -= 1
    return end


def _refuse_overflow(
    rows: list[tuple[int, list[str]]], header: list[str], lines: list[int], file: InputFile
) -> None:
    widths = Counter(len(row) for _, row in rows)
    width = len(header) or max(widths, key=lambda each: (widths[each], -each), default=0)
    if not header and width < 2:
        return
    for at, row in rows:
        if len(row) > width and _extent(row) > width:
            raise file.error(
                f"{_extent(row)} cells where the table has {width} columns. "
                "A cell that contains the delimiter needs quotation marks around it.",
                lines[at],
            )


def _find_header(rows: list[list[str]], file: InputFile) -> tuple[int, list[str]]:
    """Where the body starts, and the header above it if there is one."""
    if file.options.header is False:
        return 0, []
    opening = rows[: _HEADER_DEPTH + 40]
    full = max(map(_filled, opening))
    for at, row in enumerate(opening[:_HEADER_DEPTH]):
        below = opening[at + 1 :]
        if _filled(row) < min(full, 2) or row[0].startswith("# "):
            continue
        if _is_metadata(row, below):
            continue
        if file.options.header or _is_header(row, below):
            return at + 1, row
        break
    # With no header, a lone cell on top is a title unless it is Chinese that lacks a translation.
    titles = 0
    while (
        full > 1 and _filled(opening[titles]) == 1 and not HAN_RUN.search(_first(opening[titles]))
    ):
        titles += 1
    return titles, []


def _is_metadata(row: list[str], below: list[list[str]]) -> bool:
    """A line such as "Exported, 3 May" that stands above the real header."""
    if any(map(HAN_RUN.search, row)) or sum(role_of(cell) is not None for cell in row) > 1:
        return False
    return any(
        _filled(later) >= _filled(row)
        and any(map(role_of, later))
        and not any(map(_SENTENCE_MARK.search, later))
        and (not any(map(HAN_RUN.search, later)) or all(map(role_of, filter(None, later))))
        for later in below[:4]
    )


def _is_header(row: list[str], below: list[list[str]]) -> bool:
    if any(len(cell) > 80 or (_SENTENCE_MARK.search(cell) and not role_of(cell)) for cell in row):
        return False
    known = [role_of(cell) is not None for cell in row if cell]
    if all(known):
        return True
    if not below:
        return any(known)
    columns = [[each[at] for each in below if at < len(each)] for at in range(len(row))]
    cells = [(cell, column) for cell, column in zip(row, columns, strict=True) if any(column)]
    chinese = [(cell, column) for cell, column in cells if is_chinese_column(column)]
    if any(role_of(cell) for cell, _ in chinese):
        return True
    if chinese and len(cells) > 1 and not any(HAN_RUN.search(cell) for cell, _ in chinese):
        return any(cell for cell, _ in chinese) or any(known)
    others = [(cell, column) for cell, column in cells if not is_chinese_column(column)]
    if chinese and others and all(is_chinese(cell) for cell, _ in others):
        return True
    # Above whole sentences, "史記 | Watson" is a header; a translated heading has more words.
    sentences = any(median(map(len, sample_of(column))) > 30 for _, column in others)
    return sentences and all(len(cell.split()) <= 2 and cell[-1:] != "." for cell in row)
