"""The tables of a project file. Each format version is one migration; never edit a released one."""

import sqlite3

from sqlite_utils import Database, Migrations

from duiyi.core.project.storage.format_2 import format_2
from duiyi.core.project.storage.japanese_keys import japanese_keys

APPLICATION_ID = int.from_bytes(b"DUYI")
FORMAT_VERSION = 2

KEYS = {
    "chapters": ("id",),
    "translations": ("chapter", "name"),
    "decisions": ("term", "key"),
    "lexicon": ("term",),
    "term_links": ("term", "other", "relation"),
    "annotations": ("id",),
    "rulings": ("id",),
    "resources": ("kind", "name"),
    "terms": ("term", "method"),
    "candidates": ("term", "method"),
}
"""The tables whose changes can be undone, with their keys: a person's work, and what was mined."""

ANCHORED = ("annotations", "rulings")
"""Those of them whose rows belong to a text, which they name by book, title and translation."""

migrations = Migrations("duiyi")


@migrations()
def format_1(db: Database) -> None:
    db.executescript("""
        CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL);
        CREATE TABLE chapters (
            id INTEGER PRIMARY KEY, book TEXT NOT NULL, title TEXT NOT NULL, credit TEXT NOT NULL,
            imported TEXT NOT NULL, length INTEGER NOT NULL, footnotes TEXT NOT NULL,
            source TEXT NOT NULL
        );
        CREATE TABLE translations (
            chapter INTEGER NOT NULL, name TEXT NOT NULL, position INTEGER NOT NULL,
            language TEXT NOT NULL, aligned INTEGER NOT NULL, credit TEXT NOT NULL,
            imported TEXT NOT NULL, footnotes TEXT NOT NULL, anchors TEXT NOT NULL,
            links TEXT NOT NULL, text TEXT NOT NULL, PRIMARY KEY (chapter, name)
        );
        CREATE TABLE decisions (
            term TEXT NOT NULL, key TEXT NOT NULL, equivalent TEXT NOT NULL, status TEXT NOT NULL,
            author TEXT NOT NULL, time TEXT NOT NULL, PRIMARY KEY (term, key)
        );
        CREATE TABLE lexicon (
            term TEXT PRIMARY KEY, listed INTEGER NOT NULL, kind TEXT, note TEXT NOT NULL,
            senses TEXT NOT NULL
        );
        CREATE TABLE bookmarks (
            book TEXT NOT NULL, title TEXT NOT NULL, offset INTEGER NOT NULL, text TEXT NOT NULL,
            note TEXT NOT NULL, PRIMARY KEY (book, title, offset)
        );
        CREATE TABLE resources (
            kind TEXT NOT NULL, name TEXT NOT NULL, size INTEGER NOT NULL, content TEXT NOT NULL,
            PRIMARY KEY (kind, name)
        );
        CREATE TABLE history (
            id INTEGER PRIMARY KEY, state TEXT NOT NULL, time TEXT NOT NULL, author TEXT NOT NULL,
            action TEXT NOT NULL, subject TEXT NOT NULL, verdicts TEXT NOT NULL, patches TEXT
        );
        CREATE INDEX history_state ON history (state, id);
        CREATE TABLE edits (
            id INTEGER PRIMARY KEY, chapter INTEGER NOT NULL, translation TEXT,
            start INTEGER NOT NULL, removed INTEGER NOT NULL, inserted INTEGER NOT NULL,
            passage TEXT
        );
        CREATE TABLE terms (
            term TEXT NOT NULL, method TEXT NOT NULL, origin TEXT NOT NULL, folded TEXT NOT NULL,
            rank INTEGER NOT NULL, kind TEXT NOT NULL, frequency INTEGER NOT NULL,
            nested INTEGER NOT NULL, score REAL NOT NULL, edition INTEGER NOT NULL,
            stale INTEGER NOT NULL, brief TEXT NOT NULL, PRIMARY KEY (term, method)
        );
        CREATE TABLE candidates (
            term TEXT NOT NULL, method TEXT NOT NULL, equivalents BLOB NOT NULL,
            evidence BLOB NOT NULL, PRIMARY KEY (term, method)
        );
    """)
    db.execute(f"PRAGMA application_id = {APPLICATION_ID}")
    db.execute("PRAGMA user_version = 1")


migrations()(format_2)
migrations()(japanese_keys)


def is_outdated(connection: sqlite3.Connection) -> bool:
    """Format 2 has grown, so the version alone does not say."""
    if connection.execute("PRAGMA user_version").fetchone()[0] < FORMAT_VERSION:
        return True
    applied = "SELECT 1 FROM _sqlite_migrations WHERE name = ?"
    return connection.execute(applied, (japanese_keys.__name__,)).fetchone() is None
