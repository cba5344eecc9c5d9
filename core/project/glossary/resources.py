"""The user's own readings, glossaries and reference English, kept inside the project."""

import json
from collections.abc import Sequence
from enum import StrEnum
from typing import NamedTuple

from duiyi.core.model import Pair
from duiyi.core.project.storage import Action, History, Store
from duiyi.core.romanisation import parse_reading


class ResourceKind(StrEnum):
    DICTIONARY = "dictionary"
    GLOSSARY = "glossary"
    REFERENCE = "reference"


class Resource(NamedTuple):
    """`size` counts a dictionary's entries, a glossary's pairs or a reference corpus's words."""

    kind: ResourceKind
    name: str
    size: int


class Resources:
    def __init__(self, store: Store, history: History) -> None:
        self._store = store
        self._history = history

    def readings(self) -> tuple[tuple[str, str], ...]:
        """Words and their pinyin, which add to and override the readings that Duiyi ships."""
        return self._pairs("readings")

    def set_readings(self, readings: Sequence[tuple[str, str]]) -> None:
        """Replace them all. A malformed reading is refused, and none is saved."""
        for word, pinyin in readings:
            parse_reading(word, pinyin)
        self._put("readings", "", len(readings), json.dumps(readings, ensure_ascii=False))

    def all(self) -> list[Resource]:
        rows = self._store.rows(
            "SELECT kind, name, size FROM resources WHERE kind != 'readings' ORDER BY kind, name"
        )
        return [Resource(ResourceKind(row["kind"]), row["name"], row["size"]) for row in rows]

    def add_glossary(self, name: str, pairs: Sequence[Pair]) -> None:
        self._put(ResourceKind.GLOSSARY, name, len(pairs), json.dumps(pairs, ensure_ascii=False))

    def add_reference(self, name: str, text: str) -> None:
        self._put(ResourceKind.REFERENCE, name, len(text.split()), text)

    def add_dictionary(self, name: str, size: int, digest: str) -> None:
        """Its entries stay outside the project, in the file that `digest` names."""
        self._put(ResourceKind.DICTIONARY, name, size, digest)

    def remove(self, kind: ResourceKind, name: str) -> None:
        with self._history.step(Action.EDIT_RESOURCES, name) as step:
            step.delete("resources", kind, name)

    def glossary(self) -> tuple[Pair, ...]:
        """The pairs of all the glossaries."""
        return self._pairs(ResourceKind.GLOSSARY)

    def references(self) -> dict[str, str]:
        """Each reference corpus by name."""
        return self._contents(ResourceKind.REFERENCE)

    def dictionaries(self) -> dict[str, str]:
        """Each dictionary's digest by name."""
        return self._contents(ResourceKind.DICTIONARY)

    def _contents(self, kind: ResourceKind) -> dict[str, str]:
        query = "SELECT name, content FROM resources WHERE kind = ? ORDER BY name"
        rows = self._store.rows(query, kind)
        return {row["name"]: row["content"] for row in rows}

    def _pairs(self, kind: str) -> tuple[tuple[str, str], ...]:
        contents = self._store.column("SELECT content FROM resources WHERE kind = ?", kind)
        return tuple((one, other) for content in contents for one, other in json.loads(content))

    def _put(self, kind: str, name: str, size: int, content: str) -> None:
        with self._history.step(Action.EDIT_RESOURCES, name) as step:
            step.put("resources", {"kind": kind, "name": name, "size": size, "content": content})
