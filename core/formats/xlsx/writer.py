"""The glossary as an Excel workbook."""

from collections.abc import Iterable
from io import BytesIO
from pathlib import Path
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile

from openpyxl import Workbook
from openpyxl.drawing.spreadsheet_drawing import SpreadsheetDrawing
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.worksheet._writer import WorksheetWriter
from openpyxl.writer.excel import ExcelWriter

from duiyi.core.formats.writing.heading import Heading
from duiyi.core.formats.writing.table import (
    COLUMN_WIDTHS,
    HEADER,
    glossary_rows,
    looks_like_formula,
)
from duiyi.core.formats.writing.wording import one_line
from duiyi.core.model import GlossaryEntry

_WRAPPED = Alignment(vertical="top", wrap_text=True)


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
