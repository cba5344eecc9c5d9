"""Ruling on one occurrence, by key and by mouse, in Review and in Read."""

import pytest
import reading
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication
from review_driver import drag_over, give_words, keys, marked
from tiny_project import fill
from window_driver import click, press, settle, visit

from duiyi.core.project import Project
from duiyi.core.project.review import RulingKind
from duiyi.gui.navigation import ShowTerm
from duiyi.gui.review.evidence_tabs import Tab


@pytest.fixture
def project_file(tmp_path):
    with Project.create(tmp_path / "tiny.duiyi") as project:
        fill(project)
    return project.path


@pytest.fixture
def review(window):
    review = visit(window, "review")
    window.session.navigate(ShowTerm("太子", "heir"))
    settle(window)
    assert marked(review) == [("太子", "heir"), ("太子", "Heir"), ("太子", "Heir")]
    return review


@pytest.fixture
def read(window):
    read = visit(window, "read")
    view = read.text.view
    view.setFocus()
    view.set_current_row(1)
    view.select_span(1, 0, (2, 4))
    settle(window)
    return read


def outcomes(project):
    return [(one.text, one.ruling) for one in project.tallies.of_term("太子").outcomes]


def remarks(review):
    rows = review.evidence.view.rows
    return [rows.row(at).description for at in range(rows.count)]


def choose(window, text):
    menu = QApplication.activePopupWidget()
    menu.setActiveAction(next(one for one in menu.actions() if text in one.text()))
    QTest.keyClick(menu, Qt.Key.Key_Return)
    settle(window)


def control_click(view, row, column, word):
    start = view.rows.cell(row, column).text.index(word)
    point = view.span_rect(row, column, (start, start + 1)).center()
    QTest.mouseClick(view.viewport(), reading.LEFT, Qt.KeyboardModifier.ControlModifier, point)


def lit(read, row):
    return [[words for words, _ in column] for column in reading.marked(read.text.view, row)]


def test_no_passage_is_ruled_on_before_the_cursor_is_on_one(review, project):
    keys(review, "1", "3", "4")
    assert project.rulings.of_term("太子") == []


def test_quick_keys_work_down_the_list_and_undo_returns(review, project):
    press(review.window(), "O", "3", "1")
    settle(review)
    assert outcomes(project)[:2] == [("", RulingKind.UNTRANSLATED), ("Heir", RulingKind.CONFIRMED)]
    assert remarks(review) == ["✓ confirmed", ""]
    assert review.evidence.view.current_row == 1 and review.table.current.count == 2
    keys(review, "Ctrl+Z")
    assert remarks(review) == ["", ""] and review.evidence.view.current_row == 0
    keys(review, "Ctrl+Z")
    assert review.table.current.count == 3 and review.evidence.view.current_row == 0
    keys(review, "Escape")
    assert review.table.hasFocus()


def test_the_keyboard_returns_to_the_equivalents_when_no_passage_is_left(review):
    keys(review, "O", "4", "4")
    assert review.evidence.empty.isVisible() and review.table.hasFocus()


def test_words_apart_are_chosen_by_keyboard(review, project):
    keys(review, "O", "O", "O", "2", "Left", "Left", "Left", "Space", "Right", "Right")
    assert review.evidence.selected.equivalent == "King … Heir"
    keys(review, "2")
    assert outcomes(project)[3] == ("King … Heir", RulingKind.RENDERED)
    assert {one.text: one.count for one in review.table.candidates}["King … Heir"] == 1


def test_words_apart_are_chosen_by_mouse_and_neighbours_join(review, project):
    view = review.evidence.view
    drag_over(review, 2, 1, "Heir.")
    control_click(view, 2, 1, "met")
    assert review.evidence.selected.equivalent == "met … Heir"
    control_click(view, 2, 1, "the")
    click(review.evidence.selected.here)
    assert outcomes(project)[3] == ("met the Heir", RulingKind.RENDERED)


def test_a_place_that_was_ruled_out_is_found_again(review, project, qtbot):
    tabs = review.evidence.tabs
    assert not tabs.isTabVisible(Tab.EXCLUDED)
    keys(review, "O", "4")
    assert len(marked(review)) == 1
    qtbot.waitUntil(lambda: tabs.isTabVisible(Tab.EXCLUDED))
    settle(review)
    QTest.mouseClick(tabs, reading.LEFT, pos=tabs.tabRect(Tab.EXCLUDED).center())
    settle(review)
    assert remarks(review) == ["✓ not this term"] * 2
    keys(review, "O", "0")
    assert project.rulings.of_term("太子") == [] and review.table.current.count == 3


def test_a_sense_is_made_chosen_and_undone(review, project, window):
    keys(review, "O", "5")
    give_words(review, "a ruler's heir")
    assert remarks(review) == ["✓ sense 1: a ruler's heir"] * 2 + [""]
    assert review.evidence.view.current_row == 2
    keys(review, "5")
    choose(window, "sense 1")
    assert all(remarks(review))
    keys(review, "Ctrl+Z", "Ctrl+Z")
    assert not any(remarks(review)) and project.lexicon.note("太子").senses == ()


def test_the_context_menu_rules_on_the_passage_under_the_pointer(review, project, window):
    view = review.evidence.view
    point = view.visualRect(view.rows.index(1, 1)).center()
    QTest.mouseClick(view.viewport(), Qt.MouseButton.RightButton, pos=point)
    view.customContextMenuRequested.emit(point)
    choose(window, "Left Untranslated")
    assert outcomes(project)[1] == ("", RulingKind.UNTRANSLATED)


def test_read_lights_the_words_that_were_chosen(read, project, window):
    assert lit(read, 1) == [["太子"], ["crown prince"], ["Heir"]]
    reading.keys(window, "2")
    choose(window, "Ash")
    reading.keys(window, "Right")
    control_click(read.text.view, 1, 1, "king")
    reading.keys(window, "2")
    assert lit(read, 1) == [["太子"], ["king", "prince"], ["Heir"]]
    assert "Ash “king … prince”" in read.text.strip.label.text()
    reading.keys(window, "Ctrl+Z")
    assert lit(read, 1)[1] == ["crown prince"] and not read.text.strip.isVisible()


def test_read_lights_nothing_that_was_ruled_out(read, project, window):
    reading.drag_over(window, "crown", 1)
    reading.keys(window, "3")
    assert lit(read, 1) == [["太子"], [], ["Heir"]]
    reading.keys(window, "4")
    assert lit(read, 1) == [[], [], []] and "not this term" in read.text.strip.label.text()
    reading.keys(window, "O")
    assert read.text.view.selection.row == 0 and lit(read, 1) == [[], [], []]
    reading.keys(window, "O", "0", "0")
    assert lit(read, 1) == [["太子"], ["crown prince"], ["Heir"]]


def test_escape_ends_the_choosing_of_words_in_read(read, project, window):
    reading.keys(window, "2")
    choose(window, "Elm")
    assert read.text.strip.apply.isVisible()
    reading.keys(window, "Escape", "2")
    assert not read.text.strip.isVisible() and project.rulings.of_term("太子") == []
