"""A hit as a line of the concordance."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from duiyi.core.model import Span, Translation
from duiyi.core.project.concordance_strand import Hit
from duiyi.core.project.shared_rows import link_around
from duiyi.gui.widgets.parallel_model import Cell, Mark, Row

Rendered = Mapping[tuple[int, str, Span], Span]
"""The rendering for each chapter, translation and span of the source that has one."""

_CONTEXT = 90
_CHARACTERS_BEFORE_RENDERING = {"en": 18, "zh": 6, "ja": 6}


class Beside(NamedTuple):
    """The text that answers to a hit. `name` is the translator's, on whichever side."""

    name: str = ""
    cell: Cell = Cell()


def source_offset(hit: Hit) -> int:
    """Where in the source the hit is, or would be if its translation were aligned."""
    translation = hit.piece.translation
    if translation is None:
        return hit.span[0]
    link = link_around(translation.links, hit.span, in_source=False)
    if link is None:
        return hit.span[0] * len(hit.piece.document.source) // len(translation.text)
    return max(min(link.source[0], link.source[1] - 1), 0)


def concordance_row(hit: Hit, translators: Sequence[str], rendered: Rendered) -> Row:
    """Chapter, left context, hit and right context, translator, and the other side."""
    text, (start, end) = hit.piece.text, hit.span
    if hit.piece.translation:
        beside = _source_beside(hit, hit.piece.translation)
    else:
        beside = _translation_beside(hit, translators, rendered)
    left = Cell(text[max(start - _CONTEXT, 0) : start])
    right = Cell(text[start : end + _CONTEXT], (Mark((0, end - start)),))
    title, name = Cell(hit.piece.document.title, tone="muted"), Cell(beside.name, tone="muted")
    return Row((title, left, right, beside.cell, name))


def _source_beside(hit: Hit, translation: Translation) -> Beside:
    link = link_around(translation.links, hit.span, in_source=False)
    source = hit.piece.document.source[slice(*link.source)] if link else ""
    return Beside(translation.name, Cell(source[:_CONTEXT]))


def _translation_beside(hit: Hit, translators: Sequence[str], rendered: Rendered) -> Beside:
    """The first of `translators` who has the passage, opening a little before the rendering."""
    translations = {one.name: one for one in hit.piece.document.translations}
    for name in filter(translations.__contains__, translators):
        translation = translations[name]
        link = link_around(translation.links, hit.span)
        if link is None or not translation.text[slice(*link.target)].strip():
            continue
        (start, end), text = link.target, translation.text
        mark = rendered.get((hit.piece.chapter, name, hit.span))
        share = (hit.span[0] - link.source[0]) / (link.source[1] - link.source[0])
        focus = mark[0] if mark else start + round(share * (end - start))
        first = max(focus - _CHARACTERS_BEFORE_RENDERING[translation.language], min(start, focus))
        if first > start and translation.language == "en":
            first = text.rfind(" ", start, first) + 1 or start
        lead = "…" * (first > start)
        origin = first - len(lead)
        marks = (Mark((mark[0] - origin, mark[1] - origin)),) if mark else ()
        last = min(max(end, mark[1] if mark else 0), first + 2 * _CONTEXT)
        return Beside(name, Cell(lead + text[first:last], marks))
    return Beside()
