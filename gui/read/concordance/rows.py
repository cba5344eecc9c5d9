"""A hit as a line of the concordance."""

from collections.abc import Mapping

from PySide6.QtCore import QCoreApplication

from duiyi.core.languages import profile
from duiyi.core.model import Span, Translation
from duiyi.core.project.search import Hit, source_span
from duiyi.core.project.texts import link_around
from duiyi.gui.widgets.parallel_model import Cell, Mark, Row

Rendered = Mapping[tuple[int, str, Span], Span]
"""The rendering for each chapter, translation and span of the source that has one."""

# Enough for a wide screen, and no more, since laying out a line takes time.
_LETTERS = 100
_CHARACTERS = 40
_LETTERS_BEFORE = 18
_CHARACTERS_BEFORE = 4


def source_offset(hit: Hit) -> int:
    """Where in the source the hit is, or would be if its translation were aligned."""
    translation = hit.piece.translation
    span = hit.anchor or (0, 0)
    if translation is None:
        return span[0]
    link = link_around(translation.links, span, in_source=False)
    if link is None:
        return span[0] * len(hit.piece.document.source) // max(len(translation.text), 1)
    return max(min(link.source[0], link.source[1] - 1), 0)


def concordance_row(hit: Hit, beside: str, rendered: Rendered) -> Row:
    """Chapter, left context, the hit with its right context, and the other side.

    A hit in the source has the translation called `beside`; one in a translation has the source,
    and then the translator's name. One in a note is like that, with the note's author.
    """
    (_, document, translation, note), (start, end), text = hit.piece, hit.span, hit.piece.text
    reach = _LETTERS if hit.piece.language.spaced else _CHARACTERS
    title = Cell(document.title, tone="muted")
    left = Cell(text[max(start - reach, 0) : start])
    right = Cell(text[start : end + reach], (Mark((0, end - start)),))
    if note:
        span = source_span(hit)
        source = Cell(document.source[span[0] : span[0] + _CHARACTERS] if span else "")
        author = note.author or (translation.name if translation else "")
        return Row((title, left, right, source, Cell(author, tone="muted")))
    if translation:
        source = _source_beside(hit, translation)
        return Row((title, left, right, source, Cell(translation.name, tone="muted")))
    chosen = next((one for one in document.translations if one.name == beside), None)
    target = _target_beside(hit, chosen, rendered) if chosen else Cell()
    if not target.text.strip() and (chosen is None or chosen.links):
        target = Cell(placeholder=QCoreApplication.translate("TextView", "Not translated"))
    return Row((title, left, right, target))


def _source_beside(hit: Hit, translation: Translation) -> Cell:
    link = link_around(translation.links, hit.span, in_source=False)
    if link is None:
        return Cell()
    focus = _in_proportion(hit.span[0], link.target, link.source)
    return _excerpt(hit.piece.document.source, link.source, (focus, focus), spaced=False)


def _target_beside(hit: Hit, translation: Translation, rendered: Rendered) -> Cell:
    link = link_around(translation.links, hit.span)
    if link is None:
        return Cell()
    focus = _in_proportion(hit.span[0], link.source, link.target)
    mark = rendered.get((hit.piece.chapter, translation.name, hit.span), (focus, focus))
    spaced = profile(translation.language).spaced
    return _excerpt(translation.text, link.target, mark, spaced=spaced)


def _in_proportion(offset: int, own: Span, other: Span) -> int:
    return other[0] + (offset - own[0]) * (other[1] - other[0]) // max(own[1] - own[0], 1)


def _excerpt(text: str, span: Span, mark: Span, *, spaced: bool) -> Cell:
    """The span, opening a little before `mark`. An empty mark only says where to open."""
    start, end = min(span[0], mark[0]), max(span[1], mark[1])
    first = max(mark[0] - (_LETTERS_BEFORE if spaced else _CHARACTERS_BEFORE), start)
    if spaced:
        first = text.rfind(" ", start, first) + 1 or start
    lead = "…" * (first > start)
    origin = first - len(lead)
    marks = (Mark((mark[0] - origin, mark[1] - origin)),) if mark[0] < mark[1] else ()
    return Cell(lead + text[first : min(end, first + (_LETTERS if spaced else _CHARACTERS))], marks)
