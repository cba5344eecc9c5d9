"""Cutting a romanised word into syllables, and finding the characters that they spell."""

from collections import defaultdict
from collections.abc import Container, Iterator, Sequence
from functools import cache, lru_cache
from itertools import islice, product
from typing import NamedTuple

from duiyi.core.model import Romanisation
from duiyi.core.romanisation.orthography import USUAL, Orthography, combined
from duiyi.core.romanisation.readings import Readings
from duiyi.core.romanisation.systems import (
    TABLED_SYSTEMS,
    as_printed,
    loose,
    sound_table,
    syllable_keys,
    syllable_of,
)

Syllables = tuple[frozenset[str], ...]
"""For each syllable, the sounds that it may stand for."""

MOST_SYLLABLES = 4
"""Of one word: a two-syllable surname and given name, run together."""

_LONGEST_SYLLABLE = len("tch'ouang")
_LONGEST_TEXT = 60
_MOST_WAYS = 12
_IDLE_DIAERESIS = str.maketrans("äëïöÿ", "aeioy")


class Spelling(NamedTuple):
    """A spelling is `exact` if it needs no apostrophe or diaeresis to be supplied."""

    syllables: Syllables
    exact: bool


class SpelledRun(NamedTuple):
    """Characters from `start` on are spelt by `pieces`, which are loose keys, one for each."""

    start: int
    pieces: tuple[str, ...]


def syllable_splits(
    word: str,
    syllables: Container[str] | None = None,
    most: int = MOST_SYLLABLES,
    orthography: Orthography = USUAL,
) -> list[tuple[str, ...]]:
    """Every way to cut a word into a few of `syllables` (loose keys), fewest pieces first."""
    letters = loose(word)
    known = syllable_keys() if syllables is None else syllables
    stems = orthography.stems(letters) if letters else ()
    return sorted((cut for stem in stems for cut in _cuts(stem, known, most, set())), key=len)


def spelled_runs(
    word: str, characters: str, readings: Readings, orthography: Orthography = USUAL
) -> Iterator[SpelledRun]:
    """The runs of characters that a word spells, the earliest first."""
    keys = [readings.keys_of_character(character, orthography) for character in characters]
    splits = syllable_splits(word, frozenset[str]().union(*keys), len(characters), orthography)
    for start in range(len(characters)):
        for pieces in splits:
            theirs = keys[start : start + len(pieces)]
            if len(theirs) == len(pieces) and all(map(frozenset.__contains__, theirs, pieces)):
                yield SpelledRun(start, pieces)


def spells_out(words: str, characters: str, readings: Readings) -> bool:
    """Whether the words spell all of the characters, and nothing else."""
    runs = spelled_runs(words, characters, readings)
    return any(len(run.pieces) == len(characters) for run in runs)


def spellings(text: str, orthography: Orthography = USUAL) -> list[Spelling]:
    """The ways to read all of a typed text in one of the systems or another, the exact first."""
    found: dict[Syllables, bool] = {}
    for exact in (True, False):
        for letters in _printings(text, orthography, exact):
            for system in orthography.systems:
                table = _with_learnt(system, exact, orthography.learnt)
                for pieces in islice(_cuts(letters, table, len(letters), set()), _MOST_WAYS):
                    found.setdefault(tuple(map(table.__getitem__, pieces)), exact)
    return [Spelling(*item) for item in found.items() if item[0]]


def systems_for(text: str, preferred: Sequence[Orthography]) -> Orthography:
    """How to read a typed name: in the `preferred` ways, unless another needs fewer syllables.

    Siang is si-ang in pinyin, and so is read in EFEO.
    """

    def cost(orthography: Orthography) -> int:
        ways = (spellings(word, orthography) for word in text.split())
        return sum(
            min((len(one.syllables) for one in each), default=_LONGEST_TEXT) for each in ways
        )

    to_beat = min(map(cost, preferred))
    others = (Orthography((system,)) for system in TABLED_SYSTEMS)
    return combined(*preferred, *(one for one in others if cost(one) < to_beat))


def in_pinyin(text: str) -> list[str]:
    """What a name in one of the older systems may be: Xiang Yu, for Hiang Yu or Сян Юй."""
    others = Orthography(systems_for(text, [USUAL]).systems[len(USUAL.systems) :])
    ways = [way.syllables for way in spellings(text, others)]
    fewest = (way for way in ways if len(way) == min(map(len, ways)))
    choices = ([sorted(set(map(syllable_of, sounds))) for sounds in way] for way in fewest)
    return list({" ".join(one) for each in choices for one in islice(product(*each), _MOST_WAYS)})


def exact_systems(text: str, orthography: Orthography) -> list[Romanisation]:
    """Those of its systems in which a text can be read just as it is printed."""
    return [
        system
        for letters in _printings(text, orthography, True)
        for system in orthography.systems
        if any(_cuts(letters, _sounds_of(system, True), len(letters), set()))
    ]


def _printings(text: str, orthography: Orthography, exact: bool) -> list[str]:
    """None if it is too long to be a name. A case ending is no part of an exact spelling."""
    letters = as_printed(text)
    if len(letters) > _LONGEST_TEXT:
        return []
    return [letters] if exact else orthography.stems(letters.translate(_IDLE_DIAERESIS))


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


@lru_cache(maxsize=64)
def _with_learnt(
    system: Romanisation, exact: bool, learnt: frozenset[tuple[str, str]]
) -> dict[str, frozenset[str]]:
    table = dict(_sounds_of(system, exact))
    for sound, text in learnt:
        for spelling in (text,) if exact else _careless(text):
            table[spelling] = table.get(spelling, frozenset()) | {sound}
    return table


@cache
def _sounds_of(system: Romanisation, exact: bool) -> dict[str, frozenset[str]]:
    """The sounds that each proper spelling stands for, or each careless one too."""
    found: defaultdict[str, set[str]] = defaultdict(set)
    table = sound_table(system)
    for sound, printed in table.items():
        if f"{sound}/velar" in table:
            continue
        proper = list(map(as_printed, printed[: 1 if exact and system in USUAL.systems else None]))
        for spelling in proper if exact else (one for each in proper for one in _careless(each)):
            found[spelling].add(sound)
    return {spelling: frozenset(sounds) for spelling, sounds in found.items()}


def _careless(spelling: str) -> set[str]:
    plain = spelling.translate(_IDLE_DIAERESIS)
    return {plain, plain.replace("'", ""), plain.replace("ü", "u"), loose(plain)}
