"""`duiyi merge`: take in the work of another version of a project."""

from pathlib import Path

import click

from duiyi.cli.opening import open_project
from duiyi.cli.output import print_table, progress_bar, say
from duiyi.core.model import Decision
from duiyi.core.project.merging import compare, merge


@click.command("merge")
@click.argument("path", metavar="PROJECT", type=click.Path(path_type=Path))
@click.argument("other", type=click.Path(path_type=Path))
@click.option(
    "--theirs", is_flag=True, help="Where the two differ on a pair, take OTHER's verdict."
)
@click.option("--author", default="", metavar="NAME", help="Who merges; by default, your login.")
def command(path: Path, other: Path, theirs: bool, author: str) -> None:
    """Add OTHER's decisions, senses and notes to PROJECT, and list the pairs on which they differ.

    OTHER is a colleague's copy, or a version that was kept when PROJECT was replaced. It is only
    read, and its imports and corrections to texts and links are not taken.
    """
    with open_project(path, author=author.strip()) as project:
        found = compare(project, other)
        taken = found.differences if theirs else []
        if found.adds_anything or taken:
            with progress_bar("Merging") as progress:
                merge(project, found, taken, progress)
    say(f"New decisions: {len(found.new)}. Entries added to: {len(found.notes)}.")
    outcome = "Theirs were taken" if theirs else "Ours stand; --theirs takes the others"
    if found.rulings:
        say(f"New rulings on occurrences: {len(found.rulings)}.")
    if found.disputes:
        say(f"Occurrences ruled on differently: {len(found.disputes)}. {outcome}.")
        print_table(
            ("Term", "Place", "Ours", "Theirs"),
            (
                (one.term, one.place, one.words or one.kind, two.words or two.kind)
                for one, two in found.disputes
            ),
        )
    if found.conflicts:
        say(f"Conflicts: {len(found.conflicts)}. {outcome}.")
        print_table(
            ("Term", "Equivalent", "Ours", "Theirs"),
            (
                (one.ours.term, one.spellings, _signed(one.ours), _signed(one.theirs))
                for one in found.conflicts
            ),
        )


def _signed(decision: Decision) -> str:
    return f"{decision.status} by {decision.author}" if decision.author else decision.status
