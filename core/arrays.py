"""Array types, and helpers for groups and for ranges of unequal length that lie end to end."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import count
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
Ints = NDArray[np.integer[Any]]
Floats = NDArray[np.floating[Any]]
Flags = NDArray[np.bool_]

CODE_POINTS = 0x110000
"""How many there are in Unicode."""


def code_points(text: str) -> NDArray[np.uint32]:
    return np.frombuffer(text.encode("utf-32-le", "surrogatepass"), "<u4")


def text_of(codes: Ints) -> str:
    """The inverse of `code_points`."""
    return codes.astype("<u4", copy=False).tobytes().decode("utf-32-le", "surrogatepass")


def numbering() -> defaultdict[str, int]:
    """A dictionary that gives each new key the next number."""
    return defaultdict(count().__next__)


def running_total(values: Array) -> Array:
    """The sum before each value, and then of all. Of lengths, these are the ranges' bounds."""
    return np.concatenate(([0], np.cumsum(values)))


def line_offsets(texts: Iterable[str]) -> Array:
    """Where each text starts once all are joined with a line end after each, and then the end."""
    return running_total(np.array([len(text) + 1 for text in texts], np.int64))


def expand_ranges(starts: Array, counts: Array) -> tuple[Array, Array]:
    """Every index in the given ranges, and the number of the range that it belongs to."""
    owner = np.repeat(np.arange(len(counts)), counts)
    return np.arange(len(owner)) + np.repeat(starts + counts - np.cumsum(counts), counts), owner


def sample_ranges(starts: Array, counts: Array, most: int) -> tuple[Array, Array]:
    """As `expand_ranges`, but at most so many indices of each range, evenly spaced."""
    taken = counts.clip(max=most)
    rank, owner = expand_ranges(np.zeros_like(starts), taken)
    return starts[owner] + rank * counts[owner] // taken[owner], owner


def group_sum(group: Array, values: Array, groups: int) -> Array:
    return np.bincount(group, values, groups).astype(np.float32)


def group_max(group: Array, values: Array, groups: int, least: float = 0) -> Array:
    found = np.full(groups, least, values.dtype)
    np.maximum.at(found, group, values)
    return found


def group_ranks(group: Array, values: Array) -> Array:
    """Each value's place in its group: 0 for the greatest, and the earlier first among equals."""
    # One sort of packed keys is several times faster than a sort by two keys.
    bits = (values.astype(np.float32) + np.float32(0)).view(np.int32).astype(np.int64)
    ordered_like_values = np.where(bits < 0, ~(bits & 0x7FFFFFFF), bits)
    order = stable_argsort((group.astype(np.int64) + 1 << 32) - ordered_like_values)
    found = np.empty(len(order), np.int64)
    found[order] = np.arange(len(order)) - running_total(np.bincount(group))[group[order]]
    return found


def stable_argsort(keys: Array) -> Array:
    """The order that sorts integer keys, equal ones staying as they are."""
    bits = len(keys).bit_length()
    if not len(keys) or keys.min() < 0 or int(keys.max()) >> 63 - bits:
        return np.argsort(keys, kind="stable")
    # Sorting numbers that carry their own index is several times faster than an argsort.
    packed = keys.astype(np.int64) << bits | np.arange(len(keys))
    packed.sort()
    return np.asarray(packed & (1 << bits) - 1)


def factorize(keys: Array) -> tuple[Array, Array]:
    """A number for each integer key, rising with it, and the first index of each number."""
    order = stable_argsort(keys)
    ordered = keys[order]
    new = np.ones(len(keys), np.bool_)
    new[1:] = ordered[1:] != ordered[:-1]
    numbers = np.empty(len(keys), np.int64)
    numbers[order] = np.cumsum(new) - 1
    return numbers, order[new]


def batches(sizes: Array, limit: int) -> Iterator[slice]:
    """Consecutive items in groups of about `limit` in all, with at least one in each."""
    ends = np.cumsum(sizes)
    first = 0
    while first < len(sizes):
        last = max(first + 1, int(ends.searchsorted(ends[first] - sizes[first] + limit, "right")))
        yield slice(first, last)
        first = last
