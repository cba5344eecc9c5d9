"""Making a project file, reading it without changing it, and opening it for one save."""

import os
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from typing import NamedTuple

from sqlite_utils import Database

from duiyi.core.errors import ProjectError
from duiyi.core.files import replacing
from duiyi.core.project.storage import lineage, logs
from duiyi.core.project.storage.failures import (
    UnusableError,
    busy_error,
    damaged_error,
    explaining,
    read_only_error,
)
from duiyi.core.project.storage.handles import HEAD, Handle, holding
from duiyi.core.project.storage.schema import (
    APPLICATION_ID,
    FORMAT_VERSION,
    is_outdated,
    migrations,
)

__all__ = ["explaining", "read_only_error"]

_SECONDS_TO_WAIT_FOR_A_LOCK = 10


class Leftover(NamedTuple):
    """A log beside a project. `whole` is the project with it, or None if it is another file's."""

    path: Path
    content: bytes
    whole: bytes | None


def is_writable(path: Path) -> bool:
    marked_writable = bool(path.stat().st_mode & 0o222)
    return marked_writable and os.access(path, os.W_OK) and os.access(path.parent, os.W_OK)


def companions(path: Path) -> list[Path]:
    """What SQLite may keep beside a project: earlier releases' log and index, and the journal."""
    return [path.with_name(path.name + ending) for ending in ("-wal", "-shm", "-journal")]


def backups_folder(path: Path) -> Path:
    return path.with_name(f"{path.name}-backups")


def connect(
    path: Path, mode: str = "mode=rw", timeout: float = _SECONDS_TO_WAIT_FOR_A_LOCK
) -> sqlite3.Connection:
    # as_uri() puts a Windows share's server where SQLite allows no name.
    address = path.absolute().as_uri().removeprefix("file://")
    address = address if address.startswith("/") else f"//{address}"
    return sqlite3.connect(
        f"file://{address}?{mode}", uri=True, timeout=timeout, check_same_thread=False
    )


def check_folder(path: Path) -> None:
    if not path.parent.is_dir():
        raise ProjectError(f"{path} cannot be created: there is no folder {path.parent}.")


def create(path: Path) -> None:
    """Write an empty project. A crash leaves either all of it or no file."""
    with explaining(path):
        if path.exists():
            raise ProjectError(f"{path} already exists. Open it, or choose another name.")
        check_folder(path)
        with replacing(path) as scratch, closing(sqlite3.connect(scratch)) as connection:
            connection.execute("PRAGMA journal_mode = OFF")
            migrations.apply(Database(connection, execute_plugins=False))


def save_copy(source: sqlite3.Connection, path: Path) -> None:
    """Write a whole project to a new file."""
    with explaining(path), replacing(path) as scratch:
        with closing(sqlite3.connect(scratch)) as target:
            target.execute("PRAGMA journal_mode = OFF")
            source.backup(target)
            # The first release expects its files to keep their write-ahead log.
            first_format = version(source) == 1
        with scratch.open("rb+") as written:
            head = lineage.with_new_nonce(written.read(HEAD))
            written.seek(0)
            written.write(head if first_format else logs.without_wal(head))


@contextmanager
def reading(path: Path) -> Iterator[sqlite3.Connection]:
    """One state of a file, with its own log and no other. Nothing is written, even beside it."""
    with explaining(path):
        if not path.is_file():
            cause = "is a folder, not a project" if path.is_dir() else "does not exist"
            raise UnusableError(f"{path} {cause}.")
        with holding(path) as handle:
            found = leftovers(path, handle)
            if whole := next((each.whole for each in found if each.whole), None):
                connection = logs.load(whole)
            else:
                # `immutable` looks at no log and makes none, but takes no lock either.
                alone = found or logs.uses_wal(handle.read(100))
                connection = connect(path, "immutable=1" if alone else "mode=ro")
            with closing(connection):
                connection.execute("BEGIN")
                yield connection


