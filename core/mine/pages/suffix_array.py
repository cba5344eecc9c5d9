"""The places of every substring of a text, from its suffix array."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray
from pydivsufsort import divsufsort, kasai

Integers = NDArray[np.intp]
Flags = NDArray[np.bool_]
Floats = NDArray[np.float64]


def substrings(
    codes: Integers, room: Integers, longest: int
) -> Iterator[tuple[int, Integers, Integers]]:
    """For each length: the offsets at which substrings start, and a rising number for each.

    Equal substrings have one number. None is longer than the `room` at its offset.
    """
    if not room.any():
        return
    letters = np.unique(codes, return_inverse=True)[1].astype(np.uint32)
    order = divsufsort(letters)
    shared = np.concatenate(([0], kasai(letters, order)[:-1]))
    starts = order.astype(np.intp)
    for length in range(1, longest + 1):
        kept = np.flatnonzero(room[starts] >= length)
        if not len(kept):
            return
        # Two suffixes share the least that any neighbours between them share.
        shared = np.minimum.reduceat(shared[: kept[-1] + 1], np.concatenate(([0], kept[:-1] + 1)))
        shared[0] = 0
        starts = starts[kept]
        yield length, starts, np.cumsum(shared < length) - 1
