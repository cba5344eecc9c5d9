"""The files in a user's folder, and their names."""

import os
import re
from collections.abc import Callable, Iterator
from pathlib import Path

from duiyi.core.errors import InputError
from duiyi.core.formats.reading.decoding import decode

# Hidden files, and the lock files that Office leaves beside open documents, are not texts.
_HIDDEN = (".", "~$", "__MACOSX")
_UNDECODED = re.compile("[\ud800-\udfff]")


def visible_files(folder: Path, unreadable: Callable[[OSError], None]) -> Iterator[Path]:
    """At any depth. `unreadable` is told of each folder that cannot be listed, and may raise."""
    for parent, folders, files in os.walk(folder, onerror=unreadable):
        folders[:] = [name for name in folders if not name.startswith(_HIDDEN)]
        yield from (Path(parent, name) for name in files if not name.startswith(_HIDDEN))


def readable_name(name: str) -> str:
    """A file's name that can be shown and stored. Unzipping often leaves one in a code page."""
    if not _UNDECODED.search(name):
        return name
    try:
        return decode(os.fsencode(name), name)
    except InputError:
        return _UNDECODED.sub("?", name)
