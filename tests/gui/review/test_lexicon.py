"""Acting on a whole term by key."""

import pytest
from PySide6.QtTest import QTest
from review_driver import keys, pick, terms
from tiny_project import fill
from window_driver import click, press, settle, shown, visit

from duiyi.core.model import Status
from duiyi.core.project import Project
from duiyi.gui.navigation import ShowTerm
from duiyi.gui.review.lexicon.boundary_dialog import BoundaryDialog
from duiyi.gui.review.lexicon.dismiss_dialog import DismissDialog
from duiyi.gui.review.lexicon.link_dialog import LinkDialog


@pytest.fixture
def project_file(tmp_path):
    with Project.create(tmp_path / "tiny.duiyi") as project:
        fill(project)
    return project.path


def test_a_term_is_dismissed_and_taken_back(review):
    keys(review, "X")
    assert (terms(review), review.terms.progress.text()) == (["丞相"], "0 of 1 terms done")
    keys(review, "Ctrl+Z")
    assert (terms(review), review.place.term.text) == (["太子", "丞相"], "太子")
    keys(review, "X", "S")
    pick(review, review.terms.filters.status, "Dismissed")
    assert terms(review) == ["太子"]
    keys(review, "X")
    assert terms(review) == []


def test_ticking_all_spares_a_term_with_an_accepted_equivalent(review):
    keys(review, "A", "Shift+X")
    dialog = shown(review.window(), DismissDialog)
    assert not dialog.go.isEnabled()
    press(dialog, "Space")
    assert dialog.count.text() == "1 ticked"
    press(dialog, "Up", "Space")
    click(dialog.every)
    click(dialog.go)
    settle(review)
    assert terms(review) == ["太子"]


def test_a_finished_term_keeps_its_proposals_as_new_evidence(review):
    keys(review, "A", "D", "S")
    assert review.terms.progress.text() == "1 of 2 terms done"
    pick(review, review.terms.filters.status, "Done, with new evidence")
    assert terms(review) == ["太子"]


def test_a_boundary_is_chosen_from_the_contexts(review):
    keys(review, "W")
    dialog = shown(review.window(), BoundaryDialog)
    press(dialog, "Down", "Return")
    settle(review)
    assert (terms(review), review.place.term.text) == (["丞相", "見太子"], "見太子")
    assert review.place.term.frequency == 1


def test_a_reading_is_corrected_in_place(review, project):
    keys(review, "Y")
    QTest.keyClicks(review.heading.reading_field, "da4")
    keys(review, "Return")
    assert review.heading.reading_field.isVisible()
    assert not project.lexicon.notes()
    QTest.keyClicks(review.heading.reading_field, " zi3")
    keys(review, "Return")
    assert review.heading.reading.text() == "dà zǐ"
    keys(review, "Ctrl+Z")
    assert review.heading.reading.text() == "tài zǐ"


def test_a_doubtful_reading_is_marked_until_it_is_confirmed(review, project):
    assert review.heading.doubt.isHidden()
    project.lexicon.list_terms(["樂"])
    settle(review.window())
    review.navigate(ShowTerm("樂"))
    settle(review.window())
    assert review.heading.doubt.isVisible()
    assert "樂 lè" in review.heading.doubt.toolTip()
    keys(review, "Y")
    keys(review, "Return")
    assert (review.heading.reading.text(), review.heading.doubt.isHidden()) == ("yuè", True)


def test_a_sense_gets_its_reading_in_the_glossary(window, project):
    project.decisions.decide("太子", "heir", Status.ACCEPTED)
    editor = visit(window, "glossary").editor
    editor.show_term("太子")
    for typed, saved in (("da4", ()), ("da4 zi3", ("dà zǐ",))):
        editor.reading.setPlainText(typed)
        editor.save()
        assert project.lexicon.note("太子").readings == saved
    assert visit(window, "review").heading.reading.text() == "dà zǐ"


def test_terms_are_linked_and_unlinked(review, project):
    keys(review, "L")
    dialog = shown(review.window(), LinkDialog)
    dialog.words.setText("電腦")
    click(dialog.same)
    assert "neither" in dialog.message.text()
    dialog.words.setText("丞相")
    click(dialog.see_also)
    settle(review)
    assert review.heading.links.text() == "See also 丞相"
    dialog.table.selectRow(0)
    click(dialog.unlink)
    assert not project.lexicon.links()
