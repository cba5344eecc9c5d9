"""The controls above and below the links."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QFrame, QMenu, QSizePolicy, QStackedWidget, QToolButton, QWidget

from duiyi.core.align.sentences import METHODS, is_doubtful
from duiyi.gui.actions import Actions
from duiyi.gui.align.navigator import Navigator
from duiyi.gui.widgets.controls import STRETCH, action_button, bar, button, column
from duiyi.gui.widgets.keyed_button import KeyedButton
from duiyi.gui.widgets.plain import PlainLabel

_NARROWEST_FIELD = 70


class TopBar(QFrame):
    """The choice of text, how far the work has come, and what concerns the whole chapter."""

    def __init__(self, actions: Actions, navigator: Navigator, search: QWidget) -> None:
        super().__init__()
        self._navigator = navigator
        self.progress = PlainLabel(role="muted")
        realign = action_button(actions["align.realign-lexical"])
        methods = QMenu(realign)
        methods.addActions([actions[f"align.realign-{method}"] for method in METHODS])
        realign.setMenu(methods)
        realign.setPopupMode(QToolButton.ToolButtonPopupMode.MenuButtonPopup)
        boxes = navigator.chapter_box, navigator.translation_box
        for yielding in (*boxes, search):
            yielding.setMinimumWidth(_NARROWEST_FIELD)
        self.setLayout(column(bar(*boxes, 8, self.progress, STRETCH, search, realign)))
        navigator.changed.connect(self._count)

    def _count(self) -> None:
        navigator = self._navigator
        links = navigator.sheet.links if navigator.sheet else ()
        text = self.tr("{confirmed:,} of {total:,} confirmed · {doubtful:,} doubtful").format(
            confirmed=sum(link.confirmed for link in links),
            total=len(links),
            doubtful=sum(map(is_doubtful, links)),
        )
        self.progress.setText(text if links else "")
        navigator.translation_box.setVisible(navigator.translation_box.count() > 0)
        self.setVisible(bool(navigator.chapters))


class KeyBar(QStackedWidget):
    """The editing buttons with their keys; during a cut or a correction, how to finish it."""

    finished = Signal()
    cancelled = Signal()

    def __init__(self, actions: Actions) -> None:
        super().__init__()

        def keyed(*names: str) -> list[KeyedButton]:
            return [KeyedButton(actions[f"align.{name}"]) for name in names]

        links, sentences = keyed("merge", "split"), keyed("up", "down", "cut", "correct")
        self._buttons = bar(
            *keyed("confirm"), 10, *links, 10, *sentences, STRETCH, *keyed("doubtful")
        )
        self._hint = PlainLabel(role="muted", wrap=True)
        self._hint.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Ignored)
        self.finish = button("", self.finished.emit, "primary")
        self.cancel = button(self.tr("Cancel"), self.cancelled.emit)
        self._open = bar(self._hint, self.cancel, self.finish)
        self.addWidget(self._buttons)
        self.addWidget(self._open)
        self.setFixedHeight(self._buttons.height())

    def resizeEvent(self, event: QResizeEvent) -> None:
        """In a narrow window the buttons show icons alone, rather than cut-off words."""
        super().resizeEvent(event)
        styles = Qt.ToolButtonStyle
        for style in (styles.ToolButtonTextBesideIcon, styles.ToolButtonIconOnly):
            for each in self._buttons.findChildren(KeyedButton):
                each.setToolButtonStyle(style)
            if self._buttons.sizeHint().width() <= self.width():
                break

    def show_mode(self, *, cutting: bool, correcting: bool) -> None:
        self.setCurrentWidget(self._open if cutting or correcting else self._buttons)
        if cutting:
            self.finish.setText(self.tr("Split Here"))
            hint = self.tr(
                "The shaded words become a new link. Click, or use ← → (with Shift, by words). "
                "Tab changes sides, Enter splits."
            )
        else:
            self.finish.setText(self.tr("Save"))
            hint = self.tr("Enter saves, Esc cancels, Shift+Enter starts a new line.")
        self._hint.setText(hint)
