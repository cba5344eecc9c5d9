"""Asking for a choice, or for one line of text."""

from collections.abc import Callable

from PySide6.QtWidgets import QComboBox, QLineEdit, QWidget

from duiyi.core.errors import DuiyiError
from duiyi.gui.dialogs.dialog import Dialog
from duiyi.gui.widgets.plain import PlainLabel


def choice_box(name: str) -> QComboBox:
    """`name` is for screen readers and the tooltip."""
    box = QComboBox(maxVisibleItems=16)
    box.setAccessibleName(name)
    box.setToolTip(name)
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
    return box


class TextQuestion(Dialog):
    """Stays open, with the reason, if `save` refuses the answer."""

    def __init__(
        self,
        parent: QWidget,
        title: str,
        label: str,
        text: str,
        save: Callable[[str], object],
        *more: QWidget,
    ) -> None:
        super().__init__(parent)
        self._save = save
        self.field = QLineEdit(text)
        self.field.setAccessibleName(label)
        self.field.selectAll()
        self.problem = PlainLabel(role="error", wrap=True)
        self.setWindowTitle(title)
        self.setMinimumWidth(400)
        self.set_body(PlainLabel(label, "section"), self.field, *more, self.problem)
        self.add_verb(self.tr("Save"))
        self.problem.hide()

    def accept(self) -> None:
        try:
            self._save(self.field.text())
        except DuiyiError as error:
            self.problem.setText(str(error))
            self.problem.show()
        else:
            super().accept()
