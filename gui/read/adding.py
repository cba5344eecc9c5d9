"""Adding one's own translation to a chapter, through the import dialog."""

from PySide6.QtCore import QCoreApplication, QEvent, QObject
from PySide6.QtWidgets import QWidget

from duiyi.gui.dialogs.import_dialog import show_import_dialog
from duiyi.gui.dialogs.import_placing import Placing
from duiyi.gui.session import Session


def add_translation(session: Session, parent: QWidget, title: str) -> None:
    dialog = show_import_dialog(session, parent)
    heading = QCoreApplication.translate("Adding", "Add a Translation to {title}")
    dialog.setWindowTitle(heading.format(title=title))
    _Aim(dialog.pane.placing, title)


class _Aim(QObject):
    """Answers the dialog's question of where a translation goes. Several keep their guesses."""

    def __init__(self, placing: Placing, title: str) -> None:
        super().__init__(placing)
        self._title = title
        placing.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        asked = event.type() == QEvent.Type.ShowToParent
        if asked and isinstance(watched, Placing) and len(watched.boxes) == 1:
            [box] = watched.boxes
            if (place := box.findText(self._title)) >= 0:
                box.setCurrentIndex(place)
                box.activated.emit(place)
        return False
