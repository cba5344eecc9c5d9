"""`duiyi export`"""

from pathlib import Path

import click

from duiyi.cli.opening import mention_mislabelled
from duiyi.cli.output import progress_bar, say
from duiyi.core.errors import OutputError
from duiyi.core.formats import EXPORTS, Content, format_for
from duiyi.core.model import NoteKind, Status


@click.command()
@click.argument("project_path", metavar="PROJECT", type=click.Path(path_type=Path))
@click.argument("out", type=click.Path(path_type=Path))
@click.option(
    "--format",
    "format_name",
    type=click.Choice(list(EXPORTS), case_sensitive=False),
    help="The format, if the ending of OUT should not decide it.",
)
@click.option(
    "--include",
    multiple=True,
    type=click.Choice([status.value for status in Status if status is not Status.ACCEPTED]),
    help="Pairs to write besides the accepted ones. May be repeated.",
)
@click.option(
    "--language",
    metavar="TAG",
    help="The language tag for Classical Chinese. The default is lzh, and zh in TBX and TMX.",
)
@click.option(
    "--chapter",
    metavar="TITLE",
    help="Write this chapter beside its translations, to a .docx file. Part of a title will do.",
)
@click.option(
    "--translation",
    "translations",
    metavar="NAME",
    multiple=True,
    help="With --chapter: a column to write, in place of them all. May be repeated.",
)
@click.option(
    "--notes",
    type=click.Choice(["edition", "all", "none"]),
    help="With --chapter: the edition's notes (the default), readers' own too, or none.",
)
def command(
    project_path: Path,
    out: Path,
    format_name: str | None,
    include: tuple[str, ...],
    language: str | None,
    chapter: str | None,
    translations: tuple[str, ...],
    notes: str | None,
) -> None:
    """Write the accepted pairs of PROJECT, or its aligned texts, to OUT.

    \b
    The glossary:   .csv .xlsx .docx .html .json .tbx .xml (TEI Lex-0) .txt (OmegaT)
    Aligned texts:  .tmx .tsv
    One chapter:    .docx, with --chapter

    For OmegaT, write TBX with --format tbx2008. Give its project the source language zh, and the
    target language by its code: en, fr, or cmn for modern Chinese.
    """
    from duiyi.core.project import Project
    from duiyi.core.project.glossary.exporting import export_project

    if out.suffix.lower() == ".duiyi" != project_path.suffix.lower():
        raise click.UsageError("Give the project first, then the file to write.")
    if out == Path("-"):
        raise click.UsageError("OUT must be a file; an export does not go to standard output.")
    if chapter is not None:
        if (format_name or out.suffix.lower()[1:]) != "docx":
            raise click.UsageError("A chapter goes to a .docx file. For a PDF, use the window.")
        if include or language:
            raise click.UsageError("--include and --language do not go with --chapter.")
        _export_chapter(project_path, out, chapter, translations, notes)
        return
    if translations or notes:
        raise click.UsageError("--translation and --notes need --chapter.")
    file_format = EXPORTS[format_name] if format_name else format_for(out)
    statuses = [Status.ACCEPTED, *map(Status, include)]
    with (
        Project.open(project_path, read_only=True) as project,
        progress_bar("Exporting") as progress,
    ):
        count = export_project(
            project, out, file_format, statuses=statuses, language=language, progress=progress
        )
        mention_mislabelled(project)
    one, many = (
        ("entry", "entries")
        if file_format.content is Content.GLOSSARY
        else ("aligned chapter", "aligned chapters")
    )
    say(f"Wrote {count} {one if count == 1 else many} to {out} ({file_format.title}).")


def _export_chapter(
    project_path: Path, out: Path, title: str, translations: tuple[str, ...], notes: str | None
) -> None:
    from duiyi.core.project import Project
    from duiyi.core.project.comparing import EDITION_NOTES, side_by_side, write_docx
    from duiyi.core.project.search import chapters_named

    kinds = {"all": frozenset(NoteKind), "none": frozenset()}.get(notes or "", EDITION_NOTES)
    with Project.open(project_path, read_only=True) as project, progress_bar("Exporting") as bar:
        chapters = project.texts.chapters()
        named = chapters_named(title, chapters)
        found = [one for one in chapters if one.id in named]
        if len(found) != 1:
            listed = ", ".join(f"“{f'{one.book} {one.title}'.strip()}”" for one in found[:5])
            examples = f", such as {listed}" if found else ""
            raise OutputError(f"“{title}” fits {len(found)} chapters{examples}. Give one.")
        pages = side_by_side(project, found[0].id, translations or None, kinds)
        write_docx(project, pages, out, bar)
    columns = 1 + len(set(translations) or found[0].translations)
    say(f"Wrote {pages.title} in {columns} columns to {out} (Word).")
