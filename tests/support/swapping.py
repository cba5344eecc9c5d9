"""What sync clients, colleagues and crashes do to a project's file."""

import shutil
import subprocess
import sys

from duiyi.core.model import Status
from duiyi.core.project import Project


def reject(path, *words, author="colleague"):
    with Project.open(path, author=author) as project:
        for word in words:
            project.decisions.decide("太子", word, Status.REJECTED)
    return path


def colleagues(path, *words):
    """A copy of the project as it is now, in which someone else has rejected `words`."""
    folder = path.parent / "colleague"
    folder.mkdir(exist_ok=True)
    return reject(shutil.copyfile(path, folder / path.name), *words)


def rejected(path):
    with Project.open(path, read_only=True) as project:
        return {word for _, word in project.decisions.pairs(Status.REJECTED)}


def overwrite(newcomer, path):
    shutil.copy2(newcomer, path)


def rename_over(newcomer, path):
    shutil.copyfile(newcomer, path.with_name("arriving")).replace(path)


def run_until_killed(code, *arguments):
    """Run `code` in a process of its own, which is then killed with its files still open."""
    # By itself, because on Windows the process that we start is only a launcher.
    dying = "print('done', flush=True)\nos.kill(os.getpid(), 9)"
    command = [sys.executable, "-c", f"import os, sys\n{code}\n{dying}", *map(str, arguments)]
    assert subprocess.run(command, stdout=subprocess.PIPE, check=False).stdout.strip() == b"done"
