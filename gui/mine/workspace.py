"""Mine: a form at the left for each of the two miners, and what it found beside it."""

from functools import partial

from PySide6.QtWidgets import QStackedWidget, QTabBar

from duiyi.core.project import Change, Topic
from duiyi.gui.mine.form import Form
from duiyi.gui.mine.pages_form import PagesForm
from duiyi.gui.mine.regional_form import RegionalForm
from duiyi.gui.mine.results import Results
from duiyi.gui.mine.work import Outcome, mined_earlier
from duiyi.gui.navigation import ShowTerm
from duiyi.gui.session import Session
from duiyi.gui.widgets.controls import STRETCH, bar, column, panel, splitter
from duiyi.gui.workspace import Workspace

_PART = "mine/part"
_PAGES, _REGIONAL = range(2)


class MineWorkspace(Workspace):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        review = self.bind("mine.review", self._show_in_review)
        self.pages, self.regional = PagesForm(session), RegionalForm(session)
        about_pages = self.tr(
            "Writers often gloss a term, as in “丞相 (chancellor)”. Duiyi gathers such glosses "
            "from your notes or from the web, and sends them to Review."
        )
        about_regions = self.tr(
            "The mainland says 软件 where Taiwan says 軟體. Give Duiyi plenty of text on one "
            "subject from each. They need not be translations. The pairs go to Review."
        )
        self._parts: list[tuple[Form, Results]] = [
            (self.pages, Results(self.tr("Find equivalents in pages"), about_pages, review)),
            (self.regional, Results(self.tr("Pair regional terms"), about_regions, review)),
        ]
        self.tabs = QTabBar()
        self.tabs.setAccessibleName(self.tr("What to mine"))
        self.tabs.addTab(self.tr("Pages"))
        self.tabs.addTab(self.tr("Regional Terms"))
        self._forms, self._results = QStackedWidget(), QStackedWidget()
        self._lay_out()
        self._connect()
        self.tabs.setCurrentIndex(_REGIONAL if session.settings.get(_PART, 0) else _PAGES)
        self._show_part()

    @property
    def form(self) -> Form:
        return self._parts[self.tabs.currentIndex()][0]

    @property
    def results(self) -> Results:
        return self._parts[self.tabs.currentIndex()][1]

    def load(self) -> None:
        self._read_earlier()
        self._read_decisions()

    def refresh(self, change: Change) -> None:
        if change.touches(Topic.CANDIDATES):
            self._read_earlier()
        if change.touches(Topic.DECISIONS):
            self._read_decisions()

    def deactivated(self) -> None:
        self.session.settings.set(_PART, self.tabs.currentIndex())
        for form, _ in self._parts:
            form.save()

    def find_text(self) -> None:
        if self.results.search.isVisible():
            self.results.search.setFocus()
            self.results.search.selectAll()
        else:
            super().find_text()

    def manual_page(self) -> str:
        return "regional.md" if self.form is self.regional else "mining.md"

    def _lay_out(self) -> None:
        for part, (form, results) in enumerate(self._parts):
            self._forms.addWidget(form)
            self._results.addWidget(results)
            self.remember(f"mine/evidence-{part}", results.panes)
        side = panel(column(bar(self.tabs, STRETCH), self._forms, spacing=0))
        side.setMinimumWidth(300)
        whole = splitter(side, self._results, sizes=[325, 880])
        self.setLayout(column(whole))
        self.remember("mine/form", whole)

    def _connect(self) -> None:
        self.bind("mine.pages", partial(self.tabs.setCurrentIndex, _PAGES))
        self.bind("mine.regional", partial(self.tabs.setCurrentIndex, _REGIONAL))
        self.bind("mine.start", lambda: self.form.start())
        self.tabs.currentChanged.connect(self._show_part)
        for form, results in self._parts:
            form.finished.connect(partial(self._show_outcome, results))
            form.busy_changed.connect(self._enable_actions)
            results.moved.connect(self._enable_actions)

    def _show_part(self) -> None:
        self._forms.setCurrentWidget(self.form)
        self._results.setCurrentWidget(self.results)
        self.setFocusProxy(self.form)
        self._enable_actions()

    def _enable_actions(self) -> None:
        # A job that is cancelled by closing the project ends after the actions have been released.
        if self.session.has_project and self.session.project is self.project:
            line = self.results.pairs.current
            self.session.actions["mine.start"].setEnabled(self.form.can_start)
            self.session.actions["mine.review"].setEnabled(bool(line and line.equivalent))

    def _read_earlier(self) -> None:
        """A run made here has more to show than the project keeps, so it stays."""
        for form, results in self._parts:
            if results.outcome.read is None:
                read = partial(mined_earlier, self.project, regional=form is self.regional)
                self.session.jobs.read(results, read, partial(self._show_earlier, results))

    def _show_earlier(self, results: Results, outcome: Outcome) -> None:
        if results.outcome.read is None and outcome != results.outcome:
            results.show_outcome(outcome)

    def _read_decisions(self) -> None:
        for _, results in self._parts:
            pairs = results.pairs
            self.session.jobs.read(pairs, self.project.decisions.by_term, pairs.show_decisions)

    def _show_outcome(self, results: Results, outcome: Outcome) -> None:
        self.session.jobs.forget(results)
        results.show_outcome(outcome)
        text = self.tr("Mining has finished. Terms sent to Review: {count:,}.")
        self.session.announce(text.format(count=outcome.queued))
        if results.pairs.isVisible() and self.form.cancel.hasFocus():
            results.pairs.setFocus()

    def _show_in_review(self) -> None:
        entry, equivalent = self.results.pairs.current or (None, None)
        if entry and equivalent:
            self.session.navigate(ShowTerm(entry.term.text, equivalent.text))
