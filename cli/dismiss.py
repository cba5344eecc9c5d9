"""`duiyi dismiss`: say that some words are not terms."""

import re
from pathlib import Path

import click

from duiyi.cli.opening import open_project
from duiyi.cli.output import format_option, print_json, say
from duiyi.core.formats.writing import one_line


@click.command("dismiss")
@click.argument("path", metavar="PROJECT", type=click.Path(path_type=Path))
@click.argument("terms", metavar="TERM...", nargs=-1, required=True)
@click.option("--clear", is_flag=True, help="Take the dismissal back.")
@click.option("--author", default="", metavar="NAME", help="Who decides; by default, your login.")
@format_option
def command(
    path: Path, terms: tuple[str, ...], clear: bool, author: str, output_format: str
) -> None:
    """Keep each TERM out of the queue, the glossary and every later analysis."""
    if re.search("[\ud800-\udfff]", "".join(terms)):
        raise click.UsageError("A TERM is not in the terminal's encoding.")
    if not all(map(one_line, terms)):
        raise click.UsageError("A TERM may not be empty.")
    with open_project(path, author=author.strip()) as project:
        lexicon = project.lexicon
        spelt = list(dict.fromkeys(lexicon.resolve(map(one_line, terms))))
        before = lexicon.dismissed()
        unknown = [term for term in spelt if not project.queue.summary(term, dismissed=True)]
        lexicon.dismiss(spelt, not clear)
    for term in spelt:
        if clear:
            say(f"Taken back: {term}" if term in before else f"{term} was not dismissed.")
        else:
            say(f"Dismissed: {term}" + ", which was not among the terms" * (term in unknown))
    if output_format == "json":
        print_json([{"term": term, "dismissed": not clear} for term in spelt])
