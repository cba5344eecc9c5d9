"""Filtering and searching the terms, and the evidence that is shown for an equivalent."""

from dataclasses import replace

import pytest
from PySide6.QtGui import QDesktopServices
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QToolButton
from review_driver import equivalents, keys, marked, pick, place, terms
from tiny_project import fill, tiny_document, tiny_entries
from window_driver import click, pause, settle, shown

from duiyi.core.model import (
    Entry,
    Equivalent,
    Evidence,
    Kind,
    Language,
    Reason,
    Romanisation,
    Snippet,
    Term,
)
from duiyi.core.project import Project
from duiyi.core.project.review import Origin, Run, publish
from duiyi.core.project.texts import Choice
from duiyi.gui.dialogs.resources.dialog import ResourcesDialog
from duiyi.gui.navigation import ShowTerm

WADE_GILES = Romanisation.WADE_GILES
QI = Entry(
    Term("齊", Kind.PLACE, 9),
    (
        Equivalent(
            "Qi", "Ash", 0.95, 9, True, (Reason.READING,), variants=("Tsi",), contexts=("伐齊",),
            romanisation=Romanisation.PINYIN, name_key="qi",
        ),
        Equivalent("the east", "Ash", 0.9, 1, True),
        Equivalent("Ch'i", "Elm", 0.8, 9, True, romanisation=WADE_GILES, name_key="qi"),
    ),
)  # fmt: skip
KING = Entry(
    Term("王", Kind.OFFICE, 1, 1),
    (
        Equivalent(
            "king", "Ash", 0.6, 2, True,
            evidence=(Evidence(0, (4, 5), (19, 23), True), Evidence(1, (4, 5), (19, 23))),
        ),
        Equivalent("saw", "Ash", 0.1, 1),
    ),
)  # fmt: skip


@pytest.fixture
def project_file(tmp_path):
    with Project.create(tmp_path / "tiny.duiyi") as project:
        fill(project)
        project.importer.add_documents(
            [replace(tiny_document("列傳"), source="太子來。王見太子。丞相卒。")],
            choose=lambda _: Choice.ADD,
        )
        run = Run.over(project.texts.corpus(), "ranked", Origin.EXTRACTED)
        publish(project.store, [*tiny_entries(), QI, KING], run)
        graded = [
            Entry(
                entry.term,
                tuple(replace(one, level=top - n % 2) for n, one in enumerate(entry.equivalents)),
            )
            for top, entry in zip((4, 2), tiny_entries(), strict=True)
        ]
        publish(project.store, graded, replace(run, method="graded"))
    return project.path


def test_the_search_is_blind_to_script_case_and_apostrophes(review, project):
    keys(review, "Ctrl+F")
    QTest.keyClicks(review.terms.search, "CHANCELLORS")
    assert terms(review) == ["丞相"] and not project.decisions.by_term()
    for query in ("齐", "Ch’i", "chi"):
        review.terms.search.setText(query)
        assert terms(review) == ["齊"]
    keys(review, "Return", "A")
    assert equivalents(review)[0] == ("Qi", "accepted")
    review.terms.search.setText("nothing")
    assert review.empty.isVisible() and not review.buttons["accept"].isEnabled()
    keys(review, "Ctrl+F", "Escape")
    assert len(terms(review)) == 4


def test_each_filter_and_order(review, session):
    filters = review.terms.filters
    keys(review, "F", "S")
    for box, choice, expected in (
        (filters.status, "Flagged", "太子"),
        (filters.kind, "Places", "齊"),
        (filters.translator, "Elm", "太子 丞相 齊"),
        # A flagged rendering is looked for in every chapter, and this one has it too.
        (filters.chapter, "列傳", "太子 王"),
        (filters.method, "Graded", "太子 丞相"),
    ):
        pick(review, box, choice)
        assert terms(review) == expected.split()
        session.actions["review.unfilter"].trigger()
        settle(review)
    filters.frequency.setValue(2)
    assert terms(review) == ["太子", "齊"]
    filters.score.setValue(0.95)
    assert (terms(review), review.terms.shown.text()) == (["齊"], "1 shown")
    review.terms.show_all()
    filters.disagree.click()
    assert terms(review) == ["丞相"], "Qi and Ch'i are no disagreement"
    review.terms.show_all()
    for order, expected in (
        ("Frequency", "齊 太子 丞相 王"),
        ("Score, lowest first", "丞相 王 太子 齊"),
        ("Kind", "齊 王 太子 丞相"),
        ("Disagreement first", "丞相 太子 齊 王"),
    ):
        pick(review, filters.order, order)
        assert terms(review) == expected.split()


def test_the_graded_level_narrows_terms_and_their_equivalents(review, session):
    filters = review.terms.filters
    keys(review, "S")
    assert not filters.level.isVisible()
    pick(review, filters.method, "Graded")
    pick(review, filters.level, "3 to 4")
    assert (terms(review), len(equivalents(review))) == (["太子"], 2)
    pick(review, filters.level, "4, the surest")
    session.navigate(ShowTerm("太子"))
    assert equivalents(review) == [("Heir", "undecided")]
    assert review.reasons.origin.lines == ["Graded", "Level 4 of 4"]


