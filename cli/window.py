"""`duiyi open`, which is also what a bare `duiyi [PROJECT]` runs."""

from pathlib import Path

import click


@click.command("open")
@click.argument("project", required=False, type=click.Path(path_type=Path))
def command(project: Path | None) -> int:
    """Open the window, with PROJECT if one is given."""
    from duiyi.gui.app import launch

    return launch(project)
