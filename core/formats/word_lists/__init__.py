"""Word lists from dictionary programs, which are read as glossaries or as dictionaries."""

from collections.abc import Iterable, Sequence

from duiyi.core.formats.reading import Part, Table

Word = tuple[str, str, Sequence[str]]
"""A headword, its reading and its equivalents."""


def glossary_of(words: Iterable[Word]) -> list[Part]:
    rows = [[word, reading, one] for word, reading, senses in words for one in senses or [""]]
    return [Table(rows, ("term", "reading", "equivalent"), 0, is_glossary=True)]


__all__ = ["Word", "cedict", "glossary_of", "stardict"]
