"""Many texts as one array of search keys, and the places where something was found in them."""

import re
import time
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from functools import cache, cached_property
from itertools import chain
from typing import NamedTuple

import numpy as np
import regex

from duiyi.core.arrays import Array, code_points
from duiyi.core.languages import (
    LETTERS,
    SELECTOR,
    SOURCE_LANGUAGE,
    Profile,
    Unselected,
    detect_language,
    profile,
)
from duiyi.core.model import Document, Note, Span, Translation
from duiyi.core.project.search.query import marks_aspiration, search_key
from duiyi.core.romanisation import USUAL, Orthography

LETTER = re.compile(f"[{LETTERS}]")
_SORTED_CHARACTERS = 12
_BITS_A_CHARACTER = 21
# Enough of a note to tell its language.
_TELLING = 80
_WORD = re.compile(r"\w[\w'\u0300-\u036f-]*")


class Order(Enum):
    TEXT = auto()
    LEFT = auto()
    RIGHT = auto()


class Piece(NamedTuple):
    """A chapter's source or one of its translations, or a `note` on that."""

    chapter: int
    document: Document
    translation: Translation | None
    note: Note | None = None

    @property
    def text(self) -> str:
        if self.note:
            return self.note.text
        return self.translation.text if self.translation else self.document.source

    @property
    def language(self) -> Profile:
        if self.note:
            return profile(detect_language(self.note.text[:_TELLING]))
        return profile(self.translation.language if self.translation else SOURCE_LANGUAGE)


class Hit(NamedTuple):
    piece: Piece
    span: Span

    @property
    def anchor(self) -> Span | None:
        """Its place in the source or the translation. A note may have none."""
        return self.piece.note.span if self.piece.note else self.span


class Strand:
    """Offsets count through all the pieces, each of which follows a NUL that no query crosses."""

    def __init__(self, pieces: Sequence[Piece]) -> None:
        self.pieces = pieces
        self._keys = [search_key(piece.text) for piece in pieces]
        self._styles = [
            (piece.language, marks_aspiration(key))
            for piece, key in zip(pieces, self._keys, strict=True)
        ]
        self._lettered = [at for at, key in enumerate(self._keys) if LETTER.search(key)]
        self.starts: Array = np.cumsum([1, *(len(key) + 1 for key in self._keys)])
        self.codes = np.zeros(self.starts[-1], np.uint32)
        for key, start in zip(self._keys, self.starts.tolist(), strict=False):
            self.codes[start : start + len(key)] = code_points(key)

    def find(
        self,
        pattern_for: Callable[[Profile, bool, Orthography], re.Pattern[str]],
        spelling: Callable[[Piece], Orthography] = lambda _: USUAL,
        *,
        lettered: bool = False,
    ) -> "Hits":
        """`pattern_for` is given a piece's language, if it marks aspiration, and its `spelling`.

        A `lettered` pattern needs a letter to match, so pieces without one are passed over.
        """
        pattern_of, found = cache(pattern_for), [np.empty((0, 2), np.int64)]
        for at in self._lettered if lettered else range(len(self.pieces)):
            pattern = pattern_of(*self._styles[at], spelling(self.pieces[at]))
            if spans := list(map(re.Match.span, pattern.finditer(self._keys[at]))):
                found.append(np.array(spans, np.int64) + self.starts[at])
        return Hits(self, np.concatenate(found))

    def find_by(self, pattern: "regex.Pattern[str] | re.Pattern[str]", deadline: float) -> "Hits":
        """Raises TimeoutError once `time.thread_time` passes the deadline."""
        found = [np.empty((0, 2), np.int64)]
        for key, plain, start in zip(self._keys, self._unselected, self.starts, strict=False):
            if (left := deadline - time.thread_time()) <= 0:
                raise TimeoutError
            matches = (
                pattern.finditer(plain.text)
                if isinstance(pattern, re.Pattern)
                else pattern.finditer(plain.text, concurrent=True, timeout=left)
            )
            ends: Iterator[int] = chain.from_iterable(match.span() for match in matches)
            if len(plain.text) < len(key):
                ends = map(plain.given, ends)
            found.append(np.fromiter(ends, np.int64).reshape(-1, 2) + start)
        spans = np.concatenate(found)
        return Hits(self, spans[spans[:, 0] < spans[:, 1]]).sorted(Order.TEXT)

    def pieces_at(self, offsets: Array) -> Array:
        return self.starts.searchsorted(offsets, side="right") - 1

    @cached_property
    def breaks(self) -> Array:
        """Where paragraphs end."""
        return np.flatnonzero((self.codes == ord("\n")) | (self.codes == 0))

    @cached_property
    def counts(self) -> Array:
        """How many characters stand before each offset; in a text with spaces, how many words."""
        counted = np.ones(len(self.codes) + 1, np.int32)
        for key, style, start in zip(self._keys, self._styles, self.starts + 1, strict=False):
            own = counted[start : start + len(key)]
            if style[0].spaced:
                own[:] = 0
                own[[word.start() for word in _WORD.finditer(key)]] = 1
            else:
                own[[one.start() for one in SELECTOR.finditer(key)]] = 0
        return np.cumsum(counted, dtype=np.int32)

    @cached_property
    def _unselected(self) -> list[Unselected]:
        return list(map(Unselected, self._keys))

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

    def chapters(self) -> set[int]:
        pieces = np.unique(self.strand.pieces_at(self.spans[:, 0]))
        return {self.strand.pieces[number].chapter for number in pieces.tolist()}

    def within(self, chapters: Collection[int]) -> "Hits":
        wanted = np.array([one.chapter in chapters for one in self.strand.pieces], np.bool_)
        return Hits(self.strand, self.spans[wanted[self.strand.pieces_at(self.spans[:, 0])]])

    def __or__(self, other: "Hits") -> "Hits":
        """Both, but for a hit that lies inside another."""
        spans = np.concatenate([self.spans, other.spans])
        spans = spans[np.lexsort([-spans[:, 1], spans[:, 0]])]
        reached = np.maximum.accumulate(np.concatenate([[0], spans[:, 1]]))[:-1]
        return Hits(self.strand, spans[spans[:, 1] > reached])

    def near(self, other: "Hits", distance: int) -> "Hits":
        """Each hit that has one of `other` so near on either side, stretched to the nearest."""
        if not len(other):
            return other
        strand, (starts, ends) = self.strand, self.spans.T
        by_start, by_end = (other.spans[other.spans[:, x].argsort(kind="stable")] for x in (0, 1))
        after = by_start.take(by_start[:, 0].searchsorted(ends), axis=0, mode="clip")
        before = by_end.take(by_end[:, 1].searchsorted(starts, "right") - 1, axis=0, mode="clip")

        def gaps(first: Array, last: Array, others: Array) -> Array:
            real = (first <= last) & (strand.pieces_at(others) == strand.pieces_at(starts))
            return np.where(real, strand.counts[last] - strand.counts[first], distance + 1)

        ahead = gaps(ends, after[:, 0], after[:, 0])
        behind = gaps(before[:, 1], starts, before[:, 0])
        forward = ahead <= behind
        spans = np.column_stack(
            [np.where(forward, starts, before[:, 0]), np.where(forward, after[:, 1], ends)]
        )
        return Hits(strand, np.unique(spans[np.minimum(ahead, behind) <= distance], axis=0))

    def beside(self, other: "Hits") -> "Hits":
        """Those whose paragraph has one of `other`."""
        own, others = (self.strand.breaks.searchsorted(one.spans[:, 0]) for one in (self, other))
        return Hits(self.strand, self.spans[np.isin(own, others)])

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
