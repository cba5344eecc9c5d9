"""`duiyi search`: Read's concordance."""

from pathlib import Path

import click

from duiyi.cli.output import print_json, print_table, print_text, say
from duiyi.core.formats import table_text
from duiyi.core.project import Project
from duiyi.core.project.search import Finding, Searcher, as_table, chapters_named, lines_of

_PLACES = ("source", "translations", "notes")


@click.command("search")
@click.argument("path", metavar="PROJECT", type=click.Path(path_type=Path))
@click.argument("query")
@click.option(
    "--chapter",
    "scopes",
    metavar="C",
    multiple=True,
    help="Only here: a title, part of one, a number, or a list such as 7-9,48.",
)
@click.option("--in", "place", type=click.Choice(_PLACES), help="Instead of the likeliest place.")
@click.option(
    "--format",
    "output_format",
    type=click.Choice(["table", "json", "csv"]),
    default="table",
    help="A readable table (the default), JSON or CSV.",
)
def command(
    path: Path, query: str, scopes: tuple[str, ...], place: str | None, output_format: str
) -> None:
    """List the passages of PROJECT that have QUERY.

    \b
    A|B          either
    A?B, A*B     one character between; any run within a clause or a word
    A B          Chinese words in one paragraph
    A NEAR/20 B  at most 20 characters apart, or 20 words in a language with spaces
    /A.{2}B/     a regular expression
    """
    if not query.strip():
        raise click.BadParameter("it is empty.", param_hint="QUERY")
    with Project.open(path, read_only=True) as project:
        chapters = project.texts.chapters()
        chosen = {one for scope in scopes or ("",) for one in chapters_named(scope, chapters)}
        findings = [one for one in Searcher(project).search(query) if place in (None, _place(one))]
    lines = list(lines_of(findings[0].hits.within(chosen))) if findings else []
    told = [
        f"{one.words} in the {_place(one)} ({len(one.hits.within(chosen)):,})" for one in findings
    ]
    if told and (output_format == "table" or findings[0].words != query):
        say(f"Listed: {told[0]}." + f" Also found: {'; '.join(told[1:])}." * (len(told) > 1))
    if output_format == "json":
        print_json([{k: v for k, v in one._asdict().items() if v is not None} for one in lines])
    elif output_format == "csv":
        print_text(table_text(as_table(lines), ","))
    elif lines:
        print_table(("Chapter", "Place", "Before", "Match", "After"), (one[:5] for one in lines))
    else:
        say("Nothing was found.")


def _place(finding: Finding) -> str:
    return "notes" if finding.in_notes else "source" if finding.in_source else "translations"
