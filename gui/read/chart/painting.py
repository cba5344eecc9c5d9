"""Painting a chart's bars, on the screen and into a picture."""

from pathlib import Path

from PySide6.QtCore import QBuffer, QRect, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QFont, QFontMetrics, QImage, QPainter
from PySide6.QtSvg import QSvgGenerator

from duiyi.core.errors import OutputError
from duiyi.core.files import replacing
from duiyi.core.project.search import RenderingTable
from duiyi.gui.appearance.colours import LIGHT, Colours

ROW_HEIGHT = 28

_BAR_HEIGHT = 14
_INSET = 8
_MARGIN = 24
_TITLE_HEIGHT = 44
_CELLS_WIDTH = 720
_WIDEST_LABEL = 320
_PNG_SCALE = 2
_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter


def paint_bar(
    painter: QPainter, cell: QRect, count: int, largest: int, column: int, colours: Colours
) -> None:
    """A bar with its count after it. All bars have one scale."""
    if not count:
        return
    room = cell.width() - 2 * _INSET - painter.fontMetrics().horizontalAdvance(f" {largest}") - 4
    length = max(room * count / largest, 2)
    top = cell.y() + (cell.height() - _BAR_HEIGHT) // 2
    shape = QRectF(cell.x() + _INSET, top, length, _BAR_HEIGHT)
    painter.fillRect(shape, QColor(colours.series[column % len(colours.series)]))
    painter.setPen(QColor(colours.text))
    painter.drawText(cell.adjusted(_INSET + round(length) + 6, 0, 0, 0), _LEFT, str(count))


def save_chart(path: Path, table: RenderingTable, title: str, font: QFont) -> None:
    """As SVG or else PNG, by the ending. It is always light, as for print."""
    picture = _Picture(table, title, font)
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    if path.suffix.lower() == ".svg":
        drawing = QSvgGenerator()
        drawing.setOutputDevice(buffer)
        drawing.setSize(picture.size)
        drawing.setViewBox(QRect(0, 0, picture.size.width(), picture.size.height()))
        drawing.setTitle(title)
        drawing.setDescription(title)
        with QPainter(drawing) as painter:
            picture.paint(painter)
    else:
        image = QImage(picture.size * _PNG_SCALE, QImage.Format.Format_RGB32)
        image.setDevicePixelRatio(_PNG_SCALE)
        with QPainter(image) as painter:
            picture.paint(painter)
        image.save(buffer, "PNG")  # type: ignore[call-overload]
    try:
        with replacing(path) as scratch:
            scratch.write_bytes(buffer.data().data())
    except OSError as error:
        raise OutputError(f"{path} could not be written: {error.strerror}.") from error


class _Picture:
    def __init__(self, table: RenderingTable, title: str, font: QFont) -> None:
        self._table = table
        self._title = title
        self._font = QFont(font)
        self._font.setPixelSize(13)
        self._bold = QFont(self._font)
        self._bold.setBold(True)
        self._labels = _width_of(table.rows, self._font)
        self._cell = max(_CELLS_WIDTH // len(table.columns), _width_of(table.columns, self._bold))
        self.size = QSize(
            2 * _MARGIN + self._labels + self._cell * len(table.columns),
            2 * _MARGIN + _TITLE_HEIGHT + ROW_HEIGHT * (len(table.rows) + 1),
        )

    def paint(self, painter: QPainter) -> None:
        table, width, largest = self._table, self.size.width() - 2 * _MARGIN, self._table.largest()
        painter.fillRect(0, 0, self.size.width(), self.size.height(), QColor("white"))
        heading = QFont(self._bold)
        heading.setPixelSize(17)
        painter.setFont(heading)
        _write(painter, QRect(_MARGIN, _MARGIN, width, ROW_HEIGHT), self._title)
        painter.setFont(self._bold)
        for column, text in enumerate(table.columns):
            _write(painter, self._place(-1, column), text)
        painter.setFont(self._font)
        for row, text in enumerate(table.rows):
            top = self._place(row, 0).y()
            painter.fillRect(_MARGIN, top, width, 1, QColor(LIGHT.rule if row else LIGHT.muted))
            _write(painter, QRect(_MARGIN, top, self._labels, ROW_HEIGHT), text)
            for column in range(len(table.columns)):
                count = len(table.occurrences(row, column))
                paint_bar(painter, self._place(row, column), count, largest, column, LIGHT)

    def _place(self, row: int, column: int) -> QRect:
        left = _MARGIN + self._labels + column * self._cell
        return QRect(left, _MARGIN + _TITLE_HEIGHT + (row + 1) * ROW_HEIGHT, self._cell, ROW_HEIGHT)


def _width_of(texts: tuple[str, ...], font: QFont) -> int:
    return min(max(map(QFontMetrics(font).horizontalAdvance, texts)) + 3 * _INSET, _WIDEST_LABEL)


def _write(painter: QPainter, cell: QRect, text: str) -> None:
    room = cell.adjusted(_INSET, 0, 0, 0)
    painter.setPen(QColor(LIGHT.text))
    short = painter.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, room.width())
    painter.drawText(room, _LEFT, short)
