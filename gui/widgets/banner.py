"""A strip that tells of something without stopping the work."""

from collections.abc import Callable
from typing import Literal

from PySide6.QtWidgets import QFrame, QSizePolicy, QToolButton

from duiyi.gui.appearance.colours import Tone
from duiyi.gui.appearance.icons import set_icon
from duiyi.gui.widgets.controls import button, row
from duiyi.gui.widgets.plain import PlainLabel, menu_text

Level = Literal["info", "warning", "error"]
Remedy = tuple[str, Callable[[], object]]
"""A button's text and what it does."""

_TONES: dict[Level, Tone] = {"info": "accent", "warning": "warning", "error": "bad"}


class Banner(QFrame):
    """Hidden until it has a message."""

    def __init__(self) -> None:
        super().__init__()
        self._remedy: Callable[[], object] | None = None
        self._picture = PlainLabel()
        self.label = PlainLabel(wrap=True, selectable=True)
        self.button = button("", self._apply_remedy)
        dismiss = QToolButton()
        dismiss.setAccessibleName(self.tr("Dismiss"))
        set_icon(dismiss, "reject")
        dismiss.clicked.connect(self.hide)
        self.dismissed = dismiss.clicked
        layout = row(self._picture, self.label, self.button, dismiss, spacing=10)
        layout.setContentsMargins(14, 6, 8, 6)
        layout.setStretch(1, 1)
        self.setLayout(layout)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Maximum)
        self.hide()

    def show_message(self, text: str, level: Level = "info", remedy: Remedy | None = None) -> None:
        self.label.setText(text)
        self.setAccessibleName(text)
        set_icon(self._picture, "info" if level == "info" else "warning", _TONES[level])
        self._remedy = remedy[1] if remedy else None
        self.button.setText(menu_text(remedy[0]) if remedy else "")
        self.button.setVisible(remedy is not None)
        self.setProperty("role", f"banner-{level}")
        self.style().unpolish(self)
        self.style().polish(self)
        self.show()

    def _apply_remedy(self) -> None:
        self.hide()
        if self._remedy:
            self._remedy()
