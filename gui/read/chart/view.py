"""A table of bars. Being a table, it works from the keyboard and with a screen reader."""

from PySide6.QtCore import QAbstractTableModel, QModelIndex, Qt, Signal
from PySide6.QtGui import QColor, QPainter
from PySide6.QtWidgets import (
    QHeaderView,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
)

from duiyi.core.project.search import RenderingTable
from duiyi.gui.appearance.theme import theme
from duiyi.gui.read.chart.painting import ROW_HEIGHT, paint_bar
from duiyi.gui.widgets.parallel_model import Index
from duiyi.gui.widgets.plain import plain_tooltip

_ROOT = QModelIndex()
_Role = Qt.ItemDataRole


class ChartView(QTableView):
    bar_chosen = Signal(int, int)

    def __init__(self) -> None:
        super().__init__()
        self.counts = _Counts(self)
        self.setModel(self.counts)
        self.setItemDelegate(_Bars(self))
        self.setAccessibleName(self.tr("Chart"))
        self.setShowGrid(False)
        self.setTabKeyNavigation(False)
        self.setCornerButtonEnabled(False)
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.setVerticalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        top, side = self.horizontalHeader(), self.verticalHeader()
        top.setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        side.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        side.setDefaultSectionSize(max(ROW_HEIGHT, self.fontMetrics().height() + 10))
        side.setMaximumWidth(280)
        for header in (top, side):
            header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
            header.setTextElideMode(Qt.TextElideMode.ElideRight)
            header.setHighlightSections(False)
            header.setSectionsClickable(False)
        theme().changed.connect(self._restyle)
        self._restyle()

    def show_table(self, table: RenderingTable) -> None:
        """The longest bar becomes the current one."""
        self.counts.show_table(table)
        # Chinese headings are taller than English ones, and would cover the top of the first bar.
        self.updateGeometries()
        if table.cells:
            longest = max(table.cells, key=lambda place: len(table.cells[place]))
            self.setCurrentIndex(self.counts.index(*longest))

    def full_height(self) -> int:
        return self.horizontalHeader().sizeHint().height() + self.verticalHeader().length()

    def currentChanged(self, current: Index, previous: Index) -> None:
        super().currentChanged(current, previous)
        if current.isValid():
            self.bar_chosen.emit(current.row(), current.column())

    def _restyle(self) -> None:
        colours = theme().colours
        self.verticalHeader().setStyleSheet(
            f"QHeaderView::section {{ color: {colours.text}; font-weight: 400;"
            f" font-size: {self.font().pointSizeF()}pt; padding: 0 14px;"
            f" border-bottom-color: {colours.rule} }}"
        )


class _Counts(QAbstractTableModel):
    def __init__(self, parent: QTableView) -> None:
        super().__init__(parent)
        self.table = RenderingTable()
        self.largest = 0

    def show_table(self, table: RenderingTable) -> None:
        self.beginResetModel()
        self.table, self.largest = table, table.largest()
        self.endResetModel()

    def rowCount(self, parent: Index = _ROOT) -> int:
        return len(self.table.rows)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return len(self.table.columns)

    def data(self, index: Index, role: int = _Role.DisplayRole) -> str | None:
        if role in (_Role.DisplayRole, _Role.AccessibleTextRole):
            return str(len(self.table.occurrences(index.row(), index.column())))
        return None

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole
    ) -> str | None:
        labels = self.table.rows if orientation == Qt.Orientation.Vertical else self.table.columns
        if not 0 <= section < len(labels):
            return None
        if role == _Role.ToolTipRole:
            return plain_tooltip(labels[section])
        return labels[section] if role == _Role.DisplayRole else None


class _Bars(QStyledItemDelegate):
    def __init__(self, view: ChartView) -> None:
        super().__init__(view)
        self._counts = view.counts

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        cell, colours = option.rect, theme().colours
        painter.save()
        painter.fillRect(cell.x(), cell.bottom(), cell.width(), 1, QColor(colours.rule))
        if option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(cell, QColor(colours.current))
            painter.setPen(QColor(colours.accent))
            painter.drawRect(cell.adjusted(0, 0, -1, -1))
        count = len(self._counts.table.occurrences(index.row(), index.column()))
        paint_bar(painter, cell, count, self._counts.largest, index.column(), colours)
        painter.restore()
