"""The pairs and the occurrences on which two projects differ, each settled for one side."""

from PySide6.QtCore import QCoreApplication

from duiyi.core.model import Decision
from duiyi.core.project.merging import Conflict, Dispute, Ruled
from duiyi.core.project.review import RulingKind
from duiyi.gui.dialogs.side_table import SideTable
from duiyi.gui.dialogs.worded_table import Field, Line, local_time, status_field


class ConflictTable(SideTable[Conflict | Dispute]):
    """Ours stand until theirs are chosen."""

    def __init__(self) -> None:
        super().__init__(
            _line,
            QCoreApplication.translate("Merge", "Conflicts"),
            (QCoreApplication.translate("Merge", "Term"), 13),
            (QCoreApplication.translate("Merge", "Equivalent"), 0),
            (QCoreApplication.translate("Merge", "Ours"), 35),
            (QCoreApplication.translate("Merge", "Theirs"), 35),
        )


def _line(conflict: Conflict | Dispute) -> Line:
    if isinstance(conflict, Conflict):
        return Field(conflict.ours.term), Field(conflict.spellings), *map(signed, conflict)
    return Field(conflict.ours.term), Field(conflict.ours.place), *map(_ruled, conflict)


def _ruled(ruling: Ruled) -> Field:
    said = {
        RulingKind.UNTRANSLATED: QCoreApplication.translate("Merge", "Left untranslated"),
        RulingKind.NOT_THIS_TERM: QCoreApplication.translate("Merge", "Not this term"),
        RulingKind.IN_SENSE: QCoreApplication.translate("Merge", "Put in a sense"),
    }
    return Field(f"{said.get(ruling.kind, ruling.words)} · {ruling.row['author']}")


def signed(decision: Decision) -> Field:
    return status_field(decision.status, decision.author, local_time(decision.time, "yyyy-MM-dd"))
