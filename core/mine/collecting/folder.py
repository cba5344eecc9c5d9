"""Pages from a folder and the folders inside it."""

import os
from pathlib import Path

from duiyi.core.errors import InputError
from duiyi.core.formats.reading import limits, readable_name, visible_files
from duiyi.core.mine.collecting.page import Collection, Skipped
from duiyi.core.mine.collecting.page_reading import MEDIA_TYPES, read_page
from duiyi.core.progress import Progress

# A page is parsed whole, so its size bounds the memory used. A book fits.
_LARGEST_PAGE = 20 * limits.MEGABYTE
# What a browser saves beside a page. Nobody expects these to be read, so they are not listed.
_FURNITURE = frozenset(
    (
        ".css",
        ".js",
        ".json",
        ".png",
        ".jpg",
        ".jpeg",
        ".gif",
        ".svg",
        ".webp",
        ".ico",
        ".woff",
        ".woff2",
    )
)


def read_folder(folder: Path, encoding: str, progress: Progress) -> Collection:
    """`folder` may also be a single page."""
    try:
        if not folder.exists():
            raise InputError(f"{folder} does not exist.")
    except OSError as error:
        raise InputError(f"{folder} cannot be read: {error.strerror}.") from None
    skipped: list[Skipped] = []
    paths = _files(folder, skipped, progress) if folder.is_dir() else [folder]
    pages = []
    for count, path in enumerate(paths):
        progress(count / len(paths))
        name = path.name if path == folder else path.relative_to(folder).as_posix()
        origin = readable_name(name)
        try:
            data = _page_bytes(path, origin)
            pages.append(read_page(origin, data, MEDIA_TYPES[path.suffix.lower()], encoding))
        except InputError as error:
            skipped.append(Skipped(origin, readable_name(str(error))))
    if not pages and not skipped:
        raise InputError(f"{folder} has no HTML, Markdown or text files.")
    return Collection(tuple(pages), tuple(skipped))


def _files(folder: Path, skipped: list[Skipped], progress: Progress) -> list[Path]:
    def note(error: OSError) -> None:
        name = readable_name(str(error.filename))
        skipped.append(Skipped(name, f"{name} cannot be read: {error.strerror}."))

    paths: list[Path] = []
    for path in visible_files(folder, note):
        progress(0)
        if path.suffix.lower() not in _FURNITURE:
            paths.append(path)
        if len(paths) > limits.FOLDER_FILES:
            raise InputError(f"{folder} has over {limits.FOLDER_FILES:,} files; choose a part.")
    return sorted(paths)


def _page_bytes(path: Path, origin: str) -> bytes:
    if path.suffix.lower() not in MEDIA_TYPES or not os.path.isfile(path):  # noqa: PTH113
        raise InputError(f"{origin} is not an HTML, Markdown or text file.")
    data = limits.read_bytes(path, _LARGEST_PAGE + 1)
    if len(data) > _LARGEST_PAGE:
        raise InputError(f"{origin} is over {_LARGEST_PAGE // limits.MEGABYTE} MB; split it.")
    return data
