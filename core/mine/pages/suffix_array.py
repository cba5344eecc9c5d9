"""The places of every substring of a text, from its suffix array."""

from collections.abc import Iterator

import numpy as np
from pydivsufsort import divsufsort, kasai

from duiyi.core.arrays import Ints, factorize


def substrings(codes: Ints, room: Ints, longest: int) -> Iterator[tuple[int, Ints, Ints]]:
    """For each length: the offsets at which substrings start, and a rising number for each.

    Equal substrings have one number. None is longer than the `room` at its offset.
    """
    if not room.any():
        return
    letters = factorize(codes)[0].astype(np.uint32)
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
