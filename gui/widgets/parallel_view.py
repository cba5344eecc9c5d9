"""Texts side by side, in which words can be pointed at and selected."""

import re
from collections.abc import Container, Sequence
from typing import NamedTuple

from PySide6.QtCore import QEvent, QPoint, QPointF, QRect, QRectF, Qt, Signal
from PySide6.QtGui import QFocusEvent, QGuiApplication, QKeyEvent, QKeySequence, QMouseEvent

from duiyi.core.model import Span
from duiyi.gui.widgets.parallel_model import Index
from duiyi.gui.widgets.parallel_table import ParallelTable

# A word in an alphabet, with its inner apostrophes; any other character stands alone.
_LETTERS = "0-9A-Za-z\u00c0-\u02af\u0300-\u036f\u1e00-\u1eff"
_UNIT = re.compile(f"[{_LETTERS}]+(?:['’‘ʻʼ`](?!s\\b)[{_LETTERS}]+)*|\\S")
_LINE_BELOW = 36
# A drag easily takes in the punctuation at either end.
_WORDS = re.compile(r"[^\W_](?:.*[\w)\]\u0300-\u036f])?", re.DOTALL)


class Selection(NamedTuple):
    """`span` counts code points in the cell's text."""

    row: int
    column: int
    span: Span
    text: str


