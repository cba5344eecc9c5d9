"""The migration to format 2. Duiyi wrote `1-keys.duiyi` in format 1, by these steps:

1. Import 本紀, whose translation Ash has two footnotes, and 列傳, which has two itself.
2. Bookmark 列傳, import a revision of it with one footnote, rename it 樊噲傳, and remove it.
3. Rename Ash to Alder, and back.
4. Accept 將軍 → 将軍, a candidate from a Japanese translation.
5. Accept 狼 → wolves and wolf, which had two keys, and give each a sense.
6. Accept 鴻門 → Hongman, give it a sense, and mend it to Hongmen, which had the same key.
7. Accept 項羽 → Hsiang Yü, and reject Hsiang Yu, which took its place.
8. Reject 狼 → wolves, flag 項羽 → Hsiang Yü, and undo both.
"""

import shutil
import sqlite3
import tempfile
import zlib
from contextlib import closing
from datetime import UTC, datetime

import pytest
from format_example import FOLDER

from duiyi.core import read_glossary
from duiyi.core.errors import ProjectError
from duiyi.core.languages import equivalent_key, profile
from duiyi.core.model import Language, Status
from duiyi.core.project import Project
from duiyi.core.project.merging import compare, merge
from duiyi.core.project.storage import Action, file, list_backups


@pytest.fixture
def old(tmp_path):
    (tmp_path / "old").mkdir()
    return shutil.copyfile(FOLDER / "1-keys.duiyi", tmp_path / "old" / "keys.duiyi")


@pytest.fixture
def migrated(old):
    with Project.open(old) as project:
        yield project


def statuses(project, term):
    return {one.text: one.status for one in project.candidates.of_term(term)}


def senses(project, term):
    [entry] = project.glossary.entries(terms=[term])
    return {
        sense.definition: [(one.text, one.preferred) for one in sense.renderings]
        for sense in entry.senses
    }


def state(project):
    work = project.decisions.by_term(), project.lexicon.notes(), project.bookmarks.all()
    return *work, project.texts.corpus().documents


def undo_through(project, action):
    while project.history.undo().action is not action:
        pass


def alter(path, *statements):
    with closing(sqlite3.connect(path)) as connection, connection:
        for statement in statements:
            connection.execute(statement)


def dump(path):
    with closing(sqlite3.connect(path)) as connection:
        return list(connection.iterdump())


def test_the_key_is_still_the_one_that_projects_store():
    """If this fails, the stored keys need a migration of their own."""
    keys = {
        "the Crown Princes": "crownprince",
        "Hsiang Yü’s armies": "hsiangyüarmy",
        "Ch’i": "ch'i",
        "Ssŭ-ma Xiàng": "ssumaxiang",
        "An Qi": "anqi",
        "an heir": "heir",
        "Hongmen": "hongmen",
        "his swordsmen": "hisswordsman",
        "C++": "c++",
        "漢 王": "汉王",
        "将軍たち": "将军たち",
        "…": "…",
    }
    assert {text: equivalent_key(text) for text in keys} == keys
    english = profile(Language.ENGLISH)
    listed = {word for row in english.rows("plurals.txt") for word in row} | english.function_words
    changed = sorted(f"{word} {english.key(word)}" for word in listed if english.key(word) != word)
    assert zlib.crc32(" ".join(changed).encode()) == 233438548


def test_spellings_that_part_leave_the_decision_with_the_one_it_names(migrated):
    assert statuses(migrated, "項羽") == {"Hsiang Yü": "undecided", "Hsiang Yu": "rejected"}
    assert migrated.queue.summary("項羽").pending == 1
    migrated.history.undo()
    assert statuses(migrated, "項羽") == {"Hsiang Yü": "accepted", "Hsiang Yu": "undecided"}
    migrated.history.redo()
    assert statuses(migrated, "項羽") == {"Hsiang Yü": "undecided", "Hsiang Yu": "rejected"}
    while migrated.history.redo():
        pass
    assert statuses(migrated, "項羽") == {"Hsiang Yü": "flagged", "Hsiang Yu": "undecided"}


def test_a_sense_keeps_its_equivalent_under_either_spelling(migrated):
    assert senses(migrated, "鴻門") == {"A place": [("Hongmen", True)]}
    undo_through(migrated, Action.MEND)
    assert senses(migrated, "鴻門") == {"A place": [("Hongman", True)]}


