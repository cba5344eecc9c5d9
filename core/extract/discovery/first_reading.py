"""What the first pass makes of the sources, for the second to build on."""

from functools import cached_property

import numpy as np

from duiyi.core.arrays import Floats, Ints
from duiyi.core.extract.discovery.candidates import Candidates
from duiyi.core.extract.discovery.words import Words
from duiyi.core.model import Kind

NAMES = Kind.PERSON, Kind.PLACE, Kind.OFFICE
PERSON, PLACE, OFFICE, SALIENT = range(4)
"""The rows of a table of probabilities. The last is that of being in a short list of terms."""

# Neither is fitted. Below the first a gram is no word, and below the second it is dropped.
_LEAST_WORD, _LEAST_KEPT = 0.2, 0.01
# Two characters that hold together so well may be an everyday word.
_COHESIVE = 3.5


def termhood(probabilities: Floats) -> Floats:
    return np.asarray(np.maximum(probabilities[:SALIENT].sum(axis=0), probabilities[SALIENT]))


class FirstReading:
    """The sources cut into `words`, and the `candidates` that are still worth judging.

    Grams are numbered as `candidates` has them. `probabilities` has a further column of zeros for
    the number -1, which is no gram.
    """

    def __init__(self, every: Candidates, probabilities: Floats) -> None:
        grams, likelihood = every.grams, termhood(probabilities)
        self.words = Words(
            grams, likelihood * (likelihood > _LEAST_WORD), every.sources.shapes.figure
        )
        # A given name may show what it is only by the full one.
        _, start, end = _given_names(every, self.words)
        given = np.zeros(len(self.words.gram), np.int8)
        given[start] = end - start
        wanted = (likelihood > _LEAST_KEPT) | every.single
        wanted |= grams.total(given[grams.start] == grams.end - grams.start) > 0
        cohesive = every.dictionary["listed"] | (every.cohesion[0] > _COHESIVE)
        wanted |= cohesive & (grams.length == 2) & (grams.count > 2)
        self.candidates = every.narrowed(wanted, self.words)
        self.probabilities = np.pad(probabilities[:, wanted], ((0, 0), (0, 1)))
        self.words.gram = np.append(np.cumsum(wanted, dtype=np.int32) - 1, -1)[self.words.gram]
        left = self.candidates.grams
        self._keys = np.append(np.sort(self._key(left.start, left.end) << 24 | left.owner), -1)

    @cached_property
    def spans(self) -> tuple[Ints, Ints, Ints]:
        """The gram, start and end of each word that has several characters."""
        return _spans(self.words)

    def given_names(self) -> tuple[Ints, Ints, Ints]:
        """The gram of each word that is a surname or title and more, and the span of the rest."""
        return _given_names(self.candidates, self.words)

    def gram_at(self, start: Ints, end: Ints) -> Ints:
        """The number of each span's gram, or -1."""
        key = self._key(start, end)
        found = self._keys[self._keys[:-1].searchsorted(key << 24)]
        return np.where(found >> 24 == key, found & (1 << 24) - 1, -1)

    @cached_property
    def parts(self) -> list[tuple[int, Ints, Floats, Floats]]:
        """Each cut, the grams over two long that it parts, and the probabilities of each side."""
        grams = self.candidates.grams
        found: list[tuple[int, Ints, Floats, Floats]] = []
        for cut in range(1, grams.length.max(initial=0)):
            at = np.flatnonzero(grams.length > max(cut, 2))
            first, end = grams.first[at], grams.last[at] + 1
            head, tail = self.gram_at(first, first + cut), self.gram_at(first + cut, end)
            found.append((cut, at, self.probabilities[:, head], self.probabilities[:, tail]))
        return found

    @staticmethod
    def _key(start: Ints, end: Ints) -> Ints:
        return start << 4 | end - start


def _spans(words: Words) -> tuple[Ints, Ints, Ints]:
    edges = np.flatnonzero(words.inside[1:] != words.inside[:-1])
    start, end = edges[::2], edges[1::2] + 1
    known = words.gram[start] >= 0
    return words.gram[start[known]], start[known], end[known]


def _given_names(candidates: Candidates, words: Words) -> tuple[Ints, Ints, Ints]:
    gram, start, end = _spans(words)
    alphabet, double = candidates.sources.alphabet, candidates.sources.shapes.double_surname
    surname = double.longest(start)
    rest = start + np.where((surname > 0) & (start + surname < end), surname, 1)
    full = (alphabet.members("surname", "title")[alphabet.at[start]] | (surname > 0)) & (
        end - rest < 3
    )
    return gram[full], rest[full], end[full]
