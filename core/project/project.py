"""An open project, and the way to each of its parts. All of them may be used from any thread."""

from collections.abc import Callable
from os import PathLike
from pathlib import Path
from typing import Self

from duiyi.core.model import Knowledge, Status
from duiyi.core.project.glossary import Glossary, Resources
from duiyi.core.project.review import (
    Boundaries,
    Candidates,
    Decisions,
    Lexicon,
    Queue,
    Rulings,
    Tallies,
)
from duiyi.core.project.storage import (
    EVERYTHING,
    Backups,
    Change,
    DiskError,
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
        self.read_only = store.read_only
        self.lacks_room = isinstance(store.refusal, DiskError)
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
        self.rulings = Rulings(store, self.history, self.lexicon, self.decisions)
        self.resources = Resources(store, self.history)
        self.tallies = Tallies(store, self.decisions, self.rulings, self.settings)
        self.candidates = Candidates(store, self.decisions, self.tallies, self.settings)
        self.queue = Queue(
            store,
            self.history,
            self.candidates,
            self.decisions,
            self.tallies,
            self.lexicon,
            self.settings,
        )
        self.boundaries = Boundaries(
            self.history, self.texts, self.lexicon, self.decisions, self.tallies
        )
        self.glossary = Glossary(
            self.texts, self.queue, self.candidates, self.tallies, self.lexicon, self.resources
        )
        self.backups = Backups(store, self.history)

    @property
    def path(self) -> Path:
        return self.store.path

    @classmethod
    def open(cls, path: str | PathLike[str], *, author: str = "", read_only: bool = False) -> Self:
        """`author` signs the history; by default it is the login name.

        A file that cannot be written opens read-only, and stays as it is. Any other is brought
        to the present format after a backup, or is only read if there is no room for that.
        """
        path, author = Path(path).resolve(), author or login_name()
        refusal = file.read_only_error(path)
        with file.explaining(path):
            writable = not read_only and path.is_file() and file.is_writable(path)
        if writable:
            try:
                return cls._open_for_writing(path, author)
            except DiskError as error:
                refusal = error
        return cls(Store(path, refusal), author)

    @classmethod
    def _open_for_writing(cls, path: Path, author: str) -> Self:
        project = cls(Store(path), author)
        try:
            if project.store.is_outdated():
                project.backups.upgrade()
        except BaseException:
            project.close()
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
        """Tell the listeners if another program has changed the project.

        Raises ReplacedError, as every change does, once its file has been replaced or removed.
        """
        changed = self.store.changed_elsewhere()
        if changed:
            self.store.announce(EVERYTHING)
        return changed

    def readings(self) -> tuple[tuple[str, str], ...]:
        """The user's readings for running text: the project's table, and then those of terms."""
        return tuple(dict((*self.resources.readings(), *self.lexicon.readings())).items())

    def knowledge(self, *, reference: bool = True) -> Knowledge:
        """What the algorithms may build on. The reference English can be large, and left out."""
        dismissed = set(self.lexicon.dismissed())
        accepted = dict.fromkeys(self.decisions.pairs(Status.ACCEPTED))
        return Knowledge(
            tuple(one for one in accepted if one[0] not in dismissed),
            # A spelling may be right in one language and wrong in another.
            tuple(one for one in self.decisions.pairs(Status.REJECTED) if one not in accepted),
            self.resources.glossary(),
            self.readings(),
            tuple(self.resources.references().values()) if reference else (),
            tuple(one for one in self.rulings.pairs() if one[0] not in dismissed),
        )

    def close(self) -> None:
        """Stop any job that uses the project first."""
        self.store.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, failure: object, *_: object) -> None:
        known = self.store.loss
        self.close()
        if self.store.loss and not known and not failure:
            raise self.store.loss
