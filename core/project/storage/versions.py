"""Keeping work that a project's file no longer holds, as a project of its own beside it."""

import glob
import shutil
import sqlite3
from collections.abc import Iterator
from contextlib import closing, suppress
from datetime import datetime
from itertools import count
from pathlib import Path

from platformdirs import user_documents_path

from duiyi.core.errors import ProjectError
from duiyi.core.project.storage import file, logs
from duiyi.core.project.storage.handles import Handle

_LONGEST_STEM = 60  # At three bytes a character, the whole name stays under 255.


def kept_versions(path: Path) -> list[Path]:
    """The earliest first."""
    pattern = f"{glob.escape(path.stem[:_LONGEST_STEM])} (kept ????-??-?? ??.??.??*).duiyi"
    return sorted(path.parent.glob(pattern))


def keep(source: sqlite3.Connection, path: Path) -> Path | None:
    """Beside the project, or in Documents or the home folder if its own is full or gone."""
    for folder in (path.parent, user_documents_path(), Path.home()):
        with suppress(ProjectError, OSError):
            kept = _unused(folder, f"{path.stem[:_LONGEST_STEM]} (kept {_now()}", ").duiyi")
            file.save_copy(source, kept)
            return kept
    return None


def set_foreign_logs_aside(path: Path, handle: Handle) -> list[Path]:
    """Move other files' logs to the backups, and give the projects that hold what they held."""
    wal, index, _ = file.companions(path)
    kept = []
    for log in file.leftovers(path, handle):
        if log.whole is not None:
            continue
        if log.path == wal and (version := _salvaged(path, handle, log.content)):
            kept.append(version)
        folder = file.backups_folder(path)
        folder.mkdir(exist_ok=True)
        shutil.move(log.path, _unused(folder, f"{_now()}", f".{log.path.name.split('-')[-1]}"))
        if log.path == wal:
            index.unlink(missing_ok=True)
    return kept


def _salvaged(path: Path, handle: Handle, wal: bytes) -> Path | None:
    for content in _lenders(path, handle):
        with closing(logs.load(content)) as copy:
            if logs.salvage(content, wal, copy):
                return keep(copy, path)
    return None


def _lenders(path: Path, handle: Handle) -> Iterator[bytes]:
    """Files to read a log against, one in each format, since that decides where tables lie."""
    latest = {}
    for each in (*sorted(file.backups_folder(path).glob("*.duiyi")), path):
        with suppress(ProjectError):
            latest[file.format_of(each)] = each
    for _, each in sorted(latest.items()):
        yield handle.read() if each == path else each.read_bytes()


def _now() -> str:
    return f"{datetime.now().astimezone():%Y-%m-%d %H.%M.%S}"


def _unused(folder: Path, start: str, end: str) -> Path:
    paths = (folder / f"{start}{f' {number}' * (number > 1)}{end}" for number in count(1))
    return next(path for path in paths if not path.exists())
