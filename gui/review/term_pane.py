"""The left pane: the queue of terms, kept up with the project, and the progress through it."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QEvent, QObject, QSignalBlocker, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QFrame, QProgressBar

from duiyi.core.model import Kind
from duiyi.core.project import Change, Project, Topic
from duiyi.core.project.review import TermSummary
from duiyi.gui.review.filter_panel import FilterPanel, Offer
from duiyi.gui.review.term_filter import Standing, TermFilter, standing
from duiyi.gui.review.term_list import TermList
from duiyi.gui.session import Session
from duiyi.gui.widgets.controls import STRETCH, action_button, bar, column, rule, search_field
from duiyi.gui.widgets.plain import PlainLabel

_MOST_UPDATED_AT_ONCE = 20
_FOLLOWED = Topic.CANDIDATES | Topic.DECISIONS | Topic.LEXICON | Topic.TEXTS | Topic.CHAPTERS
_FOLLOWED |= Topic.RULINGS


class TermPane(QFrame):
    """A decided term keeps its place, even against the filter, until the list is made anew."""

    changed = Signal()
    """Another term is current, or the list has been made anew."""
    finished = Signal()
    """The user is done with the search field or a filter."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.setProperty("role", "sidebar")
        self.filter = TermFilter()
        self.all: dict[str, TermSummary] = {}
        self.translators: Sequence[str] = ()
        self.loaded = False
        self._standings: Counter[tuple[Kind, Standing]] = Counter()
        self._changed_meanwhile: set[str] | None = None
        self._afterwards: Callable[[], object] | None = None
        self.search = search_field(self.tr("Find a term"))
        self.filters = FilterPanel()
        self.list = TermList(self.tr("Terms"))
        self.progress = PlainLabel(role="caption", wrap=True)
        self.shown = PlainLabel(role="caption")
        self._share = QProgressBar(textVisible=False)
        self._share.setAccessibleName(self.tr("Terms done"))
        actions = session.actions
        self._unfilter = action_button(actions["review.unfilter"], text=False)
        narrowing = bar(self.filters.kind, STRETCH, self.shown, self._unfilter)
        tools = (
            action_button(actions[name], text=False)
            for name in ("review.filter", "review.add-term")
        )
        footer = column(rule(), column(self.progress, self._share, spacing=5, margin=10), spacing=0)
        self.setLayout(
            column(bar(self.search, *tools), self.filters, narrowing, self.list, footer, spacing=0)
        )
        self.filters.setVisible(actions["review.filter"].isChecked())
        actions["review.filter"].toggled.connect(self.filters.setVisible)
        actions.bind("review.unfilter", self.show_all)
        self.search.textChanged.connect(self._refilter)
        self.search.installEventFilter(self)
        self.filters.changed.connect(self._refilter)
        self.filters.chosen.connect(self.finished)
        self.list.moved.connect(self.changed)

    @property
    def listed(self) -> list[TermSummary]:
        return self.list.terms.terms

    @property
    def current(self) -> TermSummary | None:
        return self.listed[self.list.current_row] if self.list.current_row >= 0 else None

    def reload(self) -> None:
        self._changed_meanwhile = set()
        fetch = partial(_fetch, self._session.project, self.filter.method)
        self._session.jobs.read(self, fetch, self._adopt)

    def follow(self, change: Change) -> None:
        if not change.touches(_FOLLOWED):
            return
        many = change.terms is None or len(change.terms) > _MOST_UPDATED_AT_ONCE
        if many or change.touches(Topic.TEXTS | Topic.CHAPTERS):
            self.reload()
        elif change.terms:
            if self._changed_meanwhile is not None:
                self._changed_meanwhile |= change.terms
            current = self.current
            if self._update(change.terms) and self.loaded:
                self._relist(current)
            self._widen(change.terms)
            self._show_progress()

    def when_loaded(self, then: Callable[[], object]) -> None:
        """Call `then` now, or when the terms that are on their way have come."""
        if self._changed_meanwhile is None:
            then()
        else:
            self._afterwards = then

    def select(self, term: str) -> bool:
        """Make the term current, even if the filter would hide it. False if there is none such."""
        if term not in self.all:
            return False
        if term not in self.list.terms.rows:
            self._list(term, keep_current=True)
        self.list.set_current_row(self.list.terms.rows[term])
        return True

    def step(self, by: int) -> None:
        if 0 <= self.list.current_row + by < len(self.listed):
            self.list.set_current_row(self.list.current_row + by)

    def following(self) -> Iterator[TermSummary]:
        """The listed terms after the current one, and round again from the top."""
        at = self.list.current_row
        yield from self.listed[at + 1 :]
        yield from self.listed[: max(at, 0)]

    def show_all(self) -> None:
        with QSignalBlocker(self.search):
            self.search.clear()
        self.filters.clear()
        self._refilter()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress:
            if event.key() == Qt.Key.Key_Escape:
                self.search.clear()
            if event.key() in (Qt.Key.Key_Escape, Qt.Key.Key_Return, Qt.Key.Key_Enter):
                self.finished.emit()
                return True
            if event.key() in (Qt.Key.Key_Down, Qt.Key.Key_Up):
                self.step(1 if event.key() == Qt.Key.Key_Down else -1)
                return True
        return False

    def _relist(self, current: TermSummary | None) -> None:
        """A term that has just been dismissed, or taken back, gives way to its neighbour."""
        if not self._has_crossed(current):
            self._list(keep_current=True)
            return
        staying = {term.text for term in self.filter.apply(self.all.values())}
        at = self.list.current_row
        near = (term.text for term in (*self.listed[at:], *reversed(self.listed[:at])))
        self._list(next((text for text in near if text in staying), ""))

    def _has_crossed(self, term: TermSummary | None) -> bool:
        return bool(term and self.all.get(term.text, term).dismissed != term.dismissed)

    def _adopt(self, fetched: tuple[dict[str, TermSummary], Offer]) -> None:
        current = self.current
        self.all, offer = fetched
        self.translators = offer.translators
        self._standings = Counter((one.kind, standing(one)) for one in self.all.values())
        self._update(self._changed_meanwhile or ())
        self._changed_meanwhile, self.loaded = None, True
        self.filters.set_offer(offer)
        self._refilter(keep_current=not self._has_crossed(current))
        self._widen()
        if self._afterwards and self._changed_meanwhile is None:
            then, self._afterwards = self._afterwards, None
            then()

    def _update(self, terms: Iterable[str]) -> bool:
        """Gives whether a term has come or gone."""
        reshaped = False
        for text in terms:
            term = self._session.project.queue.summary(text, self.filter.method, dismissed=True)
            if old := self.all.get(text):
                self._standings[old.kind, standing(old)] -= 1
            if term and not term.lingering:
                self.all[text] = term
                self._standings[term.kind, standing(term)] += 1
                self.list.terms.update(term)
            else:
                self.all.pop(text, None)
            reshaped |= (old is None) == (text in self.all) or self._has_crossed(old)
        return reshaped

    def _refilter(self, *_: object, keep_current: bool = False) -> None:
        former, self.filter = self.filter, self.filters.value(self.search.text())
        if self.filter.method != former.method:
            self.reload()
        elif self.filter.order != former.order or (
            self.filter.search and self.filter.search != former.search
        ):
            self._list("")
        else:
            self._list(keep_current=keep_current)
        if (self.filter.translator, self.filter.chapter) != (former.translator, former.chapter):
            self._widen()

    def _widen(self, texts: Iterable[str] = ()) -> None:
        """Count the terms, or all, whose added equivalents may be in the translator or chapter."""
        if self.filter.translator or self.filter.chapter:
            terms = [self.all[text] for text in texts or self.all if text in self.all]
            outside = [term for term in terms if not self.filter.reaches(term)]
            count = partial(self._session.project.queue.widened, outside, self.filter.method)
            self._session.jobs.read(self, count, self._take_widened, key=f"widen {sorted(texts)}")

    def _take_widened(self, terms: Sequence[TermSummary]) -> None:
        for term in terms:
            if old := self.all.get(term.text):
                wider = replace(old, translators=term.translators, chapters=term.chapters)
                self.all[term.text] = wider
        if any(term.text not in self.list.terms.rows for term in self.filter.apply(terms)):
            self._list(keep_current=True)

    def _list(self, wanted: str | None = None, *, keep_current: bool = False) -> None:
        """Make the list anew, at the term `wanted` (by default the current one) or at the top."""
        current, scrolled = self.current, self.list.verticalScrollBar().value()
        if wanted is None:
            wanted = current.text if current else ""
        with QSignalBlocker(self.list):
            terms = self.filter.apply(self.all.values(), wanted if keep_current else "")
            self.list.terms.set_terms(terms)
            self.list.updateGeometries()
            self.list.verticalScrollBar().setValue(scrolled)
            self.list.set_current_row(self.list.terms.rows.get(wanted, 0))
        self._show_progress()
        self.changed.emit()

    def _show_progress(self) -> None:
        """Through the chosen kinds. What needs no decision is counted apart."""
        kinds = self.filter.kinds or Kind
        count = {one: sum(self._standings[kind, one] for kind in kinds) for one in Standing}
        done = count[Standing.ACCEPTED] + count[Standing.REJECTED]
        total = done + count[Standing.UNTOUCHED] + count[Standing.BEGUN] + count[Standing.FLAGGED]
        text = self.tr("{done:,} of {total:,} terms done").format(done=done, total=total)
        if count[Standing.FLAGGED]:
            text += " · " + self.tr("{count:,} flagged").format(count=count[Standing.FLAGGED])
        if count[Standing.UNCHANGED]:
            text += " · " + self.tr("{count:,} unchanged").format(count=count[Standing.UNCHANGED])
        self.progress.setText(text)
        self._share.setMaximum(max(total, 1))
        self._share.setValue(done)
        self.shown.setText(self.tr("{count:,} shown").format(count=len(self.listed)))
        for widget in (self.shown, self._unfilter):
            widget.setVisible(bool(self.filter.conditions or self.filter.search))


def _fetch(project: Project, method: str | None) -> tuple[dict[str, TermSummary], Offer]:
    found = project.queue.summaries(method, dismissed=True)
    terms = {term.text: term for term in found if not term.lingering}
    return terms, Offer(
        [translator.name for translator in project.texts.translators()],
        project.texts.chapters(),
        project.candidates.methods(),
        any(term.level for term in terms.values()),
    )
