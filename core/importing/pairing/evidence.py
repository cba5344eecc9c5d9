"""Whether a text translates another, judged in a small part of the time that aligning takes.

A rare word of the translation that the dictionary gives for a rare word of the source is a point
in the plane of the two texts. If one translates the other, many points lie on a rising line.
"""

import math
from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from functools import cached_property, lru_cache
from itertools import product
from typing import NamedTuple

from duiyi.core.dictionaries import cedict
from duiyi.core.languages import HAN_RUN, fold, profile
from duiyi.core.model import Language
from duiyi.core.romanisation import loose, spelling_keys, toneless

_RARE = 2
# Among n points strewn at random, the longest rising chain has about 2√n. These multiples of that,
# and the points that it takes to say no, were set on the evaluation corpora (docs/importing.md).
_SURELY, _SURELY_NOT, _ENOUGH_POINTS = 1.25, 1.0, 60
_ENOUGH_WORDS = 200
# The share of a text's words that are its language's function words is 0.4 or more.
_FUNCTION_WORDS = 0.3
# A translation's usual length for each character of its source, from the same corpora.
_USUAL_RATIO = {True: 1.6, False: 4.8}


def usual_length(source: str, language: Language) -> float:
    return len(source) * _USUAL_RATIO[profile(language).han]


class Verdict(NamedTuple):
    """`translates` is None if there is too little to go by. `middle` is a place in the target."""

    translates: bool | None
    middle: int = 0


class Target:
    """A translation, to be tried against sources."""

    def __init__(self, text: str, language: Language) -> None:
        self._text, self._profile = text, profile(language)

    def verdict(self, source: str) -> Verdict:
        if not self._places:
            return Verdict(None)
        clues = _characters(source) if self._profile.han else self._renderings(source)
        places = _rare((clue, at) for clue, at in clues if clue in self._places)
        points = {point for clue in places for point in product(places[clue], self._places[clue])}
        chain = _longest_chain(points)
        by_chance = 2 * math.sqrt(len(points))
        middle = chain[len(chain) // 2] if chain else 0
        if len(chain) > max(_SURELY * by_chance, 5):
            return Verdict(True, middle)
        enough = (
            len(points) >= _ENOUGH_POINTS or min(len(source), len(self._places)) >= _ENOUGH_WORDS
        )
        surely_not = enough and len(chain) <= _SURELY_NOT * by_chance
        return Verdict(False if surely_not and self._is_known else None, middle)

    @cached_property
    def _places(self) -> dict[str, list[int]]:
        if self._profile.han:
            return _rare(_characters(self._text))
        function_words = self._profile.function_words
        found = self._profile.word.finditer(self._text)
        words = [(x[0], x.start()) for x in found if x[0].lower() not in function_words]
        names = ((loose(word).upper(), at) for word, at in words if word[0].isupper())
        return _rare([*((self._profile.stem(word), at) for word, at in words), *names])

    @cached_property
    def _is_known(self) -> bool:
        """Whether the text is in the dictionary's language, or shares the source's characters."""
        if self._profile.han:
            return True
        words = self._profile.word.findall(self._text[:5000].lower())
        known = sum(word in self._profile.function_words for word in words)
        return self._profile.language is cedict().language and known > _FUNCTION_WORDS * len(words)

    @staticmethod
    def _renderings(source: str) -> Iterator[tuple[str, int]]:
        words = list(_characters(source))
        counts, headwords = Counter(word for word, _ in words), cedict().headwords
        for word, at in words:
            if counts[word] <= _RARE and word in headwords:
                yield from ((clue, at) for clue in _clues(word))


def _characters(text: str) -> Iterator[tuple[str, int]]:
    """Each character, and each pair of them."""
    for run in HAN_RUN.finditer(fold(text)):
        yield from zip(run[0], range(*run.span()), strict=True)
        yield from zip(map(str.__add__, run[0], run[0][1:]), range(*run.span()), strict=False)


@lru_cache(1 << 15)
def _clues(word: str) -> frozenset[str]:
    """The stems of a word's glosses and, in capitals, its spellings."""
    language = profile(cedict().language)
    clues: set[str] = set()
    for entry in cedict().lookup(word):
        glosses = " ".join(gloss for sense in entry.senses for gloss in sense.glosses)
        clues.update(map(language.stem, language.word.findall(glosses)))
        syllables = (spelling_keys(toneless(each)) for each in entry.reading)
        clues.update("".join(keys).upper() for keys in product(*syllables))
    return frozenset(clues)


def _rare(clues: Iterable[tuple[str, int]]) -> dict[str, list[int]]:
    places = defaultdict(list)
    for clue, at in clues:
        places[clue].append(at)
    return {clue: own for clue, own in places.items() if len(own) <= _RARE}


def _longest_chain(points: set[tuple[int, int]]) -> list[int]:
    """As many places in the target as the longest rising chain has, by patience sorting."""
    tails: list[int] = []
    for _, target in sorted(points, key=lambda point: (point[0], -point[1])):
        at = bisect_left(tails, target)
        tails[at : at + 1] = [target]
    return tails