def test_one_translator_can_be_reviewed_alone(review, window):
    keys(review, "S")
    pick(review, review.terms.filters.translator, "Elm")
    visited = []
    for _ in range(3):
        visited.append(place(review)[1])
        keys(review, "A")
    assert visited == ["Heir", "premier", "Ch'i"]
    assert "Nothing in this list is left" in window.status.message.text()


def test_a_decided_term_keeps_its_place_and_a_hidden_one_can_be_asked_for(review, session):
    keys(review, "S")
    pick(review, review.terms.filters.status, "Undecided")
    keys(review, "Shift+A")
    assert terms(review) == ["太子", "丞相", "齊", "王"]
    pick(review, review.terms.filters.kind, "Offices")
    session.navigate(ShowTerm("齐", "Ch'i"))
    assert (terms(review), place(review)) == (["齊", "王"], ("齊", "Ch'i"))


def test_one_name_in_two_systems_with_its_reasons(review):
    keys(review, "Right", "Right")
    assert [text for text, _ in equivalents(review)] == ["Qi", "Ch'i", "the east"]
    reasons = review.reasons
    assert reasons.name.lines == ["Qi (pinyin)", "Ch'i (Wade-Giles)"]
    assert reasons.reasons.lines == ["Spells the term's reading"]
    assert (reasons.variants.lines, reasons.contexts.lines) == (["Tsi"], ["伐齊"])
    model = review.table.model()
    assert [model.index(1, at).data() for at in range(2)] == ["Ch'i", "0.80"]
    keys(review, "Left")
    assert [model.index(1, at).data() for at in range(4)] == ["premier", "0", "1", "0.40"]
    keys(review, "Right")
    assert review.heading.reading.text() == "Qí"


def test_free_and_nested_occurrences_are_told_apart(review):
    keys(review, "J", "J", "J")
    rows = review.evidence.view.rows
    assert review.heading.frequency.text() == "1× on its own · 1× inside longer terms"
    assert ["longer term" in rows.cell(at, 2).text for at in range(2)] == [False, True]
    pick(review, review.evidence.scope, "On its own (1)")
    assert marked(review) == [("王", "king")]
    keys(review, "R")
    assert place(review) == ("王", "saw"), "with every proposal rejected, the less likely are next"


def test_a_mined_equivalent_shows_its_snippets_and_their_origin(review, project, session):
    snippet = Snippet("notes.html", "𫄥 <b>單于</b> (chanyu)", ((13, 19),))
    mined = Equivalent("chanyu", "", 0.7, 1, True, snippets=(snippet,))
    project.queue.add_mined([Entry(Term("單于"), (mined,))], "ranked", Language.ENGLISH)
    settle(review)
    session.navigate(ShowTerm("單于"))
    settle(review)
    assert marked(review) == [("chanyu",)]
    assert review.evidence.view.rows.cell(0, 1).text == "notes.html"
    assert not session.actions["review.read"].isEnabled()


def test_a_mined_term_that_is_in_the_texts_offers_its_places(review, project, session):
    mined = Equivalent("died", "", 0.7, 1, True, snippets=(Snippet("notes", "卒 (died)", ()),))
    project.queue.add_mined([Entry(Term("卒"), (mined,))], "sbsd", Language.ENGLISH)
    settle(review)
    session.navigate(ShowTerm("卒"))
    pause(200)
    settle(review)
    assert review.reasons.origin.lines == ["Mined: Chinese to English · Subset deletion"]
    keys(review, "V", "V")
    assert set(marked(review)) == {("卒",)}


def test_english_is_judged_by_the_reference_corpora(review, project):
    keys(review, "Down", "V", "V")
    assert review.evidence.empty.title.text() == "No reference English yet"
    click(shown(review.evidence.empty, QToolButton))
    dialog = shown(review.window(), ResourcesDialog)
    assert dialog.references.isVisible()
    dialog.reject()
    project.resources.add_reference("Annals", "Two Crown Princes fell. The crown-prince fled far.")
    settle(review)
    assert marked(review) == [("Crown Princes",), ("crown-prince",)]
    assert review.evidence.caption.text() == "2× in 8 words · 250,000.0 per million"
    keys(review, "J")
    assert review.evidence.empty.title.text() == "Not in your reference English"


def test_a_dictionary_opens_only_when_it_is_picked(review, monkeypatch):
    opened = []
    monkeypatch.setattr(QDesktopServices, "openUrl", opened.append)
    keys(review, "Down")
    menu = review.heading.dictionaries
    menu.popup(review.pos())
    links = {action.text(): action for action in menu.actions()}
    assert not opened and "“太子” in 漢典" in links
    links["“crown prince” in Merriam-Webster"].trigger()
    menu.close()
    assert [url.toEncoded().data() for url in opened] == [
        b"https://www.merriam-webster.com/dictionary/crown%20prince"
    ]
