"""The frame around the workspaces: rail, menus, banners and status bar."""

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QByteArray, QMimeData, QSize, Qt, QTimer, Signal
from PySide6.QtGui import QAction, QCloseEvent, QDragEnterEvent, QDropEvent, QGuiApplication
from PySide6.QtWidgets import QMainWindow, QStackedWidget

from duiyi.gui import system_needs
from duiyi.gui.appearance.theme import has_chinese_font
from duiyi.gui.session import Session
from duiyi.gui.shell.commands import Commands
from duiyi.gui.shell.file_notices import FileNotices
from duiyi.gui.shell.menus import Menus
from duiyi.gui.shell.rail import Rail
from duiyi.gui.shell.standard_actions import StandardActions
from duiyi.gui.shell.status_bar import StatusBar
from duiyi.gui.shell.undo import Undo
from duiyi.gui.shell.welcome import Welcome
from duiyi.gui.shell.workspace_stack import WorkspaceStack, workspaces
from duiyi.gui.widgets.banner import Banner
from duiyi.gui.widgets.controls import column, fitting_screen, panel, row
from duiyi.gui.widgets.empty_state import EmptyState

if TYPE_CHECKING:
    from duiyi.gui.manual import ManualPane

_GEOMETRY = "window/geometry"
_FIRST_SIZE = QSize(1280, 800)


