"""An open project, and the way to each of its parts. All of them may be used from any thread."""

from collections.abc import Callable
from os import PathLike
from pathlib import Path
from typing import Self

from duiyi.core.model import Knowledge, Status
from duiyi.core.project.glossary import Glossary, Resources
from duiyi.core.project.review import Candidates, Decisions, Lexicon, Queue, Rulings
from duiyi.core.project.storage import (
    EVERYTHING,
    FORMAT_VERSION,
    Backups,
    Change,
    History,
    Settings,
    Store,
    file,
    login_name,
)
from duiyi.core.project.texts import Bookmarks, Editor, Importer, Notes, Outline, Texts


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
        self.notes = Notes(store, self.history)
        self.rulings = Rulings(store, self.history, self.lexicon)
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

        A file that cannot be written opens read-only, and stays as it is. Any other is brought
        to the present format, after a backup.
        """
        path = Path(path).resolve()
        version = file.check(path)
        store = Store(path, read_only=read_only or not file.is_writable(path))
        project = cls(store, author or login_name())
        if version < FORMAT_VERSION and not store.read_only:
            try:
                project.backups.upgrade()
            except BaseException:
                store.close()
                raise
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
