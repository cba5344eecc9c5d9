"""The two ways in which the multi-equivalent method finds phrases in a term's sentences."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from duiyi.core.extract.multi_equivalent.collocations import Collocations
from duiyi.core.extract.occurrences import Flags, Ints
from duiyi.core.extract.sentence_words import SentenceWords
from duiyi.core.languages import fold, is_han
from duiyi.core.model import Reason, Span
from duiyi.core.romanisation import Readings, loose


class Phrase(NamedTuple):
    """Words of one sentence, their numbers packed. `span` counts from its beginning."""

    words: bytes
    sentence: int
    span: Span
    text: str
    reasons: tuple[Reason, ...]


class Spelling:
    """Tells which words write out part of a term: romanised, or in the same characters."""

    def __init__(self, term: str, readings: Readings) -> None:
        self._term = fold(term)
        self._keys = [readings.keys_of_character(character) for character in term]

    def begins(self, word: str) -> bool:
        """Whether `word` writes the first character, and perhaps those after it."""
        return self._writes(word, 0)

    def holds(self, word: str) -> bool:
        return any(self._writes(word, start) for start in range(len(self._term)))

    def _writes(self, word: str, start: int) -> bool:
        if is_han(word):
            return self._term.startswith(fold(word), start)
        return word[0].isupper() and self._reads(loose(word), start)

    def _reads(self, letters: str, at: int) -> bool:
        return at < len(self._keys) and any(
            letters == key or (letters.startswith(key) and self._reads(letters[len(key) :], at + 1))
            for key in self._keys[at]
        )


def least_count(frequency: int) -> float:
    """How often a word must occur in a term's sentences to be taken as co-occurring with it."""
    return 2 * frequency / 3 if frequency > 6 else frequency


class PhraseFinder:
    def __init__(
        self,
        sentences: Sequence[str],
        words: SentenceWords,
        stop: Flags,
        collocations: Collocations,
    ) -> None:
        self._sentences, self._words, self._collocations = sentences, words, collocations
        self._stop = stop[words.word]
        self._counts = np.bincount(words.word)

    def cooccurring(self, sentences: Ints, frequency: int, spelling: Spelling) -> list[Phrase]:
        """Runs of the words that occur about as often as the term does."""
        places = self._words.places(sentences)
        words = self._words.word[places]
        places = places[np.bincount(words)[words] >= least_count(frequency)]
        run = np.cumsum((np.diff(places, prepend=-2) > 1) | ~self._words.joined[places])
        useful = np.isin(run, run[~self._stop[places]])
        places, run = places[useful], run[useful]
        words_shown = self._texts(places, places)
        spelt = {word for word in set(words_shown) if spelling.begins(word)}
        reasons: tuple[Reason, ...] = (Reason.COOCCURS,)
        begins = np.array([word in spelt for word in words_shown], np.bool_)
        begins &= self._words.joined[places] | ~self._stop[places]
        if begins.any():
            romanised = np.isin(run, run[begins])
            places, run, reasons = places[romanised], run[romanised], (*reasons, Reason.READING)
        first, last = places[np.diff(run, prepend=-1) != 0], places[np.diff(run, append=-1) != 0]
        for at in np.flatnonzero(self._stop[first] | self._stop[last]).tolist():
            first[at], last[at] = self._trimmed(int(first[at]), int(last[at]), spelling)
        return self._phrases(first, last, reasons)

    def extended(self, sentences: Ints, frequency: int, spelling: Spelling) -> list[Phrase]:
        """Head words, each grown to left and right for as long as neighbours collocate."""
        places = self._words.places(sentences)
        heads = [at for at in places.tolist() if self._spells(at, spelling)]
        reason = Reason.READING if heads else Reason.COOCCURS
        if not heads and frequency > 1:
            heads = self._commonest(places)
        found: dict[Span, Phrase] = {}
        for head in heads:
            first = last = head
            while self._continues(first, heads):
                first -= 1
            while self._continues(last + 1, heads):
                last += 1
            first, last = self._trimmed(first, last, spelling)
            grown = any(at not in heads for at in range(first, last + 1))
            reasons = (reason, Reason.COLLOCATION) if grown else (reason,)
            (found[first, last],) = self._phrases(np.array([first]), np.array([last]), reasons)
        return list(found.values())

    def _commonest(self, places: Ints) -> list[int]:
        """The places of the commonest content word; of equals, the one rarest elsewhere."""
        places = places[~self._stop[places]]
        words = self._words.word[places]
        order = np.lexsort((self._counts[words], -np.bincount(words)[words]))
        return places[words == words[order[0]]].tolist() if len(places) else []

    def _continues(self, at: int, heads: list[int]) -> bool:
        """Whether the word at `at` belongs with the one before it."""
        if at == len(self._words.word) or not self._words.joined[at]:
            return False
        before, word = self._words.word[at - 1 : at + 1].tolist()
        return (at in heads and at - 1 in heads) or self._collocations.joins(before, word)

    def _spells(self, at: int, spelling: Spelling) -> bool:
        # The capital of "He" or "To" at the head of a clause says nothing.
        words = self._words
        telling = words.joined[at] or not self._stop[at]
        text = self._sentences[int(words.sentence[at])][words.start[at] : words.end[at]]
        return bool(telling) and spelling.holds(text)

    def _trimmed(self, first: int, last: int, spelling: Spelling) -> Span:
        while first < last and self._stop[first] and not self._spells(first, spelling):
            first += 1
        while first < last and self._stop[last] and not self._spells(last, spelling):
            last -= 1
        return first, last

    def _texts(self, first: Ints, last: Ints) -> list[str]:
        words = self._words
        columns = (
            words.sentence[first].tolist(),
            words.start[first].tolist(),
            words.end[last].tolist(),
        )
        return [self._sentences[row][start:end] for row, start, end in zip(*columns, strict=True)]

    def _phrases(self, first: Ints, last: Ints, reasons: tuple[Reason, ...]) -> list[Phrase]:
        words = self._words
        columns = first, last + 1, words.sentence[first], words.start[first], words.end[last]
        return [
            Phrase(
                words.word[a:b].tobytes(),
                row,
                (start, end),
                self._sentences[row][start:end],
                reasons,
            )
            for a, b, row, start, end in zip(*(column.tolist() for column in columns), strict=True)
        ]
