import pytest
from decided_project import make_project
from window_driver import click, press, settle, shown

from duiyi.core.model import Status
from duiyi.gui.dialogs.entries.dialog import EntriesDialog
from duiyi.gui.dialogs.importing.dialog import ImportDialog

TABLE = "Term,Equivalent,Definition,Status\n太子,came,,accepted\n王,king,A ruler.,accepted\n"


@pytest.fixture
def project_file(tmp_path):
    return make_project(tmp_path / "ours.duiyi", rejected=[("太子", "came")])


@pytest.fixture
def table(tmp_path):
    path = tmp_path / "mine.csv"
    path.write_text(TABLE, encoding="utf-8")
    return path


def test_a_dropped_glossary_is_offered_previewed_and_undone_in_one_step(window, table):
    project = window.session.project
    before = project.decisions.pairs(Status.ACCEPTED)
    window.commands.take_files([table])
    settle(window)
    click(shown(window, ImportDialog).pane.answers[0])
    settle(window)
    dialog = shown(window, EntriesDialog)
    assert dialog.tabs.tabText(0) == "Conflicts (1)"
    assert project.decisions.pairs(Status.ACCEPTED) == before
    dialog.conflicts.setFocus()
    press(dialog.conflicts, "Right")
    click(dialog.go)
    settle(window)
    assert {("太子", "came"), ("王", "king")} <= set(project.decisions.pairs(Status.ACCEPTED))
    assert project.queue.summary("王").frequency > 0
    project.history.undo()
    assert project.decisions.pairs(Status.ACCEPTED) == before


def test_a_bad_file_is_explained_and_cannot_be_imported(window, table, choose):
    table.write_text(TABLE.replace("accepted", "perhaps"), encoding="utf-8")
    window.session.actions["entries"].trigger()
    dialog = shown(window, EntriesDialog)
    choose(table)
    click(dialog.choose)
    settle(window)
    assert "row 2: “perhaps” is not a status" in dialog.problem.text()
    assert not dialog.go.isEnabled()
