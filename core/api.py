"""The functions of the public Python interface. Their signatures are a promise."""

from collections.abc import Sequence
from os import PathLike
from pathlib import Path

from duiyi.core import importing
from duiyi.core.align import sentences
from duiyi.core.extract import DEFAULT_METHOD, extractor
from duiyi.core.model import Document, Entry, GlossaryEntry
from duiyi.core.project import Project


def read_documents(*paths: str | PathLike[str]) -> list[Document]:
    """Read tables, folders, or a source and its translations, as `duiyi import` does."""
    return list(importing.read_documents([Path(path) for path in paths]).documents)


def align_documents(
    documents: Sequence[Document], *, method: str = sentences.DEFAULT_METHOD
) -> list[Document]:
    """The documents with links that cover each translation and its source."""
    return sentences.align_documents(documents, method=method)


def extract_terms(
    documents: Sequence[Document],
    terms: Sequence[str] | None = None,
    *,
    limit: int | None = None,
    method: str = DEFAULT_METHOD,
) -> list[Entry]:
    """An entry for each term or, without terms, for those found in the text, best first.

    Documents with a translation that has no links are aligned first.
    """
    if not all(one.links for document in documents for one in document.translations):
        documents = align_documents(documents)
    prepared = extractor.Extractor(documents, method=method)
    return prepared.worthiest(limit) if terms is None else prepared.entries(terms[:limit])


def read_glossary(project: str | PathLike[str]) -> list[GlossaryEntry]:
    """The accepted pairs of a project file, as dictionary entries."""
    with Project.open(project, read_only=True) as opened:
        return opened.glossary.entries()
