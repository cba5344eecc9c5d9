"""The manual's contents and search field, beside the page that is open."""

from PySide6.QtCore import QSignalBlocker, Qt, QUrl, Signal
from PySide6.QtGui import QAction, QKeyEvent, QKeySequence, QTextCursor
from PySide6.QtWidgets import QTreeWidget, QTreeWidgetItem, QWidget

from duiyi.gui.appearance.icons import set_icon
from duiyi.gui.appearance.theme import theme
from duiyi.gui.manual.pages import contents, text_of
from duiyi.gui.manual.view import ManualView
from duiyi.gui.widgets.controls import (
    STRETCH,
    action_button,
    bar,
    button,
    column,
    panel,
    search_field,
    splitter,
)
from duiyi.gui.widgets.plain import PlainLabel


class ManualPane(QWidget):
    left = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.view = ManualView(self.tr("Manual"))
        self.field = search_field(self.tr("Search the manual"))
        self.listing = QTreeWidget()
        self.listing.setHeaderHidden(True)
        self.listing.setRootIsDecorated(False)
        self.listing.setIndentation(12)
        self.listing.setItemsExpandable(False)
        self.listing.setAccessibleName(self.tr("Contents"))
        self.listing.setProperty("role", "sidebar")
        self.found = PlainLabel(role="muted")
        self.leave = button(self.tr("Close the Manual"), self.left.emit)
        self._items: dict[str, QTreeWidgetItem] = {}
        self._groups: dict[str, QTreeWidgetItem] = {}
        self._list_pages()
        back = self._step(self.tr("Back"), "previous", QKeySequence.StandardKey.Back)
        forward = self._step(self.tr("Forward"), "next", QKeySequence.StandardKey.Forward)
        steps = (action_button(one, text=False) for one in (back, forward))
        side = panel(column(bar(self.field), 4, self.listing, spacing=0), "sidebar")
        top = bar(*steps, 8, self.found, STRETCH, self.leave)
        page = panel(column(top, self.view, spacing=0))
        self.setLayout(column(splitter(side, page, sizes=[240, 960])))
        self.setFocusProxy(self.view)
        back.triggered.connect(self.view.backward)
        forward.triggered.connect(self.view.forward)
        self.view.backwardAvailable.connect(back.setEnabled)
        self.view.forwardAvailable.connect(forward.setEnabled)
        self.view.sourceChanged.connect(self._mark_page)
        self.listing.currentItemChanged.connect(self._open)
        self.field.textChanged.connect(self._search)
        self.field.returnPressed.connect(self.view.go_to_next_mark)

    def show_page(self, target: str) -> None:
        """Without a target, the page that was open last, at the same place."""
        if target or not self.view.file:
            self.field.clear()
            self.view.show_page(target or contents()[0].file)

    def find_text(self) -> None:
        self.field.setFocus()
        self.field.selectAll()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.left.emit()
        else:
            super().keyPressEvent(event)

    def _step(self, name: str, icon: str, key: QKeySequence.StandardKey) -> QAction:
        action = QAction(name, self, enabled=False)
        action.setShortcut(key)
        set_icon(action, icon)
        self.addAction(action)
        return action

    def _list_pages(self) -> None:
        groups = self._groups
        for file, title, group in contents():
            if group not in groups:
                groups[group] = QTreeWidgetItem(self.listing, [group])
                groups[group].setFlags(Qt.ItemFlag.ItemIsEnabled)
                groups[group].setFont(0, theme().interface_font(bold=True))
            self._items[file] = QTreeWidgetItem(groups[group], [title])
        self.listing.expandAll()

    def _open(self, item: QTreeWidgetItem | None) -> None:
        if file := next((file for file, one in self._items.items() if one is item), ""):
            self.view.show_page(file)
            self.view.go_to_next_mark()

    def _mark_page(self, source: QUrl) -> None:
        if item := self._items.get(source.fileName()):
            with QSignalBlocker(self.listing):
                self.listing.setCurrentItem(item)

    def _search(self, words: str) -> None:
        words = words.strip()
        files = [file for file in self._items if words.lower() in text_of(file).lower()]
        with QSignalBlocker(self.listing):
            for file, item in self._items.items():
                item.setHidden(file not in files)
            for name, group in self._groups.items():
                group.setHidden(
                    not any(one.group == name and one.file in files for one in contents())
                )
        count = self.tr("Pages that have these words: {count}").format(count=len(files))
        self.found.setText(count if words else "")
        self.view.mark(words)
        if words and files:
            if self.view.file not in files:
                self.view.show_page(
                    max(files, key=lambda one: text_of(one).lower().count(words.lower()))
                )
            self.view.moveCursor(QTextCursor.MoveOperation.Start)
            self.view.go_to_next_mark()
