"""Opening a project for a command, and saying what the user should know about its file."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from duiyi.cli.output import say
from duiyi.core.errors import ProjectError
from duiyi.core.project import Project
from duiyi.core.project.storage import ReplacedError, syncing_service


@contextmanager
def open_project(path: Path, *, author: str = "", create: bool = False) -> Iterator[Project]:
    """For a command that changes the project. With `create`, it is made if there is none."""
    new = create and not path.exists()
    try:
        with (Project.open_or_create if create else Project.open)(path, author=author) as project:
            for kept in project.store.rescued:
                say(
                    f"{path} has been replaced since Duiyi last had it open. "
                    f"Work that it lacks is kept in {kept}. {_offer(path, kept)}"
                )
            if new:
                mention_syncing(path)
            yield project
    except ReplacedError as error:
        if error.kept and path.exists():
            raise ProjectError(f"{error} {_offer(path, error.kept)}") from error
        raise


def mention_syncing(new_project: Path) -> None:
    if service := syncing_service(new_project):
        say(
            f"{new_project} is in a folder that {service} syncs. Work on it on one computer at a "
            "time, and give each colleague a copy to merge later."
        )


def _offer(path: Path, kept: Path) -> str:
    return f'To join the two, run: duiyi merge "{path}" "{kept}"'
