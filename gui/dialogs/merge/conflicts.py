"""The pairs and the occurrences on which two projects differ, each settled for one side."""

from collections.abc import Iterable, Sequence

from PySide6.QtCore import QCoreApplication, QModelIndex, Qt, Signal
from PySide6.QtGui import QKeyEvent

from duiyi.core.model import Decision
from duiyi.core.project.merging import Conflict, Dispute, Ruled
from duiyi.core.project.review import RulingKind
from duiyi.gui.dialogs.worded_table import Field, Line, LineTable, local_time, status_field

_OURS, _THEIRS = 2, 3


class ConflictTable(LineTable):
    """Ours stand until theirs are chosen."""

    settled = Signal()

    def __init__(self) -> None:
        super().__init__(
            QCoreApplication.translate("Merge", "Conflicts"),
            (QCoreApplication.translate("Merge", "Term"), 13),
            (QCoreApplication.translate("Merge", "Equivalent"), 0),
            (QCoreApplication.translate("Merge", "Ours"), 35),
            (QCoreApplication.translate("Merge", "Theirs"), 35),
        )
        self._conflicts: Sequence[Conflict | Dispute] = ()
        self._theirs: set[int] = set()
        self.clicked.connect(self._clicked)

    @property
    def taken(self) -> list[Conflict | Dispute]:
        return [self._conflicts[place] for place in sorted(self._theirs)]

    def set_conflicts(self, conflicts: Sequence[Conflict | Dispute]) -> None:
        self._conflicts, self._theirs = conflicts, set()
        self.lines.set_lines(len(conflicts), self._line)
        self.selectRow(0)

    def settle_all(self, *, theirs: bool) -> None:
        self._settle(range(len(self._conflicts)), theirs)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        place = self.current_row
        choices: dict[int, bool] = {
            Qt.Key.Key_Left: False,
            Qt.Key.Key_Right: True,
            Qt.Key.Key_Space: place not in self._theirs,
        }
        if place >= 0 and event.key() in choices:
            self._settle([place], choices[event.key()])
        else:
            super().keyPressEvent(event)

    def _clicked(self, index: QModelIndex) -> None:
        if index.column() in (_OURS, _THEIRS):
            self._settle([index.row()], index.column() == _THEIRS)

    def _settle(self, places: Iterable[int], theirs: bool) -> None:
        (self._theirs.update if theirs else self._theirs.difference_update)(places)
        self.lines.reword(self._line)
        self.settled.emit()

    def _line(self, place: int) -> Line:
        conflict, taken = self._conflicts[place], place in self._theirs
        if isinstance(conflict, Conflict):
            about, (ours, theirs) = conflict.spellings, map(signed, conflict)
        else:
            about, (ours, theirs) = conflict.ours.place, map(_ruled, conflict)
        return (
            Field(conflict.ours.term),
            Field(about),
            ours._replace(status=None, checked=not taken, muted=taken),
            theirs._replace(status=None, checked=taken, muted=not taken),
        )


def _ruled(ruling: Ruled) -> Field:
    said = {
        RulingKind.UNTRANSLATED: QCoreApplication.translate("Merge", "Left untranslated"),
        RulingKind.NOT_THIS_TERM: QCoreApplication.translate("Merge", "Not this term"),
        RulingKind.IN_SENSE: QCoreApplication.translate("Merge", "Put in a sense"),
    }
    return Field(f"{said.get(ruling.kind, ruling.words)} · {ruling.row['author']}")


def signed(decision: Decision) -> Field:
    return status_field(decision.status, decision.author, local_time(decision.time, "yyyy-MM-dd"))
