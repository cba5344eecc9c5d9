"""Where a step of the history changed a text or its links, so that undo can show the place."""

import json
from typing import NamedTuple

from duiyi.core.project.link_codec import link_table
from duiyi.core.project.splice import find_splice
from duiyi.core.project.store import Row, Store


class EditPlace(NamedTuple):
    """For a changed source, `translation` is empty. The one of `offset` and `link` that says
    nothing is None: `offset` counts in the changed text, and `link` is the first changed link.
    """

    chapter: int
    translation: str
    offset: int | None = None
    link: int | None = None


def place_of_edit(store: Store, entry_id: int) -> EditPlace | None:
    """For the latest step that was undone or redone. None if it edited no text or link."""
    stored = store.column("SELECT coalesce(patches, '[]') FROM history WHERE id = ?", entry_id)
    patches = [patch for each in stored for patch in json.loads(each) if patch[2]]
    for table, key, columns in patches:
        if table == "chapters" and "source" in columns:
            row = store.row("SELECT source FROM chapters WHERE id = ?", *key)
            return EditPlace(key[0], "", _first_difference(row, columns, "source"))
    for table, key, columns in patches:
        if table != "translations":
            continue
        row = store.row("SELECT * FROM translations WHERE chapter = ? AND name = ?", *key)
        if row and columns.get("text", row["text"]) != row["text"]:
            return EditPlace(key[0], key[1], _first_difference(row, columns, "text"))
        if row and "links" in columns:
            numbers = row["links"].count(",", 0, _first_difference(row, columns, "links"))
            return EditPlace(key[0], key[1], link=numbers // link_table(row["links"]).shape[1])
    return None


def _first_difference(row: Row | None, patch: Row, column: str) -> int:
    other = patch[column]
    if isinstance(other, list):
        return int(other[1])
    return find_splice(row[column], other).start if row else 0
