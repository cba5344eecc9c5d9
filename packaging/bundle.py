"""Build a self-contained desktop bundle for this system in dist/, and run the main job with it.

python packaging/bundle.py
"""

import os
import shutil
import sys
import tempfile
from pathlib import Path

from check_install import ROOT, build_wheel, install, run, run_main_job

HERE = ROOT / "packaging"
DIST = ROOT / "dist"
TOOLS = ("pyinstaller==6.22.3", "pillow")
DRAW_ICON = """
import sys
from PySide6.QtGui import QImageReader
from PySide6.QtCore import QSize
reader = QImageReader(sys.argv[1])
reader.setScaledSize(QSize(512, 512))
sys.exit(not reader.read().save("duiyi.png"))
"""


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder).resolve()
        python = install(build_wheel(scratch), scratch) / "python"
        # Gathered now, while the environment holds only what Duiyi itself needs.
        run(python, HERE / "licences.py", "licences", cwd=scratch)
        run(python, "-m", "pip", "install", "--quiet", *TOOLS, cwd=scratch)
        run(python, "-c", DRAW_ICON, ROOT / "resources" / "icons" / "duiyi.svg", cwd=scratch)
        options = ("--noconfirm", "--log-level", "WARN", "--distpath", DIST)
        run(python, "-m", "PyInstaller", *options, HERE / "duiyi.spec", cwd=scratch)
        bundle = DIST / "Duiyi"
        # On macOS they stand beside the application, whose signature forbids additions.
        beside = DIST if sys.platform == "darwin" else bundle
        shutil.copytree(scratch / "licences", beside / "licences", dirs_exist_ok=True)
        if sys.platform == "linux":
            run(python, HERE / "licences.py", bundle / "licences", bundle, cwd=scratch)
            shutil.copytree(HERE / "linux", bundle, dirs_exist_ok=True)
            shutil.copy(scratch / "duiyi.png", bundle)
        run_main_job(bundle / ("duiyi-cli.exe" if os.name == "nt" else "duiyi"), scratch)
    print(f"The bundle is in {DIST}.")


if __name__ == "__main__":
    main()
