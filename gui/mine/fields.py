"""The fields of Mine's forms: a path, a list, and a title above either."""

import re
from collections.abc import Callable, Sequence
from pathlib import Path

from PySide6.QtCore import QMimeData, Qt
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import (
    QFileDialog,
    QLineEdit,
    QPlainTextEdit,
    QPushButton,
    QToolButton,
    QWidget,
)

from duiyi.core.languages import HAN
from duiyi.gui.appearance.icons import set_icon
from duiyi.gui.appearance.theme import theme
from duiyi.gui.file_choices import choose_file, last_folder
from duiyi.gui.settings import Settings
from duiyi.gui.widgets.controls import STRETCH, Item, column, panel, row
from duiyi.gui.widgets.plain import PlainLabel

# An English term may have a comma in it.
TERM_BREAK = re.compile(f"[\n\t;，；、]|(?<=[{HAN}]),")
ADDRESS_BREAK = re.compile(r"\s")


def titled(title: str, *items: Item, beside: Sequence[QWidget] = ()) -> QWidget:
    heading = row(PlainLabel(title, "section"), STRETCH, *beside, spacing=10)
    return panel(column(heading, *items, spacing=4))


def line_field(name: str, placeholder: str) -> QLineEdit:
    field = QLineEdit(placeholderText=placeholder)
    field.setAccessibleName(name)
    return field


def small_button(icon: str, name: str, clicked: Callable[[], object]) -> QToolButton:
    tool = QToolButton()
    tool.setToolTip(name)
    tool.setAccessibleName(name)
    set_icon(tool, icon)
    tool.clicked.connect(lambda: clicked())
    return tool


def link_button(text: str) -> QPushButton:
    """Small enough to stand beside a field's title."""
    link = QPushButton(text, autoDefault=False)
    link.setProperty("role", "quiet")
    link.setFont(theme().interface_font(0.9))
    link.setStyleSheet("padding: 0 1px; border-radius: 3px; color: palette(link)")
    return link


class PathField(QWidget):
    """A file or a folder: typed, chosen or dropped."""

    def __init__(
        self, settings: Settings, name: str, placeholder: str, *, files: bool = False
    ) -> None:
        super().__init__()
        self._settings, self._name = settings, name
        self.line = line_field(name, placeholder)
        self.line.setAcceptDrops(False)
        self.folder = small_button("open", self.tr("Choose a Folder…"), self._choose_folder)
        self.file = small_button("document", self.tr("Choose a File…"), self._choose_file)
        self.setLayout(row(self.line, self.file, self.folder, spacing=2))
        self.file.setVisible(files)
        self.setFocusProxy(self.line)
        self.setAcceptDrops(True)

    @property
    def path(self) -> Path | None:
        # Windows puts quotation marks round a path that is copied.
        text = self.line.text().strip().strip('"')
        if text.startswith("~/"):
            return Path(text).expanduser()
        return Path(text) if text else None

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(bool(_dropped(event.mimeData())))

    def dropEvent(self, event: QDropEvent) -> None:
        self.line.setText(str(Path(_dropped(event.mimeData()))))
        event.acceptProposedAction()

    def _choose_folder(self) -> None:
        start = str(self.path or last_folder(self._settings))
        if name := QFileDialog.getExistingDirectory(self, self._name, start):
            self.line.setText(str(Path(name)))

    def _choose_file(self) -> None:
        if path := choose_file(self, self._settings, self._name):
            self.line.setText(str(path))


class ListField(QPlainTextEdit):
    """What comes from a file or the project lands here too, so the user sees all that is used."""

    def __init__(self, name: str, placeholder: str, between: re.Pattern[str] = TERM_BREAK) -> None:
        super().__init__(placeholderText=placeholder, tabChangesFocus=True)
        self._between = between
        self.setAccessibleName(name)
        self.setFixedHeight(self.fontMetrics().lineSpacing() * 7 + 18)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.from_file = link_button(self.tr("From a File…"))

    @property
    def items(self) -> list[str]:
        pieces = map(str.strip, self._between.split(self.toPlainText()))
        return list(dict.fromkeys(filter(None, pieces)))

    def add(self, items: Sequence[str]) -> None:
        self.setPlainText("\n".join(dict.fromkeys((*self.items, *items))))


def _dropped(data: QMimeData) -> str:
    return next((url.toLocalFile() for url in data.urls() if url.isLocalFile()), "")
