"""`duiyi analyze`: align a project's texts and extract its candidates."""

from dataclasses import replace
from pathlib import Path

import click

from duiyi.cli.opening import mention_mislabelled, open_project
from duiyi.cli.output import progress_bar, say
from duiyi.core.extract import METHODS
from duiyi.core.formats.reading import ImportOptions
from duiyi.core.importing import read_terms
from duiyi.core.project.analysis import Analysis

_MOST_NAMED = 20


@click.command("analyze")
@click.argument("path", metavar="PROJECT", type=click.Path(path_type=Path))
@click.option(
    "--terms",
    "term_file",
    type=click.Path(path_type=Path),
    metavar="FILE",
    help="Add these to the project's term list, and look for listed terms only.",
)
@click.option(
    "--discover/--no-discover", default=None, help="Whether to find further terms in the text."
)
@click.option("--limit", type=click.IntRange(min=1), metavar="N", help="Find at most N terms.")
@click.option("--method", type=click.Choice(METHODS), help="The extraction method.")
@click.option("--encoding", metavar="NAME", help="Of the term list, such as gb18030 or big5.")
def command(
    path: Path,
    term_file: Path | None,
    discover: bool | None,
    limit: int | None,
    method: str | None,
    encoding: str | None,
) -> None:
    """Align the texts of PROJECT and extract candidates. Decisions and edited links are kept.

    Options that are left out stay as they were in the last analysis.
    """
    terms = read_terms(term_file, ImportOptions(encoding=encoding)) if term_file else []
    with open_project(path) as project, progress_bar("Analysing") as progress:
        last = project.settings.analysis()
        if discover is None:
            discover = bool(limit) or (last.discover and not terms)
        options = replace(
            last, method=method or last.method, discover=discover, limit=limit or last.limit
        )
        project.backups.make_if_due()
        if terms:
            project.lexicon.list_terms(terms)
        mention_mislabelled(project)
        report = Analysis(project).run(progress, options)
    say(
        f"Translations aligned: {report.aligned:,}. "
        f"Terms: {report.terms:,}. Candidates: {report.candidates:,}."
    )
    for problem in report.problems:
        say(problem)
    if report.absent:
        more = len(report.absent) - _MOST_NAMED
        named = "、".join(report.absent[:_MOST_NAMED])
        say(f"Not in the text: {named}" + (f" and {more:,} more." if more > 0 else "."))
