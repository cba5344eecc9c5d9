import pytest
from PySide6.QtWidgets import QLabel
from shiji_server import serving
from window_driver import click, pause, press, settle, shown

from duiyi.core.project import Project
from duiyi.gui.dialogs.shiji import ShijiDialog


@pytest.fixture(autouse=True)
def library(tmp_path, monkeypatch):
    with serving(tmp_path, monkeypatch) as served:
        yield served


def opened(window, path):
    window.session.actions["shiji"].trigger()
    pause()
    dialog = shown(window, ShijiDialog)
    dialog.path.setText(str(path))
    return dialog


def titles(window):
    return [chapter.title for chapter in window.session.project.texts.chapters()]


def test_one_key_takes_a_new_user_from_the_licences_to_the_project(empty_window, tmp_path):
    dialog = opened(empty_window, tmp_path / "mine")
    words = " ".join(label.text() for label in dialog.findChildren(QLabel) if label.isVisible())
    assert all(each in words for each in ("CC BY-SA 3.0", "MIT", "Herbert J. Allen"))
    assert not dialog.open_project.isVisible()
    press(dialog, "Return")
    settle(empty_window)
    assert empty_window.session.project.path.name == "mine.duiyi"
    assert titles(empty_window) == ["1 五帝本紀", "22 將相年表"]
    assert "ready to read" in empty_window.banner.label.text()


def test_it_can_be_cancelled_fail_and_be_tried_again(empty_window, tmp_path, library):
    dialog = opened(empty_window, tmp_path / "mine.duiyi")
    library.answering.clear()
    click(dialog.go)
    while len(library.requests) < len(library.files) and dialog.job:
        pause()
    assert dialog.bar.isVisible()
    click(dialog.cancel)
    settle(empty_window)
    assert dialog.status.text().startswith("Cancelled")
    assert not (tmp_path / "mine.duiyi").exists()

    library.faults[library.files[0]] = [429, 429]
    library.answering.set()
    click(dialog.go)
    settle(empty_window)
    assert "Try again in a few minutes" in dialog.problem.text()

    library.faults.clear()
    click(dialog.go)
    settle(empty_window)
    assert len(titles(empty_window)) == 2


def test_a_folder_is_added_to_the_open_project(start_window, tmp_path, library):
    Project.create(tmp_path / "open.duiyi").close()
    window = start_window(tmp_path / "open.duiyi")
    dialog = opened(window, tmp_path / "open.duiyi")
    click(dialog.go)
    assert "exists already" in dialog.problem.text()
    dialog.open_project.click()
    dialog.from_folder.click()
    click(dialog.go)
    assert dialog.problem.text() == "Choose the folder that holds the files."
    dialog.folder.setText(str(library.folder))
    click(dialog.go)
    settle(window)
    assert (len(titles(window)), library.requests) == (2, [])
