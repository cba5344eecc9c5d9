"""The base class of the five workspaces."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from PySide6.QtCore import QByteArray, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QHeaderView, QSplitter, QWidget

from duiyi.gui.navigation import Request

if TYPE_CHECKING:
    from duiyi.core.project import Change
    from duiyi.gui.session import Session


class Workspace(QWidget):
    """Made on the first visit and deleted when the project closes, so it knows one project only."""

    def __init__(self, session: "Session") -> None:
        super().__init__()
        self.session = session
        self.project = session.project
        self.active = False
        self._loaded = False
        self._missed: list[Change] = []
        self._remembered: dict[str, QSplitter | QHeaderView] = {}
        self.setAttribute(Qt.WidgetAttribute.WA_StyledBackground)
        session.changed.connect(self._project_changed)

    def load(self) -> None:
        """Override: fill the views. Called once, when the workspace is first shown."""

    def refresh(self, change: "Change") -> None:
        """Override: follow a change. Those made while hidden come merged, on the next visit."""

    def navigate(self, request: Request) -> None:
        """Override: show what another workspace asked for. Comes after `load` or `refresh`."""

    def activated(self) -> None:
        """Override if needed: the workspace has come to the front."""

    def deactivated(self) -> None:
        """Override if needed: the workspace is hidden or about to go. Save unsaved fields here."""

    def find_text(self) -> None:
        """Override: what Edit > Find does. Without a search field of its own, the concordance."""
        self.session.search("")

    def manual_page(self) -> str:
        """Override: the page of docs/ that F1 opens, with a heading's anchor if need be."""
        return "window.md"

    def bind(self, action_id: str, handler: Callable[[], object]) -> QAction:
        """Give one of the actions declared in the workspace's actions.py its work."""
        return self.session.actions.bind(action_id, handler)

    def remember(self, key: str, widget: QSplitter | QHeaderView) -> None:
        """Restore a splitter's or header's layout now, and save it from now on."""
        self._remembered[key] = widget
        state = self.session.settings.get(key, "").encode("ascii", "ignore")
        if state:
            widget.restoreState(QByteArray.fromBase64(state))

    def set_active(self, active: bool) -> None:
        """Called by the window."""
        if active == self.active:
            return
        self.active = active
        if not active:
            self.deactivated()
            for key, widget in self._remembered.items():
                self.session.settings.set(key, widget.saveState().toBase64().toStdString())
            return
        if not self._loaded:
            self._loaded = True
            self.load()
        elif self._missed:
            self.refresh(self._missed.pop())
        self.activated()

    def retire(self) -> None:
        """Called by the window when the project closes."""
        self.session.changed.disconnect(self._project_changed)
        self.hide()
        self.deleteLater()

    def _project_changed(self, change: "Change") -> None:
        if self.active:
            self.refresh(change)
        elif self._loaded:
            self._missed = [self._missed[0] | change if self._missed else change]
