"""Finding the tables in a text: runs of lines whose cells are divided by tabs."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from math import sqrt
from statistics import median

from duiyi.core.languages import fold
from duiyi.core.languages.numerals import CHINESE, value_of
from duiyi.core.model import Span

_LINE = re.compile(r"[^\n]*\S[^\n]*")
_CLOSING = "。，、；：！？」』）"
_CLAUSE_END = re.compile("[。，；]")
# Both by judgement: a few indented lines are no table, and a long cell is no heading.
_LEAST_ROWS = 3
_LONGEST_HEADING = 16
_NARROWEST, _WIDEST = 3, 16
# Fewer counts than this may follow on from those above them by chance.
_LEAST_COUNTS = 3
_COUNT = re.compile(rf"({CHINESE})(?:。|$)")
# How a chronological table says that a column passes to a new state. It matches folded text.
_FOUNDING = re.compile(
    r"(?:^[初复]置|^分\w{0,2}为|(?:^|。)更名?为)([^。，、王]{1,3}?)国?(?=[。，、]|$)"
)

_Cells = dict[int, Span]


@dataclass(frozen=True, slots=True)
class TableRow:
    """`cells` has a span for each column. One that the row lacks is empty.

    `year` is that of the rows above, if this one gives none of its own.
    """

    span: Span
    cells: tuple[Span, ...]
    year: str = ""


@dataclass(frozen=True, slots=True)
class Table:
    """`headings` come from the first row, and are empty if that is like any other."""

    headings: tuple[str, ...]
    rows: tuple[TableRow, ...]

    def widths(self) -> list[int]:
        """In characters. A long cell comes out about twice as wide as it is high."""
        widths = []
        for cells in zip(*(row.cells for row in self.rows), strict=True):
            lengths = sorted(end - start for start, end in cells if start < end)
            wanted = round(sqrt(2.5 * lengths[len(lengths) * 9 // 10]))
            widths.append(min(max(wanted, _NARROWEST), _WIDEST))
        return widths


def tables_in(text: str) -> list[Table]:
    """Columns that hold nothing are left out."""
    runs: list[list[Span]] = []
    for run in filter(None, _runs(text)) if "\t" in text else ():
        if runs and _resumes(text, runs[-1], run):
            runs[-1] += run
        else:
            runs.append(run)
    found = (_rows(text, run) for run in runs if len(run) >= _LEAST_ROWS)
    return list(_with_years(text, filter(None, (_table(text, rows) for rows in found))))


def _with_years(text: str, tables: Iterable[Table]) -> Iterator[Table]:
    """A year runs on into the next table only if that has the same first heading."""
    year = corner = ""
    for table in tables:
        year, corner, rows = year * (table.headings[0] == corner), table.headings[0], []
        for row in table.rows:
            first = text[slice(*row.cells[0])].strip()
            year = first if first.isdecimal() else year * (first in ("", corner))
            rows.append(row if first else replace(row, year=year))
        yield replace(table, rows=tuple(rows))


def _runs(text: str) -> Iterator[list[Span]]:
    """Prose ends a table, and so does a row that repeats the first heading."""
    run: list[Span] = []
    corner = ""
    for line in _LINE.finditer(text):
        first = line[0].partition("\t")[0]
        tabular = "\t" in line[0] or (bool(run) and line[0][0] in _CLOSING)
        if run and (not tabular or (corner and first == corner and _is_wider(text, run, line[0]))):
            yield run
            run = []
        if tabular:
            corner = corner if run else first
            run.append(line.span())
    yield run


def _resumes(text: str, above: Sequence[Span], run: Sequence[Span]) -> bool:
    """Whether only a caption, such as 右高后時三十一, divides two parts of one table."""
    caption, width = text[above[-1][1] : run[0][0]].strip(), text.count("\t", *above[0])
    widest = max(text.count("\t", *line) for line in run)
    return 0 < len(caption) <= _LONGEST_HEADING and width / 2 < widest <= width


def _is_wider(text: str, run: Sequence[Span], line: str) -> bool:
    return line.count("\t") > text.count("\t", *run[0])


def _rows(text: str, lines: Sequence[Span]) -> list[tuple[Span, _Cells]]:
    """Tables copied from the web break a row where a cell had a line break, and give a year that
    stood beside several rows only in the first. Either would put cells under the wrong heading.
    """
    width = text.count("\t", *lines[0]) + 1
    by_year = sum(text[start].isdecimal() for start, _ in lines[1:]) > 1
    rows: list[tuple[Span, _Cells]] = []
    may_run_on = False
    for start, end in lines:
        cells = list(_split(text, start, end))
        lacks_year = by_year and bool(rows) and not (text[start].isdecimal() or text[start] == "\t")
        broken = bool(rows) and text[start] in _CLOSING
        if broken or (lacks_year and may_run_on):
            (opening, close), above = rows[-1]
            # After a full stop the line break stands for a tab.
            column = max(above) + (not broken and text[close - 1] in _CLOSING)
            if broken or column + len(cells) <= width:
                cells[0] = (above.get(column, cells[0])[0], cells[0][1])
                rows[-1] = (opening, end), above | dict(enumerate(cells, column))
                may_run_on = False
                continue
        rows.append(((start, end), dict(enumerate(cells, int(lacks_year)))))
        may_run_on = text[start].isdecimal()
    for at in range(1, len(rows)) if by_year else ():
        rows[at] = rows[at][0], _in_step(text, rows[at - 1][1], rows[at][1])
    return rows


def _in_step(text: str, above: _Cells, cells: _Cells) -> _Cells:
    """Open a gap where a cell was lost, as the counts of years or months down each column show."""
    before, own = _counts(text, above), _counts(text, cells)

    def following(gap: int) -> int:
        return sum(before.get(at + (at >= gap)) == count - 1 for at, count in own.items())

    end = max(cells) + 1
    gap = max(range(1, end + 1), key=following)
    if following(gap) - following(end) < _LEAST_COUNTS:
        return cells
    return _in_step(text, above, {at + (at >= gap): span for at, span in cells.items()})


def _counts(text: str, cells: _Cells) -> dict[int, int]:
    found = {at: _COUNT.match(text, *span) for at, span in cells.items()}
    return {at: value_of(one[1]) for at, one in found.items() if one}


def _split(text: str, start: int, end: int) -> Iterator[Span]:
    for cell in text[start:end].split("\t"):
        yield start, start + len(cell)
        start += len(cell) + 1


def _table(text: str, rows: Sequence[tuple[Span, _Cells]]) -> Table | None:
    filled = [[at for at, span in row.items() if text[slice(*span)].strip()] for _, row in rows]
    if 2 * sum(len(row) > 1 for row in filled) <= len(rows):
        return None
    columns = sorted({at for row in filled for at in row})
    laid = tuple(
        TableRow(span, tuple(cells.get(at, (span[0], span[0])) for at in columns))
        for span, cells in rows
    )
    first = [text[slice(*span)].strip() for span in laid[0].cells]
    headed = median(len(cell) for cell in first if cell) <= _LONGEST_HEADING
    headed &= len(first) > 2 or not _CLAUSE_END.search("".join(first))
    by_column = zip(*(row.cells for row in laid), strict=True)
    return Table(tuple(_heading(text, cells) if headed else "" for cells in by_column), laid)


def _heading(text: str, cells: Sequence[Span]) -> str:
    """The first cell's opening, and each state that is founded further down."""
    first, *rest = (text[slice(*span)].strip() for span in cells)
    states = (cell[slice(*one.span(1))] for cell in rest for one in _FOUNDING.finditer(fold(cell)))
    # 公元前206 heads all the years.
    opening = re.sub(r"(?<=前)\d+$", "", _CLAUSE_END.split(first)[0])
    return "·".join(dict.fromkeys(filter(None, (opening, *states))))
