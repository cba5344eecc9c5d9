"""The files to read, given the files and folders that a user names."""

import os
import re
from collections.abc import Sequence
from pathlib import Path

from duiyi.core.errors import InputError
from duiyi.core.formats import SUFFIXES
from duiyi.core.formats.reading import limits, visible_files
from duiyi.core.importing.chapters import is_all_credits
from duiyi.core.importing.classical import is_classical
from duiyi.core.importing.names import natural_order
from duiyi.core.languages import HAN_RUN, fold

_READ_ME = re.compile(
    r"(?:read[ _-]?me|licen[cs]e|copying|copyright|changelog|lisez[ _-]?moi|lies[ _-]?mich)\b.*"
)
_ABOUT = re.compile(
    "credits?|sources|about|info|references|bibliography|metadata|todo|quellen|notes|contents"
    "|.{0,4}(?:来源|出处|说明|简介|声明|参考(?:资料|文献|书目))|版权.{0,4}"
)
_LONGEST_READ_ME = 5000


def is_read_me(path: Path, text: str = "") -> bool:
    """Whether a file is about the others. Short of a sure name, it takes its `text` to tell."""
    name = fold(path.stem).lower()
    if _READ_ME.fullmatch(name):
        return True
    if not text or len(text) > _LONGEST_READ_ME or (HAN_RUN.search(text) and is_classical(text)):
        return False
    label = fold(text.strip().partition("\n")[0]).lower().strip("#*:： ")
    return any(_ABOUT.fullmatch(each) for each in (name, label)) or is_all_credits(text)


def files_in(
    paths: Sequence[Path], notes: list[str], lenient: bool = False, read_me: bool = False
) -> list[Path]:
    """If `lenient`, a subfolder that cannot be read gets a note instead of stopping the work.

    A folder's read-me and licence files are given only with `read_me`.
    """
    files: dict[str, Path] = {}
    for path in paths:
        is_folder = os.path.isdir(path)  # noqa: PTH112
        for each in _in_folder(path, notes, lenient, read_me) if is_folder else [path]:
            files.setdefault(os.path.realpath(each), each)
    if not files:
        raise InputError("No file was given.")
    if any(path.suffix.lower() == ".xml" for path in files.values()):
        from duiyi.core.formats.intertext import without_linked_texts

        return without_linked_texts(list(files.values()))
    return list(files.values())


def _in_folder(folder: Path, notes: list[str], lenient: bool, read_me: bool) -> list[Path]:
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
        known = path.suffix.lower() in SUFFIXES and (read_me or not is_read_me(path))
        # A Kanripo repository lists its scans there, in files named like its texts.
        known = known and not (path.parent.name == "imglist" and path.name.startswith("KR"))
        (readable if known else unknown).append(path)
    if not readable:
        raise InputError(f"{folder} holds no file that can be imported.")
    if unknown:
        shown = ", ".join(sorted(path.name for path in unknown)[:3])
        notes.append(f"{folder.name}: left out {len(unknown)} other file(s), such as {shown}.")
    return sorted(readable, key=lambda path: [natural_order(part) for part in path.parts])
