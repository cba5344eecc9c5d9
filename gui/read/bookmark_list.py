"""The reader's bookmarks: listing them, setting them, and their notes."""

from dataclasses import replace

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QStackedWidget

from duiyi.core.project.texts import Bookmark, PlacedBookmark
from duiyi.gui.actions import key_text
from duiyi.gui.read.asking import TextQuestion
from duiyi.gui.read.columns import SOURCE
from duiyi.gui.read.sheet import Sheet
from duiyi.gui.session import Session
from duiyi.gui.widgets.empty_state import EmptyState
from duiyi.gui.widgets.plain import confirm, plain_tooltip

_QUOTED = 40


class BookmarkList(QStackedWidget):
    chosen = Signal(int, int)
    """A chapter's id and an offset in its source."""
    loaded = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.listing = QListWidget()
        self._session = session
        self._project = session.project
        self._placed: list[PlacedBookmark] = []
        advice = self.tr("Press {keys} to mark the row that you are reading.")
        keys = key_text(session.actions["read.bookmark"])
        empty = EmptyState("bookmark", self.tr("No bookmarks"), advice.format(keys=keys))
        empty.setProperty("role", "sidebar")
        self.addWidget(empty)
        self.addWidget(self.listing)
        self.listing.setAccessibleName(self.tr("Bookmarks"))
        self.listing.setProperty("role", "sidebar")
        self.listing.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.listing.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.listing.itemClicked.connect(self._choose)
        self.listing.itemActivated.connect(self._choose)
        self.annotate = QAction(self.tr("Edit Note…"), self)
        self.annotate.triggered.connect(self._annotate)
        remove = QAction(self.tr("Remove Bookmark"), self)
        remove.setShortcut(QKeySequence.StandardKey.Delete)
        remove.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        remove.triggered.connect(self._remove)
        if not self._project.read_only:
            self.listing.addActions([self.annotate, remove])

    def reload(self) -> None:
        self._session.jobs.read(self, self._project.bookmarks.placed, self._show)

    def in_chapter(self, chapter_id: int) -> list[PlacedBookmark]:
        return [one for one in self._placed if one.chapter == chapter_id]

    def in_row(self, sheet: Sheet, row: int) -> Bookmark | None:
        placed = self.in_chapter(sheet.chapter.id)
        return next((one.bookmark for one in placed if sheet.row_at(one.offset) == row), None)

    def toggle(self, sheet: Sheet, row: int) -> None:
        bookmarks, document = self._project.bookmarks, sheet.document
        if old := self.in_row(sheet, row):
            question = self.tr("Remove this bookmark and its note?")
            if not old.note or confirm(self, question, old.note, self.tr("Remove")):
                self._session.write(lambda: bookmarks.remove(old))
            return
        offset, text = sheet.span(row, SOURCE)[0], sheet.text(row, SOURCE)[:_QUOTED].rstrip()
        self._session.write(
            lambda: bookmarks.save(Bookmark(document.book, document.title, offset, text))
        )

    def _show(self, placed: list[PlacedBookmark]) -> None:
        self._placed, current = placed, self.listing.currentRow()
        self.listing.clear()
        for bookmark, _, _ in placed:
            lines = [bookmark.note or bookmark.title, " ".join(bookmark.text.split())]
            item = QListWidgetItem("\n".join(lines), self.listing)
            whole = filter(None, (bookmark.title, bookmark.text, bookmark.note))
            item.setToolTip(plain_tooltip("\n".join(whole)))
        self.listing.setCurrentRow(min(current, len(placed) - 1))
        self.setCurrentIndex(bool(placed))
        self.loaded.emit()

    def _current(self) -> PlacedBookmark | None:
        row = self.listing.currentRow()
        return self._placed[row] if row >= 0 else None

    def _choose(self) -> None:
        if placed := self._current():
            self.chosen.emit(placed.chapter, placed.offset)

    def _annotate(self) -> None:
        if placed := self._current():
            bookmark, save = placed.bookmark, self._project.bookmarks.save
            TextQuestion(
                self,
                self.tr("Bookmark"),
                self.tr("Note"),
                bookmark.note,
                lambda note: save(replace(bookmark, note=note.strip())),
            ).open()

    def _remove(self) -> None:
        if placed := self._current():
            self._session.write(lambda: self._project.bookmarks.remove(placed.bookmark))
