"""Joining and cutting texts, with their notes and locators."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate, pairwise
from typing import TypeVar

from duiyi.core.editions.diff import Diff
from duiyi.core.model import Document, Locator, Span, Translation, bare_footnotes

Given = TypeVar("Given", Document, Translation)


def starts_of(texts: Sequence[str]) -> list[int]:
    """Where each starts once they are joined by line breaks."""
    return list(accumulate((len(text) + 1 for text in texts[:-1]), initial=0))


def joined(pieces: Sequence[Given]) -> Given:
    """Under the first one's name, and without translations, rows or links."""
    texts = list(map(_text, pieces))
    placed = list(zip(pieces, starts_of(texts), strict=True))
    notes = (
        replace(note, span=note.span and (note.span[0] + start, note.span[1] + start))
        for piece, start in placed
        for note in piece.notes
    )
    locators = (
        replace(one, offset=one.offset + start) for piece, start in placed for one in piece.locators
    )
    return replace(
        _with_text(pieces[0], "\n".join(texts)),
        footnotes=tuple(one for piece in pieces for one in piece.footnotes),
        notes=tuple(notes),
        locators=tuple(locators),
    )


def cut(whole: Given, starts: Sequence[int]) -> list[Given]:
    """The reverse of `joined`. A page runs on, and a note without a place goes with the first."""
    spans = pairwise((*starts, len(_text(whole))))
    return [_piece(whole, *span, is_first=not number) for number, span in enumerate(spans)]


def with_marks_moved(given: Given, diff: Diff) -> Given:
    notes = (replace(one, span=one.span and diff.move_span(one.span)) for one in given.notes)
    locators = (replace(one, offset=diff.move(one.offset, opens=True)) for one in given.locators)
    return replace(given, notes=tuple(notes), locators=tuple(locators))


def _piece(whole: Given, start: int, end: int, *, is_first: bool) -> Given:
    text = _text(whole)[start:end].rstrip()
    # A note's mark follows its words, so one at a cut belongs to the piece before.
    notes = tuple(
        replace(note, span=note.span and _inside(note.span, start, len(text)))
        for note in whole.notes
        if (start < note.span[1] <= end if note.span and note.span[1] else is_first)
    )
    footnotes = [note.text for note in notes]
    if is_first:
        footnotes += bare_footnotes(whole)
    running: dict[tuple[str, str], Locator] = {
        (one.kind, one.series): one for one in whole.locators if one.offset <= start
    }
    kept: list[Locator] = [
        *running.values(),
        *(x for x in whole.locators if start < x.offset < end),
    ]
    locators = tuple(
        replace(one, offset=_inside((one.offset, one.offset), start, len(text))[0]) for one in kept
    )
    piece = _with_text(whole, text)
    return replace(piece, footnotes=tuple(footnotes), notes=notes, locators=locators)


def _inside(span: Span, start: int, length: int) -> Span:
    return min(max(span[0] - start, 0), length), min(max(span[1] - start, 0), length)


def _text(given: Document | Translation) -> str:
    return given.source if isinstance(given, Document) else given.text


def _with_text(given: Given, text: str) -> Given:
    if isinstance(given, Document):
        return replace(given, source=text, translations=())
    return replace(given, text=text, anchors=(), links=())
