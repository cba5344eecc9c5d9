"""The editable table of historical readings."""

from collections.abc import Iterable

from PySide6.QtCore import QAbstractTableModel, QModelIndex, Qt, Signal
from PySide6.QtWidgets import QHeaderView, QLineEdit, QTableView, QWidget

from duiyi.core.errors import InputError
from duiyi.core.languages import fold
from duiyi.core.model import Pair
from duiyi.core.romanisation import parse_reading, shipped_readings
from duiyi.gui.appearance.theme import theme
from duiyi.gui.widgets.controls import button, column, row
from duiyi.gui.widgets.parallel_model import Index
from duiyi.gui.widgets.plain import PlainLabel

_ROOT = QModelIndex()
_WORD, _READING, _ORIGIN = range(3)


class ReadingsModel(QAbstractTableModel):
    """The user's readings, then the built-in ones that they do not replace."""

    edited = Signal(str, str)

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.own: list[Pair] = []
        self.rows: list[Pair] = []

    def show_readings(self, own: Iterable[Pair]) -> None:
        self.beginResetModel()
        self.own = list(own)
        replaced = {fold(word) for word, _ in self.own}
        self.rows = self.own + [
            each for each in shipped_readings() if fold(each[0]) not in replaced
        ]
        self.endResetModel()

    def rowCount(self, parent: Index = _ROOT) -> int:
        return len(self.rows)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 3

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Qt.ItemDataRole.DisplayRole
    ) -> object:
        if orientation == Qt.Orientation.Horizontal and role == Qt.ItemDataRole.DisplayRole:
            return (self.tr("Word"), self.tr("Reading"), self.tr("From"))[section]
        return None

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> object:
        if role in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.EditRole):
            origin = self.tr("You") if index.row() < len(self.own) else self.tr("Built in")
            return (*self.rows[index.row()], origin)[index.column()]
        if role == Qt.ItemDataRole.FontRole and index.column() == _WORD:
            return theme().text_font(chinese=True)
        if role == Qt.ItemDataRole.ForegroundRole and index.column() == _ORIGIN:
            return theme().colour("muted")
        return None

    def flags(self, index: Index) -> Qt.ItemFlag:
        flags = super().flags(index)
        return flags | Qt.ItemFlag.ItemIsEditable if index.column() == _READING else flags

    def setData(self, index: Index, value: object, role: int = Qt.ItemDataRole.EditRole) -> bool:
        word, reading = self.rows[index.row()]
        if value != reading:
            self.edited.emit(word, str(value))
        return True


class ReadingsPage(QWidget):
    wanted = Signal(object)
    """All of the user's readings as they should now be."""

    def __init__(self) -> None:
        super().__init__()
        self.model = ReadingsModel(self)
        self.table = QTableView(showGrid=False)
        self.table.setTabKeyNavigation(False)
        self.table.setAccessibleName(self.tr("Historical readings"))
        self.table.setModel(self.model)
        self.table.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.table.verticalHeader().hide()
        header = self.table.horizontalHeader()
        header.setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
        header.setHighlightSections(False)
        self.word = QLineEdit(placeholderText=self.tr("Word"))
        self.word.setAccessibleName(self.tr("Word"))
        self.reading = QLineEdit(placeholderText=self.tr("Pinyin, such as chan2 yu2"))
        self.reading.setAccessibleName(self.tr("Reading"))
        self.add = button(self.tr("Add"), self._add, icon="add")
        self.remove = button(self.tr("Remove"), self._remove, icon="remove")
        self.problem = PlainLabel(role="error", wrap=True)
        about = self.tr(
            "Names that are not read as their characters usually are. Duiyi shows these readings "
            "and matches romanised names against them. Double-click a reading to change it."
        )
        controls = row(self.word, self.reading, self.add, 12, self.remove)
        self.setLayout(
            column(12, PlainLabel(about, "muted", wrap=True), self.table, controls, self.problem)
        )
        self.word.returnPressed.connect(self.reading.setFocus)
        self.reading.returnPressed.connect(self._add)
        # The editor must have closed before the model is reset under it.
        self.model.edited.connect(self._set, Qt.ConnectionType.QueuedConnection)
        self.model.modelReset.connect(self._follow_selection)
        self.table.selectionModel().selectionChanged.connect(self._follow_selection)
        self.tell("")

    def tell(self, problem: str) -> None:
        self.problem.setText(problem)
        self.problem.setVisible(bool(problem))

    def _add(self) -> None:
        if not self.word.text().strip():
            self.word.setFocus()
        elif self._set(self.word.text().strip(), self.reading.text()):
            self.word.clear()
            self.reading.clear()
            self.word.setFocus()

    def _set(self, word: str, pinyin: str) -> bool:
        try:
            reading = " ".join(parse_reading(word, pinyin))
        except InputError as error:
            self.tell(str(error))
            return False
        self.tell("")
        self.wanted.emit(
            [(word, reading), *(each for each in self.model.own if fold(each[0]) != fold(word))]
        )
        self.table.scrollToTop()
        return self.problem.isHidden()

    def _chosen(self) -> set[int]:
        rows = {index.row() for index in self.table.selectionModel().selectedRows()}
        return {number for number in rows if number < len(self.model.own)}

    def _remove(self) -> None:
        chosen = self._chosen()
        self.wanted.emit([each for at, each in enumerate(self.model.own) if at not in chosen])

    def _follow_selection(self) -> None:
        self.remove.setEnabled(bool(self._chosen()))
