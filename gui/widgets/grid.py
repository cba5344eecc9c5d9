"""A table inside a column of text: each of its rows is one cell, cut into columns."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate
from math import ceil

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from duiyi.core.model import Span
from duiyi.gui.appearance.theme import theme
from duiyi.gui.widgets.cell_layout import TABLE_SCALE, CellLayout
from duiyi.gui.widgets.parallel_model import Cell, Column, Face, marks_within

_GAP = 14
_REACH = 1e5
# A heading's characters, against those of the cells.
_HEADING_SCALE = 0.75
_LONGEST_HEADING = 10
_COLUMN = Column("", Face.TABLE)


class Grid:
    """The columns that a table's rows share. The first stays while the others scroll."""

    def __init__(self, headings: Sequence[str], widths: Sequence[int]) -> None:
        """`widths` are in characters."""
        self.headings = headings
        self.scrolled = 0
        self.room = 0.0
        self._edges = [0.0]
        self._characters = [
            max(width, ceil(_HEADING_SCALE * min(len(heading), _LONGEST_HEADING)))
            for heading, width in zip(headings, widths, strict=True)
        ]

    @property
    def overflow(self) -> int:
        return max(round(self._edges[-1] - _GAP - self.room), 0)

    def fit(self, room: float, spread: float = 1.0) -> None:
        """`spread` widens the characters, to make room for readings."""
        size = theme().source_font(TABLE_SCALE).pixelSize() * spread
        spare = room - _GAP * (len(self._characters) - 1) - len(self._characters)
        size = max(size, spare / sum(self._characters))
        self.room = room
        self._edges = [0.0, *accumulate(count * size + 1 + _GAP for count in self._characters)]

    def width(self, column: int) -> float:
        return self._edges[column + 1] - self._edges[column] - _GAP

    def left(self, column: int) -> float:
        return self._edges[column] - min(self.scrolled, self.overflow) if column else 0.0

    def column_at(self, x: float) -> int:
        if x < self._edges[1] - _GAP / 2:
            return 0
        return max(at for at in range(len(self.headings)) if self.left(at) - _GAP / 2 <= x)

    def scroll_to_show(self, column: int) -> int:
        if not column:
            return self.scrolled
        least = self._edges[column + 1] - _GAP - self.room
        return round(min(max(self.scrolled, least), self._edges[column] - self._edges[1]))

    def each_column(self, painter: QPainter) -> Iterator[int]:
        """Rule off each column that is in view, and put the painter at its left edge."""
        for column in range(len(self.headings)):
            left, edge = self.left(column), self._edges[1] - _GAP / 2 if column else -_GAP
            if left + self.width(column) > edge and left < self.room + _GAP:
                painter.save()
                seen = QRectF(edge, -_GAP, self.room + _GAP - edge, _REACH)
                painter.setClipRect(seen, Qt.ClipOperation.IntersectClip)
                painter.translate(round(left), 0)
                if column + 1 < len(self.headings):
                    x = round(self.width(column) + _GAP / 2) - 1
                    painter.setPen(QColor(theme().colours.rule))
                    painter.drawLine(QLineF(x, -_GAP, x, _REACH))
                yield column
                painter.restore()


class GridLayout:
    """Answers as a CellLayout does, with offsets in the whole row."""

    def __init__(self, cell: Cell, spans: Sequence[Span], grid: Grid) -> None:
        self._spans, self._grid = spans, grid
        self._parts = [
            CellLayout(_part(cell, *span, first=not column), _COLUMN, grid.width(column))
            for column, span in enumerate(spans)
        ]
        self.length = len(cell.text.rstrip())
        self.height = max(part.height for part in self._parts)

    def offset_at(self, point: QPointF) -> int:
        column = self._grid.column_at(point.x())
        # A drag over a cell that the row lacks ends with the last words before it.
        if self._spans[column][0] == self._spans[column][1]:
            return max(end for _, end in self._spans[: column + 1])
        return self._spans[column][0] + self._parts[column].offset_at(self._within(column, point))

    def character_at(self, point: QPointF) -> int:
        column = self._grid.column_at(point.x())
        offset = self._parts[column].character_at(self._within(column, point))
        return offset if offset < 0 else self._spans[column][0] + offset

    def column_of(self, offset: int) -> int:
        return next((at for at, (_, end) in enumerate(self._spans) if offset < end), 0)

    def boxes(self, span: Span) -> Iterator[QRectF]:
        for column, part in enumerate(self._parts):
            for box in part.boxes(self._cut(column, span)):
                yield box.translated(self._grid.left(column), 0)

    def paint(self, painter: QPainter, *selected: Span | None) -> None:
        for column in self._grid.each_column(painter):
            self._parts[column].paint(painter, *(self._cut(column, one) for one in selected if one))

    def fade_cut_edge(self, painter: QPainter, ground: QColor) -> None:
        """Every part wraps."""

    def _cut(self, column: int, span: Span) -> Span:
        origin = self._spans[column][0]
        return max(span[0] - origin, 0), max(span[1] - origin, 0)

    def _within(self, column: int, point: QPointF) -> QPointF:
        return point - QPointF(self._grid.left(column), 0)


class GridHeader(QWidget):
    """Lies over a view's own header while a table is at the top."""

    def __init__(self, parent: QWidget, indent: float) -> None:
        super().__init__(parent)
        self.grid: Grid | None = None
        self._indent = indent
        self.hide()

    def paintEvent(self, event: QPaintEvent) -> None:
        if not self.grid:
            return
        with QPainter(self) as painter:
            painter.fillRect(self.rect().adjusted(0, 0, 0, -1), QColor(theme().colours.window))
            painter.setClipRect(self.rect())
            painter.translate(self._indent, 0)
            painter.setFont(theme().interface_font(bold=True))
            for column in self.grid.each_column(painter):
                place = QRectF(0, 0, self.grid.width(column) + _GAP / 2, self.height())
                painter.setPen(theme().colour("text"))
                heading = painter.fontMetrics().elidedText(
                    self.grid.headings[column], Qt.TextElideMode.ElideRight, round(place.width())
                )
                painter.drawText(place, Qt.AlignmentFlag.AlignVCenter, heading)


def _part(cell: Cell, start: int, end: int, *, first: bool) -> Cell:
    return replace(
        cell,
        text=cell.text[start:end].replace("\n", "\u200b"),
        marks=marks_within(cell.marks, start, end),
        ruby=cell.ruby[start:end],
        placeholder=cell.placeholder if first else "",
        breaks=(),
        signs=tuple(
            sign._replace(offset=sign.offset - start)
            for sign in cell.signs
            if start <= sign.offset <= end and start < end
        ),
    )
