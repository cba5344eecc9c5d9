import shutil
import sqlite3
import threading
from contextlib import closing
from datetime import UTC, datetime, timedelta

import pytest
from tiny_project import tiny_document

from duiyi.core.errors import Cancelled, ProjectError
from duiyi.core.model import Document, Status
from duiyi.core.project import Project
from duiyi.core.project.storage import file, list_backups, replace_damaged


def run_sql(path, sql):
    with closing(sqlite3.connect(path)) as connection:
        connection.executescript(sql)


def foreign(path):
    path.unlink()
    run_sql(path, "PRAGMA journal_mode = WAL; CREATE TABLE notes (text)")


def scrambled(path):
    content = path.read_bytes()
    path.write_bytes(content[:8192] + b"\xff" * 8192 + content[16384:])


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (foreign, "not a Duiyi project"),
        (lambda path: path.write_bytes(b""), "not a Duiyi project"),
        (lambda path: path.write_text("太子,heir\n" * 99, "utf-8"), "not a Duiyi project"),
        (lambda path: run_sql(path, "PRAGMA user_version = 99"), "newer Duiyi"),
        (lambda path: path.write_bytes(path.read_bytes()[:20000]), "damaged"),
        (scrambled, "damaged"),
    ],
)
def test_what_is_not_a_sound_project_is_refused_untouched(project, spoil, message):
    project.close()
    spoil(project.path)
    before = {path: path.read_bytes() for path in project.path.parent.iterdir()}
    with pytest.raises(ProjectError, match=message) as refusal:
        Project.open(project.path)
    assert project.path.name in str(refusal.value)
    assert {path: path.read_bytes() for path in project.path.parent.iterdir()} == before


def test_creating_never_replaces_a_file(project):
    with pytest.raises(ProjectError, match="already exists"):
        Project.create(project.path)
    with pytest.raises(ProjectError, match="no folder"):
        Project.create(project.path.parent / "nowhere" / "new.duiyi")


def test_a_read_only_project_can_be_read_and_says_why_it_cannot_be_changed(project):
    project.close()
    project.path.chmod(0o444)
    with Project.open(project.path) as locked:
        assert len(locked.candidates.of_term("太子")) == 2
        with pytest.raises(ProjectError, match="read-only"):
            locked.decisions.decide("太子", "heir", Status.ACCEPTED)
    assert list(project.path.parent.iterdir()) == [project.path]


def test_a_full_disk_loses_nothing_and_work_goes_on_afterwards(project, monkeypatch):
    def cramped(*arguments, connect=file.connect):
        # SQLite reports its page limit exactly as it does a full disk.
        connection = connect(*arguments)
        connection.execute("PRAGMA max_page_count = 1").fetchall()
        return connection

    project.decisions.decide("太子", "heir", Status.ACCEPTED)
    long = Document("列傳", "項羽本紀。" * 20_000)
    with monkeypatch.context() as patch, pytest.raises(ProjectError, match="disk is full"):
        patch.setattr(file, "connect", cramped)
        project.importer.add_documents([long])
    assert len(project.texts.chapters()) == 1
    assert project.decisions.pairs(Status.ACCEPTED) == (("太子", "heir"),)
    assert project.importer.add_documents([long]).chapters == 1


def test_a_cancelled_import_adds_nothing(empty):
    def cancel_halfway(share):
        if share >= 0.5:
            raise Cancelled

    with pytest.raises(Cancelled):
        empty.importer.add_documents([tiny_document(), Document("二", "沛公。")], cancel_halfway)
    assert (empty.texts.chapters(), empty.history.entries()) == ([], [])


def test_a_project_open_twice_keeps_both_sides_work(project):
    def decide_many(side, term):
        for number in range(20):
            side.decisions.decide(term, f"word {number}", Status.ACCEPTED)

    with Project.open(project.path) as twin:
        sides = [(project, "王"), (project, "公"), (twin, "侯")]
        threads = [threading.Thread(target=decide_many, args=side) for side in sides]
        for thread in threads:
            thread.start()
        for thread in threads:
            thread.join()
        assert len(twin.decisions.pairs(Status.ACCEPTED)) == 60
    assert project.poll()
    project.decisions.decide("太子", "heir", Status.ACCEPTED)
    assert not project.poll()


def test_a_copy_of_the_open_file_alone_has_the_latest_decision(project, tmp_path):
    project.decisions.decide("太子", "heir", Status.ACCEPTED)
    with Project.open(shutil.copy(project.path, tmp_path / "copy.duiyi")) as copy:
        assert copy.decisions.pairs(Status.ACCEPTED) == (("太子", "heir"),)


def test_restoring_a_backup_keeps_the_present_state_as_another(project):
    backup = project.backups.make()
    project.decisions.decide("太子", "heir", Status.ACCEPTED)
    project.backups.restore(backup.path)
    assert project.decisions.by_term() == {}
    project.backups.restore(project.backups.all()[0].path)
    assert list(project.decisions.by_term()) == ["太子"]


def test_a_damaged_project_is_set_aside_for_its_backup(project):
    project.backups.make()
    project.close()
    project.path.write_bytes(b"ruined")
    aside = replace_damaged(project.path, list_backups(project.path)[0].path)
    assert aside.read_bytes() == b"ruined"
    with Project.open(project.path) as restored:
        assert restored.texts.document(1) == tiny_document()


def test_backups_come_with_new_work_and_old_ones_thin_out(project):
    first = project.backups.make_if_due()
    assert project.backups.make_if_due() is None
    for days in range(1, 20):
        stamp = datetime.now(UTC) - timedelta(days=days)
        shutil.copy(first.path, first.path.with_stem(f"{stamp:%Y-%m-%dT%H-%M-%S.%fZ}"))
    first.path.unlink()
    assert project.backups.make_if_due() is None
    project.decisions.decide("太子", "heir", Status.ACCEPTED)
    assert project.backups.make_if_due() == project.backups.all()[0]
    assert len(project.backups.all()) == 7
