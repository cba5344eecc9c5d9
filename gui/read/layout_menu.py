"""The menu of columns, readings and type size."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMenu, QToolButton, QWidget

from duiyi.gui.actions import Actions
from duiyi.gui.appearance.icons import set_icon
from duiyi.gui.read.columns import SOURCE, Columns
from duiyi.gui.widgets.plain import menu_text


class LayoutMenu(QMenu):
    def __init__(self, parent: QWidget, actions: Actions, columns: Columns) -> None:
        super().__init__(parent)
        self.translators: list[str] = []
        self._actions = actions
        self._columns = columns
        self.aboutToShow.connect(self._fill)

    def button(self) -> QToolButton:
        tool = QToolButton()
        tool.setText(self.tr("Layout"))
        tool.setAccessibleName(tool.text())
        tool.setToolTip(self.tr("Columns, readings and type size"))
        tool.setMenu(self)
        tool.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        tool.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        tool.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        set_icon(tool, "columns")
        return tool

    def _fill(self) -> None:
        self.clear()
        for name in self._columns.ordered(self.translators):
            if name != SOURCE:
                shown = self.addAction(menu_text(name))
                shown.setCheckable(True)
                shown.setChecked(self._columns.is_shown(name))
                shown.toggled.connect(partial(self._columns.set_shown, name))
        add_actions(self, self._actions, "| read.left read.right | read.pinyin read.wade-giles")
        add_actions(self, self._actions, "read.commentary | larger smaller")


def add_actions(menu: QMenu, actions: Actions, layout: str) -> None:
    """`layout` names actions, with a bar for each separator."""
    for name in layout.split():
        if name == "|":
            menu.addSeparator()
        else:
            menu.addAction(actions[name])
