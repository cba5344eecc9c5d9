"""A strip that shows the links' confidence along the chapter, and leads to any of them."""

from collections.abc import Sequence

from PySide6.QtCore import QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent, QPixmap, QPolygonF
from PySide6.QtWidgets import QWidget

from duiyi.core.align.editing import is_doubtful
from duiyi.core.model import Link
from duiyi.gui.theme import theme

_MARGIN, _HEIGHT, _BASE = 12, 38, 26
_NARROWEST_BAR = 2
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
        sure, confirmed, doubtful = [], [], []
        gap = 1 if pitch >= 5 else 0
        for number, link in enumerate(self._links):
            left = round(_MARGIN + number * pitch)
            width = max(round(_MARGIN + (number + 1) * pitch) - left - gap, 1)
            if link.confirmed:
                confirmed.append(QRectF(left, _BASE + 1, width, 4))
            elif is_doubtful(link):
                height = round(7 + 13 * (1 - link.score))
                doubtful.append(QRectF(left, _BASE - height, max(width, _NARROWEST_BAR), height))
            else:
                height = round(2 + 30 * (1 - link.score))
                sure.append(QRectF(left, _BASE - height, width, height))
        with QPainter(bars) as painter:
            painter.fillRect(0, _HEIGHT - 1, self.width(), 1, QColor(colours.rule))
            painter.fillRect(_MARGIN, _BASE, self.width() - 2 * _MARGIN, 1, QColor(colours.border))
            painter.setPen(Qt.PenStyle.NoPen)
            layers = (sure, colours.border), (confirmed, colours.good), (doubtful, colours.mark)
            for boxes, colour in layers:
                painter.setBrush(QColor(colour))
                painter.drawRects(boxes)
        return bars
