"""The chart of a term's renderings, with the passages of the current bar below it."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QStackedWidget

from duiyi.core.project.search import Renderings, RenderingTable, by_chapter, by_translator
from duiyi.core.project.texts import Chapter
from duiyi.gui.read.asking import choice_box
from duiyi.gui.read.chart.painting import save_chart
from duiyi.gui.read.chart.view import ChartView
from duiyi.gui.read.columns import Columns
from duiyi.gui.read.passage_view import PassageList
from duiyi.gui.read.renderings_source import RenderingsSource
from duiyi.gui.read.scope import ScopeField, in_scope
from duiyi.gui.session import Session
from duiyi.gui.table_export import ask_where
from duiyi.gui.widgets.controls import STRETCH, action_button, bar, column, panel, splitter
from duiyi.gui.widgets.empty_state import EmptyState
from duiyi.gui.widgets.plain import PlainLabel

_MOST_RENDERINGS = 6
_BELOW_CHART = 28
_CHART_SHARE = 0.58


class ChartPage(QStackedWidget):
    activated = Signal(object)
    """The Place to go to."""

    def __init__(self, session: Session, columns: Columns) -> None:
        super().__init__()
        self.chart = ChartView()
        self.passages = PassageList(self.tr("Passages"))
        self.title = PlainLabel(role="heading")
        self.scope = ScopeField()
        self.remark = PlainLabel(role="muted")
        self.grouping = choice_box(self.tr("Grouping"))
        self.translator = choice_box(self.tr("Translator"))
        self.empty = EmptyState("chart", "")
        self._session = session
        self._texts = session.project.texts
        self._columns = columns
        self._renderings: Renderings | None = None
        self._chapters: list[Chapter] = []
        self._translators: list[str] = []
        self._source = RenderingsSource(session, self)
        self.grouping.addItems([self.tr("By translator"), self.tr("By chapter")])
        save = action_button(session.actions.bind("read.save-chart", self._save))
        self.split = splitter(self.chart, self.passages, sizes=[200, 400], vertical=True)
        controls = bar(
            2,
            self.title,
            6,
            self.scope,
            6,
            self.remark,
            STRETCH,
            self.translator,
            self.grouping,
            4,
            save,
        )
        self.addWidget(self.empty)
        self.addWidget(panel(column(controls, self.split, spacing=0)))
        self.setFocusProxy(self.chart)
        self.scope.textChanged.connect(self._draw)
        self.grouping.activated.connect(self._draw)
        self.translator.activated.connect(self._draw)
        self.chart.bar_chosen.connect(self._list_passages)
        self.passages.chosen.connect(self.activated)
        self._source.waiting.connect(self._show_wait)
        self.show_term("")

    @property
    def has_chart(self) -> bool:
        return self.currentWidget() is not self.empty

    def show_term(self, term: str) -> None:
        self._session.jobs.forget(self)
        if term:
            self._source.ask(term, self._take)
            return
        self._source.forget()
        self._explain(
            self.tr("Chart how a term is rendered"),
            self.tr(
                "Type a Chinese word or a name in the search field, or select one in the text."
            ),
        )

    def _explain(self, title: str, text: str) -> None:
        self.passages.listed = ()
        self.empty.set_message(title, text)
        self.setCurrentWidget(self.empty)

    def _show_wait(self, share: float) -> None:
        text = self.tr("The first look-up takes longest. {percent}% done.").format(
            percent=round(share * 100)
        )
        self._explain(self.tr("Studying the translations"), text)

    def _take(self, renderings: Renderings) -> None:
        def outline() -> tuple[list[Chapter], list[str]]:
            return self._texts.chapters(), [one.name for one in self._texts.translators()]

        self._session.jobs.read(self, outline, partial(self._show, renderings))

    def _show(self, renderings: Renderings, outline: tuple[list[Chapter], list[str]]) -> None:
        self._renderings, self._chapters = renderings, outline[0]
        used = {one.translation for one in renderings.occurrences()}
        self._translators = [name for name in self._columns.ordered(outline[1]) if name in used]
        if not self._translators:
            self._explain(
                self.tr("No steady rendering of {term} was found").format(term=renderings.term),
                self.tr("The concordance has its passages."),
            )
            return
        chosen = self.translator.currentData()
        self.translator.clear()
        self.translator.addItem(self.tr("All translators"), "")
        for name in self._translators:
            self.translator.addItem(name, name)
        self.translator.setCurrentIndex(max(self.translator.findData(chosen), 0))
        self.title.setText(self.tr("Renderings of {term}").format(term=renderings.term))
        self.setCurrentIndex(1)
        self._draw()

    def _draw(self) -> None:
        if self._renderings is None or not self.has_chart:
            return
        self.translator.setVisible(self.grouping.currentIndex() == 1)
        chosen, problem = in_scope(self.scope.text(), self._chapters)
        table = self._table(self._renderings.within(chosen))
        self.remark.setText("" if table.rows else problem or self.tr("None in these chapters"))
        self._session.jobs.forget(self, "passages")
        self.passages.show_listed([])
        self.chart.show_table(table)
        # A short chart leaves its room to the passages.
        room = max(self.height() - self.split.y(), 2)
        wanted = min(self.chart.full_height() + _BELOW_CHART, round(room * _CHART_SHARE))
        self.split.setSizes([wanted, room - wanted])

    def _table(self, renderings: Renderings) -> RenderingTable:
        if self.grouping.currentIndex() == 0:
            return by_translator(renderings, self._translators)
        name, others = self.translator.currentData(), self.tr("Others")
        titles = {chapter.id: chapter.title for chapter in self._chapters}
        return by_chapter(renderings, titles, name, _MOST_RENDERINGS, others)

    def _list_passages(self, row: int, column: int) -> None:
        occurrences = self.chart.counts.table.occurrences(row, column)
        self._session.jobs.read(
            self,
            lambda: list(zip(occurrences, self._texts.passages(occurrences), strict=True)),
            self.passages.show_listed,
            key="passages",
        )

    def _save(self) -> None:
        assert self._renderings is not None
        if not self.chart.counts.table.rows:
            self._session.announce(self.remark.text())
            return
        kinds = {".png": self.tr("PNG picture"), ".svg": self.tr("SVG drawing")}
        path = ask_where(self._session, self, self.tr("Save Chart"), self._renderings.term, kinds)
        if path is None:
            return
        title, table, font = self.title.text(), self.chart.counts.table, self.font()
        if self.translator.isVisible():
            title += f" ({self.translator.currentText()})"
        if scope := self.scope.text().strip():
            title = self.tr("{title}, in chapters {scope}").format(title=title, scope=scope)
        saved = self.tr("The chart was saved as {name}.").format(name=path.name)
        self._session.jobs.start(
            self.tr("Saving the chart"),
            lambda _: save_chart(path, table, title, font),
            lambda _: self._session.announce(saved),
            owner=self,
        )
