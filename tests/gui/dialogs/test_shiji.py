import pytest
from PySide6.QtWidgets import QLabel
from shiji_server import serving
from window_driver import click, pause, press, settle, shown

from duiyi.core.project import Project
from duiyi.core.project.shiji import build_shiji
from duiyi.gui.dialogs.shiji import ShijiDialog
from duiyi.gui.shell.status_bar import JobIndicator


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
    while not library.requests and dialog.job:
        pause()
    assert dialog.bar.isVisible()
    click(dialog.cancel)
    settle(empty_window)
    assert dialog.status.text().startswith("Cancelled")
    assert not (tmp_path / "mine.duiyi").exists()

    library.faults[library.files[0]] = [(429, "86400")] * 2
    library.answering.set()
    click(dialog.go)
    settle(empty_window)
    assert "Try again later" in dialog.problem.text()

    library.faults.clear()
    click(dialog.go)
    settle(empty_window)
    assert len(titles(empty_window)) == 2


def test_a_wait_before_the_first_chapter_counts_down_in_the_dialog(empty_window, tmp_path, library):
    library.faults[library.files[0]] = [(503, "3000")]
    dialog = opened(empty_window, tmp_path / "mine.duiyi")
    click(dialog.go)
    while dialog.job and "asks for a pause. Going on in" not in dialog.status.text():
        pause()
    click(dialog.cancel)
    settle(empty_window)
    assert dialog.status.text().startswith("Cancelled") and len(library.requests) == 1


@pytest.fixture
def reading(empty_window, tmp_path, library):
    """The window with the first chapter, while the server keeps the second waiting."""
    library.faults[library.files[2]] = [(429, "3000")]
    click(opened(empty_window, tmp_path / "mine.duiyi").go)
    jobs = empty_window.session.jobs
    while not jobs.idle and not any(job.waiting for job in jobs.running):
        pause()
    return empty_window


def test_the_first_chapters_can_be_read_during_a_wait_and_the_rest_got_later(reading, qtbot):
    assert titles(reading) == ["1 五帝本紀"] and "start reading" in reading.banner.label.text()
    indicator = shown(reading, JobIndicator)
    qtbot.waitUntil(lambda: "Going on in" in indicator.title.text())
    click(indicator.cancel)
    settle(reading)
    assert "has 1 of the Shi Ji's 2 chapters" in reading.banner.label.text()
    click(reading.banner.button)
    settle(reading)
    assert titles(reading) == ["1 五帝本紀", "22 將相年表"]
    assert "ready to read" in reading.banner.label.text()


def test_a_project_closed_halfway_is_offered_the_rest(reading, tmp_path):
    dialog = opened(reading, tmp_path / "other.duiyi")
    click(dialog.go)
    assert "on its way already" in dialog.problem.text()
    reading.session.close()
    reading.session.open(tmp_path / "mine.duiyi")
    settle(reading)
    assert dialog.open_project.isChecked() and "1 of 2" in dialog.open_project.text()
    click(dialog.go)
    settle(reading)
    assert titles(reading) == ["1 五帝本紀", "22 將相年表"]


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


def test_a_project_from_before_the_kundoku_is_offered_it(start_window, tmp_path, library):
    build_shiji(tmp_path / "old.duiyi", library.folder)
    library.offer_kundoku()
    window = start_window(tmp_path / "old.duiyi")
    dialog = opened(window, tmp_path / "other.duiyi")
    assert dialog.open_project.isChecked() and "Japanese" in dialog.open_project.text()
    click(dialog.go)
    settle(window)
    assert window.session.project.texts.chapters()[0].translations[-1] == "Yanai"
