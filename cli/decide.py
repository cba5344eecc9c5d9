"""`duiyi decide`: record a verdict on a pair."""

import re
from pathlib import Path

import click

from duiyi.cli.opening import open_project
from duiyi.cli.output import say
from duiyi.core.errors import InputError
from duiyi.core.formats.writing import one_line
from duiyi.core.languages import HAN_RUN
from duiyi.core.model import Status
from duiyi.core.project import Project


class _Command(click.Command):
    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        # A suffix such as "-er" is an equivalent. A space, dropped later, hides it from click.
        words = [f" {word}" if re.match("-(?!-|h$).", word) else word for word in args]
        return super().parse_args(ctx, words)


@click.command("decide", cls=_Command)
@click.argument("path", metavar="PROJECT", type=click.Path(path_type=Path))
@click.argument("term")
@click.argument("equivalent")
@click.option("--accept", is_flag=True, help="The pair is right.")
@click.option("--reject", is_flag=True, help="The pair is wrong.")
@click.option("--flag", is_flag=True, help="The pair needs another look.")
@click.option("--clear", is_flag=True, help="Take back the decision on the pair.")
@click.option("--author", default="", metavar="NAME", help="Who decides; by default, your login.")
def command(path: Path, term: str, equivalent: str, author: str, **verdicts: bool) -> None:
    """Record a decision on TERM and EQUIVALENT, which need not be one of its candidates."""
    statuses = {
        "accept": Status.ACCEPTED,
        "reject": Status.REJECTED,
        "flag": Status.FLAGGED,
        "clear": Status.UNDECIDED,
    }
    chosen = [statuses[name] for name, given in verdicts.items() if given]
    if len(chosen) != 1:
        raise click.UsageError("Give exactly one of --accept, --reject, --flag and --clear.")
    if re.search("[\ud800-\udfff]", term + equivalent):
        raise click.UsageError("TERM or EQUIVALENT is not in the terminal's encoding.")
    term, equivalent = one_line(term), one_line(equivalent)
    if not term or not equivalent:
        raise click.UsageError("Neither TERM nor EQUIVALENT may be empty.")
    with open_project(path, author=author.strip()) as project:
        [term] = project.lexicon.resolve([term])
        known = {candidate.key for candidate in project.candidates.uncounted(term)}
        if not known and not HAN_RUN.search(term) and _is_term(project, equivalent):
            raise InputError(f"“{equivalent}” is the term. Give it first, then “{term}”.")
        key = project.decisions.key(term, equivalent)
        _record(project, term, equivalent, chosen[0])
        if project.lexicon.note(term).dismissed:
            say(f"{term} is dismissed, and is not exported until `duiyi dismiss --clear`.")
        if key not in known and chosen[0] is not Status.UNDECIDED:
            say("It was not among the candidates, and has been added.")


def _record(project: Project, term: str, equivalent: str, status: Status) -> None:
    other = project.decisions.restate(term, equivalent, status)
    held = project.decisions.holding(term, equivalent)
    say(f"{(held.status if held else Status.UNDECIDED).capitalize()}: {term} → {equivalent}")
    if other and status is Status.UNDECIDED:
        say(f"The decision taken back was on “{other.equivalent}”, which was {other.status}.")
    elif other and other.status is status:
        say(f"It was {status} as “{other.equivalent}”, and has been respelt.")
    elif other:
        say(f"“{other.equivalent}” stays {other.status}: the two spellings now stand apart.")
    if held and status is Status.UNDECIDED:
        say(f"It has no decision of its own, and shares that on “{held.equivalent}”.")


def _is_term(project: Project, text: str) -> bool:
    [term] = project.lexicon.resolve([text])
    return bool(HAN_RUN.search(term)) and project.texts.contains(term)
