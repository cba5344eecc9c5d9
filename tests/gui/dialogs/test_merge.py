import shutil

import pytest
from decided_project import ACCEPTED, make_project
from window_driver import click, press, settle, shown

from duiyi.core.errors import Cancelled
from duiyi.core.model import Status
from duiyi.core.project import Project
from duiyi.core.project.merging import compare, merge
from duiyi.core.project.review import Ruling, RulingKind, TermNote
from duiyi.gui.dialogs.merge.dialog import MergeDialog


@pytest.fixture
def project_file(tmp_path):
    return make_project(tmp_path / "ours.duiyi", rejected=[("太子", "came")])


@pytest.fixture
def theirs(tmp_path):
    accepted = [*ACCEPTED[:3], ("丞相", "passed away")]
    rejected = [("丞相", "premier"), ("项羽", "Xiang Yu"), ("太子", "came")]
    path = make_project(tmp_path / "Mei.duiyi", "Mei", accepted, rejected)
    with Project.open(path) as project:
        project.lexicon.save(TermNote("太子", note="Mei's note"))
    return path


@pytest.fixture
def compare_with(window, choose):
    def open_dialog(path):
        window.session.actions["merge"].trigger()
        dialog = shown(window, MergeDialog)
        choose(path)
        click(dialog.choose)
        settle(window)
        return dialog

    return open_dialog


def status(project, term, key):
    return project.decisions.of_term(term)[key].status


def test_only_the_chosen_conflicts_change_and_one_undo_reverses_it(
    window, project, theirs, compare_with
):
    before, their_bytes = project.decisions.by_term(), theirs.read_bytes()
    dialog = compare_with(theirs)
    # They agree on 4 of 6 pairs, and would on half by chance.
    assert dialog.agreement.text() == "Fair agreement · Cohen's κ = 0.33"
    assert [dialog.tabs.tabText(at)[-3:] for at in range(3)] == ["(2)", "(1)", "(1)"]
    assert dialog.conflicts.taken == [] and project.decisions.by_term() == before
    click(dialog.all_theirs)
    dialog.conflicts.setFocus()
    press(dialog, "Down", "Left")
    click(dialog.go)
    settle(window)
    assert status(project, "丞相", "premier") is Status.REJECTED
    assert status(project, "項羽", "xiangyu") is Status.ACCEPTED
    assert project.lexicon.note("太子").note == "Mei's note"
    [added] = [one for one in project.candidates.of_term("丞相") if one.text == "passed away"]
    assert (added.usage, added.decision.author) == ((("Elm", 1),), "Mei")
    assert theirs.read_bytes() == their_bytes
    press(window, "Ctrl+Z")
    settle(window)
    assert project.decisions.by_term() == before and project.lexicon.notes() == {}


def test_a_pair_decided_after_comparing_is_kept_and_told(window, project, theirs, compare_with):
    dialog = compare_with(theirs)
    project.decisions.decide("丞相", "passed away", Status.REJECTED)
    click(dialog.go)
    settle(window)
    assert status(project, "丞相", "passedaway") is Status.REJECTED
    assert "stay as you left them: 1" in window.banner.label.text()


def test_copied_decisions_are_no_agreement(tmp_path, project_file, compare_with):
    dialog = compare_with(shutil.copy(project_file, tmp_path / "copy.duiyi"))
    assert dialog.comparison.kappa is None and "(6) are left out" in dialog.meaning.text()
    assert not dialog.go.isEnabled()


@pytest.mark.parametrize("name", ["ours.duiyi", "letter.duiyi", "missing.duiyi"])
def test_a_wrong_file_is_named_and_cannot_be_merged(tmp_path, compare_with, name):
    (tmp_path / "letter.duiyi").write_text("Dear Lin,", "utf-8")
    dialog = compare_with(tmp_path / name)
    assert name in dialog.problem.text() and not dialog.go.isEnabled()


def test_a_cancelled_merge_changes_nothing(project_file, theirs):
    def stop_midway(share):
        if share:
            raise Cancelled

    with Project.open(project_file) as project:
        before, comparison = project.decisions.by_term(), compare(project, theirs)
        with pytest.raises(Cancelled):
            merge(project, comparison, comparison.conflicts, stop_midway)
        assert project.decisions.by_term() == before


def test_a_dispute_over_one_occurrence_can_go_their_way(window, project, tmp_path, compare_with):
    def ruling(kind, *words):
        return Ruling("太子", 1, (0, 2), kind, "Ash", words)

    path = make_project(tmp_path / "Mei.duiyi", "Mei", rejected=[("太子", "came")])
    with Project.open(path) as other:
        other.rulings.rule(ruling(RulingKind.UNTRANSLATED))
    project.rulings.rule(ruling(RulingKind.CONFIRMED, (4, 8)))
    dialog = compare_with(path)
    assert dialog.tabs.tabText(0).endswith("(1)")
    click(dialog.all_theirs)
    click(dialog.go)
    settle(window)
    assert project.rulings.of_term("太子") == [ruling(RulingKind.UNTRANSLATED)]
    project.history.undo()
    assert project.rulings.of_term("太子") == [ruling(RulingKind.CONFIRMED, (4, 8))]
