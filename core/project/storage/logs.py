"""Whether a log that a crash left beside a project belongs to the file that is there now.

SQLite pairs the two by name alone. Here a log is tried on the file's bytes in memory, before SQLite
sees it. The layouts are those of sqlite.org/fileformat2.html and sqlite.org/walformat.html.
"""

import sqlite3
import struct
import sys
from collections.abc import Iterable, Iterator
from contextlib import closing, suppress
from typing import NamedTuple

from duiyi.core.project.storage import lineage

_JOURNAL_MAGIC = bytes.fromhex("d9d505f920a163d7")
_WORD_ORDERS = {bytes.fromhex("377f0682"): "<", bytes.fromhex("377f0683"): ">"}
_WAL_HEADER, _FRAME_HEADER = 32, 24
_VERSIONS = slice(18, 20)
_PAGE_COUNT = slice(28, 32)
_SALVAGED = {
    "decisions": "status IN ('accepted', 'rejected', 'flagged')",
    "lexicon": "senses LIKE '[%'",
}
_ALIGNED = "SELECT chapter, name, links, text FROM translations WHERE aligned"


class Commit(NamedTuple):
    """Pages with their numbers, and how many the file has afterwards."""

    pages: list[tuple[int, bytes]]
    size: int


def uses_wal(content: bytes) -> bool:
    return content[_VERSIONS] == b"\2\2"


def without_wal(content: bytes) -> bytes:
    return content[: _VERSIONS.start] + b"\1\1" + content[_VERSIONS.stop :]


def load(content: bytes) -> sqlite3.Connection:
    connection = sqlite3.connect(":memory:", check_same_thread=False)
    connection.deserialize(without_wal(content))
    return connection


def journal_nonce(journal: bytes) -> str:
    return journal[12:16].hex()


def rolled_back(content: bytes, journal: bytes) -> bytes | None:
    """The project as it was before a save that was cut short. None if that was another file's."""
    before = _applied(content, _originals(journal))
    marks = lineage.nonces(content)
    if journal_nonce(journal) in marks or (marks and marks == lineage.nonces(journal)):
        return before
    # A file's first save has no earlier mark to go by.
    return before if not _is_sound(content) and _is_sound(before) else None


def rolled_forward(content: bytes, wal: bytes, index: bytes) -> bytes | None:
    """The project with the write-ahead log of an earlier release. None if that is another file's.

    Such a log has no mark, so it is judged by what it would do to the file.
    """
    if not uses_wal(content):
        return None
    commits = list(_commits(wal))
    after = _applied(content, commits)
    if after == content:
        return content
    if _lacks_checkpoint(content, wal, index, commits) or not _is_sound(after):
        return None
    if not _is_sound(content):
        return after  # A checkpoint was cut short.
    with suppress(sqlite3.Error), closing(load(content)) as old, closing(load(after)) as new:
        if not lineage.has_steps_of(new, old):
            return None
        latest = _latest_step(old)
        if _latest_step(new) == latest:
            # With no step it holds an analysis, which leaves aligned translations alone.
            return after if set(old.execute(_ALIGNED)) <= set(new.execute(_ALIGNED)) else None
        return None if _skips_steps(content, commits, latest) else after
    return None


