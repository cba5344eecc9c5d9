"""Making a project file, and deciding without changing it whether a file is one."""

import os
import sqlite3
import tempfile
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from sqlite_utils import Database

from duiyi.core.errors import ProjectError
from duiyi.core.files import replacing
from duiyi.core.project.storage.schema import APPLICATION_ID, FORMAT_VERSION, migrations

_SECONDS_TO_WAIT_FOR_A_LOCK = 10
_DAMAGED = "is damaged, and was left as it is. Restore one of its backups."
_READ_ONLY = "is read-only, so nothing was changed. Work on a copy in a folder of your own."
_CAUSES = {
    sqlite3.SQLITE_FULL: "cannot be saved, because the disk is full. Earlier work is safe.",
    sqlite3.SQLITE_IOERR: "cannot be read or saved: the disk is full or failing, or was removed.",
    sqlite3.SQLITE_BUSY: "is being changed by another program. Try again in a moment.",
    sqlite3.SQLITE_READONLY: _READ_ONLY,
    sqlite3.SQLITE_CORRUPT: _DAMAGED,
    sqlite3.SQLITE_NOTADB: "is not a Duiyi project, or is damaged. It was left as it is.",
    sqlite3.SQLITE_CANTOPEN: "cannot be opened: check its folder and your permissions.",
}


@contextmanager
def explaining(path: Path) -> Iterator[None]:
    """Turn the failures that a user can mend into a message about `path`."""
    try:
        yield
    except sqlite3.Error as error:
        cause = _CAUSES.get(getattr(error, "sqlite_errorcode", 0) & 0xFF)
        if cause is None:
            raise
        raise ProjectError(f"{path} {cause}") from error
    except UnicodeEncodeError as error:
        raise ProjectError(f"{path} cannot store text that is not valid Unicode.") from error
    except OSError as error:
        raise ProjectError(f"{path} cannot be used: {error.strerror or error}.") from error


def read_only_error(path: Path) -> ProjectError:
    return ProjectError(f"{path} {_READ_ONLY}")


def is_writable(path: Path) -> bool:
    marked_writable = bool(path.stat().st_mode & 0o222)
    return marked_writable and os.access(path, os.W_OK) and os.access(path.parent, os.W_OK)


def companions(path: Path) -> list[Path]:
    """The files that SQLite keeps beside a project while it is open, the log first."""
    return [path.with_name(path.name + ending) for ending in ("-wal", "-shm")]


def connect(path: Path, *, read_only: bool) -> sqlite3.Connection:
    mode = "mode=rw"
    if read_only:
        # Without a log there is nothing to recover, and `immutable` creates no files.
        mode = "mode=ro" if companions(path)[0].exists() else "immutable=1"
    return _connect(path, mode)


def _connect(path: Path, mode: str) -> sqlite3.Connection:
    # as_uri() puts a Windows share's server where SQLite allows no name.
    address = path.as_uri().removeprefix("file://")
    address = address if address.startswith("/") else f"//{address}"
    return sqlite3.connect(
        f"file://{address}?{mode}",
        uri=True,
        timeout=_SECONDS_TO_WAIT_FOR_A_LOCK,
        check_same_thread=False,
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
        # The log of a deleted project of this name would be replayed into the new one.
        for leftover in companions(path):
            leftover.unlink(missing_ok=True)
        with replacing(path) as scratch, closing(sqlite3.connect(scratch)) as connection:
            connection.execute("PRAGMA journal_mode = OFF")
            migrations.apply(Database(connection, execute_plugins=False))
            connection.execute("PRAGMA journal_mode = WAL")


def upgrade(db: Database, path: Path) -> None:
    """Bring the project from `path` to the present format, inside the caller's transaction."""
    try:
        migrations.apply(db)
    except (LookupError, TypeError, ValueError) as error:
        raise ProjectError(f"{path} {_DAMAGED}") from error


@contextmanager
def in_present_format(path: Path) -> Iterator[Path]:
    """A project that passed `check` or, if its format is older, an upgraded copy to be read."""
    if format_of(path) == FORMAT_VERSION:
        yield path
        return
    with explaining(path):
        folder = tempfile.TemporaryDirectory(prefix="duiyi-", ignore_cleanup_errors=True)
    with folder:
        copy = Path(folder.name, path.name)
        with (
            explaining(copy),
            closing(connect(path, read_only=True)) as source,
            closing(sqlite3.connect(copy)) as target,
        ):
            target.execute("PRAGMA synchronous = OFF")
            source.backup(target)
            upgrade(Database(target, execute_plugins=False), path)
        yield copy


def remove_if_empty(path: Path) -> None:
    """For a project just created, unless another program has meanwhile saved texts in it."""
    with explaining(path):
        if not path.is_file():
            return
        log = companions(path)[0]
        # Reading a log takes disk space, which may be what ran out; an empty one needs no reading.
        logged = log.exists() and log.stat().st_size
        with closing(_connect(path, "mode=ro" if logged else "immutable=1")) as connection:
            if connection.execute("SELECT 1 FROM chapters").fetchone():
                return
        for each in (path, *companions(path)):
            each.unlink(missing_ok=True)


def format_of(path: Path) -> int:
    with explaining(path), closing(connect(path, read_only=True)) as connection:
        return int(connection.execute("PRAGMA user_version").fetchone()[0])


def check(path: Path) -> int:
    """The format version of a sound project. Anything else is refused untouched."""
    with explaining(path):
        if not path.is_file():
            cause = "is a folder, not a project" if path.is_dir() else "does not exist"
            raise ProjectError(f"{path} {cause}.")
        with closing(connect(path, read_only=True)) as connection:
            if connection.execute("PRAGMA application_id").fetchone()[0] != APPLICATION_ID:
                raise ProjectError(f"{path} is not a Duiyi project. It was left as it is.")
            version = format_of(path)
            if version > FORMAT_VERSION:
                raise ProjectError(
                    f"{path} was saved by a newer Duiyi (format {version}; this one reads up to "
                    f"{FORMAT_VERSION}). Update Duiyi to open it."
                )
            if connection.execute("PRAGMA quick_check(1)").fetchone()[0] != "ok":
                raise ProjectError(f"{path} {_DAMAGED}")
    return version
