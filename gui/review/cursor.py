"""Where the reviewer is: a term and one of its equivalents, and the way on to the next."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from itertools import islice

from PySide6.QtCore import QObject, QSignalBlocker, Signal

from duiyi.core.model import Status
from duiyi.core.project.review import Candidate, TermSummary
from duiyi.gui.review.equivalent_model import arranged, inflections
from duiyi.gui.review.equivalent_table import EquivalentTable
from duiyi.gui.review.term_filter import Show, Standing, awaits_decision, standing
from duiyi.gui.review.term_pane import TermPane
from duiyi.gui.session import Session


class Cursor(QObject):
    """A term's equivalents are read at once, so that quick keys never land on the one before.

    Their counts follow from a worker.
    """

    moved = Signal()

    def __init__(self, session: Session, terms: TermPane, table: EquivalentTable) -> None:
        super().__init__(terms)
        self._project, self._jobs = session.project, session.jobs
        self._counted: dict[str, Candidate] = {}
        self._terms = terms
        self._table = table
        self._shown = ""
        terms.changed.connect(self.reread)
        table.moved.connect(self.moved)
        table.stepped.connect(terms.step)

    @property
    def term(self) -> TermSummary | None:
        return self._terms.current

    @property
    def candidate(self) -> Candidate | None:
        return self._table.current

    @property
    def proposals(self) -> list[Candidate]:
        """The current term's undecided ones."""
        return [one for one in self._table.candidates if one.pending]

    @property
    def inflections(self) -> list[Candidate]:
        """The undecided ones that stand under an undecided candidate, and share its decision."""
        if not self.candidate or self.candidate.decision:
            return []
        under = inflections(self._table.candidates, self._table.current_row)
        return [one for one in under if not one.decision and (one.proposed or one.count)]

    @contextmanager
    def moving_once(self) -> Iterator[None]:
        """However many steps the block takes, only the place where it ends is shown."""
        with QSignalBlocker(self):
            yield
        self.moved.emit()

    def reread(self) -> None:
        """Show the current term, at the same equivalent as before or else its first undecided."""
        text = self.term.text if self.term else ""
        kept = self.candidate.key if self.candidate and text == self._shown else None
        if text != self._shown:
            self._shown, self._counted = text, {}
        self._show(self._candidates(text), kept)
        self.moved.emit()
        if text:
            count = partial(self._project.candidates.of_term, text, self._terms.filter.method)
            self._jobs.read(self, count, partial(self._show_counts, text), after_painting=True)

    def _show_counts(self, term: str, counted: list[Candidate]) -> None:
        if term != self._shown:
            return
        if not self._counted:
            self._count_ahead()
        self._counted, before = {one.key: one for one in counted}, self.candidate
        candidates = self._candidates(term)
        if candidates != self._table.candidates:
            self._show(candidates, before.key if before else None)
            if self.candidate != before:
                self.moved.emit()

    def _count_ahead(self) -> None:
        """The next term in the list, and the one to which a decision will lead."""
        count, following = self._project.tallies.of_term, self._terms.following
        ahead = (*islice(following(), 1), *islice(filter(awaits_decision, following()), 1))
        for term in dict.fromkeys(one.text for one in ahead):
            self._jobs.chore(partial(count, term, self._terms.filter.method))

    def _show(self, candidates: list[Candidate], kept: str | None) -> None:
        rows = [at for at, one in enumerate(candidates) if one.key == kept]
        rows += [at for at, one in enumerate(candidates) if one.pending]
        self._table.show_candidates(candidates, self._terms.translators, rows[0] if rows else 0)

    def go_to(self, term: str, equivalent: str = "") -> bool:
        """False if the term is not in the queue."""
        if not self._terms.select(term):
            return False
        keys = [candidate.key for candidate in self._table.candidates]
        key = self._project.decisions.key(term, equivalent) if equivalent else ""
        if key in keys:
            self._table.set_current_row(keys.index(key))
        return True

    def move_on(self) -> bool:
        """After a decision: finish this term before the next. False if nothing is left."""
        candidates, at = self._table.candidates, self._table.current_row
        rows = [*range(at + 1, len(candidates)), *range(at)]
        waiting = [row for row in rows if candidates[row].pending]
        if not waiting and all(
            one.status in (Status.REJECTED, Status.UNDECIDED) for one in candidates
        ):
            # Every proposal was wrong, so the right one may be among the less likely.
            kept = {one.language for one in candidates if one.unchanged and one.believed}
            waiting = [
                row
                for row, one in enumerate(candidates)
                if row > at and not (one.decision or one.unchanged or one.language in kept)
            ]
        return self._go_to_first(waiting)

    def skip(self) -> bool:
        """To the next undecided proposal, leaving this one as it is. False if there is none."""
        candidates, at = self._table.candidates, self._table.current_row
        rows = [row for row, one in enumerate(candidates) if one.pending]
        later = [row for row in rows if row > at]
        return self._go_to_first(later) or bool(rows and rows[0] != at and self._go_to_first(rows))

    def _go_to_first(self, rows: list[int]) -> bool:
        if rows:
            self._table.set_current_row(rows[0])
            return True
        waiting = filter(self._has_work, self._terms.following())
        return any(self._terms.select(term.text) for term in waiting)

    def _has_work(self, term: TermSummary) -> bool:
        chosen = self._terms.filter
        if not awaits_decision(term):
            return chosen.show is Show.UNCHANGED and term.only_itself
        if standing(term) is Standing.UNTOUCHED or not (chosen.translator or chosen.level):
            return True
        return any(one.pending for one in self._candidates(term.text))

    def _candidates(self, term: str) -> list[Candidate]:
        chosen = self._terms.filter
        found = self._project.candidates.uncounted(term, chosen.method) if term else []
        counted = dict(self._counted) if term == self._shown else {}
        # A row that the filter let in stays, even when a decision takes its places away.
        admitted = {one.key for one in (*found, *counted.values()) if chosen.admits(one)}
        for at, one in enumerate(found):
            if known := counted.pop(one.key, None):
                found[at] = replace(one, usage=known.usage, count=known.count)
        found += [one for one in counted.values() if one.added and not one.decision]
        return arranged([one for one in found if one.key in admitted])
