"""The user's own pairs of a term and an equivalent, as a dictionary."""

from collections.abc import Iterable, KeysView

from duiyi.core.dictionaries.dictionary import Dictionary, DictionaryEntry, DictionarySense
from duiyi.core.languages import fold
from duiyi.core.model import Knowledge, Pair


class UserGlossary(Dictionary):
    """Each equivalent is a sense, in whatever language the user wrote it."""

    def __init__(self, pairs: Iterable[Pair]) -> None:
        self._senses: dict[str, list[DictionarySense]] = {}
        for term, equivalent in pairs:
            if term:
                sense = DictionarySense(equivalent, glosses=(equivalent,))
                self._senses.setdefault(fold(term), []).append(sense)

    @classmethod
    def of(cls, knowledge: Knowledge) -> "UserGlossary":
        """The pairs that the user has vouched for in any way, and has not rejected."""
        rejected = set(knowledge.rejected)
        pairs = *knowledge.accepted, *knowledge.confirmed, *knowledge.glossary, *knowledge.attested
        return cls(pair for pair in pairs if pair not in rejected)

    @property
    def headwords(self) -> KeysView[str]:
        return self._senses.keys()

    def lookup(self, word: str) -> list[DictionaryEntry]:
        senses = self._senses.get(fold(word))
        return [DictionaryEntry(word, word, tuple(senses))] if senses else []
