"""Each translator's aligned sentences, across all documents."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from duiyi.core.arrays import Array, Ints, expand_ranges
from duiyi.core.extract.occurrences import Located, SourceIndex
from duiyi.core.extract.translators import Translator, translators
from duiyi.core.model import Document, Language

# A place is a document and an offset packed into one number.
_OFFSET_BITS = 40


@dataclass(frozen=True, eq=False)
class SentencePairs:
    """One translator's links that have text on both sides, in order. A link is known by its row.

    `source` and `target` hold a span a row, and `texts` the translation of each document.
    """

    name: str
    language: Language
    texts: dict[int, str]
    document: Ints
    source: Ints
    target: Ints

    def __len__(self) -> int:
        return len(self.document)

    def targets(self) -> Iterator[str]:
        return self._cut(self.texts, self.target)

    def sources(self, texts: Mapping[int, str]) -> Iterator[str]:
        """`texts` are the documents' sources."""
        return self._cut(texts, self.source)

    def source_positions(self, offsets: Ints) -> Ints:
        """The source spans within a text that joins the sources, which begin at `offsets`."""
        return self.source + offsets[self.document, None]

    def rows_by_position(self, index: SourceIndex) -> Ints:
        """For each position in the joined sources, its row, or -1 if it is not translated."""
        first, last = self.source_positions(index.offsets).T
        places, rows = expand_ranges(first, last - first)
        found = np.full(len(index.text), -1)
        found[places] = rows
        return found

    def rows_of(self, located: Located) -> Ints:
        """The row of each occurrence, or -1 where this translator has left it out."""
        starts, ends = self._places
        places = (located.document << _OFFSET_BITS) + located.start
        rows = starts.searchsorted(places, side="right") - 1
        return np.where(places < ends[rows], rows, -1)

    @cached_property
    def _places(self) -> Ints:
        return np.ascontiguousarray((self.document << _OFFSET_BITS) + self.source.T)

    def _cut(self, texts: Mapping[int, str], spans: Ints) -> Iterator[str]:
        for document, start, end in zip(self.document.tolist(), *spans.T.tolist(), strict=True):
            yield texts[document][start:end]


def sentence_pairs(documents: Sequence[Document]) -> list[SentencePairs]:
    """The pairs of each translator who has any."""
    return [pairs for pairs in map(_gather, translators(documents)) if len(pairs)]


def _gather(translator: Translator) -> SentencePairs:
    name, language, parts = translator
    rows: Array = np.fromiter(
        (
            (number, *link.source, *link.target)
            for number, translation in parts.items()
            for link in translation.links
            if link.source[0] < link.source[1] and link.target[0] < link.target[1]
        ),
        np.dtype((np.int64, 5)),
    )
    texts = {number: translation.text for number, translation in parts.items()}
    return SentencePairs(name, language, texts, rows[:, 0], rows[:, 1:3], rows[:, 3:])
