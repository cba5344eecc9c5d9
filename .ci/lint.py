"""Run ruff, mypy --strict and the import rules. Arguments narrow mypy to those modules."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CONFIG = ROOT / "pyproject.toml"


def fails(*command: object, cwd: Path) -> bool:
    environment = {
        "MYPY_CACHE_DIR": str(ROOT / ".mypy_cache"),
        **os.environ,
        "PYTHONPATH": str(cwd),
    }
    return subprocess.run([str(word) for word in command], cwd=cwd, env=environment).returncode != 0


def main() -> int:
    tools = Path(sys.executable).parent
    modules = [word for name in sys.argv[1:] or ["duiyi"] for word in ("-p", name)]
    with tempfile.TemporaryDirectory() as folder:
        # The checkers need the folders under the names that they install as.
        scratch = Path(folder)
        (scratch / "duiyi").mkdir()
        for name in ("cli", "core", "gui", "resources"):
            (scratch / "duiyi" / name).symlink_to(ROOT / name, target_is_directory=True)
        mypy = (tools / "mypy", "--strict", "--config-file", CONFIG)
        failures = [
            fails(tools / "ruff", "check", cwd=ROOT),
            fails(tools / "ruff", "format", "--check", cwd=ROOT),
            fails(*mypy, *modules, cwd=scratch),
            fails(tools / "lint-imports", "--no-cache", "--no-logo", CONFIG, cwd=scratch),
        ]
    return int(any(failures))


if __name__ == "__main__":
    sys.exit(main())