def salvage(content: bytes, wal: bytes, into: sqlite3.Connection) -> bool:
    """Copy the decisions and entries that can be read from another file's log. True if any are new.

    A log has only the pages that changed, so the file in its project's place lends the others.
    """
    commits = list(_commits(wal))
    if not commits:
        return False
    page_size = len(commits[0].pages[0][1])
    size = max(len(content) // page_size, *(commit.size for commit in commits))
    mixed = bytearray(_applied(content, [*commits, Commit(commits[-1].pages, size)], cut=False))
    mixed[_PAGE_COUNT] = size.to_bytes(4)
    changes = into.total_changes
    with closing(load(bytes(mixed))) as source, into:
        source.execute("PRAGMA writable_schema = ON")  # It makes SQLite read on past some damage.
        for table, plausible in _SALVAGED.items():
            with suppress(sqlite3.Error):
                rows = source.execute(f"SELECT * FROM {table} NOT INDEXED WHERE {plausible}")
                present = set(into.execute(f"SELECT * FROM {table}"))
                insertion = f"REPLACE INTO {table} VALUES ({','.join('?' * len(rows.description))})"
                for row in rows:
                    with suppress(sqlite3.IntegrityError):
                        into.executemany(insertion, {row} - present)
    return into.total_changes > changes


def _originals(journal: bytes) -> Iterator[Commit]:
    start = 0
    while journal[start : start + 8] == _JOURNAL_MAGIC and len(journal) >= start + 28:
        count, nonce, size, sector, page_size = struct.unpack_from(">5I", journal, start + 8)
        if min(sector, page_size) < 32:
            return
        start += sector
        pages: list[tuple[int, bytes]] = []
        for _ in range(min(count, (len(journal) - start) // (page_size + 8))):
            number, page, checksum = struct.unpack_from(f">I{page_size}sI", journal, start)
            if not number or checksum != (nonce + sum(page[-200::-200])) & 0xFFFFFFFF:
                yield Commit(pages, size)
                return
            pages.append((number, page))
            start += page_size + 8
        yield Commit(pages, size)
        start += -start % sector


def _commits(wal: bytes) -> Iterator[Commit]:
    order, page_size = _WORD_ORDERS.get(wal[:4]), int.from_bytes(wal[8:12])
    if order is None or len(wal) < _WAL_HEADER or page_size < 512 or page_size % 8:
        return
    checksum, pages = _checksum(order, wal[:24], (0, 0)), []
    length = _FRAME_HEADER + page_size
    for start in range(_WAL_HEADER, len(wal) - length + 1, length):
        number, size, salt, *stored = struct.unpack_from(">II8sII", wal, start)
        page = wal[start + _FRAME_HEADER : start + length]
        checksum = _checksum(order, wal[start : start + 8] + page, checksum)
        if not number or salt != wal[16:24] or tuple(stored) != checksum:
            return
        pages.append((number, page))
        if size:
            yield Commit(pages, size)
            pages = []


def _checksum(order: str, content: bytes, so_far: tuple[int, int]) -> tuple[int, int]:
    first, second = so_far
    for even, odd in struct.iter_unpack(f"{order}II", content):
        first = (first + even + second) & 0xFFFFFFFF
        second = (second + odd + first) & 0xFFFFFFFF
    return first, second


def _applied(content: bytes, commits: Iterable[Commit], *, cut: bool = True) -> bytes:
    image = bytearray(content)
    for pages, size in commits:
        page_size = len(pages[0][1]) if pages else 0
        image += bytes(max(size * page_size - len(image), 0))
        for number, page in pages:
            image[(number - 1) * page_size : number * page_size] = page
        if cut and pages:
            del image[size * page_size :]
    return bytes(image)


def _lacks_checkpoint(content: bytes, wal: bytes, index: bytes, commits: list[Commit]) -> bool:
    """Whether the file is without a page that, by the log's index, was already moved into it."""
    moved = int.from_bytes(index[96:100], sys.byteorder) if index[32:40] == wal[16:24] else 0
    frames = [frame for commit in commits for frame in commit.pages]
    changed_since = {number for number, _ in frames[moved:]}
    return any(
        content[(number - 1) * len(page) : number * len(page)] != page
        for number, page in dict(frames[:moved]).items()
        if number not in changed_since and number <= commits[-1].size
    )


def _skips_steps(content: bytes, commits: list[Commit], latest: int) -> bool:
    """A commit adds at most one step, so a leap shows that the file is an older copy."""
    for commit in commits:
        content = _applied(content, [commit])
        with suppress(sqlite3.Error), closing(load(content)) as connection:
            if (reached := _latest_step(connection)) > latest:
                return reached > latest + 1
    return False


def _latest_step(connection: sqlite3.Connection) -> int:
    return int(connection.execute("SELECT coalesce(max(id), 0) FROM history").fetchone()[0])


def _is_sound(content: bytes) -> bool:
    with suppress(sqlite3.Error), closing(load(content)) as connection:
        return bool(connection.execute("PRAGMA integrity_check(1)").fetchone()[0] == "ok")
    return False
