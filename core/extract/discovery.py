"""Finding the terms of a text without a list."""

from collections.abc import Sequence

import numpy as np

from duiyi.core.extract.discovery_grams import Alphabet, branching, count_grams
from duiyi.core.extract.occurrences import SourceIndex
from duiyi.core.model import Document, Kind, Knowledge
from duiyi.core.progress import Progress
from duiyi.core.text import dictionary
from duiyi.core.text.script import fold


class Discovery:
    """Repeated dictionary words, ranked by how freely they combine."""

    def __init__(
        self,
        documents: Sequence[Document],
        index: SourceIndex,
        knowledge: Knowledge,
        progress: Progress,
    ) -> None:
        alphabet, words = Alphabet(index), dictionary.headwords()
        function = alphabet.among("之乎者也而以为于其不曰乃与则所无是")
        self._found: dict[str, tuple[float, str]] = {}
        for grams in count_grams(alphabet, progress)[1:]:
            grams = grams.keep(grams.count > 1)
            left, _ = branching(grams, alphabet.at[grams.start - 1], alphabet)
            right, _ = branching(grams, alphabet.at[grams.start + grams.length], alphabet)
            clean = ~(function[grams.first] | function[grams.first + grams.length - 1])
            scores = (1 - np.exp(-np.minimum(left, right))) * clean
            for text, score in zip(grams.texts(index.text), scores.tolist(), strict=True):
                if score and fold(text) in words:
                    self._found[fold(text)] = score, text
        self.reach = index.reach(self._found)

    def best(self, limit: int | None) -> list[str]:
        return [text for _, text in sorted(self._found.values(), reverse=True)[:limit]]

    def describe(self, term: str) -> tuple[Kind, float]:
        return Kind.CONCEPT, self._found.get(fold(term), (0.0, ""))[0]
