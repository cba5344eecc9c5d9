"""What `extract` and `evaluate` both read: parallel texts, glossaries and unaligned English."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import click

from duiyi.cli.output import say, warn
from duiyi.cli.reading import say_unsure
from duiyi.core.errors import InputError
from duiyi.core.formats.reading import ImportOptions, suits, with_fallback
from duiyi.core.model import Document, Knowledge
from duiyi.core.progress import Progress, portion

_PATH = click.Path(path_type=Path)
_PARAMETERS = (
    click.argument("corpus", nargs=-1, required=True, type=_PATH),
    click.option(
        "--glossary",
        "glossaries",
        type=_PATH,
        multiple=True,
        metavar="FILE",
        help="Pairs that you already know.",
    ),
    click.option(
        "--english",
        type=_PATH,
        multiple=True,
        metavar="FILE",
        help="Unaligned English, from which multi-equivalent learns phrases.",
    ),
)


def corpus_options(command: Callable[..., Any]) -> Callable[..., Any]:
    """Add the parameters `corpus`, `glossaries` and `english`."""
    for parameter in reversed(_PARAMETERS):
        command = parameter(command)
    return command


def read_knowledge(
    glossaries: Sequence[Path], english: Sequence[Path], encoding: str | None
) -> Knowledge:
    from duiyi.core.importing import read_pairs, read_prose

    return Knowledge(
        glossary=tuple(
            pair for path in glossaries for pair in with_fallback(read_pairs, path, encoding)
        ),
        reference=tuple(with_fallback(read_prose, path, encoding) for path in english),
    )


def read_aligned(
    paths: Sequence[Path],
    options: ImportOptions,
    progress: Progress,
    needs_translation: bool = True,
) -> Sequence[Document]:
    from duiyi.core.align.sentences import align_documents
    from duiyi.core.importing import read_documents

    # The encoding may have been named for a term list.
    if options.encoding and not any(suits(path, options.encoding) for path in paths):
        options = replace(options, encoding=None)
    imported = read_documents(paths, options, portion(progress, 0, 0.2))
    if not imported.documents:
        raise InputError(f"{paths[0]}: there is no Classical Chinese source in it.")
    for note in imported.notes:
        say(note)
    for name in imported.unsure:
        say_unsure(name, imported.languages[name])
    warn(imported.warnings)
    alone = [document.title for document in imported.documents if not document.translations]
    if len(alone) == len(imported.documents) and needs_translation:
        raise InputError(
            f"{paths[0]}: there is no translation with it. Give one as a column or a further file."
        )
    if alone:
        others = f" and {len(alone) - 1:,} more chapter(s)" * (len(alone) > 1)
        say(f"There is no translation of “{alone[0]}”{others}.")
    for loose in imported.loose:
        say(f"The translation “{loose.translation.name}” matches no source and was left out.")
    return align_documents(imported.documents, progress=portion(progress, 0.2, 1))
