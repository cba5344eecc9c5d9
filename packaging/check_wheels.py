"""Check that run.py needs no compiler on any system and Python that the manual names.

.venv/bin/python packaging/check_wheels.py  needs uv and the package index
"""

import json
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

from packaging.specifiers import SpecifierSet
from packaging.utils import canonicalize_name

from bootstrap.pythons import FOR_OLD_SYSTEMS, SUPPORTED

HERE = Path(__file__).resolve().parent
MACS = ("aarch64-apple-darwin", "x86_64-apple-darwin")
WINDOWS = ("x86_64-pc-windows-msvc", "aarch64-pc-windows-msvc")
LINUX = ("x86_64-manylinux_2_34", "aarch64-manylinux_2_39")
PINNED, UNPINNED = HERE / "requirements-dev.txt", HERE.parent / "pyproject.toml"
OLDER = SUPPORTED[: SUPPORTED.index(FOR_OLD_SYSTEMS) + 1]
# The rows of the table in docs/installing.md: requirements, systems, macOS version and Pythons.
TARGETS = (
    (PINNED, WINDOWS + LINUX, "", SUPPORTED),
    (PINNED, MACS, "14.0", SUPPORTED),
    (UNPINNED, MACS, "13.0", SUPPORTED[: SUPPORTED.index("3.14") + 1]),
    (UNPINNED, MACS, "12.0", OLDER),
    (UNPINNED, ("x86_64-manylinux_2_28",), "", OLDER),
)


def dry_run(*command: object, python: str, macos: str = "") -> subprocess.CompletedProcess[str]:
    with tempfile.TemporaryDirectory() as empty:
        options = ("--dry-run", "--only-binary=:all:", "--python-version", python, "-t", empty)
        return subprocess.run(
            [str(word) for word in (*command, *options)],
            env={**os.environ, "MACOSX_DEPLOYMENT_TARGET": macos, "PYTHONUTF8": "1"},
            capture_output=True,
            encoding="utf-8",
        )


def complaint(
    requirements: Path, system: str, macos: str, python: str, bounds: dict[str, str]
) -> str:
    """`bounds` gathers each Requires-Python, since uv ignores an upper bound that pip obeys."""
    uv = ("uv", "pip", "install", "--python", sys.executable, "--python-platform", system)
    resolved = dry_run(*uv, "--requirements", requirements, python=python, macos=macos)
    releases = re.findall(r"(?m)^ \+ (\S+==\S+)", resolved.stderr)
    if resolved.returncode or not releases:
        return resolved.stderr.strip() or "uv named no package"
    if new := [release for release in releases if release not in bounds]:
        pip = (sys.executable, "-m", "pip", "install", "--no-deps", "--ignore-requires-python")
        read = dry_run(*pip, "--quiet", "--report", "-", *new, python=python)
        if read.returncode:
            return read.stderr.strip()
        for each in json.loads(read.stdout)["install"]:
            about = each["metadata"]
            release = f"{canonicalize_name(about['name'])}=={about['version']}"
            bounds[release] = about.get("requires_python", "")
    refusing = (one for one in releases if python not in SpecifierSet(bounds[one]))
    return "\n".join(f"{one} requires Python {bounds[one]}" for one in refusing)


def main() -> int:
    running = set((HERE / "requirements.txt").read_text("utf-8").splitlines())
    testing = set(PINNED.read_text("utf-8").splitlines())
    failures = [f"{PINNED.name} lacks {pin}" for pin in sorted(running - testing)]
    cases = [
        (requirements, system, macos, python)
        for requirements, systems, macos, pythons in TARGETS
        for system in systems
        for python in pythons
    ]
    bounds: dict[str, str] = {}
    for requirements, *target in cases:
        if found := complaint(requirements, *target, bounds):
            failures.append(f"{requirements.name}, {' '.join(filter(None, target))}:\n{found}")
    print(*failures, f"Checked {len(cases)} targets. Failures: {len(failures)}.", sep="\n\n")
    return int(bool(failures))


if __name__ == "__main__":
    sys.exit(main())
