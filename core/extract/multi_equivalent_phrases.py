"""The two ways in which the multi-equivalent method finds phrases in a term's sentences."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from duiyi.core.extract.collocations import Collocations
from duiyi.core.extract.occurrences import Flags, Ints
from duiyi.core.extract.sentence_words import SentenceWords
from duiyi.core.model import Reason, Span
from duiyi.core.text.readings import Readings
from duiyi.core.text.romanisation import loose
from duiyi.core.text.script import fold, is_han


class Phrase(NamedTuple):
    """Words of one sentence. `span` counts from the sentence's beginning."""

    words: tuple[int, ...]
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
        if not useful.any():
            return []
        runs = np.split(places[useful], np.flatnonzero(np.diff(run[useful])) + 1)
        bounds = [self._trimmed(int(run[0]), int(run[-1]), spelling) for run in runs]
        romanised = [
            (first, last)
            for first, last in bounds
            if any(spelling.begins(self._text(at, at)) for at in range(first, last + 1))
        ]
        reasons = (Reason.COOCCURS, Reason.READING) if romanised else (Reason.COOCCURS,)
        return [self._phrase(first, last, reasons) for first, last in romanised or bounds]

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
            found[first, last] = self._phrase(first, last, reasons)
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
        telling = self._words.joined[at] or not self._stop[at]
        return bool(telling) and spelling.holds(self._text(at, at))

    def _trimmed(self, first: int, last: int, spelling: Spelling) -> Span:
        while first < last and self._stop[first] and not self._spells(first, spelling):
            first += 1
        while first < last and self._stop[last] and not self._spells(last, spelling):
            last -= 1
        return first, last

    def _text(self, first: int, last: int) -> str:
        sentence = self._sentences[self._words.sentence[first]]
        return sentence[self._words.start[first] : self._words.end[last]]

    def _phrase(self, first: int, last: int, reasons: tuple[Reason, ...]) -> Phrase:
        return Phrase(
            tuple(self._words.word[first : last + 1].tolist()),
            int(self._words.sentence[first]),
            (int(self._words.start[first]), int(self._words.end[last])),
            " ".join(self._text(first, last).split()),
            reasons,
        )
