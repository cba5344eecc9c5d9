"""Links and anchors as JSON lists of lengths, so that a local edit changes a short stretch."""

import json
from collections.abc import Iterable
from functools import lru_cache
from itertools import accumulate

import numpy as np

from duiyi.core.arrays import Array
from duiyi.core.model import Link

# Source gap and length, target gap and length, score in thousandths, confirmed.
_NUMBERS_A_LINK = 6
_SIDES = (slice(0, 2), slice(2, 4))


def encode_links(links: Iterable[Link]) -> str:
    numbers: list[float] = []
    for link in links:
        numbers += (*link.source, *link.target, link.score * 1000, link.confirmed)
    table = np.rint(numbers).astype(np.int64).reshape(-1, _NUMBERS_A_LINK)
    for side in _SIDES:
        table[:, side] = np.diff(table[:, side].ravel(), prepend=0).reshape(-1, 2)
    return _encode(table)


@lru_cache(maxsize=64)
def link_table(encoded: str) -> Array:
    """A row a link: source start and end, target start and end, score, confirmed. Read-only."""
    table = np.fromstring(encoded[1:-1], np.int64, sep=",").reshape(-1, _NUMBERS_A_LINK)
    for side in _SIDES:
        table[:, side] = table[:, side].cumsum().reshape(-1, 2)
    table.flags.writeable = False
    return table


def decode_links(encoded: str) -> tuple[Link, ...]:
    return tuple(
        Link((source_start, source_end), (target_start, target_end), score / 1000, bool(confirmed))
        for source_start, source_end, target_start, target_end, score, confirmed in link_table(
            encoded
        ).tolist()
    )


def encode_anchors(anchors: Iterable[tuple[int, int]]) -> str:
    points = np.array([(0, 0), *anchors])
    return _encode(np.diff(points, axis=0))


def decode_anchors(encoded: str) -> tuple[tuple[int, int], ...]:
    steps = json.loads(encoded)
    return tuple(zip(accumulate(steps[::2]), accumulate(steps[1::2]), strict=True))


def _encode(table: Array) -> str:
    return json.dumps(table.ravel().tolist(), separators=(",", ":"))
