"""Who did what and when, and undo and redo, which outlive the program."""

import getpass
import json
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from enum import StrEnum
from typing import NamedTuple

from sqlite_utils import Database

from duiyi.core.errors import ProjectError
from duiyi.core.languages import fold
from duiyi.core.model import Status
from duiyi.core.project.storage.change import Change, Topic
from duiyi.core.project.storage.schema import KEYS
from duiyi.core.project.storage.step import Step, patched
from duiyi.core.project.storage.store import Row, Store

_SHOWN = "id, state, time, author, action, subject, verdicts"


class Action(StrEnum):
    """What a step did, as codes that the window words and translates. Projects store them."""

    ACCEPT = "accept"
    REJECT = "reject"
    FLAG = "flag"
    CLEAR = "clear"
    MEND = "mend"
    MERGE = "merge"
    IMPORT = "import"
    IMPORT_ENTRIES = "import-entries"
    RENAME = "rename"
    CREDIT = "credit"
    REMOVE = "remove"
    EDIT_TEXT = "edit-text"
    EDIT_LINKS = "edit-links"
    CONFIRM_LINKS = "confirm-links"
    REALIGN = "realign"
    LIST_TERMS = "list-terms"
    UNLIST_TERMS = "unlist-terms"
    EDIT_ENTRY = "edit-entry"
    LINK_TERMS = "link-terms"
    UNLINK_TERMS = "unlink-terms"
    DISMISS = "dismiss"
    RESTORE = "restore"
    FINISH = "finish"
    REOPEN = "reopen"
    MEND_TERM = "mend-term"
    MINE = "mine"
    RULE = "rule"
    NOTE = "note"
    BOOKMARK = "bookmark"
    EDIT_RESOURCES = "edit-resources"
    UNDO = "undo"
    REDO = "redo"


class Verdict(NamedTuple):
    term: str
    equivalent: str
    before: Status
    after: Status


@dataclass(frozen=True, slots=True)
class HistoryEntry:
    """`subject` is the users' own text, such as a pair or a title. `time` is ISO 8601 in UTC."""

    id: int
    time: str
    author: str
    action: Action
    subject: str
    verdicts: tuple[Verdict, ...]
    undone: bool


@dataclass(frozen=True, slots=True)
class Filter:
    """`words` are looked for in terms, equivalents and subjects, in either script."""

    words: str = ""
    author: str | None = None
    actions: tuple[Action, ...] = ()

    def narrow(self, entry: HistoryEntry) -> HistoryEntry | None:
        if self.author not in (None, entry.author):
            return None
        if self.actions and entry.action not in self.actions:
            return None
        words = fold(self.words).casefold().split()
        if not words:
            return entry

        def matches(text: str) -> bool:
            plain = fold(text).casefold()
            return all(word in plain for word in words)

        if found := tuple(one for one in entry.verdicts if matches(f"{one.term} {one.equivalent}")):
            return replace(entry, verdicts=found)
        return entry if matches(entry.subject) else None


def now() -> str:
    return datetime.now(UTC).isoformat(timespec="seconds")


def login_name() -> str:
    try:
        return getpass.getuser()
    except (KeyError, OSError, ImportError):
        return ""


