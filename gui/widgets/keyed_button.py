"""A button that shows its key, so that the keys are learnt in passing."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction, QPainter, QPaintEvent
from PySide6.QtWidgets import QToolButton

from duiyi.gui.actions import key_text
from duiyi.gui.appearance.theme import theme
from duiyi.gui.widgets.row_table import RIGHT, draw_text

_KEY_ROOM = 8


class KeyedButton(QToolButton):
    def __init__(self, action: QAction) -> None:
        super().__init__()
        self._key = key_text(action)
        self.setDefaultAction(action)
        self.setProperty("role", "outlined")
        self.setIconSize(QSize(16, 16))
        self.setAccessibleName(action.iconText())
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)

    def sizeHint(self) -> QSize:
        return super().sizeHint() + QSize(_KEY_ROOM, 0)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self.isEnabled():
            with QPainter(self) as painter:
                line, font = self.rect().adjusted(0, 0, -10, 0), theme().interface_font(0.8)
                draw_text(painter, line, self._key, font, "muted", RIGHT)
