"""The list of files and folders to import."""

import os
from collections.abc import Iterable
from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QFileDialog, QListWidget, QListWidgetItem, QToolButton, QWidget

from duiyi.core.formats import READABLE, SUFFIXES
from duiyi.gui.appearance.icons import icon, set_icon
from duiyi.gui.file_choices import choose_files, last_folder
from duiyi.gui.settings import Settings
from duiyi.gui.widgets.controls import STRETCH, button, column, row
from duiyi.gui.widgets.plain import PlainLabel, plain_tooltip

_VISIBLE_ROWS = 4


class FileList(QWidget):
    changed = Signal()

    def __init__(self, settings: Settings) -> None:
        super().__init__()
        self._settings = settings
        self.paths: list[Path] = []
        self.list = QListWidget()
        self.list.setAccessibleName(self.tr("Files to import"))
        self.list.setSelectionMode(QListWidget.SelectionMode.ExtendedSelection)
        self.list.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.add_files = button(self.tr("Add &Files…"), self._choose_files)
        self.remove = QToolButton()
        self.remove.setAccessibleName(self.tr("Take the selected files off the list"))
        self.remove.setToolTip(self.remove.accessibleName())
        set_icon(self.remove, "remove")
        self.remove.clicked.connect(self._remove_selected)
        key = QShortcut(QKeySequence.StandardKey.Delete, self.list)
        key.setContext(Qt.ShortcutContext.WidgetShortcut)
        key.activated.connect(self._remove_selected)
        self.list.itemSelectionChanged.connect(self._follow_selection)
        add_folder = button(self.tr("Add F&older…"), self._choose_folder)
        buttons = row(self.add_files, add_folder, STRETCH, self.remove, spacing=6)
        self.setLayout(column(PlainLabel(self.tr("Files"), "section"), self.list, buttons))
        self._fill()

    def add(self, paths: Iterable[Path]) -> None:
        self._change(list(dict.fromkeys([*self.paths, *paths])))

    def _change(self, paths: list[Path]) -> None:
        if paths != self.paths:
            self.paths = paths
            self._fill()
            self.changed.emit()

    def _fill(self) -> None:
        self.list.clear()
        for path in self.paths:
            picture = icon("open" if os.path.isdir(path) else "document")  # noqa: PTH112
            item = QListWidgetItem(picture, path.name or str(path))
            item.setToolTip(plain_tooltip(str(path)))
            self.list.addItem(item)
        height = max(self.list.sizeHintForRow(0), self.fontMetrics().height() + 8)
        self.list.setFixedHeight(min(len(self.paths), _VISIBLE_ROWS) * height + 4)
        self.list.setVisible(bool(self.paths))
        self.remove.setVisible(bool(self.paths))
        self._follow_selection()

    def _follow_selection(self) -> None:
        self.remove.setEnabled(bool(self.list.selectedItems()))

    def _remove_selected(self) -> None:
        chosen = {index.row() for index in self.list.selectedIndexes()}
        self._change([path for at, path in enumerate(self.paths) if at not in chosen])

    def _choose_files(self) -> None:
        kinds = [
            _kind(self.tr("Texts and tables"), SUFFIXES),
            *(_kind(each.name, each.endings) for each in READABLE),
            _kind(self.tr("All files"), [""]),
        ]
        self.add(choose_files(self, self._settings, self.tr("Add Files"), ";;".join(kinds)))

    def _choose_folder(self) -> None:
        start = str(last_folder(self._settings))
        if chosen := QFileDialog.getExistingDirectory(self, self.tr("Add Folder"), start):
            self.add([Path(chosen)])


def _kind(name: str, suffixes: Iterable[str]) -> str:
    return f"{name} ({' '.join('*' + suffix for suffix in suffixes)})"
