"""One cell's text, broken into lines: painting it, and finding the character at a point.

Qt counts UTF-16 units. Everything that enters or leaves this module counts code points.
"""

import re
from bisect import bisect_left
from collections.abc import Iterator

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import (
    QColor,
    QFont,
    QFontMetricsF,
    QLinearGradient,
    QPainter,
    QPen,
    QTextLayout,
    QTextLine,
    QTextOption,
)

from duiyi.core.model import Span
from duiyi.gui.appearance.theme import theme
from duiyi.gui.widgets.parallel_model import Cell, Column, Face, Mark, MarkStyle

TABLE_SCALE = 0.8

_COMPACT_SCALE = 0.88
_ASTRAL = re.compile("[\U00010000-\U0010ffff]")
_CHINESE = re.compile("[\u3000-\u9fff\U00020000-\U000323af]")
_WRAPPED = str.maketrans({"\n": "\u2028", "\r": "\u200b", "\t": " "})
_ONE_LINE = str.maketrans("\n\r\t\u2028", "    ")
_UNLIMITED = 1e6
_OVERHANG = 8
_RUBY_SCALE = 0.54
_RUBY_SPACING = 0.7
_RUBY_GAP = 4


class Utf16Offsets:
    """Converts offsets in one text between code points and UTF-16 units."""

    def __init__(self, text: str) -> None:
        self._points = [match.start() for match in _ASTRAL.finditer(text)]
        self._units = [point + before for before, point in enumerate(self._points)]

    def to_units(self, point: int) -> int:
        return point + bisect_left(self._points, point)

    def to_points(self, unit: int) -> int:
        return unit - bisect_left(self._units, unit)


