"""The list of terms: how far each has come, its best equivalent and its frequency."""

from collections.abc import Sequence

from PySide6.QtCore import QAbstractListModel, QModelIndex, QRect, Qt, Signal
from PySide6.QtGui import QPainter

from duiyi.core.languages import is_unchanged
from duiyi.core.project.review import TermSummary
from duiyi.gui.appearance.colours import Tone
from duiyi.gui.appearance.theme import theme
from duiyi.gui.review.term_filter import Standing, standing
from duiyi.gui.widgets.parallel_model import Index
from duiyi.gui.widgets.plain import plain_tooltip
from duiyi.gui.widgets.row_table import RIGHT, RowTable, draw_icon, draw_text
from duiyi.gui.wording import kind_names

_ROOT = QModelIndex()
_ICONS: dict[Standing, tuple[str, Tone]] = {
    Standing.FLAGGED: ("flag", "warning"),
    Standing.BEGUN: ("more", "accent"),
    Standing.UNTOUCHED: ("undecided", "border"),
    Standing.ACCEPTED: ("accept", "good"),
    Standing.REJECTED: ("reject", "bad"),
    Standing.UNCHANGED: ("unchanged", "muted"),
    Standing.ABSENT: ("warning", "muted"),
    Standing.DISMISSED: ("remove", "muted"),
}


class TermModel(QAbstractListModel):
    def __init__(self) -> None:
        super().__init__()
        self.terms: list[TermSummary] = []
        self.rows: dict[str, int] = {}

    def set_terms(self, terms: Sequence[TermSummary]) -> None:
        self.beginResetModel()
        self.terms = list(terms)
        self.rows = {term.text: row for row, term in enumerate(terms)}
        self.endResetModel()

    def update(self, term: TermSummary) -> None:
        if (row := self.rows.get(term.text)) is not None:
            self.terms[row] = term
            self.dataChanged.emit(self.index(row), self.index(row))

    def rowCount(self, parent: Index = _ROOT) -> int:
        return len(self.terms)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> str | None:
        if role == Qt.ItemDataRole.DisplayRole:
            return self.terms[index.row()].text
        if role == Qt.ItemDataRole.AccessibleTextRole:
            return self._describe(self.terms[index.row()])
        if role == Qt.ItemDataRole.ToolTipRole:
            return plain_tooltip(self._describe(self.terms[index.row()]))
        return None

    def _describe(self, term: TermSummary) -> str:
        state = {
            Standing.FLAGGED: self.tr("Flagged"),
            Standing.BEGUN: self.tr("Partly decided"),
            Standing.UNTOUCHED: self.tr("Undecided"),
            Standing.ACCEPTED: self.tr("Done"),
            Standing.REJECTED: self.tr("Done, with nothing accepted"),
            Standing.UNCHANGED: self.tr("Kept unchanged, so it needs no decision"),
            Standing.ABSENT: self.tr("Not in the texts"),
            Standing.DISMISSED: self.tr("Dismissed"),
        }[standing(term)]
        parts = (
            f"{term.text} {term.best}".strip(),
            kind_names()[term.kind],
            state,
            self.tr("New evidence") if term.fresh else "",
            self.tr("Out of date") if term.stale else "",
        )
        return " · ".join(filter(None, parts))


class TermList(RowTable):
    moved = Signal()

    def __init__(self, name: str) -> None:
        self.terms = TermModel()
        super().__init__(name, self.terms)
        self.setProperty("role", "sidebar")
        self.horizontalHeader().hide()
        self.horizontalHeader().setStretchLastSection(True)

    def currentChanged(self, current: Index, previous: Index) -> None:
        super().currentChanged(current, previous)
        self.moved.emit()

    def paint_cell(self, painter: QPainter, rect: QRect, row: int, column: int) -> None:
        term = self.terms.terms[row]
        state = standing(term)
        self.paint_current(painter, rect, row, column)
        kept = term.only_itself and not term.dismissed
        draw_icon(painter, rect, *_ICONS[Standing.UNCHANGED if kept else state])
        line, small = rect.adjusted(36, 0, -8, 0), theme().interface_font(0.9)
        if term.stale:
            draw_icon(painter, line.adjusted(line.width() - 28, 0, 0, 0), "refresh", "warning")
            line.adjust(0, 0, -22, 0)
        elif term.extracted and not term.absent:
            width = draw_text(painter, line, f"{term.frequency:,}", small, "muted", RIGHT)
            line.adjust(0, 0, -width - 8, 0)
        width = draw_text(painter, line, term.text, theme().source_font(0.9))
        line.adjust(max(width + 10, round(theme().type_size * 3.2)), 0, 0, 0)
        draw_text(painter, line, self._gloss(term), small, "muted")

    def _gloss(self, term: TermSummary) -> str:
        state = standing(term)
        if state is Standing.ABSENT:
            return self.tr("not in the texts")
        if term.only_itself:
            return self.tr("unchanged")
        if state is Standing.REJECTED:
            return ""
        if term.unchanged and is_unchanged(term.text, term.best):
            return self.tr("mostly unchanged")
        return "" if term.best == term.text else term.best
