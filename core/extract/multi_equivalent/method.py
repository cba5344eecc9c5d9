"""Terms with several equivalents: co-occurrence if frequent, head-word extension if rare.

Each translation is searched on its own, and what each gives is kept.
"""

from collections.abc import Sequence

import numpy as np

from duiyi.core.extract.multi_equivalent.collocations import Collocations
from duiyi.core.extract.multi_equivalent.phrases import Phrase, PhraseFinder, Spelling
from duiyi.core.extract.occurrences import Ints, Located
from duiyi.core.extract.romanised import with_name
from duiyi.core.extract.sentence_pairs import PairFinder, SentencePairs, sentence_pairs
from duiyi.core.extract.sentence_words import (
    SentenceWords,
    Vocabulary,
    cut_sentences,
    cutter_for,
    english_spans,
    spellings,
)
from duiyi.core.model import Document, Equivalent, Evidence, Knowledge, Language, Reason
from duiyi.core.progress import Progress, portion
from duiyi.core.romanisation import Readings
from duiyi.resources import resource_path

FREQUENT = 3
_MOST_CANDIDATES = 5


class MultiEquivalentMethod:
    def __init__(
        self, documents: Sequence[Document], knowledge: Knowledge, progress: Progress
    ) -> None:
        self._readings = Readings(knowledge.readings)
        translators = sentence_pairs(documents)
        vocabulary = Vocabulary()
        sentences = [list(pairs.targets()) for pairs in translators]
        words: list[SentenceWords] = []
        for done, (pairs, targets) in enumerate(zip(translators, sentences, strict=True)):
            step = portion(progress, 0.9 * done / len(sentences), 0.9 * (done + 1) / len(sentences))
            cut = cutter_for(pairs, knowledge, portion(step, 0, 0.3))
            words.append(cut_sentences(targets, cut, vocabulary, portion(step, 0.3, 1)))
        prose = _paragraphs([*shipped_english(), *knowledge.reference])
        reference = cut_sentences(prose, english_spans, vocabulary, portion(progress, 0.9, 1))
        unaligned = {Language.ENGLISH: [reference.with_breaks()]}
        for pairs, cut_up in zip(translators, words, strict=True):
            unaligned.setdefault(pairs.language, []).append(cut_up.with_breaks())
        collocations = {
            language: Collocations(np.concatenate(parts)) for language, parts in unaligned.items()
        }
        stop = vocabulary.stop_flags()
        self._translators = [
            _Translator(pairs, PhraseFinder(targets, cut_up, stop, collocations[pairs.language]))
            for pairs, targets, cut_up in zip(translators, sentences, words, strict=True)
        ]

    def equivalents(
        self, located: Sequence[Located], progress: Progress
    ) -> list[tuple[Equivalent, ...]]:
        results = []
        for done, term in enumerate(located):
            progress(done / len(located))
            spelling = Spelling(term.text, self._readings)
            found = [
                with_name(each, term.text, self._readings)
                for translator in self._translators
                for each in translator.equivalents(term, spelling)
            ]
            results.append(tuple(sorted(found, key=lambda each: (not each.proposed, -each.score))))
        return results


class _Translator:
    def __init__(self, pairs: SentencePairs, phrases: PhraseFinder) -> None:
        self._pairs, self._rows, self._phrases = pairs, PairFinder(pairs), phrases

    def equivalents(self, term: Located, spelling: Spelling) -> list[Equivalent]:
        rows = self._rows.rows(term)
        frequency, sentences = int((rows >= 0).sum()), np.unique(rows[rows >= 0])
        frequent = frequency >= FREQUENT
        find = self._phrases.cooccurring if frequent else self._phrases.extended
        groups: dict[bytes, list[Phrase]] = {}
        for phrase in find(sentences, frequency, spelling):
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
        if self._pairs.language != Language.ENGLISH:
            renamed = {Reason.READING: Reason.SHARED_CHARACTERS}
            reasons = dict.fromkeys(renamed.get(reason, reason) for reason in reasons)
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
            waiting.setdefault(phrase.sentence, []).append(phrase)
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


def shipped_english() -> list[str]:
    """The project's own English: the sample's translations and the reference prose."""
    files = [*resource_path("sample").glob("*.en.txt"), *resource_path("reference").glob("*.txt")]
    return [file.read_text(encoding="utf-8") for file in sorted(files)]


def _paragraphs(texts: list[str]) -> list[str]:
    return [line for text in texts for line in text.splitlines()]
