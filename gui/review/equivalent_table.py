"""A term's equivalents: a row for each, with its decision, a bar per translator and its score."""

from collections.abc import Sequence

from PySide6.QtCore import (
    QRect,
    QRectF,
    QSignalBlocker,
    Qt,
    Signal,
)
from PySide6.QtGui import QColor, QKeyEvent, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QHeaderView

from duiyi.core.languages import profile
from duiyi.core.model import Status
from duiyi.core.project.review import Candidate
from duiyi.gui.appearance.colours import Tone
from duiyi.gui.appearance.theme import theme
from duiyi.gui.review.equivalent_model import (
    EquivalentModel,
    is_inflection,
    is_kept,
    is_likely,
    namesakes,
)
from duiyi.gui.widgets.parallel_model import Index
from duiyi.gui.widgets.row_table import RIGHT, RowTable, draw_icon, draw_text, painted_once
from duiyi.gui.wording import language_name, score_text, system_name

_ICONS: dict[Status, tuple[str, Tone]] = {
    Status.UNDECIDED: ("undecided", "muted"),
    Status.ACCEPTED: ("accept", "good"),
    Status.REJECTED: ("reject", "bad"),
    Status.FLAGGED: ("flag", "warning"),
}
_KEPT: tuple[str, Tone] = ("unchanged", "muted")
_CAPTION_HEIGHT = 22
_SCORE_WIDTH = 60
_INDENT = 18
_WIDEST_BAR = 260
_BARS_SHARE = 0.52


