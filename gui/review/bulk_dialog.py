"""Accepting every proposal above a score, after a look at them, as one step to undo."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QAbstractTableModel, QModelIndex, Qt
from PySide6.QtWidgets import QDoubleSpinBox, QHeaderView, QProgressBar, QTableView, QWidget

from duiyi.core.model import Language, Status
from duiyi.core.progress import Progress
from duiyi.core.project.review import Candidate
from duiyi.gui.dialogs.dialog import Dialog
from duiyi.gui.review.term_filter import TermFilter
from duiyi.gui.session import Session
from duiyi.gui.widgets.controls import STRETCH, row, show_share
from duiyi.gui.widgets.parallel_model import Index
from duiyi.gui.widgets.plain import PlainLabel
from duiyi.gui.widgets.row_table import LEFT, RIGHT
from duiyi.gui.wording import score_text

_ROOT = QModelIndex()
_THRESHOLD = "review/bulk-score"
_Proposal = tuple[str, str, int, float, Language]
"""A term, its equivalent, how often it is used, its score, and its language."""


class PreviewModel(QAbstractTableModel):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.proposals: list[_Proposal] = []
        self._left_out: set[_Proposal] = set()

    def set_proposals(self, proposals: list[_Proposal]) -> None:
        self.beginResetModel()
        self.proposals = proposals
        self.endResetModel()

    def ticked(self) -> list[tuple[str, str, Language]]:
        return [(one[0], one[1], one[4]) for one in self.proposals if one not in self._left_out]

    def rowCount(self, parent: Index = _ROOT) -> int:
        return len(self.proposals)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 4

    def flags(self, index: Index) -> Qt.ItemFlag:
        usual = super().flags(index)
        return usual if index.column() else usual | Qt.ItemFlag.ItemIsUserCheckable

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> object:
        term, text, count, score, _ = proposal = self.proposals[index.row()]
        if role == Qt.ItemDataRole.DisplayRole:
            return (term, text, f"{count:,}", score_text(score))[index.column()]
        if role == Qt.ItemDataRole.CheckStateRole and index.column() == 0:
            return Qt.CheckState.Unchecked if proposal in self._left_out else Qt.CheckState.Checked
        if role == Qt.ItemDataRole.TextAlignmentRole:
            return RIGHT if index.column() > 1 else LEFT
        return None

    def setData(self, index: Index, value: object, role: int = Qt.ItemDataRole.EditRole) -> bool:
        self._left_out ^= {self.proposals[index.row()]}
        self.dataChanged.emit(index, index)
        return True

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Qt.ItemDataRole.DisplayRole
    ) -> object:
        if orientation == Qt.Orientation.Vertical:
            return None
        if role == Qt.ItemDataRole.TextAlignmentRole:
            return RIGHT if section > 1 else LEFT
        titles = (self.tr("Term"), self.tr("Equivalent"), self.tr("Uses"), self.tr("Score"))
        return titles[section] if role == Qt.ItemDataRole.DisplayRole else None


class BulkDialog(Dialog):
    def __init__(
        self, session: Session, parent: QWidget, terms: Sequence[str], chosen: TermFilter
    ) -> None:
        """It offers the undecided proposals of `terms` that `chosen` takes in bulk."""
        super().__init__(parent)
        self.setWindowTitle(self.tr("Accept Above a Score"))
        self._session = session
        self._found: list[_Proposal] = []
        self.score = QDoubleSpinBox(maximum=1, singleStep=0.01)
        self.score.setValue(session.settings.get(_THRESHOLD, 0.9))
        label = PlainLabel(self.tr("&Score of at least"))
        label.setBuddy(self.score)
        self.summary = PlainLabel(role="muted")
        self.model = PreviewModel(self)
        self.preview = self._table()
        self._progress = QProgressBar(textVisible=False, maximum=0)
        self.go = self.add_verb(self.tr("Accept"))
        self.go.setEnabled(False)
        about = self.tr(
            "These are the undecided proposals for the terms in your list, the least sure first. "
            "Untick any that you doubt. One Undo takes them all back."
        )
        self.set_body(
            PlainLabel(about, "muted", wrap=True),
            row(label, self.score, STRETCH, self.summary),
            self.preview,
            self._progress,
        )
        self.resize(620, 560)
        self.score.valueChanged.connect(self._preview)
        self.model.dataChanged.connect(self._count)
        session.closing.connect(self.reject)
        queue = session.project.queue

        def gather(progress: Progress) -> list[_Proposal]:
            found = queue.undecided_above(0, terms, chosen.method, progress)
            return _least_sure_first(found, chosen.takes_in_bulk)

        job = session.jobs.start(self.tr("Gathering proposals"), gather, self._take, owner=self)
        job.progressed.connect(self._show_share)
        self.finished.connect(lambda: job.cancel())

    def accept(self) -> None:
        """The dialog stays until the step is saved, so that no key has to wait for it."""
        session, pairs = self._session, self.model.ticked()
        decisions, outcome = session.project.decisions, self.tr("Equivalents accepted: {count:,}")
        session.settings.set(_THRESHOLD, self.score.value())
        self.setEnabled(False)
        self._show_share(0)
        job = session.jobs.start(
            self.tr("Accepting"),
            lambda _: decisions.decide_all(pairs, Status.ACCEPTED),
            lambda _: session.announce(outcome.format(count=len(pairs))),
        )
        job.finished.connect(self.close)

    def _table(self) -> QTableView:
        table = QTableView(showGrid=False, wordWrap=False)
        table.setTabKeyNavigation(False)
        table.setAccessibleName(self.tr("Proposals to accept"))
        table.setModel(self.model)
        table.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        table.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        table.verticalHeader().hide()
        table.horizontalHeader().setHighlightSections(False)
        table.horizontalHeader().setDefaultSectionSize(70)
        table.horizontalHeader().setSectionResizeMode(1, QHeaderView.ResizeMode.Stretch)
        table.setColumnWidth(0, 150)
        return table

    def _show_share(self, share: float) -> None:
        show_share(self._progress, share)
        self._progress.show()

    def _take(self, found: list[_Proposal]) -> None:
        self._found = found
        self._progress.hide()
        self._preview()

    def _preview(self) -> None:
        least = round(self.score.value(), 2)
        self.model.set_proposals([one for one in self._found if round(one[3], 2) >= least])
        self._count()

    def _count(self) -> None:
        pairs = self.model.ticked()
        text = self.tr("Equivalents: {pairs:,} · Terms: {terms:,}")
        self.summary.setText(text.format(pairs=len(pairs), terms=len({one[0] for one in pairs})))
        self.go.setEnabled(bool(pairs))


def _least_sure_first(
    found: Sequence[tuple[str, Candidate]], admits: Callable[[Candidate], bool]
) -> list[_Proposal]:
    proposals = [(term, x.text, x.count, x.score, x.language) for term, x in found if admits(x)]
    return sorted(proposals, key=lambda one: one[3])
