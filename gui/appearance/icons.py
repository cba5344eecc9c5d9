"""The line icons in resources/icons, tinted by the theme."""

from functools import cache

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QAction, QIcon, QPainter, QPixmap
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QAbstractButton, QLabel

from duiyi.gui.appearance.colours import Tone
from duiyi.gui.appearance.theme import theme
from duiyi.resources import resource_path


def icon(name: str, tone: Tone = "muted") -> QIcon:
    """The icon in today's colours: for models and painting, which ask again after a change."""
    colours = theme().colours
    checked = colours.accent if tone == "muted" else getattr(colours, tone)
    return _tinted(name, getattr(colours, tone), checked, colours.disabled)


def application_icon() -> QIcon:
    return QIcon(str(resource_path("icons", "duiyi.svg")))


def set_icon(
    target: QAction | QAbstractButton | QLabel, name: str, tone: Tone = "muted", size: int = 18
) -> None:
    """Give `target` an icon that follows the theme. `size` is for labels."""
    keeper = target.findChild(_IconKeeper, options=Qt.FindChildOption.FindDirectChildrenOnly)
    (keeper or _IconKeeper(target)).keep(name, tone, size)


class _IconKeeper(QObject):
    def __init__(self, target: QObject) -> None:
        super().__init__(target)
        theme().changed.connect(self._apply)

    def keep(self, name: str, tone: Tone, size: int) -> None:
        self._name, self._tone, self._size = name, tone, size
        self._apply()

    def _apply(self) -> None:
        target, tinted = self.parent(), icon(self._name, self._tone)
        if isinstance(target, QLabel):
            target.setPixmap(tinted.pixmap(self._size))
        elif isinstance(target, QAction | QAbstractButton):
            target.setIcon(tinted)


@cache
def _tinted(name: str, normal: str, checked: str, disabled: str) -> QIcon:
    drawing = resource_path("icons", f"{name}.svg").read_text(encoding="utf-8")
    tinted = QIcon()
    for colour, mode, state in (
        (normal, QIcon.Mode.Normal, QIcon.State.Off),
        (normal, QIcon.Mode.Selected, QIcon.State.Off),
        (checked, QIcon.Mode.Normal, QIcon.State.On),
        (disabled, QIcon.Mode.Disabled, QIcon.State.Off),
    ):
        renderer = QSvgRenderer(drawing.replace("currentColor", colour).encode())
        for size in (16, 24, 48, 96):
            pixmap = QPixmap(size, size)
            pixmap.fill(Qt.GlobalColor.transparent)
            with QPainter(pixmap) as painter:
                renderer.render(painter)
            tinted.addPixmap(pixmap, mode, state)
    return tinted
