"""Where a term is rendered, and where that place has moved to after edits."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from duiyi.core.model import Equivalent, Span
from duiyi.core.project.storage import edits, follow_span


class Occurrence(NamedTuple):
    """A term and its rendering, as spans of a chapter's source and of one translation.

    Where the words stand apart, `parts` has each run of them and `target` reaches over all.
    """

    chapter: int
    translation: str
    source: Span
    target: Span
    nested: bool = False
    parts: tuple[Span, ...] = ()


def occurrences_of(equivalent: Equivalent, chapter_ids: Sequence[int]) -> Iterator[Occurrence]:
    for one in equivalent.evidence:
        chapter = chapter_ids[one.document]
        yield Occurrence(chapter, equivalent.translation, one.source, one.target, one.nested)


def follow(occurrences: Iterable[Occurrence], splices: edits.Splices) -> list[Occurrence]:
    """The occurrences at their present places, without those whose own words were edited.

    This is the first of an anchor's ways to its place. Candidates are too many to keep their
    words, and are found again by the next analysis.
    """
    if not splices:
        return list(occurrences)
    moved = []
    for chapter, translation, old_source, old_target, nested, _ in occurrences:
        source = follow_span(old_source, splices.get((chapter, ""), ()))
        target = follow_span(old_target, splices.get((chapter, translation), ()))
        if source and target:
            moved.append(Occurrence(chapter, translation, source, target, nested))
    return moved
