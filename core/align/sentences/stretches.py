"""Cutting a translation and its source at the anchors and the confirmed links."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from duiyi.core.model import Link, Span, Translation

Point = tuple[int, int]


class Stretch(NamedTuple):
    """The sentence boundaries of both texts from one fixed point to the next, these included."""

    source: list[int]
    target: list[int]


def cut_up(
    source: str, translation: Translation, source_cuts: list[int], target_cuts: list[int]
) -> Iterator[Link | Stretch]:
    """The confirmed links and the stretches between them, in order. The cuts end sentences."""
    end = len(source), len(translation.text)
    anchors = sorted(translation.anchors)
    start, passed = (0, 0), 0
    for link in [*_confirmed(translation, end), None]:
        stop = (link.source[0], link.target[0]) if link else end
        points = [start]
        passed = bisect_left(anchors, start, passed)
        for anchor in anchors[passed : bisect_right(anchors, stop)]:
            if points[-1][1] <= anchor[1] <= stop[1]:
                points.append(anchor)
        for first, last in pairwise([*points, stop]):
            if first != last:
                yield Stretch(
                    _boundaries(source, source_cuts, (first[0], last[0])),
                    _boundaries(translation.text, target_cuts, (first[1], last[1])),
                )
        if link:
            yield link
            start = link.source[1], link.target[1]


def _confirmed(translation: Translation, end: Point) -> Iterator[Link]:
    """The confirmed links in order, without any that overlaps an earlier one or leaves the text."""
    reached = 0, 0
    confirmed = (link for link in translation.links if link.confirmed)
    for link in sorted(confirmed, key=lambda link: (link.source, link.target)):
        sides = zip(reached, (link.source, link.target), end, strict=True)
        if all(first <= start <= stop <= last for first, (start, stop), last in sides):
            yield link
            reached = link.source[1], link.target[1]


def _boundaries(text: str, cuts: list[int], span: Span) -> list[int]:
    start, end = span
    inner = cuts[bisect_right(cuts, start) : bisect_left(cuts, end)]
    if inner and text[start : inner[0]].isspace():
        del inner[0]
    return [start, *inner, end]
