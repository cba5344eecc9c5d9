"""The current term: its reading, kind and frequency, and a word if all is not well with it."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QFrame, QLineEdit, QSizePolicy, QToolButton

from duiyi.core.languages import SOURCE_LANGUAGE
from duiyi.core.model import Kind
from duiyi.core.project import Project
from duiyi.core.project.lookup.explaining import explain
from duiyi.core.project.review import Candidate, TermSummary
from duiyi.core.romanisation import Reading
from duiyi.gui.appearance.icons import set_icon
from duiyi.gui.appearance.theme import theme
from duiyi.gui.review.dictionaries import DictionaryMenu
from duiyi.gui.session import Session
from duiyi.gui.widgets.banner import Banner, Level, Remedy
from duiyi.gui.widgets.choice import Choice
from duiyi.gui.widgets.controls import action_button, bar, column
from duiyi.gui.widgets.plain import PlainLabel
from duiyi.gui.wording import kind_names

_WIDEST_LABEL = 240


class TermHeading(QFrame):
    senses_found = Signal(object)
    """The term's `Explanation`."""
    reading_left = Signal()

    def __init__(self, session: Session, look_for: Callable[[str], object]) -> None:
        """`look_for` finds a term's equivalents in the texts."""
        super().__init__()
        self._session = session
        self._look_for = look_for
        self._term: TermSummary | None = None
        self._tables_loaded = False
        self._doubtful = False
        self.headword = PlainLabel(selectable=True)
        self.reading = PlainLabel(role="muted")
        self.reading.setToolTip(self.tr("Double-click to correct the reading"))
        self.doubt = PlainLabel(self.tr("(reading uncertain)"), role="muted")
        self.doubt.setStyleSheet("font-style: italic")
        self.doubt.hide()
        self.reading_field = QLineEdit(placeholderText=self.tr("Pinyin, such as chan2 yu2"))
        self.reading_field.setAccessibleName(self.tr("Reading"))
        self.reading_field.hide()
        for watched in (self.reading, self.doubt, self.reading_field):
            watched.installEventFilter(self)
        self.links = PlainLabel(role="muted", wrap=True)
        self.links.setContentsMargins(12, 5, 12, 5)
        self.links.hide()
        self.frequency = PlainLabel(role="muted")
        self.kind = Choice[Kind](self.tr("Kind of term"), kind_names().items(), width=5)
        self.kind.setToolTip(self.tr("The kind of term. Correct it if it is wrong."))
        self.kind.setEnabled(not session.project.read_only)
        self.kind.activated.connect(self._correct_kind)
        self.look_up = QToolButton()
        self.look_up.setText(self.tr("Look Up"))
        self.look_up.setToolTip(self.tr("Open a dictionary in your browser"))
        self.look_up.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.look_up.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self.look_up.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        set_icon(self.look_up, "link")
        self.dictionaries = DictionaryMenu(self)
        self.look_up.setMenu(self.dictionaries)
        self.notice = Banner()
        # Where room is short the frequency gives way, and a long term does not widen the window.
        for label in (self.headword, self.reading, self.reading_field):
            label.setMaximumWidth(_WIDEST_LABEL)
        self.frequency.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        self.frequency.setMinimumWidth(1)
        self.headword.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        entry = action_button(session.actions["review.entry"])
        items = (self.headword, 4, self.reading, self.doubt, self.reading_field, 10)
        strip = bar(*items, self.frequency, self.kind, self.look_up, entry)
        self.setLayout(column(strip, self.links, self.notice, spacing=0))
        self._set_font()
        theme().changed.connect(self._set_font)

    def show_term(self, term: TermSummary) -> None:
        former, self._term = self._term, term
        if term == former:
            return
        if not former or former.text != term.text:
            self._show_field(False)
            self.headword.setText(term.text)
        # Its kind and its rejected equivalents bear on the reading too.
        self.fetch_reading()
        self.kind.set_value(term.kind)
        self.frequency.setText(self._frequency(term))
        self._show_notice(term)

    def show_candidate(self, candidate: Candidate | None) -> None:
        words = [(candidate.text, candidate.language)] if candidate else []
        self.dictionaries.words = [*words, (self.headword.text(), SOURCE_LANGUAGE)]

    def edit_reading(self) -> None:
        """The field opens on the term's own reading. Its senses' are in the glossary."""
        if not self._term:
            return
        project, term = self._session.project, self._term
        reading = project.glossary.readings().of_term(project.lexicon.note(term.text), term.kind)
        self.reading_field.setText(reading.text)
        self._show_field(True)
        self.reading_field.setFocus()
        self.reading_field.selectAll()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        kind = event.type()
        if watched in (self.reading, self.doubt):
            if kind == QEvent.Type.MouseButtonDblClick:
                self._session.actions["review.reading"].trigger()
        elif isinstance(event, QKeyEvent) and kind == QEvent.Type.KeyPress:
            entered = event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
            if event.key() == Qt.Key.Key_Escape or (entered and self._save_reading()):
                self.reading_left.emit()
                self._show_field(False)
                return True
        return False

    def _show_field(self, shown: bool) -> None:
        self.reading.setVisible(not shown)
        self.doubt.setVisible(self._doubtful and not shown)
        self.reading_field.setVisible(shown)

    def _save_reading(self) -> bool:
        lexicon = self._session.project.lexicon
        typed = " ".join(self.reading_field.text().split())
        note = replace(lexicon.note(self.headword.text()), reading=typed)
        return self._session.write(partial(lexicon.save, note))

    def fetch_reading(self) -> None:
        """And the links, which are also the lexicon's."""
        if not self._term:
            return
        self._show_links()
        self.fetch_senses()
        fetch = partial(_reading, self._session.project, self._term)
        # Only the first has tables to load. The others are better painted with their term.
        if self._tables_loaded:
            self._show_reading(fetch())
        else:
            self._session.jobs.read(self, fetch, self._show_reading)

    def fetch_senses(self) -> None:
        work = partial(explain, self._session.project, self.headword.text(), divide=False)
        self._session.jobs.read(
            self, work, self.senses_found.emit, key="senses", after_painting=True
        )

    def _show_links(self) -> None:
        related = self._session.project.lexicon.related_to(self.headword.text())
        leads = self.tr("Also called {terms}"), self.tr("See also {terms}")
        parts = zip(leads, related, strict=True)
        self.links.setText("  ·  ".join(a.format(terms="、".join(b)) for a, b in parts if b))
        self.links.setVisible(any(related))

    def _show_reading(self, readings: list[Reading]) -> None:
        self._tables_loaded = True
        self.reading.setText(", ".join(one.text for one in readings))
        self._doubtful = readings[0].doubtful
        self.doubt.setVisible(self._doubtful and self.reading_field.isHidden())
        rivals = ", ".join(map(" ".join, readings[0].others))
        advice = self.tr("Double-click to confirm or correct the reading")
        also = self.tr("Also read: {readings}").format(readings=rivals)
        self.doubt.setToolTip(f"{also}\n{advice}" if rivals else advice)

    def _frequency(self, term: TermSummary) -> str:
        if term.absent or not term.extracted:
            return ""
        if term.nested:
            text = self.tr("{free:,}× on its own · {nested:,}× inside longer terms")
        else:
            text = self.tr("{free:,}× in the texts")
        return text.format(free=term.frequency, nested=term.nested)

    def _show_notice(self, term: TermSummary) -> None:
        session, project = self._session, self._session.project
        remedy: Remedy | None = None
        level: Level = "warning"
        if term.dismissed:
            text, level = self.tr("This has been dismissed as not a term."), "info"
            remedy = (self.tr("Take It Back"), session.actions["review.dismiss"].trigger)
        elif term.stale:
            text = self.tr("Out of date: the texts have changed since this term was analysed.")
            remedy = (self.tr("Analyse Again"), session.actions["review.refresh"].trigger)
        elif term.absent:
            text = self.tr("This term is not in the texts, in either script.")
            unlist = partial(project.lexicon.unlist_terms, [term.text])
            if term.listed:
                remedy = (self.tr("Remove from the List"), partial(session.write, unlist))
        elif not term.extracted and not term.methods and project.texts.chapters():
            text, level = self.tr("This term has not been looked for in the texts yet."), "info"
            remedy = (self.tr("Look for It"), partial(self._look_for, term.text))
        elif term.fresh:
            text = self.tr("This term is done. Proposals still undecided: {count}.")
            text, level = text.format(count=term.fresh), "info"
        else:
            self.notice.hide()
            return
        self.notice.show_message(text, level, None if project.read_only else remedy)

    def _correct_kind(self) -> None:
        if self._term and self.kind.value is not self._term.kind:
            lexicon, term = self._session.project.lexicon, self._term
            note = replace(lexicon.note(term.text), kind=self.kind.value)
            if not self._session.write(partial(lexicon.save, note)):
                self.kind.set_value(term.kind)

    def _set_font(self) -> None:
        font = theme().source_font()
        font.setPixelSize(26)
        self.headword.setFont(font)


def _reading(project: Project, term: TermSummary) -> list[Reading]:
    return project.glossary.readings().with_senses(project.lexicon.note(term.text), term.kind)
