"""The glossary's headwords in both directions. An index never changes, so workers may share it."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from duiyi.core.languages import SOURCE_LANGUAGE, loosened, profile, stored_key
from duiyi.core.model import GlossaryEntry, Language, Rendering
from duiyi.core.project.glossary import alphabetical


class Headword(NamedTuple):
    """A term, or (`reverse`) an equivalent with the terms that it renders."""

    key: str
    text: str
    entries: tuple[GlossaryEntry, ...]
    reverse: bool = False
    language: Language = SOURCE_LANGUAGE

    @property
    def terms(self) -> list[str]:
        return [entry.term for entry in self.entries]

    @property
    def opposite(self) -> str:
        """The key of the nearest headword in the other direction."""
        return self.terms[0] if self.reverse else key_of(renderings(self.entries[0])[0])

    def with_entries(self, entries: Iterable[GlossaryEntry]) -> "Headword":
        """The same with whole entries, those that use it most coming first."""

        def count(entry: GlossaryEntry) -> int:
            return sum(total(one) for one in renderings(entry) if key_of(one) == self.key)

        return self._replace(entries=tuple(sorted(entries, key=count, reverse=True)))

    @property
    def gloss(self) -> str:
        if self.reverse:
            return "、".join(self.terms)
        return ", ".join(dict.fromkeys(one.text for one in renderings(self.entries[0])))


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
        """A language at a time, those in letters first."""
        uses: dict[str, list[tuple[Rendering, GlossaryEntry]]] = {}
        for entry in self.entries:
            for rendering in renderings(entry):
                uses.setdefault(key_of(rendering), []).append((rendering, entry))
        headwords = []
        for key, found in uses.items():
            first, entries = found[0][0], tuple(entry for _, entry in found)
            headwords.append(Headword(key, first.text, entries, True, first.language))
        return sorted(headwords, key=_by_language_and_letter)

    @cached_property
    def sole_language(self) -> Language | None:
        """That of all the equivalents, if they have but one."""
        found = {one.language for entry in self.entries for one in renderings(entry)}
        return found.pop() if len(found) == 1 else None


def renderings(entry: GlossaryEntry) -> list[Rendering]:
    """Each once, though it may stand under two senses."""
    return list(
        {(x.text, x.language): x for sense in entry.senses for x in sense.renderings}.values()
    )


def key_of(rendering: Rendering) -> str:
    """That of its headword in the reverse index."""
    return stored_key(rendering.text, rendering.language)


def total(rendering: Rendering) -> int:
    return sum(count for _, count in rendering.usage)


def _by_language_and_letter(headword: Headword) -> tuple[bool, str, str]:
    han = profile(headword.language).han
    return han, headword.language, "" if han else loosened(headword.key)


def by_use(rendering: Rendering) -> tuple[str, int, str]:
    """Sorts a language at a time, and the commonest first."""
    return rendering.language, -total(rendering), rendering.text
