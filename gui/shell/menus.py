"""The menu bar, built from the registry of actions."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMainWindow, QMenu

from duiyi.gui.session import Session
from duiyi.gui.shell.workspace_stack import workspaces
from duiyi.gui.widgets.plain import menu_text

_MACOS_ROLES = {
    "about": QAction.MenuRole.AboutRole,
    "preferences": QAction.MenuRole.PreferencesRole,
    "quit": QAction.MenuRole.QuitRole,
}


class Menus(QObject):
    """Each workspace has a menu of its own, which shows while the workspace is in front."""

    def __init__(
        self, window: QMainWindow, session: Session, open_project: Callable[[Path], object]
    ) -> None:
        super().__init__(window)
        self._window = window
        self._session = session
        self._open_project = open_project
        self.recent = QMenu(self.tr("Open &Recent"), window)
        self.recent.aboutToShow.connect(self._list_recent)
        self.sections: list[tuple[str, list[QAction]]] = []
        places = " ".join(f"go.{info.name}" for info in workspaces())
        file = self._add(
            self.tr("&File"), "new open sample shiji | import entries export | close quit"
        )
        file.insertMenu(session.actions["sample"], self.recent)
        self._add(self.tr("&Edit"), "undo redo | cut copy paste | find concordance | preferences")
        self._add(self.tr("&View"), f"{places} | larger smaller normal-size | dark full-screen")
        self._add(self.tr("&Project"), "analyze stop | resources | history merge backups")
        self._of_workspace = {}
        for info in workspaces():
            specs = session.actions.specs(info.name)
            layout = " ".join(f"| {spec.id}" if spec.separated else spec.id for spec in specs)
            menu = self._of_workspace[info.name] = self._add(_with_mnemonic(info.title), layout)
            for title in dict.fromkeys(spec.submenu for spec in specs if spec.submenu):
                _gather(menu, title, [session.actions[s.id] for s in specs if s.submenu == title])
        self._add(self.tr("&Help"), "help manual shortcuts | log about")
        for name, role in _MACOS_ROLES.items():
            session.actions[name].setMenuRole(role)
        self.show_workspace("")

    def show_workspace(self, current: str) -> None:
        for name, menu in self._of_workspace.items():
            menu.menuAction().setVisible(name == current and not menu.isEmpty())

    def _add(self, title: str, layout: str) -> QMenu:
        """`layout` names actions, with a bar for each separator."""
        menu = self._window.menuBar().addMenu(title)
        actions = []
        for name in layout.split():
            if name == "|":
                menu.addSeparator()
            else:
                actions.append(self._session.actions[name])
                menu.addAction(actions[-1])
        self.sections.append((menu.menuAction().iconText(), actions))
        return menu

    def _list_recent(self) -> None:
        self.recent.clear()
        for path in self._session.recent_projects():
            action = self.recent.addAction(menu_text(f"{path.stem} — {path.parent}"))
            action.triggered.connect(partial(self._open, path))
        if self.recent.isEmpty():
            self.recent.addAction(self.tr("No recent projects")).setEnabled(False)

    def _open(self, path: Path, _checked: bool = False) -> None:
        self._open_project(path)


def _gather(menu: QMenu, title: str, actions: list[QAction]) -> None:
    submenu = QMenu(title, menu)
    submenu.addActions(actions)
    menu.insertMenu(actions[0], submenu)
    for action in actions:
        menu.removeAction(action)


def _with_mnemonic(title: str) -> str:
    """No workspace shares its initial with a standing menu. A Chinese title has none."""
    return f"&{title}" if title.isascii() else title
