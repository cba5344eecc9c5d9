"""The reader's own notes: listing, writing, changing and deleting them."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QPoint, Qt, Signal
from PySide6.QtGui import QAction, QKeySequence, QShortcut, QTextCursor
from PySide6.QtWidgets import (
    QListWidget,
    QListWidgetItem,
    QMenu,
    QPlainTextEdit,
    QStackedWidget,
    QWidget,
)

from duiyi.core.errors import DuiyiError
from duiyi.core.model import Span
from duiyi.core.project.texts import PlacedNote
from duiyi.gui.actions import key_text
from duiyi.gui.dialogs.dialog import Dialog
from duiyi.gui.read.notes.exporting import notes_table
from duiyi.gui.read.passage_view import Place
from duiyi.gui.read.sheet import Sheet
from duiyi.gui.session import Session
from duiyi.gui.table_export import save_table
from duiyi.gui.widgets.controls import action_button, column, panel
from duiyi.gui.widgets.empty_state import EmptyState
from duiyi.gui.widgets.plain import PlainLabel, confirm, cut_short, plain_tooltip

_QUOTED = 120
_TOOLTIP = 600


class NoteEditor(Dialog):
    """Stays open, with the reason, if `save` refuses the note."""

    def __init__(
        self, parent: QWidget, quote: str, text: str, save: Callable[[str], object]
    ) -> None:
        super().__init__(parent)
        self._save, self._before = save, text
        self.field = QPlainTextEdit(tabChangesFocus=True)
        self.field.setPlainText(text)
        self.field.moveCursor(QTextCursor.MoveOperation.End)
        self.field.setAccessibleName(self.tr("Note"))
        self.problem = PlainLabel(role="error", wrap=True)
        self.setWindowTitle(self.tr("Note"))
        self.set_body(PlainLabel(_start(quote), "muted", wrap=True), self.field, self.problem)
        self.add_verb(self.tr("Save"))
        QShortcut(QKeySequence("Ctrl+Return"), self).activated.connect(self.accept)
        self.problem.hide()
        self.resize(520, 340)

    def accept(self) -> None:
        try:
            self._save(self.field.toPlainText().strip())
        except DuiyiError as error:
            self.problem.setText(str(error))
            self.problem.show()
        else:
            super().accept()

    def reject(self) -> None:
        changed = self.field.toPlainText().strip() != self._before.strip()
        question = self.tr("Discard what you have written?")
        if not changed or confirm(self, question, "", self.tr("Discard")):
            super().reject()


class OwnNotes(QStackedWidget):
    chosen = Signal(object)
    """A Place."""
    loaded = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.placed: list[PlacedNote] = []
        self.listing = QListWidget()
        self._session = session
        self._notes = session.project.notes
        self._writable = not session.project.read_only
        advice = self.tr("Select some words, and press {keys} to write about them.")
        keys = key_text(session.actions["read.note"])
        empty = EmptyState("edit", self.tr("No notes"), advice.format(keys=keys))
        empty.setProperty("role", "sidebar")
        self.addWidget(empty)
        export = action_button(session.actions["read.export-notes"])
        self.addWidget(panel(column(self.listing, export, 4, spacing=2), "sidebar"))
        self.listing.setAccessibleName(self.tr("My notes"))
        self.listing.setProperty("role", "sidebar")
        self.listing.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.listing.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.listing.itemClicked.connect(partial(self._on_current, self._choose))
        self.listing.itemActivated.connect(partial(self._on_current, self.edit))
        for title, act in self._commands():
            action = QAction(title, self)
            action.triggered.connect(partial(self._on_current, act))
            self.listing.addAction(action)
            if act == self.delete:
                action.setShortcut(QKeySequence.StandardKey.Delete)
                action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)

    def reload(self) -> None:
        self._session.jobs.read(self, self._notes.placed, self._show)

    def write(self, sheet: Sheet, name: str, span: Span) -> None:
        """On words that have a note already, change that."""
        for one in self.placed:
            if (one.chapter, one.translation, one.note.span) == (sheet.chapter.id, name, span):
                self.edit(one)
                return
        add = partial(self._notes.add, sheet.chapter.id, name, span)
        NoteEditor(self.window(), sheet.whole_text(name)[slice(*span)], "", add).open()

    def edit(self, one: PlacedNote) -> None:
        if self._writable:
            save = partial(self._notes.change, one.id)
            NoteEditor(self.window(), one.quote, one.note.text, save).open()

    def delete(self, one: PlacedNote) -> None:
        if self._session.write(partial(self._notes.remove, one.id)):
            self._session.announce(self.tr("The note was deleted. Edit > Undo brings it back."))

    def export(self) -> None:
        save_table(
            self._session, self, self.tr("Notes"), partial(notes_table, self._session.project)
        )

    def offer(self, one: PlacedNote, point: QPoint) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        for title, act in self._commands():
            menu.addAction(title, partial(act, one))
        menu.popup(point)

    def _commands(self) -> list[tuple[str, Callable[[PlacedNote], None]]]:
        if not self._writable:
            return []
        return [(self.tr("Edit Note…"), self.edit), (self.tr("Delete Note"), self.delete)]

    def _on_current(self, act: Callable[[PlacedNote], None], *_: object) -> None:
        if self.listing.currentRow() >= 0:
            act(self.placed[self.listing.currentRow()])

    def _choose(self, one: PlacedNote) -> None:
        span = one.note.span or (0, 0)
        self.chosen.emit(Place(one.chapter, span[0], one.translation, span))

    def _show(self, placed: list[PlacedNote]) -> None:
        self.placed, current = placed, self.listing.currentRow()
        self.listing.clear()
        for one in placed:
            quote = _start(one.quote) if one.note.span else self.tr("Its words are gone")
            item = QListWidgetItem(f"{_start(one.note.text)}\n{one.title} · {quote}", self.listing)
            item.setToolTip(plain_tooltip(f"{one.title}\n{quote}\n{one.note.text[:_TOOLTIP]}"))
        self.listing.setCurrentRow(min(current, len(placed) - 1))
        self.setCurrentIndex(bool(placed))
        self.loaded.emit()


def _start(text: str) -> str:
    return cut_short(" ".join(text.split()), _QUOTED)
