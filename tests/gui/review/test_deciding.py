"""Deciding, mending and adding, on a few sentences with set candidates."""

from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QDialog
from review_driver import drag_over, equivalents, give_words, keys, marked, pick, place, terms
from tiny_project import fill, tiny_document
from window_driver import click, press, settle, shown, visit

from duiyi.core.model import Kind, Status
from duiyi.core.project import Project
from duiyi.core.project.texts import Choice
from duiyi.gui.navigation import ShowEntry, ShowPassage, ShowTerm
from duiyi.gui.review.bulk_dialog import BulkDialog


@pytest.fixture
def project_file(tmp_path):
    with Project.create(tmp_path / "tiny.duiyi") as project:
        fill(project)
    return project.path


def test_each_key_decides_and_moves_on(review, project, window):
    assert place(review) == ("太子", "Heir")
    assert marked(review) == [("太子", "heir"), ("太子", "Heir"), ("太子", "Heir")]
    keys(review, "A")
    assert (place(review), marked(review)) == (("太子", "crown prince"), [("太子", "crown prince")])
    keys(review, "A", "R", "F")
    assert project.decisions.pairs(Status.ACCEPTED) == (("太子", "Heir"), ("太子", "crown prince"))
    assert equivalents(review) == [("chancellor", "rejected"), ("premier", "flagged")]
    assert review.terms.progress.text() == "1 of 2 terms done · 1 flagged"
    assert "Nothing in this list is left" in window.status.message.text()
    keys(review, "C")
    assert equivalents(review)[1] == ("premier", "undecided")


def test_buttons_do_the_same_and_leave_the_keyboard_with_the_list(review):
    for name in ("reject", "next", "accept"):
        click(review.buttons[name])
    assert equivalents(review) == [("chancellor", "accepted"), ("premier", "undecided")]
    assert review.table.hasFocus()
    keys(review, "N")
    assert place(review) == ("太子", "crown prince")


def test_a_whole_term_is_one_step_and_undo_shows_what_it_undid(review, project):
    keys(review, "Shift+A")
    assert place(review) == ("丞相", "chancellor")
    keys(review, "Down", "R", "K", "Ctrl+Z")
    assert place(review) == ("丞相", "premier")
    keys(review, "Ctrl+Z")
    assert equivalents(review) == [("Heir", "undecided"), ("crown prince", "undecided")]
    keys(review, "Shift+R")
    assert len(project.decisions.pairs(Status.REJECTED)) == 2


def test_an_edit_replaces_the_equivalent_and_is_counted(review):
    keys(review, "Down", "E")
    give_words(review, " prince ")
    assert place(review) == ("太子", "Heir")
    assert equivalents(review)[1:] == [("crown prince", "rejected"), ("prince", "accepted")]
    assert review.table.candidates[2].usage == (("Ash", 1),)


def test_dragging_over_words_mends_a_boundary(review, project):
    keys(review, "Down")
    assert not review.evidence.selected.isVisible()
    drag_over(review, 0, 1, "prince.")
    click(review.evidence.selected.mend)
    assert project.decisions.pairs(Status.ACCEPTED) == (("太子", "prince"),)
    assert project.decisions.pairs(Status.REJECTED) == (("太子", "crown prince"),)
    keys(review, "M")
    assert len(project.decisions.of_term("太子")) == 2, "the selection went with its passage"


def test_a_missed_equivalent_is_added_from_a_passage_without_a_rendering(review, session):
    keys(review, "Down", "R", "K", "V")
    assert marked(review) == [("太子",)]
    drag_over(review, 0, 1, "prince")
    assert not session.actions["review.mend"].isEnabled()
    keys(review, "I")
    assert (place(review), marked(review)) == (("太子", "prince"), [])
    keys(review, "V", "V")
    assert marked(review) == [("太子", "prince")]


