"""The frame and the lists that dialogs share."""

from PySide6.QtCore import QCoreApplication, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QHeaderView,
    QPushButton,
    QTreeWidget,
    QTreeWidgetItem,
    QWidget,
)

from duiyi.gui.widgets.controls import Item, column, fitting_screen

_ENTER = (Qt.Key.Key_Return, Qt.Key.Key_Enter)
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


class Dialog(QDialog):
    """Deletes itself when closed. Show it with `open()`, which does not block the caller."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.buttons = QDialogButtonBox()
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)

    def set_body(self, *items: Item) -> None:
        self.setLayout(column(*items, 8, self.buttons, margin=20))

    def add_verb(self, verb: str) -> QPushButton:
        """Add the button that accepts, and Cancel."""
        main = self.buttons.addButton(verb, QDialogButtonBox.ButtonRole.AcceptRole)
        # An automatic default would stop being the default once the focus had left it.
        main.setAutoDefault(False)
        main.setDefault(True)
        self._add_way_out(QCoreApplication.translate("Dialog", "Cancel"))
        return main

    def add_close(self) -> QPushButton:
        return self._add_way_out(QCoreApplication.translate("Dialog", "Close"))

    def setVisible(self, visible: bool) -> None:
        if visible and self.testAttribute(Qt.WidgetAttribute.WA_Resized):
            self.resize(fitting_screen(self, self.size()))
        super().setVisible(visible)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter on a button presses that button, and not the default one."""
        focused = self.focusWidget()
        if event.key() not in _ENTER or not isinstance(focused, QPushButton):
            super().keyPressEvent(event)
        elif not event.isAutoRepeat():
            # Held down, it would cancel the job that it has just started.
            focused.click()

    def _add_way_out(self, text: str) -> QPushButton:
        way_out = self.buttons.addButton(text, QDialogButtonBox.ButtonRole.RejectRole)
        way_out.setAutoDefault(False)
        return way_out


def sized_list(name: str, things: str, size: str) -> QTreeWidget:
    """A short list of things and their sizes. `name` is for screen readers."""
    listing = QTreeWidget()
    listing.setAccessibleName(name)
    listing.setRootIsDecorated(False)
    listing.setHeaderLabels([things, size])
    listing.headerItem().setTextAlignment(1, _RIGHT)
    listing.header().setStretchLastSection(False)
    listing.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
    return listing


def add_sized_row(listing: QTreeWidget, thing: str, size: str) -> None:
    QTreeWidgetItem(listing, [thing, size]).setTextAlignment(1, _RIGHT)
