"""A combo box whose options are Python values."""

from collections.abc import Iterable
from typing import Generic, TypeVar

from PySide6.QtCore import QSignalBlocker, Signal
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QComboBox

T = TypeVar("T")


class Choice(QComboBox, Generic[T]):
    picked = Signal()
    """The list of options has closed. While the box keeps the keyboard, letters decide nothing."""

    def __init__(self, name: str, options: Iterable[tuple[T, str]], width: int = 8) -> None:
        """`width` is in characters."""
        super().__init__()
        self._options: list[tuple[T, str]] = []
        self.setAccessibleName(name)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(width)
        self.setMaxVisibleItems(16)
        self.set_options(options)

    @property
    def value(self) -> T:
        return self._options[self.currentIndex()][0]

    def set_value(self, value: T) -> None:
        """An unknown value chooses the first option."""
        values = [one for one, _ in self._options]
        self.setCurrentIndex(values.index(value) if value in values else 0)

    def set_options(self, options: Iterable[tuple[T, str]]) -> None:
        """The value is kept if it is still on offer. No signal is sent."""
        options = list(options)
        if options == self._options:
            return
        kept = self.value if self._options else options[0][0]
        with QSignalBlocker(self):
            self._options = options
            self.clear()
            self.addItems([text for _, text in options])
            self.set_value(kept)

    def hidePopup(self) -> None:
        was_open = self.view().isVisible()
        super().hidePopup()
        if was_open:
            self.picked.emit()

    def wheelEvent(self, event: QWheelEvent) -> None:
        """Scrolling past the box must not change it."""
        event.ignore()
