"""What the window's own actions do."""

from collections.abc import Sequence
from functools import partial
from importlib import import_module
from pathlib import Path

from PySide6.QtCore import QObject, Qt, QUrl
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QAbstractItemView, QApplication, QLabel, QWidget

from duiyi.gui import preferences
from duiyi.gui.analysing import open_sample
from duiyi.gui.appearance.theme import DEFAULT_TYPE_SIZE, Mode, theme
from duiyi.gui.file_choices import PROJECT_ENDING, choose_file, project_kinds
from duiyi.gui.jobs import Job
from duiyi.gui.session import Session
from duiyi.gui.settings import user_folder

# The action NAME calls show_NAME_dialog in dialogs/NAME, which loads on first use.
_DIALOGS = (
    "about", "analyze", "backups", "entries", "export", "history", "import", "merge",
    "preferences", "resources", "shiji",
)  # fmt: skip
# A folder cannot be imported under a keyword's name.
_FOLDERS = {"import": "importing"}


class Commands(QObject):
    def __init__(self, window: QWidget, session: Session) -> None:
        super().__init__(window)
        self._window = window
        self._session = session
        bind = session.actions.bind
        for name in _DIALOGS:
            bind(name, partial(self._show_dialog, name))
        for name in ("cut", "copy", "paste"):
            bind(name, partial(_edit, name))
        bind("new", lambda: session.ask_to_create(window))
        bind("open", self._choose_project)
        bind("sample", self._open_sample)
        bind("close", self._close_project)
        bind("quit", window.close)
        bind("concordance", lambda: session.search(""))
        bind("larger", lambda: self._set_type_size(theme().type_size + 1))
        bind("smaller", lambda: self._set_type_size(theme().type_size - 1))
        bind("normal-size", lambda: self._set_type_size(DEFAULT_TYPE_SIZE))
        bind("dark", self._swap_theme)
        bind("full-screen", self._toggle_full_screen)
        bind("stop", session.jobs.cancel_running)
        bind("log", lambda: QDesktopServices.openUrl(QUrl.fromLocalFile(user_folder())))
        theme().changed.connect(self._follow_theme)
        session.jobs.started.connect(self._job_started)
        session.refused.connect(self._explain_refusal)
        self._follow_theme()
        self._follow_jobs()

    def open_project(self, path: Path) -> None:
        if self._session.is_open(path) or self._session.may_leave(self._window):
            self._session.open(path)

    def take_files(self, paths: Sequence[Path]) -> None:
        """Open a project, or import anything else."""
        projects = [path for path in paths if path.suffix.lower() == PROJECT_ENDING]
        if not projects:
            self._show_dialog("import", paths)
        elif len(paths) == 1:
            self.open_project(projects[0])
        else:
            self._session.notify(self.tr("Drop one project to open it, or texts to import them."))

    def _show_dialog(self, name: str, *arguments: object) -> None:
        module = import_module(f"duiyi.gui.dialogs.{_FOLDERS.get(name, name)}")
        getattr(module, f"show_{name}_dialog")(self._session, self._window, *arguments)

    def _choose_project(self) -> None:
        title = self.tr("Open Project")
        if path := choose_file(self._window, self._session.settings, title, project_kinds()):
            self.open_project(path)

    def _explain_refusal(self, path: Path, cause: str) -> None:
        from duiyi.core.project.storage import list_backups

        remedy = (self.tr("Restore a Backup…"), partial(self._show_dialog, "backups", path))
        self._session.notify(cause, "error", remedy if path.name and list_backups(path) else None)

    def _open_sample(self) -> None:
        if self._session.may_leave(self._window):
            open_sample(self._session)

    def _close_project(self) -> None:
        if self._session.may_leave(self._window):
            self._session.close()

    def _set_type_size(self, pixels: int) -> None:
        preferences.set_type_size(self._session.settings, pixels)

    def _swap_theme(self) -> None:
        preferences.set_mode(self._session.settings, Mode.LIGHT if theme().dark else Mode.DARK)

    def _follow_theme(self) -> None:
        self._session.actions["dark"].setChecked(theme().dark)

    def _toggle_full_screen(self) -> None:
        self._window.setWindowState(self._window.windowState() ^ Qt.WindowState.WindowFullScreen)

    def _job_started(self, job: Job) -> None:
        job.finished.connect(self._follow_jobs)
        self._follow_jobs()

    def _follow_jobs(self) -> None:
        self._session.actions["stop"].setEnabled(bool(self._session.jobs.running))


def _edit(verb: str) -> None:
    """Cut, copy or paste in whatever has the keyboard."""
    widget = QApplication.focusWidget()
    if own := getattr(widget, verb, None):
        own()
    elif verb == "copy" and isinstance(widget, QLabel):
        QApplication.clipboard().setText(widget.selectedText())
    elif verb == "copy" and isinstance(widget, QAbstractItemView):
        QApplication.clipboard().setText(str(widget.currentIndex().data() or ""))
