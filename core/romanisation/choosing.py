"""Choosing among a character's readings, by the word that it is in or else by its role."""

from collections.abc import Callable, Iterable, Iterator
from enum import Enum, auto
from functools import cache, partial
from typing import NamedTuple

from duiyi.core.dictionaries import SenseKind, cedict
from duiyi.core.languages import HAN_RUN, fold
from duiyi.core.model import NAMES, Kind
from duiyi.core.romanisation import pinyin
from duiyi.core.romanisation.systems import toneless
from duiyi.core.romanisation.traditional import (
    Role,
    WordList,
    in_role,
    is_spelling,
    traditional_words,
)

_LONGEST_DICTIONARY_WORD = 6
# What stands before these is a fief or a state, unless it is a posthumous name.
_LORDS = "王公侯君伯"


class Basis(Enum):
    USER = auto()
    TRADITION = auto()
    DICTIONARY = auto()
    CHARACTER = auto()


class Choice(NamedTuple):
    """The syllables that one character may have, the likeliest first."""

    syllables: tuple[str, ...] = ()
    basis: Basis = Basis.CHARACTER
    disputed: bool = False

    @property
    def likeliest(self) -> str:
        return self.syllables[0] if self.syllables else ""


def choose(text: str, kind: Kind | None, own: WordList) -> list[Choice]:
    """A choice for each character of a term of this kind, or with no kind, of running text."""
    shipped = traditional_words()
    sources: list[tuple[Callable[[str], list[Choice]], int]] = [
        (partial(_listed, own, Basis.USER, True), own.longest),
        (partial(_listed, shipped, Basis.TRADITION, kind is not None), shipped.longest),
        (partial(_in_dictionary, kind), _LONGEST_DICTIONARY_WORD),
    ]
    found: dict[int, Choice] = {}
    for run in HAN_RUN.finditer(text):
        # A word may enclose what a better source has settled, and then reads only the rest.
        for look_up, longest in sources:
            for start, choices in _longest_matches(run[0], look_up, longest):
                for at, choice in enumerate(choices, run.start() + start):
                    found.setdefault(at, choice)
        for at in range(*run.span()):
            if at not in found:
                found[at] = Choice(_by_role(run[0], at - run.start(), kind))
    return [found.get(at, Choice()) for at in range(len(text))]


@cache
def usual_readings(character: str) -> tuple[str, ...]:
    """Of the character as it is written. Only one that has none borrows its usual form's."""
    if listed := in_role(character, Role.WORD):
        return tuple(listed)
    known = pinyin.of_character(character) or pinyin.of_character(fold(character))
    meant = [
        pinyin.with_tone_mark(entry.reading[0])
        for entry in cedict().lookup(character)
        if character in (entry.traditional, entry.simplified)
        and any(sense.kind is SenseKind.MEANING for sense in entry.senses)
    ]
    # pypinyin has every reading of the rhyme books, and the dictionary those still in use.
    living = _toned([*(one for one in known if one in meant), *meant])
    return living or _toned(known)[:1] or tuple(known[:1])


def _toned(syllables: Iterable[str]) -> tuple[str, ...]:
    """The classical language has no neutral tone: 太子 is tài zǐ."""
    return tuple(dict.fromkeys(one for one in syllables if one != toneless(one)))


def _longest_matches(
    run: str, look_up: Callable[[str], list[Choice]], longest: int
) -> Iterator[tuple[int, list[Choice]]]:
    start = 0
    while start < len(run):
        ends = range(min(start + longest, len(run)), start, -1)
        choices: list[Choice] = next(filter(None, (look_up(run[start:end]) for end in ends)), [])
        yield start, choices
        start += len(choices) or 1


def _listed(words: WordList, basis: Basis, in_term: bool, text: str) -> list[Choice]:
    word = words.find(text)
    if not word or (word.ambiguous and not in_term):
        return []
    return [Choice((one.lower(),), basis, word.disputed) for one in word.syllables]


def _in_dictionary(kind: Kind | None, text: str) -> list[Choice]:
    """A name is read only by the dictionary's names, and other words by them last."""
    if fold(text) not in cedict().headwords or len(text) == 1:
        return []
    entries = [
        entry
        for entry in cedict().lookup(text)
        if len(entry.reading) == len(text) == len(entry.traditional)
        and is_spelling(text, entry.traditional)
    ]
    names = [entry for entry in entries if entry.is_name]
    fitting = names if kind in NAMES else [one for one in entries if not one.is_name] or names
    columns = zip(*(entry.reading for entry in fitting), strict=True)
    return [
        Choice(_with_full_tones(character, column), Basis.DICTIONARY)
        for character, column in zip(text, columns, strict=False)
    ]


def _with_full_tones(character: str, numbered: Iterable[str]) -> tuple[str, ...]:
    marked = list(map(pinyin.with_tone_mark, numbered))
    usual = usual_readings(character)
    return _toned(marked) or tuple(one for one in usual if toneless(one) in marked) or usual


def _by_role(term: str, at: int, kind: Kind | None) -> tuple[str, ...]:
    character, usual = term[at], usual_readings(term[at])
    for role in _roles(term, at, kind):
        if listed := in_role(character, role):
            return tuple(listed)
    if kind is Kind.CONCEPT and 0 < at == len(term) - 1:
        # It may be an office that was not recognised as one: 秦將, 趙相.
        return tuple(dict.fromkeys((*in_role(character, Role.OFFICE), *usual)))
    return usual


def _roles(term: str, at: int, kind: Kind | None) -> tuple[Role, ...]:
    """What the character may be in this term, the likeliest first."""
    if kind is Kind.PLACE:
        return Role.PLACE, Role.SURNAME
    if kind is Kind.OFFICE:
        return Role.OFFICE, Role.PLACE
    if kind is not Kind.PERSON:
        return ()
    if len(term) == 1:
        return Role.GIVEN_NAME, Role.SURNAME
    if term[-1] in _LORDS and (at == 0 or term[-1] in "侯君"):
        return Role.PLACE, Role.SURNAME, Role.GIVEN_NAME
    return (Role.GIVEN_NAME,) if at else (Role.SURNAME, Role.PLACE, Role.GIVEN_NAME)
