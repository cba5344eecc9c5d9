"""An open project: a connection for each thread, short transactions, and listeners."""

import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, TypeVar, cast

from sqlite_utils import Database

from duiyi.core.errors import ProjectError
from duiyi.core.project.storage import file
from duiyi.core.project.storage.change import Change
from duiyi.core.project.storage.failures import ReplacedError
from duiyi.core.project.storage.schema import is_outdated
from duiyi.core.project.storage.tether import Tether

Row = dict[str, Any]
T = TypeVar("T")


class Store:
    """One with a `refusal` is read-only, and holds the project in memory in the present format."""

    def __init__(self, path: Path, refusal: ProjectError | None = None) -> None:
        self.refusal = refusal
        self.read_only = refusal is not None
        self.listeners: list[Callable[[Change], None]] = []
        self._path = path
        # Keyed by thread id, because Python forgets thread-local data between a Qt pool's jobs.
        self._readers: dict[int, Database] = {}
        self._writing = threading.RLock()
        self._writing_thread: int | None = None
        self._closed = False
        self._loads_told = 0
        self._kept: dict[object, tuple[object, object]] = {}
        self._tether = None if refusal else Tether(path)
        self._writer = (
            self._tether.copy.db
            if self._tether
            else Database(file.in_memory(path), execute_plugins=False)
        )

    @property
    def path(self) -> Path:
        return self._tether.path if self._tether else self._path

    @property
    def rescued(self) -> list[Path]:
        """Projects that were made, on opening, of work which the file had lost."""
        return self._tether.rescued if self._tether else []

    @property
    def loss(self) -> ReplacedError | None:
        """Set once the file is found replaced or gone, even by `close`."""
        return self._tether.loss if self._tether else None

    def is_outdated(self) -> bool:
        with self._reading() as db:
            return is_outdated(db.conn)

    def rows(self, sql: str, *parameters: object) -> list[Row]:
        with self._reading() as db:
            # Database.query takes longer to inspect a statement than SQLite to find a row.
            cursor = db.execute(sql, parameters)
            names = [column[0] for column in cursor.description]
            return [dict(zip(names, row, strict=True)) for row in cursor]

    def row(self, sql: str, *parameters: object) -> Row | None:
        return next(iter(self.rows(sql, *parameters)), None)

    def column(self, sql: str, *parameters: object) -> list[Any]:
        with self._reading() as db:
            return [row[0] for row in db.execute(sql, parameters)]

    def kept(self, table: str, read: Callable[["Store"], T]) -> T:
        """What `read` gives, kept until a row of the table is added, replaced or deleted."""
        # The last row is compared whole, because its number is used again if it is deleted.
        last = self.row(f"SELECT rowid, * FROM {table} ORDER BY rowid DESC LIMIT 1")
        state = last, self.column(f"SELECT count(*) FROM {table}")
        found = self._kept.get(read)
        if found is None or found[0] != state:
            found = self._kept[read] = state, read(self)
        return cast("T", found[1])

    @contextmanager
    def snapshot(self) -> Iterator[None]:
        """Reads in this block see one state of the project, whatever is written meanwhile."""
        if self.read_only:
            yield
            return
        with self._reading() as db, db.atomic():
            yield

    @contextmanager
    def transaction(self) -> Iterator[Database]:
        """All of the block is saved, or none. Reads on this thread see what it has written."""
        with self._exclusive() as tether:
            nested = self._writer.conn.in_transaction
            with self._writer.atomic() if nested else tether.saving():
                yield self._writer

    def copy_to(self, path: Path) -> None:
        with self._reading() as db:
            file.save_copy(db.conn, path)

    def announce(self, change: Change) -> None:
        for listener in tuple(self.listeners):
            listener(change)

    def looks_changed(self) -> bool:
        """Whether `changed_elsewhere` has anything to do. It is quick, and never waits."""
        tether = self._tether
        if not tether or self._closed or not self._writing.acquire(blocking=False):
            return False
        try:
            return bool(tether.loss) or tether.loads != self._loads_told or tether.looks_changed()
        finally:
            self._writing.release()

    def changed_elsewhere(self) -> bool:
        """Whether another program has written since the last call. Raises ReplacedError."""
        if not self.looks_changed():
            return False
        with self._exclusive() as tether:
            tether.notice_loss()
            told, self._loads_told = self._loads_told, tether.loads
            return told != tether.loads

    def move_to_kept(self) -> None:
        """After a ReplacedError, go on working in the project that it names as `kept`."""
        with self._exclusive() as tether:
            tether.move_to_kept()

    def close(self) -> None:
        with self._writing:
            if not self._closed:
                self._closed = True
                self.listeners.clear()
                self._kept.clear()
                (self._tether or self._writer).close()

    @contextmanager
    def _exclusive(self) -> Iterator[Tether]:
        if not self._tether:
            raise ProjectError(str(self.refusal))
        with self._writing, file.explaining(self.path):
            self._check_open()
            outer, self._writing_thread = self._writing_thread, threading.get_ident()
            try:
                yield self._tether
            finally:
                self._writing_thread = outer

    @contextmanager
    def _reading(self) -> Iterator[Database]:
        self._check_open()
        thread = threading.get_ident()
        with file.explaining(self.path):
            if not self._tether or thread == self._writing_thread:
                with self._writing:
                    yield self._writer
                return
            if thread not in self._readers:
                self._readers[thread] = self._tether.copy.connect()
            db = self._readers[thread]
            # Listeners poll instead, so that their reads never wait for the file.
            if not self.listeners and not db.conn.in_transaction and self.looks_changed():
                with suppress(ProjectError), self._exclusive() as tether:
                    tether.follow()
            yield db

    def _check_open(self) -> None:
        if self._closed:
            raise ProjectError(f"{self.path} has been closed.")
