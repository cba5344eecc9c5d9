"""Reading a project's bytes without dropping SQLite's locks.

On POSIX systems, closing any descriptor of a file drops all of the process's locks on it. So there
is one for each file, and every connection is made and closed while that is held.
"""

import os
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from duiyi.core.project.storage import lineage

HEAD = 32_768
"""Enough bytes to reach `settings`, the second table of a file with pages of 4,096."""
# There nothing can take an open file's place, and a virtual drive's file numbers mean little.
_WINDOWS = os.name == "nt"


class State(NamedTuple):
    """What changes whenever a file's content does. Its time is coarse, and sync tools set it."""

    size: int
    header: bytes
    nonces: set[str]


class Handle:
    def __init__(self, path: Path) -> None:
        self.users = 0
        self._file = path.open("rb", buffering=0)
        self._seeking = threading.Lock()

    def read(self, size: int = -1) -> bytes:
        with self._seeking:
            self._file.seek(0)
            return self._file.read(size)

    def state(self) -> State:
        head = self.read(HEAD)
        return State(os.fstat(self._file.fileno()).st_size, head[:100], lineage.nonces(head))

    def is_at(self, path: Path) -> bool:
        if _WINDOWS:
            return True
        return path.exists() and os.path.samestat(path.stat(), os.fstat(self._file.fileno()))

    def close(self) -> None:
        self._file.close()


_handles: dict[object, Handle] = {}
_counting = threading.Lock()


@contextmanager
def holding(path: Path) -> Iterator[Handle]:
    status = path.stat()
    key = path if _WINDOWS else (status.st_dev, status.st_ino or path)
    with _counting:
        handle = _handles[key] = _handles.get(key) or Handle(path)
        handle.users += 1
    try:
        yield handle
    finally:
        with _counting:
            handle.users -= 1
            if not handle.users:
                _handles.pop(key).close()
