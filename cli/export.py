"""`duiyi export`"""

from pathlib import Path

import click

from duiyi.cli.opening import mention_mislabelled
from duiyi.cli.output import progress_bar, say
from duiyi.core.formats import EXPORTS, Content, format_for
from duiyi.core.model import Status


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
def command(
    project_path: Path,
    out: Path,
    format_name: str | None,
    include: tuple[str, ...],
    language: str | None,
) -> None:
    """Write the accepted pairs of PROJECT, or its aligned texts, to OUT.

    \b
    The glossary:   .csv .xlsx .docx .html .json .tbx .xml (TEI Lex-0) .txt (OmegaT)
    Aligned texts:  .tmx .tsv

    For OmegaT, write TBX with --format tbx2008. Give its project the source language zh, and the
    target language en, or cmn for modern Chinese.
    """
    from duiyi.core.project import Project
    from duiyi.core.project.glossary.exporting import export_project

    if out.suffix.lower() == ".duiyi" != project_path.suffix.lower():
        raise click.UsageError("Give the project first, then the file to write.")
    if out == Path("-"):
        raise click.UsageError("OUT must be a file; an export does not go to standard output.")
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
