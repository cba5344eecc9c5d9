"""A row for each term and a column for each translator."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QRect, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QPainter
from PySide6.QtWidgets import QHeaderView

from duiyi.core.project.comparing import Difference, TermRow, Usage
from duiyi.gui.appearance.colours import Tone
from duiyi.gui.appearance.theme import theme
from duiyi.gui.widgets.parallel_model import Index
from duiyi.gui.widgets.plain import plain_tooltip
from duiyi.gui.widgets.row_table import LEFT, RIGHT, RowTable, draw_text
from duiyi.gui.wording import kind_names

TERM, COUNT, DIFFERENCE, FIRST_TRANSLATOR = range(4)
_WIDTHS = {TERM: 124, COUNT: 84, DIFFERENCE: 104}
_LEAST_TRANSLATOR_WIDTH = 150
_MOST_IN_TIP = 25
_ROOT = QModelIndex()


class ComparisonModel(QAbstractTableModel):
    def __init__(self) -> None:
        super().__init__()
        self.translators: Sequence[str] = ()
        self.rows: Sequence[TermRow] = ()
        self.verdicts = {
            Difference.NOT_COMPARED: "",
            Difference.SAME: self.tr("Same"),
            Difference.FORM: self.tr("Form only"),
            Difference.PARTLY: self.tr("In part"),
            Difference.SUBSTANCE: self.tr("Differ"),
        }

    def fill(self, translators: Sequence[str], rows: Sequence[TermRow]) -> None:
        self.beginResetModel()
        self.translators, self.rows = translators, rows
        self.endResetModel()

    def rowCount(self, parent: Index = _ROOT) -> int:
        return len(self.rows)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return FIRST_TRANSLATOR + len(self.translators)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if role == Qt.ItemDataRole.TextAlignmentRole:
            return RIGHT if section == COUNT else LEFT
        if role != Qt.ItemDataRole.DisplayRole or orientation is not Qt.Orientation.Horizontal:
            return None
        titles = self.tr("Term"), self.tr("Count"), self.tr("Difference"), *self.translators
        return titles[section] if section < len(titles) else None

    def data(self, index: Index, role: int = 0) -> Any:
        if role == Qt.ItemDataRole.AccessibleTextRole:
            return "; ".join(self.lines(index.row(), index.column()))
        if role == Qt.ItemDataRole.ToolTipRole and index.column() >= FIRST_TRANSLATOR:
            lines = self.lines(index.row(), index.column())
            more = ["…"] if lines[_MOST_IN_TIP:] else []
            return plain_tooltip("\n".join(lines[:_MOST_IN_TIP] + more)) if lines else None
        return None

    def lines(self, number: int, column: int) -> list[str]:
        """All that a cell has to say, the chief thing first."""
        row = self.rows[number]
        if column == TERM:
            return [row.term, kind_names()[row.kind]]
        if column < FIRST_TRANSLATOR:
            return [f"{row.occurrences:,}" if column == COUNT else self.verdicts[row.difference]]
        usage = row.usages[column - FIRST_TRANSLATOR]
        lines = [f"{use.text}{' ✓' * use.accepted} ({use.times:,})" for use in usage.uses]
        if usage.unrendered:
            lines.append(self.tr("no rendering ({count:,})").format(count=usage.unrendered))
        return lines


class ComparisonTable(RowTable):
    entered = Signal()
    """Enter was pressed on a cell, or it was double-clicked."""

    def __init__(self, name: str) -> None:
        self.cells = ComparisonModel()
        super().__init__(name, self.cells)
        self.setSelectionBehavior(RowTable.SelectionBehavior.SelectItems)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAsNeeded)
        self.setHorizontalScrollMode(RowTable.ScrollMode.ScrollPerPixel)
        header = self.horizontalHeader()
        header.setHighlightSections(False)
        header.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        header.setSortIndicatorShown(True)
        header.setSortIndicatorClearable(True)
        self.doubleClicked.connect(self.entered)
        self.cells.modelReset.connect(self._fit_columns)

    def paint_cell(self, painter: QPainter, rect: QRect, row: int, column: int) -> None:
        colours, found = theme().colours, self.cells.rows[row]
        usage: Usage | None = None
        if column >= FIRST_TRANSLATOR:
            usage = found.usages[column - FIRST_TRANSLATOR]
        self.paint_current(painter, rect, row, column)
        if usage and usage.differs:
            painter.fillRect(rect.adjusted(2, 3, -2, -4), QColor(colours.warning_wash))
        painter.fillRect(rect.x(), rect.bottom(), rect.width(), 1, theme().colour("border"))
        if usage and (row, column) == (self.current_row, self.currentIndex().column()):
            painter.setPen(theme().colour("accent"))
            painter.drawRect(rect.adjusted(1, 2, -2, -4))
        first, *rest = self.cells.lines(row, column) or ["—"]
        room = rect.adjusted(9, 4, -8, -5)
        upper = room.adjusted(0, 0, 0, -room.height() * 42 // 100)
        font = theme().source_font(0.9) if column == TERM else theme().text_font(0.95)
        tone: Tone = "text"
        if column in (COUNT, DIFFERENCE) or (usage and not usage.uses):
            differs = column == DIFFERENCE and found.difference is Difference.SUBSTANCE
            font, tone = theme().interface_font(bold=differs), "warning" if differs else "muted"
        draw_text(painter, upper, first, font, tone, RIGHT if column == COUNT else LEFT)
        lower = room.adjusted(0, upper.height(), 0, 0)
        draw_text(painter, lower, " · ".join(rest[:8]), theme().interface_font(0.9), "muted")

    def currentChanged(self, current: Index, previous: Index) -> None:
        super().currentChanged(current, previous)
        self.viewport().update()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.entered.emit()
        else:
            super().keyPressEvent(event)

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        self._fit_columns()

    def _fit_columns(self) -> None:
        room = self.viewport().width() - sum(_WIDTHS.values())
        share = max(room // max(len(self.cells.translators), 1), _LEAST_TRANSLATOR_WIDTH)
        for column in range(self.cells.columnCount()):
            self.setColumnWidth(column, _WIDTHS.get(column, share))

    def _fit_rows(self) -> None:
        self.verticalHeader().setDefaultSectionSize(round(theme().type_size * 2.5) + 11)
        self.viewport().update()
