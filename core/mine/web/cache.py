"""Fetched pages, kept on disk for a week so that a second run asks no server again."""

import hashlib
import json
import time
import zlib
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from duiyi.core.cache import cache_folder
from duiyi.core.files import replacing

_KEPT_SECONDS = 7 * 24 * 3600
# In bytes: what a user will not miss on a laptop's disk.
_LARGEST_CACHE = 500_000_000


class Reply(NamedTuple):
    """`address` is where the redirects ended. `private` has its hosts, if none is public."""

    address: str
    body: bytes
    media_type: str = ""
    charset: str = ""
    private: tuple[str, ...] = ()


def recall(address: str) -> Reply | None:
    """None also if the copy is old or damaged."""
    path = _path(address)
    with suppress(OSError, ValueError, TypeError, zlib.error):
        if time.time() - path.stat().st_mtime < _KEPT_SECONDS:
            head, _, body = zlib.decompress(path.read_bytes()).partition(b"\n")
            final, media_type, charset, private = json.loads(head)
            return Reply(final, body, media_type, charset, tuple(private))
    return None


def keep(address: str, reply: Reply) -> None:
    """A cache that cannot be written only costs time."""
    head = json.dumps([reply.address, reply.media_type, reply.charset, reply.private])
    path = _path(address)
    with suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
        with replacing(path) as scratch:
            scratch.write_bytes(zlib.compress(head.encode() + b"\n" + reply.body))


def forget(address: str) -> None:
    with suppress(OSError):
        _path(address).unlink()


def prune() -> None:
    """Delete what is too old, and the oldest of what is too much."""
    with suppress(OSError):
        files = [(path.stat(), path) for path in _path("").parent.glob("*.page")]
        size = 0
        for status, path in sorted(files, key=lambda file: -file[0].st_mtime):
            size += status.st_size
            if size > _LARGEST_CACHE or time.time() - status.st_mtime >= _KEPT_SECONDS:
                path.unlink()


def _path(address: str) -> Path:
    return cache_folder() / "pages" / f"{hashlib.sha256(address.encode()).hexdigest()}.page"
