"""A term's equivalents under their senses, regrouped by digit keys or by dragging."""

from collections.abc import Sequence

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtGui import QDropEvent, QKeyEvent
from PySide6.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem

from duiyi.core.model import Rendering
from duiyi.core.project.review import SenseNote
from duiyi.gui.appearance.theme import theme
from duiyi.gui.glossary.index import total
from duiyi.gui.glossary.senses import KeyOf, Senses, keys

_PLACE = Qt.ItemDataRole.UserRole


class SenseTree(QTreeWidget):
    """Senses are known by their place. The ungrouped equivalents come after the last."""

    assigned = Signal(object)
    """The place of the sense to which the chosen equivalents should go, or None for no sense."""

    def __init__(self) -> None:
        super().__init__(columnCount=2)
        self.setHeaderHidden(True)
        self.setRootIsDecorated(False)
        self.setAccessibleName(self.tr("Senses and their equivalents"))
        self.setProperty("role", "card")
        self.setItemsExpandable(False)
        self.setIndentation(0)
        self.setSelectionMode(QTreeWidget.SelectionMode.ExtendedSelection)
        self.setDragDropMode(QTreeWidget.DragDropMode.DragDrop)
        self.header().setStretchLastSection(False)
        self.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.header().setSectionResizeMode(1, QHeaderView.ResizeMode.ResizeToContents)
        self._senses = 0
        self._rows: list[QTreeWidgetItem] = []
        self._shown: object = None

    @property
    def place(self) -> int:
        return int(row.data(0, _PLACE)) if (row := self.currentItem()) else 0

    @property
    def equivalent(self) -> str:
        """Empty on a sense's own row."""
        return _equivalent(row) if (row := self.currentItem()) else ""

    @property
    def chosen(self) -> list[str]:
        """The selected equivalents. A selected sense stands for all of its own."""
        selected = self.selectedItems() or [row for row in self._rows if row is self.currentItem()]
        rows = (row for row in self._rows if row in selected or row.parent() in selected)
        return list(filter(None, map(_equivalent, rows)))

    def fill(
        self, senses: Senses, rest: SenseNote, accepted: Sequence[Rendering], key_of: KeyOf
    ) -> None:
        """Quietly, keeping the current equivalent, or else the current sense."""
        if self._shown == (senses, accepted, theme().dark):
            return
        self._shown, self._senses = (senses, accepted, theme().dark), len(senses)
        equivalent, place = self.equivalent, self.place
        scrolled = self.verticalScrollBar().value()
        with QSignalBlocker(self):
            self.clear()
            self._rows = []
            for at, sense in enumerate((*senses, rest) if rest.equivalents else senses):
                self._add_sense(at, sense, accepted, key_of)
            self.expandAll()
            self.verticalScrollBar().setValue(scrolled)
            self.go_to(equivalent, place)

    def go_to(self, equivalent: str, place: int = 0) -> None:
        """An equivalent's row if there is one, and otherwise that of the sense at `place`."""
        rows = [row for row in self._rows if equivalent and _equivalent(row) == equivalent]
        rows.sort(key=lambda row: row.data(0, _PLACE) != place)
        if row := rows[0] if rows else self.topLevelItem(min(place, self.topLevelItemCount() - 1)):
            self.setCurrentItem(row)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if Qt.Key.Key_0 <= event.key() <= Qt.Key.Key_9:
            number = event.key() - Qt.Key.Key_0
            self.assigned.emit(number - 1 if number else None)
        else:
            super().keyPressEvent(event)

    def keyboardSearch(self, search: str) -> None:
        """Letters are commands here."""

    def dropEvent(self, event: QDropEvent) -> None:
        """Below the last row is a new sense."""
        # The rows are made anew from the project, so Qt must not move or remove any itself.
        event.setDropAction(Qt.DropAction.IgnoreAction)
        event.accept()
        self.setState(QTreeWidget.State.NoState)
        if row := self.itemAt(event.position().toPoint()):
            place = row.data(0, _PLACE)
            self.assigned.emit(place if place < self._senses else None)
        else:
            self.assigned.emit(self._senses)

    def _add_sense(
        self, place: int, sense: SenseNote, accepted: Sequence[Rendering], key_of: KeyOf
    ) -> None:
        own = keys(sense, key_of)
        members = [one for one in accepted if key_of(one.text) in own]
        title = self.tr("Not in a sense yet")
        if place < self._senses:
            title = self.tr("Sense {number}").format(number=place + 1)
            title = " · ".join(filter(None, (title, " ".join(sense.definition.split()))))
        head = QTreeWidgetItem(self, [title, "" if members else self.tr("empty, so left out")])
        head.setFont(0, theme().interface_font(0.92, bold=True))
        head.setForeground(0, theme().colour("accent" if place < self._senses else "muted"))
        rows = [head]
        for one in members:
            star = "  ★" if key_of(one.text) == key_of(sense.preferred) else ""
            count = f"{total(one):,}" if one.usage else ""
            rows.append(QTreeWidgetItem(head, [f"\u2003{one.text}{star}", count]))
            rows[-1].setData(1, _PLACE, one.text)
        for row in rows:
            row.setData(0, _PLACE, place)
            row.setForeground(1, theme().colour("muted"))
            row.setTextAlignment(1, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self._rows += rows


def _equivalent(row: QTreeWidgetItem) -> str:
    return str(row.data(1, _PLACE) or "")
