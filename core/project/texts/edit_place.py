"""Where a step of the history changed a text or its links, so that undo can show the place."""

import json
from dataclasses import dataclass, field

from duiyi.core.align.sentences import Side
from duiyi.core.project.storage import Row, Store, find_splice, link_table


@dataclass(slots=True)
class EditPlace:
    """`side` is that of a corrected text, and `offset` where it changed.

    `translation` is empty if the source changed. `links` has each translation's first changed link.
    """

    chapter: int
    translation: str = ""
    side: Side | None = None
    offset: int = 0
    links: dict[str, int] = field(default_factory=dict)


def place_of_edit(store: Store, entry_id: int) -> EditPlace | None:
    """For an edit to one chapter that has just been undone or redone."""
    stored = store.column("SELECT coalesce(patches, '[]') FROM history WHERE id = ?", entry_id)
    place = None
    for table, key, patch in json.loads(stored[0]) if stored else ():
        if table == "chapters":
            row = store.row("SELECT source FROM chapters WHERE id = ?", *key)
            offset = _first_difference(row, patch, "source")
            place = EditPlace(key[0], "", Side.SOURCE, offset or 0, place.links if place else {})
        elif table == "translations":
            row = store.row("SELECT * FROM translations WHERE chapter = ? AND name = ?", *key)
            place = place or EditPlace(*key)
            if (offset := _first_difference(row, patch, "text")) is not None:
                place.side, place.offset = Side.TARGET, offset
            if row and (offset := _first_difference(row, patch, "links")) is not None:
                numbers_a_link = link_table(row["links"]).shape[1]
                place.links[key[1]] = row["links"].count(",", 0, offset) // numbers_a_link
    return place


def _first_difference(row: Row | None, patch: Row | None, column: str) -> int | None:
    if not row or not patch or patch.get(column, row[column]) == row[column]:
        return None
    other = patch[column]
    return int(other[1]) if isinstance(other, list) else find_splice(row[column], other).start
