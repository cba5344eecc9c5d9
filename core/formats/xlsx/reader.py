"""Excel workbooks: a table for each visible sheet."""

import io
import re
import warnings
from typing import Any

import openpyxl

from duiyi.core.errors import Cancelled, DuiyiError
from duiyi.core.formats.reading import limits
from duiyi.core.formats.reading.archives import Archive
from duiyi.core.formats.reading.content import InputFile, Part, Table
from duiyi.core.formats.reading.xml_input import refuse_entities

_ESCAPE = re.compile("_x(00[01][0-9A-Fa-f])_")
_PROLOGUE = 20_000
# openpyxl warns of styles and extensions that it drops, and we read only the values.
warnings.filterwarnings("ignore", module=r"openpyxl\.")


def read(file: InputFile) -> list[Part]:
    archive = Archive(file)
    for member in archive.names:
        if member.endswith((".xml", ".rels")):
            opening = archive.read(member, _PROLOGUE).replace(b"\0", b"")
            refuse_entities(opening.decode("latin-1"), file)
    try:
        book = openpyxl.load_workbook(
            io.BytesIO(file.data), read_only=True, data_only=True, keep_links=False
        )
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
