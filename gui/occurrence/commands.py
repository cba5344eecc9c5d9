"""Ruling on the occurrence that a workspace points at."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple, Protocol

from PySide6.QtCore import QObject, QPoint, Qt, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu

from duiyi.core.model import Span
from duiyi.core.project.review import Outcome, Ruling, RulingKind
from duiyi.core.project.texts import Occurrence
from duiyi.gui.dialogs.words_dialog import WordsDialog
from duiyi.gui.occurrence.wording import rendering_in, ruling_name, sense_name
from duiyi.gui.session import Session
from duiyi.gui.widgets.parallel_view import ParallelView
from duiyi.gui.widgets.plain import menu_text

_Option = tuple[str, Callable[[], object]]


class Words(NamedTuple):
    """Runs of selected words, counted in the whole text of a translation."""

    translation: str
    runs: tuple[Span, ...]


class Pointed(NamedTuple):
    """One occurrence, with its outcome in each translation that may be meant."""

    term: str
    outcomes: Sequence[Outcome]


class Pointer(Protocol):
    """What the commands need of a workspace."""

    def pointed(self) -> Pointed | None: ...

    def chosen_words(self) -> Words | None: ...

    def choose_words(self, outcome: Outcome) -> None:
        """Let the user select words in this outcome's translation."""

    def go_to_next(self) -> None: ...


class OccurrenceCommands(QObject):
    """Where a command could mean several translations, a menu asks which."""

    ruled = Signal(object)
    """The Ruling that was just made, or None for one taken back."""

    def __init__(
        self, session: Session, workspace: str, view: ParallelView, pointer: Pointer
    ) -> None:
        super().__init__(view)
        self._session, self._project = session, session.project
        self._view, self._pointer = view, pointer
        self._commands: dict[str, Callable[[str, Sequence[Outcome]], list[_Option]]] = {
            "confirm": self._confirming,
            "render": self._rendering,
            "untranslated": self._leaving_untranslated,
            "exclude": self._excluding,
            "sense": self._sorting,
            "withdraw": self._withdrawing,
        }
        self.actions: dict[str, QAction] = {}
        for name in self._commands:
            action = session.actions.bind(f"{workspace}.here-{name}", partial(self._run, name))
            # A key held down must not rule on what nobody has seen.
            action.setAutoRepeat(False)
            self.actions[name] = action
        self.next = session.actions.bind(f"{workspace}.here-next", pointer.go_to_next)

    def enable(self, *, has_next: bool) -> None:
        for name, action in self.actions.items():
            action.setEnabled(bool(self._options(name)))
        self.next.setEnabled(has_next)

    def _options(self, name: str) -> list[_Option]:
        pointed = None if self._project.read_only else self._pointer.pointed()
        if not (pointed and pointed.outcomes):
            return []
        excluded = pointed.outcomes[0].ruling is RulingKind.NOT_THIS_TERM
        return [] if excluded and name != "withdraw" else self._commands[name](*pointed)

    def _run(self, name: str) -> None:
        options = self._options(name)
        if len(options) == 1:
            options[0][1]()
        elif options:
            menu = QMenu(self._view)
            menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
            for number, (label, operation) in enumerate(options, 1):
                key = f"&{number}  " if number < 10 else ""
                action = menu.addAction(key + menu_text(label))
                action.triggered.connect(lambda _=False, chosen=operation: chosen())
            menu.setActiveAction(menu.actions()[0])
            menu.popup(self._view.viewport().mapToGlobal(self._menu_place()))

    def _menu_place(self) -> QPoint:
        view = self._view
        box = view.visualRect(view.currentIndex())
        if view.selection:
            box = view.span_rect(*view.selection[:3])
        return (box & view.viewport().rect()).bottomLeft()

    def _confirming(self, term: str, outcomes: Sequence[Outcome]) -> list[_Option]:
        def confirm(place: Occurrence) -> None:
            words = Words(place.translation, place.parts or (place.target,))
            self._rule(Ruling(term, place.chapter, place.source, RulingKind.CONFIRMED, *words))

        found = (one for one in outcomes if one.occurrence.target[1])
        return [(rendering_in(one), partial(confirm, one.occurrence)) for one in found]

    def _rendering(self, term: str, outcomes: Sequence[Outcome]) -> list[_Option]:
        if words := self._pointer.chosen_words():
            place = outcomes[0].occurrence
            ruling = Ruling(term, place.chapter, place.source, RulingKind.RENDERED, *words)
            return [("", partial(self._rule, ruling))]
        return [(rendering_in(one), partial(self._pointer.choose_words, one)) for one in outcomes]

    def _leaving_untranslated(self, term: str, outcomes: Sequence[Outcome]) -> list[_Option]:
        def leave(place: Occurrence) -> None:
            kind = RulingKind.UNTRANSLATED
            self._rule(Ruling(term, place.chapter, place.source, kind, place.translation))

        return [(rendering_in(one), partial(leave, one.occurrence)) for one in outcomes]

    def _excluding(self, term: str, outcomes: Sequence[Outcome]) -> list[_Option]:
        place = outcomes[0].occurrence
        ruling = Ruling(term, place.chapter, place.source, RulingKind.NOT_THIS_TERM)
        return [("", partial(self._rule, ruling))]

    def _sorting(self, term: str, outcomes: Sequence[Outcome]) -> list[_Option]:
        place, senses = outcomes[0].occurrence, self._project.lexicon.note(term).senses
        in_sense = partial(Ruling, term, place.chapter, place.source, RulingKind.IN_SENSE)
        known: list[_Option] = [
            (sense_name(senses, number), partial(self._rule, in_sense(sense=number)))
            for number in range(len(senses))
        ]
        new = partial(self._ask_for_sense, in_sense(sense=len(senses)))
        return [*known, (self.tr("New Sense…"), new)]

    def _ask_for_sense(self, ruling: Ruling) -> None:
        about = self.tr("Define this sense of {term} in a few words. You can edit it in Glossary.")
        about = about.format(term=ruling.term)
        dialog = WordsDialog(self._session, self._view, self.tr("New Sense"), about, self.tr("Add"))
        dialog.ask(partial(self._rule, ruling))

    def _withdrawing(self, term: str, outcomes: Sequence[Outcome]) -> list[_Option]:
        first = outcomes[0]
        clear = partial(self._withdraw, term, first.occurrence)
        if first.ruling is RulingKind.NOT_THIS_TERM:
            return [("", partial(clear, ""))]
        options: list[_Option] = []
        for one in outcomes:
            if one.ruling:
                label = f"{rendering_in(one)} · {ruling_name(one.ruling)}"
                options.append((label, partial(clear, one.occurrence.translation)))
        if first.sense is not None:
            senses = self._project.lexicon.note(term).senses
            options.append((sense_name(senses, first.sense), partial(clear, "")))
        return options

    def _rule(self, ruling: Ruling, new_sense: str = "") -> None:
        if not self._session.write(lambda: self._project.rulings.rule(ruling, new_sense=new_sense)):
            return
        if ruling.sense is None:
            said = ruling_name(ruling.kind)
        else:
            said = sense_name(self._project.lexicon.note(ruling.term).senses, ruling.sense)
        self._session.announce(" · ".join(filter(None, (ruling.term, ruling.translation, said))))
        self.ruled.emit(ruling)

    def _withdraw(self, term: str, place: Occurrence, translation: str) -> None:
        clear = partial(self._project.rulings.clear, term, place.chapter, place.source, translation)
        if self._session.write(clear):
            self._session.announce(self.tr("Taken back."))
            self.ruled.emit(None)
