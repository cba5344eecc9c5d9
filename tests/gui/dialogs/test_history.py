import pytest
from decided_project import make_project
from window_driver import click, press, settle, shown

from duiyi.core.model import Status
from duiyi.core.project.review import SenseNote, TermNote
from duiyi.gui.dialogs.history.dialog import HistoryDialog
from duiyi.gui.navigation import ShowTerm


@pytest.fixture
def project_file(tmp_path):
    return make_project(tmp_path / "ours.duiyi")


def open_history(window):
    window.session.set_author("Mei")
    press(window, "Ctrl+Shift+H")
    settle(window)
    return shown(window, HistoryDialog)


def lines(table, start=0):
    model = table.lines
    return [[field.text for field in model.line(at)][start:] for at in range(model.count)]


def test_who_decided_what_with_before_and_after(window, project):
    window.session.set_author("Mei")
    project.decisions.decide("太子", "heir", Status.REJECTED)
    project.history.undo()
    dialog = open_history(window)
    assert lines(dialog.steps, 1)[:3] == [
        ["Mei", "Undo", "太子 → heir", "Rejected", "Accepted"],
        ["Mei", "Reject (undone)", "太子 → heir", "Accepted", "Rejected"],
        ["Lin", "Accept", "太子 → heir · 5 pairs", "Undecided", "Accepted"],
    ]
    dialog.steps.selectRow(2)
    assert lines(dialog.changes)[4] == ["項羽 → Xiang Yu", "Undecided", "Accepted"]


def test_filters_find_a_pair_inside_a_bulk_step(window, project, monkeypatch):
    window.session.set_author("Mei")
    project.decisions.decide("項羽", "Hsiang", Status.FLAGGED)
    dialog = open_history(window)
    dialog.search.setText("项羽")
    settle(window)
    assert [line[0] for line in lines(dialog.steps, 3)] == ["項羽 → Hsiang", "項羽 → Xiang Yu"]
    press(dialog, "Tab", "Down")
    settle(window)
    assert [line[0] for line in lines(dialog.steps, 1)] == ["Lin"]
    press(dialog, "Tab", "End")
    settle(window)
    assert dialog.caption.text() == "No step matches." and not dialog.go.isEnabled()
    press(dialog, "Home")
    settle(window)
    asked = []
    monkeypatch.setattr(window.session, "navigate", asked.append)
    click(dialog.go)
    assert asked == [ShowTerm("項羽", "Xiang Yu")]


def test_older_steps_come_on_scrolling(window, project, monkeypatch):
    monkeypatch.setattr("duiyi.gui.dialogs.history.dialog._PAGE", 30)
    for number in range(40):
        project.decisions.decide("王", f"word {number}", Status.FLAGGED)
    dialog = open_history(window)
    assert dialog.steps.lines.count == 30
    dialog.steps.scrollToBottom()
    settle(window)
    assert [line[0] for line in lines(dialog.steps, 2)] == ["Flag"] * 40 + ["Accept", "Import"]


def test_an_edit_shows_the_words_before_and_after(window, project):
    versions = ["son", "A ruler's son. " * 20, "A ruler's son. " * 20 + "The eldest."]
    for words in versions:
        project.lexicon.save(TermNote("太子", senses=(SenseNote(("heir",), definition=words),)))
        project.lexicon.save(TermNote("丞相", note=words))
    dialog = open_history(window)
    for row, before, after in ((1, *versions[1:]), (3, *versions[:2])):
        dialog.steps.selectRow(row)
        settle(window)
        assert lines(dialog.changes) == [["Sense 1: definition", before, after]]