def test_bulk_acceptance_has_a_preview_and_one_undo(review, window, project):
    keys(review, "B")
    dialog = shown(window, BulkDialog)
    assert not dialog.go.isEnabled()
    dialog.score.setValue(0.8)
    assert dialog.model.ticked() == [("太子", "Heir", "en")]
    dialog.score.setValue(0.4)
    dialog.preview.setCurrentIndex(dialog.model.index(0, 0))
    QTest.keyClick(dialog.preview, Qt.Key.Key_Space)
    assert dialog.summary.text() == "Equivalents: 3 · Terms: 2"
    assert not project.decisions.by_term()
    click(dialog.go)
    settle(window)
    assert equivalents(review) == [("Heir", "accepted"), ("crown prince", "undecided")]
    assert review.terms.progress.text() == "1 of 2 terms done"
    keys(review, "Ctrl+Z")
    assert not project.decisions.by_term()


def test_the_kind_is_corrected_and_the_keys_go_on_working(review, project):
    pick(review, review.heading.kind, "Office")
    assert project.lexicon.note("太子").kind is Kind.OFFICE
    assert review.focusWidget() is review.table
    keys(review, "J", "Ctrl+Z")
    assert (place(review)[0], review.heading.kind.currentText()) == ("太子", "Concept")


def test_terms_are_added_by_selecting_or_typing_and_an_absent_one_says_so(review):
    drag_over(review, 2, 0, "王")
    keys(review, "T")
    assert review.heading.headword.text() == "王" and not review.heading.notice.isVisible()
    keys(review, "T")
    give_words(review, "蘇秦")
    assert "not in the texts" in review.heading.notice.label.text()
    assert review.terms.progress.text() == "0 of 3 terms done"
    click(review.heading.notice.button)
    assert terms(review) == ["太子", "丞相", "王"]


def test_a_term_whose_passages_changed_is_out_of_date_until_analysed_again(review, project):
    project.importer.add_documents(
        [replace(tiny_document("列傳"), source="太子來。王見太子。丞相卒。")],
        choose=lambda _: Choice.ADD,
    )
    settle(review)
    assert "Out of date" in review.heading.notice.label.text()
    keys(review, "A")
    click(review.heading.notice.button)
    settle(review)
    assert place(review)[0] == "太子" and not review.heading.notice.isVisible()
    assert review.heading.frequency.text() == "4× in the texts"
    assert ("Heir", "accepted") in equivalents(review)


def test_the_ways_to_and_from_other_workspaces(review, session, window):
    requests = []
    session.requested.connect(requests.append)
    keys(review, "Down", "P")
    assert requests == [ShowPassage("本紀", 4, "Ash", ((2, 4),))]
    session.navigate(ShowTerm("丞相", "Premiers"))
    settle(window)
    assert place(review) == ("丞相", "premier")
    keys(review, "G")
    assert requests[-1] == ShowEntry("丞相")
    session.navigate(ShowTerm("卒"))
    settle(window)
    assert (window.banner.button.text(), place(review)[0]) == ("Add It", "丞相")


def test_the_place_is_kept_over_a_restart(review, window, start_window, project_file):
    keys(review, "J")
    window.shut_down()
    assert place(visit(start_window(project_file), "review"))[0] == "丞相"


def test_a_read_only_project_can_be_browsed_but_not_changed(
    start_window, project_file, monkeypatch
):
    monkeypatch.setattr("duiyi.core.project.storage.file.is_writable", lambda _: False)
    review = visit(start_window(project_file), "review")
    keys(review, "A", "R", "E", "B", "T", "J")
    assert place(review) == ("丞相", "chancellor")
    assert not review.buttons["accept"].isEnabled() and not review.heading.kind.isEnabled()
    assert not review.project.decisions.by_term()


def test_an_empty_project_says_what_to_do_next(empty_window, tmp_path):
    empty_window.session.create(tmp_path / "Empty.duiyi")
    review = visit(empty_window, "review")
    assert review.empty.title.text() == "Nothing to review yet"
    press(empty_window, "A", "N", "B", "V", "T")
    assert not review.findChildren(QDialog)
    review.project.importer.add_documents([tiny_document()])
    settle(review)
    assert review.empty.title.text() == "No terms yet"
    keys(review, "T")
    give_words(review, "太子")
    assert terms(review) == ["太子"]
