"""Making `.venv` and installing the pinned wheels in it. Nothing is ever compiled."""

from __future__ import annotations

import hashlib
import os
import re
import sys
import tempfile
from collections.abc import Iterator
from contextlib import suppress
from itertools import chain
from pathlib import Path
from subprocess import DEVNULL, PIPE, STDOUT, Popen

from bootstrap import pythons
from bootstrap.causes import NoWheelError, SetupError, diagnose, install
from bootstrap.pythons import SUPPORTED, Python

# Only at this verbosity does pip say why it could not read an index. It then also lists every file
# of every release, in tens of thousands of lines.
_PIP = ("-m", "pip", "install", "-vv", "--only-binary", ":all:", "--progress-bar", "off")
_PIP_SETTINGS = {"PIP_DISABLE_PIP_VERSION_CHECK": "1", "PIP_NO_INPUT": "1", "PIP_USER": "0"}
_LISTED_FILE = re.compile(r"\s*(Skipping link|Found link|Link requires a different Python)")
_LARGE_DOWNLOAD = re.compile(r"\s*Downloading (?:\S*/)?(\w+)-\S+\.whl (\([\d.]+ MB\))")


def say(message: str) -> None:
    """Standard output is kept for Duiyi's own results."""
    print(message, file=sys.stderr, flush=True)


class Environment:
    def __init__(self, root: Path) -> None:
        self.root, self.folder = root, root / ".venv"
        self.python = str(self.folder / ("Scripts/python.exe" if os.name == "nt" else "bin/python"))
        self._wanted = self.folder / "wanted.txt"
        self._log: list[str] = []

    def provide(self, name: str) -> None:
        """Install the pins of packaging/NAME.txt, unless these very ones are there already."""
        pins = (self.root / "packaging" / f"{name}.txt").read_text("utf-8")
        recipe = (self.root / "pyproject.toml").read_bytes() + os.fsencode(self.root)
        digest = hashlib.sha256(pins.encode() + recipe).hexdigest()
        stamp = self.folder / f"{name}.installed"
        # The Python that it was made from may since have been removed or upgraded.
        sound = self._run(self.python, "-I", "-c", "import pip") is None
        if sound and stamp.exists() and stamp.read_text("ascii") == digest:
            return
        say("Setting Duiyi up, once only. This needs the internet and takes a few minutes.")
        self._log.clear()
        # A first set-up that was cut short may have left half a package. One made by hand is kept.
        cut_short = self._wanted.exists() and not any(self.folder.glob("*.installed"))
        try:
            self._install_on_any_python(pins, sound and not cut_short)
            # Parsing the dictionaries now makes the first analysis as quick as later ones.
            self._run(self.python, "-P", "-m", "duiyi.core.warming")
            stamp.write_text(digest, "ascii")
            (self.root / "setup.log").unlink(missing_ok=True)
        except OSError as error:
            cause = diagnose(str(error), pythons.probe(sys.executable), self.root)
            raise SetupError(f"{cause}{self._keep_log()}") from error
        except SetupError as error:
            raise SetupError(f"{error}{self._keep_log()}") from error

    def _install_on_any_python(self, pins: str, keep: bool) -> None:
        refusals: list[SetupError] = []
        for python in self._pythons(keep):
            if python.objection:
                refusals.append(SetupError(f"{python.objection}\n{install(SUPPORTED[-1])}"))
                keep = False
                continue
            if refusals:
                reason = str(refusals[-1]).splitlines()[0]
                say(f"{reason}\nTrying Python {python.version}, at {python.path}.")
            if not keep:
                self._create(python)
            keep = False
            try:
                return self._install(python, pins)
            except NoWheelError as error:
                refusals.append(error)
        raise next((one for one in refusals if isinstance(one, NoWheelError)), refusals[0])

    def _pythons(self, keep: bool) -> Iterator[Python]:
        """One of each kind: the environment's own, the one that is running, and then the others."""
        nearest = map(pythons.probe, [self.python] * keep + [sys.executable])
        seen = {None}
        for python in chain(nearest, pythons.installed()):
            if python not in seen:
                seen.add(python)
                yield python

    def _create(self, python: Python) -> None:
        """In two steps, since venv hides why ensurepip failed."""
        self._step(python, python.path, "-m", "venv", "--clear", "--without-pip", str(self.folder))
        self._step(python, self.python, "-I", "-m", "ensurepip", "--default-pip")

    def _install(self, python: Python, pins: str) -> None:
        """A pin that has no wheel here gives way to the newest release that has. The rest hold."""
        while True:
            self._wanted.write_text(pins, "utf-8")
            try:
                self._step(python, self.python, *_PIP, "--requirement", str(self._wanted))
                break
            except NoWheelError as error:
                name = re.sub(r"[-_.]+", "-", error.package.lower())
                pins, unpinned = re.subn(rf"(?m)^{name}==\S+", name, pins)
                if not unpinned:
                    raise
                say(f"  The tested release of {name} has no wheel here. Looking for another.")
        # This also holds those releases to the bounds in pyproject.toml.
        self._step(python, self.python, *_PIP, "--editable", str(self.root))

    def _step(self, python: Python, *command: str) -> None:
        if (output := self._run(*command)) is not None:
            raise diagnose(output, python, self.root)

    def _run(self, *command: str) -> str | None:
        """What the command printed, if it failed."""
        settings = {**os.environ, **_PIP_SETTINGS, "PYTHONIOENCODING": "utf-8"}
        pipes = {"stdin": DEVNULL, "stdout": PIPE, "stderr": STDOUT}
        lines, failed = [], True
        try:
            with Popen(
                command, env=settings, encoding="utf-8", errors="replace", **pipes
            ) as process:
                for line in process.stdout:
                    if download := _LARGE_DOWNLOAD.match(line):
                        say(f"  Downloading {download[1]} {download[2]}")
                    if not _LISTED_FILE.match(line):
                        lines.append(line)
            failed = process.returncode != 0
        except OSError as error:
            lines.append(f"{error}\n")
        self._log += [f"\n> {' '.join(command)}\n", *lines]
        return "".join(lines) if failed else None

    def _keep_log(self) -> str:
        """A line that says where it is. The checkout may be the very place that is full or shut."""
        if not self._log:
            return ""
        log = "".join(self._log).encode("utf-8", "replace")
        with suppress(OSError):
            (self.root / "setup.log").write_bytes(log)
            return f"\nThe full log is in {self.root / 'setup.log'}"
        with suppress(OSError):
            with tempfile.NamedTemporaryFile(prefix="duiyi-", suffix=".log", delete=False) as file:
                file.write(log)
            return f"\nThe full log is in {file.name}"
        return ""
