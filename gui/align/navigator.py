"""Which chapter, translation and link Align shows, and the ways from one to another."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QComboBox

from duiyi.core.align.sentences import Side
from duiyi.core.errors import DuiyiError
from duiyi.core.project import Change
from duiyi.core.project.storage import Action, HistoryEntry, Topic
from duiyi.core.project.texts import Chapter
from duiyi.core.project.texts.edit_place import place_of_edit
from duiyi.gui.align.link_view import LinkView
from duiyi.gui.align.sheet import Sheet, Wanted, first_wanted, read_sheet, search_chapters
from duiyi.gui.navigation import ShowLink
from duiyi.gui.session import Session

Locate = Callable[[Sheet], int]

_EDITS = (Action.EDIT_TEXT, Action.EDIT_LINKS, Action.CONFIRM_LINKS, Action.REALIGN)
_PLACE = "align/place"


class Navigator(QObject):
    changed = Signal()
    """The sheet or `loading` has changed."""

    def __init__(self, session: Session, view: LinkView) -> None:
        super().__init__(view)
        self._session = session
        self._project = session.project
        self._view = view
        self._reopen: Callable[[], None] | None = None
        self.chapters: list[Chapter] = []
        self.sheet: Sheet | None = None
        self.chapter_box = _box(self.tr("Chapter"), 24)
        self.translation_box = _box(self.tr("Translation"), 14)
        self.chapter_box.activated.connect(self._choose_chapter)
        self.translation_box.activated.connect(self._choose_translation)

    @property
    def loading(self) -> bool:
        return self._reopen is not None

    def start(self) -> None:
        """Open where the user left this project, or else at the first translation."""
        self._list_chapters()
        match self._session.settings.strings(_PLACE):
            case [path, chapter, name, offset] if (
                path == str(self._project.path) and chapter.isdecimal() and offset.isdecimal()
            ):
                self.open(int(chapter), name, _holding(int(offset)))
            case _:
                self.open(None, "")

    def remember(self) -> None:
        if sheet := self.sheet:
            place = self._project.path, sheet.chapter_id, sheet.name, self.source_offset()
            self._session.settings.set(_PLACE, list(map(str, place)))

    def source_offset(self) -> int:
        links = self.sheet.links if self.sheet else ()
        return links[self._view.current_row].source[0] if links else 0

    def open(
        self,
        chapter_id: int | None,
        name: str,
        locate: Locate = lambda _: 0,
        side: Side | None = None,
    ) -> None:
        """For a chapter that is not there, the first that has a translation."""
        chapter = self._chapter(chapter_id) or min(
            self.chapters, key=lambda each: not each.translations, default=None
        )
        self._session.jobs.forget(self)
        self._reopen = None
        if chapter is None:
            self.sheet = None
            self.changed.emit()
        elif self.sheet and self.sheet.is_of(chapter.id, name):
            self._show(self.sheet, locate(self.sheet), side)
        else:
            self._reopen = partial(self.open, chapter_id, name, locate, side)
            self._session.jobs.read(
                self,
                partial(read_sheet, self._project.texts, chapter, name),
                lambda sheet: self._show(sheet, locate(sheet), side),
                failed=self._failed,
            )
            self.changed.emit()

    def follow(self, change: Change) -> None:
        """Catch up at once, so that the next key works on what the last one made."""
        if change.touches(Topic.CHAPTERS):
            self._list_chapters()
        if not change.touches(Topic.CHAPTERS | Topic.TEXTS):
            return
        old, reopen = self.sheet, self._reopen
        chapter = self._chapter(old.chapter_id) if old else None
        if old is None or chapter is None:
            self.sheet = None
            reopen = reopen or partial(self.open, None, "")
        elif change.touches_chapter(chapter.id):
            self._replace(old, read_sheet(self._project.texts, chapter, old.name))
        if reopen:
            reopen()
        elif change.touches(Topic.CHAPTERS):
            self._show_choice()

    def show_request(self, request: ShowLink) -> None:
        titled = [each for each in self.chapters if each.title == request.document]
        if titled:
            chapter = min(titled, key=lambda each: request.translation not in each.translations)
            self.open(chapter.id, request.translation or self._name(), _holding(request.offset))

    def show_reversed(self, entry: HistoryEntry) -> None:
        place = place_of_edit(self._project.store, entry.id) if entry.action in _EDITS else None
        if place is None:
            return
        holding = _holding(place.offset, place.side or Side.SOURCE)
        self.open(
            place.chapter,
            place.translation or self._name(),
            lambda sheet: place.links.get(sheet.name, holding(sheet)),
            place.side,
        )

    def step_chapter(self, step: int) -> None:
        if 0 <= (index := self.chapter_box.currentIndex() + step) < len(self.chapters):
            self.chapter_box.setCurrentIndex(index)
            self._choose_chapter(index)

    def next_translation(self) -> None:
        box = self.translation_box
        box.setCurrentIndex((box.currentIndex() + 1) % box.count())
        self._choose_translation(box.currentIndex())

    def jump(self, wanted: Wanted, step: int, none_left: str) -> None:
        """Go to the next such link, in this chapter or another."""
        sheet = self.sheet
        assert sheet is not None

        def arrive(found: tuple[Sheet, int] | None) -> None:
            self._reopen = None
            if found is None:
                self._session.announce(none_left)
                self.changed.emit()
                return
            if found[0].chapter_id != sheet.chapter_id:
                title = found[0].document.title
                self._session.announce(self.tr("Now in {chapter}").format(chapter=title))
            self._show(*found)

        number = first_wanted(sheet.links, wanted, self._view.current_row + step, step)
        if number is not None:
            self._view.go_to(number, self._view.side, centre=True)
            return
        self._reopen = partial(self.jump, wanted, step, none_left)
        search = partial(search_chapters, self._project.texts, self.chapters, sheet, wanted, step)
        self._session.jobs.read(self, search, arrive, failed=self._failed)
        self.changed.emit()

    def _show(self, sheet: Sheet, number: int, side: Side | None = None) -> None:
        view, fresh = self._view, sheet is not self.sheet
        side = view.side if side is None else side
        self.sheet, self._reopen = sheet, None
        if fresh:
            view.show_sheet(sheet, keep_place=False)
        self._show_choice()
        self.changed.emit()
        if sheet.links:
            in_sight = 0 <= view.rowViewportPosition(number) < view.viewport().height()
            view.go_to(number, side, centre=fresh or not in_sight)

    def _replace(self, old: Sheet, new: Sheet) -> None:
        if new == old:
            return
        if not (old.links and new.links):
            reopen = self._reopen
            self._show(new, 0)
            self._reopen = reopen
            return
        view, offset = self._view, self.source_offset()
        self.sheet = new
        view.show_sheet(new, keep_place=True)
        # When links above have come or gone, as in a realignment, stay with the same words.
        if new.alignment.source == old.alignment.source and self.source_offset() != offset:
            view.go_to(new.alignment.link_at(offset), view.side)
        self.changed.emit()

    def _failed(self, error: DuiyiError) -> None:
        self._reopen = None
        self._session.report(str(error))
        self._show_choice()
        self.changed.emit()

    def _choose_chapter(self, index: int) -> None:
        self.open(self.chapters[index].id, self._name())
        self._view.setFocus()

    def _choose_translation(self, index: int) -> None:
        if self.sheet:
            name = self.translation_box.itemText(index)
            self.open(self.sheet.chapter_id, name, _holding(self.source_offset()))
            self._view.setFocus()

    def _list_chapters(self) -> None:
        self.chapters = self._project.texts.chapters()
        several = len({chapter.book for chapter in self.chapters}) > 1
        self.chapter_box.clear()
        self.chapter_box.addItems(
            [f"{c.book} · {c.title}" if several and c.book else c.title for c in self.chapters]
        )

    def _show_choice(self) -> None:
        self.translation_box.clear()
        if self.sheet and (chapter := self._chapter(self.sheet.chapter_id)):
            self.chapter_box.setCurrentIndex(self.chapters.index(chapter))
            self.translation_box.addItems(chapter.translations)
            self.translation_box.setCurrentText(self.sheet.name)

    def _chapter(self, chapter_id: int | None) -> Chapter | None:
        return next((each for each in self.chapters if each.id == chapter_id), None)

    def _name(self) -> str:
        return self.sheet.name if self.sheet else ""


def _holding(offset: int, side: Side = Side.SOURCE) -> Locate:
    return lambda sheet: sheet.alignment.link_at(offset, side)


def _box(name: str, characters: int) -> QComboBox:
    box = QComboBox()
    box.setAccessibleName(name)
    box.setMaxVisibleItems(24)
    box.setMinimumContentsLength(characters)
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    return box
