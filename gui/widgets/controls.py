"""Small building blocks that give every workspace the same look and spacing."""

from collections.abc import Callable

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import (
    QBoxLayout,
    QFrame,
    QHBoxLayout,
    QLayout,
    QLineEdit,
    QProgressBar,
    QPushButton,
    QSplitter,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from duiyi.gui.appearance.icons import set_icon

STRETCH = None
"""Among a layout's items, the place that takes up spare room."""

Item = QWidget | QLayout | int | None
"""A widget, a layout, a gap in pixels, or STRETCH."""

_BAR_HEIGHT = 46
# A frame's size is unknown until its window shows. This is more than any system's.
_FRAME = QSize(40, 60)


def row(*items: Item, spacing: int = 8, margin: int = 0) -> QHBoxLayout:
    layout = QHBoxLayout()
    _fill(layout, items, spacing, margin)
    return layout


def column(*items: Item, spacing: int = 8, margin: int = 0) -> QVBoxLayout:
    layout = QVBoxLayout()
    _fill(layout, items, spacing, margin)
    return layout


def panel(layout: QLayout, role: str = "") -> QFrame:
    """`role` is paper, sidebar or card; without one the panel is transparent."""
    frame = QFrame()
    frame.setProperty("role", role)
    frame.setLayout(layout)
    return frame


def bar(*items: Item) -> QFrame:
    """The strip of controls at the top of a pane. Bars are of one height, so they line up."""
    layout = row(*items, spacing=6)
    layout.setContentsMargins(12, 0, 12, 0)
    frame = panel(layout, "bar")
    frame.setFixedHeight(max(_BAR_HEIGHT, frame.fontMetrics().height() + 24))
    return frame


def rule() -> QFrame:
    """A hairline across a column."""
    line = panel(row(), "rule")
    line.setFixedHeight(1)
    return line


def splitter(*panes: QWidget, sizes: list[int], vertical: bool = False) -> QSplitter:
    """Panes divided by hairlines. The largest takes the room when the window grows."""
    divided = QSplitter(Qt.Orientation.Vertical if vertical else Qt.Orientation.Horizontal)
    divided.setHandleWidth(1)
    divided.setChildrenCollapsible(False)
    for pane in panes:
        divided.addWidget(pane)
    divided.setStretchFactor(sizes.index(max(sizes)), 1)
    divided.setSizes(sizes)
    return divided


def action_button(action: QAction, *, text: bool = True, role: str = "") -> QToolButton:
    """A button that follows a registered action. `role` may be outlined or primary."""
    tool = QToolButton()
    tool.setDefaultAction(action)
    tool.setProperty("role", role)
    tool.setIconSize(QSize(16, 16))
    tool.setAccessibleName(action.iconText())
    # A click must leave the keyboard with the list that the action works on.
    tool.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    if role == "primary" or action.icon().isNull():
        tool.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextOnly)
    elif text:
        tool.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
    return tool


def button(text: str, clicked: Callable[[], object], role: str = "", icon: str = "") -> QPushButton:
    """`role` may be primary or quiet."""
    push = QPushButton(text)
    push.setProperty("role", role)
    push.setAutoDefault(False)
    push.clicked.connect(lambda: clicked())
    if icon:
        set_icon(push, icon, "on_accent" if role == "primary" else "muted")
    return push


def fitting_screen(window: QWidget, size: QSize) -> QSize:
    """At most what the screen has room for, with the window's frame and the taskbar."""
    return size.boundedTo(window.screen().availableSize() - _FRAME)


def show_share(progress: QProgressBar, share: float) -> None:
    """Until a job has reported, its bar only shows that something is going on."""
    progress.setMaximum(100 if share > 0 else 0)
    progress.setValue(round(min(share, 1) * 100))


def search_field(placeholder: str) -> QLineEdit:
    field = QLineEdit(placeholderText=placeholder, clearButtonEnabled=True)
    field.setAccessibleName(placeholder)
    glass = QAction(field)
    set_icon(glass, "search")
    field.addAction(glass, QLineEdit.ActionPosition.LeadingPosition)
    return field


def _fill(layout: QBoxLayout, items: tuple[Item, ...], spacing: int, margin: int) -> None:
    layout.setSpacing(spacing)
    layout.setContentsMargins(margin, margin, margin, margin)
    for item in items:
        if item is None:
            layout.addStretch(1)
        elif isinstance(item, int):
            layout.addSpacing(item)
        elif isinstance(item, QLayout):
            layout.addLayout(item)
        else:
            layout.addWidget(item)
