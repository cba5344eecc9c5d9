"""A table of wrapped texts that lays out only the rows near the viewport."""

from collections.abc import Callable, Sequence
from functools import lru_cache

from PySide6.QtCore import QPointF, QRect, QSize, Qt
from PySide6.QtGui import QColor, QPainter, QResizeEvent, QShowEvent
from PySide6.QtWidgets import QHeaderView, QStyledItemDelegate, QStyleOptionViewItem, QTableView

from duiyi.core.model import Span
from duiyi.gui.appearance.icons import icon
from duiyi.gui.appearance.theme import theme
from duiyi.gui.widgets.cell_layout import CellLayout
from duiyi.gui.widgets.grid import GridLayout
from duiyi.gui.widgets.parallel_model import Column, Index, ParallelModel, Row

PADDING = QPointF(14, 7)

_COMPACT_PADDING = QPointF(12, 4)
_CACHED_LAYOUTS = 1024
_ESTIMATED_HEIGHT = 64


class ParallelTable(QTableView):
    """Rows have an estimated height until they come near the viewport."""

    def __init__(self, name: str, *, gutter: int = 0, compact: bool = False) -> None:
        """`name` is for screen readers. `gutter` is the width of the strip for rows' labels."""
        super().__init__()
        self.rows = ParallelModel(self)
        self.padding = _COMPACT_PADDING if compact else PADDING
        self._compact = compact
        self.cell_layout = lru_cache(_CACHED_LAYOUTS)(self._lay_out)
        self._measured: set[int] = set()
        self._measuring = False
        self._awaited: tuple[int, QTableView.ScrollHint] | None = None
        self.setAccessibleName(name)
        self.setProperty("role", "parallel")
        self.setVerticalHeader(_Gutter(self, gutter))
        self.verticalHeader().setVisible(gutter > 0)
        self.setModel(self.rows)
        self.setItemDelegate(_Delegate(self))
        self.setShowGrid(False)
        self.setCornerButtonEnabled(False)
        self.setTabKeyNavigation(False)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.setVerticalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        # The bar's room is always kept, or the widths, and so the heights, would change for ever.
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.verticalScrollBar().setSingleStep(24)
        self.verticalScrollBar().hide()
        self.verticalScrollBar().rangeChanged.connect(self._offer_scroll_bar)
        header = self.horizontalHeader()
        header.setHighlightSections(False)
        header.setSectionsClickable(False)
        header.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        header.setTextElideMode(Qt.TextElideMode.ElideRight)
        theme().changed.connect(self._relayout)

    def set_rows(
        self,
        columns: Sequence[Column],
        count: int,
        row_at: Callable[[int], Row],
        *,
        keep_place: bool = False,
    ) -> None:
        """Show `count` rows. `row_at` is called for those near the viewport, so keep it quick."""
        top = max(self.rowAt(0), 0)
        shift, current = self.rowViewportPosition(top), self.currentIndex()
        row, column = current.row(), current.column()
        self._awaited = None
        self._measuring = True
        self.rows.set_rows(columns, count, row_at)
        self.verticalHeader().reset()
        self.updateGeometries()
        self._fit_columns()
        self._measuring = False
        self._forget_layouts()
        if keep_place and count:
            self._measure_around(min(top, count - 1), shift)
            if row >= 0:
                self._select_in_place(min(row, count - 1), min(column, len(columns) - 1))
        else:
            self._measure_around(0, 0)

    def refresh(self) -> None:
        """Ask `row_at` again, after marks, readings or texts have changed. The place is kept."""
        self.rows.row.cache_clear()
        self._relayout()

    def selected_span_in(self, row: int, column: int) -> Span | None:
        return None

    def kept_in(self, row: int, column: int) -> Sequence[Span]:
        """Words that stay selected while others are added to them."""
        return ()

    def marked_column(self) -> int:
        """The column at whose edge the current row has its stripe."""
        return 0

    def margin_width(self) -> int:
        """Room that the columns leave at the right."""
        return 0

    def margin_height(self, row: int) -> float:
        return 0

    def scrollTo(
        self, index: Index, hint: QTableView.ScrollHint = QTableView.ScrollHint.EnsureVisible
    ) -> None:
        if not index.isValid():
            return
        if not self.isVisible():
            self._awaited = (index.row(), hint)
            return
        row, room = index.row(), self.viewport().height()
        top, height = self.rowViewportPosition(row), self._measure(row)
        spare = max(room - height, 0)
        if hint == QTableView.ScrollHint.PositionAtCenter:
            top = spare // 2
        elif hint == QTableView.ScrollHint.PositionAtTop:
            top = 0
        elif hint == QTableView.ScrollHint.PositionAtBottom:
            top = spare
        elif height <= room or not -height < top < room:
            top = min(max(top, 0), spare)
        self._measure_around(row, top)

    def scrollContentsBy(self, dx: int, dy: int) -> None:
        super().scrollContentsBy(dx, dy)
        bar = self.verticalScrollBar()
        if not self._measuring and self.rows.count and 0 < bar.value() == bar.maximum():
            self._measure_around(self.rows.count - 1, 0)
        else:
            self._measure_viewport()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if self._fit_columns():
            self._forget_layouts()
        self._measure_viewport()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._relayout()
        if self._awaited:
            (row, hint), self._awaited = self._awaited, None
            self.scrollTo(self.rows.index(row, 0), hint)

    def _offer_scroll_bar(self, _least: int, most: int) -> None:
        self.verticalScrollBar().setVisible(most > self.padding.y())

    def _select_in_place(self, row: int, column: int) -> None:
        self.setAutoScroll(False)
        self.setCurrentIndex(self.rows.index(row, column))
        self.setAutoScroll(True)

    def _lay_out(self, row: int, column: int) -> CellLayout | GridLayout:
        width = max(self.columnWidth(column) - 2 * self.padding.x(), 20)
        cell, rows = self.rows.cell(row, column), self.rows
        return CellLayout(cell, rows.columns[column], width, compact=self._compact)

    def _relayout(self) -> None:
        self._fit_columns()
        self._forget_layouts()
        self._measure_viewport()
        self.viewport().update()
        self.verticalHeader().viewport().update()

    def _forget_layouts(self) -> None:
        self.cell_layout.cache_clear()
        self._measured.clear()

    def _fit_columns(self) -> bool:
        columns = self.rows.columns
        spare = (
            self.viewport().width() - self.margin_width() - sum(column.width for column in columns)
        )
        shares = sum(column.stretch for column in columns if not column.width)
        changed = False
        for number, column in enumerate(columns):
            width = column.width
            if not width:
                width = round(spare * column.stretch / shares)
                spare, shares = spare - width, shares - column.stretch
            changed |= width != self.columnWidth(number)
            self.setColumnWidth(number, width)
        return changed

    def _measure_viewport(self) -> None:
        top = max(self.rowAt(0), 0)
        self._measure_around(top, self.rowViewportPosition(top))

    def _measure_around(self, anchor: int, top: int) -> None:
        """Put row `anchor` at `top`, with true heights for the viewport and a little beyond."""
        if self._measuring or not self.rows.count or not self.isVisible():
            return
        self._measuring = True
        try:
            known, room = len(self._measured), self.viewport().height()
            row, bottom = anchor, max(top, 1 - self._measure(anchor))
            top = bottom
            while row < self.rows.count and bottom < room * 1.2:
                bottom += self._measure(row)
                row += 1
            # At the end of the text the anchor sinks, and more rows above it come into view.
            row, reach = anchor - 1, top + max(room - bottom, 0) + room * 0.3
            while row >= 0 and reach > 0:
                reach -= self._measure(row)
                row -= 1
            if len(self._measured) != known:
                self.updateGeometries()
            self.verticalScrollBar().setValue(self.verticalHeader().sectionPosition(anchor) - top)
        finally:
            self._measuring = False

    def _measure(self, row: int) -> int:
        if row not in self._measured:
            self._measured.add(row)
            columns = range(len(self.rows.columns))
            tallest = max((self.cell_layout(row, column).height for column in columns), default=0)
            self.setRowHeight(
                row, round(max(tallest, self.margin_height(row)) + 2 * self.padding.y())
            )
        return self.rowHeight(row)

    def paint_background(self, painter: QPainter, rect: QRect, row: int) -> QColor:
        """Gives the colour that it used."""
        colours = theme().colours
        selected = self.selectionModel().isSelected(self.rows.index(row, 0))
        ground = QColor(colours.current if selected else colours.paper)
        painter.fillRect(rect, ground)
        painter.fillRect(rect.x(), rect.bottom(), rect.width(), 1, QColor(colours.rule))
        return ground


