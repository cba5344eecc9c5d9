"""Cutting a romanised word into syllables, and finding the characters that they spell."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Container, Iterator
from functools import cache
from itertools import islice
from typing import NamedTuple

from duiyi.core.languages import HYPHENS, with_plain_apostrophes
from duiyi.core.model import Romanisation
from duiyi.core.romanisation.readings import Readings
from duiyi.core.romanisation.systems import loose, syllable_keys, syllable_table

Syllables = tuple[frozenset[str], ...]
"""For each syllable, the toneless pinyin that it may stand for."""

MOST_SYLLABLES = 4
"""Of one word: a two-syllable surname and given name, run together."""

_SPACED = str.maketrans(dict.fromkeys(f"{HYPHENS}–", " "))
# Tones, and the breve and circumflex of Ssŭ and Chêng. The diaeresis tells syllables apart.
_DISPENSABLE = re.compile("[\u0300-\u0307\u0309-\u036f]|(?<=[a-z\u0308])[1-5]")
_LONGEST_SYLLABLE = len("ch'uang")
_LONGEST_TEXT = 60
_MOST_WAYS = 12


class Spelling(NamedTuple):
    """A spelling is `exact` if it needs no apostrophe or diaeresis to be supplied."""

    syllables: Syllables
    exact: bool


class SpelledRun(NamedTuple):
    """Characters from `start` on are spelt by `pieces`, which are loose keys, one for each."""

    start: int
    pieces: tuple[str, ...]


def syllable_splits(
    word: str, syllables: Container[str] | None = None, most: int = MOST_SYLLABLES
) -> list[tuple[str, ...]]:
    """Every way to cut a word into a few of `syllables` (loose keys), fewest pieces first."""
    letters = loose(word)
    known = syllable_keys() if syllables is None else syllables
    return sorted(_cuts(letters, known, most, set()), key=len) if letters else []


def spelled_runs(word: str, characters: str, readings: Readings) -> Iterator[SpelledRun]:
    """The runs of characters that a word spells in some system, the earliest first."""
    keys = [readings.keys_of_character(character) for character in characters]
    splits = syllable_splits(word, frozenset[str]().union(*keys), len(characters))
    for start in range(len(characters)):
        for pieces in splits:
            theirs = keys[start : start + len(pieces)]
            if len(theirs) == len(pieces) and all(map(frozenset.__contains__, theirs, pieces)):
                yield SpelledRun(start, pieces)


def spells_out(words: str, characters: str, readings: Readings) -> bool:
    """Whether the words spell all of the characters, and nothing else."""
    runs = spelled_runs(words, characters, readings)
    return any(len(run.pieces) == len(characters) for run in runs)


def spellings(text: str) -> list[Spelling]:
    """The ways to read all of a typed text in one system or another, the exact first."""
    letters = _as_printed(text)
    found: dict[Syllables, bool] = {}
    for exact in (True, False):
        for system in Romanisation:
            table = _syllables_of(system, exact)
            for pieces in islice(_cuts(letters, table, len(letters), set()), _MOST_WAYS):
                found.setdefault(tuple(map(table.__getitem__, pieces)), exact)
    return [Spelling(*item) for item in found.items() if item[0]]


def exact_systems(text: str) -> list[Romanisation]:
    """The systems in which a text can be read just as it is printed."""
    letters = _as_printed(text)
    return [
        system
        for system in Romanisation
        if any(_cuts(letters, _syllables_of(system, True), len(letters), set()))
    ]


def _as_printed(text: str) -> str:
    """In the form of the table. Empty if it is too long to be a name."""
    plain = with_plain_apostrophes(text).translate(_SPACED).lower()
    bare = _DISPENSABLE.sub("", unicodedata.normalize("NFD", plain))
    letters = unicodedata.normalize("NFC", bare).strip(" '")
    return letters if len(letters) <= _LONGEST_TEXT else ""


def _cuts(
    letters: str, syllables: Container[str], most: int, dead: set[tuple[str, int]]
) -> Iterator[tuple[str, ...]]:
    """`dead` are the endings known to have no cut, without which time would be exponential."""
    if not letters:
        yield ()
    elif len(letters) <= most * _LONGEST_SYLLABLE and (letters, most) not in dead:
        alive = False
        for end in range(min(len(letters), _LONGEST_SYLLABLE), 0, -1):
            if letters[:end] in syllables:
                for rest in _cuts(letters[end:].lstrip(" '"), syllables, most - 1, dead):
                    alive = True
                    yield (letters[:end], *rest)
        if not alive:
            dead.add((letters, most))


@cache
def _syllables_of(system: Romanisation, exact: bool) -> dict[str, frozenset[str]]:
    """The syllables that each standard spelling stands for, or each careless one too."""
    found: defaultdict[str, set[str]] = defaultdict(set)
    for syllable, printed in syllable_table(system).items():
        standard = printed[0]
        careless = (standard.replace("'", ""), standard.replace("ü", "u"), *map(loose, printed))
        for spelling in (standard,) if exact else (*printed, *careless):
            found[spelling].add(syllable)
    return {spelling: frozenset(syllables) for spelling, syllables in found.items()}
