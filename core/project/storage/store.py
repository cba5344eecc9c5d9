"""An open project file: a connection for each thread, short transactions, and listeners."""

import sqlite3
import threading
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import Any

from sqlite_utils import Database

from duiyi.core.errors import ProjectError
from duiyi.core.project.storage import file
from duiyi.core.project.storage.change import Change

Row = dict[str, Any]


class Store:
    """One that is `read_only` reads an older format from an upgraded copy, and leaves the file."""

    def __init__(self, path: Path, *, read_only: bool) -> None:
        self.path = path
        self.read_only = read_only
        self.listeners: list[Callable[[Change], None]] = []
        # Keyed by thread id, because Python forgets thread-local data between a Qt pool's jobs.
        self._readers: dict[int, Database] = {}
        self._writing = threading.RLock()
        self._writing_thread: int | None = None
        self._closed = False
        self._copy = ExitStack()
        self._file = self._copy.enter_context(file.in_present_format(path)) if read_only else path
        with file.explaining(path):
            # All writes share one connection, whose data version then moves only for others'.
            self._writer = self._connect()
            self._writer.execute("PRAGMA synchronous = FULL")
            self._data_version = self._read_data_version()

    def rows(self, sql: str, *parameters: object) -> list[Row]:
        with file.explaining(self.path):
            # Database.query takes longer to inspect a statement than SQLite to find a row.
            cursor = self._database().execute(sql, parameters)
            names = [column[0] for column in cursor.description]
            return [dict(zip(names, row, strict=True)) for row in cursor]

    def row(self, sql: str, *parameters: object) -> Row | None:
        return next(iter(self.rows(sql, *parameters)), None)

    def column(self, sql: str, *parameters: object) -> list[Any]:
        with file.explaining(self.path):
            return [row[0] for row in self._database().execute(sql, parameters)]

    @contextmanager
    def snapshot(self) -> Iterator[None]:
        """Reads in this block see one state of the project, whatever is written meanwhile."""
        with file.explaining(self.path), self._database().atomic():
            yield

    @contextmanager
    def transaction(self) -> Iterator[Database]:
        """All of the block is saved, or none. Reads on this thread see what it has written."""
        with self._exclusive() as db, db.atomic():
            # Writing first waits for another program's lock; after a read it would fail at once.
            db.execute("DELETE FROM settings WHERE 0")
            yield db

    def apply(self, operation: Callable[[Database], object]) -> None:
        """Run what cannot be inside a transaction, such as restoring a backup."""
        with self._exclusive() as db:
            operation(db)

    def settle(self) -> None:
        """Move the log into the file, so that a copy made while it is open has the latest work."""
        # The work is already safe in the log, so a full disk here loses nothing.
        with suppress(ProjectError):
            self.apply(lambda db: db.execute("PRAGMA wal_checkpoint(PASSIVE)").fetchall())

    def copy_to(self, target: sqlite3.Connection) -> None:
        self._database().conn.backup(target)

    def announce(self, change: Change) -> None:
        for listener in tuple(self.listeners):
            listener(change)

    def changed_elsewhere(self) -> bool:
        """Whether another program has written since the last call. It never waits."""
        if self._closed or not self._writing.acquire(blocking=False):
            return False
        try:
            with file.explaining(self.path):
                known, self._data_version = self._data_version, self._read_data_version()
            return known != self._data_version
        finally:
            self._writing.release()

    def close(self) -> None:
        with self._writing:
            self._closed = True
            self.listeners.clear()
            for db in (*self._readers.values(), self._writer):
                db.close()
            self._copy.close()

    @contextmanager
    def _exclusive(self) -> Iterator[Database]:
        if self.read_only:
            raise file.read_only_error(self.path)
        with self._writing, file.explaining(self.path):
            outer, self._writing_thread = self._writing_thread, threading.get_ident()
            try:
                yield self._database()
            finally:
                self._writing_thread = outer

    def _database(self) -> Database:
        if self._closed:
            raise ProjectError(f"{self.path} has been closed.")
        thread = threading.get_ident()
        if thread == self._writing_thread:
            return self._writer
        if thread not in self._readers:
            self._readers[thread] = self._connect()
        return self._readers[thread]

    def _connect(self) -> Database:
        return Database(file.connect(self._file, read_only=self.read_only), execute_plugins=False)

    def _read_data_version(self) -> int:
        return int(self._writer.execute("PRAGMA data_version").fetchone()[0])