class EquivalentTable(RowTable):
    moved = Signal()
    stepped = Signal(int)
    """Left or Right asks for the term before or after."""
    row_padding = 5

    def __init__(self, name: str) -> None:
        self.equivalents = EquivalentModel()
        super().__init__(name, self.equivalents)
        self._most_uses = 1
        self._first_unlikely = -1
        self._indented: set[int] = set()
        self._colours: dict[str, int] = {}
        header = self.horizontalHeader()
        header.setHighlightSections(False)
        header.setSectionsClickable(False)
        header.setMinimumSectionSize(1)
        header.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        header.setTextElideMode(Qt.TextElideMode.ElideRight)
        theme().changed.connect(self._fit)

    @property
    def candidates(self) -> list[Candidate]:
        return self.equivalents.candidates

    @property
    def current(self) -> Candidate | None:
        return self.candidates[self.current_row] if self.current_row >= 0 else None

    def show_candidates(
        self, candidates: list[Candidate], translators: Sequence[str], row: int
    ) -> None:
        """`translators` are all the project's, so that each keeps its colour. No signal is sent."""
        uses = [use for candidate in candidates for use in candidate.usage]
        users = {name for name, _ in uses}
        self._most_uses = max((count for _, count in uses), default=1)
        self._colours = {name: place for place, name in enumerate(translators)}
        self._indented = {at for at in range(len(candidates)) if is_inflection(candidates, at)}
        unlikely = (
            at for at, one in enumerate(candidates) if not (is_likely(one) or at in self._indented)
        )
        self._first_unlikely = next(unlikely, -1)
        same = [one.key for one in candidates] == [one.key for one in self.candidates]
        scrolled = self.verticalScrollBar().value() if same else 0
        with QSignalBlocker(self), painted_once(self):
            self.equivalents.set_candidates(
                candidates, [one for one in translators if one in users]
            )
            self.verticalHeader().reset()
            self._fit()
            self.updateGeometries()
            self.verticalScrollBar().setValue(scrolled)
            self.set_current_row(row)

    def currentChanged(self, current: Index, previous: Index) -> None:
        super().currentChanged(current, previous)
        if current.row() != previous.row():
            self.moved.emit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Left, Qt.Key.Key_Right):
            self.stepped.emit(1 if event.key() == Qt.Key.Key_Right else -1)
        else:
            super().keyPressEvent(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self.candidates:
            with QPainter(self.viewport()) as painter:
                text, centre = self.tr("No equivalent was found."), Qt.AlignmentFlag.AlignCenter
                font = theme().interface_font()
                draw_text(painter, self.viewport().rect(), text, font, "muted", centre)

    def paint_cell(self, painter: QPainter, rect: QRect, row: int, column: int) -> None:
        colours, candidate = theme().colours, self.candidates[row]
        if row == self._first_unlikely:
            caption = QRect(rect.x() + 8, rect.y() + 4, rect.width() - 8, _CAPTION_HEIGHT - 4)
            if row:
                painter.fillRect(rect.x(), rect.y(), rect.width(), 1, QColor(colours.rule))
            if column == 0:
                font = theme().interface_font(0.85, bold=True)
                draw_text(painter, caption, self.tr("Rarer or less likely"), font, "muted")
            rect = rect.adjusted(0, _CAPTION_HEIGHT, 0, 0)
        self.paint_current(painter, rect, row, column)
        faint = candidate.status is Status.REJECTED or not (
            candidate.proposed or candidate.decision
        )
        tone: Tone = "muted" if faint else "text"
        if column == 0:
            self._paint_words(painter, rect, row, tone)
        elif column <= len(self.equivalents.translators):
            self._paint_bar(painter, rect.adjusted(8, 0, -4, 0), row, column, faint)
        elif not candidate.added:
            line, font = rect.adjusted(0, 0, -9, 0), theme().interface_font(0.95)
            draw_text(painter, line, score_text(candidate.score), font, tone, RIGHT)

    def _paint_words(self, painter: QPainter, rect: QRect, row: int, tone: Tone) -> None:
        candidate = self.candidates[row]
        draw_icon(painter, rect, *(_KEPT if is_kept(candidate) else _ICONS[candidate.status]))
        font = theme().text_font(chinese=profile(candidate.language).han)
        font.setStrikeOut(candidate.status is Status.REJECTED)
        line = rect.adjusted(40, 0, -6, 0)
        if row in self._indented:
            self._paint_branch(painter, line, last=row + 1 not in self._indented)
            line.adjust(_INDENT, 0, 0, 0)
        line.adjust(draw_text(painter, line, candidate.text, font, tone) + 9, 0, 0, 0)
        spellings = namesakes(candidate, self.candidates)
        tag = self.tr("added") if candidate.added else ""
        if candidate.unchanged:
            tag = self.tr("unchanged, needs no decision") if is_kept(candidate) else ""
        if candidate.decision and candidate.decision.apart:
            tag = self.tr("this spelling only")
        if spellings and candidate.romanisation:
            tag = system_name(candidate.romanisation)
            self._paint_bracket(painter, rect, row, spellings)
        if sum(one.text == candidate.text for one in self.candidates) > 1:
            tag = " · ".join(filter(None, (language_name(candidate.language), tag)))
        if tag:
            draw_text(painter, line, tag, theme().interface_font(0.85), "muted")

    def _paint_branch(self, painter: QPainter, line: QRect, *, last: bool) -> None:
        x, y, ink = line.x() + 4, line.center().y() + 1, theme().colour("muted")
        painter.fillRect(x, line.top(), 1, (y if last else line.bottom()) - line.top() + 1, ink)
        painter.fillRect(x, y, _INDENT // 2, 1, ink)

    def _paint_bracket(
        self, painter: QPainter, rect: QRect, row: int, spellings: list[Candidate]
    ) -> None:
        """Tie together neighbouring rows that spell one name."""
        x, y, ink = rect.x() + 32, rect.center().y() + 1, theme().colour("muted")
        for other, edge in ((row - 1, rect.top()), (row + 1, rect.bottom())):
            parted = max(row, other) == self._first_unlikely
            there = 0 <= other < len(self.candidates)
            if there and not parted and self.candidates[other] in spellings:
                painter.fillRect(x, min(y, edge), 1, abs(edge - y) + 1, ink)
                painter.fillRect(x, y, 5, 1, ink)

    def _paint_bar(
        self, painter: QPainter, rect: QRect, row: int, column: int, faint: bool
    ) -> None:
        count, font = self.equivalents.uses(row, column), theme().interface_font(0.85)
        if not count:
            return
        series = theme().colours.series
        colour = QColor(
            series[self._colours[self.equivalents.translators[column - 1]] % len(series)]
        )
        colour.setAlphaF(0.4 if faint else 1)
        room = rect.width() - self.fontMetrics().horizontalAdvance(f"{self._most_uses:,}") - 5
        length = max(round(room * count / self._most_uses), 3)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(colour)
        painter.drawRoundedRect(QRectF(rect.x(), rect.center().y() - 3, length, 8), 2, 2)
        draw_text(painter, rect.adjusted(length + 5, 0, 4, 0), f"{count:,}", font, "muted")

    def _fit(self) -> None:
        # The scroll bar's room is kept free, so that the columns stay put from term to term.
        room = self.width() - self.verticalScrollBar().sizeHint().width() - _SCORE_WIDTH
        rest = max(self.viewport().width() - room, _SCORE_WIDTH)
        bars = len(self.equivalents.translators)
        each = min(_WIDEST_BAR, round(room * _BARS_SHARE / max(bars, 1)))
        for column, width in enumerate((room - each * bars, *[each] * bars, rest)):
            self.setColumnWidth(column, width)
        usual = self.verticalHeader().defaultSectionSize()
        for row in range(len(self.candidates)):
            self.setRowHeight(row, usual + _CAPTION_HEIGHT * (row == self._first_unlikely))
