"""Excel workbooks. Each visible sheet is read as a table, and the glossary is written as one."""

import math
import re
from collections.abc import Iterable, Sequence
from io import BytesIO
from pathlib import Path
from typing import Any

from openpyxl import load_workbook
from xlsxwriter import Workbook

from duiyi.core.errors import Cancelled, DuiyiError, OutputError
from duiyi.core.formats.reading import InputFile, Part, Table, limits
from duiyi.core.formats.reading.archives import Archive
from duiyi.core.formats.reading.xml_input import refuse_entities
from duiyi.core.formats.writing import (
    Heading,
    PlainTable,
    glossary_table,
    looks_like_formula,
    one_line,
)
from duiyi.core.languages import count_han
from duiyi.core.model import GlossaryEntry

_ESCAPE = re.compile("_x(00[01][0-9A-Fa-f])_")
# Entities are declared before the root element, so only this much of a part is searched.
_PROLOGUE = 20_000
_SHEET_ROWS = 1_048_576
_NOT_IN_SHEET_NAMES = re.compile(r"[\[\]:*?/\\']")
# In points: a line of Chinese in the default type, and Excel's tallest row.
_LINE, _TALLEST = 16, 409
# Credits are long and the same in most rows, which they would make needlessly tall.
_UNWRAPPED = "Editions"


def read(file: InputFile) -> list[Part]:
    archive = Archive(file)
    for member in archive.names:
        if member.endswith((".xml", ".rels")):
            opening = archive.read(member, _PROLOGUE).replace(b"\0", b"")
            refuse_entities(opening.decode("latin-1"), file)
    try:
        book = load_workbook(BytesIO(file.data), read_only=True, data_only=True, keep_links=False)
        sheets = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
        if len(sheets) < len(book.worksheets):
            file.note("left out the hidden sheets.")
        return [Table(_rows(sheet, file), title=sheet.title) for sheet in sheets]
    except (Cancelled, DuiyiError):
        raise
    except Exception as error:
        # openpyxl has no error of its own: damage surfaces as whatever its code trips over.
        raise file.error("the workbook is damaged; open it in Excel and save it again.") from error


def _rows(sheet: Any, file: InputFile) -> list[list[str]]:
    expected = sheet.max_row or limits.TABLE_ROWS
    # Some programs record a wrong size, to which openpyxl would cut the sheet.
    sheet.reset_dimensions()
    rows = []
    for at, values in enumerate(sheet.iter_rows(values_only=True)):
        if at % 200 == 0:
            file.progress(min(at / expected, 1))
        if at >= limits.TABLE_ROWS:
            raise file.error(f"over the limit of {limits.TABLE_ROWS:,} rows.")
        if any(values[limits.TABLE_COLUMNS :]):
            raise file.error(f"over the limit of {limits.TABLE_COLUMNS} columns.")
        row = list(map(_text, values[: limits.TABLE_COLUMNS]))
        # An empty row keeps its place, so that a message can give a row's number.
        rows.append(row if any(row) else [])
    return rows


def _text(value: object) -> str:
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    text = "" if value is None else str(value)
    return _ESCAPE.sub(lambda found: chr(int(found[1], 16)), text).replace("\0", "")


def write(entries: Iterable[GlossaryEntry], path: Path, heading: Heading) -> None:
    write_table(glossary_table(entries), path, heading.title)


def write_table(table: PlainTable, path: Path, title: str = "") -> None:
    packed = BytesIO()
    # openpyxl would spool the sheet to a temporary file, and fail if that disk is full.
    with Workbook(packed, {"in_memory": True}) as book:
        book.set_properties({"title": one_line(title or table.name), "author": "Duiyi"})
        sheet = book.add_worksheet(_NOT_IN_SHEET_NAMES.sub(" ", one_line(table.name))[:31])
        sheet.freeze_panes(1, table.frozen)

        # The prefix keeps a cell text even after the user has edited it.
        def formats(look: dict[str, object]) -> list[object]:
            return [book.add_format({**look, "quote_prefix": quoted}) for quoted in (False, True)]

        heads = formats({"bold": True, "bg_color": "#EFEAE0"})
        cells = [
            formats({"valign": "top", "text_wrap": name != _UNWRAPPED}) for name, _ in table.columns
        ]
        for column, (_, width) in enumerate(table.columns):
            # The format of a column wraps what is typed into an empty cell too.
            sheet.set_column(column, column, width, cells[column][0])
        number = 0
        for number, row in enumerate(table.lines()):
            if number >= _SHEET_ROWS:
                raise OutputError(f"A workbook holds only {_SHEET_ROWS:,} rows. Save it as CSV.")
            # LibreOffice would leave the row one line high, and hide the rest.
            if (lines := _lines(row, table)) > 1:
                sheet.set_row(number, min(lines * _LINE, _TALLEST))
            for column, value in enumerate(row):
                plain, quoted = cells[column] if number else heads
                if not isinstance(value, str):
                    sheet.write_number(number, column, value, plain)
                elif value:
                    sheet.write_string(
                        number, column, value, quoted if looks_like_formula(value) else plain
                    )
        sheet.autofilter(0, 0, number, len(table.columns) - 1)
    path.write_bytes(packed.getvalue())


def _lines(row: Sequence[object], table: PlainTable) -> int:
    """The most that a cell takes. Widths count digits, and a Chinese character takes two."""
    return max(
        sum(math.ceil((len(line) + count_han(line)) / width) for line in str(value).split("\n"))
        for (name, width), value in zip(table.columns, row, strict=True)
        if name != _UNWRAPPED
    )