@contextmanager
def writing(path: Path) -> Iterator[sqlite3.Connection]:
    """A connection that has the write lock. Hold the file, and put others' logs aside first."""
    with closing(connect(path)) as connection:
        for setting in (
            # In DELETE mode only EXTRA outlasts a power cut, and on macOS only with `fullfsync`.
            "synchronous = EXTRA",
            "fullfsync = ON",
            "checkpoint_fullfsync = ON",
            "journal_mode = DELETE",
            # The file is touched only at the commit, and no outdated mark stays in it.
            "cache_spill = OFF",
            "secure_delete = FAST",
            "temp_store = MEMORY",
        ):
            connection.execute(f"PRAGMA {setting}").fetchall()
        try:
            connection.execute("BEGIN IMMEDIATE")
            yield connection
        except sqlite3.OperationalError as error:
            # While a sync client or a virus scanner holds a file, Windows lets SQLite only read it.
            if error.sqlite_errorcode == sqlite3.SQLITE_READONLY and is_writable(path):
                raise busy_error(path) from error
            raise


def leftovers(path: Path, handle: Handle) -> list[Leftover]:
    """The logs that SQLite would apply to the file."""
    wal, index, journal = companions(path)
    found = []
    if (log := _content(wal)) is not None:
        whole = logs.rolled_forward(handle.read(), log, _content(index, 100) or b"")
        found.append(Leftover(wal, log, whole))
    if (log := _content(journal, 1)) and log != b"\0" and (found or _is_hot(path)):
        log = _content(journal) or b""
        found.append(Leftover(journal, log, logs.rolled_back(handle.read(), log)))
    if any(_content(each.path) != each.content for each in found):
        raise busy_error(path)
    return found


def _is_hot(path: Path) -> bool:
    """Whether the journal's writer is dead. A connection that cannot write does not apply it."""
    with closing(connect(path, "mode=ro")) as connection:
        try:
            connection.execute("PRAGMA user_version")
        except sqlite3.Error as error:
            if error.sqlite_errorcode != sqlite3.SQLITE_READONLY_ROLLBACK:
                raise
            return True
    return False


def journal_nonce(path: Path) -> str:
    """That of the save which is under way."""
    return logs.journal_nonce(_content(companions(path)[2], 16) or b"")


def _content(log: Path, size: int = -1) -> bytes | None:
    with suppress(FileNotFoundError), log.open("rb") as opened:
        return opened.read(size)
    return None


def upgrade(db: Database, path: Path) -> None:
    """Bring the project from `path` to the present format, inside the caller's transaction."""
    try:
        migrations.apply(db)
    except (LookupError, TypeError, ValueError) as error:
        raise damaged_error(path) from error


def in_memory(path: Path) -> sqlite3.Connection:
    """A sound project in the present format. This needs no room on any disk."""
    copy = sqlite3.connect(":memory:", check_same_thread=False)
    try:
        with explaining(path):
            copy.execute("PRAGMA temp_store = MEMORY")
            with reading(path) as source:
                verify(source, path)
                source.backup(copy)
            if is_outdated(copy):
                upgrade(Database(copy, execute_plugins=False), path)
    except BaseException:
        copy.close()
        raise
    return copy


def remove_if_empty(path: Path) -> None:
    """For a project just created, unless another program has meanwhile saved texts in it."""
    with explaining(path):
        if not path.is_file():
            return
        with reading(path) as connection:
            if connection.execute("SELECT 1 FROM chapters").fetchone():
                return
        path.unlink()


def version(connection: sqlite3.Connection) -> int:
    return int(connection.execute("PRAGMA user_version").fetchone()[0])


def format_of(path: Path) -> int:
    with reading(path) as connection:
        return version(connection)


def verify(connection: sqlite3.Connection, path: Path) -> None:
    """Refuse anything but a sound project."""
    if connection.execute("PRAGMA application_id").fetchone()[0] != APPLICATION_ID:
        raise UnusableError(f"{path} is not a Duiyi project. It was left as it is.")
    if (found := version(connection)) > FORMAT_VERSION:
        raise UnusableError(
            f"{path} was saved by a newer Duiyi (format {found}; this one reads up to "
            f"{FORMAT_VERSION}). Update Duiyi to open it."
        )
    if connection.execute("PRAGMA quick_check(1)").fetchone()[0] != "ok":
        raise damaged_error(path)
