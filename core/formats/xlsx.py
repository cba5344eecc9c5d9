"""Excel workbooks. Each visible sheet is read as a table, and the glossary is written as one."""

import re
from collections.abc import Iterable
from io import BytesIO
from pathlib import Path
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile

from openpyxl import Workbook, load_workbook
from openpyxl.drawing.spreadsheet_drawing import SpreadsheetDrawing
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.worksheet._writer import WorksheetWriter
from openpyxl.writer.excel import ExcelWriter

from duiyi.core.errors import Cancelled, DuiyiError
from duiyi.core.formats.reading import InputFile, Part, Table, limits
from duiyi.core.formats.reading.archives import Archive
from duiyi.core.formats.reading.xml_input import refuse_entities
from duiyi.core.formats.writing import (
    COLUMN_WIDTHS,
    HEADER,
    Heading,
    glossary_rows,
    looks_like_formula,
    one_line,
)
from duiyi.core.model import GlossaryEntry

_ESCAPE = re.compile("_x(00[01][0-9A-Fa-f])_")
# Entities are declared before the root element, so only this much of a part is searched.
_PROLOGUE = 20_000
_WRAPPED = Alignment(vertical="top", wrap_text=True)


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
        if any(row := list(map(_text, values[: limits.TABLE_COLUMNS]))):
            rows.append(row)
    return rows


def _text(value: object) -> str:
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    text = "" if value is None else str(value)
    return _ESCAPE.sub(lambda found: chr(int(found[1], 16)), text).replace("\0", "")


class _MemoryWriter(ExcelWriter):  # type: ignore[misc]
    """openpyxl spools each sheet to a temporary file, and cannot recover if that disk is full."""

    def write_worksheet(self, sheet: Any) -> None:
        writer = WorksheetWriter(sheet, BytesIO())
        writer.write()
        sheet._drawing, sheet._rels = SpreadsheetDrawing(), writer._rels
        self._archive.writestr(sheet.path[1:], writer.read())
        self.manifest.append(sheet)


def write(entries: Iterable[GlossaryEntry], path: Path, heading: Heading) -> None:
    book = Workbook()
    book.properties.title, book.properties.creator = one_line(heading.title), "Duiyi"
    sheet = book.active
    sheet.title = "Glossary"
    _add_header(sheet)
    for number, row in enumerate(glossary_rows(entries), 2):
        for column, value in enumerate(row, 1):
            if value != "":
                _keep_as_given(sheet.cell(number, column, value))
    sheet.auto_filter.ref = sheet.dimensions
    packed = BytesIO()
    _MemoryWriter(book, ZipFile(packed, "w", ZIP_DEFLATED)).save()
    path.write_bytes(packed.getvalue())


def _add_header(sheet: Any) -> None:
    sheet.append(HEADER)
    sheet.freeze_panes = "C2"
    for column, width in enumerate(COLUMN_WIDTHS.values(), 1):
        sheet.column_dimensions[get_column_letter(column)].width = width
        sheet.cell(1, column).font = Font(bold=True)
        sheet.cell(1, column).fill = PatternFill("solid", fgColor="EFEAE0")


def _keep_as_given(cell: Any) -> None:
    cell.alignment = _WRAPPED
    if isinstance(cell.value, str):
        cell.data_type = "s"
        if looks_like_formula(cell.value):
            # This keeps it text even after the user has edited the cell.
            cell.quotePrefix = True
