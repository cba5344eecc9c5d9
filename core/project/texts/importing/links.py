"""Carrying a translation's links, and the rows that they keep within, over to other texts."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from duiyi.core.editions import STOP, Diff
from duiyi.core.model import Document, Link, Span, Translation
from duiyi.core.progress import Progress
from duiyi.core.project.texts.editor import is_personal, tiles

Point = tuple[int, int]


def carry_links(links: Iterable[Link], source: Diff, target: Diff) -> tuple[list[Link], list[Link]]:
    """The links that still hold, at their new places, and the others."""
    carried, lost = [], []
    source_end = target_end = 0
    for link in links:
        moved = replace(
            link,
            source=_moved(source, link.source, source_end),
            target=_moved(target, link.target, target_end),
        )
        is_blank = moved.source[0] == moved.source[1] and moved.target[0] == moved.target[1]
        if (
            not is_blank
            and _holds(source, link, link.source, moved.source)
            and _holds(target, link, link.target, moved.target)
        ):
            carried.append(moved)
            source_end, target_end = moved.source[1], moved.target[1]
        else:
            lost.append(link)
    return carried, lost


def carry_rows(anchors: Iterable[Point], source: Diff, target: Diff) -> list[Point]:
    """The starts of a table's rows, where both texts still have the words that follow."""
    carried = [(0, 0)]
    for one, other in anchors:
        if source.survives((one, one + 1)) and target.survives((other, other + 1)):
            point = source.move_break(one, opens=True), target.move_break(other, opens=True)
            if point[0] >= carried[-1][0] and point[1] >= carried[-1][1]:
                carried.append(point)
    return carried[1:]


def is_complete(links: Sequence[Link], source: str, target: str, anchors: Iterable[Point]) -> bool:
    """Whether they tile the texts and cross no row, so that nothing is left to align."""
    if not tiles(links, source, target):
        return False
    number = 0
    for one, other in sorted(anchors):
        while number < len(links) and links[number].source[1] < one:
            number += 1
        ends = ((link.source[1], link.target[1]) for link in links[number : number + 3])
        near = (abs(end[0] - one) <= 1 and abs(end[1] - other) <= 1 for end in ends)
        if 0 < one < len(source) and not any(near) and not is_personal(links[number]):
            return False
    return True


def aligned_links(source: str, translation: Translation, progress: Progress) -> Sequence[Link]:
    """Its own if it has been aligned, or else the aligner's."""
    if tiles(translation.links, source, translation.text):
        return translation.links
    # Few imports need the aligner, which is slow to load.
    from duiyi.core.align.sentences import align_documents

    [aligned] = align_documents([Document("", source, (translation,))], progress=progress)
    return aligned.translations[0].links


def _moved(diff: Diff, span: Span, earliest: int) -> Span:
    start = max(diff.move_break(span[0], opens=span[0] < span[1]), earliest)
    return start, max(diff.move_break(span[1]), start) if span[0] < span[1] else start


def _holds(diff: Diff, link: Link, old: Span, new: Span) -> bool:
    """A side must keep half its words. The aligner's own link must also have gained no sentence."""
    if diff.is_empty:
        return True
    was, now = diff.old.within(old), diff.new.within(new)
    if 2 * len(diff.kept(*was)) < max(was[1] - was[0], (now[1] - now[0]) // 2):
        return False
    stops = [
        len(STOP.findall(text, *span)) for text, span in zip(diff.texts, (old, new), strict=True)
    ]
    return is_personal(link) or stops[1] <= stops[0]
