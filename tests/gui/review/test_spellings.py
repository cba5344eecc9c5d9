"""Inflections stand together, and spellings can be parted."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from review_driver import equivalents, keys
from tiny_project import fill
from window_driver import click, settle, shown, visit

from duiyi.core.model import Entry, Equivalent, Term
from duiyi.core.project import Project
from duiyi.core.project.review import Origin, Run, publish
from duiyi.gui.review.spellings_dialog import SpellingsDialog


@pytest.fixture
def project_file(tmp_path):
    with Project.create(tmp_path / "tiny.duiyi") as project:
        fill(project)
        texts = ("govern", "government", "governed")
        found = (
            Equivalent(text, "Ash", 0.9 - n / 9, proposed=True) for n, text in enumerate(texts)
        )
        run = Run.over(project.texts.corpus(), "ranked", Origin.EXTRACTED)
        publish(project.store, [Entry(Term("丞相", frequency=1), tuple(found))], run)
    return project.path


def counts(review):
    return {one.text: one.count for one in review.table.candidates}


def test_one_key_decides_a_word_and_its_inflections(window):
    review = visit(window, "review")
    keys(review, "J", "A")
    assert equivalents(review) == [
        ("govern", "accepted"),
        ("governed", "accepted"),
        ("government", "undecided"),
    ]
    keys(review, "Up", "R")
    assert equivalents(review)[:2] == [("govern", "accepted"), ("governed", "rejected")]


def test_a_spelling_is_parted_and_the_bars_follow(window):
    review = visit(window, "review")
    keys(review, "Shift+E")
    dialog = shown(window, SpellingsDialog)
    [choice] = dialog.choices.values()
    QTest.keyClick(choice, Qt.Key.Key_Down)
    click(dialog.go)
    settle(window)
    assert counts(review) == {"Heir": 2, "heir": 1, "crown prince": 1}
    assert dict(equivalents(review))["heir"] == "accepted"
