"""A project's file that other people and programs also change."""

import shutil

import pytest
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication, QToolButton
from swapping import colleagues, overwrite, reject, rejected
from window_driver import answer, click, settle, shown

from duiyi.core.model import Status
from duiyi.core.project.storage import kept_versions
from duiyi.gui.dialogs.merge.dialog import MergeDialog


def decide(session, word):
    return session.write(lambda: session.project.decisions.decide("太子", word, Status.REJECTED))


def merge_the_two(window):
    click(window.file_banner.button)
    settle(window)
    click(shown(window, MergeDialog).go)
    settle(window)
    assert not window.file_banner.isVisible()


@pytest.fixture
def replace(session, project_file):
    newcomer = colleagues(project_file, "theirs")
    decide(session, "mine")
    return lambda: overwrite(newcomer, project_file)


@pytest.mark.parametrize("idle", [True, False])
def test_a_replaced_file_is_noticed_and_merged(window, session, project_file, replace, idle, qtbot):
    replace()
    if idle:
        qtbot.waitUntil(window.file_banner.isVisible)
    else:
        assert not decide(session, "refused")
        assert "was not saved" in window.banner.label.text()
    [kept] = kept_versions(project_file)
    assert kept.name in window.file_banner.label.text() and kept.stem in window.windowTitle()
    assert decide(session, "later")
    assert (rejected(project_file), rejected(kept)) == ({"theirs"}, {"mine", "later"})
    merge_the_two(window)
    assert session.is_open(project_file)
    assert rejected(project_file) == {"theirs", "mine", "later"}


def test_a_file_replaced_just_before_quitting_is_merged_next_time(
    window, start_window, project_file, replace
):
    replace()
    window.close()
    merge_the_two(start_window(project_file))
    assert rejected(project_file) == {"theirs", "mine"}
    assert not start_window(project_file).file_banner.isVisible()


def test_the_offer_stands_until_it_is_dismissed(window, start_window, project_file, replace):
    replace()
    window.close()
    second = start_window(project_file)
    click(second.file_banner.button)
    settle(second)
    shown(second, MergeDialog).reject()
    assert second.file_banner.isVisible()
    second.close()
    third = start_window(project_file)
    click(third.file_banner.findChild(QToolButton))
    assert not start_window(project_file).file_banner.isVisible()


def test_a_file_deleted_just_before_closing_is_kept(window, session, project_file):
    decide(session, "mine")
    settle(window)
    project_file.unlink()
    session.actions["close"].trigger()
    assert window.file_banner.isVisible() and "deleted" in window.file_banner.label.text()
    assert rejected(*session.recent_projects()) == {"mine"}


def test_a_synced_folder_is_mentioned_once(start_window, project_file, tmp_path):
    (tmp_path / "OneDrive").mkdir()
    path = shutil.copyfile(project_file, tmp_path / "OneDrive" / "p.duiyi")
    assert "OneDrive syncs" in start_window(path).file_banner.label.text()
    assert not any(start_window(each).file_banner.isVisible() for each in (path, project_file))


def test_reversing_another_persons_step_asks_first(window, session, project_file, qtbot):
    reject(project_file, "theirs", author="<b>Second reader")
    qtbot.waitUntil(lambda: "theirs" in session.actions["undo"].text())
    asked = []
    QTimer.singleShot(0, lambda: asked.append(QApplication.activeModalWidget().text()))
    answer("Cancel")
    session.actions["undo"].trigger()
    assert "<b>Second reader" in asked[0] and "太子 → theirs" in asked[0]
    assert rejected(project_file) == {"theirs"}
    for action, verb, left in (("undo", "Undo It", set()), ("redo", "Redo It", {"theirs"})):
        answer(verb)
        session.actions[action].trigger()
        assert rejected(project_file) == left
    decide(session, "mine")
    session.actions["undo"].trigger()
    assert rejected(project_file) == {"theirs"}
