"""Results, messages and progress bars."""

import json
import sys
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager

import click
from rich.console import Console
from rich.markup import escape
from rich.progress import Progress as ProgressDisplay

from duiyi.cli.output.table import table_lines
from duiyi.core.errors import OutputError
from duiyi.core.model import Entry, Equivalent, Language
from duiyi.core.progress import Progress, Reason, Wait, wait_of

_REASONS: dict[Reason, str] = {
    "busy": "{host} asks for a pause",
    "broken": "{host} did not answer properly",
    "paced": "{host} asks for a slow pace",
    "anonymous": "Wikimedia is slow to serve those who give no --contact",
}

format_option = click.option(
    "--format",
    "output_format",
    type=click.Choice(["table", "json"]),
    default="table",
    help="A readable table (the default) or JSON.",
)


def say(message: str) -> None:
    click.echo(message, err=True)


def warn(warnings: Iterable[str]) -> None:
    for warning in warnings:
        say(f"Warning: {warning}")


@contextmanager
def progress_bar(label: str) -> Iterator[Progress]:
    """A bar on a terminal, with a countdown during a wait. A script is told only of waits."""
    if not sys.stderr.isatty():
        yield _telling_of_waits()
        return
    with ProgressDisplay(console=Console(stderr=True), transient=True) as display:
        task = display.add_task(label, total=1)

        def show(share: float) -> None:
            wait = wait_of(share)
            words = escape(_wait_text(wait)) if wait else label
            display.update(task, completed=share, description=words)

        yield show


def _telling_of_waits() -> Progress:
    """A line as each wait begins. A slow pace, which makes every request wait, is told once."""
    last: Wait | None = None
    told: set[tuple[str, Reason]] = set()

    def tell(share: float) -> None:
        nonlocal last
        wait = wait_of(share)
        if wait and not last and (wait.host, wait.reason) not in told:
            say(_wait_text(wait))
            if wait.reason in ("paced", "anonymous"):
                told.add((wait.host, wait.reason))
        last = wait

    return tell


def _wait_text(wait: Wait) -> str:
    return f"{_REASONS[wait.reason].format(host=wait.host)}. Going on in {wait.countdown}."


@contextmanager
def _printing() -> Iterator[None]:
    try:
        yield
    except BrokenPipeError:
        raise  # A reader such as `head` has had enough, and click ends quietly.
    except OSError as error:
        raise OutputError(f"The results cannot be written: {error.strerror}.") from error


def print_json(value: object) -> None:
    with _printing():
        click.echo(json.dumps(value, ensure_ascii=False))


def print_text(text: str) -> None:
    with _printing():
        click.echo(text, nl=False)


def print_table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    cells = [header, *([str(cell) for cell in row] for row in rows)]
    first, *others = table_lines(cells, Console().width)
    with _printing():
        click.echo("\n".join((click.style(first, bold=True), *others)))


def print_entries(
    entries: Sequence[Entry], output_format: str, languages: Mapping[str, Language] | None = None
) -> None:
    """Entries from parallel text have `languages`, by translation, and say more in JSON."""
    if output_format == "json":
        print_json(list(_entries_as_json(entries, languages)))
        return
    header = ("Term", "Equivalent", "Translation", "Score", "Count", "Proposed")
    print_table(header, (row for entry in entries for row in _entry_as_rows(entry)))


def _entries_as_json(
    entries: Sequence[Entry], languages: Mapping[str, Language] | None
) -> Iterator[dict[str, object]]:
    from duiyi.core.romanisation import Readings, read_entry

    readings = None if languages is None else Readings()
    for entry in entries:
        term, reading = entry.term, readings and read_entry(entry, readings)
        yield {
            "term": term.text,
            "absent": term.absent,
            **({"kind": term.kind, "reading": reading.text} if reading else {}),
            "equivalents": [
                equivalent_as_json(one)
                | ({"language": languages[one.translation]} if languages else {})
                for one in entry.equivalents
            ],
        }


def equivalent_as_json(equivalent: Equivalent) -> dict[str, object]:
    return {
        "text": equivalent.text,
        **({"translation": equivalent.translation} if equivalent.translation else {}),
        "score": round(equivalent.score, 4),
        "count": equivalent.count,
        "proposed": equivalent.proposed,
        **({"level": equivalent.level} if equivalent.level else {}),
    }


def _entry_as_rows(entry: Entry) -> Iterator[Sequence[object]]:
    if not entry.equivalents:
        yield entry.term.text, "(not in the text)" if entry.term.absent else "(none found)"
    for rank, found in enumerate(entry.equivalents):
        term, proposed = "" if rank else entry.term.text, "yes" if found.proposed else ""
        yield term, found.text, found.translation, f"{found.score:.2f}", found.count, proposed
