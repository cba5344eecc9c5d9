"""Answering a selection: at once what the dictionaries say, and the renderings when they come."""

from dataclasses import dataclass
from functools import partial

from PySide6.QtCore import QObject, Signal

from duiyi.core.languages import is_han
from duiyi.core.model import USUAL_SYSTEMS, Span
from duiyi.core.project.lookup.explaining import Explanation, explain
from duiyi.core.project.search import Renderings
from duiyi.core.project.search.counterparts import term_rendered_by, word_at
from duiyi.gui.navigation import ShowTerm
from duiyi.gui.read.columns import SOURCE, Columns
from duiyi.gui.read.lights import lights_for, lights_from_translation
from duiyi.gui.read.lookup_pane import LookupPane
from duiyi.gui.read.pronouncing import Pronouncer
from duiyi.gui.read.renderings_source import RenderingsSource
from duiyi.gui.read.sheet import Lights
from duiyi.gui.read.text_view import Picked, TextView
from duiyi.gui.session import Session

_LONGEST_TERM = 12
_LONGEST_GLOSSED = 60


@dataclass(frozen=True, slots=True)
class Subject:
    """What a selection is about. `source` is its place in the source, if it has one."""

    picked: Picked
    words: str
    source: Span | None
    reading: str
    senses: Explanation
    translators: tuple[str, ...]

    @property
    def may_be_term(self) -> bool:
        return self.source is not None and is_han(self.words) and len(self.words) <= _LONGEST_TERM

    @property
    def is_translated(self) -> bool:
        """Whether its chapter has a translation. `translators` are those of all chapters."""
        return bool(self.picked.sheet.chapter.translations)


class Lookup(QObject):
    changed = Signal()

    def __init__(self, session: Session, view: TextView, columns: Columns) -> None:
        super().__init__(view)
        self.pane = LookupPane(session.actions)
        self.subject: Subject | None = None
        self.renderings: Renderings | None = None
        self.held = False
        """Whether it stays on its subject while other words are selected."""
        self._lit: Subject | None = None
        self._session = session
        self._project = session.project
        self._view = view
        self._columns = columns
        self._source = RenderingsSource(session, self)
        self._source.waiting.connect(self._show_wait)
        self.pane.hide()
        self.pane.close_button.clicked.connect(self.close)
        view.span_selected.connect(self.follow_selection)
        view.character_clicked.connect(self._select_word)

    def follow_selection(self) -> None:
        if self.held:
            return
        self._source.forget()
        for key in ("subject", "lights", "word"):
            self._session.jobs.forget(self, key)
        self.subject = self.renderings = None
        if picked := self._view.picked:
            self._session.jobs.read(self, partial(self._study, picked), self._show, key="subject")
        elif not self._view.is_selecting:
            self._hide()
        self.changed.emit()

    def close(self) -> None:
        self._view.clear_span()
        self._view.setFocus()
        self._hide()

    def make_term(self) -> None:
        if self.subject:
            words, session = self.subject.words, self._session
            self._session.jobs.start(
                self.tr("Adding the term {term}").format(term=words),
                lambda progress: session.analysis.add_terms([words], progress),
                lambda _: session.announce(self.tr("{term} is now a term.").format(term=words)),
                owner=self,
            )

    def open_in_review(self) -> None:
        if self.renderings:
            self._session.navigate(ShowTerm(self.renderings.term))

    def _hide(self) -> None:
        self.pane.hide()
        self._view.light({})

    def _select_word(self, row: int, column: int, offset: int) -> None:
        if self.held:
            return
        sheet = self._view.sheet
        text = sheet.text(row, SOURCE) if sheet and sheet.names[column] == SOURCE else ""
        if offset < 0 or not is_han(text[offset : offset + 1]):
            self._hide()
            return

        def select(span: Span) -> None:
            if self._view.sheet is sheet and self._view.current_row == row:
                self._view.select_span(row, column, span)

        work = partial(word_at, self._project, text, offset)
        self._session.jobs.read(self, work, select, key="word")

    def _study(self, picked: Picked) -> Subject:
        sheet, name, span = picked
        source: Span | None = span
        if name != SOURCE:
            translation = sheet.translations[name]
            chapter, document = sheet.chapter.id, sheet.document
            source = term_rendered_by(self._project, chapter, document, translation, span)
        words = sheet.document.source[slice(*source)] if source else picked.text
        opening, pronouncer = words[:_LONGEST_GLOSSED], Pronouncer(self._project)
        readings = dict.fromkeys(pronouncer.spelt(opening, system) for system in USUAL_SYSTEMS)
        # A word of a modern translation is glossed too, after the one that it renders.
        senses = explain(self._project, f"{opening} {picked.text[:_LONGEST_GLOSSED]}")
        translators = tuple(one.name for one in self._project.texts.translators())
        return Subject(picked, words, source, "  ·  ".join(readings), senses, translators)

    def _show(self, subject: Subject) -> None:
        self.subject = subject
        self.pane.show_words(subject.words, subject.reading, subject.senses)
        if self.pane.isHidden():
            self.pane.show()
            self._view.keep_selection_in_view()
        if subject.translators and subject.may_be_term:
            self.pane.explain("")
            self._source.ask(subject.words, self._show_renderings)
        else:
            if subject.is_translated:
                self.pane.explain(self.tr("The matching clause is marked in each column."))
            else:
                self._ask_for_translation()
            self._light()
        self.changed.emit()

    def _ask_for_translation(self) -> None:
        self.pane.explain(self.tr("Add a translation to see how these words are rendered."))

    def _show_wait(self, share: float) -> None:
        text = self.tr("Studying the translations… {percent}%")
        self.pane.explain(text.format(percent=round(share * 100)))
        if self.subject and self._lit is not self.subject:
            self._light()

    def _show_renderings(self, renderings: Renderings) -> None:
        assert self.subject is not None
        self.renderings = renderings
        self.pane.show_renderings(renderings, self._columns.ordered(self.subject.translators))
        if not (self.subject.is_translated or renderings.occurrences()):
            self._ask_for_translation()
        self._light()
        self.changed.emit()

    def _light(self) -> None:
        subject, renderings = self.subject, self.renderings
        assert subject is not None
        self._lit = subject

        def work() -> Lights:
            if subject.source is None:
                return lights_from_translation(*subject.picked)
            occurrences = renderings.occurrences() if renderings else ()
            known = renderings and renderings.known
            rulings = self._project.rulings.of_term(renderings.term) if renderings and known else ()
            return lights_for(subject.picked.sheet, subject.source, occurrences, rulings)

        self._session.jobs.read(self, work, self._view.light, key="lights")
