"""One transaction's changes to a person's work, with the patches that would reverse them."""

import zlib
from base64 import b64decode, b64encode
from collections.abc import Sequence
from functools import cache
from typing import Any

from sqlite_utils.db import Database, quote_identifier

from duiyi.core.errors import ProjectError
from duiyi.core.model import Language, Status
from duiyi.core.project.storage import edits
from duiyi.core.project.storage.change import Change, Topic
from duiyi.core.project.storage.rekeying import rekey_candidates
from duiyi.core.project.storage.schema import KEYS
from duiyi.core.project.storage.splice import find_splice
from duiyi.core.project.storage.store import Row, Store

Patch = tuple[str, Sequence[Any], Row | None]
"""A table, a key, and the columns to put there, or None to delete the row.

A long text is given as [checksum of the present text, start, characters to remove, text to insert],
and bytes as {"base64": text}.
"""

_SHORT_TEXT = 200
_TOPICS = {
    "chapters": Topic.TEXTS,
    "translations": Topic.TEXTS,
    "decisions": Topic.DECISIONS,
    "lexicon": Topic.LEXICON,
    "term_links": Topic.LEXICON,
    "annotations": Topic.ANNOTATIONS,
    "rulings": Topic.RULINGS,
    "resources": Topic.RESOURCES,
    "terms": Topic.CANDIDATES,
    "candidates": Topic.CANDIDATES,
}
_LISTED_COLUMNS = ("book", "title", "aligned", "language")


class Step:
    def __init__(self, store: Store, db: Database) -> None:
        self.reverse: list[Patch] = []
        self.verdicts: list[tuple[str, str, str, str]] = []
        self._store = store
        self._db = db
        self._edition = edits.current_edition(store)
        self._topics = Topic.NOTHING
        self._terms: set[str] = set()
        self._chapters: set[int] = set()
        self._relabelled: dict[str, Language] = {}

    def get(self, table: str, *key: object) -> Row | None:
        return self._store.row(f"SELECT * FROM {table} WHERE {_matching(table)}", *key)

    def put(self, table: str, row: Row) -> None:
        """Insert a whole row, or change the given columns of the row with its key."""
        key = [row[column] for column in KEYS[table]]
        old = self.get(table, *key)
        self._replace(table, key, old, {**(old or {}), **row})

    def add(self, table: str, row: Row) -> int:
        """Insert a row under a new id, and give that."""
        row_id: int = self._store.column(f"SELECT coalesce(max(id), 0) + 1 FROM {table}")[0]
        self._replace(table, [row_id], None, row | {"id": row_id})
        return row_id

    def delete(self, table: str, *key: object) -> None:
        self._replace(table, key, self.get(table, *key), None)

    def apply(self, patches: Sequence[Patch]) -> None:
        for table, key, columns in reversed(patches):
            if table not in KEYS:
                raise ProjectError(f"The history of {self._store.path} is damaged.")
            old = self.get(table, *key)
            self._replace(table, key, old, None if columns is None else patched(old, columns))

    def finish(self) -> Change:
        # Here, so that it follows undo and redo too, whichever analysis the candidates are from.
        if self._relabelled:
            languages = self._relabelled
            self._terms.update(
                rekey_candidates(self._db, lambda one: languages.get(one["translation"]))
            )
            self._topics |= Topic.CANDIDATES
        if self._topics & Topic.TEXTS and (
            stale := edits.mark_stale(self._store, self._db, self._edition)
        ):
            self._topics |= Topic.CANDIDATES
            self._terms |= stale
        return Change(self._topics, frozenset(self._terms), frozenset(self._chapters))

    def _replace(self, table: str, key: Sequence[Any], old: Row | None, new: Row | None) -> None:
        if old == new:
            return
        if new is None:
            self._db.execute(f"DELETE FROM {table} WHERE {_matching(table)}", key)
        else:
            self._db.execute(_insertion(table, *new), list(new.values()))
        self.reverse.append((table, key, _packed(_difference(new, old))))
        self._note(table, key, old, new)

    def _note(self, table: str, key: Sequence[Any], old: Row | None, new: Row | None) -> None:
        self._topics |= _TOPICS[table]
        before, after = old or {}, new or {}
        row = after or before
        self._terms.update(row[column] for column in ("term", "other") if column in row)
        if table in ("chapters", "translations"):
            self._chapters.add(key[0])
            if any(before.get(column) != after.get(column) for column in _LISTED_COLUMNS):
                self._topics |= Topic.CHAPTERS
        if table == "chapters":
            edits.log_source(self._db, key[0], before.get("source", ""), after.get("source", ""))
        elif table == "translations":
            edits.log_translation(self._db, key[0], key[1], old, new)
            if old and new and old["language"] != new["language"]:
                self._relabelled[key[1]] = Language(new["language"])
        elif table == "decisions":
            was, now = (row.get("status", Status.UNDECIDED) for row in (before, after))
            self.verdicts.append((key[0], row["equivalent"], was, now))


def patched(old: Row | None, columns: Row) -> Row:
    """A row with the columns of a patch put into it."""
    row = {**(old or {}), **columns}
    for column, value in columns.items():
        if isinstance(value, list):
            checksum, start, removed, inserted = value
            if old is None or _checksum(old[column]) != checksum:
                raise ProjectError("That step cannot be reversed: its text has changed since.")
            row[column] = old[column][:start] + inserted + old[column][start + removed :]
        elif isinstance(value, dict):
            row[column] = b64decode(value["base64"])
    return row


def _packed(columns: Row | None) -> Row | None:
    return columns and {
        column: {"base64": b64encode(value).decode()} if isinstance(value, bytes) else value
        for column, value in columns.items()
    }


@cache
def _insertion(table: str, *columns: str) -> str:
    names, places = ", ".join(map(quote_identifier, columns)), ", ".join("?" * len(columns))
    return f"INSERT OR REPLACE INTO {table} ({names}) VALUES ({places})"


@cache
def _matching(table: str) -> str:
    return " AND ".join(f"{column} = ?" for column in KEYS[table])


def _difference(present: Row | None, wanted: Row | None) -> Row | None:
    # The aligner fills in an unaligned translation outside the history, so keep those whole.
    if not present or not wanted or not present.get("aligned", 1) or not wanted.get("aligned", 1):
        return wanted
    changed = {column: value for column, value in wanted.items() if value != present[column]}
    for column, value in changed.items():
        if isinstance(value, str) and len(value) > _SHORT_TEXT:
            start, removed, inserted = find_splice(present[column], value)
            changed[column] = [_checksum(present[column]), start, removed, value[start:][:inserted]]
    return changed


def _checksum(text: str) -> int:
    return zlib.crc32(text.encode())
