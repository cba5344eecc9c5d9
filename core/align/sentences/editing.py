"""Mending links by hand. Every operation gives links that still tile both texts."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import lru_cache
from itertools import pairwise, product
from typing import NamedTuple

from duiyi.core.align.sentences.aligner import DOUBTFUL
from duiyi.core.languages import SOURCE_LANGUAGE, clause_spans, profile, sentence_spans
from duiyi.core.model import Language, Link, Span

Point = tuple[int, int]
"""An offset in the source and one in the target."""

EDITED = 0.0
"""The score of a link that a person reshaped: it counts as doubtful until it is confirmed."""

_WORD_START = re.compile(r"(?<=[\s—])\S")
_CHARACTER = re.compile(r"\S")


class Side(IntEnum):
    SOURCE = 0
    TARGET = 1

    @property
    def other(self) -> "Side":
        return Side(1 - self)


class Edit(NamedTuple):
    """All the links after an operation, and the number of the one to go on from."""

    links: tuple[Link, ...]
    current: int


def is_doubtful(link: Link) -> bool:
    return not link.confirmed and link.score < DOUBTFUL


def is_unconfirmed(link: Link) -> bool:
    return not link.confirmed


@dataclass(frozen=True, slots=True)
class Alignment:
    """Two texts and the links that tile them. `language` is the target's.

    Offsets count in the whole texts. An operation that would change nothing gives None.
    """

    source: str
    target: str
    language: Language
    links: tuple[Link, ...]

    def span(self, number: int, side: Side) -> Span:
        link = self.links[number]
        return link.target if side else link.source

    def piece(self, number: int, side: Side) -> str:
        return self._text(side)[slice(*self.span(number, side))]

    def link_at(self, offset: int, side: Side = Side.SOURCE) -> int:
        """The link that holds the character at `offset`, or else the last one."""
        numbers = range(len(self.links))
        found = bisect_right(numbers, offset, key=lambda number: self.span(number, side)[1])
        return min(found, len(self.links) - 1)

    def sentence_cuts(self, number: int, side: Side) -> list[int]:
        """Where one sentence ends and the next begins inside a link."""
        ends = _sentence_ends(self._text(side), self._language(side))
        start, end = self.span(number, side)
        start = end - len(self.piece(number, side).lstrip())
        return ends[bisect_right(ends, start) : bisect_left(ends, end)]

    def stops(self, number: int, side: Side, *, fine: bool = False) -> list[int]:
        """Where a link may be cut: its ends and its clauses, or if `fine` every word."""
        (start, end), piece = self.span(number, side), self.piece(number, side)
        if fine:
            unit = _WORD_START if profile(self._language(side)).spaced else _CHARACTER
            inner = [found.start() for found in unit.finditer(piece)]
        else:
            inner = [first for first, _ in clause_spans(piece, self._language(side))]
        return sorted({start, *(start + at for at in inner if piece[:at].strip()), end})

    def facing_stop(self, number: int, side: Side, offset: int) -> int:
        """The pause on the other side that is about as far into the link as `offset` is."""
        stops, share = self.stops(number, side.other), self._share(number, side, offset)
        return min(
            stops[1:-1] or stops[-1:],
            key=lambda stop: abs(self._share(number, side.other, stop) - share),
        )

    def merge(self, number: int) -> Edit | None:
        """Join a link and the one after it."""
        if not 0 <= number < len(self.links) - 1:
            return None
        return self._recut(number, number + 1, None, number)

    def split(self, number: int) -> Edit | None:
        """Part a link between sentences, where the lengths of both sides agree best.

        If one side has one sentence, the other's last goes alone. If both have, each goes alone.
        """
        link = self.links[number]
        sources, targets = (self.sentence_cuts(number, side) for side in Side)

        def imbalance(point: Point) -> float:
            source, target = (self._share(number, side, point[side]) for side in Side)
            return abs(source - target)

        if sources and targets:
            point = min(product(sources, targets), key=imbalance)
        elif sources:
            point = sources[-1], link.target[1]
        else:
            point = link.source[1], targets[-1] if targets else link.target[0]
        return self.split_at(number, point)

    def split_at(self, number: int, point: Point) -> Edit | None:
        """Part a link at any offsets in it, also in the middle of a sentence."""
        spans = (self.span(number, side) for side in Side)
        if not all(start <= at <= end for at, (start, end) in zip(point, spans, strict=True)):
            raise ValueError(f"{point} is not in link {number}.")
        return self._recut(number, number, point, number)

    def move_up(self, number: int, side: Side) -> Edit | None:
        """Give a side's first sentence to the link before, which is made if there is none."""
        if not self.piece(number, side).strip():
            return None
        cut = [*self.sentence_cuts(number, side), self.span(number, side)[1]][0]
        point = _point(side, cut, self.span(number, side.other)[0])
        return self._recut(max(number - 1, 0), number, point, max(number, 1))

    def move_down(self, number: int, side: Side) -> Edit | None:
        """Give a side's last sentence to the link after, which is made if there is none."""
        if not self.piece(number, side).strip():
            return None
        cut = [self.span(number, side)[0], *self.sentence_cuts(number, side)][-1]
        point = _point(side, cut, self.span(number, side.other)[1])
        return self._recut(number, min(number + 1, len(self.links) - 1), point, number)

    def confirm(self, numbers: range, *, confirmed: bool = True) -> tuple[Link, ...]:
        return tuple(
            replace(link, confirmed=confirmed)
            if number in numbers and link.confirmed != confirmed
            else link
            for number, link in enumerate(self.links)
        )

    def _recut(self, first: int, last: int, point: Point | None, current: int) -> Edit | None:
        """Make links `first` to `last` into two that meet at `point`, or one if either is blank."""
        old = self.links[first : last + 1]
        start, end = (old[0].source[0], old[0].target[0]), (old[-1].source[1], old[-1].target[1])
        new = _between([start, point, end]) if point else []
        if not new or any(map(self._is_blank, new)):
            new = _between([start, end])
        if [(each.source, each.target) for each in old] == [(n.source, n.target) for n in new]:
            return None
        links = (*self.links[:first], *new, *self.links[last + 1 :])
        return Edit(links, min(current, first + len(new) - 1))

    def _is_blank(self, link: Link) -> bool:
        return not (self.source[slice(*link.source)] + self.target[slice(*link.target)]).strip()

    def _share(self, number: int, side: Side, offset: int) -> float:
        start, end = self.span(number, side)
        return (offset - start) / max(end - start, 1)

    def _text(self, side: Side) -> str:
        return self.target if side else self.source

    def _language(self, side: Side) -> Language:
        return self.language if side else SOURCE_LANGUAGE


def _point(side: Side, offset: int, facing: int) -> Point:
    return (facing, offset) if side else (offset, facing)


def _between(points: Sequence[Point]) -> list[Link]:
    return [Link((one[0], two[0]), (one[1], two[1]), EDITED) for one, two in pairwise(points)]


@lru_cache(maxsize=8)
def _sentence_ends(text: str, language: Language) -> list[int]:
    # Of the whole text, since only that shows whether its lines were wrapped.
    return [end for _, end in sentence_spans(text, language)]
