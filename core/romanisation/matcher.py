"""Reading typed words as Chinese syllables, in pinyin or Wade-Giles."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import cache
from itertools import islice
from typing import NamedTuple

from duiyi.core.romanisation import pinyin
from duiyi.core.romanisation.systems import APOSTROPHES, pinyin_keys, wade_giles, wade_giles_keys

Syllables = tuple[frozenset[str], ...]
"""For each syllable, the toneless pinyin that it may stand for."""

_PLAIN = str.maketrans(dict.fromkeys(APOSTROPHES, "'") | dict.fromkeys("-‐‑–", " "))
# Tones, and the breve and circumflex of Ssŭ and Chêng. The diaeresis tells syllables apart.
_DISPENSABLE = re.compile("[\u0300-\u0307\u0309-\u036f]|(?<=[a-z\u0308])[1-5]")
_LONGEST_SYLLABLE = 7
_LONGEST_TEXT = 60
_MOST_CUTS = 12
_NO_VOWEL = frozenset({"m", "n", "ng", "hm", "hng", "ê"})


class Spelling(NamedTuple):
    """A spelling is `exact` if it needs no apostrophe or diaeresis to be supplied."""

    syllables: Syllables
    exact: bool


def spellings(text: str) -> list[Spelling]:
    """The ways to read all of `text` in one system or the other, the exact first."""
    decomposed = unicodedata.normalize("NFD", text.translate(_PLAIN).lower())
    letters = unicodedata.normalize("NFC", _DISPENSABLE.sub("", decomposed)).strip(" '")
    if not 0 < len(letters) <= _LONGEST_TEXT:
        return []
    found: dict[Syllables, bool] = {}
    for table, exact in _tables():
        for syllables in islice(_cuts(letters, table, set()), _MOST_CUTS):
            found.setdefault(syllables, exact)
    return [Spelling(*item) for item in found.items()]


def _cuts(letters: str, table: Mapping[str, frozenset[str]], dead: set[str]) -> Iterator[Syllables]:
    """`dead` are the endings known to have no cut, without which time would be exponential."""
    if not letters:
        yield ()
    elif letters not in dead:
        alive = False
        for end in range(min(len(letters), _LONGEST_SYLLABLE), 0, -1):
            if letters[:end] in table:
                for rest in _cuts(letters[end:].lstrip(" '"), table, dead):
                    alive = True
                    yield (table[letters[:end]], *rest)
        if not alive:
            dead.add(letters)


@cache
def _tables() -> list[tuple[dict[str, frozenset[str]], bool]]:
    tables: list[defaultdict[str, set[str]]] = [defaultdict(set) for _ in range(4)]
    for syllable in pinyin.syllables() - _NO_VOWEL:
        giles = wade_giles(syllable)
        forms = (
            {syllable},
            {giles},
            {syllable, *pinyin_keys(syllable)},
            {giles, giles.replace("'", ""), giles.replace("ü", "u"), *wade_giles_keys(syllable)},
        )
        for table, keys in zip(tables, forms, strict=True):
            for key in keys:
                table[key].add(syllable)
    return [
        ({key: frozenset(syllables) for key, syllables in table.items()}, number < 2)
        for number, table in enumerate(tables)
    ]
