"""How a term's candidates scored at each iteration."""

from collections.abc import Mapping, Sequence

from PySide6.QtCore import QPointF, QRect, QRectF, Qt
from PySide6.QtGui import QFontMetrics, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from duiyi.gui.appearance.colours import Tone
from duiyi.gui.appearance.theme import theme
from duiyi.gui.widgets.row_table import RIGHT, draw_text
from duiyi.gui.wording import score_text

_CENTRE = Qt.AlignmentFlag.AlignCenter
_LEVELS = (0.0, 0.5, 1.0)
_LONGEST_NAME = 110
_NAME_SCALE = 1.15
_TICK_ROOM = 26


class ScorePlot(QWidget):
    """Each line is named at its end, and the current one is heavier, so colour is not needed."""

    def __init__(self) -> None:
        super().__init__()
        self.series: Mapping[str, Sequence[float]] = {}
        self.current = ""
        self.setAccessibleName(self.tr("Score at each iteration"))
        self.setMinimumSize(240, 170)
        theme().changed.connect(self.update)

    def show_scores(self, series: Mapping[str, Sequence[float]], current: str) -> None:
        self.series, self.current = series, current
        lines = (f"{name}: {', '.join(map(score_text, one))}" for name, one in series.items())
        self.setAccessibleDescription("\n".join(lines))
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), theme().colours.paper)
            if not self.series:
                return
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            metrics = QFontMetrics(theme().interface_font(_NAME_SCALE, bold=True))
            names = min(max(map(metrics.horizontalAdvance, self.series)) + 2, _LONGEST_NAME)
            line = metrics.height() + 1
            area = QRectF(self.rect()).adjusted(44, 2 * line + 10, -names - 30, -2 * line - 14)
            self._paint_axes(painter, area, line)
            heights = self._name_heights(area, line)
            for name in sorted(self.series, key=lambda one: one == self.current):
                box = QRect(round(area.right()) + 18, round(heights[name] - line / 2), names, line)
                self._paint_series(painter, area, name, box)

    @property
    def _steps(self) -> int:
        return max(map(len, self.series.values()))

    def _point(self, area: QRectF, step: int, score: float) -> QPointF:
        across = step / (self._steps - 1) if self._steps > 1 else 1
        return QPointF(area.left() + across * area.width(), area.bottom() - score * area.height())

    def _paint_axes(self, painter: QPainter, area: QRectF, line: int) -> None:
        small = theme().interface_font(0.9)
        title = QRect(14, 6, self.width() - 28, line)
        draw_text(
            painter, title, self.accessibleName(), theme().interface_font(0.9, bold=True), "muted"
        )
        for level in _LEVELS:
            y = round(self._point(area, 0, level).y())
            painter.fillRect(QRectF(area.left(), y, area.width(), 1), theme().colours.rule)
            draw_text(
                painter, QRect(0, y - line // 2, 34, line), f"{level:g}", small, "muted", RIGHT
            )
        top = round(area.bottom()) + 6
        for step in range(0, self._steps, 1 + int(self._steps * _TICK_ROOM / max(area.width(), 1))):
            box = QRect(round(self._point(area, step, 0).x()) - 15, top, 30, line)
            draw_text(painter, box, str(step), small, "muted", _CENTRE)
        below = QRect(round(area.left()), top + line, round(area.width()), line)
        draw_text(painter, below, self.tr("Iteration"), small, "muted", _CENTRE)

    def _name_heights(self, area: QRectF, line: int) -> dict[str, float]:
        """Level with the lines' ends, but moved apart where they would overlap."""
        order = sorted(self.series, key=lambda name: -self.series[name][-1])
        heights, above = {}, area.top() - line
        for place, name in enumerate(order):
            lowest = area.bottom() - (len(order) - 1 - place) * line
            wanted = self._point(area, 0, self.series[name][-1]).y()
            above = heights[name] = max(min(wanted, lowest), above + line)
        return heights

    def _paint_series(self, painter: QPainter, area: QRectF, name: str, box: QRect) -> None:
        current = name == self.current
        tone: Tone = "accent" if current else "muted"
        points = [self._point(area, *each) for each in enumerate(self.series[name])]
        painter.setPen(QPen(theme().colour("border"), 1))
        painter.drawLine(points[-1], QPointF(box.left() - 3, box.center().y() + 1))
        painter.setPen(QPen(theme().colour(tone), 2.4 if current else 1))
        painter.setBrush(theme().colour(tone))
        painter.drawPolyline(points)
        radius = 2.4 if current else 1.6
        for point in points:
            painter.drawEllipse(point, radius, radius)
        draw_text(painter, box, name, theme().interface_font(_NAME_SCALE, bold=current), tone)
