"""Every translated occurrence of a term, in the texts as they are now."""

import threading
from collections.abc import Container, Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from duiyi.core.arrays import Array
from duiyi.core.languages import fold
from duiyi.core.model import Language, Span
from duiyi.core.project.storage import Store, edits, link_table, stored_terms


class Place(NamedTuple):
    """One occurrence in one translation."""

    chapter: int
    source: Span
    translation: str


class Setting(NamedTuple):
    """The two sides of the link that holds a place. `around` adds the neighbours' targets."""

    source: Span
    target: Span
    around: Span
    nested: bool


class Version(NamedTuple):
    """One translation of one chapter. `links` are those that have words on both sides."""

    text: str
    language: Language
    links: Array


class Book:
    """The texts at one moment, indexed. It takes a moment to make for a whole book."""

    def __init__(self, store: Store) -> None:
        from duiyi.core.extract.occurrences import SourceIndex

        chapters = store.rows("SELECT id, source FROM chapters ORDER BY id")
        self._ids = [row["id"] for row in chapters]
        self._index = SourceIndex([row["source"] for row in chapters] or [""])
        self.sources: dict[int, str] = {row["id"]: row["source"] for row in chapters}
        self.versions: dict[int, dict[str, Version]] = {one: {} for one in self._ids}
        for row in store.rows("SELECT * FROM translations ORDER BY position"):
            links = link_table(row["links"])
            links = links[(links[:, 0] < links[:, 1]) & (links[:, 2] < links[:, 3]), :4]
            version = Version(row["text"], Language(row["language"]), links)
            self.versions[row["chapter"]][row["name"]] = version

    def places(
        self, term: str, longer: Iterable[str], chapters: Container[int]
    ) -> Iterator[tuple[Place, Setting]]:
        """They are nested where one of the `longer` terms holds them."""
        found = self._index.locate(term)
        wanted = np.array([one in chapters for one in self._ids], np.bool_)[found.document]
        inside = self._index.inside(term, longer)[wanted]
        located = replace(
            found, document=found.document[wanted], start=found.start[wanted], nested=inside
        )
        nested = inside.tolist()
        spans = self._index.spans(located)
        starts = np.array([start for start, _ in spans], np.int64)
        documents, firsts, sizes = np.unique(
            located.document, return_index=True, return_counts=True
        )
        for document, first, size in zip(*(a.tolist() for a in (documents, firsts, sizes))):  # noqa: B905
            chapter, own = self._ids[document], starts[first : first + size]
            for name, (_, _, links) in self.versions[chapter].items():
                if not len(links):
                    continue
                held = links[:, 1].searchsorted(own, side="right").clip(max=len(links) - 1)
                before = links[(held - 1).clip(0), 2].tolist()
                after = links[(held + 1).clip(max=len(links) - 1), 3].tolist()
                rows = zip(links[held].tolist(), before, after, strict=True)
                for at, ((start, end, left, right), low, high) in enumerate(rows, first):
                    if start <= spans[at][0] < end:
                        setting = Setting((start, end), (left, right), (low, high), nested[at])
                        yield Place(chapter, spans[at], name), setting


class Shelf:
    """Keeps the book until a text or a link changes."""

    def __init__(self, store: Store) -> None:
        self._store = store
        self._lock = threading.Lock()
        self._kept: tuple[object, Book] | None = None

    def terms_holding(self, term: str) -> list[str]:
        """The analysed terms that have this one in them."""
        folded = fold(term)
        holding = [one for one in stored_terms(self._store) if folded in one.folded]
        return sorted({one.text for one in holding if one.origin == "extracted"})

    def book(self) -> Book:
        """Call it inside a snapshot."""
        store = self._store
        state = (
            store.row("SELECT * FROM edits WHERE id = ?", edits.current_edition(store)),
            store.column("SELECT group_concat(chapter || ' ' || name) FROM translations"),
        )
        with self._lock:
            if self._kept is None or self._kept[0] != state:
                self._kept = state, Book(store)
            return self._kept[1]
