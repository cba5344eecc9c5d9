"""Passages as they would be quoted, and the figures and filters that follow people's work."""

from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from review_driver import drag_over, keys, pick, terms
from tiny_project import fill, tiny_document, tiny_entries
from window_driver import settle, visit

from duiyi.core.model import Status
from duiyi.core.project import Project
from duiyi.core.project.review import Origin, Run, publish
from duiyi.gui.navigation import ShowTerm


@pytest.fixture
def project_file(tmp_path):
    document = tiny_document()
    ash, elm = document.translations
    ash = replace(ash, text=ash.text.replace("came. ", "came.”"), credit="Ash & Sons, 1901")
    chancellor = tiny_entries()[1]
    with Project.create(tmp_path / "tiny.duiyi") as project:
        fill(project, replace(document, translations=(ash, elm)))
        run = Run.over(project.texts.corpus(), "ranked", Origin.EXTRACTED)
        publish(project.store, [replace(chancellor, equivalents=chancellor.equivalents[:1])], run)
    return project.path


@pytest.fixture
def review(window):
    review = visit(window, "review")
    window.session.navigate(ShowTerm("太子", "heir"))
    settle(window)
    return review


def test_a_passage_is_balanced_and_credited_and_its_words_keep_their_place(review, project):
    rows = review.evidence.view.rows
    assert rows.cell(0, 1).text == "“The heir came.”"
    assert "Sons, 1901" in rows.index(0, 2).data(Qt.ItemDataRole.ToolTipRole)
    drag_over(review, 0, 1, "came")
    keys(review, "2")
    assert project.tallies.of_term("太子").outcomes[0].text == "came"


def test_the_heading_and_the_list_lose_a_place_that_is_ruled_out(review):
    assert review.heading.frequency.text() == "2× in the texts"
    keys(review, "O", "4")
    assert review.heading.frequency.text() == "1× in the texts"
    assert review.terms.current.frequency == 1
    keys(review, "Ctrl+Z")
    assert review.terms.current.frequency == 2


def test_the_translator_filter_finds_an_added_equivalent(review, project, window):
    window.session.actions["review.filter"].trigger()
    pick(review, review.terms.filters.translator, "Elm")
    settle(window)
    assert terms(review) == ["太子"]
    window.session.write(lambda: project.decisions.decide("丞相", "premier", Status.ACCEPTED))
    settle(window)
    assert terms(review) == ["太子", "丞相"]
    review.terms.reload()
    settle(window)
    assert terms(review) == ["太子", "丞相"]