class MainWindow(QMainWindow):
    finished = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session = session
        StandardActions().declare(session.actions)
        self.workspaces = WorkspaceStack(session)
        self.commands = Commands(self, session)
        self.menus = Menus(self, session, self.commands.open_project)
        self.rail = Rail(session.actions)
        self.welcome = Welcome(session, self.commands.open_project)
        self.banner, self.font_banner = Banner(), Banner()
        self.file_banner = FileNotices(self, session).banner
        self.status = StatusBar(session)
        self._undo = Undo(self, session)
        self.no_font: EmptyState | None = None
        self.manual: ManualPane | None = None
        self._pages = QStackedWidget()
        self._pages.addWidget(self.welcome)
        self._pages.addWidget(self.workspaces)
        body = column(self.font_banner, self.file_banner, self.banner, self._pages, spacing=0)
        self.setCentralWidget(panel(row(self.rail, body, spacing=0)))
        self.setStatusBar(self.status)
        self.setAcceptDrops(True)
        self._connect()
        self._restore_geometry()
        if not has_chinese_font():
            self._ask_for_font()
            self._withhold_texts()
        self._follow_project()

    def shut_down(self) -> None:
        """Stop all work and save what is remembered. Calling it again does no harm."""
        self.session.settings.set(_GEOMETRY, self.saveGeometry().toBase64().toStdString())
        # A job may take a moment to stop, and the window should not hang there meanwhile.
        self.hide()
        self.session.close()
        self.session.jobs.stop()
        self.session.settings.save()

    def closeEvent(self, event: QCloseEvent) -> None:
        if self.session.may_leave(self):
            self.shut_down()
            self.finished.emit()
        else:
            event.ignore()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if _files(event.mimeData()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        if paths := _files(event.mimeData()):
            event.acceptProposedAction()
            # The file manager waits for this handler to return, so no dialog opens inside it.
            QTimer.singleShot(0, self, partial(self.commands.take_files, paths))

    def _connect(self) -> None:
        session, bind = self.session, self.session.actions.bind
        for info in workspaces():
            bind(f"go.{info.name}", partial(self._visit, info.name))
        bind("find", self._find)
        bind("help", partial(self._toggle_manual, for_screen=True))
        bind("manual", partial(self._toggle_manual, for_screen=False))
        bind("shortcuts", self._show_shortcuts)
        session.opened.connect(self._follow_project)
        session.closed.connect(self._follow_project)
        session.displaced.connect(self._set_title)
        session.notified.connect(self.banner.show_message)
        self.workspaces.switched.connect(self._mark_workspace)

    def _follow_project(self) -> None:
        opened = self.session.has_project
        self.banner.hide()
        self.rail.setVisible(opened and not self.no_font)
        self._set_title()
        if opened:
            self._warn_if_read_only()
        self._show_work()

    def _warn_if_read_only(self) -> None:
        project = self.session.project
        if project.lacks_room:
            text = self.tr(
                "{name} is open for reading only, because the disk is full. You can read, search "
                "and export to another disk. To work on it, make room and open it again."
            )
            self.session.notify(text.format(name=project.path.name), "warning")
        elif project.read_only:
            text = self.tr(
                "{name} is read-only. You can read, search and export, but nothing can be changed. "
                "To work on it, copy it to a folder of your own."
            )
            self.session.notify(text.format(name=project.path.name), "warning")

    def _set_title(self) -> None:
        title = self.tr("Duiyi")
        if self.session.has_project:
            title = self.tr("{project} — Duiyi").format(project=self.session.project.path.stem)
        self.setWindowTitle(title)

    def _visit(self, name: str) -> None:
        try:
            self.workspaces.visit(name)
        finally:
            # The click has toggled the button, whether or not the workspace changed.
            self._mark_workspace(self.workspaces.current_name)

    def _mark_workspace(self, current: str) -> None:
        if current:
            self.no_font = None
            self.rail.show()
            self._pages.setCurrentWidget(self.workspaces)
        self.menus.show_workspace(current)
        for info in workspaces():
            self.session.actions[f"go.{info.name}"].setChecked(info.name == current)

    def _find(self) -> None:
        if self.workspaces.current:
            self.workspaces.current.find_text()
        elif self.manual:
            self.manual.find_text()

    def _toggle_manual(self, *, for_screen: bool) -> None:
        from duiyi.gui.manual import ManualPane

        if self.manual is None:
            self.manual = ManualPane()
            self.manual.left.connect(self._show_work)
            self._pages.addWidget(self.manual)
        elif self.manual.isVisible():
            self._show_work()
            return
        workspace = self.workspaces.current
        page = workspace.manual_page() if workspace else "window.md"
        self.workspaces.leave()
        self._mark_workspace("")
        self._pages.setCurrentWidget(self.manual)
        self.manual.show_page(page if for_screen else "")
        self.manual.setFocus()

    def _show_work(self) -> None:
        opened = self.session.has_project
        self._pages.setCurrentWidget((self.no_font or self.workspaces) if opened else self.welcome)
        if opened and not self.no_font:
            self.workspaces.visit_last()

    def _show_shortcuts(self) -> None:
        from duiyi.gui.dialogs.shortcuts import ShortcutsDialog

        titles = {info.name: info.title for info in workspaces()}
        ShortcutsDialog(self, self.menus.sections, titles.get(self.workspaces.current_name)).show()

    def _restore_geometry(self) -> None:
        stored = self.session.settings.get(_GEOMETRY, "").encode("ascii", "ignore")
        if not self.restoreGeometry(QByteArray.fromBase64(stored)):
            self.resize(fitting_screen(self, _FIRST_SIZE))
            if self.size() != _FIRST_SIZE:
                self.setWindowState(Qt.WindowState.WindowMaximized)

    def _withhold_texts(self) -> None:
        """Stand in for rows of boxes, until the user asks for a workspace all the same."""
        anyway = QAction(self.tr("Show the Texts Anyway"), self)
        anyway.triggered.connect(self.workspaces.visit_last)
        self.no_font = EmptyState(
            "warning",
            self.tr("The texts need a Chinese font"),
            self.tr("Your project is unharmed. Install a Chinese font, and start Duiyi again."),
            anyway,
        )
        self._pages.addWidget(self.no_font)

    def _ask_for_font(self) -> None:
        text = self.tr("This computer has no Chinese font, so Chinese text cannot be shown.")
        command = system_needs.install_line([system_needs.CHINESE_FONT])
        if not command:
            advice = self.tr("Install one, such as Noto Serif CJK, and start Duiyi again.")
            self.font_banner.show_message(f"{text} {advice}", "warning")
            return
        advice = self.tr("Run this in a terminal, and start Duiyi again:")

        def copy() -> None:
            QGuiApplication.clipboard().setText(command)
            self.session.announce(self.tr("The command has been copied."))
            self.font_banner.show()  # The font is still missing.

        remedy = (self.tr("Copy the Command"), copy)
        self.font_banner.show_message(f"{text} {advice}\n{command}", "warning", remedy)


def _files(data: QMimeData) -> list[Path]:
    return [Path(url.toLocalFile()) for url in data.urls() if url.isLocalFile()]
