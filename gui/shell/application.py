"""The running application: one session and one window, from start to exit."""

import signal
import sys
from importlib import import_module
from pathlib import Path

from PySide6.QtCore import QEvent, QTimer, Signal
from PySide6.QtGui import QFileOpenEvent
from PySide6.QtWidgets import QApplication

from duiyi.core import warming
from duiyi.gui import preferences
from duiyi.gui.appearance.icons import application_icon
from duiyi.gui.jobs import Jobs
from duiyi.gui.languages import install_translators
from duiyi.gui.session import Session
from duiyi.gui.settings import Settings, user_folder
from duiyi.gui.shell.collecting import CollectionTimer
from duiyi.gui.shell.crashes import CrashReporter
from duiyi.gui.shell.main_window import MainWindow


class _Application(QApplication):
    file_opened = Signal(object)

    def event(self, event: QEvent) -> bool:
        # macOS hands over a double-clicked file this way, and not as an argument.
        if isinstance(event, QFileOpenEvent):
            self.file_opened.emit([Path(event.file())])
            return True
        return super().event(event)


def run(project: Path | None) -> int:
    application = _Application(sys.argv[:1])
    application.setApplicationName("Duiyi")
    application.setDesktopFileName("duiyi")
    application.setWindowIcon(application_icon())
    settings = Settings(user_folder() / "settings.json")
    install_translators(settings.get(preferences.LANGUAGE, ""))
    preferences.apply_look(settings)
    session = Session(settings)
    window = MainWindow(session)
    crashes = CrashReporter(window, user_folder() / "duiyi.log")
    crashes.refused.connect(session.report)
    collecting = CollectionTimer(session.jobs)
    application.file_opened.connect(window.commands.take_files)
    window.finished.connect(application.exit)
    signal.signal(signal.SIGINT, lambda *_: application.exit(130))
    window.show()
    if project:
        session.open(project)
    QTimer.singleShot(200, session, lambda: _warm_up(session.jobs))
    try:
        return application.exec()
    finally:
        window.shut_down()
        collecting.stop()
        crashes.restore()


def _warm_up(jobs: Jobs) -> None:
    jobs.chore(lambda: import_module("duiyi.core.project"))
    for step in warming.steps():
        jobs.chore(step)
