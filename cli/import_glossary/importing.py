"""The command and its options."""

from pathlib import Path

import click

from duiyi.cli.import_glossary.report import print_report
from duiyi.cli.opening import open_project
from duiyi.cli.output import format_option, progress_bar, warn
from duiyi.core.formats.reading import ImportOptions, InputFile
from duiyi.core.importing.entries import read_entries
from duiyi.core.project import Project
from duiyi.core.project.analysis import Analysis
from duiyi.core.project.entries import Standing, preview_entries, take_entries


@click.command("import-glossary")
@click.argument("path", metavar="PROJECT", type=click.Path(path_type=Path))
@click.argument("file", type=click.Path(path_type=Path))
@click.option("--dry-run", is_flag=True, help="List what would happen, and change nothing.")
@click.option("--theirs", is_flag=True, help="Take FILE's side of the conflicts too.")
@click.option("--ours", is_flag=True, help="Only add: replace nothing that PROJECT has.")
@click.option("--encoding", metavar="NAME", help="FILE's encoding, if it is guessed wrongly.")
@click.option("--author", default="", metavar="NAME", help="Who imports; by default, your login.")
@format_option
def command(
    path: Path,
    file: Path,
    dry_run: bool,
    theirs: bool,
    ours: bool,
    encoding: str | None,
    author: str,
    output_format: str,
) -> None:
    """Add FILE's entries to PROJECT, which is created if needed, as one step that can be undone.

    FILE is an export, edited or not, or your own table or word list. Additions and changes are
    taken, and in a conflict PROJECT's side stands. Nothing that FILE leaves out is removed.
    """
    if theirs and ours:
        raise click.UsageError("Give --theirs or --ours, not both.")
    options = ImportOptions(encoding=encoding)
    taking = [] if ours else [Standing.CHANGE, *[Standing.CONFLICT] * theirs]
    if not path.exists():
        # A file that cannot be read must not leave an empty project behind.
        read_entries(InputFile(file, options))
    with (
        Project.open(path, read_only=True)
        if dry_run
        else open_project(path, author=author.strip(), create=True)
    ) as project:
        with progress_bar("Comparing") as progress:
            preview = preview_entries(project, file, options, progress)
        if not dry_run:
            with progress_bar("Importing") as progress:
                new = take_entries(project, preview, preview.of(*taking), progress)
                Analysis(project).count_terms(new, progress)
    warn(preview.notes)
    print_report(preview, [Standing.ADDITION, *taking], dry_run, output_format)
