"""What is learnt from one translation, and the uses of terms that it translates."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from duiyi.core.align.words.alignment import WordLinks, align_words
from duiyi.core.align.words.bitext import Bitext, WordFinder
from duiyi.core.align.words.hints import find_hints
from duiyi.core.align.words.source import SourceLexicon
from duiyi.core.align.words.traits import WordTraits
from duiyi.core.arrays import Array, group_sum, running_total, stable_argsort
from duiyi.core.extract.occurrences import Located
from duiyi.core.extract.ranked.phrases import Phrases
from duiyi.core.progress import Progress, portion
from duiyi.core.romanisation import usual_system

_SPELLING_WEIGHT = 3.0
_SURE_LINK = 0.2


class Echoes(NamedTuple):
    """For source token `i`, `first[i]:first[i + 1]` are words that another translator has too."""

    first: Array
    target: Array
    strength: Array


class Study:
    """Everything learnt from one translation before any term is asked for."""

    def __init__(
        self,
        name: str,
        bitext: Bitext,
        lexicon: SourceLexicon,
        progress: Progress,
    ) -> None:
        self.name = name
        self.bitext = bitext
        self.traits = WordTraits(bitext.target, bitext.language, portion(progress, 0, 0.15))
        progress(0.15)
        self.phrases = Phrases(bitext.target, self.traits, portion(progress, 0.15, 0.2))
        progress(0.2)
        meanings = lexicon.meanings(bitext.target.words, bitext.language)
        self.hints = hints = find_hints(
            bitext, lexicon, meanings, self.traits, portion(progress, 0.2, 0.35)
        )
        weight = np.where(hints.spells, _SPELLING_WEIGHT, 1) * hints.length**2
        self.links: WordLinks = align_words(
            bitext,
            (hints.source, hints.target),
            hints.strength * weight,
            meanings[: len(bitext.source.words)].tocoo(),
            portion(progress, 0.35, 1),
        )
        progress(1)
        # The user's pairs outweigh the dictionary in alignment, but the weights expect at most 1.
        np.minimum(hints.strength, 1, out=hints.strength)
        size = len(bitext.target)
        self.agreed = np.sqrt(self.links.forward * self.links.backward)
        self.linked = group_sum(self.links.target, self.agreed, size)
        self.spelt = group_sum(hints.target, hints.strength * hints.spells / hints.length, size)
        self.glossed = group_sum(hints.target, hints.strength * ~hints.spells / hints.length, size)
        named = np.unique(bitext.target.form[(self.spelt > 0.5) & (self.traits.capital > 0.5)])
        self.romanisation = usual_system(bitext.target.forms[form] for form in named.tolist())
        self.echoes = Echoes(
            np.zeros(len(bitext.source) + 1, np.int32), *np.zeros((2, 0), np.int32)
        )

    def compare(self, others: Sequence["Study"], progress: Progress) -> None:
        """Find the words that other translations into this language use at the same places."""
        bitext, finder, found = self.bitext, WordFinder(self.bitext), []
        for done, other in enumerate(others):
            progress(done / len(others))
            theirs = other.bitext.target
            sure = np.flatnonzero(
                (other.agreed > _SURE_LINK) & other.traits.content[other.links.target]
            )
            source = other.links.first.searchsorted(sure, "right") - 1
            ours = np.array([bitext.target.words.get(word, -1) for word in theirs.words])
            word = ours[theirs.word[other.links.target[sure]]]
            known = np.flatnonzero(word >= 0)
            target, hit = finder.find(bitext.unit[source[known]], word[known])
            found.append((source[known[hit]], target, other.agreed[sure[known[hit]]]))
        source, target, strength = map(np.concatenate, zip(*found, strict=True))
        order = stable_argsort(source)
        first = running_total(np.bincount(source, minlength=len(bitext.source)))
        self.echoes = Echoes(first, target[order], strength[order])


@dataclass(frozen=True, eq=False)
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

    @cached_property
    def widths(self) -> Array:
        """Each term's length in characters, which may include some that are not tokens."""
        return np.array([len(term) for term in self.terms])

    @cached_property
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
