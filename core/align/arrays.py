"""Array types, ragged ranges, and ways to work through a long job in pieces."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from duiyi.core.progress import Progress

T = TypeVar("T")
Ints = NDArray[np.integer[Any]]
Floats = NDArray[np.floating[Any]]

_REPORTS = 100


def ranges(starts: Ints, ends: Ints) -> tuple[Ints, Ints]:
    """For every number of every range: the index of its range, and the number."""
    sizes = ends - starts
    owner = np.repeat(np.arange(len(sizes)), sizes)
    return owner, np.arange(len(owner)) + np.repeat(ends - np.cumsum(sizes), sizes)


def running_total(values: NDArray[Any]) -> NDArray[Any]:
    """The sum of the values before each boundary, the first and the last included."""
    return np.concatenate([[0], np.cumsum(values)])


def each_of(items: Sequence[T], progress: Progress) -> Iterator[T]:
    """The items, with progress reported along the way."""
    stride = 1 + len(items) // _REPORTS
    for start in range(0, len(items), stride):
        progress(start / len(items))
        yield from items[start : start + stride]


def batches(work: Ints, most: int, progress: Progress) -> Iterator[slice]:
    """Runs of items whose `work` adds up to about `most`, which bounds the memory they need."""
    cuts = np.flatnonzero(np.diff(running_total(work)[:-1] // most, prepend=-1)).tolist()
    return each_of([slice(*span) for span in pairwise([*cuts, len(work)])], progress)
