"""The passages in front, as occurrences that a person can work down and rule on."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from PySide6.QtCore import QObject

from duiyi.core.languages import before_balancing
from duiyi.core.project import Project
from duiyi.core.project.review import Outcome, Ruling, RulingKind, SenseNote, Tally
from duiyi.gui.occurrence.commands import OccurrenceCommands, Pointed, Words
from duiyi.gui.occurrence.wording import choosing_hint, remarks
from duiyi.gui.review.evidence_tabs import Tab
from duiyi.gui.session import Session
from duiyi.gui.widgets.parallel_model import Row
from duiyi.gui.widgets.parallel_view import ParallelView

TRANSLATION = 1


class Listing(NamedTuple):
    """`key` is the equivalent's whose places these are, if they are one's."""

    term: str = ""
    key: str = ""
    outcomes: Sequence[Outcome] = ()
    senses: Sequence[SenseNote] = ()


def listing(
    project: Project, tab: Tab, term: str, key: str, method: str | None, tally: Tally | None = None
) -> Listing:
    """Slow without a `tally`. An equivalent that counts 0 has the places that it lost."""
    tally = tally or project.tallies.of_term(term, method)
    if tab is Tab.EXCLUDED:
        found = [Outcome(one, ruling=RulingKind.NOT_THIS_TERM) for one in tally.excluded]
    else:
        found = [one for one in tally.outcomes if one.key == key]
    if key and not found:
        for one in tally.lost.get(key, ()):
            if winner := tally.at(one.chapter, one.source, one.translation):
                found.append(winner._replace(occurrence=one))
    found.sort(key=lambda one: one.occurrence.nested)
    return Listing(term, key, found, project.lexicon.note(term).senses)


class OutcomeList(QObject):
    def __init__(self, session: Session, view: ParallelView) -> None:
        super().__init__(view)
        self.shown = Listing()
        self.current = False
        """False while the rows of another subject are still in view."""
        self._session, self._view = session, view
        self._seeking_change = False
        self.commands = OccurrenceCommands(session, "review", view, self)
        self.commands.ruled.connect(self._go_on)
        view.current_row_changed.connect(self.enable)

    def enable(self) -> None:
        self.commands.enable(has_next=self.current and bool(self.shown.outcomes))

    def annotated(self, number: int, row: Row) -> Row:
        """The row with what was said of it, under its place."""
        outcome, (*texts, where) = self.shown.outcomes[number], row.cells
        said = remarks(outcome, self.shown.senses)
        if said:
            said[0] = f"✓ {said[0]}"
        if outcome.key not in ("", self.shown.key):
            said.insert(0, self.tr("counted as “{words}”").format(words=outcome.text))
        if not said:
            return row
        where = replace(where, text=f"{where.text}\n{' · '.join(said)}")
        return replace(row, cells=(*texts, where), description=" · ".join(said))

    def seek_change(self) -> None:
        """After Undo, the cursor goes to the passage that comes back or changes."""
        self._seeking_change = True

    def take(self, shown: Listing) -> int:
        """Gives the row in it for the cursor: the same occurrence, or the next that is left."""
        before, self.shown, self.current = self.shown.outcomes, shown, True
        seeking, self._seeking_change = self._seeking_change, False
        known = set(before) if seeking else set(shown.outcomes)
        changed = (row for row, one in enumerate(shown.outcomes) if one not in known)
        rows = {one.occurrence[:3]: row for row, one in enumerate(shown.outcomes)}
        onward = before[self._view.current_row :] if self._view.current_row >= 0 else ()
        kept = (rows[place] for one in onward if (place := one.occurrence[:3]) in rows)
        return next(changed, next(kept, len(rows) - 1 if onward else -1))

    def pointed(self) -> Pointed | None:
        row = self._view.current_row
        if self.current and 0 <= row < len(self.shown.outcomes):
            return Pointed(self.shown.term, [self.shown.outcomes[row]])
        return None

    def chosen_words(self) -> Words | None:
        selection = self._view.selection
        if not (selection and selection.column == TRANSLATION):
            return None
        place = self.shown.outcomes[selection.row].occurrence
        texts = self._session.project.texts
        [passage], origin = texts.passages([place]), texts.translation_offset(place)
        spans = (before_balancing(passage.target, run) for run in self._view.selected_words())
        runs = tuple((origin + start, origin + end) for start, end in spans)
        return Words(place.translation, runs) if runs else None

    def choose_words(self, outcome: Outcome) -> None:
        self._view.start_selecting(self._view.current_row, TRANSLATION)
        self._session.announce(choosing_hint(self.shown.term))

    def go_to_next(self) -> None:
        view = self._view
        row = view.current_row + 1 if view.hasFocus() else max(view.current_row, 0)
        view.setCurrentIndex(view.rows.index(min(row, view.rows.count - 1), TRANSLATION))
        view.setFocus()

    def _go_on(self, ruling: Ruling | None) -> None:
        # At once, so that a quick second key lands on the next passage and not on this one.
        self._view.clear_span()
        if ruling is None:
            return
        for row in range(self._view.current_row + 1, len(self.shown.outcomes)):
            place = self.shown.outcomes[row].occurrence
            if ruling.translation or (place.chapter, place.source) != (
                ruling.chapter,
                ruling.source,
            ):
                self._view.set_current_row(row)
                return
