"""What `extract` and `evaluate` both read: parallel texts, glossaries and unaligned English."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import click

from duiyi.cli.output import say
from duiyi.core.errors import InputError
from duiyi.core.formats.options import ImportOptions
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


def read_knowledge(glossaries: Sequence[Path], english: Sequence[Path]) -> Knowledge:
    from duiyi.core.formats.importer import read_prose
    from duiyi.core.formats.term_lists import read_pairs

    return Knowledge(
        glossary=tuple(pair for path in glossaries for pair in read_pairs(path)),
        reference=tuple(map(read_prose, english)),
    )


def read_aligned(
    paths: Sequence[Path], options: ImportOptions, progress: Progress
) -> Sequence[Document]:
    from duiyi.core.align.aligner import align_documents
    from duiyi.core.formats.importer import read_documents

    imported = read_documents(paths, options, portion(progress, 0, 0.2))
    if not imported.documents:
        raise InputError(f"{paths[0]}: there is no Classical Chinese source in it.")
    for note in imported.notes:
        say(note)
    for loose in imported.loose:
        say(f"The translation “{loose.translation.name}” matches no source and was left out.")
    return align_documents(imported.documents, progress=portion(progress, 0.2, 1))
