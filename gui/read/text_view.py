"""One chapter in columns."""

import re
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import NamedTuple

from PySide6.QtCore import QSignalBlocker, Qt, QTimer, Signal
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QScrollBar

from duiyi.core.languages import profile
from duiyi.core.model import Span
from duiyi.core.project.texts import PlacedNote
from duiyi.gui.read.columns import SOURCE
from duiyi.gui.read.notes import Margin, MarginView
from duiyi.gui.read.sheet import Lights, Sheet
from duiyi.gui.widgets.cell_layout import CellLayout
from duiyi.gui.widgets.grid import Grid, GridHeader, GridLayout
from duiyi.gui.widgets.parallel_model import Cell, Column, Face, Row
from duiyi.gui.widgets.parallel_table import PADDING
from duiyi.gui.widgets.parallel_view import ParallelView

Ruby = Callable[[str], tuple[str, ...]]

_GUTTER = 52
_CACHED_READINGS = 512
_RUBY_SPREAD = 1.7


class Picked(NamedTuple):
    """Selected words. `span` counts in the whole text of the column called `name`."""

    sheet: Sheet
    name: str
    span: Span

    @property
    def text(self) -> str:
        return self.sheet.whole_text(self.name)[slice(*self.span)]


class TextView(MarginView):
    column_dragged = Signal(int, int)

    def __init__(self, name: str) -> None:
        self._gridded: dict[int, tuple[Grid, list[Span]]] = {}
        self._years: dict[int, str] = {}
        self._grids: dict[Grid, bool] = {}
        """Whether each table spreads over all the columns."""
        super().__init__(name, gutter=_GUTTER)
        self.sideways = QScrollBar(Qt.Orientation.Horizontal)
        """Scrolls the tables. The page puts it below the view."""
        self.table_header = GridHeader(self, PADDING.x())
        self.sideways.setSingleStep(40)
        self.sideways.hide()
        self.sideways.setAccessibleName(self.tr("Columns of the table"))
        self.sideways.valueChanged.connect(self._scroll_tables)
        self.span_selected.connect(self._reveal_column)
        self._own_notes: Sequence[PlacedNote] = ()
        self._commentary = True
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
        self._find_grids()
        self._fill_margin()
        if sheet is None:
            self.set_rows((), 0, self._row)
            return
        same = old is not None and old.chapter.id == sheet.chapter.id
        columns = [self._column(sheet, each) for each in sheet.names]
        self.set_rows(columns, len(sheet), self._row, keep_place=same)
        for number, (grid, _) in self._gridded.items():
            if self._grids[grid] and len(columns) > 1:
                self.setSpan(number, 0, 1, len(columns))
        if not same:
            self.sideways.setValue(0)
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

    def show_notes(self, own: Sequence[PlacedNote], *, commentary: bool) -> None:
        if (own, commentary) != (self._own_notes, self._commentary):
            self._own_notes, self._commentary = own, commentary
            self._fill_margin()
            self.refresh()

    def wheelEvent(self, event: QWheelEvent) -> None:
        turn = event.angleDelta()
        shifted = event.modifiers() & Qt.KeyboardModifier.ShiftModifier
        if self.sideways.maximum() and (shifted or abs(turn.x()) > abs(turn.y())):
            self.sideways.setValue(self.sideways.value() - (turn.x() or turn.y()))
        else:
            super().wheelEvent(event)

    def _fill_margin(self) -> None:
        sheet, own = self.sheet, self._own_notes
        self.margin = Margin(sheet, own, commentary=self._commentary) if sheet else None

    def _find_grids(self) -> None:
        self.clearSpans()
        self._gridded, self._years, self._grids = {}, {}, {}
        if not (sheet := self.sheet):
            return
        for table in sheet.tables:
            grid = Grid(table.headings, table.widths())
            grid.scrolled = self.sideways.value()
            numbers = [sheet.row_at(row.span[0]) for row in table.rows]
            translated = (sheet.text(at, name) for at in numbers for name in sheet.translations)
            self._grids[grid] = not any(translated)
            for number, row in zip(numbers, table.rows, strict=True):
                origin, self._years[number] = row.span[0], row.year
                self._gridded[number] = grid, [(a - origin, b - origin) for a, b in row.cells]

    def _fit_columns(self) -> bool:
        changed = super()._fit_columns()
        for grid, spread in self._grids.items():
            width = self.horizontalHeader().length() if spread else self.columnWidth(0)
            grid.fit(width - 2 * PADDING.x(), _RUBY_SPREAD if self._ruby else 1)
        self.sideways.setMaximum(max((grid.overflow for grid in self._grids), default=0))
        self.sideways.setPageStep(self.viewport().width() // 2)
        return changed

    def _lay_out(self, row: int, column: int) -> CellLayout | GridLayout:
        if column or row not in self._gridded:
            return super()._lay_out(row, column)
        grid, spans = self._gridded[row]
        return GridLayout(self.rows.cell(row, column), spans, grid)

    def _measure_around(self, anchor: int, top: int) -> None:
        super()._measure_around(anchor, top)
        grid = self._gridded.get(self.rowAt(0), (None,))[0]
        # Where two tables meet, the headings are those of the one that fills most of the view.
        if grid and (middle := self._gridded.get(self.rowAt(self.viewport().height() // 2))):
            grid = middle[0]
        header, place = self.table_header, self.horizontalHeader().geometry()
        header.grid = grid
        header.setVisible(bool(grid and any(grid.headings)))
        if grid:
            place.setWidth(round(grid.room + 2 * PADDING.x()))
            header.setGeometry(place)
            header.update()
        self._offer_sideways()

    def _offer_sideways(self) -> None:
        """Only while a wide table is in view. The bar's own room counts, or it would flicker."""
        room = self.viewport().height() + self.sideways.isVisible() * self.sideways.height()
        last = self.rowAt(room)
        rows = range(self.rowAt(0), self.rows.count if last < 0 else last + 1)
        wide = any(self._gridded[row][0].overflow for row in rows if row in self._gridded)
        QTimer.singleShot(0, self, lambda: self.sideways.setVisible(wide))

    def _scroll_tables(self, pixels: int) -> None:
        for grid in self._grids:
            grid.scrolled = pixels
        self.viewport().update()
        self.table_header.update()

    def _reveal_column(self) -> None:
        if self.selection and self.selection.row in self._gridded:
            row, column, span, _ = self.selection
            if isinstance(layout := self.cell_layout(row, column), GridLayout):
                grid = self._gridded[row][0]
                self.sideways.setValue(grid.scroll_to_show(layout.column_of(span[1] - 1)))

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
        waiting, margin = name in sheet.chapter.unaligned, self.margin
        assert margin is not None
        placeholder = self.tr("Not translated") if opens_gap and not waiting else ""
        if row in self._gridded:
            placeholder = self._years[row] if name == SOURCE else ""
        return Cell(
            text,
            sheet.marks(row, name, self.lights) + margin.marks(row, name),
            self._ruby(text) if self._ruby and name == SOURCE else (),
            placeholder,
            tuple(tab.end() for tab in re.finditer("\t", text)),  # Between a table's cells.
            tone="muted" if waiting else "text",
            signs=margin.signs(row, name),
        )

    def _section_moved(self, _logical: int, old: int, new: int) -> None:
        # The sheet holds the order, and cells are painted by their logical place.
        with QSignalBlocker(self.horizontalHeader()):
            self.horizontalHeader().moveSection(new, old)
        self.column_dragged.emit(old, new)
