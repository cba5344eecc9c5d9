"""Matching romanised words to the characters that they spell, in pinyin or Wade-Giles."""

import re
from collections.abc import Container, Iterable, Iterator
from functools import cache
from typing import NamedTuple

from duiyi.core.languages.english import WORD, equivalent_key, stop_words
from duiyi.core.languages.script import is_han
from duiyi.core.model import Romanisation
from duiyi.core.romanisation.readings import Readings
from duiyi.core.romanisation.systems import (
    APOSTROPHES,
    loose,
    pinyin_keys,
    spelling_keys,
    wade_giles_keys,
)

_LONGEST_SYLLABLE = 6
_MOST_SYLLABLES = 4
_ONLY_PINYIN = re.compile("[qx]|zh|^[bdgrz]|c[aeiou]|ong", re.IGNORECASE)
_ONLY_WADE_GILES = re.compile(f"hs|t[sz]|[hkpt][{APOSTROPHES}]|ung|ien|[ei]h$", re.IGNORECASE)


class Name(NamedTuple):
    """`key` is the same in both systems; `systems` are those that the spelling fits."""

    key: str
    systems: frozenset[Romanisation]


def syllable_splits(word: str, syllables: Container[str]) -> list[tuple[str, ...]]:
    """Every way to cut `word` into a few of `syllables` (loose keys), fewest pieces first."""
    return sorted(_splits(loose(word), syllables, _MOST_SYLLABLES), key=len)


def _splits(letters: str, syllables: Container[str], most: int) -> Iterator[tuple[str, ...]]:
    if len(letters) > most * _LONGEST_SYLLABLE:
        return
    if letters in syllables:
        yield (letters,)
    for cut in range(min(len(letters) - 1, _LONGEST_SYLLABLE), 0, -1):
        if letters[:cut] in syllables:
            for rest in _splits(letters[cut:], syllables, most - 1):
                yield (letters[:cut], *rest)


def identify_name(text: str, term: str, readings: Readings) -> Name | None:
    """The name in `text`, if any of its words spell characters of `term`.

    Duke Huan of Qi and Duke Huan of Ch'i, as renderings of 齊桓公, get one key.
    """
    sounds = [readings.of_character(character) if is_han(character) else () for character in term]
    systems = set(Romanisation)
    words, spelt, capital = WORD.findall(text), 0, False
    for at, word in enumerate(words):
        capital = capital or word[0].isupper()
        # Lower-case syllables follow a hyphen (Tzu-lu); otherwise they must be all there is.
        if not capital and (len(words) > len(term) or word in stop_words()):
            continue
        letters = loose(word)
        pieces = next(filter(None, (_spell(letters, sounds[i:]) for i in range(len(term)))), [])
        if pieces:
            words[at] = "".join(reading for _, reading in pieces)
            spelt += len(pieces)
            if not all(piece in pinyin_keys(reading) for piece, reading in pieces):
                systems.discard(Romanisation.PINYIN)
            if not all(piece in wade_giles_keys(reading) for piece, reading in pieces):
                systems.discard(Romanisation.WADE_GILES)
    if not spelt or (not capital and spelt < len(term)):
        return None
    return Name(equivalent_key(" ".join(word.title() for word in words)), frozenset(systems))


def usual_system(names: Iterable[str]) -> Romanisation:
    """The system that most of a translator's romanised words are in."""
    lead = sum(bool(_ONLY_WADE_GILES.search(n)) - bool(_ONLY_PINYIN.search(n)) for n in names)
    return Romanisation.WADE_GILES if lead > 0 else Romanisation.PINYIN


@cache
def _ordered_keys(reading: str) -> list[str]:
    return sorted(spelling_keys(reading))


def _spell(letters: str, sounds: list[tuple[str, ...]]) -> list[tuple[str, str]]:
    """`letters` cut into readings of the first characters of `sounds`, or nothing."""
    for reading in sounds[0] if sounds else ():
        for key in _ordered_keys(reading):
            if key == letters:
                return [(key, reading)]
            if (
                key
                and letters.startswith(key)
                and (rest := _spell(letters[len(key) :], sounds[1:]))
            ):
                return [(key, reading), *rest]
    return []
