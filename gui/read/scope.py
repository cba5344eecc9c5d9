"""The field that limits the concordance and the chart to some chapters."""

from collections.abc import Sequence

from PySide6.QtWidgets import QLineEdit

from duiyi.core.errors import InputError
from duiyi.core.project.search import chapters_named
from duiyi.core.project.texts import Chapter


class ScopeField(QLineEdit):
    def __init__(self) -> None:
        super().__init__(clearButtonEnabled=True)
        self.setPlaceholderText(self.tr("All chapters"))
        self.setAccessibleName(self.tr("Chapters to search"))
        self.setToolTip(self.tr("Chapters to search, by number or title: 7-9, 48, 世家"))
        self.setFixedWidth(self.fontMetrics().averageCharWidth() * 20)

    def follow(self, scope: str) -> None:
        if scope != self.text():
            self.setText(scope)


def in_scope(scope: str, chapters: Sequence[Chapter]) -> tuple[set[int], str]:
    """The chapters' ids; or none, and what is wrong with the scope."""
    try:
        return chapters_named(scope, chapters), ""
    except InputError as error:
        return set(), str(error)
