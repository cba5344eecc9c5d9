"""A strip that shows the links' confidence along the chapter, and leads to any of them."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from PySide6.QtCore import QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent, QPixmap, QPolygonF
from PySide6.QtWidgets import QWidget

from duiyi.core.align.sentences import is_doubtful
from duiyi.core.model import Link
from duiyi.gui.appearance.theme import theme

_MARGIN, _HEIGHT, _BASE = 12, 38, 26
_NARROWEST_BAR = 2
_LEAST_DOUBT = 7
_SPACED = 5
_SNAP = 4


class ConfidenceStrip(QWidget):
    """The more doubt, the taller a link's bar. A confirmed link's bar hangs below the line."""

    link_chosen = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self._links: Sequence[Link] = ()
        self._current = 0
        self._bars: QPixmap | None = None
        self.setFixedHeight(_HEIGHT)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setAccessibleName(self.tr("Confidence along the chapter"))
        self.setToolTip(
            self.tr(
                "The chapter from start to end. Tall bars are doubtful links;\n"
                "confirmed links lie below the line. Click to go there."
            )
        )
        theme().changed.connect(self._redraw)

    def set_links(self, links: Sequence[Link]) -> None:
        self._links = links
        self._redraw()

    def set_current(self, number: int) -> None:
        self._current = number
        self.update()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if not self._links or event.button() != Qt.MouseButton.LeftButton:
            return
        # A thin bar is hard to hit, so a doubtful link close by is what was meant.
        x = event.position().x()
        near = range(self._link_at(x - _SNAP), self._link_at(x + _SNAP) + 1)
        doubtful = [n for n in near if is_doubtful(self._links[n]) and self._pitch < _SNAP]
        under = self._link_at(x)
        self.link_chosen.emit(min(doubtful, key=lambda n: abs(n - under), default=under))

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._links and event.buttons() & Qt.MouseButton.LeftButton:
            self.link_chosen.emit(self._link_at(event.position().x()))

    def paintEvent(self, event: QPaintEvent) -> None:
        if self._bars is None or self._bars.size() != self.size() * self.devicePixelRatio():
            self._bars = self._draw_bars()
        with QPainter(self) as painter:
            painter.drawPixmap(0, 0, self._bars)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            x, accent = _MARGIN + (self._current + 0.5) * self._pitch, theme().colour("accent")
            painter.fillRect(QRectF(x - 0.75, 3, 1.5, _HEIGHT - 8), accent)
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(accent)
            painter.drawPolygon(QPolygonF([QPointF(x - 4, 2), QPointF(x + 4, 2), QPointF(x, 8)]))

    @property
    def _pitch(self) -> float:
        return max(self.width() - 2 * _MARGIN, 1) / max(len(self._links), 1)

    def _link_at(self, x: float) -> int:
        return min(max(int((x - _MARGIN) / self._pitch), 0), len(self._links) - 1)

    def _redraw(self) -> None:
        self._bars = None
        self.update()

    def _draw_bars(self) -> QPixmap:
        colours, pitch = theme().colours, self._pitch
        bars = QPixmap(self.size() * self.devicePixelRatio())
        bars.setDevicePixelRatio(self.devicePixelRatio())
        bars.fill(QColor(colours.window))
        with QPainter(bars) as painter:
            painter.fillRect(0, _HEIGHT - 1, self.width(), 1, QColor(colours.rule))
            painter.fillRect(_MARGIN, _BASE, self.width() - 2 * _MARGIN, 1, QColor(colours.border))
            # In a long chapter links share a pixel, and the tallest bar must be the one seen.
            for height, first, count in sorted(self._runs()):
                left = round(_MARGIN + first * pitch)
                width = round(_MARGIN + (first + count) * pitch) - left - (pitch >= _SPACED)
                colour = colours.mark if height >= _LEAST_DOUBT else colours.border
                top = _BASE - height if height > 0 else _BASE + 1
                box = QRectF(left, top, max(width, _NARROWEST_BAR), abs(height))
                painter.fillRect(box, QColor(colour if height > 0 else colours.good))
        return bars

    def _runs(self) -> Iterator[tuple[int, int, int]]:
        """Each bar's height, first link and number of links. Narrow ones of one height join."""
        heights, first = map(_height, self._links), 0
        if self._pitch >= _SPACED:
            yield from ((height, number, 1) for number, height in enumerate(heights))
            return
        for height, run in groupby(heights):
            count = len(list(run))
            yield height, first, count
            first += count


def _height(link: Link) -> int:
    if link.confirmed:
        return -4
    if is_doubtful(link):
        return _LEAST_DOUBT + round(13 * (1 - link.score))
    return min(2 + round(30 * (1 - link.score)), _LEAST_DOUBT - 1)
