"""Going to chapters and places in them, and coming back to where one left off."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, Signal

from duiyi.core.project.texts import Chapter
from duiyi.gui.navigation import ShowPassage
from duiyi.gui.read.chapter_tree import ChapterTree
from duiyi.gui.read.columns import SOURCE, Columns
from duiyi.gui.read.passage_view import Place
from duiyi.gui.read.sheet import Sheet
from duiyi.gui.read.text_page import TextPage
from duiyi.gui.session import Session
from duiyi.gui.widgets.parallel_model import marks

_PLACES = "read/places"
_REMEMBERED_PROJECTS = 20


class Places(QObject):
    moved = Signal()
    """The user has asked for a place, so the text should be in front."""

    def __init__(
        self, session: Session, tree: ChapterTree, page: TextPage, columns: Columns
    ) -> None:
        super().__init__(page)
        self._session = session
        self._key = str(session.project.path)
        self._tree = tree
        self._page = page
        self._view = page.view
        self._columns = columns
        self._chapters: dict[int, Chapter] = {}
        self._left_at: dict[int, int] = {}
        self._awaited: ShowPassage | None = None
        self._expecting = self._rewritten = False

    def expect_chapters(self, rewritten: bool) -> None:
        """A new list is on its way. `rewritten` says that the open chapter must be read again."""
        self._expecting = True
        self._rewritten |= rewritten

    def take_chapters(self, chapters: list[Chapter]) -> None:
        old, order = self._page.chapter, self._tree.order()
        rewritten, self._rewritten, self._expecting = self._rewritten, False, False
        if chapters != list(self._chapters.values()):
            self._chapters = {chapter.id: chapter for chapter in chapters}
            self._tree.show_chapters(chapters)
        if not chapters:
            self._page.open(None)
        elif old is None:
            self._open(*self._remembered())
        elif old.id not in self._chapters:
            place = min(order.index(old.id), len(chapters) - 1)
            self._open(self._tree.order()[place], 0)
        else:
            self._tree.set_current(old.id)
            if rewritten or old != self._chapters[old.id]:
                self._page.chapter = self._chapters[old.id]
                self._page.reload()
        request, self._awaited = self._awaited, None
        if request:
            self.show_passage(request)

    def show_chapter(self, chapter_id: int) -> None:
        self.moved.emit()
        if not self._page.chapter or self._page.chapter.id != chapter_id:
            self._open(chapter_id, self._left_at.get(chapter_id, 0))

    def turn(self, step: int) -> None:
        order, chapter = self._tree.order(), self._page.chapter
        if chapter and 0 <= (at := order.index(chapter.id) + step) < len(order):
            self.show_chapter(order[at])

    def show_offset(self, chapter_id: int, offset: int) -> None:
        self.moved.emit()
        self._open(chapter_id, offset)

    def show_place(self, place: Place) -> None:
        self.moved.emit()
        self._columns.set_shown(place.name, True)
        self._go(place.chapter, partial(self._select, place))

    def show_passage(self, request: ShowPassage) -> None:
        if self._expecting:
            self._awaited = request
            return
        named = [one for one in self._chapters.values() if one.title == request.document]
        # Two books may each have a chapter of this title.
        named.sort(key=lambda one: request.translation not in one.translations)
        if not named:
            text = self.tr("“{title}” is no longer in the project.")
            self._session.notify(text.format(title=request.document))
            return
        if request.translation in named[0].translations:
            self._columns.set_shown(request.translation, True)
        spans = [(request.offset + start, request.offset + end) for start, end in request.marks]
        if len(spans) == 1:
            self.show_place(Place(named[0].id, spans[0][0], SOURCE, spans[0]))
            return

        def light(sheet: Sheet) -> None:
            self._scroll_to(request.offset, sheet)
            self._view.light({SOURCE: marks(spans)})

        self._go(named[0].id, light)

    def remember(self) -> None:
        if sheet := self._view.sheet:
            others = [item for item in self._stored().items() if item[0] != self._key]
            places = dict(others[-_REMEMBERED_PROJECTS:])
            places[self._key] = [sheet.chapter.id, self._view.offset]
            self._session.settings.set(_PLACES, places)

    def _stored(self) -> dict[str, object]:
        return self._session.settings.get(_PLACES, {})

    def _remembered(self) -> tuple[int, int]:
        match self._stored().get(self._key):
            case [int(chapter_id), int(offset)] if chapter_id in self._chapters:
                return chapter_id, offset
        return next(iter(self._chapters)), 0

    def _open(self, chapter_id: int, offset: int) -> None:
        self._go(chapter_id, partial(self._scroll_to, offset))

    def _go(self, chapter_id: int, then: Callable[[Sheet], object]) -> None:
        if self._view.sheet:
            self._left_at[self._view.sheet.chapter.id] = self._view.offset
        if chapter_id in self._chapters:
            self._tree.set_current(chapter_id)
            self._page.open(self._chapters[chapter_id], then)

    def _scroll_to(self, offset: int, sheet: Sheet) -> None:
        self._view.set_current_row(sheet.row_at(offset), centre=True)

    def _select(self, place: Place, sheet: Sheet) -> None:
        row = place.row_in(sheet)
        self._view.set_current_row(row, centre=True)
        if place.name in sheet.names:
            column, (origin, limit) = sheet.names.index(place.name), sheet.span(row, place.name)
            self._view.set_current_column(column)
            span = (max(place.span[0] - origin, 0), min(place.span[1], limit) - origin)
            self._view.select_span(row, column, span)
            self._view.reveal_span(row, column, span)
