"""Set Duiyi up in `.venv` beside this file, if that is needed, and run it.

python run.py [ARGUMENT...]       the window, or any `duiyi` command
python run.py test [ARGUMENT...]  the tests
"""

# Old Pythons must get far enough to say that they are too old.
from __future__ import annotations

import hashlib
import os
import runpy
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
OLDEST_PYTHON = (3, 11)


def say(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


def succeeds(*command: object) -> bool:
    """Run a step of the set-up, keeping standard output for Duiyi's own results."""
    try:
        return subprocess.run([str(word) for word in command], stdout=sys.stderr).returncode == 0
    except OSError:
        return False


def create_environment() -> None:
    if succeeds(sys.executable, "-m", "venv", "--clear", ENVIRONMENT):
        return
    shutil.rmtree(ENVIRONMENT, ignore_errors=True)
    version = ".".join(map(str, sys.version_info[:2]))
    advice = f"run: sudo apt-get install python{version}-venv"
    if not os.access(ROOT, os.W_OK) or not shutil.which("apt-get"):
        advice = "check that you may write in that folder and that its disk is not full."
    sys.exit(f"Duiyi could not create {ENVIRONMENT}. Please {advice}")


def install(pins: Path) -> None:
    """Install the pinned packages, unless these very pins are there already."""
    recipe = pins.read_bytes() + (ROOT / "pyproject.toml").read_bytes() + os.fsencode(ROOT)
    digest = hashlib.sha256(recipe).hexdigest()
    stamp = ENVIRONMENT / f"{pins.stem}.installed"
    if PYTHON.exists() and stamp.exists() and stamp.read_text() == digest:
        return
    say("Setting Duiyi up. This needs the internet and takes a few minutes, the first time only.")
    if not PYTHON.exists() or not any(ENVIRONMENT.glob("*.installed")):
        create_environment()
    pip = (PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--no-deps")
    if not succeeds(*pip, "--requirement", pins, "--editable", ROOT):
        sys.exit("The packages could not be installed. Check the connection and run this again.")
    # Parsing the dictionaries now makes the first analysis as quick as later ones.
    succeeds(PYTHON, "-P", "-m", "duiyi.core.warming")
    stamp.write_text(digest)


def provide_system_needs() -> None:
    """Install Qt's system libraries and a Chinese font if we may, or show how to."""
    system = runpy.run_path(str(ROOT / "gui" / "system_needs.py"))
    needs = system["missing"]()
    if not needs:
        return
    say(system["advice"](needs))
    commands = system["install_commands"](needs)
    if commands and may_run(commands[0]):
        # An out-of-date package list is no reason not to try.
        for command in commands:
            succeeds(*command)


def may_run(command: list[str]) -> bool:
    if command[0] != "sudo":
        return True
    if not sys.stdin.isatty() or not shutil.which("sudo"):
        return False
    return input("Run that now? [Y/n] ").strip().lower() in ("", "y", "yes")


def main(arguments: list[str]) -> int:
    if sys.version_info < OLDEST_PYTHON:
        sys.exit("Duiyi needs Python 3.11 or later. Get it from https://www.python.org/downloads/")
    testing = arguments[:1] == ["test"]
    install(ROOT / "packaging" / ("requirements-dev.txt" if testing else "requirements.txt"))
    if testing:
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    if testing or not arguments or arguments[0] == "open" or arguments[0].endswith(".duiyi"):
        provide_system_needs()
    if testing:
        return subprocess.call([str(PYTHON), "-m", "pytest", *arguments[1:]], cwd=ROOT)
    return subprocess.call([str(PYTHON), "-P", "-m", "duiyi.cli", *arguments])


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except (KeyboardInterrupt, EOFError):
        sys.exit(130)