def test_a_sense_gains_no_equivalent_through_another_spelling_of_its_own(old):
    respelt = "replace(senses, '\"wolves\"', '\"Wolves\"')"
    alter(old, f"UPDATE lexicon SET senses = {respelt} WHERE term = '狼'")
    with Project.open(old) as project:
        assert senses(project, "狼") == {
            "A pack": [("wolves", True)],
            "The beast": [("wolf", False)],
        }


def test_spellings_that_stand_apart_are_each_counted_once(old):
    alter(old, "DELETE FROM terms WHERE term = '狼'", "DELETE FROM candidates WHERE term = '狼'")
    with Project.open(old) as project:
        counts = {one.text: one.count for one in project.candidates.of_term("狼")}
    assert counts == {"wolf": 1, "wolves": 1}


def test_decisions_whose_keys_become_one_stay_two(migrated):
    assert senses(migrated, "狼") == {"A pack": [("wolves", True)], "The beast": [("wolf", False)]}
    migrated.history.redo()
    assert statuses(migrated, "狼") == {"wolf": "accepted", "wolves": "rejected"}
    [place] = migrated.tallies.of_term("狼").lost[migrated.decisions.key("狼", "wolves")]
    assert place not in migrated.candidates.occurrences("狼")
    migrated.decisions.decide("狼", "wolves", Status.FLAGGED)
    migrated.decisions.decide("狼", "wolf", Status.UNDECIDED)
    assert statuses(migrated, "狼") == {"wolf": "undecided", "wolves": "flagged"}
    assert migrated.queue.summary("狼").pending == 1


def test_a_spelling_rejoins_the_other_once_its_decision_is_cleared(migrated):
    migrated.decisions.decide("狼", "wolves", Status.UNDECIDED)
    [wolf] = migrated.candidates.of_term("狼")
    assert (wolf.text, wolf.status, wolf.count) == ("wolf", Status.ACCEPTED, 2)


def test_a_decision_takes_the_language_of_its_candidate(migrated):
    decisions = migrated.decisions.by_term()
    assert [one.language for one in decisions["將軍"].values()] == [Language.JAPANESE]
    assert {one.language for one in decisions["狼"].values()} == {Language.ENGLISH}


def test_footnotes_and_bookmarks_go_through_the_history_with_their_texts(migrated):
    ash = migrated.texts.document(1).translations[0]
    assert (ash.footnotes[1], ash.notes, migrated.bookmarks.all()) == ("Second.", (), [])
    undo_through(migrated, Action.RENAME)
    assert migrated.texts.document(1).translations[0].footnotes == ash.footnotes
    undo_through(migrated, Action.REMOVE)
    assert [(one.title, one.note) for one in migrated.bookmarks.all()] == [("樊噲傳", "his home")]
    assert migrated.texts.document(2).footnotes == (ash.footnotes[0] + "Revised.",)
    undo_through(migrated, Action.IMPORT)
    assert migrated.texts.document(2).footnotes == (ash.footnotes[0], "集解：噲音快。")
    assert migrated.bookmarks.placed()[0][1:] == (2, 4)


def test_every_state_comes_back_around_new_work(migrated):
    migrated.notes.add(1, "", (0, 2), "Mine")
    migrated.decisions.decide("項羽", "Hsiang Yü", Status.ACCEPTED)
    states = [state(migrated)]
    while migrated.history.undo():
        states.append(state(migrated))
    assert states.pop() == ({}, {}, [], ())
    while migrated.history.redo():
        assert state(migrated) == states.pop()
    assert not states


def test_the_history_still_shows_what_an_edit_changed(migrated):
    edit = next(one for one in migrated.history.entries() if one.action is Action.EDIT_ENTRY)
    before, after = migrated.lexicon.around(edit)
    assert (before.senses, after.senses[0].definition) == ((), "A place")


def test_the_old_file_is_kept_however_many_backups_follow(migrated, tmp_path):
    for _ in range(7):
        migrated.backups.make()
    kept = list_backups(migrated.path)[-1].path
    original = shutil.copyfile(FOLDER / "1-keys.duiyi", tmp_path / "original")
    assert dump(shutil.copyfile(kept, tmp_path / "kept")) == dump(original)
    before = state(migrated)
    migrated.history.undo()
    migrated.backups.restore(kept)
    assert (state(migrated), file.format_of(kept)) == (before, 1)


