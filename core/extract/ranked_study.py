"""What is learnt from one translation, and the uses of terms that it translates."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from duiyi.core.extract.occurrences import Located
from duiyi.core.extract.ragged import Array, total
from duiyi.core.extract.ranked_alignment import WordLinks, align_words
from duiyi.core.extract.ranked_bitext import build_bitext
from duiyi.core.extract.ranked_hints import find_hints
from duiyi.core.extract.ranked_source import SourceLexicon
from duiyi.core.extract.ranked_words import Phrases, WordTraits
from duiyi.core.model import Language, Translation
from duiyi.core.progress import Progress, portion

_SPELLING_WEIGHT = 3.0


class Study:
    """Everything learnt from one translation before any term is asked for."""

    def __init__(
        self,
        name: str,
        language: Language,
        parts: Mapping[int, Translation],
        lexicon: SourceLexicon,
        progress: Progress,
    ) -> None:
        self.name = name
        self.bitext = bitext = build_bitext(
            lexicon.source, parts, language, portion(progress, 0, 0.1)
        )
        self.traits = WordTraits(bitext.target)
        progress(0.15)
        self.phrases = Phrases(bitext.target, self.traits)
        self.hints = hints = find_hints(bitext, lexicon, self.traits, portion(progress, 0.2, 0.35))
        weight = np.where(hints.spells, _SPELLING_WEIGHT, 1) * hints.length**2
        self.links: WordLinks = align_words(
            bitext,
            (hints.source, hints.target),
            hints.strength * weight,
            portion(progress, 0.35, 1),
        )
        size = len(bitext.target)
        self.agreed = np.sqrt(self.links.forward * self.links.backward)
        self.linked = total(self.links.target, self.agreed, size)
        self.spelt = total(hints.target, hints.strength * hints.spells / hints.length, size)
        self.glossed = total(hints.target, hints.strength * ~hints.spells / hints.length, size)


@dataclass(frozen=True, slots=True, eq=False)
class Uses:
    """Occurrences of several terms, a term after a term, as `length` source tokens from `start`.

    `document` and `offset` say where each lies in the user's texts.
    """

    terms: Sequence[str]
    term: Array
    document: Array
    offset: Array
    start: Array
    length: Array
    nested: Array

    def __len__(self) -> int:
        return len(self.term)

    @property
    def counts(self) -> Array:
        return np.bincount(self.term, minlength=len(self.terms))


def find_uses(study: Study, located: Sequence[Located]) -> Uses:
    """The occurrences that this translator has not left out."""
    bitext, texts = study.bitext, [term.text for term in located]
    term = np.repeat(np.arange(len(located)), [len(each) for each in located])
    document, offset, nested = (
        np.concatenate(column)
        for column in zip(*((t.document, t.start, t.nested) for t in located), strict=True)
    )
    start = bitext.source.at(document, offset)
    length = bitext.source.at(document, offset + np.array(list(map(len, texts)))[term]) - start
    kept = (length > 0) & (bitext.unit[start] >= 0)
    return Uses(texts, *(each[kept] for each in (term, document, offset, start, length, nested)))
