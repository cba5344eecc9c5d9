"""The smallest single replacement that turns one text into another."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from duiyi.core.model import Span


class Splice(NamedTuple):
    """`removed` characters at `start` gave way to `inserted` others."""

    start: int
    removed: int
    inserted: int

    def move_boundary(self, offset: int) -> int:
        """Where a cut in the old text lies in the new. Text typed at a cut comes after it."""
        if offset <= self.start:
            return offset
        return max(offset - self.removed, self.start) + self.inserted

    def move_span(self, span: Span) -> Span | None:
        """Where a span's text now is, or None if it was itself changed."""
        start, end = span
        if end <= self.start:
            return span
        if start >= self.start + self.removed:
            return start + self.inserted - self.removed, end + self.inserted - self.removed
        return None


def follow_span(span: Span, splices: Iterable[Splice]) -> Span | None:
    """Where a span's text is after these changes, or None if one of them touched it."""
    for splice in splices:
        moved = splice.move_span(span)
        if moved is None:
            return None
        span = moved
    return span


def find_splice(old: str, new: str) -> Splice:
    shorter = min(len(old), len(new))
    head = _longest(lambda n: old[:n] == new[:n], shorter)
    tail = _longest(lambda n: old[len(old) - n :] == new[len(new) - n :], shorter - head)
    return Splice(head, len(old) - head - tail, len(new) - head - tail)


def _longest(matches: Callable[[int], bool], most: int) -> int:
    # Halving compares whole slices in C, which is far quicker than a loop over a chapter.
    least = 0
    while least < most:
        middle = (least + most + 1) // 2
        least, most = (middle, most) if matches(middle) else (least, middle - 1)
    return least
