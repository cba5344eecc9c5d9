"""A table whose last two columns are ours and theirs, and in which each row is settled for one."""

from collections.abc import Callable, Iterable, Sequence
from typing import Generic, TypeVar

from PySide6.QtCore import QModelIndex, Qt, Signal
from PySide6.QtGui import QKeyEvent

from duiyi.gui.dialogs.worded_table import Line, LineTable

T = TypeVar("T")


class SideTable(LineTable, Generic[T]):
    settled = Signal()

    def __init__(self, word: Callable[[T], Line], name: str, *columns: tuple[str, int]) -> None:
        super().__init__(name, *columns)
        self._word = word
        self._conflicts: Sequence[T] = ()
        self._theirs: set[int] = set()
        self.clicked.connect(self._clicked)

    @property
    def taken(self) -> list[T]:
        return [self._conflicts[place] for place in sorted(self._theirs)]

    def set_conflicts(self, conflicts: Sequence[T], *, theirs: bool = False) -> None:
        self._conflicts, self._theirs = conflicts, set(range(len(conflicts) * theirs))
        self.lines.set_lines(len(conflicts), self._line)
        self.selectRow(0)

    def settle_all(self, *, theirs: bool) -> None:
        self._settle(range(len(self._conflicts)), theirs)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        place = self.current_row
        choices: dict[int, bool] = {
            Qt.Key.Key_Left: False,
            Qt.Key.Key_Right: True,
            Qt.Key.Key_Space: place not in self._theirs,
        }
        if place >= 0 and event.key() in choices:
            self._settle([place], choices[event.key()])
        else:
            super().keyPressEvent(event)

    def _clicked(self, index: QModelIndex) -> None:
        from_end = len(self.lines.titles) - index.column()
        if from_end <= 2:
            self._settle([index.row()], from_end == 1)

    def _settle(self, places: Iterable[int], theirs: bool) -> None:
        (self._theirs.update if theirs else self._theirs.difference_update)(places)
        self.lines.reword(self._line)
        self.settled.emit()

    def _line(self, place: int) -> Line:
        (*about, ours, theirs), taken = self._word(self._conflicts[place]), place in self._theirs
        return (
            *about,
            ours._replace(status=None, checked=not taken, muted=taken),
            theirs._replace(status=None, checked=taken, muted=not taken),
        )
