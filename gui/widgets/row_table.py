"""What the lists of terms and of equivalents have in common."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import lru_cache

from PySide6.QtCore import QAbstractItemModel, QRect, QSignalBlocker, Qt
from PySide6.QtGui import QColor, QFocusEvent, QFont, QFontMetrics, QPainter, QPaintEvent
from PySide6.QtWidgets import QHeaderView, QStyledItemDelegate, QStyleOptionViewItem, QTableView

from duiyi.gui.appearance.colours import Tone
from duiyi.gui.appearance.icons import icon
from duiyi.gui.appearance.theme import theme
from duiyi.gui.widgets.parallel_model import Index

LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
_ONE_LINE = Qt.TextFlag.TextSingleLine.value


class RowTable(QTableView):
    """Rows that are chosen whole, and painted by `paint_cell`."""

    row_padding = 11

    def __init__(self, name: str, model: QAbstractItemModel) -> None:
        super().__init__()
        # Nothing beneath an opaque viewport is painted, and scrolling moves its pixels.
        self.viewport().setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        model.setParent(self)
        self.setAccessibleName(name)
        self.setModel(model)
        self.setItemDelegate(_Delegate(self, self.paint_cell))
        self.setShowGrid(False)
        self.setTabKeyNavigation(False)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.setVerticalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.verticalHeader().hide()
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self._fit_rows()
        theme().changed.connect(self._fit_rows)

    @property
    def current_row(self) -> int:
        return self.currentIndex().row()

    def set_current_row(self, row: int) -> None:
        """The row after it comes into view too, so that the eye can run ahead."""
        self.scrollTo(self.model().index(row + 1, 0))
        self.setCurrentIndex(self.model().index(row, 0))

    def paint_cell(self, painter: QPainter, rect: QRect, row: int, column: int) -> None:
        raise NotImplementedError

    def paint_current(self, painter: QPainter, rect: QRect, row: int, column: int) -> None:
        if row == self.current_row:
            painter.fillRect(rect, QColor(theme().colours.accent_wash))
            if column == 0 and self.hasFocus():
                painter.fillRect(rect.x(), rect.y(), 3, rect.height(), theme().colour("accent"))

    def paintEvent(self, event: QPaintEvent) -> None:
        colours = theme().colours
        ground = QColor(colours.window if self.property("role") == "sidebar" else colours.paper)
        with QPainter(self.viewport()) as painter:
            painter.fillRect(event.rect(), ground)
        super().paintEvent(event)

    def keyboardSearch(self, search: str) -> None:
        """Letters are decisions here, and one that is not must move nothing."""

    def focusInEvent(self, event: QFocusEvent) -> None:
        super().focusInEvent(event)
        self.viewport().update()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        self.viewport().update()

    def _fit_rows(self) -> None:
        self.verticalHeader().setDefaultSectionSize(
            round(theme().type_size * 1.5) + self.row_padding
        )
        self.viewport().update()


@contextmanager
def painted_once(table: QTableView) -> Iterator[None]:
    """Refill a table. Left to itself, Qt would paint it, follow its new sizes, and paint again."""
    with QSignalBlocker(table.horizontalHeader()), QSignalBlocker(table.verticalHeader()):
        yield
        table.doItemsLayout()


def draw_text(
    painter: QPainter,
    rect: QRect,
    text: str,
    font: QFont,
    tone: Tone = "text",
    align: Qt.AlignmentFlag = LEFT,
) -> int:
    """Draw one line, cut short if need be, and give its width."""
    text, width = _fitted(text, font, rect.width())
    painter.setFont(font)
    painter.setPen(theme().colour(tone))
    painter.drawText(rect, align.value | _ONE_LINE, text)
    return width


@lru_cache(maxsize=1024)
def _fitted(text: str, font: QFont, room: int) -> tuple[str, int]:
    metrics = QFontMetrics(font)
    width = metrics.horizontalAdvance(text)
    if width > room:
        text = metrics.elidedText(text, Qt.TextElideMode.ElideRight, room)
        width = metrics.horizontalAdvance(text)
    return text, width


def draw_icon(painter: QPainter, rect: QRect, name: str, tone: Tone) -> None:
    """At the start of a row."""
    icon(name, tone).paint(painter, QRect(rect.x() + 12, rect.center().y() - 7, 16, 16))


class _Delegate(QStyledItemDelegate):
    def __init__(
        self, parent: QTableView, paint: Callable[[QPainter, QRect, int, int], None]
    ) -> None:
        super().__init__(parent)
        self._paint = paint

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        painter.save()
        self._paint(painter, option.rect, index.row(), index.column())
        painter.restore()
