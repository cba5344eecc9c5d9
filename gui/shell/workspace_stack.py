"""The five workspaces, each loaded on its first visit."""

from dataclasses import dataclass
from importlib import import_module

from PySide6.QtCore import QCoreApplication, Signal
from PySide6.QtWidgets import QStackedWidget

from duiyi.gui.navigation import Request
from duiyi.gui.session import Session
from duiyi.gui.workspace import Workspace

_LAST_VISITED = "window/workspace"


@dataclass(frozen=True, slots=True)
class WorkspaceInfo:
    """`name` is that of its folder, its icon and the scope of its actions."""

    name: str
    title: str
    purpose: str


def workspaces() -> list[WorkspaceInfo]:
    return [
        WorkspaceInfo(
            "read",
            QCoreApplication.translate("Workspaces", "Read"),
            QCoreApplication.translate("Workspaces", "Read and search the texts side by side"),
        ),
        WorkspaceInfo(
            "review",
            QCoreApplication.translate("Workspaces", "Review"),
            QCoreApplication.translate("Workspaces", "Accept or reject the terms' equivalents"),
        ),
        WorkspaceInfo(
            "align",
            QCoreApplication.translate("Workspaces", "Align"),
            QCoreApplication.translate("Workspaces", "Check which sentences translate which"),
        ),
        WorkspaceInfo(
            "mine",
            QCoreApplication.translate("Workspaces", "Mine"),
            QCoreApplication.translate("Workspaces", "Find equivalents in pages and corpora"),
        ),
        WorkspaceInfo(
            "glossary",
            QCoreApplication.translate("Workspaces", "Glossary"),
            QCoreApplication.translate("Workspaces", "See and export what was accepted"),
        ),
    ]


class WorkspaceStack(QStackedWidget):
    switched = Signal(str)
    """The name of the workspace in front; empty when there is none."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._made: dict[str, Workspace] = {}
        self.current_name = ""
        for info in workspaces():
            session.actions.declare(
                info.name, import_module(f"duiyi.gui.{info.name}.actions").specs()
            )
        session.requested.connect(self._navigate)
        session.closing.connect(self._discard_all)

    @property
    def current(self) -> Workspace | None:
        return self._made.get(self.current_name)

    def visit(self, name: str) -> Workspace:
        if name == self.current_name:
            return self._made[name]
        if name not in self._made:
            module = import_module(f"duiyi.gui.{name}.workspace")
            self._made[name] = getattr(module, f"{name.title()}Workspace")(self._session)
            self.addWidget(self._made[name])
        self.leave()
        workspace, self.current_name = self._made[name], name
        self._session.settings.set(_LAST_VISITED, name)
        self._session.actions.switch(name, True)
        self.setCurrentWidget(workspace)
        self.switched.emit(name)
        (workspace.focusWidget() or workspace).setFocus()
        workspace.set_active(True)
        return workspace

    def visit_last(self) -> None:
        names, last = (
            [info.name for info in workspaces()],
            self._session.settings.get(_LAST_VISITED, ""),
        )
        self.visit(last if last in names else names[0])

    def leave(self) -> None:
        """Switch off the workspace in front, with its keys."""
        if self.current:
            self.current.set_active(False)
            self._session.actions.switch(self.current_name, False)
        self.current_name = ""

    def _navigate(self, request: Request) -> None:
        self.visit(request.workspace).navigate(request)

    def _discard_all(self) -> None:
        self.leave()
        while self._made:
            name, workspace = self._made.popitem()
            self._session.actions.release(name)
            workspace.retire()
            self.removeWidget(workspace)
        self.switched.emit("")
