"""`duiyi align`: a source file and a translation, sentence by sentence."""

from pathlib import Path

import click

from duiyi.cli.output import format_option, print_json, print_table, progress_bar
from duiyi.core.align.aligner import DEFAULT_METHOD, DOUBTFUL, METHODS, align_documents
from duiyi.core.formats.decoding import read_text
from duiyi.core.model import Document, Translation
from duiyi.core.text.script import detect_language


@click.command("align")
@click.argument("source", type=click.Path(path_type=Path))
@click.argument("target", type=click.Path(path_type=Path))
@click.option("--presplit", is_flag=True, help="Take each line as one sentence.")
@click.option(
    "--method",
    type=click.Choice(METHODS),
    default=DEFAULT_METHOD,
    show_default=True,
    help="By words, by shared characters (Chinese translations only), or by length alone.",
)
@format_option
def command(source: Path, target: Path, presplit: bool, method: str, output_format: str) -> None:
    """Align the Chinese text in SOURCE with its translation in TARGET."""
    chinese, translated = read_text(source), read_text(target)
    translation = Translation(target.stem, translated, detect_language(translated))
    with progress_bar("Aligning") as progress:
        [document] = align_documents(
            [Document(source.stem, chinese, (translation,))],
            method=method,
            presplit=presplit,
            progress=progress,
        )
    rows = [
        (chinese[slice(*link.source)], translated[slice(*link.target)], link.score)
        for link in document.translations[0].links
    ]
    if output_format == "json":
        print_json([dict(zip(("source", "target", "score"), row, strict=True)) for row in rows])
    else:
        print_table(("Source", "Translation", "Score"), (_readable(*row) for row in rows))


def _readable(source: str, target: str, score: float) -> tuple[str, str, str]:
    mark = " ?" if score < DOUBTFUL else ""
    return " ".join(source.split()), " ".join(target.split()), f"{score:.2f}{mark}"
