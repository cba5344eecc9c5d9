"""Finding headwords by either side, in either script and any romanisation."""

from collections.abc import Callable, Sequence
from enum import IntEnum, auto
from functools import cache, lru_cache

from duiyi.core.languages import count_han, equivalent_key, loosened
from duiyi.core.model import GlossaryEntry
from duiyi.core.romanisation import Readings, in_pinyin, loose, spelling_keys, syllable_splits
from duiyi.gui.glossary.index import Headword

# A longer query is no word's spelling, and need not be tried as one.
_LONGEST_SPELLING = 60
_MOST_SYLLABLES = 10
_LONGEST_SYLLABLE = len("chuang")

OwnReadings = tuple[tuple[str, str], ...]


class Match(IntEnum):
    """The closest first."""

    WHOLE = auto()
    OTHER_READING = auto()
    START = auto()
    PART = auto()
    NOTE = auto()
    NONE = auto()


def search(headwords: Sequence[Headword], query: str, own: OwnReadings = ()) -> list[Headword]:
    """The closest first, and otherwise in the order given. `own` are the user's readings."""
    if not query.strip():
        return list(headwords)
    # The older systems come last, since in EFEO king is jing.
    return _found(headwords, [query], own) or _found(headwords, in_pinyin(query), own)


def _found(headwords: Sequence[Headword], queries: list[str], own: OwnReadings) -> list[Headword]:
    finders = [_Finder(query, own) for query in queries]
    ranked = [
        (min(finder.match(headword) for finder in finders), place)
        for place, headword in enumerate(headwords if finders else ())
    ]
    found = sorted(one for one in ranked if one[0][0] is not Match.NONE)
    return [headwords[place] for _, place in found]


class _Finder:
    def __init__(self, query: str, own: OwnReadings) -> None:
        self._words = _plain(query)
        self._letters = "" if count_han(query) or len(query) > _LONGEST_SPELLING else loose(query)
        self._ways = _ways_to_cut(self._letters)
        self._sounds = _sounds(own)
        self._terms: dict[str, Match] = {}
        self._opens: dict[str, bool] = {}

    def match(self, headword: Headword) -> tuple[Match, bool]:
        """How close it is, and whether only by its other side."""
        own = self._written(headword.text) if headword.reverse else Match.NONE
        other = min(map(self._term, headword.entries))
        if not headword.reverse:
            own, other = other, self._body(headword.entries[0])
        return (own, False) if own <= other else (other, True)

    def _term(self, entry: GlossaryEntry) -> Match:
        if entry.term not in self._terms:
            self._terms[entry.term] = min(self._written(entry.term), self._spoken(entry))
        return self._terms[entry.term]

    def _body(self, entry: GlossaryEntry) -> Match:
        best, notes = Match.NONE, entry.note
        for sense in entry.senses:
            notes += sense.definition + sense.note
            for rendering in sense.renderings:
                best = min(best, self._written(rendering.text))
        if notes and self._written(notes) is not Match.NONE:
            return min(best, Match.NOTE)
        return best

    def _written(self, text: str) -> Match:
        words = _plain(text)
        if not self._words or self._words not in words:
            return Match.NONE
        if words == self._words:
            return Match.WHOLE
        return Match.START if words.startswith(self._words) else Match.PART

    def _spoken(self, entry: GlossaryEntry) -> Match:
        for start, character in enumerate(entry.term if self._letters else ""):
            if not self._may_open(character):
                continue
            match = _spelt(self._ways, list(map(self._sounds, entry.term[start:])))
            if match is Match.NONE:
                continue
            if not start and match is _spelt(self._ways, _usual(entry.reading)):
                return match
            return Match.OTHER_READING if not start and match is Match.WHOLE else Match.PART
        return Match.NONE

    def _may_open(self, character: str) -> bool:
        if character not in self._opens:
            letters, keys = self._letters, self._sounds(character)
            self._opens[character] = any(letters[: len(key)] == key[: len(letters)] for key in keys)
        return self._opens[character]


def _ways_to_cut(letters: str) -> list[tuple[str, ...]]:
    """Whole syllables, and then a piece that may still be being typed."""
    return [
        (*whole, letters[cut:])
        for cut in range(max(len(letters) - _LONGEST_SYLLABLE, 0), len(letters))
        for whole in (syllable_splits(letters[:cut], most=_MOST_SYLLABLES) if cut else [()])
    ]


def _spelt(ways: Sequence[tuple[str, ...]], sounds: Sequence[frozenset[str]]) -> Match:
    """Whether the letters, cut in one of these ways, spell all of the sounds or their start."""
    best = Match.NONE
    for *whole, last in ways:
        if len(whole) < len(sounds) and all(map(frozenset.__contains__, sounds, whole)):
            keys = sounds[len(whole)]
            if last in keys and len(whole) + 1 == len(sounds):
                return Match.WHOLE
            if any(key.startswith(last) for key in keys):
                best = Match.START
    return best


@lru_cache(maxsize=1 << 15)
def _usual(reading: str) -> list[frozenset[str]]:
    return [spelling_keys(syllable) for syllable in reading.split()]


@lru_cache(maxsize=1)
def _sounds(own: OwnReadings) -> Callable[[str], frozenset[str]]:
    return cache(Readings(own).keys_of_character)


@lru_cache(maxsize=1 << 16)
def _plain(text: str) -> str:
    return loosened(equivalent_key(text))
