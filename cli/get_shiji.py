"""`duiyi get-shiji`"""

from pathlib import Path

import click

from duiyi.cli.output import progress_bar, say
from duiyi.core.library import ALLEN_CREDIT, MODERN_CREDIT, SOURCE_CREDIT, YANAI_CREDIT


@click.command()
@click.argument("project_path", metavar="PROJECT", type=click.Path(path_type=Path))
@click.option(
    "--from",
    "folder",
    metavar="FOLDER",
    type=click.Path(path_type=Path),
    help="Take the files from FOLDER, which holds chinesenotes.com and Classical-Modern.",
)
def command(project_path: Path, folder: Path | None) -> None:
    """Download the Shi Ji with its free translations, and align them in PROJECT.

    PROJECT is created if needed, and can be read in the window while the rest arrives. After an
    interruption, the same command goes on from there. It also adds what an older project lacks.
    """
    from duiyi.cli.opening import mention_syncing
    from duiyi.core.project.shiji import build_shiji, is_older_folder

    say(f"The Chinese text: {SOURCE_CREDIT}")
    say(f"Modern Chinese: {MODERN_CREDIT}")
    say(f"English, chapters 1-3: {ALLEN_CREDIT}")
    say(f"Japanese (kundoku), chapters 61-65: {YANAI_CREDIT}")
    if not project_path.exists():
        mention_syncing(project_path)
    if folder is None:
        say("Chapters are saved as they arrive. After Ctrl+C, the same command adds the rest.")
    with progress_bar("Getting the Shi Ji") as progress:
        report = build_shiji(project_path, folder, progress)
    say(str(report))
    if is_older_folder(folder):
        say(f"{folder} lacks the Japanese. The same command without --from downloads it.")
