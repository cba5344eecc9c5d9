"""The page for reading: a chapter, what it still lacks, and the look-up below it."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from duiyi.core.library import english_title
from duiyi.core.model import USUAL_SYSTEMS, Romanisation
from duiyi.core.project.texts import Chapter
from duiyi.gui.read.columns import Columns
from duiyi.gui.read.lookup import Lookup
from duiyi.gui.read.occurrence_strip import OccurrenceStrip
from duiyi.gui.read.pronouncing import Pronouncer
from duiyi.gui.read.sheet import Sheet
from duiyi.gui.read.text_view import Ruby, TextView
from duiyi.gui.session import Session
from duiyi.gui.widgets.controls import STRETCH, action_button, column, panel, row, rule
from duiyi.gui.widgets.plain import PlainLabel

_READINGS = "read/readings"
_HINT_SEEN = "read/looked-up"


class TextPage(QWidget):
    shown = Signal()
    """A chapter has come into view, or has been laid out again."""

    def __init__(self, session: Session, columns: Columns) -> None:
        super().__init__()
        self.view = TextView(self.tr("Text"))
        self.lookup = Lookup(session, self.view, columns)
        self.strip = OccurrenceStrip(session, self.view, self.lookup)
        self.chapter: Chapter | None = None
        self.hint = PlainLabel(role="muted", wrap=True)
        self._session = session
        self._project = session.project
        self._columns = columns
        self._then: Callable[[Sheet], object] | None = None
        self._add = action_button(session.actions["read.add"])
        self._analyse = action_button(session.actions["analyze"])
        hint = row(self.hint, STRETCH, self._add, self._analyse)
        hint.setContentsMargins(20, 6, 10, 6)
        hint.setStretch(0, 100)
        self._hint_strip = panel(hint, "sidebar")
        below = (self.strip, self.lookup.pane, self._hint_strip)
        self.title, self.subtitle = PlainLabel(role="heading"), PlainLabel(role="muted")
        self.title.setMinimumWidth(1)
        self.subtitle.setMinimumWidth(1)
        heading = row(self.title, self.subtitle, STRETCH, spacing=12)
        heading.setContentsMargins(66, 6, 10, 4)
        text = (panel(heading, "paper"), self.view, self.view.sideways)
        self.setLayout(column(*text, rule(), *below, spacing=0))
        self.setFocusProxy(self.view)
        columns.changed.connect(self.reload)
        self.lookup.changed.connect(self._show_hint)
        self.view.column_dragged.connect(self._move_column)
        self._show_hint()

    @property
    def romanisation(self) -> Romanisation | None:
        stored = self._session.settings.get(_READINGS, "")
        return next((system for system in USUAL_SYSTEMS if system == stored), None)

    def toggle_readings(self, system: Romanisation) -> None:
        self._session.settings.set(_READINGS, "" if system is self.romanisation else system)
        self.reload()

    def open(self, chapter: Chapter | None, then: Callable[[Sheet], object] | None = None) -> None:
        self.chapter, self._then = chapter, then
        self.reload()

    def reload(self) -> None:
        chapter, system = self.chapter, self.romanisation
        if chapter is None:
            self._session.jobs.forget(self)
            self.view.show_sheet(None, None)
            return
        names = self._columns.shown(chapter.translations)

        def fetch() -> tuple[Sheet, Ruby | None]:
            sheet = Sheet(chapter, self._project.texts.document(chapter.id), names)
            if system is None:
                return sheet, None
            return sheet, partial(Pronouncer(self._project).syllables, system=system)

        # A chapter that has just been removed fails here, and the change that follows mends it.
        self._session.jobs.read(self, fetch, self._show, failed=lambda _: None)

    def move_current_column(self, step: int) -> None:
        old = self.view.currentIndex().column()
        if self.view.sheet and 0 <= old + step < len(self.view.sheet.names):
            self._move_column(old, old + step)

    def _move_column(self, old: int, new: int) -> None:
        if self.view.sheet:
            self._columns.move(self.view.sheet.names, old, new)

    def _show(self, fetched: tuple[Sheet, Ruby | None]) -> None:
        self.view.show_sheet(*fetched)
        chapter = fetched[0].chapter
        self.title.setText(chapter.title)
        english = english_title(chapter.book, chapter.title)
        self.subtitle.setText(english or chapter.book)
        self.subtitle.setToolTip(english and self.tr("The English title is model-written."))
        self._show_hint()
        self.shown.emit()
        then, self._then = self._then, None
        if then:
            then(fetched[0])

    def _show_hint(self) -> None:
        if self.lookup.subject:
            self._session.settings.set(_HINT_SEEN, True)
        chapter, text = self.chapter, ""
        if chapter and not chapter.translations:
            text = self.tr("This chapter has no translation yet.")
        elif chapter and chapter.unaligned:
            text = self.tr("Until it is analysed, a new translation is placed only roughly.")
        elif not self._session.settings.get(_HINT_SEEN, False):
            text = self.tr("Click or select any Chinese to see how each translator renders it.")
        self.hint.setText(text)
        self._add.setVisible(bool(chapter and not chapter.translations))
        self._analyse.setVisible(bool(chapter and chapter.unaligned))
        self._hint_strip.setVisible(bool(text))
