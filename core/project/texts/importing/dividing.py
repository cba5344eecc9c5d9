"""Cutting an edition that has other chapters, and its translations, into the project's."""

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import replace

from duiyi.core.editions import cut, divisions, joined, starts_of
from duiyi.core.model import Document, Translation
from duiyi.core.progress import Progress, steps
from duiyi.core.project.texts.importing.holdings import Held
from duiyi.core.project.texts.importing.links import Point, aligned_links


def divided(
    documents: Sequence[Document], held: Sequence[Held], starts: Sequence[int], progress: Progress
) -> list[Document]:
    """A document for each of `held`, which begin at `starts` in the sources joined."""
    whole = joined(documents)
    sources = cut(whole, starts)
    translations: list[list[Translation]] = [[] for _ in held]
    names = dict.fromkeys(one.name for each in documents for one in each.translations)
    for name, share in steps(list(names), progress):
        translation = _all_of(documents, name)
        cuts = _target_cuts(whole.source, translation, held, starts, share)
        for at, piece in enumerate(cut(translation, cuts)):
            rows = ((one - starts[at], other - cuts[at]) for one, other in translation.anchors)
            ends = len(sources[at].source), len(piece.text)
            inside = tuple(row for row in rows if 0 < row[0] < ends[0] and 0 <= row[1] <= ends[1])
            translations[at].append(replace(piece, anchors=inside))
    return [
        replace(source, book=one.row["book"], title=one.row["title"], translations=tuple(own))
        for source, one, own in zip(sources, held, translations, strict=True)
    ]


def with_translations_of(document: Document, copy: Document) -> Document:
    """Rows are counted in the copy's source, and so are dropped if it is spaced otherwise."""
    more = copy.translations
    if copy.source != document.source:
        more = tuple(replace(one, anchors=(), links=()) for one in more)
    return replace(document, translations=document.translations + more)


def _all_of(documents: Sequence[Document], name: str) -> Translation:
    """One translator's text of them all. Each document starts a row."""
    found = [
        list({one.text: one for one in each.translations if one.name == name}.values())
        for each in documents
    ]
    first = next(filter(None, found))[0]
    blank = Translation(name, "", first.language, credit=first.credit)
    pieces = [joined(own) if len(own) > 1 else next(iter(own), blank) for own in found]
    sources = starts_of([one.source for one in documents])
    targets = starts_of([one.text for one in pieces])
    rows = (
        (source + one, target + other)
        for piece, source, target in zip(pieces, sources, targets, strict=True)
        for one, other in ((0, 0), *piece.anchors)
    )
    return replace(joined(pieces), anchors=tuple(dict.fromkeys(rows))[1:])


def _target_cuts(
    source: str,
    translation: Translation,
    held: Sequence[Held],
    starts: Sequence[int],
    progress: Progress,
) -> list[int]:
    """By its rows, or else by an earlier edition of it, or else by aligning it."""
    rows = [(0, 0), *translation.anchors]
    nearest = [_nearest(rows, start) for start in starts]
    if not any(
        source[slice(*sorted((row[0], start)))].strip()
        for row, start in zip(nearest, starts, strict=True)
    ):
        return [row[1] for row in nearest]
    stored = [{one.name: one.text for one in each.translations} for each in held]
    for name in sorted(stored[0], key=lambda name: name != translation.name):
        if all(name in each for each in stored) and (
            found := divisions([each[name] for each in stored], [translation.text])
        ):
            return [one.start for one in found]
    links = aligned_links(source, translation, progress)
    points = [(link.source[0], link.target[0]) for link in links]
    return [_nearest(points, start)[1] for start in starts]


def _nearest(points: Sequence[Point], offset: int) -> Point:
    at = bisect_left(points, (offset, 0))
    return min(points[max(at - 1, 0) : at + 1], key=lambda point: abs(point[0] - offset))
