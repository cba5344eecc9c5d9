"""A whole lexicon in both directions, its pairs graded from 1 to 4 by their association."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np

from duiyi.core.extract.graded.direction import Direction, Side, Units
from duiyi.core.extract.graded.filter import DictionaryFilter
from duiyi.core.extract.occurrences import Ints, Located, SourceIndex
from duiyi.core.extract.romanised import with_name
from duiyi.core.extract.sentence_pairs import PairFinder, SentencePairs, sentence_pairs
from duiyi.core.extract.sentence_words import (
    Cutter,
    SentenceWords,
    Vocabulary,
    chinese_cutter,
    cut_sentences,
    cutter_for,
)
from duiyi.core.model import Document, Entry, Equivalent, Knowledge, Language, Term
from duiyi.core.progress import Progress, portion
from duiyi.core.romanisation import Readings

_OFFSET_BITS = 32


class GradedMethod:
    def __init__(
        self,
        documents: Sequence[Document],
        index: SourceIndex,
        knowledge: Knowledge,
        progress: Progress,
    ) -> None:
        self._readings = Readings(knowledge.readings)
        translators = sentence_pairs(documents)
        cut = chinese_cutter(index.text.splitlines(), knowledge, portion(progress, 0, 0.1))
        vocabulary = Vocabulary(index.word_key)
        edges = np.linspace(0.1, 1, len(translators) + 1).tolist()
        self._lexicons = [
            _Lexicon(documents, pairs, cut, vocabulary, knowledge, portion(progress, *edge))
            for pairs, *edge in zip(translators, edges, edges[1:], strict=False)
        ]

    def headwords(self) -> list[str]:
        """The words of the translated sources, the commonest first."""
        return _commonest(lexicon.source for lexicon in self._lexicons)

    def reverse_headwords(self) -> list[str]:
        """The words of the translations, the commonest first."""
        return _commonest(lexicon.target for lexicon in self._lexicons)

    def equivalents(
        self, located: Sequence[Located], progress: Progress
    ) -> list[tuple[Equivalent, ...]]:
        results = []
        for done, term in enumerate(located):
            progress(done / len(located))
            found = _best_first(lexicon.forward(term) for lexicon in self._lexicons)
            results.append(tuple(with_name(each, term.text, self._readings) for each in found))
        return results

    def reverse_entries(self, words: Sequence[str], progress: Progress) -> list[Entry]:
        """For each word of a translation, the source words that it renders."""
        entries = []
        for done, word in enumerate(words):
            progress(done / len(words))
            found = [(lexicon, lexicon.target.find(word)) for lexicon in self._lexicons]
            term = Term(word, frequency=sum(len(units.row) for _, units in found))
            entries.append(Entry(term, _best_first(one.backward(units) for one, units in found)))
        return entries


class _Lexicon:
    """One translator's."""

    def __init__(
        self,
        documents: Sequence[Document],
        pairs: SentencePairs,
        cut_source: Cutter,
        source_vocabulary: Vocabulary,
        knowledge: Knowledge,
        progress: Progress,
    ) -> None:
        self._rows = PairFinder(pairs)
        texts = {number: documents[number].source for number in pairs.texts}
        sources, targets = list(pairs.sources(texts)), list(pairs.targets())
        cut, vocabulary = cutter_for(pairs, knowledge, portion(progress, 0, 0.1)), Vocabulary()
        source = cut_sentences(sources, cut_source, source_vocabulary, portion(progress, 0.1, 0.3))
        target = cut_sentences(targets, cut, vocabulary, portion(progress, 0.3, 0.5))
        known = DictionaryFilter(knowledge, cut, vocabulary, pairs.language == Language.ENGLISH)
        links = known.links(source, source_vocabulary, target, portion(progress, 0.5, 0.8))
        units, word, partner = _with_phrases(target, targets, vocabulary, links, pairs.target)
        partners = np.full(len(source.word), -1)
        partners[links[:, 0]] = partner
        source_units = _units(source, pairs.source, partners)
        self.source = Side(source_units, source.word, source_vocabulary, texts, len(pairs))
        self.target = Side(units, word, vocabulary, pairs.texts, len(pairs))
        self._places = source_units.row << _OFFSET_BITS | source_units.start
        self._forward = Direction(pairs, self.source, self.target, portion(progress, 0.8, 0.9))
        self._backward = Direction(pairs, self.target, self.source, portion(progress, 0.9, 1))

    def forward(self, term: Located) -> list[Equivalent]:
        """A term that segmentation never gives as a word is graded as if it had."""
        rows = self._rows.rows(term)
        rows, start, nested = rows[rows >= 0], term.start[rows >= 0], term.nested[rows >= 0]
        if not len(rows) or not len(self._places):
            return []
        at = self._places.searchsorted(rows << _OFFSET_BITS | start).clip(max=len(self._places) - 1)
        words, end = self.source.units.take(at), start + len(term.text)
        whole = (words.row == rows) & (words.start == start) & (words.end == end)
        if whole.any():
            return self._forward.equivalents(words.take(np.flatnonzero(whole)), nested[whole])
        return self._forward.equivalents(Units(rows, start, end, np.full(len(rows), -1)), nested)

    def backward(self, units: Units) -> list[Equivalent]:
        """The evidence has the Classical Chinese as its source, as in the other direction."""
        return [
            replace(
                found,
                evidence=tuple(
                    replace(e, source=e.target, target=e.source) for e in found.evidence
                ),
            )
            for found in self._backward.equivalents(units, np.zeros(len(units.row), np.bool_))
        ]


def _units(words: SentenceWords, spans: Ints, partner: Ints) -> Units:
    offset = spans[words.sentence, 0]
    return Units(words.sentence, offset + words.start, offset + words.end, partner)


def _with_phrases(
    words: SentenceWords, sentences: list[str], vocabulary: Vocabulary, links: Ints, spans: Ints
) -> tuple[Units, Ints, Ints]:
    """A translation's units, each dictionary phrase being one; their words; each link's unit."""
    source, first, last = links.T
    word, kept = words.word.copy(), np.ones(len(words.word), np.bool_)
    for _, head, tail in links[last > first]:
        phrase = sentences[words.sentence[head]][words.start[head] : words.end[tail]]
        word[head] = vocabulary.add(" ".join(phrase.split()))
        kept[head + 1 : tail + 1] = False
    units = _units(words, spans, np.full(len(word), -1))
    units.end[first], units.partner[first] = units.end[last], source
    return units.take(np.flatnonzero(kept)), word[kept], np.cumsum(kept)[first] - 1


def _commonest(sides: Iterable[Side]) -> list[str]:
    counts: Counter[str] = Counter()
    spellings: dict[str, str] = {}
    for side in sides:
        for spelling, count in zip(side.vocabulary.spellings, np.bincount(side.word), strict=False):
            counts[spellings.setdefault(side.vocabulary.key(spelling), spelling)] += int(count)
    return [spelling for spelling, count in counts.most_common() if count]


def _best_first(lists: Iterable[list[Equivalent]]) -> tuple[Equivalent, ...]:
    found = [equivalent for equivalents in lists for equivalent in equivalents]
    return tuple(sorted(found, key=lambda each: (-each.level, -each.score)))
