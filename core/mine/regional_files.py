"""Reading a regional corpus: one file, or a folder of files, in any format that can be imported."""

from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from duiyi.core.errors import InputError
from duiyi.core.formats.folders import files_in
from duiyi.core.formats.importer import read_prose
from duiyi.core.formats.options import GUESS, ImportOptions
from duiyi.core.mine.regional_corpora import Text
from duiyi.core.progress import Progress, no_progress

T = TypeVar("T")


def read_corpus(
    path: Path, encoding: str | None = None, progress: Progress = no_progress
) -> tuple[list[Text], list[str]]:
    """The texts, and a line on each thing skipped. `encoding` is for files that show no other."""
    if not path.is_dir():
        return [_read(path, path.name, encoding)], []
    skipped: list[str] = []
    texts, errors, files = [], [], files_in([path], skipped)
    for done, file in enumerate(files):
        progress(done / len(files))
        origin = path.absolute().name / file.relative_to(path)
        try:
            texts.append(_read(file, origin.as_posix(), encoding))
        except InputError as error:
            errors.append(str(error))
    if not texts:
        raise InputError(f"No file in {path} can be read. {errors[0]}")
    return texts, skipped + [f"Skipped: {error}" for error in errors]


def with_fallback(read: Callable[[Path, ImportOptions], T], path: Path, encoding: str | None) -> T:
    """The regions' code pages differ, so a named one must not overrule what a file shows."""
    try:
        return read(path, GUESS)
    except InputError:
        if not encoding:
            raise
    return read(path, ImportOptions(encoding=encoding))


def _read(path: Path, origin: str, encoding: str | None) -> Text:
    # A name that is not valid Unicode could be neither shown nor stored.
    printable = origin.encode("utf-8", "replace").decode()
    return Text(printable, with_fallback(read_prose, path, encoding))
