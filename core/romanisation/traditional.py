"""The shipped tables of traditional readings: of words, and of characters by their role."""

from collections.abc import Iterable
from enum import IntEnum
from functools import cache
from typing import NamedTuple

from duiyi.core.languages import fold
from duiyi.core.romanisation import pinyin
from duiyi.resources import resource_rows


class Role(IntEnum):
    """The columns of `character-readings.tsv`."""

    WORD = 0
    SURNAME = 1
    GIVEN_NAME = 2
    PLACE = 3
    OFFICE = 4


class Word(NamedTuple):
    """In running text, the characters of an `ambiguous` word are more often something else."""

    text: str
    syllables: tuple[str, ...]
    disputed: bool = False
    ambiguous: bool = False
    surname: bool = False


class WordList:
    """Words with their readings, found in either script and in old forms. The earlier wins."""

    def __init__(self, words: Iterable[Word]) -> None:
        self.words = list(words)
        self._by_key: dict[str, list[Word]] = {}
        self._syllables: dict[str, dict[str, None]] = {}
        for word in self.words:
            key = fold(word.text)
            self._by_key.setdefault(key, []).append(word)
            for character, syllable in zip(key, word.syllables, strict=True):
                self._syllables.setdefault(character, {})[syllable.lower()] = None
        self.longest = max(map(len, self._by_key), default=0)

    def find(self, text: str) -> Word | None:
        found = [one for one in self._by_key.get(fold(text), ()) if is_spelling(text, one.text)]
        return min(found, key=lambda one: one.text != text, default=None)

    def syllables_of(self, character: str) -> Iterable[str]:
        return self._syllables.get(fold(character), ())


def is_spelling(text: str, word: str) -> bool:
    """Whether `text`, which folds like `word`, is that word: 长发 may be 長髮, but 長發 is not."""
    return all(
        ours == theirs or fold(ours) in (ours, theirs) or pinyin.read_alike(ours, theirs)
        for ours, theirs in zip(text, word, strict=True)
    )


@cache
def traditional_words() -> WordList:
    return WordList(_word(*row) for row in resource_rows("tables", "readings.tsv"))


def _word(text: str, written: str, notes: str = "") -> Word:
    return Word(text, tuple(written.split()), **dict.fromkeys(notes.split(), True))


def in_role(character: str, role: Role) -> list[str]:
    """Its readings there, the likeliest first. Empty if the table says nothing."""
    rows = _characters().get(fold(character), {})
    forms = (one for one in rows if character == fold(one) or pinyin.read_alike(character, one))
    cells = rows.get(character) or rows.get(next(forms, ""), [])
    return cells[role].split() if role < len(cells) else []


@cache
def _characters() -> dict[str, dict[str, list[str]]]:
    table: dict[str, dict[str, list[str]]] = {}
    for character, *cells in resource_rows("tables", "character-readings.tsv"):
        table.setdefault(fold(character), {})[character] = cells
    return table
