"""Duiyi without its window. The names in `__all__` are the public Python interface."""

from importlib import import_module
from typing import TYPE_CHECKING

from duiyi.core.errors import DuiyiError
from duiyi.core.model import Document, Entry, Equivalent, GlossaryEntry, Language, Translation

if TYPE_CHECKING:
    from duiyi.core.api import align_documents, extract_terms, read_documents, read_glossary

__all__ = [
    "Document",
    "DuiyiError",
    "Entry",
    "Equivalent",
    "GlossaryEntry",
    "Language",
    "Translation",
    "align_documents",
    "extract_terms",
    "read_documents",
    "read_glossary",
]


def __getattr__(name: str) -> object:
    # The functions load on first use, so that `duiyi --help` does not wait for numpy.
    if name in __all__:
        return getattr(import_module("duiyi.core.api"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
