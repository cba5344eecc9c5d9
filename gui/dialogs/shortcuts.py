"""The shortcut sheet: every action that has a key, as the menus list them."""

from collections.abc import Sequence

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QGridLayout, QScrollArea, QTabWidget, QWidget

from duiyi.gui.actions import key_text
from duiyi.gui.dialogs.dialog import Dialog
from duiyi.gui.shell.workspace_stack import workspaces
from duiyi.gui.widgets.controls import STRETCH, column, panel, row
from duiyi.gui.widgets.plain import PlainLabel

Section = tuple[str, list[QAction]]


class ShortcutsDialog(Dialog):
    """`current` is the title of the workspace in front, whose page shows first."""

    def __init__(self, parent: QWidget, menus: Sequence[Section], current: str | None) -> None:
        super().__init__(parent)
        self.setWindowTitle(self.tr("Keyboard Shortcuts"))
        keyed = [(title, list(filter(key_text, actions))) for title, actions in menus]
        keyed = [section for section in keyed if section[1]]
        titles = {info.title for info in workspaces()}
        self.pages = QTabWidget()
        general = [section for section in keyed if section[0] not in titles]
        self.pages.addTab(_page(general), self.tr("Everywhere"))
        for title, actions in keyed:
            if title in titles:
                half = (len(actions) + 1) // 2
                self.pages.addTab(_page([("", actions[:half]), ("", actions[half:])]), title)
                if title == current:
                    self.pages.setCurrentIndex(self.pages.count() - 1)
        self.add_close()
        self.set_body(self.pages)
        self.resize(720, 580)


def _page(sections: Sequence[Section]) -> QScrollArea:
    sides, lengths = [column(), column()], [0, 0]
    for title, actions in sections:
        side = lengths.index(min(lengths))
        lengths[side] += len(actions) + 1
        if title:
            sides[side].addWidget(PlainLabel(title, "section"))
        sides[side].addLayout(_keys(actions))
        sides[side].addSpacing(8)
    layout = row(spacing=40, margin=12)
    for each in sides:
        each.addStretch(1)
        layout.addLayout(each, 1)
    page = QScrollArea(widgetResizable=True)
    page.setWidget(panel(layout, "sidebar"))
    return page


def _keys(actions: Sequence[QAction]) -> QGridLayout:
    grid = QGridLayout()
    grid.setVerticalSpacing(5)
    grid.setColumnStretch(0, 1)
    for place, action in enumerate(actions):
        grid.addWidget(PlainLabel(action.property("name"), wrap=True), place, 0)
        grid.addLayout(row(STRETCH, PlainLabel(key_text(action), "key")), place, 1)
    return grid
