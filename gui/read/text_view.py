"""One chapter in columns."""

import re
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import NamedTuple

from PySide6.QtCore import QSignalBlocker, Qt, QTimer, Signal

from duiyi.core.languages import profile
from duiyi.core.model import Span
from duiyi.gui.read.columns import SOURCE
from duiyi.gui.read.sheet import Lights, Sheet
from duiyi.gui.widgets.parallel_model import Cell, Column, Face, Row
from duiyi.gui.widgets.parallel_view import ParallelView

Ruby = Callable[[str], tuple[str, ...]]

_GUTTER = 52
_CACHED_READINGS = 512


class Picked(NamedTuple):
    """Selected words. `span` counts in the whole text of the column called `name`."""

    sheet: Sheet
    name: str
    span: Span

    @property
    def text(self) -> str:
        return self.sheet.whole_text(self.name)[slice(*self.span)]


class TextView(ParallelView):
    column_dragged = Signal(int, int)

    def __init__(self, name: str) -> None:
        super().__init__(name, gutter=_GUTTER)
        self.sheet: Sheet | None = None
        self.lights: Lights = {}
        self._ruby: Ruby | None = None
        self._bookmarks: dict[int, str] = {}
        header = self.horizontalHeader()
        header.setSectionsMovable(True)
        header.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        header.sectionMoved.connect(self._section_moved)

    @property
    def picked(self) -> Picked | None:
        if not (self.sheet and self.selection):
            return None
        row, column, (start, end), _ = self.selection
        name = self.sheet.names[column]
        origin = self.sheet.span(row, name)[0]
        return Picked(self.sheet, name, (origin + start, origin + end))

    @property
    def current_name(self) -> str:
        return self.sheet.names[max(self.currentIndex().column(), 0)] if self.sheet else SOURCE

    @property
    def offset(self) -> int:
        """The place in the source of the current row, or of the top row if that is out of view."""
        if not self.sheet:
            return 0
        in_view = self.visualRect(self.currentIndex()).intersects(self.viewport().rect())
        return self.sheet.span(self.current_row if in_view else max(self.rowAt(0), 0), SOURCE)[0]

    def show_sheet(self, sheet: Sheet | None, ruby: Ruby | None) -> None:
        """Within one chapter the place and selection are kept, however the rows are cut."""
        old, name, current = self.sheet, self.current_name, self.current_row
        top, picked = max(self.rowAt(0), 0), self.picked
        self.clear_span()
        self.sheet, self.lights, self._bookmarks = sheet, {}, {}
        self._ruby = lru_cache(_CACHED_READINGS)(ruby) if ruby else None
        if sheet is None:
            self.set_rows((), 0, self._row)
            return
        same = old is not None and old.chapter.id == sheet.chapter.id
        columns = [self._column(sheet, each) for each in sheet.names]
        self.set_rows(columns, len(sheet), self._row, keep_place=same)
        row = sheet.row_at(old.span(max(current, 0), SOURCE)[0]) if old and same else 0
        self._select_in_place(row, sheet.names.index(name if name in sheet.names else SOURCE))
        if old and same and len(old) != len(sheet):
            first = self.rows.index(sheet.row_at(old.span(top, SOURCE)[0]), 0)
            self.scrollTo(first, ParallelView.ScrollHint.PositionAtTop)
        if picked and same:
            self._pick_again(sheet, picked)

    def marked_column(self) -> int:
        return self.currentIndex().column()

    def set_current_column(self, column: int) -> None:
        self._select_in_place(max(self.current_row, 0), column)

    def keep_selection_in_view(self) -> None:
        """Scroll, once the view has its new size, if a pane has come to cover the selection."""

        def scroll() -> None:
            if self.selection:
                self.reveal_span(*self.selection[:3])

        QTimer.singleShot(0, self, scroll)

    def light(self, lights: Lights) -> None:
        if lights != self.lights:
            self.lights = lights
            self.refresh()

    def show_bookmarks(self, places: Sequence[tuple[int, str]]) -> None:
        """`places` are offsets in the source, each with its note."""
        if self.sheet:
            self._bookmarks = {self.sheet.row_at(offset): note for offset, note in places}
            self.refresh()

    def _pick_again(self, sheet: Sheet, picked: Picked) -> None:
        _, name, (start, end) = picked
        if name not in sheet.names or sheet.whole_text(name) != picked.sheet.whole_text(name):
            return
        row, column = sheet.row_of(name, start), sheet.names.index(name)
        origin, limit = sheet.span(row, name)
        self._select_in_place(row, column)
        self.select_span(row, column, (start - origin, min(end, limit) - origin))

    def _column(self, sheet: Sheet, name: str) -> Column:
        if name == SOURCE:
            return Column(self.tr("Source"), Face.SOURCE, 1.3 if self._ruby else 0.9)
        waiting = name in sheet.chapter.unaligned
        title = self.tr("{name} (not aligned yet)").format(name=name) if waiting else name
        in_characters = profile(sheet.translations[name].language).han
        return Column(title, stretch=1.0 if in_characters else 1.2)

    def _row(self, number: int) -> Row:
        sheet = self.sheet
        assert sheet is not None
        cells = tuple(self._cell(sheet, number, name) for name in sheet.names)
        paragraph = sheet.paragraph_opened(number)
        if number in self._bookmarks:
            description = self._bookmarks[number] or self.tr("Bookmark")
            return Row(cells, str(paragraph or ""), icon="bookmark", description=description)
        if paragraph:
            description = self.tr("Paragraph {number}").format(number=paragraph)
            return Row(cells, str(paragraph), description=description)
        return Row(cells)

    def _cell(self, sheet: Sheet, row: int, name: str) -> Cell:
        text = sheet.text(row, name)
        # In a long gap, saying so once is enough.
        opens_gap = not text and (row == 0 or sheet.text(row - 1, name))
        waiting = name in sheet.chapter.unaligned
        return Cell(
            text,
            sheet.marks(row, name, self.lights),
            self._ruby(text) if self._ruby and name == SOURCE else (),
            self.tr("Not translated") if opens_gap and not waiting else "",
            tuple(tab.end() for tab in re.finditer("\t", text)),  # Between a table's cells.
            tone="muted" if waiting else "text",
        )

    def _section_moved(self, _logical: int, old: int, new: int) -> None:
        # The sheet holds the order, and cells are painted by their logical place.
        with QSignalBlocker(self.horizontalHeader()):
            self.horizontalHeader().moveSection(new, old)
        self.column_dragged.emit(old, new)
