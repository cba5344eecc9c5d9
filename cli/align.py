"""`duiyi align`: a source file and a translation, sentence by sentence."""

from pathlib import Path

import click

from duiyi.cli.output import format_option, print_json, print_table, progress_bar, say
from duiyi.cli.reading import LANGUAGE, say_unsure
from duiyi.core.align.sentences import (
    DEFAULT_METHOD,
    DOUBTFUL,
    HANZI_TERMS,
    METHODS,
    align_documents,
    method_for,
)
from duiyi.core.errors import InputError
from duiyi.core.formats import SUFFIXES
from duiyi.core.formats.reading import ImportOptions, InputFile, suits
from duiyi.core.languages import HAN_RUN, detect, detect_language, profile
from duiyi.core.model import Document, Language, Translation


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
@click.option(
    "--hanzi-terms",
    metavar="LETTERS",
    default=HANZI_TERMS,
    show_default=True,
    help="What the hanzi method weighs: H (shared characters), L (length), M (mode).",
)
@click.option("--language", type=LANGUAGE, metavar="CODE", help="TARGET's language, such as fr.")
@click.option("--encoding", metavar="NAME", help="Such as gb18030, big5 or windows-1252.")
@format_option
def command(
    source: Path,
    target: Path,
    presplit: bool,
    method: str,
    hanzi_terms: str,
    language: Language | None,
    encoding: str | None,
    output_format: str,
) -> None:
    """Align the Chinese text in SOURCE with its translation in TARGET."""
    chinese, translated = _read(source, encoding), _read(target, encoding)
    language, sure = (language, True) if language else detect(translated)
    translation = Translation(target.stem, translated, language)
    swapped = profile(translation.language).han and not profile(detect_language(chinese)).han
    if swapped or not HAN_RUN.search(chinese):
        raise InputError(
            f"{source} is not in Chinese. Give the source first, then its translation."
        )
    if not sure:
        say_unsure(target.name, language)
    if method_for(translation.language, method) != method:
        say(f"{target} is not in Chinese, so it is aligned by length.")
    with progress_bar("Aligning") as progress:
        [document] = align_documents(
            [Document(source.stem, chinese, (translation,))],
            method=method,
            presplit=presplit,
            hanzi_terms=hanzi_terms,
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


def _read(path: Path, encoding: str | None) -> str:
    """Plain text exactly as it is; the prose of any other format."""
    plain = SUFFIXES[".txt"]
    if SUFFIXES.get(path.suffix.lower(), plain) is plain:
        named = encoding if encoding and suits(path, encoding) else None
        file = InputFile(path, ImportOptions(encoding=named))
        text = file.text()
        for note in file.notes:
            say(note)
        return text
    from duiyi.core.importing import read_prose

    return read_prose(path, ImportOptions(encoding=encoding))


def _readable(source: str, target: str, score: float) -> tuple[str, str, str]:
    mark = " ?" if score < DOUBTFUL else ""
    return " ".join(source.split()), " ".join(target.split()), f"{score:.2f}{mark}"
