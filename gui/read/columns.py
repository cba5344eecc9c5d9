"""Which texts are shown, and in what order. The choice goes by name, so it holds in any chapter."""

from collections.abc import Iterable

from PySide6.QtCore import QObject, Signal

from duiyi.gui.settings import Settings

SOURCE = ""
"""The source's name among the columns. It can be moved, but not hidden."""

_ORDER = "read/column-order"
_HIDDEN = "read/hidden-columns"


class Columns(QObject):
    changed = Signal()

    def __init__(self, settings: Settings, parent: QObject) -> None:
        super().__init__(parent)
        self._settings = settings

    def ordered(self, translators: Iterable[str]) -> list[str]:
        """The source and all these translators, hidden or not."""
        names = [SOURCE, *translators]
        return [name for name in self._with(names) if name in names]

    def shown(self, translators: Iterable[str]) -> list[str]:
        return [name for name in self.ordered(translators) if self.is_shown(name)]

    def is_shown(self, name: str) -> bool:
        return name == SOURCE or name not in self._settings.strings(_HIDDEN)

    def set_shown(self, name: str, shown: bool) -> None:
        if shown != self.is_shown(name):
            self._settings.set(_HIDDEN, sorted(set(self._settings.strings(_HIDDEN)) ^ {name}))
            self.changed.emit()

    def move(self, names: list[str], old: int, new: int) -> None:
        """Move one of `names`, the columns in view, to the place of another."""
        order = self._with(names)
        order.insert(order.index(names[new]), order.pop(order.index(names[old])))
        self._settings.set(_ORDER, order)
        self.changed.emit()

    def copy_choices(self, old: str, new: str) -> None:
        """Let a renamed translation keep its place. The old name stays, for the sake of undo."""
        order = self._settings.strings(_ORDER)
        if old in order and new not in order:
            order.insert(order.index(old), new)
            self._settings.set(_ORDER, order)

    def _with(self, names: Iterable[str]) -> list[str]:
        return list(dict.fromkeys([*self._settings.strings(_ORDER), *names]))