class ParallelView(ParallelTable):
    """Offsets in signals count code points. Selections grow by characters, or by English words."""

    current_row_changed = Signal(int)
    row_activated = Signal(int)
    """Enter or a double click."""
    escaped = Signal()
    """Escape, with no words selected."""
    span_selected = Signal(object)
    """A Selection once it is made, by dragging or with Shift+Left and Right; None once it goes."""
    character_clicked = Signal(int, int, int)
    """Row, column and offset; the offset is -1 beside the text."""
    character_hovered = Signal(int, int, int)
    """As above; all are -1 outside the rows."""

    def __init__(self, name: str, *, gutter: int = 0, compact: bool = False) -> None:
        super().__init__(name, gutter=gutter, compact=compact)
        self.selection: Selection | None = None
        self.apart_in: Container[int] = ()
        """The columns where words that stand apart can be selected, with Ctrl or Space."""
        self._kept: tuple[Selection, ...] = ()
        self._pressed: tuple[int, int, int, QPoint] | None = None
        self._dragged = False
        self._hovered = (-1, -1, -1)
        self.setMouseTracking(True)
        self.rows.modelReset.connect(self.clear_span)

    @property
    def current_row(self) -> int:
        return self.currentIndex().row()

    @property
    def is_selecting(self) -> bool:
        """Whether the button is down, so that a click or a new selection is about to come."""
        return self._pressed is not None

    def set_current_row(self, row: int, *, centre: bool = False) -> None:
        index = self.rows.index(row, max(self.currentIndex().column(), 0))
        self.setCurrentIndex(index)
        hints = ParallelTable.ScrollHint
        self.scrollTo(index, hints.PositionAtCenter if centre else hints.EnsureVisible)

    def select_span(self, row: int, column: int, span: Span) -> None:
        self._show_span(row, column, span)
        self.span_selected.emit(self.selection)

    def start_selecting(self, row: int, column: int, offset: int | None = None) -> None:
        """Take the keyboard to the word at `offset`; by default, the first that is marked."""
        cell = self.rows.cell(row, column)
        if offset is None:
            offset = cell.marks[0].span[0] if cell.marks else 0
        self._select_in_place(row, column)
        self.setFocus()
        self._kept = ()
        if unit := next((one for one in _UNIT.finditer(cell.text) if one.end() > offset), None):
            self.select_span(row, column, unit.span())

    def selected_words(self, origin: int = 0) -> tuple[Span, ...]:
        """Each run in order, without punctuation at its ends. The cell begins at `origin`."""
        if not self.selection:
            return ()
        text = self.rows.cell(*self.selection[:2]).text
        runs: list[Span] = []
        for start, end in sorted((self.selection.span, *self.kept_in(*self.selection[:2]))):
            if runs and text[runs[-1][1] : start].strip() in ("", "-"):
                runs[-1] = runs[-1][0], max(runs[-1][1], end)
            else:
                runs.append((start, end))
        words = filter(None, (_WORDS.search(text, *run) for run in runs))
        return tuple((origin + one.start(), origin + one.end()) for one in words)

    def kept_in(self, row: int, column: int) -> Sequence[Span]:
        return [one.span for one in self._kept if one[:2] == (row, column)]

    def clear_span(self) -> None:
        self._kept = ()
        if self.selection:
            self.selection = None
            self.viewport().update()
            self.span_selected.emit(None)

    def span_rect(self, row: int, column: int, span: Span) -> QRect:
        """Where a span lies in the viewport, to place a popup by it."""
        whole = QRectF()
        for box in self.cell_layout(row, column).boxes(span):
            whole |= box
        return whole.translated(self._origin(row, column)).toRect()

    def reveal_span(self, row: int, column: int, span: Span) -> None:
        """Scroll down if the span, or the line after it, lies below the viewport."""
        place, bar = self.span_rect(row, column, span), self.verticalScrollBar()
        hidden = place.bottom() + _LINE_BELOW - self.viewport().height()
        bar.setValue(bar.value() + max(min(hidden, place.top()), 0))

    def copy(self) -> None:
        """Copy the selected words, or else the current row."""
        if self.selection:
            QGuiApplication.clipboard().setText(self.selection.text)
        elif self.current_row >= 0:
            cells = self.rows.row(self.current_row).cells
            QGuiApplication.clipboard().setText("\n".join(cell.text.strip() for cell in cells))

    def selected_span_in(self, row: int, column: int) -> Span | None:
        if self.selection and self.selection[:2] == (row, column):
            return self.selection.span
        return None

    def currentChanged(self, current: Index, previous: Index) -> None:
        super().currentChanged(current, previous)
        if current.row() != previous.row():
            if self.selection and self.selection.row != current.row():
                self.clear_span()
            self.viewport().update()
            self.current_row_changed.emit(current.row())

    def focusInEvent(self, event: QFocusEvent) -> None:
        super().focusInEvent(event)
        self.viewport().update()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        index = self.indexAt(event.position().toPoint())
        self._pressed, self._dragged = None, False
        if event.button() == Qt.MouseButton.LeftButton and index.isValid():
            row, column = index.row(), index.column()
            point = event.position() - self._origin(row, column)
            offset = self.cell_layout(row, column).offset_at(point)
            self._pressed = (row, column, offset, event.position().toPoint())
            adding = event.modifiers() & Qt.KeyboardModifier.ControlModifier
            if adding and self._keep(row, column):
                at = self.cell_layout(row, column).character_at(point)
                if at >= 0 and (word := self._whole_units(row, column, at, at + 1))[1]:
                    self._show_span(row, column, word)
                return
            self.clear_span()
        elif self.selection and index.row() == self.selection.row:
            return  # A context menu is about the selected words.
        # The text must not move under the pointer.
        self.setAutoScroll(False)
        super().mousePressEvent(event)
        self.setAutoScroll(True)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._pressed and event.buttons() & Qt.MouseButton.LeftButton:
            row, column, start, origin = self._pressed
            self._dragged |= (event.position().toPoint() - origin).manhattanLength() > 3
            if self._dragged:
                point = event.position() - self._origin(row, column)
                end = self.cell_layout(row, column).offset_at(point)
                span = self._whole_units(row, column, start, end)
                if span[1] or not self._kept:
                    self._show_span(row, column, span)
        else:
            self._hover(self._character_at(event.position()))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        pressed, self._pressed = self._pressed, None
        super().mouseReleaseEvent(event)
        if pressed and self.selection:
            self.span_selected.emit(self.selection)
        elif pressed and (place := self._character_at(event.position()))[0] >= 0:
            self.character_clicked.emit(*place)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        row, column, offset = self._character_at(event.position())
        if event.button() != Qt.MouseButton.LeftButton or row < 0:
            return
        if offset >= 0:
            self.select_span(row, column, self._whole_units(row, column, offset, offset + 1))
        self.row_activated.emit(row)

    def leaveEvent(self, event: QEvent) -> None:
        super().leaveEvent(event)
        self._hover((-1, -1, -1))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, shifted = event.key(), bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier)
        sideways = key in (Qt.Key.Key_Left, Qt.Key.Key_Right)
        if event.matches(QKeySequence.StandardKey.Copy):
            self.copy()
        elif key in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self.current_row >= 0:
            self.row_activated.emit(self.current_row)
        elif key == Qt.Key.Key_Escape and self.selection:
            self.clear_span()
        elif key == Qt.Key.Key_Space and self.selection and self._keep(*self.selection[:2]):
            self._step_span(1, extend=False)
        elif key in (Qt.Key.Key_Home, Qt.Key.Key_End) and self.rows.count:
            self.set_current_row(0 if key == Qt.Key.Key_Home else self.rows.count - 1)
        elif sideways and self.current_row >= 0 and (shifted or self.selection):
            self._step_span(1 if key == Qt.Key.Key_Right else -1, extend=shifted)
        else:
            if key == Qt.Key.Key_Escape:
                self.escaped.emit()
            super().keyPressEvent(event)

    def keyboardSearch(self, search: str) -> None:
        """Qt's type-ahead would make every row to look for a match."""

    def _keep(self, row: int, column: int) -> bool:
        """Hold on to the words selected in this cell, if others may be added to them."""
        if not (self.selection and self.selection[:2] == (row, column) and column in self.apart_in):
            return False
        self._kept += (self.selection,)
        return True

    def _step_span(self, step: int, *, extend: bool) -> None:
        row, column = self.selection[:2] if self.selection else (self.current_row, -1)
        column = column if self.selection else self.currentIndex().column()
        units = [unit.span() for unit in _UNIT.finditer(self.rows.cell(row, column).text)]
        if not units:
            return
        start, end = self.selection.span if self.selection else (0, 0)
        inside = [n for n, unit in enumerate(units) if unit[0] < end and unit[1] > start]
        first = last = 0
        if inside and extend:
            first, last = inside[0], min(max(inside[-1] + step, inside[0]), len(units) - 1)
        elif inside:
            first = last = min(max(inside[-1 if step > 0 else 0] + step, 0), len(units) - 1)
        self.select_span(row, column, (units[first][0], units[last][1]))

    def _show_span(self, row: int, column: int, span: Span) -> None:
        text = self.rows.cell(row, column).text[span[0] : span[1]]
        self.selection = Selection(row, column, span, text) if text else None
        self.viewport().update()

    def _whole_units(self, row: int, column: int, one: int, other: int) -> Span:
        start, end = sorted((one, other))
        units = _UNIT.finditer(self.rows.cell(row, column).text)
        touched = [unit for unit in units if unit.start() < end and unit.end() > start]
        return (touched[0].start(), touched[-1].end()) if touched and start < end else (0, 0)

    def _origin(self, row: int, column: int) -> QPointF:
        return (
            QPointF(self.columnViewportPosition(column), self.rowViewportPosition(row))
            + self.padding
        )

    def _character_at(self, point: QPointF) -> tuple[int, int, int]:
        index = self.indexAt(point.toPoint())
        if not index.isValid():
            return (-1, -1, -1)
        row, column = index.row(), index.column()
        offset = self.cell_layout(row, column).character_at(point - self._origin(row, column))
        return (row, column, offset)

    def _hover(self, place: tuple[int, int, int]) -> None:
        if place != self._hovered:
            self._hovered = place
            shapes = Qt.CursorShape
            self.viewport().setCursor(shapes.IBeamCursor if place[2] >= 0 else shapes.ArrowCursor)
            self.character_hovered.emit(*place)
