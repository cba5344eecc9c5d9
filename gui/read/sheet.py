"""A chapter laid out in rows and columns, with what is lit up in it."""

from bisect import bisect_left, bisect_right
from collections.abc import Mapping, Sequence
from functools import cached_property
from itertools import accumulate

from duiyi.core.model import Document, Span, Translation
from duiyi.core.project.texts import (
    Chapter,
    cut_at_tables,
    paragraph_starts,
    shared_rows,
    tables_in,
)
from duiyi.gui.read.columns import SOURCE
from duiyi.gui.widgets.parallel_model import Mark, marks_within

Lights = Mapping[str, Sequence[Mark]]
"""Marks by the name of their column, counted from the start of its whole text."""


class Sheet:
    """`names` are the columns, from the left. It touches no widget, so a worker may make it."""

    def __init__(self, chapter: Chapter, document: Document, names: Sequence[str]) -> None:
        self.chapter = chapter
        self.document = document
        self.translations = {one.name: one for one in document.translations if one.name in names}
        self.names = [name for name in names if name == SOURCE or name in self.translations]
        self._rows = shared_rows(
            document.source, list(self.translations.values()), chapter.unaligned
        )
        self.tables = tables_in(document.source)
        if self.tables:
            self._rows = cut_at_tables(document.source, self._rows, self.tables)
            # A table spreads to the right, over the columns that have nothing for it.
            self.names.sort(key=lambda name: name != SOURCE)
        self._places = {name: place for place, name in enumerate(self.translations)}

    def __len__(self) -> int:
        return len(self._rows)

    @property
    def aligned(self) -> list[Translation]:
        return [one for one in self.translations.values() if one.name not in self.chapter.unaligned]

    def whole_text(self, name: str) -> str:
        return self.document.source if name == SOURCE else self.translations[name].text

    def span(self, row: int, name: str) -> Span:
        found = self._rows[row]
        return found.source if name == SOURCE else found.targets[self._places[name]]

    def text(self, row: int, name: str) -> str:
        return self.whole_text(name)[slice(*self.span(row, name))]

    def row_at(self, offset: int) -> int:
        """The row that has this offset of the source."""
        return max(bisect_right(self._rows, offset, key=lambda row: row.source[0]) - 1, 0)

    def row_of(self, name: str, offset: int) -> int:
        """The row that has this offset of any column's text."""
        ends = self._ends[name]
        return bisect_right(ends, min(offset, ends[-1] - 1)) if ends[-1] else 0

    def marks(self, row: int, name: str, lights: Lights) -> tuple[Mark, ...]:
        start, end = self.span(row, name)
        return marks_within(lights.get(name, ()), start, end)

    def paragraph_opened(self, row: int) -> int:
        """The number of the source's paragraph that begins in this row, or 0."""
        start, end = self._rows[row].source
        before = bisect_left(self._paragraphs, start)
        return before + 1 if before < bisect_left(self._paragraphs, end) else 0

    @cached_property
    def _ends(self) -> dict[str, list[int]]:
        """How far each text has come by the end of each row."""
        return {
            name: list(accumulate((self.span(row, name)[1] for row in range(len(self))), max))
            for name in (SOURCE, *self.translations)
        }

    @cached_property
    def _paragraphs(self) -> list[int]:
        return paragraph_starts(self.document.source)
