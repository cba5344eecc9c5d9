"""`duiyi terms`: Review's queue."""

from collections.abc import Iterator
from pathlib import Path

import click

from duiyi.cli.output import equivalent_as_json, format_option, print_json, print_table
from duiyi.core.model import NAMES, Equivalent, Kind
from duiyi.core.project import Project
from duiyi.core.project.review import Candidate, TermSummary

_KINDS = {"name": NAMES, **{kind.value: {kind} for kind in Kind}, "vocabulary": {Kind.CONCEPT}}


@click.command("terms")
@click.argument("path", metavar="PROJECT", type=click.Path(path_type=Path))
@click.option("--limit", type=click.IntRange(min=1), metavar="N", help="At most this many terms.")
@click.option(
    "--kind",
    "kinds",
    type=click.Choice(list(_KINDS)),
    multiple=True,
    help="Only terms of this kind; may be repeated. A name is a person or a place.",
)
@format_option
def command(path: Path, limit: int | None, kinds: tuple[str, ...], output_format: str) -> None:
    """List the terms of PROJECT in Review's order, those most worth deciding first."""
    wanted = {kind for name in kinds or _KINDS for kind in _KINDS[name]}
    with Project.open(path, read_only=True) as project:
        queue = project.queue.summaries()
        terms = [term for term in queue if term.kind in wanted and not term.lingering][:limit]
        found = [(term, project.candidates.of_term(term.text)) for term in terms]
        readings, note = project.glossary.readings(), project.lexicon.note
        read = {one.text: readings.with_senses(note(one.text), one.kind)[0] for one in terms}
    if output_format == "table":
        rows = (row for term, candidates in found for row in _as_rows(term, candidates))
        print_table(("Term", "Kind", "Equivalent", "Score", "Count", "Status"), rows)
        return
    print_json(
        [
            {
                "term": term.text,
                "absent": term.absent,
                "kind": term.kind,
                "reading": read[term.text].text,
                "frequency": term.frequency,
                "done": term.done,
                "unchanged": term.only_itself,
                "equivalents": [each for one in candidates for each in _as_json(one)],
            }
            for term, candidates in found
        ]
    )


def _as_rows(term: TermSummary, candidates: list[Candidate]) -> Iterator[tuple[object, ...]]:
    shown = [one for one in candidates if one.proposed or one.decision]
    if not shown:
        yield term.text, term.kind, "(not in the text)" if term.absent else "(none found)"
    for at, one in enumerate(shown):
        head = ("", "") if at else (term.text, term.kind)
        status = "unchanged" if one.unchanged and not one.decision else one.status
        yield *head, one.text, f"{one.score:.2f}", one.count, status


def _as_json(one: Candidate) -> Iterator[dict[str, object]]:
    """Once for each translation that uses it, as `extract` has it."""
    for translation, count in one.usage or (("", one.count),):
        found = Equivalent(one.text, translation, one.score, count, one.proposed, level=one.level)
        more = {"language": one.language, "status": one.status, "unchanged": one.unchanged}
        yield equivalent_as_json(found) | more
