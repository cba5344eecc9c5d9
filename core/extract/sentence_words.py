"""Sentences cut into numbered words, for the methods that count words."""

import re
from array import array
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from scipy.sparse import csr_array

from duiyi.core.arrays import expand_ranges
from duiyi.core.dictionaries import cedict
from duiyi.core.extract.occurrences import Flags, Ints
from duiyi.core.extract.sentence_pairs import SentencePairs
from duiyi.core.languages import equivalent_key, fold, is_han, profile
from duiyi.core.model import Knowledge, Language, Span
from duiyi.core.progress import Progress
from duiyi.core.tokens import Segmenter

Cutter = Callable[[str], Iterable[Span]]

_ENGLISH = profile(Language.ENGLISH)
WORD = _ENGLISH.word
HYPHENATED = re.compile(f"{WORD.pattern}(?:-{WORD.pattern})*")
_WITHIN_A_PHRASE = re.compile(r"['’]?\s*")


def _key(spelling: str) -> str:
    # A stop word that looks like a plural (does, thus) must not merge with a noun.
    return (
        spelling.lower()
        if spelling.lower() in _ENGLISH.function_words
        else equivalent_key(spelling)
    )


class Vocabulary:
    """Numbers for words. Spellings of one equivalent (King, kings) share a number."""

    def __init__(self, key: Callable[[str], str] = _key) -> None:
        self.key = key
        self.spellings: list[str] = []
        self._by_key: dict[str, int] = {}
        self._by_spelling: dict[str, int] = {}

    def __len__(self) -> int:
        return len(self.spellings)

    def add(self, spelling: str) -> int:
        number = self._by_spelling.get(spelling)
        if number is None:
            number = self._by_key.setdefault(self.key(spelling), len(self))
            self._by_spelling[spelling] = number
            if number == len(self):
                self.spellings.append(spelling)
        return number

    def find(self, spelling: str) -> int | None:
        return self._by_key.get(self.key(spelling))

    def stop_flags(self) -> Flags:
        from duiyi.core.extract.discovery.classes import character_class

        stop = _ENGLISH.function_words | set(
            character_class("function") + character_class("modern-function")
        )
        return np.array([fold(word).lower() in stop for word in self.spellings], np.bool_)


@dataclass(frozen=True, slots=True, eq=False)
class SentenceWords:
    """The words of all sentences in a row. Sentence `i` has places `bounds[i]` to `bounds[i + 1]`.

    `start` and `end` count from the beginning of the word's sentence. `joined` says that no
    punctuation parts a word from the one before.
    """

    word: Ints
    start: Ints
    end: Ints
    joined: Flags
    bounds: Ints
    sentence: Ints

    def places(self, sentences: Ints) -> Ints:
        """The places of all the words of these sentences."""
        first = self.bounds[sentences]
        return expand_ranges(first, self.bounds[sentences + 1] - first)[0]

    def with_breaks(self) -> Ints:
        """The words, with -1 wherever punctuation or a sentence's beginning comes between."""
        return np.insert(self.word, np.flatnonzero(~self.joined), -1)


def presence(sentences: Ints, words: Ints, shape: tuple[int, int]) -> csr_array:
    """A row a sentence and a column a word, with 1 where the word occurs."""
    table = csr_array((np.ones(len(words), np.int32), (sentences, words)), shape=shape)
    table.data[:] = 1
    return table


def spellings(written: Iterable[str]) -> list[str]:
    """The different ways in which an equivalent is written, the commonest first."""
    return list(dict.fromkeys(" ".join(text.split()) for text, _ in Counter(written).most_common()))


def english_spans(text: str) -> Iterator[Span]:
    """A hyphenated word is one word, so that Tzu-lu is counted as Zilu would be."""
    return (match.span() for match in HYPHENATED.finditer(text))


def chinese_cutter(sentences: Sequence[str], knowledge: Knowledge, progress: Progress) -> Cutter:
    """Segmentation by the dictionary and the user's words, with probabilities from `sentences`."""
    known = (side for pair in (*knowledge.glossary, *knowledge.accepted) for side in pair)
    segmenter = Segmenter([*cedict().headwords, *map(fold, filter(is_han, known))])
    segmenter.learn(fold("\n".join(sentences)), progress)
    return lambda text: (
        span for span in pairwise(segmenter.cuts(fold(text)).tolist()) if is_han(text[slice(*span)])
    )


def cutter_for(pairs: SentencePairs, knowledge: Knowledge, progress: Progress) -> Cutter:
    """What cuts this translator's language into words."""
    if pairs.language == Language.ENGLISH:
        return english_spans
    return chinese_cutter(list(pairs.targets()), knowledge, progress)


def cut_sentences(
    sentences: Sequence[str], cut: Cutter, vocabulary: Vocabulary, progress: Progress
) -> SentenceWords:
    cells, bounds = array("q"), [0]
    for done, sentence in enumerate(sentences):
        if done % 200 == 0:
            progress(done / len(sentences))
        previous = 0
        for start, end in cut(sentence):
            joined = previous > 0 and bool(_WITHIN_A_PHRASE.fullmatch(sentence, previous, start))
            cells.extend((vocabulary.add(sentence[start:end]), start, end, joined))
            previous = end
        bounds.append(len(cells) // 4)
    word, starts, ends, joins = np.array(cells, np.int64).reshape(-1, 4).T
    owner = np.repeat(np.arange(len(sentences)), np.diff(bounds))
    return SentenceWords(word, starts, ends, joins > 0, np.array(bounds), owner)
