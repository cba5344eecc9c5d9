"""Texts side by side, with a margin for notes."""

from functools import lru_cache

from PySide6.QtCore import QPoint, QPointF, QRect, Qt, Signal
from PySide6.QtGui import QMouseEvent, QPainter, QPaintEvent

from duiyi.gui.read.notes.margin import Box, Gloss, Margin, paint_box
from duiyi.gui.widgets.parallel_table import PADDING
from duiyi.gui.widgets.parallel_view import ParallelView

_SHARE, _WIDEST = 0.27, 380
_CACHED_ROWS = 256


class MarginView(ParallelView):
    note_activated = Signal(object)
    """A PlacedNote of the reader's that was double-clicked."""

    def __init__(self, name: str, *, gutter: int) -> None:
        self.margin: Margin | None = None
        self.boxes = lru_cache(_CACHED_ROWS)(self._boxes)
        super().__init__(name, gutter=gutter)

    def margin_width(self) -> int:
        return min(round(self.viewport().width() * _SHARE), _WIDEST) if self.margin else 0

    def margin_height(self, row: int) -> float:
        return max((box.place.bottom() for box in self.boxes(row)), default=0)

    def gloss_at(self, point: QPoint) -> Gloss | None:
        row = self.rowAt(point.y())
        within = QPointF(point) - self.margin_origin(row)
        boxes = self.boxes(row) if row >= 0 else ()
        return next((box.gloss for box in boxes if box.place.contains(within)), None)

    def margin_origin(self, row: int) -> QPointF:
        left = self.viewport().width() - self.margin_width()
        return QPointF(left, self.rowViewportPosition(row) + PADDING.y())

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self.margin:
            return
        last = self.rowAt(self.viewport().height())
        with QPainter(self.viewport()) as painter:
            for row in range(max(self.rowAt(0), 0), self.rows.count if last < 0 else last + 1):
                origin, top = self.margin_origin(row), self.rowViewportPosition(row)
                whole = QRect(round(origin.x()), top, self.margin_width(), self.rowHeight(row))
                self.paint_background(painter, whole, row)
                painter.translate(origin)
                for box in self.boxes(row):
                    paint_box(painter, box)
                painter.translate(-origin)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        gloss = self.gloss_at(event.position().toPoint())
        if not (gloss and self.margin):
            super().mousePressEvent(event)
        elif event.button() == Qt.MouseButton.LeftButton:
            self.margin.unfolded ^= {gloss}
            self.refresh()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        gloss = self.gloss_at(event.position().toPoint())
        if gloss and gloss.own:
            self.note_activated.emit(gloss.own)
        else:
            super().mouseDoubleClickEvent(event)

    def _forget_layouts(self) -> None:
        super()._forget_layouts()
        self.boxes.cache_clear()

    def _boxes(self, row: int) -> list[Box]:
        def level(gloss: Gloss) -> float:
            layout = self.cell_layout(row, gloss.column)
            at = gloss.span[0] if gloss.own else max(gloss.span[1] - 1, 0)
            return next((box.y() + 3 for box in layout.boxes((at, at + 1))), 0.0)

        return list(self.margin.lay_out(row, self.margin_width(), level)) if self.margin else []
