"""`duiyi import`: add texts to a project."""

import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING

import click

from duiyi.cli.output import format_option, print_json, progress_bar, say, warn
from duiyi.cli.reading import reading_options, say_unsure
from duiyi.core.errors import InputError, ProjectError
from duiyi.core.formats import SUFFIXES
from duiyi.core.formats.reading import NONE, ImportOptions
from duiyi.core.importing import (
    Imported,
    find_chapter,
    guess_places,
    open_chapters,
    placed,
    read_documents,
    warnings_about_places,
)
from duiyi.core.languages import ASSUMED_LANGUAGE, profile
from duiyi.core.model import Document, Translation

if TYPE_CHECKING:
    from duiyi.core.project.texts import Choice, ImportReport, Loss, Match

_LIKENESSES = {
    "edition": "is an edition of {}",
    "likely-edition": "may be an edition of {}",
    "unpunctuated": "is an unpunctuated edition of {}",
    "redivided": "is the text of {}, divided differently",
    "overlapping": "overlaps {}",
    "part": "is mostly a part of {}",
    "whole": "holds most of {}, and more",
    "similar": "shares much with {}",
    "excerpt": "translates another passage than {}",
    "namesake": "has the name of {}, but another text",
}
_CHOICES = {
    "update": "replaces it",
    "join": "joins it",
    "add": "is added beside it",
    "keep": "is left out",
}
_LOSSES = {
    "correction": "the correction “{0.words}”, where the edition has “{0.detail}”",
    "link": "the link of “{0.detail}” and “{0.words}”",
    "note": "the place of the note “{0.detail}”, at “{0.words}”",
    "bookmark": "the bookmark at “{0.words}”",
    "ruling": "the ruling on {0.detail}, at “{0.words}”",
    "citation": "the place of the citation “{0.words}” under {0.detail}",
}
_MOST_NAMED = 5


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
@click.option(
    "--edition",
    "editions",
    metavar="[NAME=]update|join|add|keep",
    multiple=True,
    callback=lambda _context, _option, values: dict(map(_named_choice, values)),
    help="For a text like one in the project: replace that, join it, add this too, or leave "
    "this out. NAME is the new text's title or translator; without it, all such texts are meant.",
)
@click.option("--dry-run", is_flag=True, help="Say what would be updated, and change nothing.")
@format_option
@reading_options
def command(
    path: Path,
    files: tuple[Path, ...],
    *,
    wanted: tuple[str, ...],
    editions: dict[str, str],
    dry_run: bool,
    output_format: str,
    options: ImportOptions,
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
        choices = [guess.chapter for guess in guess_places(imported, existing)]
    documents = placed(imported, existing, choices)
    if not documents:
        raise InputError(_why_nothing(imported, chapters))
    report = _import(path, documents, editions, dry_run=dry_run)
    # A chapter that only receives a translation was not among the files.
    report.unchanged = max(report.unchanged - (len(documents) - len(imported.documents)), 0)
    for note in imported.notes:
        say(note)
    for name, language in imported.languages.items():
        if name in imported.unsure:
            say_unsure(name, language)
        elif language is not ASSUMED_LANGUAGE and name != profile(language).name:
            say(f"“{name}” is in {profile(language).name}.")
    if taken_out := _taken_out(documents, imported):
        say(taken_out)
    for each, choice in zip(imported.loose, choices, strict=True):
        if choice is None:
            say(f"{each.label}: left out, having no chapter; name one with --chapter.")
        else:
            say(f"{each.label}: {each.translation.name}, of chapter “{chapters[choice].title}”.")
    for match in report.matches:
        say(_about_match(match))
    for loss in report.losses:
        say(_about_loss(loss))
    warnings = [*imported.warnings, *warnings_about_places(imported.loose, chapters, choices)]
    warn(warnings)
    if output_format == "json":
        set_aside = list(map(asdict, imported.set_aside))
        print_json(_as_json(report) | {"warnings": warnings, "set_aside": set_aside})
    else:
        click.echo(f"Nothing was saved. The result would be: {report}" if dry_run else str(report))


def _taken_out(documents: list[Document], imported: Imported) -> str:
    texts: list[Document | Translation] = list(imported.documents)
    texts += (one for each in documents for one in each.translations)
    counts = {
        "note": sum(len(text.footnotes) for text in texts),
        "page or verse number": sum(len(text.locators) for text in texts),
    }
    said = ", ".join(f"{n:,} {name}{'s' * (n > 1)}" for name, n in counts.items() if n)
    return said and f"Kept beside the text, and not counted: {said}."


def _named_choice(value: str) -> tuple[str, str]:
    name, _, choice = value.rpartition("=")
    if choice not in _CHOICES:
        raise click.BadParameter(f"“{value}” does not end in update, join, add or keep.")
    return name, choice


def _import(
    path: Path, documents: list[Document], editions: dict[str, str], *, dry_run: bool
) -> "ImportReport":
    from duiyi.cli.opening import open_project
    from duiyi.core.project import Project
    from duiyi.core.project.texts import Choice, rehearse

    names = {one.name for document in documents for one in document.translations}
    names |= {"", *(document.title for document in documents)}
    if unknown := [one for one in editions if not {one, one.rpartition(" · ")[2]} & names]:
        raise InputError(f"--edition names “{min(unknown)}”, but no new text is called that.")

    def choose(match: "Match") -> "Choice | None":
        named = [
            editions[name] for name in (match.label, match.translation) if name and name in editions
        ]
        if named and named[0] not in match.choices:
            raise InputError(
                f"“{match.label}” {_likeness(match)}, so “{named[0]}” is not possible."
            )
        chosen = next(iter(named), editions.get(""))
        return Choice(chosen) if chosen else None

    with progress_bar("Saving") as progress:
        if not dry_run:
            with _leaving_no_empty(path), open_project(path, create=True) as project:
                return project.importer.add_documents(documents, progress, choose)
        if not os.path.lexists(path):
            return rehearse(None, documents, choose, progress)
        with Project.open(path, read_only=True) as project:
            return rehearse(project.store, documents, choose, progress)


def _likeness(match: "Match") -> str:
    known = ", ".join(f"“{label}”" for label in match.known[:_MOST_NAMED])
    return _LIKENESSES[match.likeness].format(known + ", …" * (len(match.known) > _MOST_NAMED))


def _about_match(match: "Match") -> str:
    said = f"“{match.label}” {_likeness(match)}, and {_CHOICES[match.choice]}."
    if match.drops_translations:
        said += " So are any translations that came with it."
    elif match.likeness == "unpunctuated" and match.choice == "join":
        said += " The project's text stays, and gains any notes and page numbers."
    elif match.likeness == "redivided" and match.choice != "add":
        said += " The project keeps its chapters, and any translations are shared among them."
    if match.doubles:
        said += " What they share is counted twice."
    if not match.doubtful:
        return said
    others = " or ".join(f"--edition {one}" for one in match.choices if one != match.choice)
    return f"Check: {said} Otherwise use {others}."


def _about_loss(loss: "Loss") -> str:
    work = _LOSSES[loss.work].format(loss)
    return f"Not carried across, in “{loss.label}”, paragraph {loss.paragraph}: {work}."


def _as_json(report: "ImportReport") -> dict[str, object]:
    counts = ("chapters", "translations", "updated", "unchanged")
    return {name: getattr(report, name) for name in counts} | {
        "matches": [asdict(one) | {"doubtful": one.doubtful} for one in report.matches],
        "not_carried": list(map(asdict, report.losses)),
    }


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
