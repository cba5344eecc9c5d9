"""The frame that dialogs share."""

from PySide6.QtCore import QCoreApplication, Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QPushButton, QWidget

from duiyi.gui.widgets.controls import Item, column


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
        main.setDefault(True)
        self._add_way_out(QCoreApplication.translate("Dialog", "Cancel"))
        return main

    def add_close(self) -> QPushButton:
        return self._add_way_out(QCoreApplication.translate("Dialog", "Close"))

    def _add_way_out(self, text: str) -> QPushButton:
        way_out = self.buttons.addButton(text, QDialogButtonBox.ButtonRole.RejectRole)
        way_out.setAutoDefault(False)
        return way_out
