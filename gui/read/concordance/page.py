"""The concordance: a line a hit, and the current hit's passage in every column below."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from PySide6.QtCore import QLocale, QPointF, Qt, Signal
from PySide6.QtWidgets import QStackedWidget

from duiyi.core.project.search import Finding, Hit, Hits, Order, term_written
from duiyi.core.project.texts import Occurrence
from duiyi.gui.read.asking import choice_box
from duiyi.gui.read.columns import SOURCE, Columns
from duiyi.gui.read.concordance.rows import Rendered, concordance_row, source_offset
from duiyi.gui.read.concordance.taking import TakingButton
from duiyi.gui.read.passage_view import PassageView, Place
from duiyi.gui.read.scope import ScopeField, in_scope
from duiyi.gui.session import Session
from duiyi.gui.widgets.controls import STRETCH, bar, column, panel, splitter
from duiyi.gui.widgets.empty_state import EmptyState
from duiyi.gui.widgets.parallel_model import Cell, Column, Face, Row, marks
from duiyi.gui.widgets.parallel_view import ParallelView
from duiyi.gui.widgets.plain import PlainLabel, cut_short

_RIGHT = Qt.AlignmentFlag.AlignRight
_LONGEST_LABEL = 20
_TIGHT = QPointF(12, 1)
# A longer list shows once its first lines have their renderings. The rest wait for a scroll.
_MOST_COUNTED_AT_ONCE = 1000
_FIRST_LINES = 100


@dataclass(frozen=True, slots=True)
class _Listing:
    """The `occurrences` are those in the chapters that were `counted`, or else in all."""

    finding: Finding
    hits: Hits
    chapters: int
    translators: Counter[str]
    occurrences: list[Occurrence]
    rendered: Rendered
    counted: set[int] | None
    counts: list[int]
    problem: str


class ConcordancePage(QStackedWidget):
    activated = Signal(object)
    """The Place to go to."""
    finding_chosen = Signal()

    def __init__(self, session: Session, columns: Columns) -> None:
        super().__init__()
        self.view = ParallelView(self.tr("Concordance"), compact=True)
        self.view.padding = _TIGHT
        self.passage = PassageView(session, columns, self.tr("The current passage"))
        self.senses = choice_box(self.tr("What to list"))
        self.order = choice_box(self.tr("Order"))
        self.beside = choice_box(self.tr("Translation beside the source"))
        self.summary = PlainLabel(role="muted")
        self.scope = ScopeField()
        self.taking = TakingButton(session, self._listed)
        self.empty = EmptyState("search", "")
        self._session = session
        self._project = session.project
        self._columns = columns
        self._findings: Sequence[Finding] = ()
        self._listing: _Listing | None = None
        self._loading = False
        self._preferred = ""
        self.order.addItem(self.tr("In the order of the text"), Order.TEXT)
        self.order.addItem(self.tr("By left context"), Order.LEFT)
        self.order.addItem(self.tr("By right context"), Order.RIGHT)
        self.split = splitter(self.view, self.passage, sizes=[500, 100], vertical=True)
        controls = bar(
            self.senses, self.scope, 6, self.summary, STRETCH, self.beside, self.order, self.taking
        )
        self.addWidget(self.empty)
        self.addWidget(panel(column(controls, self.split, spacing=0)))
        self.setFocusProxy(self.view)
        self.senses.activated.connect(self._choose_finding)
        self.beside.activated.connect(self._choose_translator)
        self.scope.textChanged.connect(lambda: self.reload())
        self.order.activated.connect(lambda: self.reload())
        self.view.current_row_changed.connect(self._show_passage)
        self.view.row_activated.connect(self._activate)
        self.passage.row_activated.connect(self._activate)
        columns.changed.connect(partial(self.reload, keep_place=True))
        self.show_findings("", ())

    @property
    def finding(self) -> Finding | None:
        return self._findings[self.senses.currentIndex()] if self._findings else None

    def show_findings(
        self, query: str, findings: Sequence[Finding], *, again: bool = False
    ) -> None:
        """`again` is for the same search after the texts have changed."""
        chosen = self.senses.currentIndex() if again else 0
        self._findings = findings
        self.senses.clear()
        self.senses.addItems([self._describe(finding, len(finding.hits)) for finding in findings])
        self.senses.setCurrentIndex(chosen if 0 <= chosen < len(findings) else 0)
        if query:
            self.empty.set_message(
                self.tr("Nothing found for “{query}”").format(query=query[:60]),
                self.tr("Try fewer words, or end a word with * to allow any ending."),
            )
        else:
            self.empty.set_message(
                self.tr("Search the source and its translations"),
                self.tr(
                    "Type Chinese in either script, a romanised name, or a translator's words. "
                    "項羽, 项羽, Xiang Yu and Hsiang Yü find the same passages."
                ),
            )
        self.reload(keep_place=again)

    def show_problem(self, message: str) -> None:
        self.empty.set_message(self.tr("This search cannot be made"), message)

    def show_wait(self) -> None:
        """For a search that is slow to come, so that older lines are not taken for its answer."""
        self.empty.set_message(self.tr("Searching…"))
        self.setCurrentWidget(self.empty)

    def reload(self, *, keep_place: bool = False) -> None:
        if finding := self.finding:
            order, scope = self.order.currentData(), self.scope.text()
            work = partial(self._list, finding, order, scope, whole=keep_place)
            self._loading = True
            self._session.jobs.read(self, work, partial(self._show, keep_place))
        else:
            self._session.jobs.forget(self)
            self._listing = None
            self.passage.show_place(None)
            self.setCurrentIndex(0)

    def _describe(self, finding: Finding, hits: int) -> str:
        words = cut_short(finding.words, _LONGEST_LABEL)
        count = QLocale().toString(hits)
        if finding.in_notes:
            return self.tr("“{words}” in notes ({count})").format(words=words, count=count)
        if finding.in_source:
            return self.tr("{words} in the source ({count})").format(words=words, count=count)
        return self.tr("“{words}” in translations ({count})").format(words=words, count=count)

    def _choose_finding(self) -> None:
        self.reload()
        self.finding_chosen.emit()

    def _list(self, finding: Finding, order: Order, scope: str, *, whole: bool) -> _Listing:
        project = self._project
        chapters = project.texts.chapters()
        chosen, problem = in_scope(scope, chapters)
        hits = finding.hits.within(chosen).sorted(order)
        with_hits, names = hits.chapters(), Counter[str]()
        for chapter in chapters:
            names.update(dict.fromkeys(chapter.translations, int(chapter.id in with_hits)))
        counts = [len(one.hits.within(chosen)) for one in self._findings]
        words = finding.words.split("|") if finding.in_source else []
        terms = [term for one in words if (term := term_written(project, one))]
        counted = None
        if terms and not whole and len(hits) > _MOST_COUNTED_AT_ONCE:
            counted = {hits[number].piece.chapter for number in range(_FIRST_LINES)}
        found = [
            one for term in terms for one in project.candidates.occurrences(term, chapters=counted)
        ]
        rendered = {(one.chapter, one.translation, one.source): one.target for one in found}
        return _Listing(
            finding, hits, len(with_hits), names, found, rendered, counted, counts, problem
        )

    def _listed(self) -> tuple[str, Hits] | None:
        return (self._listing.finding.words, self._listing.hits) if self._listing else None

    def _show(self, keep_place: bool, listing: _Listing) -> None:
        self._listing, self._loading = listing, False
        names = [name for name in self._columns.shown(listing.translators) if name != SOURCE]
        # Until the user chooses, the translator who has the most of the chapters with hits.
        chosen = self._preferred if self._preferred in names else ""
        chosen = chosen or max(names, key=listing.translators.__getitem__, default="")
        self.beside.clear()
        self.beside.addItems(names)
        self.beside.setCurrentText(chosen)
        self.beside.setVisible(listing.finding.in_source and len(names) > 1)
        chapters = self.tr("Chapters: {count}").format(count=listing.chapters)
        chapters = chapters if listing.chapters else self.tr("None in these chapters")
        self.summary.setText(listing.problem or chapters)
        self.taking.setEnabled(len(listing.hits) > 0)
        for number, (finding, count) in enumerate(
            zip(self._findings, listing.counts, strict=False)
        ):
            self.senses.setItemText(number, self._describe(finding, count))
        self.setCurrentIndex(1)
        self.view.set_rows(
            self._headings(listing.finding, chosen),
            len(listing.hits),
            partial(self._row, listing, chosen),
            keep_place=keep_place,
        )
        if not len(listing.hits):
            self.passage.show_place(None)
        elif self.view.current_row < 0:
            self.view.set_current_row(0)

    def _row(self, listing: _Listing, beside: str, number: int) -> Row:
        hit = listing.hits[number]
        if listing.counted and hit.piece.chapter not in listing.counted and not self._loading:
            self.reload(keep_place=True)
        return concordance_row(hit, beside, listing.rendered)

    def _headings(self, finding: Finding, beside: str) -> list[Column]:
        line = partial(Column, wrap=False)
        face, stretch = (Face.SOURCE, 1.0) if finding.in_source else (Face.TRANSLATION, 1.5)
        columns = [
            line(self.tr("Chapter"), Face.NOTE, width=132),
            line(self.tr("Before"), face, 0.8 * stretch, align=_RIGHT),
            line(self.tr("Match and after"), face, 1.25 * stretch),
        ]
        if finding.in_source:
            return [*columns, line(beside, stretch=1.3)] if beside else columns
        translator = line(
            self.tr("Note by") if finding.in_notes else self.tr("Translator"), Face.NOTE, width=104
        )
        return [*columns, line(self.tr("Source"), Face.SOURCE, 1.2), translator]

    def _choose_translator(self) -> None:
        self._preferred = self.beside.currentText()
        self.reload(keep_place=True)

    def _show_passage(self, number: int) -> None:
        if self._listing and number >= 0:
            hit = self._listing.hits[number]
            note = Cell(hit.piece.text, marks([hit.span])) if hit.piece.note else None
            self.passage.show_place(_place(hit), self._listing.occurrences, note)

    def _activate(self) -> None:
        if self._listing and self.view.current_row >= 0:
            self.activated.emit(_place(self._listing.hits[self.view.current_row]))


def _place(hit: Hit) -> Place:
    translation = hit.piece.translation
    name = translation.name if translation else SOURCE
    return Place(hit.piece.chapter, source_offset(hit), name, hit.anchor or (0, 0))
