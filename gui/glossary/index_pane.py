"""The left pane: search, direction and headwords, kept up to date on a worker."""

from collections.abc import Collection
from functools import partial

from PySide6.QtCore import QEvent, QObject, QSignalBlocker, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QFrame, QTabBar

from duiyi.core.model import Language
from duiyi.gui.glossary.headword_list import HeadwordList
from duiyi.gui.glossary.index import GlossaryIndex, Headword
from duiyi.gui.glossary.search import search
from duiyi.gui.session import Session
from duiyi.gui.widgets.controls import bar, column, row, rule, search_field
from duiyi.gui.widgets.plain import PlainLabel

_REVERSE = "glossary/reverse"
_LAST = "glossary/headword"
# Beyond this many changed terms it is quicker to read them all.
_MOST_SINGLY = 500


class IndexPane(QFrame):
    changed = Signal()
    """Another headword is current, or the same one has been read again."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self._project = session, session.project
        self.whole: Headword | None = None
        """The current headword with its whole entries, once those have been read."""
        self.index: GlossaryIndex | None = None
        self._stale: set[str] | None = None
        self._wanted: str | None = session.settings.get(_LAST, "")
        self.search = search_field(self.tr("Term, reading or equivalent"))
        self.direction = QTabBar(expanding=True, usesScrollButtons=False)
        self.direction.setAccessibleName(self.tr("Direction"))
        self.direction.addTab(self.tr("From Chinese"))
        self.direction.addTab(self.tr("From English"))
        self.direction.setCurrentIndex(int(session.settings.get(_REVERSE, False)))
        self.list = HeadwordList(self.tr("Headwords"))
        self.count = PlainLabel(role="caption")
        self.setProperty("role", "sidebar")
        parts = (bar(self.search), self.direction, rule(), self.list, rule())
        self.setLayout(column(*parts, row(6, self.count, margin=8), spacing=0))
        self.setFocusProxy(self.list)
        self.search.installEventFilter(self)
        self.search.textChanged.connect(lambda: self._seek(None if self.query else self._key()))
        self.direction.currentChanged.connect(self._turned)
        self.list.moved.connect(self._moved)

    @property
    def query(self) -> str:
        return self.search.text().strip()

    @property
    def reverse(self) -> bool:
        return self.direction.currentIndex() == 1

    @property
    def current(self) -> Headword | None:
        row, whole = self.list.current, self.whole
        same = row and whole and (row.key, row.reverse) == (whole.key, whole.reverse)
        return whole if same else row

    def reread(self, terms: Collection[str] | None) -> None:
        """None stands for all terms."""
        if terms is None or self._stale is None or len(terms) + len(self._stale) > _MOST_SINGLY:
            self._stale = None
        else:
            self._stale.update(terms)
        work = partial(self._read, self.index, None if self._stale is None else list(self._stale))
        self._session.jobs.read(self, work, self._take, key="index")

    def go_to(self, key: str, *, reverse: bool) -> None:
        """Show a headword, whatever was being searched for."""
        with QSignalBlocker(self.search), QSignalBlocker(self.direction):
            self.search.clear()
            self.direction.setCurrentIndex(int(reverse))
        self._seek(key)

    def turn(self) -> None:
        self.direction.setCurrentIndex(int(not self.reverse))

    def remember(self) -> None:
        self._session.settings.set(_REVERSE, self.reverse)
        self._session.settings.set(_LAST, self._key())

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QKeyEvent) or event.type() != QEvent.Type.KeyPress:
            return False
        if event.key() in (Qt.Key.Key_Up, Qt.Key.Key_Down):
            self.list.step(1 if event.key() == Qt.Key.Key_Down else -1)
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Escape):
            if event.key() == Qt.Key.Key_Escape:
                self.search.clear()
            self.list.setFocus()
        else:
            return False
        return True

    def _key(self) -> str:
        return self._wanted or (self.list.current.key if self.list.current else "")

    def _read(self, old: GlossaryIndex | None, terms: list[str] | None) -> GlossaryIndex:
        decisions, glossary = self._project.decisions, self._project.glossary
        if old is None or terms is None:
            return GlossaryIndex(tuple(glossary.sketches(decisions.by_term())))
        fresh = glossary.sketches({term: decisions.of_term(term) for term in terms})
        return old.replacing(set(terms), fresh)

    def _take(self, index: GlossaryIndex) -> None:
        if self.index is None:
            # One search loads the readings and the keys, so that the user's first is quick.
            readings = self._project.resources.readings
            self._session.jobs.chore(lambda: len(search(index.forward, "a", readings())))
        self.index, self._stale = index, set()
        self._filter()

    def _turned(self) -> None:
        current = self.current
        if current and current.reverse == self.reverse:
            self._seek(current.key)
        else:
            self._seek(current.opposite if current and not self.query else None)

    def _moved(self) -> None:
        self._wanted = ""
        self.changed.emit()

    def _seek(self, key: str | None) -> None:
        """None asks for the first row."""
        self._wanted = key
        self._filter()

    def _filter(self) -> None:
        index, reverse, query = self.index, self.reverse, self.query
        if index is None:
            return

        def work() -> tuple[list[Headword], int, Language | None]:
            every = found = index.backward if reverse else index.forward
            if query:
                found = search(every, query, self._project.resources.readings())
            return found, len(every), index.sole_language

        self._session.jobs.read(self, work, lambda result: self._show(*result), key="search")

    def _show(self, found: list[Headword], total: int, language: Language | None) -> None:
        key, fallback = self._key(), max(self.list.current_row, 0)
        places = (place for place, headword in enumerate(found) if headword.key == key)
        self.list.fill(found, 0 if self._wanted is None else next(places, fallback))
        # What is wanted may be in an index that is still being read.
        if self._stale == set() or self._wanted is None:
            self._wanted = ""
        names: dict[Language | None, str] = {Language.ENGLISH: self.tr("From English")}
        other = names.get(language, self.tr("From Translations"))
        self.direction.setTabText(1, other)
        count = self.tr("{found:,} of {total:,}") if self.query else self.tr("Entries: {total:,}")
        self.count.setText(count.format(found=len(found), total=total))
        self.changed.emit()
