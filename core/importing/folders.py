"""The files to read, given the files and folders that a user names."""

import os
from collections.abc import Sequence
from pathlib import Path

from duiyi.core.errors import InputError
from duiyi.core.formats import SUFFIXES
from duiyi.core.formats.reading import limits, visible_files
from duiyi.core.importing.names import natural_order

_NOT_CHAPTERS = ("readme", "license", "licence")


def files_in(paths: Sequence[Path], notes: list[str], lenient: bool = False) -> list[Path]:
    """If `lenient`, a subfolder that cannot be read gets a note instead of stopping the work."""
    files: dict[str, Path] = {}
    for path in paths:
        is_folder = os.path.isdir(path)  # noqa: PTH112
        for each in _in_folder(path, notes, lenient) if is_folder else [path]:
            files.setdefault(os.path.realpath(each), each)
    if not files:
        raise InputError("No file was given.")
    if any(path.suffix.lower() == ".xml" for path in files.values()):
        from duiyi.core.formats.intertext import without_linked_texts

        return without_linked_texts(list(files.values()))
    return list(files.values())


def _in_folder(folder: Path, notes: list[str], lenient: bool) -> list[Path]:
    def refuse(error: OSError) -> None:
        message = f"{error.filename} cannot be read: {error.strerror}."
        if not lenient or Path(error.filename) == folder:
            raise InputError(message)
        notes.append(f"Skipped: {message}")

    readable: list[Path] = []
    unknown: list[Path] = []
    for count, path in enumerate(visible_files(folder, refuse)):
        if count == limits.FOLDER_FILES:
            raise InputError(f"{folder} holds over the limit of {limits.FOLDER_FILES:,} files.")
        known = path.suffix.lower() in SUFFIXES and path.stem.lower() not in _NOT_CHAPTERS
        (readable if known else unknown).append(path)
    if not readable:
        raise InputError(f"{folder} holds no file that can be imported.")
    if unknown:
        shown = ", ".join(sorted(path.name for path in unknown)[:3])
        notes.append(f"{folder.name}: left out {len(unknown)} other file(s), such as {shown}.")
    return sorted(readable, key=lambda path: [natural_order(part) for part in path.parts])
