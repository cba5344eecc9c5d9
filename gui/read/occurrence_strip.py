"""Below the text: what has been said of the selected occurrence, and the way to say more."""

from functools import partial
from typing import NamedTuple

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QFrame

from duiyi.core.model import Span
from duiyi.core.project import Project
from duiyi.core.project.review import Outcome, RulingKind, SenseNote
from duiyi.gui.occurrence.commands import OccurrenceCommands, Pointed, Words
from duiyi.gui.occurrence.wording import choosing_hint, rendering_in, ruling_name, sense_name
from duiyi.gui.read.columns import SOURCE
from duiyi.gui.read.lookup import Lookup
from duiyi.gui.read.text_view import TextView
from duiyi.gui.session import Session
from duiyi.gui.widgets.controls import row
from duiyi.gui.widgets.keyed_button import KeyedButton
from duiyi.gui.widgets.plain import PlainLabel


class _Here(NamedTuple):
    """One occurrence in the shown translations. `places` are all of the term's in the chapter."""

    term: str
    source: Span
    outcomes: list[Outcome]
    senses: tuple[SenseNote, ...]
    places: list[Span]


class OccurrenceStrip(QFrame):
    """While other words are being chosen, the look-up stays on the occurrence."""

    changed = Signal()

    def __init__(self, session: Session, view: TextView, lookup: Lookup) -> None:
        super().__init__()
        self.setProperty("role", "banner-info")
        self._session, self._view, self._lookup = session, view, lookup
        self._here: _Here | None = None
        self._source: Span | None = None
        self.commands = OccurrenceCommands(session, "read", view, self)
        self.label = PlainLabel(wrap=True)
        self.apply = KeyedButton(self.commands.actions["render"])
        self.withdraw = KeyedButton(self.commands.actions["withdraw"])
        layout = row(self.label, self.apply, self.withdraw)
        layout.setContentsMargins(20, 5, 12, 5)
        layout.setStretch(0, 1)
        self.setLayout(layout)
        self.hide()
        lookup.changed.connect(self._fetch)
        view.rows.modelAboutToBeReset.connect(self._release)
        view.span_selected.connect(self._follow_choice)
        view.character_clicked.connect(self._choose_clicked)
        self.commands.ruled.connect(self._return)

    def enable(self, *, reading: bool) -> None:
        self.commands.enable(has_next=reading and bool(self._here and self._here.places))

    def pointed(self) -> Pointed | None:
        here, picked = self._here, self._view.picked
        if not (here and picked and self._view.isVisible()):
            return None
        own = [one for one in here.outcomes if one.occurrence.translation == picked.name]
        return Pointed(here.term, own or here.outcomes)

    def chosen_words(self) -> Words | None:
        picked, selection = self._view.picked, self._view.selection
        if not (self._lookup.held and picked and selection):
            return None
        runs = self._view.selected_words(picked.sheet.span(selection.row, picked.name)[0])
        return Words(picked.name, runs) if runs else None

    def choose_words(self, outcome: Outcome) -> None:
        view, sheet = self._view, self._view.sheet
        assert sheet is not None
        self._lookup.held = True
        view.apart_in = [at for at, name in enumerate(sheet.names) if name != SOURCE]
        place, number = outcome.occurrence, sheet.row_at(outcome.occurrence.source[0])
        if place.target[1]:
            number = sheet.row_of(place.translation, place.target[0])
        start = max(place.target[0] - sheet.span(number, place.translation)[0], 0)
        view.start_selecting(number, sheet.names.index(place.translation), start)
        self._follow_choice()

    def go_to_next(self) -> None:
        if here := self._here:
            self._select(next((one for one in here.places if one > here.source), here.places[0]))

    def _fetch(self) -> None:
        subject, renderings = self._lookup.subject, self._lookup.renderings
        self._session.jobs.forget(self)
        self._here = None
        self.changed.emit()
        if subject and subject.source and renderings and renderings.known:
            sheet = subject.picked.sheet
            place = (renderings.term, sheet.chapter.id, subject.source, sheet.names)
            self._session.jobs.read(
                self, partial(_study, self._session.project, *place), self._show
            )
        elif not self._view.picked or (subject and (renderings or not subject.may_be_term)):
            # Otherwise the answer is on its way, and the strip need not blink.
            self.hide()

    def _show(self, here: _Here) -> None:
        self._here, self._source, said = here, here.source, []
        if first := next(iter(here.outcomes), None):
            if first.ruling is RulingKind.NOT_THIS_TERM:
                said = [ruling_name(first.ruling)]
            else:
                ruled = ((one, one.ruling) for one in here.outcomes if one.ruling)
                said = [f"{rendering_in(one)} ({ruling_name(kind)})" for one, kind in ruled]
            if first.sense is not None:
                said.append(sense_name(here.senses, first.sense))
        text = self.tr("✓ {term} here: {said}").format(term=here.term, said="  ·  ".join(said))
        self._say(text if said else "")

    def _say(self, text: str) -> None:
        self.label.setText(text)
        self.apply.setVisible(self._lookup.held)
        self.withdraw.setVisible(not self._lookup.held)
        self.setVisible(bool(text))
        if text and not self._view.is_selecting:
            self._view.keep_selection_in_view()
        self.changed.emit()

    def _follow_choice(self) -> None:
        view, here = self._view, self._here
        if not (self._lookup.held and here) or (view.is_selecting and not view.selection):
            return
        if view.selection and self._may_render(*view.selection[:2]):
            self._say(choosing_hint(here.term))
        else:
            self._release()
            self._lookup.follow_selection()

    def _choose_clicked(self, number: int, column: int, offset: int) -> None:
        if self._lookup.held and offset >= 0 and self._may_render(number, column):
            self._view.start_selecting(number, column, offset)
        elif self._lookup.held:
            self._release()
            self._lookup.follow_selection()

    def _may_render(self, number: int, column: int) -> bool:
        """The aligner may have put the words in the next row."""
        sheet, here = self._view.sheet, self._here
        near = sheet and here and abs(number - sheet.row_at(here.source[0])) <= 1
        return bool(near) and column in self._view.apart_in

    def _release(self) -> None:
        self._lookup.held, self._view.apart_in = False, ()
        self.hide()

    def _return(self) -> None:
        """Words in a translation may no longer lead to the occurrence, so it is selected itself."""
        if self._source:
            self._select(self._source)

    def _select(self, source: Span) -> None:
        view, sheet = self._view, self._view.sheet
        if sheet:
            self._release()
            number, column = sheet.row_at(source[0]), sheet.names.index(SOURCE)
            origin = sheet.span(number, SOURCE)[0]
            view.setCurrentIndex(view.rows.index(number, column))
            view.select_span(number, column, (source[0] - origin, source[1] - origin))
            view.setFocus()
            view.keep_selection_in_view()


def _study(project: Project, term: str, chapter: int, source: Span, names: list[str]) -> _Here:
    tally = project.tallies.of_term(term)
    excluded = [Outcome(one, ruling=RulingKind.NOT_THIS_TERM) for one in tally.excluded]
    own = [one for one in (*tally.outcomes, *excluded) if one.occurrence.chapter == chapter]
    here = {one.occurrence.translation: one for one in own if one.occurrence.source == source}
    outcomes = [here[name] for name in names if name in here]
    places = sorted({one.occurrence.source for one in own})
    return _Here(term, source, outcomes, project.lexicon.note(term).senses, places)
