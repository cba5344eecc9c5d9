"""Hits as lines that can be cited and taken away, and the chapters to which they are limited."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from duiyi.core.errors import InputError
from duiyi.core.formats.writing import PlainTable
from duiyi.core.languages import fold
from duiyi.core.model import Span
from duiyi.core.project.search.strand import Hit, Hits
from duiyi.core.project.texts import Chapter, Numbering, link_around

_CHARACTERS = 20
_LETTERS = 60
_WIDTHS = (20, 16, 42, 16, 42)
_WIDEST = 60
_NUMBERS = re.compile(r"(\d{1,6})(?: ?[-–—~] ?(\d{1,6}))?")


class Line(NamedTuple):
    """`translations` has the passage by translator. A hit outside the source has its `source`."""

    chapter: str
    locator: str
    left: str
    match: str
    right: str
    translations: dict[str, str]
    source: str | None = None


def lines_of(hits: Hits) -> Iterator[Line]:
    numberings: dict[tuple[int, str], Numbering] = {}
    for number in range(len(hits)):
        hit = hits[number]
        piece, (start, end) = hit
        document, span = piece.document, source_span(hit)
        places = []
        if span:
            if (key := (piece.chapter, "")) not in numberings:
                numberings[key] = Numbering(document.locators, document.source)
            places.append(numberings[key].place(span))
        if own := piece.translation:
            if (key := (piece.chapter, own.name)) not in numberings:
                numberings[key] = Numbering(own.locators)
            pages = numberings[key].place(hit.anchor) if hit.anchor else ""
            places.append(", ".join(filter(None, (own.name, pages))))
        if note := piece.note:
            places.append(" ".join(filter(None, ("note", note.label, note.author))))
        reach = _LETTERS if piece.language.spaced else _CHARACTERS
        text = piece.text
        parts = text[max(start - reach, 0) : start], text[start:end], text[end : end + reach]
        left, match, right = (part.replace("\n", " ") for part in parts)
        source = document.source[slice(*span)].strip() if span else ""
        beside = source if own or note else None
        yield Line(document.title, "; ".join(places), left, match, right, _beside(hit), beside)


def as_table(found: Iterable[Line]) -> PlainTable:
    """With a column for each translator."""
    lines = list(found)
    names = list(dict.fromkeys(name for line in lines for name in line.translations))
    sourced = any(line.source is not None for line in lines)
    rows = (
        [*line[:5], *[line.source or ""] * sourced, *(line.translations.get(x, "") for x in names)]
        for line in lines
    )
    passages = [(name, _WIDEST) for name in (*["source"] * sourced, *names)]
    return PlainTable("Concordance", [*zip(Line._fields, _WIDTHS, strict=False), *passages], rows)


def source_span(hit: Hit) -> Span | None:
    """The hit's place in the source, if its note has a place and its translation is aligned."""
    if hit.piece.translation is None or hit.anchor is None:
        return hit.anchor
    link = link_around(hit.piece.translation.links, hit.anchor, in_source=False)
    return link.source if link else None


def chapters_named(scope: str, chapters: Sequence[Chapter]) -> set[int]:
    """The ids for "7-9, 48, 世家". A number is the one in the title, or else counts chapters."""
    names = {one.id: map(fold, (one.title, f"{one.book} {one.title}")) for one in chapters}
    if whole := {chapter for chapter, own in names.items() if fold(scope.strip()) in own}:
        return whole
    printed = [re.search(r"\d{1,6}", one.title) for one in chapters]
    numbers = [int(one[0]) if one else None for one in printed]
    if not any(printed):
        numbers = list(range(1, len(chapters) + 1))
    chosen = set()
    for part in filter(None, map(str.strip, re.split("[,;、]", _plain(scope)))):
        if found := _NUMBERS.fullmatch(part):
            span = range(int(found[1]), int(found[2] or found[1]) + 1)
            named = [one for one, at in zip(chapters, numbers, strict=True) if at and at in span]
        else:
            named = [one for one in chapters if part in (_plain(one.title), _plain(one.book))]
            named = named or [one for one in chapters if part in _plain(one.title)]
        if not named:
            raise InputError(f"No chapter is called or numbered “{part}”.")
        chosen |= {one.id for one in named}
    return chosen or {one.id for one in chapters}


def _plain(text: str) -> str:
    return fold(unicodedata.normalize("NFKC", text)).lower()


def _beside(hit: Hit) -> dict[str, str]:
    span, passages = source_span(hit), {}
    for one in hit.piece.document.translations:
        if one is hit.piece.translation and hit.anchor:
            link = link_around(one.links, hit.anchor, in_source=False)
        else:
            link = link_around(one.links, span) if span else None
        if link and (text := " ".join(one.text[slice(*link.target)].split())):
            passages[one.name] = text
    return passages
