"""What a miner found: the pairs, their snippets and scores, and what was skipped."""

from PySide6.QtCore import Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QCheckBox, QStackedWidget, QTabWidget

from duiyi.gui.mine.pair_list import PairList
from duiyi.gui.mine.score_plot import ScorePlot
from duiyi.gui.mine.work import Outcome
from duiyi.gui.widgets.banner import Banner
from duiyi.gui.widgets.controls import (
    STRETCH,
    action_button,
    bar,
    column,
    panel,
    search_field,
    splitter,
)
from duiyi.gui.widgets.empty_state import EmptyState
from duiyi.gui.widgets.evidence_rows import snippet_rows
from duiyi.gui.widgets.parallel_model import Cell, Column, Face, Row
from duiyi.gui.widgets.parallel_view import ParallelView
from duiyi.gui.widgets.plain import PlainLabel

_SNIPPETS, _SKIPPED = range(2)


class Results(QStackedWidget):
    moved = Signal()
    """Another pair is current, or none."""

    def __init__(self, title: str, about: str, review: QAction) -> None:
        super().__init__()
        self.outcome = Outcome()
        self.empty = EmptyState("mine", title, about)
        self.summary = PlainLabel(role="muted")
        self.summary.setMinimumWidth(1)
        self.search = search_field(self.tr("Find a pair"))
        self.search.setFixedWidth(160)
        self.everything = QCheckBox(self.tr("All candidates"))
        self.review = action_button(review)
        self.warning = Banner()
        self.pairs = PairList(self.tr("Mined pairs"))
        self.snippets = ParallelView(self.tr("Snippets"))
        self.plot = ScorePlot()
        self.skipped = ParallelView(self.tr("Skipped"))
        self.tabs = QTabWidget()
        evidence = splitter(self.snippets, self.plot, sizes=[550, 330])
        self.tabs.addTab(evidence, self.tr("Evidence"))
        self.tabs.addTab(self.skipped, "")
        self.panes = splitter(self.pairs, self.tabs, sizes=[380, 310], vertical=True)
        # In a small window every pane gives way, and not the larger one alone.
        for divided in (evidence, self.panes):
            divided.setStretchFactor(1, 1)
        top = bar(self.summary, STRETCH, self.everything, 6, self.search, self.review)
        self.addWidget(self.empty)
        self.addWidget(panel(column(top, self.warning, self.panes, spacing=0), "sidebar"))
        self.search.textChanged.connect(self._list_pairs)
        self.search.returnPressed.connect(self.pairs.setFocus)
        self.everything.toggled.connect(self._list_pairs)
        self.pairs.current_row_changed.connect(self._show_evidence)
        self.pairs.row_activated.connect(review.trigger)

    def show_outcome(self, outcome: Outcome) -> None:
        self.outcome = outcome
        self.setCurrentIndex(1 if outcome.entries or outcome.skipped else 0)
        if outcome.read is not None:
            advice = self.tr("Try other terms, or more text.")
            self.empty.set_message(self.tr("Nothing was found"), " ".join((*outcome.notes, advice)))
        self.summary.setText(self._summary())
        self.summary.setToolTip(self.summary.text())
        self.warning.hide()
        if outcome.notes:
            self.warning.show_message("\n".join(outcome.notes), "warning")
        for widget in (self.pairs, self.search, self.everything):
            widget.setVisible(bool(outcome.entries))
        self.plot.setVisible(bool(outcome.history))
        self._show_skipped()
        self.search.clear()
        self._list_pairs()

    def _summary(self) -> str:
        outcome = self.outcome
        if outcome.read is None:
            text = self.tr("Terms mined earlier: {queued:,}")
        elif not outcome.read:
            text = self.tr("No page could be read.")
        else:
            text = self.tr("Terms sent to Review: {queued:,} of {terms:,} · Texts read: {read:,}")
        return text.format(queued=outcome.queued, terms=len(outcome.entries), read=outcome.read)

    def _show_skipped(self) -> None:
        lines = self.outcome.skipped
        columns = [Column(self.tr("What was skipped, and why"), Face.NOTE)]
        self.skipped.set_rows(columns, len(lines), lambda at: Row((Cell(lines[at]),)))
        self.tabs.setTabText(_SKIPPED, self.tr("Skipped ({count:,})").format(count=len(lines)))
        self.tabs.tabBar().setVisible(bool(lines and self.outcome.entries))
        self.tabs.setCurrentIndex(_SKIPPED if lines and not self.outcome.queued else _SNIPPETS)

    def _list_pairs(self) -> None:
        query, everything = self.search.text(), self.everything.isChecked()
        self.pairs.show_entries(self.outcome.entries, query, everything=everything)
        self._show_evidence()

    def _show_evidence(self) -> None:
        entry, one = self.pairs.current or (None, None)
        rows = snippet_rows(one.snippets if one else ())
        self.snippets.set_rows(rows.columns, rows.count, rows.row_at)
        history = self.outcome.history
        rivals = [(entry.term.text, each.text) for each in entry.equivalents] if entry else []
        series = {pair[1]: history[pair] for pair in rivals if pair in history}
        self.plot.show_scores(series, one.text if one else "")
        self.moved.emit()
