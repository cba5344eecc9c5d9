"""The one safe way in which every format is written."""

import os
import re
import shutil
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from duiyi.core.errors import OutputError
from duiyi.core.files import replacing
from duiyi.core.formats.registry import EXPORTS, ExportFormat, load
from duiyi.core.formats.writing import CLASSICAL, Heading, PlainTable, editions, quoted, target_tag
from duiyi.core.model import Document, GlossaryEntry
from duiyi.core.progress import Progress, each_of, no_progress

_LANGUAGE_TAG = re.compile("[A-Za-z]{2,3}(-[A-Za-z0-9]{1,8})*")
_TABLE_WRITERS = {".xlsx": "xlsx:write_table", ".csv": "delimited:write_table"}


def format_for(path: Path) -> ExportFormat:
    """The format that a file's ending stands for."""
    for each in EXPORTS.values():
        if path.suffix.lower() in each.endings:
            return each
    endings = ", ".join(dict.fromkeys(each.endings[0] for each in EXPORTS.values()))
    raise OutputError(
        f"Cannot tell the format of {path} from its name: "
        f"end it with one of {endings}, or choose a format."
    )


def check_language_tag(tag: str) -> None:
    if not _LANGUAGE_TAG.fullmatch(tag):
        raise OutputError(f"“{tag}” is not a language tag such as lzh, zh or zh-Hant.")


def write_glossary(
    entries: Sequence[GlossaryEntry],
    path: Path,
    file_format: ExportFormat,
    heading: Heading,
    progress: Progress = no_progress,
) -> None:
    """Headwords in Classical Chinese get the tag `language`; mined ones keep their own."""
    tagged = [_for_print(entry, heading.language, file_format) for entry in entries]
    tags = frozenset(
        (entry.language, target_tag(rendering.language, entry.language))
        for entry in tagged
        for sense in entry.senses
        for rendering in sense.renderings
    )
    cited = editions(one for entry in tagged for sense in entry.senses for one in sense.citations)
    numbers = {entry.term: number for number, entry in enumerate(tagged, 1)}
    heading = replace(heading, tags=tags, editions=tuple(cited), numbers=numbers)
    _write(file_format, each_of(tagged, progress), path, heading)


def _for_print(
    entry: GlossaryEntry, classical_tag: str, file_format: ExportFormat
) -> GlossaryEntry:
    # Scripts get a person's choice back from JSON as it was made.
    exact = file_format is EXPORTS["json"]
    senses = (
        one if exact and one.chosen else replace(one, citations=tuple(map(quoted, one.citations)))
        for one in entry.senses
    )
    language = classical_tag if entry.language == CLASSICAL else entry.language
    return replace(entry, senses=tuple(senses), language=language)


def write_texts(
    documents: Sequence[Document],
    path: Path,
    file_format: ExportFormat,
    heading: Heading,
    progress: Progress = no_progress,
) -> None:
    """Every translation must be aligned."""
    translations = [each for document in documents for each in document.translations]
    credits = [each.credit for each in documents] + [each.credit for each in translations]
    heading = replace(
        heading,
        translations=tuple(dict.fromkeys(each.name for each in translations)),
        credits=tuple(dict.fromkeys(filter(None, credits))),
    )
    _write(file_format, each_of(documents, progress), path, heading)


def write_table(table: PlainTable, path: Path) -> None:
    """As a workbook or as CSV, by the file's ending."""
    if not (writer := _TABLE_WRITERS.get(path.suffix.lower())):
        raise OutputError(f"Cannot write a table to {path}: end its name with .xlsx or .csv.")
    write_safely(path, lambda scratch: load(writer)(table, scratch))


def heading_for(file_format: ExportFormat, title: str, language: str | None = None) -> Heading:
    tag = file_format.language if language is None else language
    check_language_tag(tag)
    return Heading(title, tag)


def _write(
    file_format: ExportFormat, items: Iterator[object], path: Path, heading: Heading
) -> None:
    write_safely(path, lambda scratch: load(file_format.writer)(items, scratch, heading))


def write_safely(path: Path, write: Callable[[Path], object]) -> None:
    """`write` fills a scratch file, which takes the place of `path` only once it is whole."""
    try:
        with replacing(_writable(path)) as scratch:
            write(scratch)
            # A private file stays private. There may be no old file, or no modes on this disk.
            with suppress(OSError):
                shutil.copymode(path, scratch)
    except OSError as error:
        raise OutputError(f"Cannot write {path}: {_cause(error)}.") from error


def _writable(path: Path) -> Path:
    """The file to replace. Renaming would also get rid of a link, a device or a read-only file."""
    if path.is_dir():
        raise OutputError(f"Cannot write {path}: it is a folder.")
    if path.exists() and not path.is_file():
        raise OutputError(f"Cannot write {path}: it is not an ordinary file.")
    if path.exists() and not path.stat().st_mode & 0o222:
        raise OutputError(f"Cannot write {path}: the file is read-only.")
    return Path(os.path.realpath(path))


def _cause(error: OSError) -> str:
    if isinstance(error, FileNotFoundError | NotADirectoryError):
        return "its folder does not exist"
    if isinstance(error, PermissionError):
        return "the folder is read-only, or the file is open in another program"
    return (error.strerror or str(error)).lower()
