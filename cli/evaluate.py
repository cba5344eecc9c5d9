"""`duiyi evaluate`: how well each method finds the pairs of a reference list."""

from pathlib import Path

import click

from duiyi.cli.corpus import corpus_options, read_aligned, read_knowledge
from duiyi.cli.output import format_option, print_json, print_table, progress_bar, say
from duiyi.cli.reading import reading_options
from duiyi.core.errors import InputError
from duiyi.core.extract import METHODS
from duiyi.core.formats.reading import ImportOptions, with_fallback
from duiyi.core.progress import portion

_HEADER = ("Method", "Translation", "First P", "R", "F", "Proposed P", "R", "F")
_ABSENT_SHOWN = 10


@click.command("evaluate")
@corpus_options
@click.option(
    "--reference",
    type=click.Path(path_type=Path),
    required=True,
    metavar="FILE",
    help="Terms with their right equivalents.",
)
@click.option(
    "--method",
    "methods",
    type=click.Choice(METHODS),
    multiple=True,
    default=METHODS,
    help="A method to score; by default, all.",
)
@format_option
@reading_options
def command(
    corpus: tuple[Path, ...],
    glossaries: tuple[Path, ...],
    english: tuple[Path, ...],
    reference: Path,
    methods: tuple[str, ...],
    output_format: str,
    options: ImportOptions,
) -> None:
    """Score the methods on CORPUS: each term's first candidate, and all that they propose."""
    from duiyi.core.extract.evaluation import evaluate
    from duiyi.core.extract.extractor import Extractor
    from duiyi.core.importing import read_pairs

    pairs = with_fallback(read_pairs, reference, options.encoding)
    knowledge = read_knowledge(glossaries, english, options.encoding)
    terms = list(dict.fromkeys(term for term, _ in pairs))
    with progress_bar("Aligning") as progress:
        documents = read_aligned(corpus, options, progress)
    names = list(dict.fromkeys(one.name for each in documents for one in each.translations))
    rows = []
    for method in dict.fromkeys(methods):
        with progress_bar(method) as progress:
            extractor = Extractor(
                documents, method=method, knowledge=knowledge, progress=portion(progress, 0, 0.6)
            )
            entries = extractor.entries(terms, portion(progress, 0.6, 1))
        absent = [entry.term.text for entry in entries if entry.term.absent]
        if len(absent) == len(terms):
            raise InputError(f"{reference}: none of its terms is in the text.")
        for name in [*names, None] if len(names) > 1 else names:
            rows.append((method, name, evaluate(entries, pairs, name)))
    if absent:
        shown = "、".join(absent[:_ABSENT_SHOWN]) + "…" * (len(absent) > _ABSENT_SHOWN)
        say(f"Left out, as not in the text ({len(absent)} of {len(terms)} terms): {shown}")
    if output_format == "json":
        print_json(
            [
                {"method": method, "translation": name}
                | {part: scores._asdict() for part, scores in found._asdict().items()}
                for method, name, found in rows
            ]
        )
        return
    print_table(
        _HEADER,
        (
            (method, name or "(any)", *(f"{value:.3f}" for scores in found for value in scores))
            for method, name, found in rows
        ),
    )
