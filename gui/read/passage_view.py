"""One row of a chapter in all its columns, away from the chapter, and lists of passages."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from duiyi.core.model import Passage, Span
from duiyi.core.project.texts import Occurrence
from duiyi.gui.read.columns import SOURCE, Columns
from duiyi.gui.read.lights import lights_for, lights_from_translation
from duiyi.gui.read.sheet import Lights, Sheet
from duiyi.gui.session import Session
from duiyi.gui.widgets.parallel_model import Cell, Column, Face, Row, marks
from duiyi.gui.widgets.parallel_view import ParallelView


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

    def __init__(self, name: str) -> None:
        super().__init__(name, compact=True)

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
        self.set_rows(columns, len(listed), row_at)


class PassageView(ParallelView):
    def __init__(self, session: Session, columns: Columns, name: str) -> None:
        super().__init__(name, compact=True)
        self.shown: tuple[Sheet, int] | None = None
        self._session = session
        self._texts = session.project.texts
        self._columns = columns
        self.setSelectionMode(ParallelView.SelectionMode.NoSelection)

    def show_place(self, place: Place | None, occurrences: Sequence[Occurrence] = ()) -> None:
        self.shown = None
        if place is None:
            self._session.jobs.forget(self)
            self.set_rows((), 0, lambda _: Row(()))
        else:
            work = partial(self._fetch, place, occurrences)
            self._session.jobs.read(self, work, partial(self._show, place), failed=lambda _: None)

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

    def _show(self, place: Place, fetched: tuple[Sheet, Lights] | None) -> None:
        if fetched is None:
            return
        sheet, lights = fetched
        number = place.row_in(sheet)
        self.shown = sheet, number
        columns = [
            Column(name) if name != SOURCE else Column(sheet.document.title, Face.SOURCE)
            for name in sheet.names
        ]
        gap = self.tr("Not translated")
        cells = tuple(
            Cell(sheet.text(number, name), sheet.marks(number, name, lights), placeholder=gap)
            for name in sheet.names
        )
        self.set_rows(columns, 1, lambda _: Row(cells))
        # In a long passage the words may lie below the edge.
        column = sheet.names.index(place.name)
        origin = sheet.span(number, place.name)[0]
        self.reveal_span(0, column, (max(place.span[0] - origin, 0), place.span[1] - origin))
