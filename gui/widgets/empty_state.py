"""What a view shows when it has nothing: why, and what to do next."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QFrame

from duiyi.gui.appearance.icons import set_icon
from duiyi.gui.widgets.controls import STRETCH, action_button, column, row
from duiyi.gui.widgets.plain import PlainLabel


class EmptyState(QFrame):
    """The first of `actions` is the main button."""

    def __init__(self, icon: str, title: str, text: str = "", *actions: QAction) -> None:
        super().__init__()
        self.setProperty("role", "paper")
        picture = PlainLabel()
        set_icon(picture, icon, size=40)
        self.title = PlainLabel(role="heading", wrap=True)
        self.text = PlainLabel(role="muted", wrap=True)
        for label in (picture, self.title, self.text):
            label.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._buttons = row()
        self.text.setMaximumWidth(440)
        explanation = row(STRETCH, self.text, STRETCH)
        explanation.setStretch(1, 100)
        buttons = row(STRETCH, self._buttons, STRETCH)
        self.setLayout(
            column(STRETCH, picture, 4, self.title, explanation, 8, buttons, STRETCH, margin=20)
        )
        self.set_message(title, text, *actions)

    def set_message(self, title: str, text: str = "", *actions: QAction) -> None:
        self.title.setText(title)
        self.text.setText(text)
        self.setAccessibleName(title)
        while item := self._buttons.takeAt(0):
            if old := item.widget():
                old.hide()
                old.deleteLater()
        for place, action in enumerate(actions):
            tool = action_button(action, role="outlined" if place else "primary")
            tool.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextOnly)
            self._buttons.addWidget(tool)
