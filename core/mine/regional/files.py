"""Reading a regional corpus: one file, or a folder of files, in any format that can be imported."""

import os
from pathlib import Path

from duiyi.core.errors import InputError
from duiyi.core.formats.reading import readable_name, with_fallback
from duiyi.core.importing import files_in, read_prose
from duiyi.core.mine.regional.corpora import Text
from duiyi.core.progress import Progress, no_progress, steps


def read_corpus(
    path: Path, encoding: str | None = None, progress: Progress = no_progress
) -> tuple[list[Text], list[str]]:
    """The texts, and a line on each thing skipped. `encoding` is for files that show no other."""
    if not os.path.isdir(path):  # noqa: PTH112 (Path.is_dir can raise)
        return [_read(path, path.name, encoding)], []
    skipped: list[str] = []
    texts, errors, files = [], [], files_in([path], skipped, lenient=True)
    for file, _ in steps(files, progress):
        origin = path.absolute().name / file.relative_to(path)
        try:
            texts.append(_read(file, origin.as_posix(), encoding))
        except InputError as error:
            errors.append(str(error))
    if not texts:
        raise InputError(f"No file in {path} can be read. {errors[0]}")
    return texts, skipped + [f"Skipped: {error}" for error in errors]


def _read(path: Path, origin: str, encoding: str | None) -> Text:
    return Text(readable_name(origin), with_fallback(read_prose, path, encoding))
