"""The list of headwords, each with a glimpse of its other side."""

from PySide6.QtCore import QAbstractListModel, QModelIndex, QRect, Qt, Signal
from PySide6.QtGui import QPainter

from duiyi.core.languages import profile
from duiyi.gui.appearance.theme import theme
from duiyi.gui.glossary.index import Headword
from duiyi.gui.widgets.parallel_model import Index
from duiyi.gui.widgets.row_table import RowTable, draw_text

_ROOT = QModelIndex()


class HeadwordModel(QAbstractListModel):
    def __init__(self) -> None:
        super().__init__()
        self.headwords: list[Headword] = []

    def set_headwords(self, headwords: list[Headword]) -> None:
        self.beginResetModel()
        self.headwords = headwords
        self.endResetModel()

    def rowCount(self, parent: Index = _ROOT) -> int:
        return len(self.headwords)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> str | None:
        if role == Qt.ItemDataRole.DisplayRole:
            return self.headwords[index.row()].text
        if role == Qt.ItemDataRole.AccessibleTextRole:
            headword = self.headwords[index.row()]
            return f"{headword.text}: {headword.gloss}"
        return None


class HeadwordList(RowTable):
    moved = Signal()
    """The user has chosen another row."""

    def __init__(self, name: str) -> None:
        self.rows = HeadwordModel()
        self._filling = False
        super().__init__(name, self.rows)
        self.setProperty("role", "sidebar")
        self.horizontalHeader().hide()
        self.horizontalHeader().setStretchLastSection(True)

    @property
    def current(self) -> Headword | None:
        return self.rows.headwords[self.current_row] if self.current_row >= 0 else None

    def fill(self, headwords: list[Headword], row: int) -> None:
        """The list stays where it was if `row` is in view there."""
        self._filling = True
        scrolled = self.verticalScrollBar().value()
        self.rows.set_headwords(headwords)
        self.updateGeometries()
        self.verticalScrollBar().setValue(scrolled)
        if headwords:
            index = self.rows.index(min(row, len(headwords) - 1))
            if not self.viewport().rect().intersects(self.visualRect(index)):
                self.scrollTo(index, RowTable.ScrollHint.PositionAtCenter)
            self.setCurrentIndex(index)
        self._filling = False

    def step(self, rows: int) -> None:
        if 0 <= self.current_row + rows < len(self.rows.headwords):
            self.set_current_row(self.current_row + rows)

    def currentChanged(self, current: Index, previous: Index) -> None:
        super().currentChanged(current, previous)
        if not self._filling:
            self.moved.emit()

    def paint_cell(self, painter: QPainter, rect: QRect, row: int, column: int) -> None:
        headword = self.rows.headwords[row]
        self.paint_current(painter, rect, row, column)
        font = theme().source_font(0.9) if profile(headword.language).han else theme().text_font()
        line = rect.adjusted(14, 0, -8, 0)
        width = draw_text(painter, line, headword.text, font)
        line.adjust(max(width + 10, round(theme().type_size * 4.2)), 0, 0, 0)
        draw_text(painter, line, headword.gloss, theme().interface_font(0.9), "muted")
