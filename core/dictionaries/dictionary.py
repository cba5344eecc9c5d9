"""What every dictionary answers."""

from abc import ABC, abstractmethod
from collections.abc import Collection, KeysView
from enum import Enum, auto
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from duiyi.core.dictionaries.trie import Trie


class SenseKind(Enum):
    MEANING = auto()
    SURNAME = auto()
    VARIANT = auto()
    """It says only that this is another way to write a word."""
    REFERENCE = auto()
    """It sends the reader to another word."""
    NOTE = auto()
    """It is about pronunciation or use."""


class DictionarySense(NamedTuple):
    """`text` is for people. Only a meaning has `glosses`, which are phrases that could render it.

    Of "(literary) to guard; keeper, esp. of a gate", the glosses are "guard" and "keeper", and
    "of a gate" is one of the `descriptions`. A variant or a reference `refers_to` a word.
    """

    text: str
    kind: SenseKind = SenseKind.MEANING
    glosses: tuple[str, ...] = ()
    descriptions: tuple[str, ...] = ()
    verbs: tuple[str, ...] = ()
    """Those of the glosses that are verbs."""
    refers_to: str = ""


class DictionaryEntry(NamedTuple):
    """`reading` has a syllable of numbered pinyin for each character, where it is known."""

    traditional: str
    simplified: str
    senses: tuple[DictionarySense, ...]
    reading: tuple[str, ...] = ()
    is_name: bool = False


class Article(NamedTuple):
    """An entry as a file has it. `words` are its headword and then any other spellings."""

    words: tuple[str, ...]
    senses: tuple[str, ...]
    reading: tuple[str, ...] = ()


class Dictionary(ABC):
    """Words are looked up in either script."""

    @property
    @abstractmethod
    def headwords(self) -> KeysView[str]:
        """All of them, folded, always in the same order."""

    @abstractmethod
    def lookup(self, word: str) -> list[DictionaryEntry]:
        """Every entry that folds like `word`, those spelt exactly so first."""

    def entries(self, words: Collection[str]) -> dict[str, list[DictionaryEntry]]:
        """Those of the words that it has, looked up together."""
        return {word: found for word in words if (found := self.lookup(word))}

    def senses(self, word: str) -> list[DictionarySense]:
        return [sense for entry in self.lookup(word) for sense in entry.senses]

    def glosses(self, word: str) -> list[str]:
        return [gloss for sense in self.senses(word) for gloss in sense.glosses]

    @cached_property
    def trie(self) -> "Trie":
        """Finds the headwords in a folded text."""
        from duiyi.core.dictionaries.trie import Trie

        return Trie(self._headword_list())

    def _headword_list(self) -> list[str]:
        return list(self.headwords)
