"""`duiyi credit`: say which edition a text is."""

from pathlib import Path

import click

from duiyi.core.errors import InputError
from duiyi.core.importing import find_chapter


@click.command("credit")
@click.argument("path", metavar="PROJECT", type=click.Path(path_type=Path, readable=False))
@click.argument("credit")
@click.option("--translation", "name", metavar="NAME", default="", help="Instead of the source.")
@click.option(
    "--chapter", "wanted", metavar="TITLE", multiple=True, help="Instead of every chapter."
)
def command(path: Path, credit: str, name: str, wanted: tuple[str, ...]) -> None:
    """Give the source, or a translation, the CREDIT that citations of it carry."""
    from duiyi.cli.opening import open_project

    with open_project(path) as project:
        chapters = project.texts.chapters()
        titles = [chapter.title for chapter in chapters]
        chapters = [chapters[find_chapter(each, titles)] for each in wanted] or chapters
        chosen = {each.id for each in chapters if not name or name in each.translations}
        if not chosen:
            lacking = f"translation “{name}” in those chapters" if name else "chapter"
            raise InputError(f"{path} has no {lacking}.")
        project.outline.set_credit(sorted(chosen), name, credit)
    click.echo(f"Chapters credited: {len(chosen):,}.")
