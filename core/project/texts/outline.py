"""Renaming, crediting and removing chapters and translations.

An edition's notes go with their text. A person's work stays, and comes back into view with it.
"""

from collections.abc import Sequence

from duiyi.core.errors import ProjectError
from duiyi.core.project.storage import ANCHORED, Action, History, Row, Step, Store
from duiyi.core.project.texts.anchor import StoredTexts
from duiyi.core.project.texts.apparatus import remove_apparatus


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
            self._rename_anchored(
                step, {"title": title}, "book = ? AND title = ?", book, chapter["title"]
            )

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
            self._rename_anchored(step, {"translation": new}, "translation = ?", old)

    def credited_alike(self, chapter_id: int, name: str = "") -> list[int]:
        """The book's chapters whose source, or translation `name`, has the credit of this one."""
        texts = "translations ON chapter = id AND name = ?2" if name else "(SELECT ?2)"
        credit = "translations.credit" if name else "credit"
        return self._store.column(
            f"WITH texts AS (SELECT id, book, {credit} AS credit FROM chapters JOIN {texts})"
            " SELECT id FROM texts WHERE (book, credit) ="
            " (SELECT book, credit FROM texts WHERE id = ?1) ORDER BY id",
            chapter_id,
            name,
        )

    def set_credit(self, chapter_ids: Sequence[int], name: str, credit: str) -> None:
        """Of the translation `name` in these chapters, or with no name of their sources."""
        credit = " ".join(credit.split())
        with self._history.step(Action.CREDIT, credit) as step:
            for chapter in chapter_ids:
                table, key = ("translations", {"chapter": chapter, "name": name})
                if not name:
                    table, key = "chapters", {"id": chapter}
                row = step.get(table, *key.values())
                if row and row["credit"] != credit:
                    step.put(table, key | {"credit": credit})

    def remove_chapter(self, chapter_id: int) -> None:
        title = "".join(self._store.column("SELECT title FROM chapters WHERE id = ?", chapter_id))
        with self._history.step(Action.REMOVE, title) as step:
            names = self._store.column(
                "SELECT name FROM translations WHERE chapter = ?", chapter_id
            )
            for name in names:
                self._remove_translation(step, chapter_id, name)
            if step.get("chapters", chapter_id):
                self._remove_apparatus(step, chapter_id, "")
                step.delete("chapters", chapter_id)

    def remove_translation(self, chapter_id: int, name: str) -> None:
        with self._history.step(Action.REMOVE, name) as step:
            if step.get("translations", chapter_id, name):
                self._remove_translation(step, chapter_id, name)

    def _remove_translation(self, step: Step, chapter_id: int, name: str) -> None:
        self._remove_apparatus(step, chapter_id, name)
        step.delete("translations", chapter_id, name)

    def _remove_apparatus(self, step: Step, chapter_id: int, name: str) -> None:
        remove_apparatus(self._store, step, StoredTexts(self._store).of_chapter(chapter_id, name))

    def _rename_anchored(self, step: Step, names: Row, condition: str, *parameters: str) -> None:
        for table in ANCHORED:
            for row_id in self._store.column(
                f"SELECT id FROM {table} WHERE {condition}", *parameters
            ):
                step.put(table, {"id": row_id} | names)


def _cleaned(name: str) -> str:
    if not name.strip():
        raise ProjectError("A name cannot be empty.")
    return " ".join(name.split())
