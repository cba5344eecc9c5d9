"""The two ways in which the multi-equivalent method finds phrases in a term's sentences."""

from typing import NamedTuple

import numpy as np

from duiyi.core.arrays import Flags, Ints, expand_ranges
from duiyi.core.extract.counted_words import counted
from duiyi.core.extract.multi_equivalent.collocations import Collocations
from duiyi.core.languages import WordClass, fold, is_han
from duiyi.core.model import Reason, Span
from duiyi.core.romanisation import Orthography, Readings, spelled_runs
from duiyi.core.tokens import Tokens


class Phrase(NamedTuple):
    """Words of one sentence, their numbers packed. `span` counts from its beginning."""

    words: bytes
    sentence: int
    span: Span
    text: str
    reasons: tuple[Reason, ...]


class TermSpelling:
    """Tells which words write out part of a term: romanised, or in the same characters."""

    def __init__(self, term: str, readings: Readings, orthography: Orthography) -> None:
        self._orthography = orthography
        self._term, self._readings = fold(term), readings
        self._starts: dict[str, int] = {}

    def start(self, word: str) -> int:
        """The first of the term's characters from which `word` writes it, or -1."""
        if word not in self._starts:
            self._starts[word] = self._find(word)
        return self._starts[word]

    def _find(self, word: str) -> int:
        if is_han(word):
            return self._term.find(fold(word))
        runs = spelled_runs(word, self._term, self._readings, self._orthography)
        return next((run.start for run in runs), -1) if word[0].isupper() else -1


def least_count(frequency: int) -> float:
    """How often a word must occur in a term's sentences to be taken as co-occurring with it.

    The numbers are the paper's.
    """
    return 2 * frequency / 3 if frequency > 6 else frequency


class PhraseFinder:
    """Searches some of one language's sentences, and learns collocations from all of them."""

    def __init__(self, tokens: Tokens) -> None:
        self._tokens, self._counted = tokens, counted(tokens)
        self._stop = tokens.of_class(WordClass.FUNCTION)
        # Whether a word follows another with no punctuation between.
        self._joined = self._counted & np.roll(self._counted, 1) & ~tokens.parted
        self._joined[tokens.bounds] = False
        words, breaks = tokens.word[self._counted], np.flatnonzero(~self._joined[self._counted])
        self._collocations = Collocations(np.insert(words, breaks, -1))
        self._counts = np.bincount(words)
        self._spelt = Reason.SHARED_CHARACTERS if tokens.profile.han else Reason.READING

    def cooccurring(self, sentences: Ints, frequency: int, spelling: TermSpelling) -> list[Phrase]:
        """Runs of the words that occur about as often as the term does."""
        places = self._words_of(sentences)
        words = self._tokens.word[places]
        places = places[np.bincount(words)[words] >= least_count(frequency)]
        run = np.cumsum((np.diff(places, prepend=-2) > 1) | ~self._joined[places])
        useful = np.isin(run, run[~self._stop[places]])
        places, run = places[useful], run[useful]
        reasons: tuple[Reason, ...] = (Reason.COOCCURS,)
        begins = self._starts(places, spelling) == 0
        if begins.any():
            romanised = np.isin(run, run[begins])
            places, run, reasons = places[romanised], run[romanised], (*reasons, self._spelt)
        # Every run has a word that is no stop word, so trimming leaves some of each.
        solid = self._solid(places, spelling)
        places, run = places[solid], run[solid]
        first, last = places[np.diff(run, prepend=-1) != 0], places[np.diff(run, append=-1) != 0]
        return self._phrases(first, last, reasons)

    def extended(self, sentences: Ints, frequency: int, spelling: TermSpelling) -> list[Phrase]:
        """Head words, each grown to left and right for as long as neighbours collocate."""
        places = self._words_of(sentences)
        heads = places[self._starts(places, spelling) >= 0].tolist()
        reason = self._spelt if heads else Reason.COOCCURS
        if not heads and frequency > 1:
            heads = self._commonest(places)
        found: dict[Span, Phrase] = {}
        for head in heads:
            first = last = head
            while self._continues(first, heads):
                first -= 1
            while self._continues(last + 1, heads):
                last += 1
            run = np.arange(first, last + 1)
            first, last = run[self._solid(run, spelling)][[0, -1]].tolist()
            grown = any(at not in heads for at in range(first, last + 1))
            reasons = (reason, Reason.COLLOCATION) if grown else (reason,)
            (found[first, last],) = self._phrases(np.array([first]), np.array([last]), reasons)
        return list(found.values())

    def _words_of(self, sentences: Ints) -> Ints:
        bounds = self._tokens.bounds
        places = expand_ranges(bounds[sentences], bounds[sentences + 1] - bounds[sentences])[0]
        return np.asarray(places[self._counted[places]])

    def _commonest(self, places: Ints) -> list[int]:
        """The places of the commonest content word; of equals, the one rarest elsewhere."""
        places = places[~self._stop[places]]
        words = self._tokens.word[places]
        order = np.lexsort((self._counts[words], -np.bincount(words)[words]))
        return places[words == words[order[0]]].tolist() if len(places) else []

    def _continues(self, at: int, heads: list[int]) -> bool:
        """Whether the word at `at` belongs with the one before it."""
        if not self._joined[at]:
            return False
        before, word = self._tokens.word[at - 1 : at + 1].tolist()
        return (at in heads and at - 1 in heads) or self._collocations.joins(before, word)

    def _starts(self, places: Ints, spelling: TermSpelling) -> Ints:
        """For each word, where in the term its spelling starts, or -1."""
        forms = map(self._tokens.forms.__getitem__, self._tokens.form[places].tolist())
        starts = np.fromiter(map(spelling.start, forms), np.int64, len(places))
        # The capital of "He" or "To" at the head of a clause says nothing.
        return np.where(self._joined[places] | ~self._stop[places], starts, -1)

    def _solid(self, places: Ints, spelling: TermSpelling) -> Flags:
        """Whether each word may stand at the end of a phrase: a stop word must spell the term."""
        return ~self._stop[places] | (self._starts(places, spelling) >= 0)

    def _phrases(self, first: Ints, last: Ints, reasons: tuple[Reason, ...]) -> list[Phrase]:
        tokens = self._tokens
        sentence = tokens.owner[first]
        offset = tokens.offsets[sentence]
        columns = first, last + 1, sentence, tokens.start[first] - offset, tokens.end[last] - offset
        rows = zip(tokens.written(first, last), *(each.tolist() for each in columns), strict=True)
        return [
            Phrase(tokens.word[head:past].tobytes(), number, (start, end), text, reasons)
            for text, head, past, number, start, end in rows
        ]
