"""Terms with several equivalents: co-occurrence if frequent, head-word extension if rare.

Each translation is searched on its own, and what each gives is kept.
"""

from collections.abc import Sequence

import numpy as np

from duiyi.core.arrays import Ints
from duiyi.core.dictionaries import UserGlossary
from duiyi.core.extract.counted_words import segmenter_for
from duiyi.core.extract.multi_equivalent.phrases import Phrase, PhraseFinder, TermSpelling
from duiyi.core.extract.occurrences import Located
from duiyi.core.extract.precedence import shared_out
from duiyi.core.extract.sentence_pairs import SentencePairs, sentence_pairs
from duiyi.core.extract.translators import orthographies
from duiyi.core.extract.written_forms import spellings, with_name
from duiyi.core.languages import detect_language, profile
from duiyi.core.model import Document, Equivalent, Evidence, Knowledge, Language
from duiyi.core.progress import Progress, portion, steps
from duiyi.core.romanisation import Readings
from duiyi.core.tokens import tokenise
from duiyi.resources import resource_path

# From this frequency the paper goes by co-occurrence.
_FREQUENT = 3
# The one that is proposed, and some runners-up for review.
_MOST_CANDIDATES = 5


class MultiEquivalentMethod:
    def __init__(
        self, documents: Sequence[Document], knowledge: Knowledge, progress: Progress
    ) -> None:
        self._readings = Readings(knowledge.readings)
        sentences: dict[Language, list[str]] = {}
        placed = []
        for pairs in sentence_pairs(documents):
            pooled = sentences.setdefault(pairs.language, [])
            placed.append((pairs, len(pooled)))
            pooled += pairs.targets()
        finders = {
            language: _phrase_finder(sentences[language], language, knowledge, step)
            for language, step in steps(list(sentences), progress)
        }
        spelling = orthographies(documents, self._readings)
        self._translators = [
            (
                _Translator(pairs, finders[pairs.language], first),
                spelling[pairs.name, pairs.language],
            )
            for pairs, first in placed
        ]

    def equivalents(
        self, located: Sequence[Located], progress: Progress
    ) -> list[tuple[Equivalent, ...]]:
        results = []
        for term, _ in steps(located, progress):
            found = [
                with_name(each, term.text, self._readings, orthography)
                for translator, orthography in self._translators
                for each in translator.equivalents(
                    term, TermSpelling(term.text, self._readings, orthography)
                )
            ]
            found.sort(key=lambda each: (not each.proposed, -each.score))
            results.append(shared_out(found))
        return results


class _Translator:
    """One whose sentences are those of `phrases` from number `first` on."""

    def __init__(self, pairs: SentencePairs, phrases: PhraseFinder, first: int) -> None:
        self._pairs, self._phrases, self._first = pairs, phrases, first

    def equivalents(self, term: Located, spelling: TermSpelling) -> list[Equivalent]:
        rows = self._pairs.rows_of(term)
        frequency, sentences = int((rows >= 0).sum()), np.unique(rows[rows >= 0])
        frequent = frequency >= _FREQUENT
        find = self._phrases.cooccurring if frequent else self._phrases.extended
        groups: dict[bytes, list[Phrase]] = {}
        for phrase in find(self._first + sentences, frequency, spelling):
            groups.setdefault(phrase.words, []).append(phrase)
        ranked = sorted(groups.values(), key=lambda group: (-len(group), -len(group[0].words)))
        return [
            self._equivalent(term, rows, group, not frequent or len(group) == len(ranked[0]))
            for group in ranked[:_MOST_CANDIDATES]
        ]

    def _equivalent(
        self, term: Located, rows: Ints, phrases: list[Phrase], proposed: bool
    ) -> Equivalent:
        evidence = self._evidence(term, rows, phrases)
        text, *variants = spellings(phrase.text for phrase in phrases)
        reasons = dict.fromkeys(reason for phrase in phrases for reason in phrase.reasons)
        return Equivalent(
            text,
            self._pairs.name,
            score=len(evidence) / int((rows >= 0).sum()),
            count=len(evidence),
            proposed=proposed,
            reasons=tuple(reasons),
            evidence=evidence,
            variants=tuple(variants),
        )

    def _evidence(self, term: Located, rows: Ints, phrases: list[Phrase]) -> tuple[Evidence, ...]:
        """Within a sentence, the term's occurrences take the phrase's in order."""
        waiting: dict[int, list[Phrase]] = {}
        for phrase in phrases:
            waiting.setdefault(phrase.sentence - self._first, []).append(phrase)
        evidence = []
        at = np.flatnonzero(np.isin(rows, list(waiting)))
        offsets = self._pairs.target[rows[at], 0]
        columns = rows[at], offsets, term.document[at], term.start[at], term.nested[at]
        for row, offset, document, start, nested in zip(
            *(c.tolist() for c in columns), strict=True
        ):
            if waiting[row]:
                first, last = waiting[row].pop(0).span
                source, target = (start, start + len(term.text)), (offset + first, offset + last)
                evidence.append(Evidence(document, source, target, nested))
        return tuple(evidence)


def _phrase_finder(
    sentences: list[str], language: Language, knowledge: Knowledge, progress: Progress
) -> PhraseFinder:
    """For the sentences of all translators into one language, and any unaligned prose in it."""
    files = [*resource_path("sample").glob("*.en.txt"), *resource_path("reference").glob("*.txt")]
    prose = [*(file.read_text(encoding="utf-8") for file in sorted(files)), *knowledge.reference]
    lines = [
        line for text in prose if detect_language(text) is language for line in text.splitlines()
    ]
    texts, glossary = [*sentences, *lines], UserGlossary.of(knowledge)
    segmenter = segmenter_for(texts, language, glossary, portion(progress, 0, 0.3))
    tokens = tokenise(texts, language, portion(progress, 0.3, 0.6))
    tokens = tokens.whole_words(segmenter, portion(progress, 0.6, 0.9))
    return PhraseFinder(tokens.keyed(profile(language).key))
