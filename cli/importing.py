"""`duiyi import`: add texts to a project."""

import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

import click

from duiyi.cli.output import progress_bar, say
from duiyi.cli.reading import reading_options
from duiyi.core.errors import InputError, ProjectError
from duiyi.core.formats import SUFFIXES
from duiyi.core.formats.reading import NONE, ImportOptions
from duiyi.core.importing import (
    Imported,
    find_chapter,
    guess_chapters,
    open_chapters,
    placed,
    read_documents,
)
from duiyi.core.model import Document


@click.command("import")
@click.argument("path", metavar="PROJECT", type=click.Path(path_type=Path, readable=False))
@click.argument(
    "files",
    metavar="FILE...",
    nargs=-1,
    required=True,
    type=click.Path(path_type=Path, readable=False),
)
@click.option(
    "--chapter",
    "wanted",
    metavar="TITLE",
    multiple=True,
    help="The chapter for each translation that comes without its source, or none.",
)
@reading_options
def command(
    path: Path, files: tuple[Path, ...], wanted: tuple[str, ...], options: ImportOptions
) -> None:
    """Add texts to PROJECT, creating it if needed.

    Each FILE is a table, a bilingual text, a source, a translation, or a folder of them.
    """
    from duiyi.core.project import Project

    if path.suffix.lower() in SUFFIXES:
        raise InputError(f"{path} is not a project. Name that first: duiyi import NAME.duiyi FILE")
    with progress_bar("Reading") as progress:
        imported = read_documents(files, options, progress)
    existing: Sequence[Document] = ()
    if imported.loose and os.path.exists(path):  # noqa: PTH110 (Path.exists can raise)
        with Project.open(path, read_only=True) as project:
            existing = project.texts.corpus().documents
    chapters = open_chapters(imported, existing)
    if wanted:
        choices = _chosen(imported, chapters, wanted)
    else:
        choices = [guess.chapter for guess in guess_chapters(imported.loose, chapters)]
    documents = placed(imported, existing, choices)
    if not documents:
        raise InputError(_why_nothing(imported, chapters))
    with (
        _leaving_no_empty(path),
        Project.open_or_create(path) as project,
        progress_bar("Saving") as progress,
    ):
        report = project.importer.add_documents(documents, progress)
    # A chapter that only receives a translation was not among the files.
    report.unchanged -= len(documents) - len(imported.documents)
    for note in imported.notes:
        say(note)
    for each, choice in zip(imported.loose, choices, strict=True):
        if choice is None:
            say(f"{each.label}: left out, having no chapter; name one with --chapter.")
        else:
            say(f"{each.label}: {each.translation.name}, of chapter “{chapters[choice].title}”.")
    click.echo(str(report))


@contextmanager
def _leaving_no_empty(path: Path) -> Iterator[None]:
    """Remove a project that was created only for an import that then failed."""
    from duiyi.core.project.storage import file

    is_new = not os.path.lexists(path)
    try:
        yield
    except BaseException:
        if is_new:
            with suppress(ProjectError):
                file.remove_if_empty(path.resolve())
        raise


def _chosen(
    imported: Imported, chapters: list[Document], wanted: Sequence[str]
) -> list[int | None]:
    count = len(imported.loose)
    if not count or len(wanted) not in (1, count):
        raise InputError(
            f"--chapter was given {len(wanted)} time(s), "
            f"but {count} translation(s) came without a source."
        )
    if not chapters:
        raise InputError(_why_nothing(imported, chapters))
    titles = [chapter.title for chapter in chapters]
    found = [None if each == NONE else find_chapter(each, titles) for each in wanted]
    return found * (count // len(found))


def _why_nothing(imported: Imported, chapters: list[Document]) -> str:
    path = imported.loose[0].path
    if chapters:
        return f"{path}: it is not clear which chapter this translates. Name it with --chapter."
    return (
        f"{path} reads as a translation, and the project has no source for it. "
        "Give the Classical Chinese too, or mark this file as the source with --source."
    )
