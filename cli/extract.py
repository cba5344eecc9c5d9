"""`duiyi extract`: terms and their equivalents, straight from files."""

from functools import partial
from pathlib import Path

import click

from duiyi.cli.corpus import corpus_options, read_aligned, read_knowledge
from duiyi.cli.output import format_option, print_entries, progress_bar
from duiyi.cli.reading import reading_options
from duiyi.core.extract.methods import DEFAULT_METHOD, METHODS
from duiyi.core.formats.reading.options import ImportOptions, with_fallback
from duiyi.core.model import Language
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
    from duiyi.core.importing.term_lists import read_terms

    if reverse and method != "graded":
        raise click.UsageError("--reverse needs --method graded.")
    language = Language.ENGLISH if reverse else None
    read = partial(read_terms, language=language)
    listed = with_fallback(read, terms, options.encoding)[:limit] if terms else None
    knowledge = read_knowledge(glossaries, english, options.encoding)
    with progress_bar("Extracting") as progress:
        documents = read_aligned(
            corpus, options, portion(progress, 0, 0.3), needs_translation=bool(listed or reverse)
        )
        extractor = Extractor(
            documents,
            method=method,
            knowledge=knowledge,
            progress=portion(progress, 0.3, 0.6),
            may_fork=True,
        )
        if reverse:
            entries = extractor.reverse_entries(listed, limit, portion(progress, 0.6, 1))
        else:
            wanted = listed or [term.text for term in extractor.discover(limit)]
            entries = extractor.entries(wanted, portion(progress, 0.6, 1))
    print_entries(entries, output_format)
