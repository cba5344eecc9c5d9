"""Starting the window. Qt is imported only once the system is known to be able to load it."""

import sys
from pathlib import Path

from duiyi.gui import system_needs


def launch(project: Path | None) -> int:
    """Run the window until it is closed, and give the exit status."""
    if obstacle := system_needs.obstacle():
        print(f"duiyi: {obstacle}", file=sys.stderr)
        return 1
    try:
        from duiyi.gui.shell.application import run
    except ImportError as error:
        print(f"duiyi: Qt cannot be loaded: {error}", file=sys.stderr)
        return 1
    return run(project)
