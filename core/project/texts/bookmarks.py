"""Places that a reader wants to come back to, found again by their text."""

from dataclasses import asdict, dataclass

from duiyi.core.project.storage.history import Action, History
from duiyi.core.project.storage.store import Store
from duiyi.core.project.texts.versions import nearest


@dataclass(frozen=True, slots=True)
class Bookmark:
    """`text` is the source that stood at `offset` in the chapter when the mark was made."""

    book: str
    title: str
    offset: int
    text: str
    note: str = ""


class Bookmarks:
    def __init__(self, store: Store, history: History) -> None:
        self._store = store
        self._history = history

    def all(self) -> list[Bookmark]:
        """In reading order. Those of a removed chapter come back with it."""
        rows = self._store.rows(
            "SELECT bookmarks.* FROM bookmarks JOIN chapters USING (book, title)"
            " ORDER BY id, offset"
        )
        return [Bookmark(**row) for row in rows]

    def save(self, bookmark: Bookmark) -> None:
        with self._history.step(Action.BOOKMARK, bookmark.title) as step:
            step.put("bookmarks", asdict(bookmark))

    def remove(self, bookmark: Bookmark) -> None:
        with self._history.step(Action.BOOKMARK, bookmark.title) as step:
            step.delete("bookmarks", bookmark.book, bookmark.title, bookmark.offset)

    def locate(self, bookmark: Bookmark) -> tuple[int, int] | None:
        """The chapter's id and the offset at which the marked text now stands."""
        chapter = self._store.row(
            "SELECT id, source FROM chapters WHERE book = ? AND title = ?",
            bookmark.book,
            bookmark.title,
        )
        if chapter is None:
            return None
        found = nearest(chapter["source"], bookmark.text, bookmark.offset)
        return chapter["id"], min(
            bookmark.offset, len(chapter["source"])
        ) if found is None else found
