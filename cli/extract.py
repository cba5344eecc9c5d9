"""`duiyi extract`: terms and their equivalents, straight from files."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

import click

from duiyi.cli.corpus import corpus_options, read_aligned, read_knowledge
from duiyi.cli.output import format_option, print_entries, progress_bar
from duiyi.cli.reading import reading_options
from duiyi.core.extract import DEFAULT_METHOD, METHODS
from duiyi.core.formats.reading import ImportOptions, with_fallback
from duiyi.core.model import Document, Language
from duiyi.core.progress import portion


@click.command("extract")
@corpus_options
@click.option(
    "--terms",
    type=click.Path(path_type=Path),
    metavar="FILE",
    help="The terms to look for, one a line. Without it they are found in the text.",
)
@click.option("--limit", type=click.IntRange(min=1), metavar="N", help="At most this many terms.")
@click.option(
    "--method", type=click.Choice(METHODS), default=DEFAULT_METHOD, help="How candidates are found."
)
@click.option(
    "--reverse", is_flag=True, help="With --method graded: from the translation to the source."
)
@format_option
@reading_options
def command(
    corpus: tuple[Path, ...],
    glossaries: tuple[Path, ...],
    english: tuple[Path, ...],
    terms: Path | None,
    limit: int | None,
    method: str,
    reverse: bool,
    output_format: str,
    options: ImportOptions,
) -> None:
    """Find the equivalents of terms in CORPUS: tables, folders, or a source and translations."""
    from duiyi.core.extract.extractor import Extractor
    from duiyi.core.importing import read_terms
    from duiyi.core.languages import SOURCE_LANGUAGE

    if reverse and method != "graded":
        raise click.UsageError("--reverse needs --method graded.")

    def read_listed(language: Language | None = None) -> list[str] | None:
        read = partial(read_terms, language=language)
        return with_fallback(read, terms, options.encoding)[:limit] if terms else None

    listed = None if reverse else read_listed()
    knowledge = read_knowledge(glossaries, english, options.encoding)
    with progress_bar("Extracting") as progress:
        documents = read_aligned(
            corpus, options, portion(progress, 0, 0.3), needs_translation=bool(listed or reverse)
        )
        if reverse:
            listed = read_listed(_headword_language(documents))
        extractor = Extractor(
            documents, method=method, knowledge=knowledge, progress=portion(progress, 0.3, 0.6)
        )
        if reverse:
            entries = extractor.reverse_entries(listed, limit, portion(progress, 0.6, 1))
        elif listed:
            entries = extractor.entries(listed, portion(progress, 0.6, 1))
        else:
            entries = extractor.worthiest(limit, portion(progress, 0.6, 1))
    languages = {
        one.name: SOURCE_LANGUAGE if reverse else one.language
        for document in documents
        for one in document.translations
    }
    print_entries(entries, output_format, languages)


def _headword_language(documents: Sequence[Document]) -> Language | None:
    """The translations' language in which a list's column can be told from the source's."""
    from duiyi.core.languages import profile

    languages = (each.language for document in documents for each in document.translations)
    return next((language for language in languages if not profile(language).han), None)
