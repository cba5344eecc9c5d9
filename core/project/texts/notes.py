"""What a reader marks in the texts: notes of their own, and bookmarks."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from duiyi.core.errors import ProjectError
from duiyi.core.model import Note, NoteKind, Span
from duiyi.core.project.storage import Action, History, Row, Store
from duiyi.core.project.texts.anchor import Anchor, StoredTexts
from duiyi.core.project.texts.apparatus import note_of, note_row, place_of

_BOOKMARK = "bookmark"
_SUBJECT = 80


class OwnNote(NamedTuple):
    """`translation` is empty for a note on the source."""

    translation: str
    note: Note


class PlacedNote(NamedTuple):
    """A reader's note, with its chapter and the words that it is about."""

    id: int
    chapter: int
    title: str
    translation: str
    quote: str
    note: Note


class Notes:
    """A reader's own. An edition's notes come with its document."""

    def __init__(self, store: Store, history: History) -> None:
        self._store = store
        self._history = history

    def of_chapter(self, chapter_id: int) -> list[OwnNote]:
        """In the order of writing. One whose place is gone has no span."""
        texts = StoredTexts(self._store)
        with self._store.snapshot():
            rows = self._store.rows(
                "SELECT annotations.* FROM annotations JOIN chapters USING (book, title)"
                " WHERE chapters.id = ? AND kind = ? ORDER BY annotations.id",
                chapter_id,
                NoteKind.OWN,
            )
            return [
                OwnNote(row["translation"], note_of(row, place_of(row, texts.of_row(row))))
                for row in rows
            ]

    def placed(self) -> list[PlacedNote]:
        """All of them, by chapter, text and place. One whose place is gone keeps its old words."""
        texts, placed = StoredTexts(self._store), []
        with self._store.snapshot():
            for row in self._store.rows("SELECT * FROM annotations WHERE kind = ?", NoteKind.OWN):
                if text := texts.of_row(row):
                    span = place_of(row, text)
                    quote = text.text[slice(*span)] if span else Anchor.decode(row["anchor"]).quote
                    names = row["id"], text.chapter, row["title"], row["translation"]
                    placed.append(PlacedNote(*names, quote, note_of(row, span)))
        return sorted(placed, key=lambda one: (one.chapter, one.translation, one.note.span or ()))

    def change(self, note_id: int, words: str) -> None:
        with self._history.step(Action.NOTE, _subject(words)) as step:
            row = step.get("annotations", note_id)
            if row is None or row["kind"] != NoteKind.OWN:
                raise ProjectError(f"That note is no longer in {self._store.path}.")
            step.put("annotations", row | {"text": words})

    def remove(self, note_id: int) -> None:
        query = "SELECT text FROM annotations WHERE id = ? AND kind = ?"
        for words in self._store.column(query, note_id, NoteKind.OWN):
            with self._history.step(Action.NOTE, _subject(words)) as step:
                step.delete("annotations", note_id)

    def add(self, chapter_id: int, translation: str, span: Span, words: str) -> None:
        with self._history.step(Action.NOTE, _subject(words)) as step:
            text = StoredTexts(self._store).of_chapter(chapter_id, translation)
            note = Note(words, span, NoteKind.OWN, self._history.author)
            step.add("annotations", note_row(note, text))


@dataclass(frozen=True, slots=True)
class Bookmark:
    """`text` is the source that stood at `offset` in the chapter when the mark was made."""

    book: str
    title: str
    offset: int
    text: str
    note: str = ""


class PlacedBookmark(NamedTuple):
    """A bookmark, and where its text stands now."""

    bookmark: Bookmark
    chapter: int
    offset: int


class Bookmarks:
    def __init__(self, store: Store, history: History) -> None:
        self._store = store
        self._history = history

    def all(self) -> list[Bookmark]:
        return [bookmark for bookmark, _, _ in self.placed()]

    def placed(self) -> list[PlacedBookmark]:
        """In reading order. Those of a removed chapter come back with it."""
        texts, placed = StoredTexts(self._store), []
        with self._store.snapshot():
            for row in self._store.rows("SELECT * FROM annotations WHERE kind = ?", _BOOKMARK):
                if text := texts.of_row(row):
                    bookmark, span = _bookmark(row), place_of(row, text)
                    offset = span[0] if span else min(bookmark.offset, len(text.text))
                    placed.append(PlacedBookmark(bookmark, text.chapter, offset))
        return sorted(placed, key=lambda one: (one.chapter, one.offset))

    def save(self, bookmark: Bookmark) -> None:
        """Set a bookmark, or change the note of one that is there."""
        with self._history.step(Action.BOOKMARK, bookmark.title) as step:
            if row := self._row(bookmark):
                step.put("annotations", row | {"text": bookmark.note})
                return
            names = {"book": bookmark.book, "title": bookmark.title, "translation": ""}
            content = {"anchor": self._anchor(bookmark).encode(), "text": bookmark.note}
            about = {"kind": _BOOKMARK, "author": self._history.author, "label": ""}
            step.add("annotations", names | about | content)

    def remove(self, bookmark: Bookmark) -> None:
        with self._history.step(Action.BOOKMARK, bookmark.title) as step:
            if row := self._row(bookmark):
                step.delete("annotations", row["id"])

    def _anchor(self, bookmark: Bookmark) -> Anchor:
        text = StoredTexts(self._store).named(bookmark.book, bookmark.title)
        if text and bookmark.text and text.text.startswith(bookmark.text, bookmark.offset):
            return text.anchor((bookmark.offset, bookmark.offset + len(bookmark.text)))
        return Anchor(bookmark.offset, bookmark.text)

    def _row(self, bookmark: Bookmark) -> Row | None:
        rows = self._store.rows(
            "SELECT * FROM annotations WHERE book = ? AND title = ? AND kind = ?",
            bookmark.book,
            bookmark.title,
            _BOOKMARK,
        )
        same = (row for row in rows if replace(_bookmark(row), note=bookmark.note) == bookmark)
        return next(same, None)


def _subject(words: str) -> str:
    """How the history names a note."""
    if not words.strip():
        raise ProjectError("A note cannot be empty.")
    return words.strip().partition("\n")[0][:_SUBJECT]


def _bookmark(row: Row) -> Bookmark:
    anchor = Anchor.decode(row["anchor"])
    return Bookmark(row["book"], row["title"], anchor.start, anchor.quote, row["text"])
