"""Which columns are translations, and what each translation is called."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QCheckBox, QCompleter, QLineEdit, QVBoxLayout, QWidget

from duiyi.core.formats.reading import Findings
from duiyi.gui.widgets.controls import column
from duiyi.gui.widgets.plain import PlainLabel, menu_text

_MOST_NAMES = 40


class TranslationChoices(QWidget):
    """`wanted` has the columns that the user ticked or unticked."""

    columns_changed = Signal()
    renamed = Signal()

    def __init__(self, column_name: Callable[[str], str]) -> None:
        super().__init__()
        self._column_name = column_name
        self.wanted: dict[str, bool] = {}
        self.ticks: dict[str, QCheckBox] = {}
        self.fields: dict[str, QLineEdit] = {}
        self._typed: dict[str, str] = {}
        self._layout: QVBoxLayout = column(spacing=6)
        self.setLayout(self._layout)

    def names_for(self, guessed: Sequence[str]) -> list[str]:
        return [self._typed.get(name, "") for name in guessed]

    def show_findings(self, found: Findings, names: Sequence[str], known: Sequence[str]) -> None:
        """`known` are the project's translators, offered as the user types."""
        taken = {*found.guesses.get("source", ()), *found.guesses.get("chapter_column", ())}
        sourced = "source" in found.guesses
        columns = [label for label in found.columns if label not in taken and sourced]
        names = names[:_MOST_NAMES]
        focused = next((label for label, tick in self.ticks.items() if tick.hasFocus()), None)
        while item := self._layout.takeAt(0):
            if widget := item.widget():
                widget.hide()
                widget.deleteLater()
        self.ticks = {label: self._tick(label, label in found.translations) for label in columns}
        self.fields = {name: self._field(name, known) for name in names}
        for title, widgets in (
            (self.tr("Columns that are translations"), self.ticks),
            (self.tr("Names of the translations"), self.fields),
        ):
            if widgets:
                heading = PlainLabel(title, "section")
                heading.setContentsMargins(0, 8 if self._layout.count() else 0, 0, 0)
                for each in (heading, *widgets.values()):
                    self._layout.addWidget(each)
        if focused in self.ticks:
            self.ticks[focused].setFocus()

    def _tick(self, label: str, ticked: bool) -> QCheckBox:
        shown = self.fontMetrics().elidedText(
            self._column_name(label), Qt.TextElideMode.ElideRight, 230
        )
        tick = QCheckBox(menu_text(shown))
        tick.setChecked(self.wanted.get(label, ticked))
        tick.setObjectName(label)
        tick.toggled.connect(self._take_tick)
        return tick

    def _field(self, name: str, known: Sequence[str]) -> QLineEdit:
        field = QLineEdit(self._typed.get(name, name), placeholderText=name)
        field.setAccessibleName(self.tr("Name for {name}").format(name=name))
        field.setCursorPosition(0)
        completer = QCompleter(list(known), field)
        completer.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
        field.setCompleter(completer)
        field.textChanged.connect(self._take_names)
        return field

    def _take_tick(self, ticked: bool) -> None:
        self.wanted[self.sender().objectName()] = ticked
        self.columns_changed.emit()

    def _take_names(self) -> None:
        self._typed |= {name: field.text() for name, field in self.fields.items()}
        self.renamed.emit()
