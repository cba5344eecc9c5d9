"""The navigation rail: a button for each workspace, and the steps that feed them."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QFrame, QSizePolicy, QToolButton

from duiyi.gui.actions import Actions
from duiyi.gui.shell.workspace_stack import workspaces
from duiyi.gui.widgets.controls import STRETCH, action_button, column

_NARROWEST = 76


class Rail(QFrame):
    def __init__(self, actions: Actions) -> None:
        super().__init__()
        self.setProperty("role", "rail")
        self.setAccessibleName(self.tr("Workspaces"))
        places = [f"go.{info.name}" for info in workspaces()]
        steps = ["import", "analyze", "export"]
        self.buttons = {name: _button(actions, name) for name in places + steps}
        top, bottom = ([self.buttons[name] for name in names] for names in (places, steps))
        self.setLayout(column(*top, STRETCH, *bottom, spacing=4, margin=7))
        widest = max(self.fontMetrics().horizontalAdvance(each.text()) for each in top + bottom)
        self.setFixedWidth(max(_NARROWEST, widest + 24))


def _button(actions: Actions, name: str) -> QToolButton:
    tool = action_button(actions[name], role="rail")
    tool.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextUnderIcon)
    tool.setIconSize(QSize(22, 22))
    tool.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
    return tool
