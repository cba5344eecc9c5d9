"""The mined pairs, a row each, with what Review has decided about them."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from PySide6.QtCore import Qt

from duiyi.core.languages import fold, script_language, stored_key
from duiyi.core.model import Decision, Entry, Equivalent, Language, Status
from duiyi.core.project.review import decided_key
from duiyi.gui.appearance.colours import Tone
from duiyi.gui.widgets.parallel_model import Cell, Column, Face, Row
from duiyi.gui.widgets.parallel_view import ParallelView
from duiyi.gui.wording import score_text, status_name

_TONES: dict[Status, Tone] = {
    Status.ACCEPTED: "good",
    Status.REJECTED: "bad",
    Status.FLAGGED: "warning",
}


class Line(NamedTuple):
    """`equivalent` is None for a term that has no candidate."""

    entry: Entry
    equivalent: Equivalent | None


class PairList(ParallelView):
    def __init__(self, name: str) -> None:
        super().__init__(name)
        self.lines: list[Line] = []
        self._decisions: Mapping[str, Mapping[str, Decision]] = {}

    @property
    def current(self) -> Line | None:
        return self.lines[self.current_row] if 0 <= self.current_row < len(self.lines) else None

    def show_entries(self, entries: Sequence[Entry], query: str, *, everything: bool) -> None:
        """Without `everything`, a term shows its proposals, or else its best candidate."""
        kept, query = self.current, _searchable(query.strip())
        self.lines = []
        for entry in sorted(entries, key=lambda entry: not entry.equivalents):
            shown = entry.equivalents
            if query and query not in _searchable(entry.term.text):
                self.lines += (Line(entry, one) for one in shown if query in _searchable(one.text))
                continue
            if not everything:
                shown = tuple(one for one in shown if one.proposed) or shown[:1]
            self.lines += (Line(entry, one) for one in shown or (None,))
        self.set_rows(self._columns(), len(self.lines), self._row)
        if self.lines:
            self.set_current_row(self.lines.index(kept) if kept and kept in self.lines else 0)

    def show_decisions(self, decisions: Mapping[str, Mapping[str, Decision]]) -> None:
        self._decisions = decisions
        self.set_rows(self._columns(), len(self.lines), self._row, keep_place=True)

    def _columns(self) -> list[Column]:
        right = Qt.AlignmentFlag.AlignRight
        return [
            Column(self.tr("Term"), wrap=False),
            Column(self.tr("Equivalent"), stretch=1.3, wrap=False),
            Column(self.tr("Score"), Face.NOTE, width=80, wrap=False, align=right),
            Column(self.tr("Count"), Face.NOTE, width=80, wrap=False, align=right),
            Column(self.tr("Status"), Face.NOTE, width=120, wrap=False),
        ]

    def _row(self, at: int) -> Row:
        entry, one = self.lines[at]
        repeated = at > 0 and self.lines[at - 1].entry is entry
        term = Cell(entry.term.text, tone="muted" if repeated else "text")
        if one is None:
            why = (
                self.tr("no equivalent found")
                if entry.term.frequency
                else self.tr("does not occur")
            )
            return Row((term, Cell(placeholder=why)))
        status = Cell(self.tr("Proposed") if one.proposed else self.tr("Less likely"), tone="muted")
        decided = self._decisions.get(entry.term.text, {})
        # Characters alone do not show whether they were mined as Chinese or as Japanese.
        mined = script_language(one.text), Language.JAPANESE
        keys = (decided_key(decided, one.text, stored_key(one.text, each)) for each in mined)
        decision = next(filter(None, map(decided.get, keys)), None)
        if decision and decision.status in _TONES:
            status = Cell(status_name(decision.status), tone=_TONES[decision.status])
        return Row(
            (
                term,
                Cell(one.text, tone="text" if one.proposed else "muted"),
                Cell(score_text(one.score), tone="muted"),
                Cell(f"{one.count:,}", tone="muted"),
                status,
            )
        )


def _searchable(text: str) -> str:
    return fold(text).casefold()