class History:
    """An entry is `done` or `undone` while it can be reversed; otherwise `kept` or `dropped`."""

    def __init__(self, store: Store, author: str) -> None:
        self.author = author
        self._store = store

    @contextmanager
    def step(self, action: Action, subject: str) -> Iterator[Step]:
        """Commit the block's changes with their history entry. If there are none, no entry."""
        with self.unrecorded() as (db, step):
            yield step
            if step.reverse:
                db.execute(
                    "UPDATE history SET state = 'dropped', patches = NULL WHERE state = 'undone'"
                )
                self._record(db, "done", action, subject, step)

    @contextmanager
    def unrecorded(self) -> Iterator[tuple[Database, Step]]:
        """Commit and announce changes that are the program's work and not a person's."""
        with self._store.transaction() as db:
            latest = self.latest_id()
            step = Step(self._store, db)
            yield db, step
            change = step.finish()
            if self.latest_id() != latest:
                change |= Change(Topic.HISTORY)
        if change.topics:
            self._store.announce(change)

    def undo(self, expected: HistoryEntry | None = None) -> HistoryEntry | None:
        """Reverse the latest step and give its entry, or None if there is none.

        With `expected`, it is refused if another step has meanwhile become the latest.
        """
        return self._reverse(Action.UNDO, expected)

    def redo(self, expected: HistoryEntry | None = None) -> HistoryEntry | None:
        return self._reverse(Action.REDO, expected)

    def next_undo(self) -> HistoryEntry | None:
        return self._first("state = 'done' ORDER BY id DESC")

    def next_redo(self) -> HistoryEntry | None:
        return self._first("state = 'undone' ORDER BY id")

    def keep(self, entry: HistoryEntry) -> None:
        """Have Undo pass over a step that only added chapters.

        Not while a removal can be undone, since the new chapters may have taken its ids.
        """
        with self._store.transaction() as db:
            db.execute(
                "UPDATE history SET state = 'kept', patches = NULL WHERE id = ? AND state = 'done'"
                " AND NOT EXISTS (SELECT 1 FROM history WHERE state = 'done' AND action = ?)",
                (entry.id, Action.REMOVE),
            )
        self._store.announce(Change(Topic.HISTORY))

    def entries(self, limit: int = 200, before: int | None = None) -> list[HistoryEntry]:
        """A page of entries, newest first, starting below the id `before`."""
        rows = self._store.rows(
            f"SELECT {_SHOWN} FROM history WHERE ?1 IS NULL OR id < ?1 ORDER BY id DESC LIMIT ?2",
            before,
            limit,
        )
        return [_entry(row) for row in rows]

    def search(
        self, wanted: Filter, limit: int = 200, before: int | None = None
    ) -> list[HistoryEntry]:
        """A page as from `entries`. A step found by its pairs is given with those pairs only."""
        found: list[HistoryEntry] = []
        while len(found) < limit and (page := self.entries(limit, before)):
            found += filter(None, map(wanted.narrow, page))
            before = page[-1].id
        return found[:limit]

    def authors(self) -> list[str]:
        return self._store.column("SELECT DISTINCT author FROM history ORDER BY author")

    def rows_around(
        self, entry_id: int, table: str, *key: str
    ) -> tuple[Row | None, Row | None] | None:
        """A row before and after a step, found by winding back. None if the step was undone."""
        condition = " AND ".join(f"{column} = ?" for column in KEYS[table])
        with self._store.snapshot():
            row = self._store.row(f"SELECT * FROM {table} WHERE {condition}", *key)
            steps = self._store.rows(
                "SELECT id, patches FROM history WHERE state = 'done' AND id >= ?"
                " AND instr(patches, ?) ORDER BY id DESC",
                entry_id,
                _json([table, key])[:-1],
            )
        for step in steps:
            after = row
            for patch in reversed(json.loads(step["patches"])):
                if patch[:2] == [table, list(key)]:
                    row = None if patch[2] is None else patched(row or {}, patch[2])
            if step["id"] == entry_id:
                return row, after
        return None

    def latest_id(self) -> int:
        return int(self._store.column("SELECT coalesce(max(id), 0) FROM history")[0])

    def _first(self, condition: str) -> HistoryEntry | None:
        row = self._store.row(f"SELECT {_SHOWN} FROM history WHERE {condition} LIMIT 1")
        return _entry(row) if row else None

    def _reverse(self, action: Action, expected: HistoryEntry | None) -> HistoryEntry | None:
        with self.unrecorded() as (db, step):
            entry = self.next_undo() if action is Action.UNDO else self.next_redo()
            if expected not in (None, entry):
                raise ProjectError(
                    f"{self._store.path} has just been changed elsewhere, so nothing was reversed."
                )
            if entry is None:
                return None
            patches = self._store.column("SELECT patches FROM history WHERE id = ?", entry.id)[0]
            step.apply(json.loads(patches))
            db.execute(
                "UPDATE history SET state = ?, patches = ? WHERE id = ?",
                ("done" if entry.undone else "undone", _json(step.reverse), entry.id),
            )
            self._record(db, "kept", action, entry.subject, step)
        return entry

    def _record(self, db: Database, state: str, action: Action, subject: str, step: Step) -> None:
        patches = _json(step.reverse) if state == "done" else None
        db.execute(
            "INSERT INTO history VALUES (NULL, ?, ?, ?, ?, ?, ?, ?)",
            (state, now(), self.author, action, subject, _json(step.verdicts), patches),
        )


def _json(value: object) -> str:
    return json.dumps(value, ensure_ascii=False)


def _entry(row: Row) -> HistoryEntry:
    verdicts = tuple(
        Verdict(term, equivalent, Status(before), Status(after))
        for term, equivalent, before, after in json.loads(row["verdicts"])
    )
    undone = row["state"] in ("undone", "dropped")
    action = Action(row["action"])
    return HistoryEntry(
        row["id"], row["time"], row["author"], action, row["subject"], verdicts, undone
    )
