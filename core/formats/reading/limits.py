"""How much a file may hold, and reading one within that.

The longest of the Twenty-Four Histories, the Song Shi, has about five million characters.
"""

import stat
from pathlib import Path

from duiyi.core.errors import InputError

MEGABYTE = 1_000_000
FILE_BYTES = 500 * MEGABYTE
UNPACKED_BYTES = 1000 * MEGABYTE
ARCHIVE_MEMBERS = 50_000
NESTING = 200
LINE_CHARACTERS = 50_000_000
TABLE_ROWS = 5_000_000
TABLE_COLUMNS = 200
PDF_PAGES = 20_000
FOLDER_FILES = 20_000


def read_bytes(path: Path, count: int = -1) -> bytes:
    """The file, or its first `count` bytes. What is unreadable or too large is refused."""
    try:
        status = path.stat()
        if stat.S_ISDIR(status.st_mode):
            raise InputError(f"{path} is a folder, not a file.")
        if status.st_size > FILE_BYTES:
            raise too_large(str(path))
        with path.open("rb") as file:
            # A pipe reports no size, so the read itself has to be bounded.
            bound = -1 if stat.S_ISREG(status.st_mode) else FILE_BYTES + 1
            data = file.read(bound if count < 0 else count)
    except FileNotFoundError:
        raise InputError(f"{path} does not exist.") from None
    except OSError as error:
        raise InputError(f"{path} cannot be read: {error.strerror or error}.") from None
    if len(data) > FILE_BYTES:
        raise too_large(str(path))
    if not data:
        raise InputError(f"{path} is empty.")
    return data


def too_large(name: str) -> InputError:
    return InputError(f"{name} is over the limit of {FILE_BYTES // MEGABYTE} MB; split it.")


def check_line_lengths(text: str, name: str) -> None:
    start = 0
    while len(text) - start > LINE_CHARACTERS:
        end = text.rfind("\n", start, start + LINE_CHARACTERS + 1)
        if end < 0:
            line = text.count("\n", 0, start) + 1
            raise InputError(
                f"{name}, line {line}: over the limit of {LINE_CHARACTERS:,} characters a line."
            )
        start = end + 1
