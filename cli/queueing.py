"""What `--project` does for the commands that mine: their entries join the review queue."""

from collections.abc import Sequence
from pathlib import Path

from duiyi.cli.output import say
from duiyi.core.model import Entry, Language


def check_project(path: Path) -> None:
    """A wrong file or folder should be refused before the long work, not after it."""
    from duiyi.cli.opening import open_project
    from duiyi.core.project.storage import file

    if path.exists():
        with open_project(path) as project:
            if project.read_only:
                raise file.read_only_error(path)
    else:
        file.check_folder(path)


def queue(path: Path, entries: Sequence[Entry], method: str, language: Language) -> None:
    from duiyi.cli.opening import open_project

    with open_project(path, create=True) as project:
        project.queue.add_mined(entries, method, language)
    say(f"Terms queued for review in {path}: {sum(bool(each.equivalents) for each in entries)}.")
