"""The callback through which long jobs report and are cancelled."""

import re
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from typing import TypeVar

T = TypeVar("T")
_REPORTS = 100

Progress = Callable[[float], None]
"""Told the share done, from 0 to 1. It may raise `Cancelled`, so call it several times a second."""


def no_progress(_share: float) -> None:
    """The callback for a job that nobody watches."""


def portion(progress: Progress, start: float, end: float) -> Progress:
    """A callback for one step, which fills `start` to `end` of the whole job."""
    return lambda share: progress(start + (end - start) * share)


def each_of(items: Sequence[T], progress: Progress) -> Iterator[T]:
    """The items, with progress reported along the way."""
    stride = 1 + len(items) // _REPORTS
    for start in range(0, len(items), stride):
        progress(start / len(items))
        yield from items[start : start + stride]


def steps(items: Sequence[T], progress: Progress) -> Iterator[tuple[T, Progress]]:
    """Each item with a callback for its equal share of the job, whose start is reported."""
    for done, item in enumerate(items):
        progress(done / len(items))
        yield item, portion(progress, done / len(items), (done + 1) / len(items))


def pieces(text: str, size: int, boundary: re.Pattern[str]) -> list[tuple[int, int]]:
    """Spans that tile a long text. Each ends at a `boundary` past `size`, or else at twice that."""
    bounds = [0]
    while (start := bounds[-1]) < len(text):
        found = boundary.search(text, start + size, start + 2 * size)
        bounds.append(found.end() if found else min(start + 2 * size, len(text)))
    return list(pairwise(bounds))
