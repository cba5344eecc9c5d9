"""`duiyi regional`: mainland and Taiwan terms, paired from two corpora."""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from duiyi.cli.output import (
    format_option,
    print_entries,
    print_json,
    print_table,
    progress_bar,
    say,
)
from duiyi.cli.queueing import check_project, queue
from duiyi.core.formats.reading import with_fallback
from duiyi.core.mine.regional import LANGUAGE, Direction, Method, Settings, SubModel

if TYPE_CHECKING:
    from duiyi.core.mine.regional.pairing import Findings, Text

_PATH = click.Path(path_type=Path)


@click.command("regional")
@click.argument("mainland", type=_PATH)
@click.argument("taiwan", type=_PATH)
@click.option("--terms", type=_PATH, metavar="FILE", help="The terms; without it they are found.")
@click.option("--targets", type=_PATH, metavar="FILE", help="Choose only among these equivalents.")
@click.option(
    "--method",
    type=click.Choice([*map(str, Method)]),
    default=str(Method.CONTEXTS),
    help="Context vectors with feedback (the default), or the published EM.",
)
@click.option(
    "--direction",
    type=click.Choice([*map(str, Direction)]),
    default=str(Direction.TO_TAIWAN),
    help="to-taiwan (the default) and both take mainland terms; to-mainland takes Taiwan terms.",
)
@click.option(
    "--sub-model",
    type=click.Choice([*map(str, SubModel)], case_sensitive=False),
    help="What --method em compares; lw-rw by default.",
)
@click.option(
    "--iterations", type=click.IntRange(0, 20), metavar="N", help="Rounds after the first estimate."
)
@click.option("--history", is_flag=True, help="Print each pair's score at every iteration instead.")
@click.option("--encoding", metavar="NAME", help="Of files that do not show their own.")
@click.option("--project", type=_PATH, metavar="FILE", help="Queue the candidates for review here.")
@format_option
def command(
    mainland: Path,
    taiwan: Path,
    terms: Path | None,
    targets: Path | None,
    method: str,
    direction: str,
    sub_model: str | None,
    iterations: int | None,
    history: bool,
    encoding: str | None,
    project: Path | None,
    output_format: str,
) -> None:
    """Pair the terms of two corpora, each a file or a folder, that are not translations."""
    from duiyi.core.importing import read_terms
    from duiyi.core.mine.regional.pairing import pair_terms

    if sub_model and method != Method.EM:
        raise click.UsageError("--sub-model needs --method em.")
    model = SubModel(sub_model or SubModel.LW_RW)
    settings = Settings(Method(method), Direction(direction), model, iterations)
    asked, closed = (
        with_fallback(read_terms, path, encoding) if path else None for path in (terms, targets)
    )
    corpora = _read_corpus(mainland, encoding), _read_corpus(taiwan, encoding)
    if project:
        check_project(project)
    with progress_bar("Pairing terms") as progress:
        findings = pair_terms(*corpora, asked, closed, settings, progress)
    for note in findings.notes:
        say(note)
    if history:
        _print_history(findings, output_format)
    else:
        print_entries(findings.entries, output_format)
    if project:
        queue(project, findings.entries, settings.run_name, LANGUAGE)


def _read_corpus(path: Path, encoding: str | None) -> "list[Text]":
    from duiyi.core.mine.regional.files import read_corpus

    with progress_bar("Reading") as progress:
        texts, skipped = read_corpus(path, encoding, progress)
    for line in skipped:
        say(line)
    return texts


def _print_history(findings: "Findings", output_format: str) -> None:
    pairs = findings.history.items()
    if output_format == "json":
        print_json(
            [
                {"term": term, "equivalent": text, "scores": [round(each, 4) for each in scores]}
                for (term, text), scores in pairs
            ]
        )
        return
    iterations = max((len(scores) for _, scores in pairs), default=0)
    header = ("Term", "Equivalent", *map(str, range(iterations)))
    print_table(header, ((*pair, *(f"{each:.2f}" for each in scores)) for pair, scores in pairs))
