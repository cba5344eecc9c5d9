"""The glossary's headwords in both directions. An index never changes, so workers may share it."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

from duiyi.core.languages import equivalent_key
from duiyi.core.model import GlossaryEntry, Language, Rendering
from duiyi.core.project.glossary import alphabetical

key_of = lru_cache(maxsize=1 << 16)(equivalent_key)


class Headword(NamedTuple):
    """A term, or (`reverse`) an equivalent with the terms that it renders."""

    key: str
    text: str
    entries: tuple[GlossaryEntry, ...]
    reverse: bool = False
    language: Language = Language.CHINESE

    @property
    def terms(self) -> list[str]:
        return [entry.term for entry in self.entries]

    @property
    def opposite(self) -> str:
        """The key of the nearest headword in the other direction."""
        return self.terms[0] if self.reverse else key_of(renderings(self.entries[0])[0].text)

    def with_entries(self, entries: Iterable[GlossaryEntry]) -> "Headword":
        """The same with whole entries, those that use it most coming first."""

        def count(entry: GlossaryEntry) -> int:
            return sum(total(one) for one in renderings(entry) if key_of(one.text) == self.key)

        return self._replace(entries=tuple(sorted(entries, key=count, reverse=True)))

    @property
    def gloss(self) -> str:
        if self.reverse:
            return "、".join(self.terms)
        return ", ".join(one.text for one in renderings(self.entries[0]))


@dataclass(frozen=True)
class GlossaryIndex:
    """Its entries are sketches, without counts."""

    entries: tuple[GlossaryEntry, ...] = ()

    def replacing(self, terms: Collection[str], fresh: Iterable[GlossaryEntry]) -> "GlossaryIndex":
        """Those of `terms` that have no `fresh` entry leave the index."""
        kept = (entry for entry in self.entries if entry.term not in terms)
        return GlossaryIndex(tuple(sorted((*kept, *fresh), key=alphabetical)))

    @cached_property
    def forward(self) -> list[Headword]:
        return [Headword(entry.term, entry.term, (entry,)) for entry in self.entries]

    @cached_property
    def backward(self) -> list[Headword]:
        """English first, and then the other languages."""
        uses: dict[str, list[tuple[Rendering, GlossaryEntry]]] = {}
        for entry in self.entries:
            for rendering in renderings(entry):
                uses.setdefault(key_of(rendering.text), []).append((rendering, entry))
        headwords = []
        for key, found in uses.items():
            first, entries = found[0][0], tuple(entry for _, entry in found)
            headwords.append(Headword(key, first.text, entries, True, first.language))
        return sorted(headwords, key=_by_language_and_letter)

    @cached_property
    def all_english(self) -> bool:
        return all(
            rendering.language is Language.ENGLISH
            for entry in self.entries
            for rendering in renderings(entry)
        )


def renderings(entry: GlossaryEntry) -> list[Rendering]:
    """Each once, though it may stand under two senses."""
    return list({one.text: one for sense in entry.senses for one in sense.renderings}.values())


def total(rendering: Rendering) -> int:
    return sum(count for _, count in rendering.usage)


def _by_language_and_letter(headword: Headword) -> tuple[bool, str, str]:
    english = headword.language is Language.ENGLISH
    return not english, headword.language, headword.key.replace("'", "") if english else ""


def by_use(rendering: Rendering) -> tuple[str, int, str]:
    """Sorts English first, and the commonest first."""
    return rendering.language, -total(rendering), rendering.text
