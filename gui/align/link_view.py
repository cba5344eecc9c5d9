"""The links of one translation, a row each, with a frame on the side that the keys work on."""

from PySide6.QtCore import QEvent, QLineF, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPen

from duiyi.core.align.sentences import EDITED, Alignment, Side, is_doubtful
from duiyi.core.languages import SOURCE_LANGUAGE, profile
from duiyi.gui.align.cut import Cut
from duiyi.gui.align.sheet import Sheet, find_words
from duiyi.gui.appearance.theme import theme
from duiyi.gui.widgets.parallel_model import Cell, Column, Face, Mark, MarkStyle, Row, marks
from duiyi.gui.widgets.parallel_table import PADDING
from duiyi.gui.widgets.parallel_view import ParallelView

_GUTTER = 68
# The translation's column against the source's: letters need more room than characters.
_HAN_STRETCH, _LETTERS_STRETCH = 1.3, 1.7
_ONE_PARAGRAPH = str.maketrans("\n\r\u2028\u2029", "    ")
_STEPS: dict[int, int] = {Qt.Key.Key_Left: -1, Qt.Key.Key_Right: 1}


class LinkView(ParallelView):
    """While there is a `cut`, keys and clicks move it and not the cursor."""

    cut_accepted = Signal()
    cut_rejected = Signal()

    def __init__(self, name: str) -> None:
        super().__init__(name, gutter=_GUTTER)
        self.cut: Cut | None = None
        self._sought = ""
        self._alignment = Alignment("", "", SOURCE_LANGUAGE, ())

    @property
    def side(self) -> Side:
        return Side(max(self.currentIndex().column(), 0))

    def set_side(self, side: Side) -> None:
        self.setCurrentIndex(self.rows.index(self.current_row, side))

    def show_sheet(self, sheet: Sheet, *, keep_place: bool) -> None:
        self._alignment = sheet.alignment
        stretch = _HAN_STRETCH if profile(sheet.alignment.language).han else _LETTERS_STRETCH
        columns = [Column(self.tr("Source"), Face.SOURCE), Column(sheet.name, stretch=stretch)]
        self.set_rows(columns, len(sheet.links), self._row, keep_place=keep_place)

    def go_to(self, number: int, side: Side, *, centre: bool = False) -> None:
        """Make a link current, with its neighbours in sight, since they are judged together."""
        number = min(max(number, 0), self.rows.count - 1)
        self.setCurrentIndex(self.rows.index(number, side))
        if not centre:
            self.scrollTo(self.rows.index(number + 1, side))
            self.scrollTo(self.rows.index(number - 1, side))
        self.set_current_row(number, centre=centre)

    def set_cut(self, cut: Cut | None) -> None:
        self.cut = cut
        self.clear_span()
        self.refresh()

    def mark_words(self, sought: str) -> None:
        self._sought = sought
        self.refresh()

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress and self.cut:
            # Here and not in keyPressEvent, which never sees Tab.
            self._steer_cut(self.cut, event)
            return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        super().keyPressEvent(event)
        if event.key() in (Qt.Key.Key_Up, Qt.Key.Key_Down) and self.current_row >= 0:
            self.go_to(self.current_row, self.side)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        index = self.indexAt(event.position().toPoint())
        if not self.cut:
            super().mousePressEvent(event)
        elif index.row() == self.cut.number:
            side = Side(index.column())
            point = event.position() - QPointF(self.visualRect(index).topLeft()) - PADDING
            offset = self.cell_layout(index.row(), side).offset_at(point)
            self.cut.place(side, self._alignment.span(index.row(), side)[0] + offset)
            self.set_side(side)
            self.refresh()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if self.cut:
            self.mousePressEvent(event)
        else:
            super().mouseDoubleClickEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self.current_row < 0:
            return
        with QPainter(self.viewport()) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QPen(theme().colour("accent" if self.hasFocus() else "border"), 1))
            frame = QRectF(self.visualRect(self.currentIndex())).adjusted(6.5, 2.5, -4.5, -3.5)
            painter.drawRoundedRect(frame, 5, 5)
            for side in Side if self.cut else ():
                self._paint_caret(painter, side)

    def _paint_caret(self, painter: QPainter, side: Side) -> None:
        number, at = self.current_row, self._cut_offset(self.current_row, side)
        length = self.cell_layout(number, side).length
        if at is None or not length:
            return
        inside = min(at, length - 1)
        box = self.span_rect(number, side, (inside, inside + 1))
        x = box.left() - 1 if at < length else box.right() + 2
        painter.setPen(QPen(theme().colour("accent"), 3 if side is self.side else 1.5))
        painter.drawLine(QLineF(x, box.top() - 2, x, box.bottom() + 3))

    def _steer_cut(self, cut: Cut, event: QKeyEvent) -> None:
        key = event.key()
        if key in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.cut_accepted.emit()
        elif key == Qt.Key.Key_Escape:
            self.cut_rejected.emit()
        elif key in (Qt.Key.Key_Tab, Qt.Key.Key_Backtab):
            self.set_side(self.side.other)
        elif key in _STEPS:
            fine = bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier)
            cut.step(self.side, _STEPS[key], fine=fine)
        self.refresh()

    def _cut_offset(self, number: int, side: Side) -> int | None:
        if self.cut is None or self.cut.number != number:
            return None
        return self.cut.point[side] - self._alignment.span(number, side)[0]

    def _row(self, number: int) -> Row:
        link, label = self._alignment.links[number], str(number + 1)
        cells = tuple(self._cell(number, side) for side in Side)
        if link.confirmed:
            return Row(cells, label, "accept", "good", self.tr("Confirmed"))
        if link.score == EDITED:
            return Row(cells, label, "edit", "warning", self.tr("Edited, not yet confirmed"))
        if is_doubtful(link):
            text = self.tr("Doubtful: confidence {score:.0%}").format(score=link.score)
            return Row(cells, label, "warning", "warning", text)
        text = self.tr("Not confirmed: confidence {score:.0%}").format(score=link.score)
        return Row(cells, label, description=text)

    def _cell(self, number: int, side: Side) -> Cell:
        text = self._alignment.piece(number, side).translate(_ONE_PARAGRAPH)
        placeholder = self.tr("Not translated") if side else self.tr("Not in the source")
        if (at := self._cut_offset(number, side)) is not None:
            # Without dividers, which look too much like the cut.
            return Cell(text, (Mark((at, len(text)), MarkStyle.RELATED),), placeholder=placeholder)
        start = self._alignment.span(number, side)[0]
        breaks = tuple(cut - start for cut in self._alignment.sentence_cuts(number, side))
        found = marks(find_words(text, self._sought))
        return Cell(text, found, placeholder=placeholder, breaks=breaks)
