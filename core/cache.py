"""A disk cache for tables that are slow to derive from the installed dictionaries."""

import marshal
import os
import sys
import zlib
from collections.abc import Callable
from contextlib import suppress
from itertools import chain, islice
from pathlib import Path
from threading import Lock
from typing import Any, TypeVar, cast

from platformdirs import user_cache_path

from duiyi.core.files import replacing

T = TypeVar("T")
_ENTRIES_A_PIECE = 5_000
_locks: dict[str, Lock] = {}


def cache_folder() -> Path:
    return Path(os.environ.get("DUIYI_CACHE") or user_cache_path("duiyi", appauthor=False))


def cached(name: str, sources: list[Path], build: Callable[[], T]) -> T:
    """`build()`'s result, kept until a file or folder of `sources` (data and code) changes.

    The result must be made of built-in types. A damaged or unwritable cache only costs time.
    """
    # A thread that needs a table which another is building waits, and then reads it.
    with _locks.setdefault(name, Lock()):
        return _read_or_build(cache_folder() / f"{name}-{_fingerprint(sources):08x}.bin", build)


def _read_or_build(path: Path, build: Callable[[], T]) -> T:
    with suppress(OSError, EOFError, ValueError, TypeError):
        stored = path.read_bytes()
        if stored[:4] == zlib.crc32(stored[4:]).to_bytes(4):
            return cast(T, _unpack(stored[4:]))
    table = build()
    body = _pack(table)
    with suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
        with replacing(path) as scratch:
            scratch.write_bytes(zlib.crc32(body).to_bytes(4) + body)
    return table


def _pack(table: Any) -> bytes:
    """A dictionary goes in pieces, because loading a large one whole would stall the window."""
    if not isinstance(table, dict):
        return marshal.dumps((table, []))
    items = iter(table.items())
    pieces = iter(lambda: dict(islice(items, _ENTRIES_A_PIECE)), {})
    return marshal.dumps(({}, [marshal.dumps(piece) for piece in pieces]))


def _unpack(body: bytes) -> Any:
    table, pieces = marshal.loads(body)
    for piece in pieces:
        table.update(marshal.loads(piece))
    return table


def _fingerprint(sources: list[Path]) -> int:
    digest = zlib.crc32(sys.version.encode())
    for source in (Path(__file__), *chain.from_iterable(map(_files, sources))):
        # A frozen bundle has no source files, so its executable stands for the code.
        if source.is_file():
            digest = zlib.crc32(source.read_bytes(), digest)
        else:
            digest = zlib.crc32(str(Path(sys.executable).stat().st_mtime_ns).encode(), digest)
    return digest


def _files(source: Path) -> list[Path]:
    if not source.is_dir():
        return [source]
    return sorted(path for path in source.rglob("*.*") if path.suffix != ".pyc")
