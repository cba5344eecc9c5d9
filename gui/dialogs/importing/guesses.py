"""What was guessed about the files, each guess with a way to overrule it."""

from collections.abc import Container, Mapping

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QFormLayout, QWidget

from duiyi.core.formats.reading import NONE, Aside, Findings, ImportOptions
from duiyi.gui.dialogs.importing.asides import Asides
from duiyi.gui.widgets.controls import column, row
from duiyi.gui.widgets.plain import PlainLabel

_ENCODINGS = {
    "utf-8": "UTF-8",
    "utf-16": "UTF-16",
    "gb18030": "GB18030",
    "big5": "Big5",
    "windows-1252": "Windows-1252",
    "shift_jis": "Shift JIS",
    "euc-jp": "EUC-JP",
    "windows-1251": "Windows-1251",
    "koi8-r": "KOI8-R",
    "cp949": "EUC-KR",
    "mac-roman": "Mac Roman",
}


def narrow_box(name: str) -> QComboBox:
    """A box that long titles do not widen."""
    box = QComboBox()
    box.setAccessibleName(name)
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(8)
    box.setMaxVisibleItems(16)
    return box


class Guesses(QWidget):
    """`chosen` has what the user has overruled, under the names of ImportOptions' fields."""

    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.chosen: dict[str, str] = {}
        self.boxes: dict[str, QComboBox] = {}
        self._found = Findings()
        self._form = QFormLayout()
        self._form.setSpacing(6)
        self._form.setLabelAlignment(Qt.AlignmentFlag.AlignLeft)
        self._form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        for option, label in (
            ("layout", self.tr("Layout")),
            ("encoding", self.tr("Encoding")),
            ("delimiter", self.tr("Delimiter")),
            ("header", self.tr("First row")),
            ("source", self.tr("Source")),
            ("chapter_column", self.tr("Chapters")),
        ):
            box = self.boxes[option] = narrow_box(label)
            box.setObjectName(option)
            box.activated.connect(self._take_choice)
            self._form.addRow(label, box)
        self.clean = QCheckBox(self.tr("&Take out of the text"))
        self.clean.setChecked(True)
        self.clean.setToolTip(self.tr("Notes and page numbers are kept beside the text"))
        self.clean.toggled.connect(self.changed)
        self.kinds = {kind: QCheckBox(Asides().name(kind)) for kind in Aside}
        for tick in self.kinds.values():
            tick.setChecked(True)
            tick.toggled.connect(self.changed)
            self.clean.toggled.connect(tick.setEnabled)
        kinds = row(22, column(*self.kinds.values(), spacing=4), spacing=0)
        heading = PlainLabel(self.tr("Reading"), "section")
        self.setLayout(column(heading, self._form, self.clean, kinds))

    def options(self) -> ImportOptions:
        header = self.chosen.get("header")
        return ImportOptions(
            encoding=self.chosen.get("encoding"),
            delimiter=self.chosen.get("delimiter"),
            header=None if header is None else header == "yes",
            layout=self.chosen.get("layout"),
            source=self.chosen.get("source"),
            chapter_column=self.chosen.get("chapter_column"),
            clean=self.clean.isChecked(),
            keep=frozenset(kind for kind, tick in self.kinds.items() if not tick.isChecked()),
        )

    def choose(self, option: str, value: str) -> None:
        """An empty value goes back to guessing."""
        if option in ("layout", "delimiter", "header"):
            self.forget_places()
        self.chosen = {key: each for key, each in {**self.chosen, option: value}.items() if each}
        self.changed.emit()

    def forget_places(self) -> None:
        """Drop the choices that name a column or a file, which may be gone."""
        self.chosen.pop("source", None)
        self.chosen.pop("chapter_column", None)

    def show_findings(self, found: Findings, taken_out: Container[Aside]) -> None:
        """Offer the choices that bear on these files, as far as they could be read."""
        self._found = found
        for kind, tick in self.kinds.items():
            tick.setVisible(kind is Aside.SPACING or kind in taken_out or not tick.isChecked())
        for option, box in self.boxes.items():
            chosen, guessed = self.chosen.get(option, ""), found.guesses.get(option, [])
            box.clear()
            shown = ", ".join(self.word_for(option, value) for value in guessed[:3])
            automatic = self.tr("{guess} (detected)").format(guess=shown)
            box.addItem(automatic if shown and not chosen else self.tr("Detect"), "")
            for value in dict.fromkeys(filter(None, [*self._choices(option), chosen])):
                box.addItem(self.word_for(option, value), value)
            box.setCurrentIndex(box.findData(chosen))
            always = option in ("layout", "source")
            self._form.setRowVisible(box, always or bool(chosen) or option in found.guesses)

    def word_for(self, option: str, value: str) -> str:
        return self._choices(option).get(value, value)

    def _take_choice(self) -> None:
        box = self.sender()
        if isinstance(box, QComboBox) and box.currentData() != self.chosen.get(
            box.objectName(), ""
        ):
            self.choose(box.objectName(), box.currentData())

    def _choices(self, option: str) -> Mapping[str, str]:
        columns = {label: self.column_name(label) for label in self._found.columns}
        files = {name: name for name in self._found.files}
        prose = "prose" in self._found.guesses.get("layout", ())
        choices: dict[str, Mapping[str, str]] = {
            "encoding": _ENCODINGS,
            "layout": {
                "prose": self.tr("One text a file"),
                "table": self.tr("Table"),
                "alternating": self.tr("Alternating"),
            },
            "delimiter": {
                "tab": self.tr("Tab"),
                "comma": self.tr("Comma"),
                "semicolon": self.tr("Semicolon"),
                "bar": self.tr("Vertical bar"),
            },
            "header": {"yes": self.tr("Header"), "no": self.tr("Text")},
            "source": columns | files | ({NONE: self.tr("In the project")} if prose else {}),
            "chapter_column": {NONE: self.tr("No column")} | columns,
        }
        return choices[option]

    def column_name(self, label: str) -> str:
        return self.tr("Column {number}").format(number=label) if label.isdigit() else label
