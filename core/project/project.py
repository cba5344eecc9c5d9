"""An open project, and the way to each of its parts. All of them may be used from any thread."""

from collections.abc import Callable
from os import PathLike
from pathlib import Path
from typing import Self

from duiyi.core.model import Knowledge, Status
from duiyi.core.project.glossary.glossary import Glossary
from duiyi.core.project.glossary.lexicon import Lexicon
from duiyi.core.project.glossary.resources import Resources
from duiyi.core.project.review.candidates import Candidates
from duiyi.core.project.review.decisions import Decisions
from duiyi.core.project.review.queue import Queue
from duiyi.core.project.storage import file
from duiyi.core.project.storage.backups import Backups
from duiyi.core.project.storage.change import EVERYTHING, Change
from duiyi.core.project.storage.history import History, login_name
from duiyi.core.project.storage.schema import FORMAT_VERSION, migrations
from duiyi.core.project.storage.settings import Settings
from duiyi.core.project.storage.store import Store
from duiyi.core.project.texts.bookmarks import Bookmarks
from duiyi.core.project.texts.editor import Editor
from duiyi.core.project.texts.importer import Importer
from duiyi.core.project.texts.outline import Outline
from duiyi.core.project.texts.texts import Texts


class Project:
    """Made by `open` or `create`. There is no saving: each change is committed as it is made."""

    def __init__(self, store: Store, author: str) -> None:
        self.path = store.path
        self.read_only = store.read_only
        self.store = store
        self.history = History(store, author)
        self.settings = Settings(store)
        self.texts = Texts(store)
        self.importer = Importer(store, self.history)
        self.editor = Editor(self.texts, self.history)
        self.outline = Outline(store, self.history)
        self.decisions = Decisions(store, self.history)
        self.lexicon = Lexicon(store, self.history, self.texts)
        self.bookmarks = Bookmarks(store, self.history)
        self.resources = Resources(store, self.history)
        self.candidates = Candidates(store, self.decisions, self.settings)
        self.queue = Queue(store, self.candidates, self.decisions, self.lexicon, self.settings)
        self.glossary = Glossary(
            self.texts, self.queue, self.candidates, self.lexicon, self.resources
        )
        self.backups = Backups(store, self.history)

    @classmethod
    def open(cls, path: str | PathLike[str], *, author: str = "", read_only: bool = False) -> Self:
        """`author` signs the history; by default it is the login name.

        A file that cannot be written opens read-only.
        """
        path = Path(path).resolve()
        version = file.check(path)
        store = Store(path, read_only=read_only or not file.is_writable(path))
        project = cls(store, author or login_name())
        if version < FORMAT_VERSION:
            project.backups.make()
            store.apply(migrations.apply)
        return project

    @classmethod
    def create(cls, path: str | PathLike[str], *, author: str = "") -> Self:
        """An existing file is never replaced."""
        file.create(Path(path).resolve())
        return cls.open(path, author=author)

    @classmethod
    def open_or_create(cls, path: str | PathLike[str], *, author: str = "") -> Self:
        return (cls.open if Path(path).exists() else cls.create)(path, author=author)

    def subscribe(self, listener: Callable[[Change], None]) -> None:
        """`listener` is called after each commit, on the thread that made it."""
        self.store.listeners.append(listener)

    def poll(self) -> bool:
        """Tell the listeners if another program has changed the project. It never waits."""
        changed = self.store.changed_elsewhere()
        if changed:
            self.store.announce(EVERYTHING)
        return changed

    def knowledge(self, *, reference: bool = True) -> Knowledge:
        """What the algorithms may build on. The reference English can be large, and left out."""
        return Knowledge(
            self.decisions.pairs(Status.ACCEPTED),
            self.decisions.pairs(Status.REJECTED),
            self.resources.glossary(),
            self.resources.readings(),
            tuple(self.resources.references().values()) if reference else (),
        )

    def close(self) -> None:
        """Stop any job that uses the project first."""
        self.store.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()
