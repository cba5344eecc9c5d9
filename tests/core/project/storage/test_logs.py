"""A log that a kill left is applied to its own file and to no other."""

import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from swapping import colleagues, overwrite, reject, rejected, rename_over, run_until_killed

from duiyi.core.project import Project
from duiyi.core.project.storage import file, kept_versions

FIRST_RELEASE = Path(__file__).parent / "formats" / "1-keys.duiyi"
# A decision as the first release stored it, and with `settle` as it moved it into the file.
OLD_DECIDING = """
import sqlite3
db = sqlite3.connect(sys.argv[1])
for word in sys.argv[2:]:
    if word == "settle":
        db.execute("PRAGMA wal_checkpoint(PASSIVE)")
    elif word == "close":
        db.close()
    else:
        db.execute("INSERT INTO decisions VALUES ('x', ?1, ?1, 'rejected', '', '')", [word])
        step = "NULL, 'kept', '', '', 'reject', ?, '[]', NULL"
        db.execute(f"INSERT INTO history VALUES ({step})", [word])
        db.commit()
"""
# Stops a save when its pages are in the file and its journal is not yet deleted.
HALF_SAVING = """
import sqlite3
db = sqlite3.connect(sys.argv[1])
db.execute("PRAGMA cache_size = 1")
db.execute("DELETE FROM decisions")
nonce = open(sys.argv[1] + "-journal", "rb").read(16)[12:].hex()
db.execute("UPDATE settings SET value = substr(value, 1, 24) || ? WHERE name = 'save'", [nonce])
db.execute("INSERT INTO resources VALUES ('', '', 0, zeroblob(300000))")
"""


def contents(folder):
    return {path: path.read_bytes() for path in folder.iterdir() if path.is_file()}


def decide_as_of_old(path, *words):
    run_until_killed(OLD_DECIDING, path, *words)
    return path


@pytest.fixture
def old(tmp_path):
    return shutil.copyfile(FIRST_RELEASE, tmp_path / "old.duiyi")


def added(path):
    """What has been rejected since the saved example, as it is read and as it then opens."""
    before = contents(path.parent)
    read = rejected(path)
    assert contents(path.parent) == before
    Project.open(path).close()
    assert not any(each.exists() for each in file.companions(path))
    assert rejected(path) == read
    with closing(sqlite3.connect(path)) as connection:
        assert connection.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
    return read - rejected(FIRST_RELEASE)


@pytest.mark.parametrize("index", ["kept", "lost"])
@pytest.mark.parametrize("work", ["mine settle", "mine", "one settle two mine"])
def test_the_first_releases_log_is_applied_to_its_own_file(old, work, index):
    decide_as_of_old(old, *work.split())
    if index == "lost":
        file.companions(old)[1].unlink()
    assert added(old) == set(work.split()) - {"settle"}
    assert kept_versions(old) == []


@pytest.mark.parametrize("index", ["kept", "lost"])
@pytest.mark.parametrize("work", ["mine settle", "mine"])
@pytest.mark.parametrize("count", [0, 1, 12, 300], ids="{} of theirs".format)
def test_the_first_releases_log_is_applied_to_no_other(old, tmp_path, count, work, index):
    theirs = {f"word {number}" for number in range(count)}
    newcomer = decide_as_of_old(shutil.copyfile(old, tmp_path / "theirs"), *theirs, "close")
    decide_as_of_old(old, "earlier", "settle", *work.split())
    if index == "lost":
        file.companions(old)[1].unlink()
    overwrite(newcomer, old)
    assert added(old) == theirs
    assert "mine" in rejected(*kept_versions(old))


def test_a_backup_from_just_before_the_logged_step_stays_as_it_is(old):
    decide_as_of_old(old, "mine", "settle")
    rename_over(FIRST_RELEASE, old)
    assert added(old) == set()


def test_a_log_is_salvaged_by_a_backup_when_the_newcomer_is_of_a_later_format(old):
    newcomer = colleagues(old, "theirs")
    file.backups_folder(old).mkdir()
    shutil.copyfile(old, file.backups_folder(old) / "2026-01-01T00-00-00.000000Z.duiyi")
    overwrite(newcomer, decide_as_of_old(old, "mine", "settle"))
    assert added(old) == {"theirs"}
    assert "mine" in rejected(*kept_versions(old))


def test_a_log_of_the_second_format_is_salvaged_though_a_backup_is_of_the_first(old):
    newcomer = colleagues(reject(old, "shared"), "theirs")
    logging = (
        "import sqlite3\ndb = sqlite3.connect(sys.argv[1])\n"
        "db.execute('PRAGMA journal_mode = WAL')\n"
        "db.execute(\"UPDATE decisions SET key = 'mine', equivalent = 'mine' \"\n"
        "           \"WHERE equivalent = 'shared'\")\ndb.commit()"
    )
    run_until_killed(logging, old)
    overwrite(newcomer, old)
    assert added(old) == {"shared", "theirs"}
    assert "mine" in rejected(*kept_versions(old))


def test_a_log_that_ends_in_the_middle_of_a_commit_gives_those_before(old):
    log = file.companions(decide_as_of_old(old, "one", "two"))[0]
    log.write_bytes(log.read_bytes()[:-100])
    assert added(old) == {"one"}


def test_a_save_that_was_cut_short_is_rolled_back(old):
    whole = reject(old, "mine").read_bytes()
    run_until_killed(HALF_SAVING, old)
    assert old.read_bytes() != whole
    assert added(old) == {"mine"}
    assert old.read_bytes() == whole


@pytest.mark.parametrize("swap", [overwrite, rename_over])
@pytest.mark.parametrize("theirs", [(), ("a",), ("a", "b")], ids=["older", "level", "ahead"])
def test_a_journal_is_applied_to_no_other_file(old, swap, theirs):
    newcomer = colleagues(reject(old, "shared"), *theirs)
    run_until_killed(HALF_SAVING, reject(old, "mine"))
    swap(newcomer, old)
    assert added(old) == {"shared", *theirs}
    assert old.read_bytes() == newcomer.read_bytes()


def test_a_save_is_marked_with_its_journal_and_flushed_to_the_drive(project, monkeypatch):
    nonces = []
    reading = file.journal_nonce
    monkeypatch.setattr(file, "journal_nonce", lambda at: nonces.append(reading(at)) or nonces[-1])
    reject(project.path, "mine")
    assert len(nonces[0]) == 8 and nonces[0].encode() in project.path.read_bytes()
    with file.writing(project.path) as connection:
        settings = ("fullfsync", "checkpoint_fullfsync", "synchronous")
        assert [connection.execute(f"PRAGMA {one}").fetchone()[0] for one in settings] == [1, 1, 3]
