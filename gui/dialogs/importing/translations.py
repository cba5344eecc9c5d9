"""Which columns are translations, and each translation's name and language."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QCheckBox, QCompleter, QLineEdit, QVBoxLayout, QWidget

from duiyi.core.formats.reading import Findings
from duiyi.core.importing import Imported
from duiyi.core.model import Language
from duiyi.gui.widgets.controls import column, panel, row
from duiyi.gui.widgets.language_box import LanguageBox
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
        self.boxes: dict[str, LanguageBox] = {}
        self.languages: dict[str, Language] = {}
        """Those that the user chose, by the guessed name."""
        self._typed: dict[str, str] = {}
        self._layout: QVBoxLayout = column(spacing=6)
        self.setLayout(self._layout)

    def names_for(self, guessed: Sequence[str]) -> list[str]:
        return [self._typed.get(name, "") for name in guessed]

    def show_findings(self, found: Findings, imported: Imported, known: Sequence[str]) -> None:
        """`known` are the project's translators, offered as the user types."""
        taken = {*found.guesses.get("source", ()), *found.guesses.get("chapter_column", ())}
        sourced = "source" in found.guesses
        columns = [label for label in found.columns if label not in taken and sourced]
        names = imported.names[:_MOST_NAMES]
        focused = next((label for label, tick in self.ticks.items() if tick.hasFocus()), None)
        while item := self._layout.takeAt(0):
            if widget := item.widget():
                widget.hide()
                widget.deleteLater()
        self.ticks = {label: self._tick(label, label in found.translations) for label in columns}
        self.fields = {name: self._field(name, known) for name in names}
        self.boxes = {name: self._box(name, imported.languages[name]) for name in names}
        lines = {name: self._line(name, name in imported.unsure) for name in names}
        for title, widgets in (
            (self.tr("Columns that are translations"), self.ticks),
            (self.tr("Names and languages of the translations"), lines),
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

    def _box(self, name: str, detected: Language) -> LanguageBox:
        box = LanguageBox(self.languages.get(name, detected))
        box.setAccessibleName(self.tr("Language of {name}").format(name=name))
        box.setObjectName(name)
        box.currentIndexChanged.connect(self._take_language)
        return box

    def _line(self, name: str, unsure: bool) -> QWidget:
        line = column(row(self.fields[name], self.boxes[name]), spacing=2)
        if unsure and name not in self.languages:
            doubt = PlainLabel(self.tr("The language is a guess. Please check it."), "muted")
            self.boxes[name].currentIndexChanged.connect(doubt.hide)
            line.addWidget(doubt)
        return panel(line)

    def _take_language(self) -> None:
        name = self.sender().objectName()
        self.languages[name] = self.boxes[name].language
        self.renamed.emit()

    def _take_tick(self, ticked: bool) -> None:
        self.wanted[self.sender().objectName()] = ticked
        self.columns_changed.emit()

    def _take_names(self) -> None:
        self._typed |= {name: field.text() for name, field in self.fields.items()}
        self.renamed.emit()
