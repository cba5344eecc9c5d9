"""A term's equivalents in the order of review, as a table model."""

from collections.abc import Sequence
from itertools import takewhile

from PySide6.QtCore import (
    QAbstractTableModel,
    QModelIndex,
    Qt,
)

from duiyi.core.languages import profile
from duiyi.core.model import USUAL_SYSTEMS
from duiyi.core.project.review import Candidate
from duiyi.gui.widgets.parallel_model import Index
from duiyi.gui.widgets.plain import plain_tooltip
from duiyi.gui.widgets.row_table import LEFT, RIGHT
from duiyi.gui.wording import score_text, status_name

_ROOT = QModelIndex()


def is_likely(candidate: Candidate) -> bool:
    return candidate.proposed or candidate.added


def is_kept(candidate: Candidate) -> bool:
    return candidate.unchanged and not candidate.decision


def arranged(candidates: Sequence[Candidate]) -> list[Candidate]:
    """The likely ones first, those in letters before those in characters, and the term itself last.

    A name's spellings stand together, and a word's inflections under the best of them.
    """
    heads: dict[str, Candidate] = {}
    names: dict[tuple[bool, str], int] = {}
    order = {}
    for place, one in enumerate(sorted(candidates, key=lambda one: not is_likely(one))):
        head = heads.setdefault(one.family, one)
        first = names.setdefault((is_likely(head), head.name_key or head.key), place)
        order[one.key] = (
            not is_likely(head),
            profile(head.language).han,
            head.unchanged,
            first,
            place,
        )
    return sorted(candidates, key=lambda one: order[one.key])


def inflections(candidates: Sequence[Candidate], row: int) -> list[Candidate]:
    """Those that stand under this one, among `arranged` candidates."""
    if is_inflection(candidates, row):
        return []
    family = candidates[row].family
    return list(takewhile(lambda one: one.family == family, candidates[row + 1 :]))


def is_inflection(candidates: Sequence[Candidate], row: int) -> bool:
    return 0 < row < len(candidates) and candidates[row].family == candidates[row - 1].family


def namesakes(candidate: Candidate, candidates: Sequence[Candidate]) -> list[Candidate]:
    """The spellings of the candidate's name, itself among them, if there are several."""
    same = [one for one in candidates if one.name_key == candidate.name_key and one.romanisation]
    # Within an old system too a name has several: Tseu-koung and Tse-kong.
    spellings = {one.romanisation if one.romanisation in USUAL_SYSTEMS else one.key for one in same}
    return same if candidate.name_key and candidate.romanisation and len(spellings) > 1 else []


class EquivalentModel(QAbstractTableModel):
    """The columns are the equivalent, each translator, and the score."""

    def __init__(self) -> None:
        super().__init__()
        self.candidates: list[Candidate] = []
        self.translators: list[str] = []

    def set_candidates(self, candidates: list[Candidate], translators: list[str]) -> None:
        self.beginResetModel()
        self.candidates, self.translators = candidates, translators
        self.endResetModel()

    def uses(self, row: int, column: int) -> int:
        return dict(self.candidates[row].usage).get(self.translators[column - 1], 0)

    def rowCount(self, parent: Index = _ROOT) -> int:
        return len(self.candidates)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return len(self.translators) + 2

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> str | None:
        candidate, column = self.candidates[index.row()], index.column()
        if role in (Qt.ItemDataRole.AccessibleTextRole, Qt.ItemDataRole.ToolTipRole):
            uses = (f"{name} {count:,}" for name, count in candidate.usage)
            state = status_name(candidate.status)
            if is_kept(candidate):
                state = self.tr("Kept unchanged, so it needs no decision")
            text = " · ".join((candidate.text, state, *uses))
            return plain_tooltip(text) if role == Qt.ItemDataRole.ToolTipRole else text
        if role != Qt.ItemDataRole.DisplayRole:
            return None
        if column > len(self.translators):
            return "" if candidate.added else score_text(candidate.score)
        return f"{self.uses(index.row(), column):,}" if column else candidate.text

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Qt.ItemDataRole.DisplayRole
    ) -> object:
        titles = (self.tr("Equivalent"), *self.translators, self.tr("Score"))
        if orientation == Qt.Orientation.Vertical or not 0 <= section < len(titles):
            return None
        last = section == len(titles) - 1
        if role == Qt.ItemDataRole.ToolTipRole and section:
            return plain_tooltip(
                self.tr(
                    "From 0 to 1: how sure the method is, in the translation where it is surest"
                )
                if last
                else self.tr("How often {name} renders the term so").format(name=titles[section])
            )
        if role == Qt.ItemDataRole.TextAlignmentRole:
            return RIGHT if last else LEFT
        if role != Qt.ItemDataRole.DisplayRole:
            return None
        # A column is narrow, so "Watson (1993)" is "Watson" unless there are two of him.
        short = [title.partition(" (")[0] for title in titles]
        return short[section] if short.count(short[section]) == 1 else titles[section]
