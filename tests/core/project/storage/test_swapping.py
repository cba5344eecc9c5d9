"""The file is replaced or removed while the project is open, or after a crash."""

import os
import shutil
import threading
from concurrent.futures import ThreadPoolExecutor, wait
from datetime import UTC, datetime

import pytest
from swapping import colleagues, overwrite, reject, rejected, rename_over, run_until_killed

from duiyi.core.errors import ProjectError
from duiyi.core.model import Status
from duiyi.core.project import Project
from duiyi.core.project.merging import compare, merge
from duiyi.core.project.storage import AnalysisOptions, ReplacedError, file, kept_versions

SWAPS = pytest.mark.parametrize("swap", [overwrite, rename_over])


def decide(project, word):
    project.decisions.decide("太子", word, Status.REJECTED)


@SWAPS
@pytest.mark.parametrize("theirs", [(), ("a",), ("a", "b", "c")], ids=["older", "level", "ahead"])
@pytest.mark.parametrize("moment", ["write", "idle", "close"])
def test_both_versions_are_kept_whole(project, swap, theirs, moment):
    newcomer = colleagues(project.path, *theirs)
    decide(project, "mine")
    swap(newcomer, project.path)
    with pytest.raises(ReplacedError, match="replaced by another version") as refusal, project:
        {"write": lambda: decide(project, "late"), "idle": project.poll, "close": bool}[moment]()
    assert project.path.read_bytes() == newcomer.read_bytes()
    assert kept_versions(project.path) == [refusal.value.kept]
    assert rejected(refusal.value.kept) == {"mine"}
    with Project.open(project.path) as reopened:
        merge(reopened, compare(reopened, refusal.value.kept))
    assert rejected(project.path) == {"mine", *theirs}


@pytest.mark.parametrize(
    "mishap",
    [
        lambda path: path.unlink(),
        lambda path: path.rename(path.with_name("moved.duiyi")),
        lambda path: path.write_bytes(b""),
        lambda path: path.write_bytes(path.read_bytes()[:40_000].ljust(path.stat().st_size, b"\0")),
    ],
    ids=["deleted", "moved", "emptied", "half arrived"],
)
def test_work_goes_on_in_the_kept_version(project, mishap):
    path = project.path
    decide(project, "mine")
    mishap(path)
    left = path.exists() and path.read_bytes()
    with pytest.raises(ReplacedError):
        decide(project, "refused")
    project.store.move_to_kept()
    decide(project, "later")
    assert rejected(*kept_versions(path)) == {"mine", "later"}
    assert left == (path.exists() and path.read_bytes())


def test_work_is_kept_in_documents_when_its_folder_is_gone(tmp_path, monkeypatch):
    monkeypatch.setattr("duiyi.core.project.storage.versions.user_documents_path", lambda: tmp_path)
    (tmp_path / "stick").mkdir()
    project = Project.create(tmp_path / "stick" / "p.duiyi")
    decide(project, "mine")
    shutil.rmtree(tmp_path / "stick")
    project.close()
    assert rejected(*kept_versions(tmp_path / "p.duiyi")) == {"mine"}


@SWAPS
def test_a_swap_in_the_middle_of_a_change_leaves_the_newcomer_alone(project, swap):
    if swap is rename_over and os.name == "nt":
        pytest.skip("Windows lets nothing be renamed over an open file")
    newcomer = colleagues(project.path, "a")
    decide(project, "mine")
    with pytest.raises(ReplacedError) as refusal, project.store.transaction():
        decide(project, "refused")
        swap(newcomer, project.path)
    project.store.move_to_kept()
    assert refusal.value.path.read_bytes() == newcomer.read_bytes()
    assert rejected(project.path) == {"mine"}


def test_an_older_copy_that_lacks_only_an_analysis_is_noticed(project):
    older = colleagues(project.path)
    project.settings.set_analysis(AnalysisOptions("graded"))
    overwrite(older, project.path)
    with pytest.raises(ReplacedError):
        project.poll()
    project.store.move_to_kept()


def test_what_loses_nothing_raises_no_alarm(project):
    decide(project, "mine")
    os.utime(project.path, (0, datetime(2001, 1, 1, tzinfo=UTC).timestamp()))
    assert not project.poll()
    rename_over(colleagues(project.path), project.path)
    assert not project.poll()
    overwrite(colleagues(project.path, "built on mine"), project.path)
    decide(project, "next")
    backup = project.backups.make()
    reject(project.path, "from a command")
    assert project.poll()
    with Project.open(project.path) as twin:
        twin.backups.restore(backup.path)
    assert project.poll()
    decide(project, "last")
    assert rejected(project.path) == {"mine", "built on mine", "next", "last"}
    assert kept_versions(project.path) == []


def test_the_file_alone_has_a_decision_made_during_a_long_read(project):
    with project.store.snapshot():
        before = project.history.latest_id()
        worker = threading.Thread(target=decide, args=(project, "mine"))
        worker.start()
        worker.join()
        assert project.history.latest_id() == before
        assert list(project.path.parent.iterdir()) == [project.path]
        assert rejected(project.path) == {"mine"}


@pytest.mark.parametrize("replaced", [True, False])
def test_a_file_replaced_after_a_kill_loses_neither_side(project, replaced):
    project.close()
    newcomer = colleagues(project.path, *"abcdefghijkl")
    run_until_killed(
        "from duiyi.core.project import Project\nfrom duiyi.core.model import Status\n"
        "project = Project.open(sys.argv[1])\n"
        "project.decisions.decide('\\u592a\\u5b50', 'mine', Status.REJECTED)",
        project.path,
    )
    if replaced:
        overwrite(newcomer, project.path)
    for first in (True, False):
        with Project.open(project.path) as reopened:
            assert list(map(rejected, reopened.store.rescued)) == [{"mine"}] * (replaced and first)
    assert rejected(project.path) == (set("abcdefghijkl") if replaced else {"mine"})


def test_two_processes_that_save_in_turn_lose_nothing_and_raise_no_alarm(project):
    deciding = (
        "from duiyi.core.project import Project\nfrom duiyi.core.model import Status\n"
        "project = Project.open(sys.argv[1])\n"
        "for number in range(30): project.decisions.decide('x', f'b{number}', Status.REJECTED)"
    )
    words = {f"b{number}" for number in range(30)}
    with ThreadPoolExecutor() as pool:
        other = pool.submit(run_until_killed, deciding, project.path)
        while wait([other], timeout=0.02).not_done:
            decide(project, word := f"a{len(words)}")
            words.add(word)
        other.result()
    with Project.open(project.path) as reopened:
        assert reopened.store.rescued == []
    assert rejected(project.path) == words


def test_a_file_that_another_program_holds_is_not_called_read_only(project, monkeypatch):
    with monkeypatch.context() as patch, pytest.raises(ProjectError, match="Try again"):
        patch.setattr(file, "connect", lambda path, *_, real=file.connect: real(path, "mode=ro"))
        decide(project, "refused")
    decide(project, "mine")
    assert rejected(project.path) == {"mine"}


def test_undo_reverses_only_the_step_that_was_shown(project):
    decide(project, "mine")
    shown = project.history.next_undo()
    reject(project.path, "theirs")
    with pytest.raises(ProjectError, match="nothing was reversed"):
        project.history.undo(shown)
    assert rejected(project.path) == {"mine", "theirs"}
