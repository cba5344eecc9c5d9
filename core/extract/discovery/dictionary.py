"""What CC-CEDICT says of a gram: whether it is a name, an old word, an office or a verb."""

import re
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from duiyi.core.arrays import Flags
from duiyi.core.dictionaries import SenseKind, cedict
from duiyi.core.languages import WordClass, profile
from duiyi.core.progress import Progress, each_of

_ANTIQUITY = re.compile(r"\bBC\b|[Dd]ynasty|Warring States|Spring and Autumn|Confuci")
_YEARS = re.compile(r"\((?:c\. ?|died |reigned )?-?\d*-\d+ ?(?:BC|AD)?\)")


class _Headword:
    """All of one word's entries together."""

    def __init__(self, word: str) -> None:
        entries = cedict().lookup(word)
        senses = [sense for entry in entries for sense in entry.senses]
        self.names = [entry.is_name for entry in entries]
        self.is_surname = any(sense.kind is SenseKind.SURNAME for sense in senses)
        self.is_verb = any(sense.verbs for sense in senses)
        self.text = " ".join(sense.text for sense in senses)
        self._words = set(profile(cedict().language).word.findall(self.text.lower()))

    def mentions(self, word_class: WordClass) -> bool:
        return not self._words.isdisjoint(profile(cedict().language).words(word_class))


class Trait(NamedTuple):
    """It is a feature of each of its `sizes` of gram: one character, or a word of several."""

    meaning: str
    test: Callable[[_Headword], object]
    sizes: tuple[str, ...] = ("character", "word")


def _mentioning(what: str, word_class: WordClass, *sizes: str) -> Trait:
    return Trait(f"a sense has {what}", lambda word: word.mentions(word_class), sizes)


TRAITS = {
    "listed": Trait("the dictionary has it", lambda word: True, ("word",)),
    "a name": Trait("an entry is a name", lambda word: any(word.names)),
    "only a name": Trait("every entry is a name", lambda word: all(word.names)),
    "a surname": Trait("a sense is a surname", lambda word: word.is_surname, ("character",)),
    "a verb": Trait("a sense is a verb", lambda word: word.is_verb),
    "of antiquity": Trait("a sense names an old period", lambda word: _ANTIQUITY.search(word.text)),
    "dated": Trait("a sense has years of a life or reign", lambda word: _YEARS.search(word.text)),
    "a person": _mentioning("a person's title", WordClass.PERSON, "word"),
    "a place": _mentioning("a kind of place", WordClass.PLACE, "character", "word"),
    "an office": _mentioning("a rank or office", WordClass.OFFICE, "word"),
    "classical": _mentioning("a word such as ancient", WordClass.CLASSICAL, "character", "word"),
    "grammatical": _mentioning("a word such as particle", WordClass.GRAMMAR, "character"),
}


def dictionary_traits(words: Sequence[str], progress: Progress) -> dict[str, Flags]:
    """For each of `TRAITS`, which of the folded words have it."""
    listed = cedict().headwords
    table = np.zeros((len(words), len(TRAITS)), np.bool_)
    for at, word in enumerate(each_of(words, progress)):
        if word in listed:
            table[at] = _traits(word)
    return dict(zip(TRAITS, table.T, strict=True))


@lru_cache(maxsize=1 << 15)
def _traits(word: str) -> tuple[bool, ...]:
    headword = _Headword(word)
    return tuple(bool(trait.test(headword)) for trait in TRAITS.values())
