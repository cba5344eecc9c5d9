"""Many texts as one array of search keys, and the places where something was found in them."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from itertools import chain
from typing import NamedTuple

import numpy as np

from duiyi.core.arrays import Array, code_points
from duiyi.core.languages import SOURCE_LANGUAGE, Profile, profile
from duiyi.core.model import Document, Span, Translation
from duiyi.core.project.search.query import marks_aspiration, search_key
from duiyi.core.romanisation import USUAL, Orthography

_SORTED_CHARACTERS = 12
_BITS_A_CHARACTER = 21


class Order(Enum):
    TEXT = auto()
    LEFT = auto()
    RIGHT = auto()


class Piece(NamedTuple):
    """A chapter's source, or one of its translations."""

    chapter: int
    document: Document
    translation: Translation | None

    @property
    def text(self) -> str:
        return self.translation.text if self.translation else self.document.source

    @property
    def language(self) -> Profile:
        return profile(self.translation.language if self.translation else SOURCE_LANGUAGE)


class Hit(NamedTuple):
    piece: Piece
    span: Span


class Strand:
    """Offsets count through all the pieces, each of which follows a NUL that no query crosses."""

    def __init__(self, pieces: Sequence[Piece]) -> None:
        self.pieces = pieces
        self._keys = [search_key(piece.text) for piece in pieces]
        self._styles = [
            (piece.language, marks_aspiration(key))
            for piece, key in zip(pieces, self._keys, strict=True)
        ]
        self.starts: Array = np.cumsum([1, *(len(key) + 1 for key in self._keys)])
        self.codes = np.zeros(self.starts[-1], np.uint32)
        for key, start in zip(self._keys, self.starts.tolist(), strict=False):
            self.codes[start : start + len(key)] = code_points(key)

    def find(
        self,
        pattern_for: Callable[[Profile, bool, Orthography], re.Pattern[str]],
        spelling: Callable[[Piece], Orthography] = lambda _: USUAL,
    ) -> "Hits":
        """`pattern_for` is given a piece's language, if it marks aspiration, and its `spelling`."""
        styles = [(*own, spelling(one)) for own, one in zip(self._styles, self.pieces, strict=True)]
        patterns = {style: pattern_for(*style) for style in set(styles)}
        found = [np.empty((0, 2), np.int64)]
        for key, style, start in zip(self._keys, styles, self.starts, strict=False):
            matches = patterns[style].finditer(key)
            ends = np.fromiter(chain.from_iterable(match.span() for match in matches), np.int64)
            found.append(ends.reshape(-1, 2) + start)
        return Hits(self, np.concatenate(found))

    def at(self, offsets: Array) -> Array:
        return self.codes.take(offsets, mode="clip").astype(np.int64)


@dataclass(frozen=True, slots=True, eq=False)
class Hits:
    """`spans` has a row a hit: its start and end in the strand."""

    strand: Strand
    spans: Array

    def __len__(self) -> int:
        return len(self.spans)

    def __getitem__(self, number: int) -> Hit:
        start, end = self.spans[number].tolist()
        piece = int(self.strand.starts.searchsorted(start, side="right")) - 1
        origin = int(self.strand.starts[piece])
        return Hit(self.strand.pieces[piece], (start - origin, end - origin))

    def chapter_count(self) -> int:
        pieces = np.unique(self.strand.starts.searchsorted(self.spans[:, 0], side="right")) - 1
        return len({self.strand.pieces[number].chapter for number in pieces.tolist()})

    def sorted(self, order: Order) -> "Hits":
        """By the characters or words next to the hit, the nearest first; then as in the text."""
        starts, ends = self.spans.T
        at = self.strand.at
        keys: list[Array] = []
        if order is Order.RIGHT:
            keys = _packed(lambda step: at(ends + step))
        elif order is Order.LEFT and len(self) and not self[0].piece.language.spaced:
            keys = _packed(lambda step: at(starts - 1 - step))
        elif order is Order.LEFT:
            nearest = self._word_before(starts)
            further = self._word_before(nearest)
            keys = _packed(lambda step: at(nearest + step) * (nearest + step < starts))
            keys += _packed(lambda step: at(further + step) * (further + step < nearest))
        return Hits(self.strand, self.spans[np.lexsort([starts, *reversed(keys)])])

    def _word_before(self, offsets: Array) -> Array:
        spaces = np.flatnonzero(self.strand.codes <= ord(" "))
        return spaces[np.maximum(spaces.searchsorted(offsets - 1) - 1, 0)] + 1


def _packed(character: Callable[[int], Array]) -> list[Array]:
    """Three characters to a number, so that sorting takes a third of the passes."""
    bits = _BITS_A_CHARACTER
    return [
        character(step) << 2 * bits | character(step + 1) << bits | character(step + 2)
        for step in range(0, _SORTED_CHARACTERS, 3)
    ]