class CellLayout:
    def __init__(self, cell: Cell, column: Column, width: float, *, compact: bool = False) -> None:
        """A `compact` one has a smaller source and closer lines, for lists of passages."""
        self.cell = cell
        shown = cell.text.rstrip()
        self.length = len(shown)
        source = theme().source_font(_COMPACT_SCALE if compact else 1)
        face = column.face if shown else Face.NOTE
        font = QFont(source) if face is Face.SOURCE else _font(face, shown)
        self._size = font.pixelSize()
        self._spacing = self._size * _RUBY_SPACING if cell.ruby else 0.0
        if cell.ruby:
            font.setLetterSpacing(QFont.SpacingType.AbsoluteSpacing, self._spacing)
        self._offsets = Utf16Offsets(shown)
        text = (shown or cell.placeholder).translate(_WRAPPED if column.wrap else _ONE_LINE)
        self._layout = QTextLayout(text, font)
        self._layout.setCacheEnabled(True)
        option = QTextOption()
        option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        self._layout.setTextOption(option)
        ruby_room = self._size * 0.6 if cell.ruby else 0.0
        self._pitch = round(self._size * (1.42 if compact else 1.58) + ruby_room)
        # Every face starts on the source's baseline, so that a row reads straight across.
        self._baseline = round(source.pixelSize() * 1.1 + ruby_room)
        self._lines = self._break_lines(column, width)
        self._width = width
        self.height = self._baseline + (len(self._lines) - 1) * self._pitch + self._size * 0.42

    def offset_at(self, point: QPointF) -> int:
        """The gap between characters that is nearest to `point`."""
        line = self._lines[min(max(self._line_number(point), 0), len(self._lines) - 1)]
        return min(self._offsets.to_points(line.xToCursor(point.x())), self.length)

    def character_at(self, point: QPointF) -> int:
        """The character under `point`, or -1."""
        if not 0 <= self._line_number(point) < len(self._lines):
            return -1
        line = self._lines[self._line_number(point)]
        if not line.x() <= point.x() < line.x() + line.naturalTextWidth():
            return -1
        unit = line.xToCursor(point.x(), QTextLine.CursorPosition.CursorOnCharacter)
        offset = self._offsets.to_points(unit)
        return offset if offset < self.length else -1

    def boxes(self, span: Span) -> Iterator[QRectF]:
        """A rectangle for each line that the span touches."""
        start, end = (self._offsets.to_units(min(offset, self.length)) for offset in span)
        for number, line in enumerate(self._lines):
            first = max(start, line.textStart())
            last = min(end, line.textStart() + line.textLength())
            if first < last:
                left, right = _x(line, first) - self._spacing / 2, _x(line, last)
                top = self._baseline + number * self._pitch - self._size * 1.02
                yield QRectF(left, top, right - self._spacing / 2 - left, self._size * 1.34)

    def paint(self, painter: QPainter, *selected: Span | None) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for mark in sorted(self.cell.marks, key=lambda mark: -mark.style.value):
            self._paint_mark(painter, mark)
        for box in (box for span in selected if span for box in self.boxes(span)):
            painter.fillRect(box, QColor(theme().colours.selection))
        painter.setPen(QPen(theme().colour("accent"), 1.2))
        for offset in self.cell.breaks:
            for box in self.boxes((offset, offset + 1)):
                painter.drawLine(QLineF(box.topLeft(), box.bottomLeft()).translated(-1.5, 0))
        painter.setPen(theme().colour(self.cell.tone if self.length else "muted"))
        self._layout.draw(painter, QPointF())
        if self.cell.ruby:
            self._paint_ruby(painter)
        if self.cell.signs and self.length:
            self._paint_signs(painter)

    def fade_cut_edge(self, painter: QPainter, ground: QColor) -> None:
        """Let a line that is too long fade out, rather than end in half a character."""
        line, clear = self._lines[0], QColor(ground)
        if len(self._lines) > 1 or line.naturalTextWidth() <= self._width + _OVERHANG:
            return
        clear.setAlpha(0)
        edge, inward = (0.0, 1) if line.x() < 0 else (self._width, -1)
        fade = QLinearGradient(edge - inward * 4, 0, edge + inward * self._size * 1.2, 0)
        fade.setStops([(0, ground), (1, clear)])
        painter.fillRect(QRectF(-_OVERHANG, -2, self._width + 2 * _OVERHANG, self.height + 4), fade)

    def _break_lines(self, column: Column, width: float) -> list[QTextLine]:
        lines: list[QTextLine] = []
        self._layout.beginLayout()
        while (line := self._layout.createLine()).isValid():
            line.setLineWidth(width if column.wrap else _UNLIMITED)
            spare, left = width - line.naturalTextWidth(), self._spacing / 2
            if column.align == Qt.AlignmentFlag.AlignRight:
                left = spare
            elif column.align & Qt.AlignmentFlag.AlignHCenter:
                left = spare / 2
            top = self._baseline + len(lines) * self._pitch - line.ascent()
            line.setPosition(QPointF(left, top))
            lines.append(line)
        self._layout.endLayout()
        return lines

    def _line_number(self, point: QPointF) -> int:
        bottom_of_first = self._baseline + self._size * 0.45
        return int((point.y() - bottom_of_first) // self._pitch) + 1

    def _paint_mark(self, painter: QPainter, mark: Mark) -> None:
        colours = theme().colours
        wash, ink, weight, dashes = {
            MarkStyle.MATCH: (colours.mark_wash, colours.mark, 2, Qt.PenStyle.SolidLine),
            MarkStyle.RELATED: (colours.accent_wash, colours.accent, 1, Qt.PenStyle.DashLine),
            MarkStyle.HINT: ("", colours.muted, 1, Qt.PenStyle.DotLine),
            MarkStyle.NOTED: ("", colours.accent, 1, Qt.PenStyle.SolidLine),
        }[mark.style]
        painter.setPen(QPen(QColor(ink), weight, dashes, Qt.PenCapStyle.FlatCap))
        for box in self.boxes(mark.span):
            if wash:
                painter.fillRect(box.toRect(), QColor(wash))
            # Neighbouring hints have no wash, and only a gap tells them apart.
            gap, y = 0 if wash else 1.5, box.toRect().bottom() + 1 - weight / 2
            painter.drawLine(QLineF(box.left() + gap, y, box.right() - gap, y))

    def _paint_signs(self, painter: QPainter) -> None:
        font = theme().interface_font()
        font.setPixelSize(max(9, round(self._size * 0.46)))
        painter.setFont(font)
        metrics, taken = QFontMetricsF(font), QPointF()
        for offset, label, opens in sorted(self.cell.signs):
            at = min(offset if opens else max(offset - 1, 0), self.length - 1)
            for box in self.boxes((at, at + 1)):
                width = metrics.horizontalAdvance(label)
                x = box.left() + 2 if opens else box.right() - width / 2
                # Labels at one place stand side by side.
                x = max(min(x, self._width - width + 6), taken.x() if taken.y() == box.y() else 0)
                taken = QPointF(x + width + 4, box.y())
                painter.setPen(theme().colour("muted" if opens else "accent"))
                painter.drawText(QPointF(x, box.y() + 1), label)
                if opens:
                    painter.drawLine(QLineF(box.left(), box.y() - 6, box.left(), box.y() + 5))

    def _paint_ruby(self, painter: QPainter) -> None:
        font = theme().interface_font()
        font.setPixelSize(max(9, round(self._size * _RUBY_SCALE)))
        painter.setFont(font)
        painter.setPen(theme().colour("muted"))
        flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip
        metrics, height = QFontMetricsF(font), font.pixelSize()
        for offset, reading in enumerate(self.cell.ruby):
            for box in self.boxes((offset, offset + 1)) if reading else ():
                # A long syllable, such as ch’uang, is narrowed to keep clear of its neighbours.
                width = max(metrics.horizontalAdvance(reading), 1)
                painter.save()
                painter.translate(box.center().x(), box.y())
                painter.scale(min((box.width() - _RUBY_GAP) / width, 1), 1)
                painter.drawText(QRectF(-width / 2, -height, width, height), flags, reading)
                painter.restore()


def _x(line: QTextLine, unit: int) -> float:
    position: tuple[float, int] = line.cursorToX(unit)  # type: ignore[assignment]
    return position[0]


def _font(face: Face, text: str) -> QFont:
    if face is Face.TABLE:
        return theme().source_font(TABLE_SCALE)
    if face is Face.NOTE:
        font = theme().interface_font()
        font.setPixelSize(round(theme().type_size * 0.82))
        return font
    opening = text[:60]
    return theme().text_font(chinese=len(_CHINESE.findall(opening)) * 2 > len(opening))
