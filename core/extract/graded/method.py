"""A whole lexicon in both directions, its pairs graded from 1 to 4 by their association."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace

import numpy as np

from duiyi.core.arrays import Array, Flags, Ints, expand_ranges
from duiyi.core.dictionaries import UserGlossary
from duiyi.core.extract.counted_words import counted, segmenter_for
from duiyi.core.extract.graded.direction import Direction, Side, Units
from duiyi.core.extract.graded.filter import dictionary_pairs
from duiyi.core.extract.occurrences import Located, SourceIndex
from duiyi.core.extract.precedence import shared_out
from duiyi.core.extract.sentence_pairs import SentencePairs, sentence_pairs
from duiyi.core.extract.translators import orthographies
from duiyi.core.extract.written_forms import with_name
from duiyi.core.languages import SOURCE_LANGUAGE
from duiyi.core.model import Document, Entry, Equivalent, Knowledge, Term
from duiyi.core.progress import Progress, portion, steps
from duiyi.core.romanisation import Readings
from duiyi.core.tokens import Segmenter, Tokens, tokenise

# A unit is found by its row and its offset, packed into one number.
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
        spelling = orthographies(documents, self._readings)
        self._spelling = {name: orthography for (name, _), orthography in spelling.items()}
        glossary = UserGlossary.of(knowledge)
        segmenter = segmenter_for(
            [index.text], SOURCE_LANGUAGE, glossary, portion(progress, 0, 0.1)
        )
        self._lexicons = [
            _Lexicon(documents, index, pairs, segmenter, glossary, step)
            for pairs, step in steps(sentence_pairs(documents), portion(progress, 0.1, 1))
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
        for term, _ in steps(located, progress):
            found = _best_first(lexicon.forward(term) for lexicon in self._lexicons)
            named = (
                with_name(each, term.text, self._readings, self._spelling[each.translation])
                for each in found
            )
            results.append(shared_out(named))
        return results

    def reverse_entries(self, words: Sequence[str], progress: Progress) -> list[Entry]:
        """For each word of a translation, the source words that it renders."""
        entries = []
        for word, _ in steps(words, progress):
            found = [(lexicon, lexicon.target.find(word)) for lexicon in self._lexicons]
            term = Term(word, frequency=sum(len(units.row) for _, units in found))
            entries.append(Entry(term, _best_first(one.backward(units) for one, units in found)))
        return entries


class _Lexicon:
    """One translator's."""

    def __init__(
        self,
        documents: Sequence[Document],
        index: SourceIndex,
        pairs: SentencePairs,
        source_segmenter: Segmenter | None,
        glossary: UserGlossary,
        progress: Progress,
    ) -> None:
        self._pairs = pairs
        texts = {number: documents[number].source for number in pairs.texts}
        source = tokenise(list(pairs.sources(texts)), SOURCE_LANGUAGE)
        source = source.whole_words(source_segmenter, portion(progress, 0, 0.1))
        targets = list(pairs.targets())
        segmenter = segmenter_for(targets, pairs.language, glossary, portion(progress, 0.1, 0.2))
        target = tokenise(targets, pairs.language, portion(progress, 0.2, 0.25))
        target = target.whole_words(segmenter, portion(progress, 0.25, 0.3))
        known = dictionary_pairs(source, target, segmenter, glossary, portion(progress, 0.3, 0.7))
        self.source, self.target = _sides(pairs, texts, source, target, known, index)
        self._places = self.source.units.row << _OFFSET_BITS | self.source.units.start
        self._forward = Direction(pairs, self.source, self.target, portion(progress, 0.8, 0.9))
        self._backward = Direction(pairs, self.target, self.source, portion(progress, 0.9, 1))

    def forward(self, term: Located) -> list[Equivalent]:
        """A term that segmentation never gives as a word is graded as if it had."""
        rows = self._pairs.rows_of(term)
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


def _sides(
    pairs: SentencePairs,
    sources: dict[int, str],
    source: Tokens,
    target: Tokens,
    known: Ints,
    index: SourceIndex,
) -> tuple[Side, Side]:
    """The source and the translation, in which each `known` pair's gloss becomes one unit."""
    term, first, last = known.T
    in_source, in_target = counted(source), counted(target)
    in_target[expand_ranges(first + 1, last - first)[0]] = False
    source_unit, target_unit = np.cumsum(in_source)[term] - 1, np.cumsum(in_target)[first] - 1
    near, far = _units(source, in_source, pairs.source), _units(target, in_target, pairs.target)
    near.partner[source_unit], far.partner[target_unit] = target_unit, source_unit
    far.end[target_unit] += target.end[last] - target.end[first]
    key, long = target.profile.key, last > first
    terms, words = _keys(source, in_source, index.word_key), _keys(target, in_target, key)
    words[target_unit[long]] = list(map(key, target.written(first[long], last[long])))
    return (
        Side(pairs, sources, near, terms, index.word_key),
        Side(pairs, pairs.texts, far, words, key),
    )


def _keys(tokens: Tokens, wanted: Flags, key: Callable[[str], str]) -> Array:
    keyed = tokens.keyed(key)
    return np.array(list(keyed.words), object)[keyed.word[wanted]]


def _units(tokens: Tokens, wanted: Flags, spans: Ints) -> Units:
    """`spans` say where each of the tokens' texts lies in its document."""
    row = tokens.owner[wanted].astype(np.int64)
    shift = spans[row, 0] - tokens.offsets[row]
    return Units(
        row, tokens.start[wanted] + shift, tokens.end[wanted] + shift, np.full(len(row), -1)
    )


def _commonest(sides: Iterable[Side]) -> list[str]:
    counts: Counter[str] = Counter()
    spellings: dict[str, str] = {}
    for side in sides:
        for spelling, count in side.counts():
            counts[spellings.setdefault(side.key(spelling), spelling)] += count
    return [spelling for spelling, _ in counts.most_common()]


def _best_first(lists: Iterable[list[Equivalent]]) -> tuple[Equivalent, ...]:
    found = [equivalent for equivalents in lists for equivalent in equivalents]
    return tuple(sorted(found, key=lambda each: (-each.level, -each.score)))
