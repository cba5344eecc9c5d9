"""A plain table whose rows are worded only when they are looked at. History and Merge share it."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import NamedTuple

from PySide6.QtCore import QAbstractTableModel, QDateTime, QModelIndex, Qt, Signal
from PySide6.QtWidgets import QHeaderView, QTableView

from duiyi.core.model import Status
from duiyi.gui.appearance.colours import Tone
from duiyi.gui.appearance.icons import icon
from duiyi.gui.appearance.theme import theme
from duiyi.gui.widgets.parallel_model import Index
from duiyi.gui.widgets.plain import plain_tooltip
from duiyi.gui.wording import status_name

_ROOT = QModelIndex()
_ICONS: dict[Status, tuple[str, Tone]] = {
    Status.UNDECIDED: ("undecided", "muted"),
    Status.ACCEPTED: ("accept", "good"),
    Status.REJECTED: ("reject", "bad"),
    Status.FLAGGED: ("flag", "warning"),
}


class Field(NamedTuple):
    text: str = ""
    status: Status | None = None
    muted: bool = False
    checked: bool | None = None


Line = Sequence[Field]


def status_field(status: Status, *remarks: str, muted: bool = False) -> Field:
    return Field(" · ".join(filter(None, (status_name(status), *remarks))), status, muted)


def local_time(time: str, pattern: str = "yyyy-MM-dd HH:mm") -> str:
    return QDateTime.fromString(time, Qt.DateFormat.ISODate).toLocalTime().toString(pattern)


class LineModel(QAbstractTableModel):
    more_wanted = Signal()

    def __init__(self, titles: Sequence[str]) -> None:
        super().__init__()
        self.titles = titles
        self.count = 0
        self.has_more = False
        self.line: Callable[[int], Line] = lambda _: ()

    def set_lines(self, count: int, line: Callable[[int], Line]) -> None:
        self.beginResetModel()
        self.count, self.line = count, lru_cache(maxsize=256)(line)
        self.endResetModel()

    def grow(self, count: int) -> None:
        if count > self.count:
            self.beginInsertRows(_ROOT, self.count, count - 1)
            self.count = count
            self.endInsertRows()

    def reword(self, line: Callable[[int], Line]) -> None:
        self.line = lru_cache(maxsize=256)(line)
        self.dataChanged.emit(self.index(0, 0), self.index(self.count - 1, len(self.titles) - 1))

    def canFetchMore(self, parent: Index) -> bool:
        return self.has_more

    def fetchMore(self, parent: Index) -> None:
        self.has_more = False
        self.more_wanted.emit()

    def rowCount(self, parent: Index = _ROOT) -> int:
        return self.count

    def columnCount(self, parent: Index = _ROOT) -> int:
        return len(self.titles)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> object:
        field, roles = self.line(index.row())[index.column()], Qt.ItemDataRole
        if role == roles.DisplayRole:
            return " ".join(field.text.split())
        if role == roles.ToolTipRole:
            return plain_tooltip(field.text)
        if role == roles.DecorationRole and field.status:
            return icon(*_ICONS[field.status])
        if role == roles.ForegroundRole and field.muted:
            return theme().colour("muted")
        if role == roles.CheckStateRole and field.checked is not None:
            return Qt.CheckState.Checked if field.checked else Qt.CheckState.Unchecked
        return None

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Qt.ItemDataRole.DisplayRole
    ) -> object:
        named = role == Qt.ItemDataRole.DisplayRole and orientation == Qt.Orientation.Horizontal
        return self.titles[section] if named else None


class LineTable(QTableView):
    moved = Signal()

    def __init__(self, name: str, *columns: tuple[str, int]) -> None:
        """Each column is a title and a width in letters. Those without one share what is left."""
        super().__init__(showGrid=False, wordWrap=False)
        self.setTabKeyNavigation(False)
        self.lines = LineModel([title for title, _ in columns])
        self.lines.setParent(self)
        self.setAccessibleName(name)
        self.setModel(self.lines)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 14)
        header = self.horizontalHeader()
        header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
        header.setSectionsClickable(False)
        for place, (_, letters) in enumerate(columns):
            if letters:
                header.resizeSection(place, letters * self.fontMetrics().horizontalAdvance("0"))
            else:
                header.setSectionResizeMode(place, QHeaderView.ResizeMode.Stretch)

    @property
    def current_row(self) -> int:
        return self.currentIndex().row()

    def currentChanged(self, current: Index, previous: Index) -> None:
        super().currentChanged(current, previous)
        self.moved.emit()

    def keyboardSearch(self, search: str) -> None:
        """Qt's type-ahead would word every row."""
