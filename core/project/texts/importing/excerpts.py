"""Joining one translator's excerpts of a chapter, in the order of its source."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from math import inf
from typing import NamedTuple

from duiyi.core.editions import Diff, cut, joined, starts_of, with_marks_moved
from duiyi.core.model import Link, Translation
from duiyi.core.progress import Progress
from duiyi.core.project.texts.importing.links import aligned_links


class Excerpt(NamedTuple):
    """`links` are those of its sentences that have a source."""

    translation: Translation
    links: list[Link]

    @property
    def middle(self) -> float:
        """In the source, whatever a stray link says. One that cannot be placed goes last."""
        return self.links[(len(self.links) - 1) // 2].source[0] if self.links else inf


def located(source: str, translation: Translation, progress: Progress) -> Excerpt:
    links = aligned_links(source, translation, progress)
    both = (one for one in links if one.source[0] < one.source[1] and one.target[0] < one.target[1])
    return Excerpt(translation, list(both))


def are_apart(one: Excerpt, other: Excerpt) -> bool:
    """Whether most of each translates what the other does not."""

    def covered(excerpt: Excerpt) -> set[int]:
        return {offset for link in excerpt.links for offset in range(*link.source)}

    ours, theirs = covered(one), covered(other)
    return 2 * len(ours & theirs) <= min(len(ours), len(theirs))


def inserted(new: Excerpt, stored: Excerpt, uncorrected: str = "") -> Translation:
    """Before, after or between the stored excerpts: as they were `uncorrected`, if given."""
    diff = Diff(stored.translation.text, uncorrected or stored.translation.text)
    whole = replace(with_marks_moved(stored.translation, diff), text=diff.texts[1])
    at = sum(link.source[0] <= new.middle for link in stored.links)
    # Excerpts are joined at line breaks, and a stray link must not split a paragraph.
    text = stored.translation.text
    breaks = (
        number
        for number, (one, other) in enumerate(pairwise(stored.links), 1)
        if "\n" in text[one.target[1] - 1 : other.target[0] + 1]
    )
    at = min((0, *breaks, len(stored.links)), key=lambda number: abs(number - at))
    sides = [links for links in (stored.links[:at], stored.links[at:]) if links] or [[]]
    starts = [0, *(diff.move_break(links[0].target[0], opens=True) for links in sides[1:])]
    rows = [(one, diff.move_break(other, opens=True)) for one, other in whole.anchors]
    excerpts = []
    for piece, start, links in zip(cut(whole, starts), starts, sides, strict=True):
        own = ((one, other - start) for one, other in rows if 0 <= other - start < len(piece.text))
        excerpts.append(Excerpt(replace(piece, anchors=tuple(own)), links))
    return replace(merged([*excerpts, new]), credit=whole.credit or new.translation.credit)


def merged(excerpts: Sequence[Excerpt]) -> Translation:
    """Each starts a row, so that it is aligned to its own part."""
    ordered = sorted(excerpts, key=lambda one: one.middle)
    pieces = [one.translation for one in ordered]
    rows = [(0, 0)]
    for one, start in zip(ordered, starts_of([each.text for each in pieces]), strict=True):
        first = [(link.source[0], 0) for link in one.links[:1]]
        for source, target in (*first, *one.translation.anchors):
            if source > rows[-1][0] and start + target >= rows[-1][1]:
                rows.append((source, start + target))
    return replace(joined(pieces), anchors=tuple(rows[1:]))
