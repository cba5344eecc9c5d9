"""Real windows with settings of their own. tests/support/window_driver.py works them."""

import shutil
import time

import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtWidgets import QFileDialog
from window_driver import activate, settle, visit

from duiyi.core.progress import no_progress
from duiyi.gui import preferences
from duiyi.gui.analysing import prepare_sample
from duiyi.gui.session import Session
from duiyi.gui.settings import Settings
from duiyi.gui.shell.collecting import CollectionTimer
from duiyi.gui.shell.main_window import MainWindow


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    """Stands in for the folder of the user's settings, log and sample."""
    monkeypatch.setenv("DUIYI_HOME", str(tmp_path / "home"))
    return tmp_path / "home"


@pytest.fixture(scope="session")
def analysed_sample(tmp_path_factory, private_cache):
    """The sample, aligned and analysed once. Tests work on `project_file`, its copy."""
    path = tmp_path_factory.mktemp("sample") / "Sample.duiyi"
    prepare_sample(path, no_progress)
    return path


@pytest.fixture
def project_file(analysed_sample, tmp_path):
    return shutil.copy(analysed_sample, tmp_path / "Hongmen.duiyi")


@pytest.fixture
def start_window(qapp, qtbot, home, monkeypatch):
    """Start the window as the application does, on a project if one is given.

    Close one and start another to test what survives a restart.
    """
    started = []
    # Without a font the window would withhold its workspaces.
    monkeypatch.setattr("duiyi.gui.shell.main_window.has_chinese_font", lambda: True)

    def start(project=None):
        settings = Settings(home / "settings.json")
        preferences.apply_look(settings)
        window = MainWindow(Session(settings))
        started.append((window, CollectionTimer(window.session.jobs)))
        # The first window is maximised, and the offscreen platform's screen is tiny.
        window.setWindowState(Qt.WindowState.WindowNoState)
        window.resize(1280, 800)
        window.show()
        activate(window)
        if project:
            window.session.open(project)
            settle(window)
        return window

    yield start
    for window, collecting in reversed(started):
        window.shut_down()
        collecting.stop()
        window.deleteLater()
        window.session.deleteLater()
    qapp.sendPostedEvents(None, QEvent.Type.DeferredDelete)


@pytest.fixture
def empty_window(start_window):
    """The window on its welcome screen."""
    return start_window()


@pytest.fixture
def window(start_window, project_file):
    """The window on the analysed sample, in Read."""
    window = start_window(project_file)
    assert window.session.has_project, window.banner.label.text()
    return window


@pytest.fixture
def session(window):
    return window.session


@pytest.fixture
def project(session):
    return session.project


@pytest.fixture
def choose(monkeypatch):
    """Say which paths the user will pick in the system's file dialogs."""

    def pick(*paths):
        names = [str(path) for path in paths]
        first = names[0] if names else ""
        for dialog, result in (
            ("getOpenFileName", (first, "")),
            ("getOpenFileNames", (names, "")),
            ("getSaveFileName", (first, "")),
            ("getExistingDirectory", first),
        ):
            monkeypatch.setattr(QFileDialog, dialog, lambda *_, result=result, **__: result)

    return pick


@pytest.fixture
def review(window):
    return visit(window, "review")


@pytest.fixture
def endless():
    """A job's work that stays half done until it is cancelled."""

    def work(progress):
        while True:
            progress(0.5)
            time.sleep(0.005)

    return work
