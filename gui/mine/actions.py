"""The actions of Mine. This loads at start-up, so it imports nothing heavy."""

from PySide6.QtCore import QCoreApplication

from duiyi.gui.actions import ActionSpec


def specs() -> list[ActionSpec]:
    return [
        ActionSpec("mine.pages", QCoreApplication.translate("Mine", "&Pages"), "Ctrl+Shift+P"),
        ActionSpec(
            "mine.regional", QCoreApplication.translate("Mine", "Re&gional Terms"), "Ctrl+Shift+T"
        ),
        ActionSpec(
            "mine.start",
            QCoreApplication.translate("Mine", "&Find Equivalents"),
            ("Ctrl+Return", "Ctrl+Enter"),
            separated=True,
        ),
        ActionSpec(
            "mine.review",
            QCoreApplication.translate("Mine", "Open in &Review"),
            "Ctrl+Shift+R",
            "review",
            separated=True,
        ),
    ]
