"""The stored terms, kept in memory: one pass over their table takes as long as a search."""

from typing import NamedTuple

from duiyi.core.project.storage.store import Store


class StoredTerm(NamedTuple):
    text: str
    folded: str
    origin: str
    kind: str


def stored_terms(store: Store) -> list[StoredTerm]:
    """The commonest first. A term comes once for each method that has it."""
    return store.kept("terms", _read)


def _read(store: Store) -> list[StoredTerm]:
    rows = store.rows("SELECT term, folded, origin, kind FROM terms ORDER BY frequency DESC, term")
    return [StoredTerm(*row.values()) for row in rows]
