"""Reading a project's chapters, translations and passages."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from duiyi.core.errors import ProjectError
from duiyi.core.model import Document, Language, Passage, Translation
from duiyi.core.progress import Progress, no_progress
from duiyi.core.project.storage import Row, Store, decode_anchors, decode_links, edits
from duiyi.core.project.texts.anchor import StoredText
from duiyi.core.project.texts.apparatus import read_apparatus
from duiyi.core.project.texts.occurrence import Occurrence
from duiyi.core.project.texts.quoting import Quoter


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

    def quoter(self) -> Quoter:
        return Quoter(self._store)

    def passages(self, occurrences: Iterable[Occurrence]) -> Iterator[Passage]:
        """The link around each occurrence, marked, with its place and credits."""
        return map(self.quoter().passage, occurrences)

    def translation_offset(self, occurrence: Occurrence) -> int:
        """Where the translation in the occurrence's passage begins, in its whole text."""
        return self.quoter().translation_offset(occurrence)

    def relocated(self, citation: Passage) -> Passage:
        return self.quoter().relocated(citation)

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