class _Delegate(QStyledItemDelegate):
    def __init__(self, table: ParallelTable) -> None:
        super().__init__(table)
        self._table = table

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        table, rect, row, column = self._table, option.rect, index.row(), index.column()
        painter.save()
        ground = table.paint_background(painter, rect, row)
        if column == table.marked_column() and row == table.currentIndex().row():
            tone = theme().colour("accent" if table.hasFocus() else "border")
            painter.fillRect(rect.x(), rect.y(), 3, rect.height(), tone)
        painter.setClipRect(rect.adjusted(6, 0, -6, 0), Qt.ClipOperation.IntersectClip)
        painter.translate(QPointF(rect.topLeft()) + table.padding)
        layout = table.cell_layout(row, column)
        layout.paint(painter, table.selected_span_in(row, column), *table.kept_in(row, column))
        layout.fade_cut_edge(painter, ground)
        painter.restore()


class _Gutter(QHeaderView):
    def __init__(self, table: ParallelTable, width: int) -> None:
        super().__init__(Qt.Orientation.Vertical, table)
        self._table = table
        self.setFixedWidth(width)
        self.setSectionsClickable(True)
        self.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.setMinimumSectionSize(1)
        self.setDefaultSectionSize(_ESTIMATED_HEIGHT)

    def sizeHint(self) -> QSize:
        # Qt would ask the model about hundreds of rows.
        return QSize(self.maximumWidth(), 0)

    def paintSection(self, painter: QPainter, rect: QRect, number: int) -> None:
        row = self._table.rows.row(number)
        self._table.paint_background(painter, rect, number)
        tone = row.tone or "muted"
        if row.tone:
            painter.fillRect(rect.x(), rect.y(), 3, rect.height() - 1, theme().colour(tone))
        height = round(theme().source_font().pixelSize() * 1.6)
        line = QRect(rect.x() + 8, rect.y() + round(PADDING.y()), rect.width() - 14, height)
        if row.icon:
            icon(row.icon, tone).paint(painter, QRect(line.x(), line.center().y() - 7, 16, 16))
        painter.setFont(theme().interface_font(0.85))
        painter.setPen(theme().colour(tone))
        flags = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        painter.drawText(line, flags, row.label)
