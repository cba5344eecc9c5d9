"""`duiyi terms`: Review's queue."""

from collections.abc import Iterator
from pathlib import Path

import click

from duiyi.cli.output import equivalent_as_json, format_option, print_json, print_table
from duiyi.core.model import Equivalent
from duiyi.core.project import Project
from duiyi.core.project.review import Candidate


@click.command("terms")
@click.argument("path", metavar="PROJECT", type=click.Path(path_type=Path))
@click.option("--limit", type=click.IntRange(min=1), metavar="N", help="At most this many terms.")
@format_option
def command(path: Path, limit: int | None, output_format: str) -> None:
    """List the terms of PROJECT in Review's order, with their equivalents and decisions."""
    with Project.open(path, read_only=True) as project:
        terms = [term for term in project.queue.summaries() if not term.lingering][:limit]
        found = [(term, project.candidates.of_term(term.text)) for term in terms]
        readings, note = project.glossary.readings(), project.lexicon.note
        read = {one.text: readings.with_senses(note(one.text), one.kind)[0] for one in terms}
    if output_format == "table":
        rows = [
            ("" if at else term.text, one.text, f"{one.score:.2f}", one.count, one.status)
            if one
            else (term.text, "(not in the text)" if term.absent else "(none found)")
            for term, candidates in found
            for at, one in enumerate(_weighty(candidates) or [None])
        ]
        print_table(("Term", "Equivalent", "Score", "Count", "Status"), rows)
        return
    print_json(
        [
            {
                "term": term.text,
                "absent": term.absent,
                "kind": term.kind,
                "reading": read[term.text].text,
                "done": term.done,
                "equivalents": [each for one in candidates for each in _as_json(one)],
            }
            for term, candidates in found
        ]
    )


def _weighty(candidates: list[Candidate]) -> list[Candidate | None]:
    return [one for one in candidates if one.proposed or one.decision]


def _as_json(one: Candidate) -> Iterator[dict[str, object]]:
    """Once for each translation that uses it, as `extract` has it."""
    for translation, count in one.usage or (("", one.count),):
        found = Equivalent(one.text, translation, one.score, count, one.proposed, level=one.level)
        yield equivalent_as_json(found) | {"language": one.language, "status": one.status}
