"""Reading a project's chapters, translations and passages."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import NamedTuple

from duiyi.core.errors import ProjectError
from duiyi.core.model import Document, Language, Passage, Span, Translation
from duiyi.core.progress import Progress, no_progress
from duiyi.core.project.storage import Row, Store, decode_anchors, decode_links, edits, link_table
from duiyi.core.project.texts.anchor import Anchor, StoredText
from duiyi.core.project.texts.apparatus import read_apparatus
from duiyi.core.project.texts.occurrence import Occurrence


@dataclass(frozen=True, slots=True)
class Chapter:
    """A document without its texts. `length` is the source's; `unaligned` names translations."""

    id: int
    book: str
    title: str
    length: int
    translations: tuple[str, ...]
    unaligned: tuple[str, ...]


class Translator(NamedTuple):
    name: str
    language: Language


@dataclass(frozen=True, slots=True)
class Corpus:
    """Documents as they were at one moment, with their chapters' ids in the same order."""

    documents: tuple[Document, ...]
    chapter_ids: tuple[int, ...]
    edition: int


class Texts:
    def __init__(self, store: Store) -> None:
        self._store = store

    def chapters(self) -> list[Chapter]:
        """In the order in which they were added."""
        translations = defaultdict(list)
        with self._store.snapshot():
            for row in self._store.rows(
                "SELECT chapter, name, aligned FROM translations ORDER BY position"
            ):
                translations[row["chapter"]].append(row)
            rows = self._store.rows("SELECT id, book, title, length FROM chapters ORDER BY id")
        return [
            Chapter(
                **row,
                translations=tuple(one["name"] for one in translations[row["id"]]),
                unaligned=tuple(
                    one["name"] for one in translations[row["id"]] if not one["aligned"]
                ),
            )
            for row in rows
        ]

    def translators(self) -> list[Translator]:
        rows = self._store.rows(
            "SELECT name, language, min(position) AS first FROM translations"
            " GROUP BY name ORDER BY first"
        )
        return [Translator(row["name"], Language(row["language"])) for row in rows]

    def document(self, chapter_id: int) -> Document:
        """A translation that awaits alignment has only the links that a person made, if any."""
        with self._store.snapshot():
            chapter = self._store.row("SELECT * FROM chapters WHERE id = ?", chapter_id)
            if chapter is None:
                raise ProjectError(f"That chapter is no longer in {self._store.path}.")
            rows = self._store.rows(
                "SELECT * FROM translations WHERE chapter = ? ORDER BY position", chapter_id
            )
            return Document(
                chapter["title"],
                chapter["source"],
                tuple(self._translation(chapter, row) for row in rows),
                chapter["book"],
                chapter["credit"],
                **self._apparatus(chapter, "", chapter["source"]),
            )

    def corpus(
        self, chapter_ids: Iterable[int] | None = None, progress: Progress = no_progress
    ) -> Corpus:
        """All chapters, or those of the given ones that still exist."""
        with self._store.snapshot():
            ids = self._store.column("SELECT id FROM chapters ORDER BY id")
            if chapter_ids is not None:
                ids = sorted(set(ids).intersection(chapter_ids))
            documents = []
            for done, chapter_id in enumerate(ids):
                progress(done / len(ids))
                documents.append(self.document(chapter_id))
            return Corpus(tuple(documents), tuple(ids), edits.current_edition(self._store))

    def source(self, chapter_id: int) -> str:
        """A chapter's source alone, or nothing if the chapter has gone."""
        return "".join(self._store.column("SELECT source FROM chapters WHERE id = ?", chapter_id))

    def contains(self, text: str) -> bool:
        """Whether any source has exactly these characters."""
        return bool(self._store.row("SELECT 1 FROM chapters WHERE instr(source, ?) LIMIT 1", text))

    def passages(self, occurrences: Iterable[Occurrence]) -> Iterator[Passage]:
        """The link around each occurrence, marked. Quickest when they come chapter by chapter."""
        fetch = lru_cache(maxsize=256)(self._both_texts)
        for occurrence in occurrences:
            row = fetch(occurrence.chapter, occurrence.translation)
            yield _passage(row, occurrence) if row else Passage("", occurrence.translation, "", "")

    def translation_offset(self, occurrence: Occurrence) -> int:
        """Where the translation in the occurrence's passage begins, in its whole text."""
        row = self._both_texts(occurrence.chapter, occurrence.translation)
        return _excerpt(row["text"], _around(row, occurrence)[1])[1] if row else 0

    def relocated(self, citation: Passage) -> Passage:
        """A citation with the names and the offset that its place has now, if it is still found.

        Its words stay as they were quoted.
        """
        anchor = Anchor(citation.offset, citation.source)
        for chapter in self._chapters_cited(citation):
            if span := anchor.search(chapter["source"]):
                name = self._translator_quoted(chapter["id"], citation)
                return replace(
                    citation, document=chapter["title"], translation=name, offset=span[0]
                )
        return citation

    def _chapters_cited(self, citation: Passage) -> Iterator[Row]:
        """The likeliest first. Two books may share a title, and a chapter may have been renamed."""
        yield from self._store.rows(
            "SELECT * FROM chapters WHERE title = ? ORDER BY instr(source, ?) = 0, id",
            citation.document,
            citation.source,
        )
        yield from self._store.rows(
            "SELECT * FROM chapters WHERE instr(source, ?) AND EXISTS"
            " (SELECT 1 FROM translations WHERE chapter = id AND instr(text, ?))",
            citation.source,
            citation.target,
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

    def _translation(self, chapter: Row, row: Row) -> Translation:
        return Translation(
            row["name"],
            row["text"],
            Language(row["language"]),
            decode_anchors(row["anchors"]),
            decode_links(row["links"]),
            credit=row["credit"],
            **self._apparatus(chapter, row["name"], row["text"]),
        )

    def _apparatus(self, chapter: Row, translation: str, text: str) -> Row:
        return read_apparatus(self._store, StoredText(self._store, chapter, translation, text))

    def _both_texts(self, chapter_id: int, name: str) -> Row | None:
        return self._store.row(
            "SELECT title, source, links, text FROM translations JOIN chapters ON id = chapter"
            " WHERE chapter = ? AND name = ?",
            chapter_id,
            name,
        )


def _around(row: Row, occurrence: Occurrence) -> tuple[Span, Span]:
    links = link_table(row["links"])
    source, target = occurrence.source, occurrence.target
    # A rendering may lie in the link next to its term's, so take all that hold either.
    holding = (links[:, 0] < source[1]) & (links[:, 1] > source[0])
    if target[0] < target[1]:
        holding |= (links[:, 2] < target[1]) & (links[:, 3] > target[0])
    if holding.any():
        first, last = links[holding][[0, -1]].tolist()
        source, target = (first[0], last[1]), (first[2], last[3])
    return source, target


def _passage(row: Row, occurrence: Occurrence) -> Passage:
    source, target = _around(row, occurrence)
    source_text, offset, source_marks = _excerpt(row["source"], source, occurrence.source)
    words = occurrence.parts or (occurrence.target,)
    target_text, _, target_marks = _excerpt(row["text"], target, *words)
    texts = source_text, target_text
    return Passage(row["title"], occurrence.translation, *texts, source_marks, target_marks, offset)


def _excerpt(text: str, span: Span, *marks: Span) -> tuple[str, int, tuple[Span, ...]]:
    piece = text[span[0] : span[1]].lstrip()
    start = min(span[1], len(text)) - len(piece)
    piece = piece.rstrip()
    moved = ((max(first - start, 0), min(last - start, len(piece))) for first, last in marks)
    return piece, start, tuple((first, last) for first, last in moved if first < last)
