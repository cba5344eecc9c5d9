"""Install Duiyi outside the checkout, and run the main job on the sample there.

python packaging/check_install.py        from a wheel built here
python packaging/check_install.py --git  from this repository's git address
"""

import csv
import os
import shutil
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
FOLDERS = ("cli", "core", "docs", "gui", "resources")
OPEN_EVERY_MODULE = """
import importlib, pkgutil, sys, duiyi
for module in pkgutil.walk_packages(duiyi.__path__, "duiyi."):
    if not module.name.endswith("__main__"):
        assert importlib.import_module(module.name).__file__.startswith(sys.prefix), module.name
from duiyi.gui.manual import pages
assert all(pages.html_of(page.file) for page in pages.contents())
assert any(pages.FOLDER.glob("*/*.png"))
"""


def run(*command: object, cwd: Path) -> None:
    subprocess.run([str(word) for word in command], cwd=cwd, check=True)


def build_wheel(scratch: Path) -> Path:
    # Built from a copy, since a stale build/ folder could hide a file that the wheel leaves out.
    source = scratch / "source"
    for name in FOLDERS:
        shutil.copytree(ROOT / name, source / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", "LICENSE"):
        shutil.copy(ROOT / name, source)
    files = (path for name in FOLDERS for path in (source / name).rglob("*") if path.is_file())
    expected = {f"duiyi/{path.relative_to(source).as_posix()}" for path in files}
    pip = (sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check")
    run(*pip, "wheel", "--no-deps", source, cwd=scratch)
    [wheel] = scratch.glob("*.whl")
    with zipfile.ZipFile(wheel) as archive:
        packed = {name for name in archive.namelist() if ".dist-info/" not in name}
    if packed != expected:
        sys.exit(f"The wheel and the source differ in: {', '.join(sorted(packed ^ expected))}")
    return wheel


def install(package: object, scratch: Path) -> Path:
    run(sys.executable, "-m", "venv", "--without-pip", "environment", cwd=scratch)
    tools = scratch / "environment" / ("Scripts" if os.name == "nt" else "bin")
    pip = (sys.executable, "-m", "pip", "--python", scratch / "environment")
    pins = ROOT / "packaging" / "requirements.txt"
    quick = ("--quiet", "--disable-pip-version-check", "--no-compile")
    run(*pip, "install", *quick, "--constraint", pins, package, cwd=scratch)
    return tools


def run_main_job(duiyi: Path, scratch: Path) -> None:
    texts = [ROOT / "resources" / "sample" / f"hongmen{end}.txt" for end in ("", ".plain.en")]
    run(duiyi, "import", "sample.duiyi", *texts, cwd=scratch)
    run(duiyi, "analyze", "sample.duiyi", cwd=scratch)
    run(duiyi, "decide", "sample.duiyi", "張良", "Zhang Liang", "--accept", cwd=scratch)
    for ending in ("csv", "html", "docx", "xlsx"):
        run(duiyi, "export", "sample.duiyi", f"glossary.{ending}", cwd=scratch)
    with (scratch / "glossary.csv").open(encoding="utf-8-sig", newline="") as glossary:
        _, row = csv.reader(glossary)
    if not {"張良", "Zhang Liang"} <= set(row):
        sys.exit(f"The exported glossary is wrong: {row}")


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder).resolve()
        package = f"git+{ROOT.as_uri()}" if "--git" in sys.argv[1:] else build_wheel(scratch)
        tools = install(package, scratch)
        run(tools / "python", "-c", OPEN_EVERY_MODULE, cwd=scratch)
        run_main_job(tools / "duiyi", scratch)
    print("The installed package runs the main job.")


if __name__ == "__main__":
    main()
