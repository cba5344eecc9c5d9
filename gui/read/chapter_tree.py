"""The chapters, under their books."""

from collections.abc import Sequence

from PySide6.QtCore import QModelIndex, QSignalBlocker, Qt, Signal
from PySide6.QtGui import QStandardItem, QStandardItemModel
from PySide6.QtWidgets import QTreeView

from duiyi.core.library import english_title
from duiyi.core.project.texts import Chapter
from duiyi.gui.widgets.parallel_model import Index
from duiyi.gui.widgets.plain import plain_tooltip

_ID = Qt.ItemDataRole.UserRole


class ChapterTree(QTreeView):
    chosen = Signal(int)
    """A chapter's id, when the user moves to it."""

    def __init__(self) -> None:
        super().__init__()
        self._model = QStandardItemModel(self)
        self._items: dict[int, QStandardItem] = {}
        self.setModel(self._model)
        self.setAccessibleName(self.tr("Chapters"))
        self.setProperty("role", "sidebar")
        self.setHeaderHidden(True)
        self.setIndentation(14)
        self.setUniformRowHeights(True)
        self.setEditTriggers(QTreeView.EditTrigger.NoEditTriggers)
        # The chapter that is current already may be hidden behind the concordance.
        self.clicked.connect(self._choose)

    def order(self) -> list[int]:
        """The chapters' ids from top to bottom."""
        return sorted(self._items, key=lambda one: _position(self._items[one].index()))

    def show_chapters(self, chapters: Sequence[Chapter]) -> None:
        tops = [self._model.index(row, 0) for row in range(self._model.rowCount())]
        folded = {top.data() for top in tops if not self.isExpanded(top)}
        place = self.verticalScrollBar().value()
        books: dict[str, QStandardItem] = {"": self._model.invisibleRootItem()}
        with QSignalBlocker(self):
            self._model.removeRows(0, len(tops))
            self._items = {}
            for chapter in chapters:
                if chapter.book not in books:
                    books[chapter.book] = _book(chapter.book)
                    self._model.appendRow(books[chapter.book])
                item = self._items[chapter.id] = QStandardItem(chapter.title)
                item.setData(chapter.id, _ID)
                translations = ", ".join(chapter.translations) or self.tr("No translation")
                about = chapter.title, english_title(chapter.book, chapter.title), translations
                item.setToolTip(plain_tooltip("\n".join(filter(None, about))))
                books[chapter.book].appendRow(item)
        for title, book in books.items():
            self.setExpanded(book.index(), title not in folded)
        self.setRootIsDecorated(len(books) > 1)
        self.executeDelayedItemsLayout()
        self.verticalScrollBar().setValue(place)

    def set_current(self, chapter_id: int) -> None:
        with QSignalBlocker(self):
            self.setCurrentIndex(self._items[chapter_id].index())
        self.scrollTo(self.currentIndex())

    def currentChanged(self, current: Index, previous: Index) -> None:
        super().currentChanged(current, previous)
        self._choose(current)

    def _choose(self, index: Index) -> None:
        if index.data(_ID) is not None:
            self.chosen.emit(index.data(_ID))


def _book(title: str) -> QStandardItem:
    item = QStandardItem(title)
    font = item.font()
    font.setBold(True)
    item.setFont(font)
    item.setSelectable(False)
    return item


def _position(index: QModelIndex) -> tuple[int, int]:
    return (index.parent().row(), index.row()) if index.parent().isValid() else (index.row(), 0)
