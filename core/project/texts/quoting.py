"""Passages with their places and credits: quoted afresh, or found again after edits."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from duiyi.core.arrays import Array
from duiyi.core.model import Passage, Span
from duiyi.core.project.storage import Row, Store, link_table
from duiyi.core.project.texts.anchor import Anchor, StoredText
from duiyi.core.project.texts.apparatus import read_locators
from duiyi.core.project.texts.locating import Numbering
from duiyi.core.project.texts.occurrence import Occurrence


class _Text(NamedTuple):
    stored: StoredText
    credit: str
    numbering: Numbering
    links: Array


class Quoter:
    """Reads each text once, so use one for a single job."""

    def __init__(self, store: Store) -> None:
        self._store = store
        self._read: dict[tuple[int, str], _Text | None] = {}

    def passage(self, occurrence: Occurrence) -> Passage:
        """The link around an occurrence, marked."""
        name = occurrence.translation
        original, version = self._text(occurrence.chapter), self._text(occurrence.chapter, name)
        if not original or not version or not name:
            return Passage("", name, "", "")
        around = _linked(version.links, occurrence.source, occurrence.target)
        words = occurrence.parts or (occurrence.target,)
        source, span, source_marks = _excerpt(original.stored.text, around[0], occurrence.source)
        target, target_span, target_marks = _excerpt(version.stored.text, around[1], *words)
        passage = Passage("", name, source, target, source_marks, target_marks)
        return _placed(passage, original, span, version, target_span)

    def translation_offset(self, occurrence: Occurrence) -> int:
        version = self._text(occurrence.chapter, occurrence.translation)
        if not version:
            return 0
        around = _linked(version.links, occurrence.source, occurrence.target)
        return _excerpt(version.stored.text, around[1])[1][0]

    def relocated(self, citation: Passage) -> Passage:
        """A citation with the names, place and credits that it has now, if it is still found.

        Its words stay as they were quoted.
        """
        anchor = Anchor(
            citation.offset, citation.source, citation.before, citation.after, citation.edition
        )
        for chapter in self._chapters_cited(citation):
            original = self._text(chapter)
            if not original:
                continue
            # If all around it was rewritten, the sentence itself may still stand.
            stored, alone = original.stored, Anchor(citation.offset, citation.source)
            if span := stored.find(anchor) or alone.search(stored.text):
                name = self._translator_quoted(chapter, citation)
                version = self._text(chapter, name) if name else None
                target = _translated(version, span, citation.target) if version else (0, 0)
                return _placed(replace(citation, translation=name), original, span, version, target)
        return citation

    def _chapters_cited(self, citation: Passage) -> Iterator[int]:
        """The likeliest first. Two books may share a title, and a chapter may have been renamed."""
        yield from self._store.column(
            "SELECT id FROM chapters WHERE title = ? ORDER BY instr(source, ?) = 0, book != ?, id",
            citation.document,
            citation.source,
            citation.book,
        )
        yield from self._store.column(
            "SELECT id FROM chapters WHERE instr(source, ?) AND EXISTS"
            " (SELECT 1 FROM translations WHERE chapter = id AND instr(text, ?))"
            " ORDER BY instr(source, ?) = 0, id",
            citation.source,
            citation.target,
            citation.before + citation.source + citation.after,
        )

    def _translator_quoted(self, chapter_id: int, citation: Passage) -> str:
        names = self._store.column(
            "SELECT name FROM translations WHERE chapter = ?1 AND (name = ?2 OR instr(text, ?3))"
            " ORDER BY name != ?2",
            chapter_id,
            citation.translation,
            citation.target or None,
        )
        return str(names[0]) if names else citation.translation

    def _text(self, chapter_id: int, name: str = "") -> _Text | None:
        if (chapter_id, name) not in self._read:
            row = self._row(chapter_id, name)
            self._read[chapter_id, name] = self._numbered(row, name) if row else None
        return self._read[chapter_id, name]

    def _row(self, chapter_id: int, name: str) -> Row | None:
        if not name:
            return self._store.row(
                "SELECT id, book, title, source AS text, credit, '[]' AS links FROM chapters"
                " WHERE id = ?",
                chapter_id,
            )
        return self._store.row(
            "SELECT id, book, title, text, translations.credit, links"
            " FROM translations JOIN chapters ON id = chapter WHERE chapter = ? AND name = ?",
            chapter_id,
            name,
        )

    def _numbered(self, row: Row, name: str) -> _Text:
        stored = StoredText(self._store, row, name, row["text"])
        numbering = Numbering(read_locators(self._store, stored), "" if name else stored.text)
        return _Text(stored, row["credit"], numbering, link_table(row["links"]))


def _placed(
    passage: Passage, original: _Text, source: Span, version: _Text | None, target: Span
) -> Passage:
    anchor = original.stored.anchor(source)
    return replace(
        passage,
        book=original.stored.names["book"],
        document=original.stored.names["title"],
        offset=anchor.start,
        before=anchor.before,
        after=anchor.after,
        edition=anchor.edition,
        source_place=original.numbering.place(source),
        source_credit=original.credit,
        target_place=version.numbering.place(target) if version and target[0] < target[1] else "",
        target_credit=version.credit if version else passage.target_credit,
    )


def _linked(links: Array, source: Span, target: Span) -> tuple[Span, Span]:
    # A rendering may lie in the link next to its term's, so take all that hold either.
    holding = (links[:, 0] < source[1]) & (links[:, 1] > source[0])
    if target[0] < target[1]:
        holding |= (links[:, 2] < target[1]) & (links[:, 3] > target[0])
    if not holding.any():
        return source, target
    first, last = links[holding][[0, -1]].tolist()
    return (first[0], last[1]), (first[2], last[3])


def _translated(version: _Text, source: Span, words: str) -> Span:
    """Where quoted words stand in a translation, going by the links if they have been reworded."""
    start, end = _linked(version.links, source, (0, 0))[1]
    text = version.stored.text
    found = Anchor(start, words).search_exactly(text)
    if found and (text.count(words) == 1 or (found[0] < end and found[1] > start)):
        return found
    return _excerpt(text, (start, end))[1]


def _excerpt(text: str, span: Span, *marks: Span) -> tuple[str, Span, tuple[Span, ...]]:
    piece = text[span[0] : span[1]].lstrip()
    start = min(span[1], len(text)) - len(piece)
    piece = piece.rstrip()
    moved = ((max(first - start, 0), min(last - start, len(piece))) for first, last in marks)
    return piece, (start, start + len(piece)), tuple(one for one in moved if one[0] < one[1])
