"""The glossary as CSV."""

import csv
from collections.abc import Iterable
from pathlib import Path

from duiyi.core.formats.writing.heading import Heading
from duiyi.core.formats.writing.table import HEADER, as_text, glossary_rows
from duiyi.core.model import GlossaryEntry


def write(entries: Iterable[GlossaryEntry], path: Path, _heading: Heading) -> None:
    # Without the byte-order mark Excel reads the file in the system's code page.
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        table = csv.writer(file)
        table.writerow(HEADER)
        table.writerows(map(as_text, row) for row in glossary_rows(entries))