def test_a_migration_that_fails_changes_nothing(old):
    # The first step is the last to be converted, after all the tables.
    alter(old, """UPDATE history SET patches = '[["chapters",[9],{}]]' WHERE id = 1""")
    before = dump(old)
    for read_only in (True, False):
        with pytest.raises(ProjectError, match=r"keys\.duiyi is damaged"):
            Project.open(old, read_only=read_only)
    assert (dump(old), file.format_of(old)) == (before, 1)


def test_attempts_that_fail_push_out_no_sound_backup(old):
    folder = old.with_name("keys.duiyi-backups")
    folder.mkdir()
    sound = shutil.copyfile(old, folder / f"{datetime.now(UTC):%Y-%m-%d}T00-00-00.000000Z.duiyi")
    alter(old, "UPDATE history SET patches = '[' WHERE id = 1")
    for _ in range(6):
        with pytest.raises(ProjectError, match="Restore one of its backups"):
            Project.open(old)
    assert list(folder.iterdir()) == [sound]


def test_damaged_candidates_keep_nobody_from_their_work(old):
    alter(old, "UPDATE candidates SET equivalents = x'00' WHERE term = '項羽'")
    with Project.open(old) as project:
        assert statuses(project, "項羽") == {"Hsiang Yu": "rejected"}


def test_work_that_a_kill_left_in_the_log_is_migrated_and_backed_up(old, tmp_path):
    killed = tmp_path / "killed.duiyi"
    with closing(sqlite3.connect(old)) as connection:
        with connection:
            connection.execute("UPDATE decisions SET status = 'flagged' WHERE term = '將軍'")
        shutil.copyfile(old, killed)
        shutil.copyfile(file.companions(old)[0], file.companions(killed)[0])

    def flagged(path, read_only):
        with Project.open(path, read_only=read_only) as project:
            return project.decisions.pairs(Status.FLAGGED)

    assert flagged(killed, True) == flagged(killed, False) == (("將軍", "将軍"),)
    assert flagged(list_backups(killed)[0].path, True) == (("將軍", "将軍"),)


def test_reading_leaves_the_file_as_it_is_and_nothing_behind(old, empty, tmp_path, monkeypatch):
    scratch = tmp_path / "scratch"
    scratch.mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(scratch))
    before = old.read_bytes()
    assert {entry.term for entry in read_glossary(old)} == {"將軍", "狼", "鴻門"}
    merge(empty, compare(empty, old))
    old.chmod(0o444)
    with Project.open(old) as locked:
        assert locked.decisions.by_term() == empty.decisions.by_term()
        with pytest.raises(ProjectError, match=r"keys\.duiyi is read-only"):
            locked.history.undo()
    assert (old.read_bytes(), list(old.parent.iterdir())) == (before, [old])
    assert not list(scratch.iterdir())


def test_merging_never_puts_a_spelling_that_stands_apart_over_ours(old, empty):
    empty.decisions.decide("狼", "wolf", Status.REJECTED)
    merge(empty, compare(empty, old))
    assert statuses(empty, "狼") == {"wolf": "rejected", "wolves": "accepted"}
    assert not compare(empty, old).adds_anything


def test_their_singular_never_replaces_a_plural_that_we_both_decided(old, tmp_path):
    ours = shutil.copyfile(old, tmp_path / "ours.duiyi")
    alter(
        ours,
        "DELETE FROM decisions WHERE equivalent = 'wolf'",
        "DELETE FROM lexicon",
        "DELETE FROM history",
    )
    alter(old, "UPDATE decisions SET status = 'rejected' WHERE equivalent = 'wolf'")
    with Project.open(ours) as project:
        comparison = compare(project, old)
        assert (comparison.conflicts, comparison.compared, len(comparison.new)) == ((), 0, 1)
        merge(project, comparison)
        assert statuses(project, "狼") == {"wolf": "rejected", "wolves": "accepted"}
        assert senses(project, "狼") == {"A pack": [("wolves", True)]}
        again = compare(project, old)
        assert not (again.adds_anything or again.conflicts)
