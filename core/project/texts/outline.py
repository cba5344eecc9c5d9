"""Renaming and removing chapters and translations. Decisions are keyed by text and stay."""

from duiyi.core.errors import ProjectError
from duiyi.core.project.storage.history import Action, History
from duiyi.core.project.storage.store import Store


class Outline:
    def __init__(self, store: Store, history: History) -> None:
        self._store = store
        self._history = history

    def rename_chapter(self, chapter_id: int, title: str) -> None:
        title = _cleaned(title)
        with self._history.step(Action.RENAME, title) as step:
            chapter = step.get("chapters", chapter_id)
            if chapter is None or chapter["title"] == title:
                return
            book = chapter["book"]
            if self._store.row("SELECT 1 FROM chapters WHERE book = ? AND title = ?", book, title):
                raise ProjectError(f"There is already a chapter called “{title}”.")
            step.put("chapters", {"id": chapter_id, "title": title})
            for mark in self._store.rows(
                "SELECT * FROM bookmarks WHERE book = ? AND title = ?", book, chapter["title"]
            ):
                step.delete("bookmarks", book, mark["title"], mark["offset"])
                step.put("bookmarks", {**mark, "title": title})

    def rename_translation(self, old: str, new: str) -> None:
        """In every chapter. Taking a name that other chapters use joins the two translators."""
        new = _cleaned(new)
        if new == old:
            return
        with self._history.step(Action.RENAME, new) as step:
            for row in self._store.rows("SELECT * FROM translations WHERE name = ?", old):
                if step.get("translations", row["chapter"], new):
                    raise ProjectError(f"A chapter already has a translation called “{new}”.")
                step.delete("translations", row["chapter"], old)
                step.put("translations", {**row, "name": new})

    def remove_chapter(self, chapter_id: int) -> None:
        title = "".join(self._store.column("SELECT title FROM chapters WHERE id = ?", chapter_id))
        with self._history.step(Action.REMOVE, title) as step:
            names = self._store.column(
                "SELECT name FROM translations WHERE chapter = ?", chapter_id
            )
            for name in names:
                step.delete("translations", chapter_id, name)
            step.delete("chapters", chapter_id)

    def remove_translation(self, chapter_id: int, name: str) -> None:
        with self._history.step(Action.REMOVE, name) as step:
            step.delete("translations", chapter_id, name)


def _cleaned(name: str) -> str:
    if not name.strip():
        raise ProjectError("A name cannot be empty.")
    return " ".join(name.split())
