"""`duiyi language`: show or set the languages of a project's translations."""

from pathlib import Path

import click

from duiyi.cli.opening import mention_mislabelled, open_project
from duiyi.cli.output import format_option, print_json, print_table, progress_bar, say
from duiyi.cli.reading import LANGUAGE
from duiyi.core.languages import profile
from duiyi.core.model import Language
from duiyi.core.project import Project
from duiyi.core.project.relabelling import relabel


@click.command("language")
@click.argument("path", metavar="PROJECT", type=click.Path(path_type=Path, readable=False))
@click.argument("name", metavar="[TRANSLATION", required=False)
@click.argument("language", metavar="LANGUAGE]", type=LANGUAGE, required=False)
@format_option
def command(path: Path, name: str | None, language: Language | None, output_format: str) -> None:
    """List the translations' languages, or say that TRANSLATION is in LANGUAGE, such as fr."""
    if name is None:
        with Project.open(path, read_only=True) as project:
            _print(project, output_format)
        return
    if language is None:
        raise click.UsageError("Give the LANGUAGE after the translation's name.")
    with open_project(path) as project:
        with progress_bar("Setting the language") as progress:
            changed = relabel(project, name, language, progress)
        if changed:
            say(f"“{name}” has been aligned again. Run `duiyi analyze` for its new candidates.")
        _print(project, output_format)


def _print(project: Project, output_format: str) -> None:
    translators = project.texts.translators()
    if output_format == "json":
        print_json([{"translation": name, "language": code} for name, code in translators])
    else:
        rows = ((name, code.value, profile(code).name) for name, code in translators)
        print_table(("Translation", "Code", "Language"), rows)
    mention_mislabelled(project)
