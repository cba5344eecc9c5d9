"""The user's dictionaries. Each is copied once to a folder that all projects share.

A project holds only a name and a digest of the entries, so it stays small, and the same file
added on another computer is the same dictionary.
"""

import hashlib
import os
import sqlite3
from collections.abc import Collection, Iterable, KeysView, Sequence
from contextlib import closing, suppress
from functools import cached_property
from pathlib import Path
from typing import Any

from platformdirs import user_data_path

from duiyi.core.dictionaries import Article, Dictionary, DictionaryEntry, sense_of
from duiyi.core.errors import InputError
from duiyi.core.files import replacing
from duiyi.core.languages import count_han, fold
from duiyi.core.model import Document, Pair
from duiyi.core.progress import Progress, no_progress
from duiyi.core.project.project import Project

_SCHEMA = """
    PRAGMA journal_mode = OFF;
    CREATE TABLE articles (id INTEGER PRIMARY KEY, words TEXT, senses TEXT, reading TEXT);
    CREATE TABLE keys (key TEXT, article INTEGER, PRIMARY KEY (key, article)) WITHOUT ROWID;
"""
_KEYS_A_QUERY = 500


class ShelvedDictionary(Dictionary):
    """Any question raises InputError if its copy is missing or damaged."""

    def __init__(self, name: str, digest: str) -> None:
        self.name = name
        self._path = _path(digest)

    @cached_property
    def headwords(self) -> KeysView[str]:
        return dict.fromkeys(key for (key,) in self._rows("SELECT key FROM keys")).keys()

    def lookup(self, word: str) -> list[DictionaryEntry]:
        return self.entries([word]).get(word, [])

    def entries(self, words: Collection[str]) -> dict[str, list[DictionaryEntry]]:
        keys = sorted(set(map(fold, words)))
        found: dict[str, list[DictionaryEntry]] = {}
        for start in range(0, len(keys), _KEYS_A_QUERY):
            some = keys[start : start + _KEYS_A_QUERY]
            query = (
                "SELECT key, words, senses, reading FROM keys JOIN articles ON id = article"
                f" WHERE key IN ({','.join('?' * len(some))}) ORDER BY id"
            )
            for key, spellings, senses, reading in self._rows(query, some):
                first = spellings.partition("\n")[0]
                parsed = tuple(map(sense_of, senses.split("\n")))
                entry = DictionaryEntry(first, first, parsed, tuple(reading.split()))
                found.setdefault(key, []).append(entry)
        return {
            word: sorted(entries, key=lambda one: one.traditional != word)
            for word in words
            if (entries := found.get(fold(word)))
        }

    def _rows(self, query: str, values: Sequence[str] = ()) -> list[Any]:
        try:
            # Opened for each question, so that any thread may ask and the file can be replaced.
            with closing(sqlite3.connect(f"{self._path.as_uri()}?mode=ro", uri=True)) as file:
                return file.execute(query, values).fetchall()
        except sqlite3.Error:
            state = "is damaged" if self._path.exists() else "is not on this computer"
            raise InputError(
                f"The dictionary “{self.name}” {state}. Add it again in Project > Resources."
            ) from None


def shelved(project: Project) -> list[ShelvedDictionary]:
    return [ShelvedDictionary(*each) for each in project.resources.dictionaries().items()]


def shelf_problems(project: Project) -> list[str]:
    """A message for each of the project's dictionaries that cannot be opened."""
    problems = []
    for dictionary in shelved(project):
        try:
            dictionary.lookup("一")
        except InputError as error:
            problems.append(str(error))
    return problems


def add_dictionary(project: Project, path: Path, progress: Progress = no_progress) -> None:
    """It takes the place of one with the same name. Nothing is kept of a damaged file."""
    from duiyi.core.importing import read_dictionary

    name, articles = read_dictionary(path, progress)
    chinese = [one for one in articles if one.senses and any(map(count_han, one.words))]
    if not chinese:
        raise InputError(f"{path}: it explains no Chinese headwords.")
    digest = hashlib.sha256()
    for article in chinese:
        digest.update("\0".join(_fields(article)).encode())
    try:
        _write(_path(digest.hexdigest()), chinese, progress)
    except (OSError, sqlite3.Error) as error:
        raise InputError(f"{path} cannot be copied to {_folder()}: {error}.") from None
    project.resources.add_dictionary(name, len(chinese), digest.hexdigest())


def dictionary_pairs(
    project: Project, documents: Sequence[Document], progress: Progress = no_progress
) -> list[Pair]:
    """What the dictionaries give and the translations bear out. A missing one gives nothing."""
    from duiyi.core.dictionaries.attesting import attested_pairs

    usable = []
    for dictionary in shelved(project):
        with suppress(InputError):
            if dictionary.headwords:
                usable.append(dictionary)
    return attested_pairs(usable, documents, progress) if usable else []


def _write(path: Path, articles: Iterable[Article], progress: Progress) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with replacing(path) as scratch, closing(sqlite3.connect(scratch)) as file:
        file.executescript(_SCHEMA)
        for number, article in enumerate(articles):
            if number % 1000 == 0:
                progress(1)
            file.execute("INSERT INTO articles VALUES (?, ?, ?, ?)", (number, *_fields(article)))
            keys = {(fold(word), number) for word in article.words if count_han(word)}
            file.executemany("INSERT INTO keys VALUES (?, ?)", keys)
        file.commit()


def _fields(article: Article) -> tuple[str, str, str]:
    return "\n".join(article.words), "\n".join(article.senses), " ".join(article.reading)


def _folder() -> Path:
    usual = user_data_path("duiyi", appauthor=False) / "dictionaries"
    return Path(os.environ.get("DUIYI_DICTIONARIES") or usual).absolute()


def _path(digest: str) -> Path:
    # The digest comes from a project file, which may be anyone's.
    return _folder() / f"{''.join(filter(str.isalnum, digest))[:32]}.sqlite"
