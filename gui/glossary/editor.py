"""The pane in which an entry's equivalents are grouped into senses, and described."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import pairwise

from PySide6.QtCore import QPoint, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QComboBox, QFormLayout, QFrame, QMenu

from duiyi.core.errors import InputError
from duiyi.core.model import GlossaryEntry, Kind
from duiyi.core.project.review import SenseNote
from duiyi.core.romanisation import parse_reading
from duiyi.gui.appearance.theme import theme
from duiyi.gui.glossary import senses
from duiyi.gui.glossary.citations_dialog import CitationsDialog
from duiyi.gui.glossary.fields import Field
from duiyi.gui.glossary.index import by_use, renderings
from duiyi.gui.glossary.notes import Notes
from duiyi.gui.glossary.sense_tree import SenseTree
from duiyi.gui.session import Session
from duiyi.gui.widgets.controls import STRETCH, action_button, bar, button, column, row, rule
from duiyi.gui.widgets.plain import PlainLabel, menu_text
from duiyi.gui.wording import kind_names


class EntryEditor(QFrame):
    """There is no Save: a field is written to the project when it is left."""

    escaped = Signal()
    sense_shown = Signal(object)
    """The equivalents of the sense that is being edited."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._glossary = session.project.glossary
        self._notes = Notes(session)
        self.entry: GlossaryEntry | None = None
        self._senses: senses.Senses = ()
        self._sense = self._rest = SenseNote()
        self._key_of = self._notes.keys_of("")
        self.tree = SenseTree()
        self.heading = PlainLabel(role="section")
        self.grammar = Field(self.tr("Part of speech"), self.tr("noun, verb, proper noun…"), 1)
        self.reading = Field(self.tr("Reading of the sense"), self.tr("If it is read otherwise"), 1)
        self.term_reading = Field(self.tr("Reading of the term"), "", 1)
        self.definition = Field(self.tr("Definition"), "", 2)
        self.sense_note = Field(self.tr("Note on the sense"), "", 2)
        self.term_note = Field(self.tr("Note on the term"), "", 2)
        self.kind = QComboBox()
        self.kind.setAccessibleName(self.tr("Kind"))
        for kind, name in kind_names().items():
            self.kind.addItem(name, kind.value)
        self.cited = button("", self._cite)
        handlers: dict[str, Callable[[], object]] = {
            "new-sense": partial(self._assign, senses.NEW),
            "move": self._offer_senses,
            "prefer": self._prefer,
            "cite": self._cite,
            "raise": partial(self._shift, -1),
            "lower": partial(self._shift, 1),
            "remove": self._remove,
        }
        self._actions = {
            name: session.actions.bind(f"glossary.{name}", work) for name, work in handlers.items()
        }
        self._lay_out()
        for field in (*self._fields().values(), self.term_reading, self.term_note):
            field.left.connect(self.save)
        self.kind.activated.connect(self._set_kind)
        self.tree.currentItemChanged.connect(self._sense_chosen)
        self.tree.assigned.connect(self._assign)
        self.tree.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.tree.customContextMenuRequested.connect(self._offer_senses)
        theme().changed.connect(self.reload)
        self.reload()

    def show_term(self, term: str) -> None:
        """With no term, the editor's actions are switched off."""
        another = term != (self.entry.term if self.entry else "")
        # One entry is read in a moment, and a key must never reach the term before it.
        found = self._glossary.entries(terms=[term], examples=False) if term else []
        if another or not found:
            self.save()
        self.entry = found[0] if found else None
        self.reload()
        if another and self.entry:
            self.tree.go_to(renderings(self.entry)[0].text)

    def reload(self) -> None:
        if self.entry:
            note, accepted = self._notes.of(self.entry.term), renderings(self.entry)
            # An order that ignores the senses, so that no row jumps when the entry is read again.
            accepted = sorted((replace(one, preferred=False) for one in accepted), key=by_use)
            self._senses = note.senses
            self._key_of = self._notes.keys_of(note.term)
            self._rest = senses.ungrouped(note.senses, [one.text for one in accepted], self._key_of)
            self.tree.fill(self._senses, self._rest, accepted, self._key_of)
            self.kind.setCurrentIndex(self.kind.findData((note.kind or self.entry.kind).value))
            self.term_note.show_saved(note.note)
            self.term_reading.show_saved(note.reading)
            self.term_reading.setPlaceholderText(self.entry.reading)
        self._show_sense()

    def save(self) -> None:
        if not self.entry:
            return
        note = stored = self._notes.of(self.entry.term)
        for field, saved in (
            (self.term_reading, note.reading),
            (self.reading, self._sense.reading),
        ):
            self._check_reading(note.term, field, saved)
        if self.term_reading.unsaved:
            note = replace(note, reading=self.term_reading.take())
        if self.term_note.unsaved:
            note = replace(note, note=self.term_note.take())
        typed = {name: field.take() for name, field in self._fields().items() if field.unsaved}
        if typed:
            self._notes.change_sense(note, self._sense, partial(senses.described, words=typed))
        elif note != stored:
            self._notes.save(note)
        else:
            self._notes.retry()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() != Qt.Key.Key_Escape:
            super().keyPressEvent(event)
        elif self.tree.hasFocus():
            self.escaped.emit()
        else:
            self.tree.setFocus()

    def _check_reading(self, term: str, field: Field, saved: str) -> None:
        """A malformed one is quoted in a banner and dropped, so that the other fields are saved."""
        try:
            if field.unsaved and field.text:
                parse_reading(term, field.text)
        except InputError as error:
            self._session.report(str(error))
            field.setPlainText(saved)

    def _fields(self) -> dict[str, Field]:
        """By the name of what they hold in a SenseNote."""
        return {
            "part_of_speech": self.grammar,
            "reading": self.reading,
            "definition": self.definition,
            "note": self.sense_note,
        }

    def _lay_out(self) -> None:
        tools = [action_button(self._actions[name]) for name in ("new-sense", "move", "prefer")]
        order = (self._actions[name] for name in ("raise", "lower", "remove"))
        hint = self.tr("1 to 9 put an equivalent in that sense, 0 in none. Or drag it.")
        form = QFormLayout(verticalSpacing=6, horizontalSpacing=10)
        form.addRow(row(self.heading, STRETCH, *(action_button(one, text=False) for one in order)))
        form.addRow(self.tr("Part of speech"), self.grammar)
        form.addRow(self.tr("Definition"), self.definition)
        form.addRow(self.tr("Note"), self.sense_note)
        form.addRow(self.tr("Citations"), self.cited)
        form.addRow(column(6, rule(), 4, PlainLabel(self.tr("The term"), "section"), spacing=4))
        form.addRow(self.tr("Kind"), self.kind)
        form.addRow(self.tr("Note"), self.term_note)
        form.addRow(self.tr("Reading"), self.term_reading)
        form.addRow(self.tr("In this sense"), self.reading)
        body = column(self.tree, PlainLabel(hint, "caption", wrap=True), form, margin=12)
        body.setStretch(0, 1)
        self.setProperty("role", "sidebar")
        self.setLayout(column(bar(*tools, STRETCH), body, spacing=0))
        self.setFocusProxy(self.tree)
        described = self.grammar, self.definition, self.sense_note, self.cited
        chain = (self.tree, *described, self.kind, self.term_note, self.term_reading, self.reading)
        for first, second in pairwise(chain):
            self.setTabOrder(first, second)

    def _sense_chosen(self) -> None:
        self.save()
        self._show_sense()

    def _show_sense(self) -> None:
        place, count = self.tree.place, len(self._senses)
        # Words that are being typed belong to the sense in which they were begun.
        if not any(field.unsaved for field in self._fields().values()):
            self._sense = self._senses[place] if place < count else self._rest
            for name, field in self._fields().items():
                field.show_saved(getattr(self._sense, name))
        title = self.tr("Sense {number}") if place < count else self.tr("Write to begin a sense")
        self.heading.setText(title.format(number=place + 1))
        cited = len(self._sense.citations)
        self.cited.setText(
            self.tr("{count} chosen…").format(count=cited) if cited else self.tr("Choose…")
        )
        self.sense_shown.emit(self._sense.equivalents if self.entry else ())
        possible = {
            "prefer": bool(self.tree.equivalent),
            "raise": 0 < place < count,
            "lower": place < count - 1,
            "remove": place < count,
        }
        for name, action in self._actions.items():
            action.setEnabled(self.entry is not None and possible.get(name, True))

    def _regroup(self, change: Callable[[senses.Senses], senses.Senses]) -> None:
        self.save()
        if self.entry:
            note = self._notes.of(self.entry.term)
            self._notes.save(replace(note, senses=change(note.senses)))
            self.reload()

    def _assign(self, place: int | None) -> None:
        chosen, rest = self.tree.chosen, self._rest.equivalents
        self._regroup(lambda old: senses.moved(old, chosen, place, self._key_of))
        # Moving on to the next that is in no sense lets one key sort each.
        after = rest[rest.index(chosen[-1]) + 1 :] if chosen and chosen[-1] in rest else ()
        self.tree.go_to(next(iter((*after, *chosen)), ""), place or 0)

    def _offer_senses(self, point: QPoint | None = None) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        for place, sense in enumerate(self._senses):
            words = menu_text(sense.definition or ", ".join(sense.equivalents))[:40]
            menu.addAction(f"&{place + 1}  {words}", partial(self._assign, place))
        menu.addAction(self.tr("&New Sense"), partial(self._assign, senses.NEW))
        menu.addAction(self.tr("N&o Sense"), partial(self._assign, None))
        point = point or self.tree.visualRect(self.tree.currentIndex()).bottomLeft()
        menu.popup(self.tree.viewport().mapToGlobal(point))

    def _change_sense(self, change: Callable[[SenseNote], SenseNote]) -> None:
        self.save()
        if self.entry:
            self._notes.change_sense(self._notes.of(self.entry.term), self._sense, change)
            self.reload()

    def _prefer(self) -> None:
        self._change_sense(
            partial(senses.preferring, text=self.tree.equivalent, key_of=self._key_of)
        )

    def _shift(self, step: int) -> None:
        place, equivalent = self.tree.place, self.tree.equivalent
        self._regroup(lambda old: senses.swapped(old, place, place + step))
        self.tree.go_to(equivalent, place + step)

    def _remove(self) -> None:
        place = self.tree.place
        self._regroup(lambda old: (*old[:place], *old[place + 1 :]))
        self._session.announce(self.tr("The sense has been removed. Undo brings it back."))

    def _set_kind(self) -> None:
        kind = Kind(self.kind.currentData())
        self.save()
        if self.entry:
            self._notes.save(replace(self._notes.of(self.entry.term), kind=kind))

    def _cite(self) -> None:
        self.save()
        if self.entry:
            CitationsDialog(self._session, self, self._notes, self.entry.term, self._sense).open()
