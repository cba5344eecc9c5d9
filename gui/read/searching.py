"""The search field, which feeds both the concordance and the chart."""

from functools import partial

from PySide6.QtCore import QEvent, QObject, Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent

from duiyi.core.errors import DuiyiError
from duiyi.core.languages import is_han
from duiyi.core.project import Change
from duiyi.core.project.search import Finding, Searcher
from duiyi.core.project.storage import Topic
from duiyi.gui.read.chart import ChartPage
from duiyi.gui.read.concordance import ConcordancePage, SyntaxHint
from duiyi.gui.session import Session
from duiyi.gui.widgets.controls import search_field

_TYPING_PAUSE_MS = 250
_LULL_MS = 600
_PATIENCE_MS = 400
_SEARCHED = Topic.CHAPTERS | Topic.TEXTS | Topic.RESOURCES | Topic.ANNOTATIONS
_RENDERED = Topic.CANDIDATES | Topic.DECISIONS | Topic.RULINGS | Topic.LEXICON


class Searching(QObject):
    """The chart is drawn only while it is in front, since it may need the whole corpus studied."""

    typed = Signal()
    """The user has asked for something, and should be shown the answer."""
    entered = Signal()
    """Down was pressed in the field, to go on to the results."""
    escaped = Signal()

    def __init__(self, session: Session, concordance: ConcordancePage, chart: ChartPage) -> None:
        super().__init__(concordance)
        self.field = search_field(self.tr("Search in any language"))
        self.hint = SyntaxHint()
        self.field.setToolTip(self.hint.toolTip())
        self.searcher = Searcher(session.project)
        self._session = session
        self._concordance = concordance
        self._chart = chart
        self._query = ""
        self._charted: str | None = ""
        self._stale = self._searching = False
        self._pause = QTimer(self, singleShot=True, interval=_TYPING_PAUSE_MS)
        self._pause.timeout.connect(self._submit)
        self._lull = QTimer(self, singleShot=True, interval=_LULL_MS)
        self._lull.timeout.connect(self._prepare)
        self._lull.start()
        self._patience = QTimer(self, singleShot=True, interval=_PATIENCE_MS)
        self._patience.timeout.connect(concordance.show_wait)
        session.closing.connect(self._close)
        self.field.installEventFilter(self)
        self.field.textEdited.connect(lambda: self._pause.start())
        self.field.returnPressed.connect(self._submit)
        concordance.scope.textChanged.connect(chart.scope.follow)
        chart.scope.textChanged.connect(concordance.scope.follow)
        concordance.finding_chosen.connect(self.catch_up)

    def search(self, query: str) -> None:
        query = " ".join(query.split())
        self._pause.stop()
        if query != " ".join(self.field.text().split()):
            self.field.setText(query)
        if query != self._query:
            self._query = query
            self._run(again=False)

    def follow(self, change: Change) -> None:
        if change.touches(_SEARCHED):
            self.searcher.invalidate()
            self._lull.start()
        if change.touches(_SEARCHED | _RENDERED):
            self._stale, self._charted = True, None
            self.catch_up()

    def catch_up(self) -> None:
        """Bring the page in front up to date."""
        if self._stale and (self._chart.isVisible() or self._concordance.isVisible()):
            self._run(again=True)
        elif self._chart.isVisible() and not self._searching:
            finding = self._concordance.finding
            words = finding.term or finding.words if finding and finding.in_source else ""
            term = words if is_han(words) else ""
            if term != self._charted:
                self._charted = term
                self._chart.show_term(term)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() != QEvent.Type.KeyPress or not isinstance(event, QKeyEvent):
            return False
        if event.key() == Qt.Key.Key_Down:
            self.entered.emit()
        elif event.key() == Qt.Key.Key_Escape:
            self._pause.stop()
            self.escaped.emit()
        return False

    def _close(self) -> None:
        self.searcher.close()
        for timer in (self._lull, self._pause, self._patience):
            timer.stop()

    def _prepare(self) -> None:
        """Index the texts ahead of need, but not while a job may be changing them."""
        if self._session.jobs.running:
            self._lull.start()
        else:
            self._session.jobs.chore(self.searcher.prepare)

    def _submit(self) -> None:
        self.search(self.field.text())
        if self._query:
            self.typed.emit()

    def _run(self, *, again: bool) -> None:
        self._stale, self._searching = False, True
        if self._query and not again:
            self._patience.start()
        work = partial(self.searcher.search, self._query)
        self._session.jobs.read(self, work, partial(self._show, again), failed=self._refuse)

    def _refuse(self, error: DuiyiError) -> None:
        self._show(False, [])
        self._concordance.show_problem(str(error))

    def _show(self, again: bool, findings: list[Finding]) -> None:
        self._searching = False
        self._patience.stop()
        self._concordance.show_findings(self._query, findings, again=again)
        self.catch_up()
