"""One row of a chapter in all its columns, away from the chapter, and lists of passages."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import Signal

from duiyi.core.model import Passage, Span
from duiyi.core.project.texts import Numbering, Occurrence
from duiyi.gui.appearance.theme import theme
from duiyi.gui.read.columns import SOURCE, Columns
from duiyi.gui.read.lights import lights_for, lights_from_translation
from duiyi.gui.read.sheet import Lights, Sheet
from duiyi.gui.session import Session
from duiyi.gui.widgets.parallel_model import Cell, Column, Face, Row, marks
from duiyi.gui.widgets.parallel_view import ParallelView

_MOST_LINES = 4


class Place(NamedTuple):
    """Words at `span` in the column called `name`. `offset` is near them in the source."""

    chapter: int
    offset: int
    name: str
    span: Span

    def row_in(self, sheet: Sheet) -> int:
        if self.name in sheet.translations:
            return sheet.row_of(self.name, self.span[0])
        return sheet.row_at(self.offset)


class PassageList(ParallelView):
    """Occurrences, each in its passage, with its chapter and translator."""

    chosen = Signal(object)
    """The Place of the one that was activated."""

    def __init__(self, name: str) -> None:
        super().__init__(name, compact=True)
        self.listed: Sequence[tuple[Occurrence, Passage]] = ()
        self.row_activated.connect(self._choose)

    def show_listed(self, listed: Sequence[tuple[Occurrence, Passage]]) -> None:
        def row_at(number: int) -> Row:
            passage = listed[number][1]
            source = Cell(passage.source, marks(passage.source_marks))
            target = Cell(passage.target, marks(passage.target_marks))
            title, name = (
                Cell(one, tone="muted") for one in (passage.document, passage.translation)
            )
            return Row((title, source, target, name))

        columns = (
            Column(self.tr("Passages: {count}").format(count=len(listed)), Face.NOTE, width=132),
            Column(self.tr("Source"), Face.SOURCE),
            Column(self.tr("Translation"), stretch=1.2),
            Column(self.tr("Translator"), Face.NOTE, width=128),
        )
        self.listed = listed
        self.set_rows(columns, len(listed), row_at)

    def _choose(self, number: int) -> None:
        if number < len(self.listed):
            one = self.listed[number][0]
            self.chosen.emit(Place(one.chapter, one.source[0], SOURCE, one.source))


class PassageView(ParallelView):
    def __init__(self, session: Session, columns: Columns, name: str) -> None:
        super().__init__(name, compact=True)
        self.shown: tuple[Sheet, int] | None = None
        self._session = session
        self._texts = session.project.texts
        self._columns = columns
        self.setSelectionMode(ParallelView.SelectionMode.NoSelection)

    def show_place(
        self, place: Place | None, occurrences: Sequence[Occurrence] = (), note: Cell | None = None
    ) -> None:
        """A `note` on the place gets a column of its own."""
        self.shown = None
        if place is None:
            self._session.jobs.forget(self)
            self.set_rows((), 0, lambda _: Row(()))
        else:
            work = partial(self._fetch, place, occurrences)
            self._session.jobs.read(
                self, work, partial(self._show, place, note), failed=lambda _: None
            )

    def _fetch(
        self, place: Place, occurrences: Sequence[Occurrence]
    ) -> tuple[Sheet, Lights] | None:
        chapter = next((one for one in self._texts.chapters() if one.id == place.chapter), None)
        if chapter is None:
            return None
        names = self._columns.ordered(chapter.translations)
        names = [one for one in names if one == place.name or self._columns.is_shown(one)]
        sheet = Sheet(chapter, self._texts.document(chapter.id), names)
        if place.name == SOURCE:
            return sheet, lights_for(sheet, place.span, occurrences)
        if place.name in sheet.translations:
            return sheet, lights_from_translation(sheet, place.name, place.span)
        return None

    def _show(self, place: Place, note: Cell | None, fetched: tuple[Sheet, Lights] | None) -> None:
        if fetched is None:
            return
        sheet, lights = fetched
        number = place.row_in(sheet)
        self.shown = sheet, number
        document = sheet.document
        paragraph = Numbering(document.locators, document.source).place(sheet.span(number, SOURCE))
        title = ", ".join(filter(None, (document.title, paragraph)))
        columns = [
            Column(one) if one != SOURCE else Column(title, Face.SOURCE) for one in sheet.names
        ]
        columns += [Column(self.tr("Note"), stretch=1.5)] if note else []
        gap = self.tr("Not translated")

        def row_at(step: int) -> Row:
            at = number + step
            cells = [
                Cell(sheet.text(at, name), sheet.marks(at, name, lights), placeholder=gap)
                for name in sheet.names
            ]
            return Row((*cells, Cell() if step else note) if note else tuple(cells))

        # A hit of NEAR may run over several rows.
        last = sheet.row_of(place.name, max(place.span[1] - 1, 0))
        self.set_rows(columns, max(last - number, 0) + 1, row_at)
        # Narrower columns take more lines.
        lines = min(len(columns), _MOST_LINES)
        self.setMinimumHeight(
            self.horizontalHeader().sizeHint().height()
            + round(theme().type_size * (0.8 + 1.6 * lines))
        )
        # In a long passage the words may lie below the edge.
        column = sheet.names.index(place.name)
        origin = sheet.span(number, place.name)[0]
        self.reveal_span(0, column, (max(place.span[0] - origin, 0), place.span[1] - origin))
