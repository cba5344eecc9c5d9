"""The texts that a project has, and how each read when it was imported."""

import hashlib
import json
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from duiyi.core.editions import Shelf, Words
from duiyi.core.model import Document, Translation
from duiyi.core.progress import Progress, each_of, no_progress
from duiyi.core.project.storage import Action, Row, Store
from duiyi.core.project.texts.importing.report import label_of

_TEXT_COLUMNS = {"chapters": "source", "translations": "text"}


def digest(text: str) -> str:
    """The same for texts that differ only in white space."""
    return hashlib.sha256("".join(text.split()).encode("utf-8", "replace")).hexdigest()[:32]


@dataclass(eq=False)
class Held:
    """A stored source with its translations, or one of these. `name` is empty for a source."""

    chapter: Row
    row: Row
    name: str = ""
    translations: list["Held"] = field(default_factory=list)
    uncorrected: str = ""
    """The text as it was imported, if a person has corrected it since."""
    marked: set[str] = field(default_factory=set)
    """The kinds of annotation that have a place in it."""

    def lacks_marks_of(self, given: Document | Translation) -> bool:
        """Whether the same words now come with their notes or page numbers in place."""
        notes = {note.kind for note in given.notes if note.span}
        return not self.marked >= notes | {one.kind for one in given.locators}

    @property
    def text(self) -> str:
        return str(self.row["text" if self.name else "source"])

    @property
    def label(self) -> str:
        return label_of(self.chapter["title"], self.name)

    @cached_property
    def words(self) -> Words:
        return Words(self.text)


def read_holdings(store: Store) -> list[Held]:
    with store.snapshot():
        held = {row["id"]: Held(row, row) for row in store.rows("SELECT * FROM chapters")}
        for row in store.rows("SELECT * FROM translations ORDER BY position"):
            source = held[row["chapter"]]
            source.translations.append(Held(source.chapter, row, row["name"]))
        texts = {
            (one.chapter["book"], one.chapter["title"], one.name): one
            for each in held.values()
            for one in (each, *each.translations)
        }
        for row in store.rows(
            "SELECT DISTINCT book, title, translation, kind FROM annotations WHERE anchor NOT NULL"
        ):
            if text := texts.get((row["book"], row["title"], row["translation"])):
                text.marked.add(row["kind"])
        _find_uncorrected(store, texts.values())
    return list(held.values())


def shelved(texts: Sequence[Held], progress: Progress = no_progress) -> Shelf:
    """Corrections must not count against an edition, which cannot know of them."""
    earlier = {at: Words(one.uncorrected) for at, one in enumerate(texts) if one.uncorrected}
    return Shelf([one.words for one in each_of(texts, progress)], earlier)


def by_digest(texts: Iterable[Held]) -> dict[str, Held]:
    """Each as it was imported, and as it reads after any corrections."""
    return {key: one for one in texts for key in (one.row["imported"], digest(one.text))}


def _find_uncorrected(store: Store, texts: Iterable[Held]) -> None:
    """Wind each text back through the history, to just after its import.

    Every format keeps the patches of all steps that are done, so no project needs a second copy.
    """
    found = {one: one.text for one in texts}
    if not store.row("SELECT 1 FROM history WHERE action = ? LIMIT 1", Action.EDIT_TEXT):
        return
    # Those whose import has not been reached yet, under the names that they had at the time.
    later = {(one.chapter["id"], one.name): one for one in found}
    for step in store.rows(
        "SELECT action, patches FROM history WHERE state = 'done' AND action IN (?, ?, ?)"
        " ORDER BY id DESC",
        Action.EDIT_TEXT,
        Action.RENAME,
        Action.IMPORT,
    ):
        renamed = None
        for table, key, columns in reversed(json.loads(step["patches"])):
            if table not in _TEXT_COLUMNS:
                continue
            place = key[0], "".join(key[1:])
            if step["action"] == Action.RENAME:
                # The row was deleted, and put again under its new name.
                if columns is None:
                    renamed = later.pop(place, None)
                elif renamed:
                    later[place], renamed = renamed, None
            elif one := later.get(place):
                digested = one.row["imported"]
                if columns is None or columns.get("imported", digested) != digested:
                    del later[place]
                else:
                    found[one] = _patched(found[one], columns.get(_TEXT_COLUMNS[table]))
    for one, text in found.items():
        if text != one.text and digest(text) == one.row["imported"]:
            one.uncorrected = text


def _patched(text: str, patch: str | list[Any] | None) -> str:
    if isinstance(patch, list):
        _checksum, start, removed, inserted = patch
        return f"{text[:start]}{inserted}{text[start + removed :]}"
    return text if patch is None else patch
