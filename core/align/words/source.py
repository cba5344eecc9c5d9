"""The source's words, with their readings, their glosses and the user's verdicts."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain

import numpy as np
from scipy.sparse import csr_array

from duiyi.core.align.words.lexicon import content_words, headwords_in, titles
from duiyi.core.arrays import Array, greatest, rising, run_starts
from duiyi.core.dictionaries.glosses import glosses
from duiyi.core.extract.occurrences import code_points
from duiyi.core.languages.script import fold, is_han
from duiyi.core.model import Knowledge, Language, Pair
from duiyi.core.progress import Progress
from duiyi.core.romanisation.readings import Readings
from duiyi.core.romanisation.systems import spelling_keys
from duiyi.core.tokens.tokenising import Tokens

_TAUGHT = 10
_RARE_READING = 0.7
NEAR_READING = 0.1


class SourceLexicon:
    """What is known of the source's words, whichever translation is beside it."""

    def __init__(self, source: Tokens, knowledge: Knowledge, progress: Progress) -> None:
        self.source = source
        self.characters = list(source.words)
        self.readings = Readings(knowledge.readings)
        self.text = source.folded()
        self.codes = code_points(source.text)
        rejected = set(knowledge.rejected)
        self.accepted, self.rejected = _by_term(knowledge.accepted), _by_term(knowledge.rejected)
        self.taught = _by_term(
            pair for pair in (*knowledge.accepted, *knowledge.glossary) if pair not in rejected
        )
        self.words = self._find_words(progress)

    def _find_words(self, progress: Progress) -> tuple[list[str], Array, Array]:
        """Characters, dictionary words and the user's terms; then each use's word and start."""
        words, numbers = list(self.characters), [self.source.word]
        starts = [np.arange(len(self.source))]
        for length, found, which in headwords_in(self.source):
            progress(0)
            examples = greatest(which, found, which.max(initial=-1) + 1)
            numbers.append(which + len(words))
            starts.append(found)
            words += [self.text[start : start + length] for start in examples.tolist()]
        for term in sorted(self.taught.keys() - set(words)):
            progress(0)
            found = np.fromiter(_places(term, self.text), np.int64)
            numbers.append(np.full(len(found), len(words)))
            starts.append(found)
            words.append(term)
        start = np.concatenate(starts)
        order = rising(start)
        return words, np.concatenate(numbers)[order], start[order]

    def meanings(self, vocabulary: Mapping[str, int], language: Language) -> csr_array:
        """How well each word of a translation (column) renders each of `words` (row).

        The dictionary gives up to 1, and the user more.
        """
        words = self.words[0]
        taught = [" ".join(self.taught.get(word, ())) for word in words]
        if language is not Language.ENGLISH:
            return _TAUGHT * _table(list(map(fold, taught)), vocabulary)
        dictionary = glosses()
        rows = dictionary.rows(words)
        listed = dictionary.weights[rows].multiply((rows >= 0)[:, None]).tocsr()
        columns = _table([(word,) for word in vocabulary], dictionary.keys)
        return (
            (listed @ columns.T)
            .maximum(_table([titles().get(word, ()) for word in words], vocabulary))
            .maximum(_TAUGHT * _table(list(map(content_words, taught)), vocabulary))
            .tocsr()
        )

    def copies(self, vocabulary: Mapping[str, int]) -> csr_array:
        """As `meanings`, for the characters that a Chinese translation keeps."""
        return _table([(word,) if word.isalnum() else () for word in self.words[0]], vocabulary)

    def sounds(self, progress: Progress) -> tuple[dict[str, int], Array]:
        """The syllables' numbers, and how well each syllable (row) spells each character."""
        spelt = []
        for column, character in enumerate(self.characters):
            if column % 500 == 0:
                progress(0)
            readings = self.readings.of_character(character) if is_han(character) else ()
            for place, reading in enumerate(readings):
                strength = _RARE_READING if place else 1
                spelt += [(key, column, strength) for key in spelling_keys(reading) if key]
        syllables = {key: row for row, key in enumerate(sorted({key for key, _, _ in spelt}))}
        fit = np.zeros((len(syllables), len(self.characters)), np.float32)
        for key, column, strength in reversed(spelt):
            fit[syllables[key], column] = strength
        exact = fit == 1
        for rows in _near_syllables(syllables):
            fit[rows] = np.maximum(fit[rows], NEAR_READING * exact[rows].any(axis=0))
        return syllables, fit


def _table(rows: Sequence[Iterable[str]], columns: Mapping[str, int]) -> csr_array:
    """A table with 1 for each word of each row that has a column."""
    found = [{columns[word] for word in row if word in columns} for row in rows]
    places = np.fromiter(chain.from_iterable(found), np.int64)
    starts = run_starts(np.fromiter(map(len, found), np.int64))
    return csr_array((np.ones(len(places), np.float32), places, starts), (len(rows), len(columns)))


def _by_term(pairs: Iterable[Pair]) -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for term, equivalent in pairs:
        if term:
            found.setdefault(fold(term), []).append(equivalent)
    return found


def _near_syllables(syllables: Mapping[str, int]) -> list[list[int]]:
    """Groups of syllables that differ in one letter, as careless or older spellings do."""
    groups = defaultdict(list)
    for key, row in syllables.items():
        for at in range(len(key) + 1):
            groups[key[:at], key[at + 1 :]].append(row)
            groups[key[:at], key[at:]].append(row)
    return [rows for rows in groups.values() if len(set(rows)) > 1]


def _places(term: str, text: str) -> Iterator[int]:
    at = text.find(term)
    while at >= 0:
        yield at
        at = text.find(term, at + 1)
