"""Finding headwords by either side, in either script and either romanisation."""

from collections.abc import Callable, Iterator, Sequence
from enum import IntEnum, auto
from functools import cache, lru_cache

from duiyi.core.model import GlossaryEntry
from duiyi.core.text.readings import Readings
from duiyi.core.text.romanisation import loose, spelling_keys
from duiyi.core.text.script import count_han
from duiyi.gui.glossary.index import Headword, key_of, renderings

# A longer query is no word's spelling, and need not be tried as one.
_LONGEST_SPELLING = 60


class Match(IntEnum):
    """The closest first."""

    WHOLE = auto()
    OTHER_READING = auto()
    START = auto()
    PART = auto()
    NOTE = auto()
    NONE = auto()


def search(headwords: Sequence[Headword], query: str, readings: Readings) -> list[Headword]:
    """The closest matches first, and otherwise in the order given."""
    if not query.strip():
        return list(headwords)
    finder = _Finder(query, readings)
    ranked = [(finder.match(headword), place) for place, headword in enumerate(headwords)]
    return [headwords[place] for match, place in sorted(ranked) if match is not Match.NONE]


class _Finder:
    def __init__(self, query: str, readings: Readings) -> None:
        self._words = _plain(query)
        self._letters = "" if count_han(query) or len(query) > _LONGEST_SPELLING else loose(query)
        self._sounds: Callable[[str], frozenset[str]] = cache(readings.keys_of_character)

    def match(self, headword: Headword) -> Match:
        return min(self._matches(headword), default=Match.NONE)

    def _matches(self, headword: Headword) -> Iterator[Match]:
        if headword.reverse:
            yield self._written(headword.text)
        for entry in headword.entries:
            yield self._written(entry.term)
            if self._letters:
                yield self._spoken(entry)
            if not headword.reverse:
                yield from (self._written(one.text) for one in renderings(entry))
                if any(self._written(text) is not Match.NONE for text in _notes(entry)):
                    yield Match.NOTE

    def _written(self, text: str) -> Match:
        words = _plain(text)
        if not self._words or self._words not in words:
            return Match.NONE
        if words == self._words:
            return Match.WHOLE
        return Match.START if words.startswith(self._words) else Match.PART

    def _spoken(self, entry: GlossaryEntry) -> Match:
        sounds = [self._sounds(character) for character in entry.term]
        match = _spelt(self._letters, sounds)
        if match is Match.WHOLE:
            usual = [spelling_keys(syllable) for syllable in entry.reading.split()]
            return match if _spelt(self._letters, usual) is match else Match.OTHER_READING
        later = (_spelt(self._letters, sounds[start:]) for start in range(1, len(sounds)))
        if match is Match.NONE and any(one is not Match.NONE for one in later):
            return Match.PART
        return match


def _spelt(letters: str, sounds: Sequence[frozenset[str]]) -> Match:
    """Whether the letters spell all of the sounds, or their start."""
    if not letters or not sounds:
        return Match.NONE if letters else Match.START if sounds else Match.WHOLE
    best = Match.NONE
    for key in sounds[0]:
        if letters.startswith(key):
            best = min(best, _spelt(letters[len(key) :], sounds[1:]))
        elif key.startswith(letters):
            best = min(best, Match.START)
    return best


def _notes(entry: GlossaryEntry) -> Iterator[str]:
    written = (text for sense in entry.senses for text in (sense.definition, sense.note))
    return filter(None, (entry.note, *written))


@lru_cache(maxsize=1 << 16)
def _plain(text: str) -> str:
    return key_of(text).replace("'", "")
