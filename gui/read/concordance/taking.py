"""The button that takes a concordance's lines away, to a file or the clipboard."""

from collections.abc import Callable

from PySide6.QtWidgets import QMenu, QToolButton

from duiyi.core.project.search import Hits, as_table, lines_of
from duiyi.gui.session import Session
from duiyi.gui.table_export import copy_table, save_table

_LONGEST_NAME = 60


class TakingButton(QToolButton):
    """`listed` gives the words that were found, and their hits as they stand on the screen."""

    def __init__(self, session: Session, listed: Callable[[], tuple[str, Hits] | None]) -> None:
        super().__init__()
        self._session = session
        self._listed = listed
        menu = QMenu(self)
        self.copy_action = menu.addAction(self.tr("&Copy All Lines"))
        self.save_action = menu.addAction(self.tr("&Save as Excel or CSV…"))
        self.copy_action.triggered.connect(self._copy)
        self.save_action.triggered.connect(self._save)
        self.setText(self.tr("Export"))
        self.setMenu(menu)
        self.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)

    def _copy(self) -> None:
        if listed := self._listed():
            copy_table(self._session, self, lambda: as_table(lines_of(listed[1])))

    def _save(self) -> None:
        if listed := self._listed():
            words, hits = listed
            save_table(self._session, self, words[:_LONGEST_NAME], lambda: as_table(lines_of(hits)))
