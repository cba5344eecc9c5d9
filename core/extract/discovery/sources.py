"""All that is known of the sources before any gram is counted."""

from collections.abc import Sequence

import numpy as np

from duiyi.core.arrays import CODE_POINTS, code_points, factorize
from duiyi.core.dictionaries import cedict
from duiyi.core.extract.discovery.grams import Alphabet
from duiyi.core.extract.discovery.retention import Retention
from duiyi.core.extract.discovery.shapes import Shapes
from duiyi.core.extract.discovery.translations import CasedTranslation, SpeltNames
from duiyi.core.extract.occurrences import SourceIndex
from duiyi.core.extract.sentence_pairs import sentence_pairs
from duiyi.core.extract.translators import orthographies
from duiyi.core.languages import profile
from duiyi.core.model import Document, Knowledge
from duiyi.core.progress import Progress, portion, steps
from duiyi.core.romanisation import Readings

# In a shorter text every character would seem common, and no word to hold together.
_LEAST_SIZE = 10_000


class Sources:
    """For each character of the `alphabet`, its `frequency` here and its number of `headwords`.

    For each position, `bond` says how much more often than by chance the character meets the next.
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
        self.alphabet = alphabet = Alphabet(index)
        self.frequency = np.bincount(alphabet.at) * alphabet.han
        self.size = max(int(self.frequency.sum()), _LEAST_SIZE)
        in_headwords = np.bincount(code_points("".join(cedict().headwords)), minlength=CODE_POINTS)
        self.headwords = in_headwords[code_points("".join(alphabet.characters))]
        this, following = alphabet.at, np.roll(alphabet.at, -1)
        pair, _ = factorize(this * len(alphabet.characters) + following)
        chance = self.frequency[this] * self.frequency[following] / self.size
        repeats = (np.bincount(pair)[pair] - 1) * (chance > 0)
        self.bond = np.log1p(repeats / (chance + 1), dtype=np.float32)
        progress(0.1)
        self.shapes = Shapes(alphabet, index.folded)
        progress(0.2)
        self.retention = Retention(index, [one for one in translators if profile(one.language).han])
        cased = [one for one in translators if profile(one.language).cased]
        readings = Readings(knowledge.readings)
        spelling = orthographies(documents, readings)
        self.cased = [
            CasedTranslation(pairs, index, spelling[pairs.name, pairs.language], step)
            for pairs, step in steps(cased, portion(progress, 0.4, 0.7))
        ]
        self.names = SpeltNames(alphabet, self.cased, readings, portion(progress, 0.7, 1))
