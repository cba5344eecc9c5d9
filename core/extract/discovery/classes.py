"""Shipped classes of characters and of English words, such as particles and words for rulers."""

from functools import cache

from duiyi.resources import resource_path


def character_class(name: str) -> str:
    """The folded characters of one class."""
    return _classes()[name]


@cache
def word_class(name: str) -> frozenset[str]:
    """The lower-case English words of one class."""
    return frozenset(_classes()[name].split())


@cache
def _classes() -> dict[str, str]:
    text = resource_path("tables", "discovery-classes.tsv").read_text(encoding="utf-8")
    rows = (line.split("\t") for line in text.splitlines() if not line.startswith("#"))
    return {row[0]: row[1] for row in rows}
