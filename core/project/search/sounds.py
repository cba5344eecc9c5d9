"""Finding the words of a source by how they sound."""

from collections import defaultdict
from collections.abc import Container, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from duiyi.core.arrays import CODE_POINTS, Array
from duiyi.core.dictionaries import cedict
from duiyi.core.languages import is_han
from duiyi.core.project.search.strand import Hits, Strand
from duiyi.core.romanisation import (
    USUAL,
    Orthography,
    Readings,
    Spelling,
    Syllables,
    sounds_like,
    spellings,
    systems_for,
    toneless,
)

_MOST_OFFERED = 12
_MOST_WEIGHED = 60


class Homophone(NamedTuple):
    """A `usual` one is commonly read so, or is spelt so by a translator."""

    name: bool
    hits: Hits
    usual: bool


class _Word(NamedTuple):
    """Sorts by how likely it is to be meant. It is `attested` if translators spell it so."""

    name: bool
    exact: bool
    attested: bool
    in_dictionary: bool
    frequency: int
    text: str


class Sounds:
    def __init__(self, sources: Strand, readings: Readings) -> None:
        self._sources = sources
        self._readings = readings
        self._read_as: defaultdict[str, list[int]] = defaultdict(list)
        for code in np.flatnonzero(np.bincount(sources.codes)).tolist():
            for syllable in readings.sounds_of(chr(code)) if is_han(chr(code)) else ():
                self._read_as[syllable].append(code)

    def homophones(
        self, query: str, names: Container[str], beside: Sequence[str], read: Orthography = USUAL
    ) -> list[Homophone]:
        """The words that are read as the query, the likeliest first.

        `beside` are source passages whose translations have the query. Both it and `names` are
        folded.
        """
        places: dict[str, Array] = {}
        words = []
        ways = spellings(query, read)
        for syllables, exact in ways:
            for text, starts in self._words_read_as(syllables):
                if text not in places:
                    places[text] = starts
                    entries = cedict().lookup(text)
                    attested = sum(text in passage for passage in beside) * 2 > len(beside)
                    # Nearly every single character is somebody's surname in the dictionary.
                    proper = attested or any(entry.is_name for entry in entries)
                    name = text in names or (proper and len(text) > 1)
                    words.append(_Word(name, exact, attested, bool(entries), len(starts), text))
        words = sorted(words, reverse=True)[:_MOST_WEIGHED]
        likely = [one for one in words if one.attested or self._is_usual(one.text, ways)]
        # A character has many rare readings (王 may be yù), which count only in a longer name.
        rare = [one for one in words if one not in likely and one.name and len(one.text) > 1]
        ranked = [*likely, *rare]
        if not any(one.name for one in likely):
            # Tianxia may be the man 田假, but tianxia is 天下.
            least = max((one.frequency for one in likely if one.in_dictionary), default=0)
            first = [one for one in rare if not query.islower() or one.frequency > least]
            ranked.sort(key=lambda one: one not in first or one.text not in names)
        return [
            self._homophone(one, places, one in likely) for one in (ranked or words)[:_MOST_OFFERED]
        ]

    def with_title(self, name: str, titles: Sequence[str]) -> dict[str, tuple[str, int, bool]]:
        """The words made of a title and a name read so.

        Each has that name, its frequency, and whether it is spelt exactly so, as Lü is not by Lu.
        """
        found: dict[str, tuple[str, int, bool]] = {}
        ways = spellings(name, systems_for(name, [USUAL]))
        for syllables, exact in ways:
            for text, starts in self._words_read_as(syllables):
                for title in titles:
                    # 帝 alone also stands before a name, as in 帝堯.
                    sides = {text + title: len(text)} | (
                        {title + text: -1} if title == "帝" else {}
                    )
                    for word, offset in sides.items():
                        fits = [
                            self._sources.at(starts + offset + step) == ord(each)
                            for step, each in enumerate(title)
                        ]
                        count = int(np.logical_and.reduce(fits).sum())
                        if count and self._is_usual(text, ways):
                            found.setdefault(word, (text, count, exact))
        return found

    def _homophone(self, word: _Word, places: dict[str, Array], usual: bool) -> Homophone:
        starts = places[word.text]
        spans = np.column_stack([starts, starts + len(word.text)])
        return Homophone(word.name, Hits(self._sources, spans), usual)

    def _is_usual(self, text: str, ways: Sequence[Spelling]) -> bool:
        readings = [entry.reading for entry in cedict().lookup(text) if len(text) > 1]
        return any(
            len(reading) == len(way)
            and all(map(set.intersection, map(sounds_like, map(toneless, reading), text), way))
            for reading in (self._readings.of_text(text), *readings)
            for way, _ in ways
        )

    def _words_read_as(self, syllables: Syllables) -> Iterator[tuple[str, Array]]:
        sources = self._sources
        starts = np.empty(0, np.int64)
        for step, choices in enumerate(syllables):
            fits = np.zeros(CODE_POINTS, np.bool_)
            fits[[code for choice in choices for code in self._read_as.get(choice, ())]] = True
            if step:
                starts = starts[fits[sources.at(starts + step)]]
            else:
                starts = np.flatnonzero(fits[sources.codes])
        if len(starts):
            words = sources.codes[starts[:, None] + np.arange(len(syllables))]
            distinct, which = np.unique(words.view(f"U{len(syllables)}")[:, 0], return_inverse=True)
            for number, word in enumerate(distinct.tolist()):
                yield word, starts[which == number]
