"""The grams worth judging as terms, with all that is known of each."""

from collections.abc import Sequence

import numpy as np

from duiyi.core.arrays import Flags, Floats, running_total
from duiyi.core.dictionaries import cedict
from duiyi.core.extract.discovery.dictionary import dictionary_traits
from duiyi.core.extract.discovery.grams import LONGEST, Alphabet, Grams, count_grams
from duiyi.core.extract.discovery.translations import (
    CasedTranslation,
    SpeltNames,
    steadiest_renderings,
)
from duiyi.core.extract.occurrences import SourceIndex
from duiyi.core.extract.sentence_pairs import sentence_pairs
from duiyi.core.extract.translators import orthographies
from duiyi.core.languages import profile
from duiyi.core.model import Document, Knowledge
from duiyi.core.progress import Progress, portion, steps
from duiyi.core.romanisation import Readings

# More occurrences would hardly change a share.
_SAMPLE = 200
# With so many of its occurrences translated, a gram's translations are fully trusted.
_ENOUGH_TRANSLATED = 3
# An absolute discount on counts, or any gram seen once would seem to hold together.
_DISCOUNT = 0.7


class Candidates:
    """Every array has a value for each of `grams`; `sample` has some occurrences of each.

    `trust`, from 0 to 1, is how far translations with capitals cover a gram. `spelt` marks the
    grams of several characters that they mostly give as a whole name.
    """

    def __init__(
        self,
        documents: Sequence[Document],
        index: SourceIndex,
        knowledge: Knowledge,
        progress: Progress,
    ) -> None:
        translators = sentence_pairs(documents)
        self.index = index
        self.han_translations = [pairs for pairs in translators if profile(pairs.language).han]
        self.alphabet = alphabet = Alphabet(index)
        every = count_grams(alphabet, portion(progress, 0, 0.2))
        cased = [pairs for pairs in translators if profile(pairs.language).cased]
        readings = Readings(knowledge.readings)
        spelling = orthographies(documents, readings)
        translations = [
            CasedTranslation(pairs, index, spelling[pairs.name, pairs.language], step)
            for pairs, step in steps(cased, portion(progress, 0.2, 0.35))
        ]
        self.names = names = SpeltNames(
            alphabet, translations, readings, portion(progress, 0.35, 0.5)
        )
        self.grams = grams = every.keep(_plausible(every, index, alphabet, names))
        progress(0.55)
        self._measure_cohesion(every)
        del every
        self.sample = sample = grams.sample(_SAMPLE)
        self.dictionary = dictionary_traits(grams.texts(index.folded), portion(progress, 0.6, 0.8))
        self.renderings = [
            steadiest_renderings(grams, translation, step)
            for translation, step in steps(translations, portion(progress, 0.8, 1))
        ]
        self._translated = sample.total(names.translated[sample.start])
        self.trust = (self._translated / grams.count.clip(max=_ENOUGH_TRANSLATED)).clip(max=1)
        spans = sample.start, sample.end
        named = self.share_of_translated(names.is_name(*spans) | names.is_name_and_title(*spans))
        self.spelt: Flags = (grams.length > 1) & (named > 0.5)

    def starts_with(self, name: str) -> Flags:
        """Whether a gram has several characters, and the first is of the named class."""
        return (self.grams.length > 1) & self.alphabet.among(name, self.grams.first)

    def ends_with(self, name: str, before: str | None = None) -> Flags:
        """Likewise the last, and perhaps with one of another class `before` it."""
        found = (self.grams.length > 1) & self.alphabet.among(name, self.grams.last)
        return found & self.alphabet.among(before, self.grams.last - 1) if before else found

    def holds(self, name: str) -> Flags:
        """Likewise any between the first and the last."""
        total = running_total(self.alphabet.among(name))
        return np.asarray(total[self.grams.last] > total[self.grams.first + 1])

    def is_one(self, name: str) -> Flags:
        """Whether a gram is one character of the named class."""
        return np.asarray((self.grams.length == 1) & self.alphabet.among(name, self.grams.first))

    def share(self, flags: Flags) -> Floats:
        """Of the occurrences in `sample`, pulled towards 0 when they are few."""
        return self.sample.total(flags) / (self.sample.count + 1)

    def share_of_translated(self, flags: Flags) -> Floats:
        return self.sample.total(flags) / (self._translated + 0.5)

    def _measure_cohesion(self, every: Grams) -> None:
        """Each gram's count against those of its parts. A single character has 0."""
        counts = every.laid_out(every.count.astype(np.int32), len(self.alphabet.at))
        first, length = self.grams.first, self.grams.length
        self.characters = int(np.count_nonzero(counts[1]))
        likeliest_cut = np.ones(len(self.grams))
        for cut in range(1, LONGEST):
            rest = counts[(length - cut).clip(0), first + cut].astype(np.float64)
            likeliest_cut = np.maximum(likeliest_cut, counts[cut, first] * rest)
        long, repeats = length > 1, self.grams.count - _DISCOUNT
        self.mutual_information = long * np.log(repeats * self.characters / likeliest_cut)
        self.share_of_prefix = long * repeats / counts[length - 1, first].clip(1)
        self.share_of_suffix = long * repeats / counts[length - 1, first + 1].clip(1)


def _plausible(grams: Grams, index: SourceIndex, alphabet: Alphabet, names: SpeltNames) -> Flags:
    """Grams seen in several contexts, and those with a dictionary entry, spelling or title."""
    before = running_total(alphabet.among("particle"))
    particles = before[grams.last + 1] - before[grams.first]
    # What has the same two neighbours every time is only part of a passage that is repeated.
    sides = alphabet.at[grams.start - 1] * len(alphabet.characters) + alphabet.at[grams.end]
    first_sides = np.repeat(sides[running_total(grams.count)[:-1]], grams.count)
    wanted = (grams.total(sides != first_sides) > 0) & ((particles < 2) | (grams.length < 3))
    spelt = np.flatnonzero(names.spelt[grams.start])
    wanted[grams.owner[spelt[names.whole_words(grams.start[spelt], grams.end[spelt])]]] = True
    ruler = alphabet.among("title", grams.last) & alphabet.among(
        "posthumous epithet", grams.last - 1
    )
    of_state = (grams.length == 3) & alphabet.among("state", grams.first)
    wanted |= ruler & ((grams.length == 2) | of_state)
    doubtful = ~wanted & (grams.length <= 3) & (particles == 0)
    listed = cedict().headwords
    wanted[doubtful] = [text in listed for text in grams.keep(doubtful).texts(index.folded)]
    return np.asarray(wanted)
