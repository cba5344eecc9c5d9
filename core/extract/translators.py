"""Gathering each translator's work from all documents."""

from collections.abc import Sequence
from typing import NamedTuple

from duiyi.core.model import Document, Language, Translation
from duiyi.core.romanisation import Orthography, Readings, learn_orthography

Orthographies = dict[tuple[str, Language], Orthography]
"""How each translator spells names, by name and language."""


class Translator(NamedTuple):
    """`parts` has the translation of each document that has an aligned one, by its number."""

    name: str
    language: Language
    parts: dict[int, Translation]


def translators(documents: Sequence[Document]) -> list[Translator]:
    """In the order of their first appearance."""
    grouped: dict[tuple[str, Language], dict[int, Translation]] = {}
    for number, document in enumerate(documents):
        for translation in document.translations:
            parts = grouped.setdefault((translation.name, translation.language), {})
            if translation.links:
                parts[number] = translation
    return [Translator(*whose, parts) for whose, parts in grouped.items() if parts]


def orthographies(documents: Sequence[Document], readings: Readings) -> Orthographies:
    return {
        (name, language): learn_orthography(
            ((documents[number].source, part) for number, part in parts.items()), readings
        )
        for name, language, parts in translators(documents)
    }
