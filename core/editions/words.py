"""A text as the words that all its editions share.

Unlike `tokens`, this must not depend on the language or on punctuation, so that each Chinese
character is a word of its own.
"""

import re
import unicodedata
from functools import cache, cached_property

import numpy as np

from duiyi.core.arrays import Array, code_points
from duiyi.core.languages import APOSTROPHES, HAN, KANA, fold
from duiyi.core.model import Span

_BETWEEN, _LETTER, _ALONE, _ACCENT, _APOSTROPHE = range(5)
# Editions put rare characters in the private use area.
_STANDS_ALONE = re.compile(f"[{HAN}{KANA}\ue000-\uf8ff]")
PHRASE = 4
"""Shorter runs of words recur in any two texts."""
STOP = re.compile("[.!?。！？]")
# Any two large odd numbers would do: the 64-bit FNV prime, and 2**64 over the golden ratio.
_LETTER_BASE, _WORD_BASE = np.uint64(0x100000001B3), np.uint64(0x9E3779B97F4A7C15)


class Words:
    """`keys` has a hash for each word. Gap number n is what lies before word n, or after all."""

    def __init__(self, text: str) -> None:
        self.text = text
        distinct, which = np.unique(code_points(fold(text)), return_inverse=True)
        table = np.array([_character(code) for code in distinct.tolist()], np.uint32).reshape(-1, 2)
        kinds, letters = table[which].T
        around = np.pad(kinds, 1)
        inner = np.isin(around[:-2], (_LETTER, _ACCENT)) & (around[2:] == _LETTER)
        silent = (kinds == _ACCENT) | ((kinds == _APOSTROPHE) & inner)
        places = np.flatnonzero(~silent)
        kinds, letters = kinds[places], letters[places]
        spelt = (kinds == _LETTER) | (kinds == _ALONE)
        joined = np.zeros(len(kinds) + 1, np.bool_)
        joined[1:-1] = (kinds[1:] == _LETTER) & (kinds[:-1] == _LETTER)
        first, last = np.flatnonzero(spelt & ~joined[:-1]), np.flatnonzero(spelt & ~joined[1:])
        self.starts: Array = places[first]
        self.ends: Array = np.append(places, len(text))[last + 1]
        sizes = last + 1 - first
        bounds = np.cumsum(sizes) - sizes
        powers = np.cumprod(np.full(sizes.max(initial=0), _LETTER_BASE))
        terms = letters[spelt] * powers[np.arange(sizes.sum()) - np.repeat(bounds, sizes)]
        self.keys: Array = np.add.reduceat(terms, bounds)

    def __len__(self) -> int:
        return len(self.keys)

    def same_as(self, other: "Words") -> bool:
        return np.array_equal(self.keys, other.keys)

    def within(self, span: Span) -> Span:
        """The numbers of the words that `span` touches."""
        first = int(self.ends.searchsorted(span[0], "right"))
        return first, max(first, int(self.starts.searchsorted(span[1])))

    def gap(self, number: int) -> Span:
        start = int(self.ends[number - 1]) if number else 0
        return start, int(self.starts[number]) if number < len(self) else len(self.text)

    def pause(self, number: int) -> int:
        """How strongly a gap divides: 2 between sentences, 1 at other punctuation, else 0."""
        marks = self.text[slice(*self.gap(number))]
        return 2 if number in (0, len(self)) or STOP.search(marks) else int(bool(marks.strip()))

    @cached_property
    def phrases(self) -> Array:
        """Each distinct run of `PHRASE` words, sorted."""
        found = np.sort(shingles(self.keys, min(PHRASE, len(self)))) if len(self) else self.keys
        return np.append(found[:1], found[1:][found[1:] != found[:-1]])


def shingles(keys: Array, size: int) -> Array:
    """A hash for each run of `size` keys."""
    count = max(len(keys) - size + 1, 0)
    hashes = keys[:count]
    for step in range(1, size):
        hashes = hashes * _WORD_BASE + keys[step : step + count]
    return hashes


@cache
def _character(code: int) -> tuple[int, int]:
    """Its kind, and its code without case, width or accent."""
    character = chr(code)
    if _STANDS_ALONE.match(character):
        return _ALONE, code
    if character in APOSTROPHES:
        return _APOSTROPHE, 0
    if character.isalnum():
        return _LETTER, ord(unicodedata.normalize("NFKD", character).casefold()[0])
    return _ACCENT if unicodedata.category(character) == "Mn" else _BETWEEN, 0
