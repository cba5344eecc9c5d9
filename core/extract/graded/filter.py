"""The dictionary filter: word pairs that CC-CEDICT or the user's glossaries already give."""

from array import array

import numpy as np

from duiyi.core.dictionaries import cedict
from duiyi.core.extract.occurrences import Ints
from duiyi.core.extract.sentence_words import Cutter, SentenceWords, Vocabulary
from duiyi.core.languages import fold, profile
from duiyi.core.model import Knowledge, Language
from duiyi.core.progress import Progress

Gloss = tuple[str, ...]

_LONGEST_GLOSS = 4


class DictionaryFilter:
    """Matches whole senses, by stem, against the words of one translation."""

    def __init__(self, knowledge: Knowledge, cut: Cutter, vocabulary: Vocabulary, english: bool):
        self._cut, self._english = cut, english
        self._stems = [profile(Language.ENGLISH).stem(fold(word)) for word in vocabulary.spellings]
        self._known: dict[str, list[str]] = {}
        for term, equivalent in (*knowledge.glossary, *knowledge.accepted):
            self._known.setdefault(fold(term), []).append(equivalent)
        self._glosses: dict[str, dict[str, list[Gloss]]] = {}

    def links(
        self, source: SentenceWords, terms: Vocabulary, target: SentenceWords, progress: Progress
    ) -> Ints:
        """A row a pair: the source word's place, and the first and last place of its gloss."""
        found, sentences = array("q"), len(source.bounds) - 1
        for sentence in range(sentences):
            if sentence % 100 == 0:
                progress(sentence / sentences)
            start, end = source.bounds[sentence : sentence + 2].tolist()
            offset, stop = target.bounds[sentence : sentence + 2].tolist()
            stems = tuple(self._stems[word] for word in target.word[offset:stop].tolist())
            taken = bytearray(len(stems))
            for place, word in enumerate(source.word[start:end].tolist(), start):
                if span := self._match(terms.spellings[word], stems, taken):
                    first, last = span
                    taken[first : last + 1] = b"\1" * (last + 1 - first)
                    found.extend((place, offset + first, offset + last))
        return np.array(found, np.int64).reshape(-1, 3)

    def _match(self, term: str, stems: Gloss, taken: bytearray) -> tuple[int, int] | None:
        """The first and last of a sentence's words that render `term` and are not yet taken."""
        glosses = self._glosses_of(term)
        if glosses.keys().isdisjoint(stems):
            return None
        for first, word in enumerate(stems):
            for gloss in glosses.get(word, ()):
                end = first + len(gloss)
                if stems[first:end] == gloss and not any(taken[first:end]):
                    return first, end - 1
        return None

    def _glosses_of(self, term: str) -> dict[str, list[Gloss]]:
        """By first stem, the longest first."""
        if term not in self._glosses:
            glosses = {self._gloss(text) for text in self._known.get(fold(term), ())}
            if self._english:
                senses = map(self._gloss, cedict().glosses(term))
                glosses.update(gloss for gloss in senses if len(gloss) <= _LONGEST_GLOSS)
            self._glosses[term] = {}
            for gloss in sorted(filter(None, glosses), key=len, reverse=True):
                self._glosses[term].setdefault(gloss[0], []).append(gloss)
        return self._glosses[term]

    def _gloss(self, text: str) -> Gloss:
        return tuple(
            profile(Language.ENGLISH).stem(fold(text[start:end])) for start, end in self._cut(text)
        )
