"""Aligned texts as a table with tabs, which Duiyi and spreadsheets both read."""

import csv
from collections.abc import Iterable
from pathlib import Path

from duiyi.core.formats.writing.heading import Heading
from duiyi.core.formats.writing.segments import aligned_rows
from duiyi.core.formats.writing.table import as_text
from duiyi.core.formats.writing.wording import one_line
from duiyi.core.model import Document


def write(documents: Iterable[Document], path: Path, heading: Heading) -> None:
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        table = csv.writer(file, dialect="excel-tab")
        header = ("chapter", "source", *map(one_line, heading.translations))
        table.writerow(map(as_text, header))
        for document in documents:
            names = [translation.name for translation in document.translations]
            for source, targets in aligned_rows(document):
                by_name = dict(zip(names, targets, strict=True))
                cells = (by_name.get(name, "") for name in heading.translations)
                table.writerow(map(as_text, (one_line(document.title), source, *cells)))
