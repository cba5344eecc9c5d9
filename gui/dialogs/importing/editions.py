"""Which texts an import will update rather than add, with a way to overrule it."""

from collections.abc import Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QComboBox, QHeaderView, QTreeWidget, QTreeWidgetItem, QWidget

from duiyi.core.editions import Likeness
from duiyi.core.project.texts import Choice, ImportReport, Match
from duiyi.gui.widgets.controls import STRETCH, column, row
from duiyi.gui.widgets.plain import PlainLabel, plain_tooltip

_VISIBLE_ROWS = 4
_MOST_NAMED = 5

Key = tuple[str, str, str]


def key_of(match: Match) -> Key:
    return match.book, match.title, match.translation


class Editions(QWidget):
    """`chosen` has what the user has overruled. The doubtful matches are listed first."""

    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.chosen: dict[Key, Choice] = {}
        self.matches: list[Match] = []
        self.list = QTreeWidget()
        self.list.setAccessibleName(self.tr("Like texts that the project has"))
        self.list.setHeaderLabels([self.tr("New text"), self.tr("What it is"), self.tr("Action")])
        self.list.setRootIsDecorated(False)
        self.list.setUniformRowHeights(True)
        self.list.setSelectionMode(QTreeWidget.SelectionMode.ExtendedSelection)
        self.list.header().setStretchLastSection(False)
        self.list.header().setSectionResizeMode(1, QHeaderView.ResizeMode.Stretch)
        self.list.header().setSectionResizeMode(2, QHeaderView.ResizeMode.ResizeToContents)
        self.list.setColumnWidth(0, 14 * self.fontMetrics().height())
        self.box = QComboBox()
        self.box.setAccessibleName(self.tr("Action for the selected texts"))
        self.box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.caption = PlainLabel(role="caption", wrap=True)
        heading = PlainLabel(self.list.accessibleName(), "section")
        top = row(heading, STRETCH, PlainLabel(self.tr("For the selected:"), "muted"), self.box)
        self.setLayout(column(top, self.list, self.caption, spacing=4))
        self.list.itemSelectionChanged.connect(self._offer_choices)
        self.box.activated.connect(self._take_choice)
        self.hide()

    def show_report(self, report: ImportReport) -> None:
        selected = {key_of(match) for match in self._selected()}
        scrolled = self.list.verticalScrollBar().value()
        self.list.blockSignals(True)
        self.list.clear()
        self.matches = sorted(report.matches, key=lambda match: not match.doubtful)
        for match in self.matches:
            cells = [match.label, self._likeness(match), self._action(match.choice)]
            item = QTreeWidgetItem(self.list, cells)
            for at, text in enumerate(cells):
                item.setToolTip(at, plain_tooltip(text))
            item.setSelected(key_of(match) in selected)
        if (first := self.list.topLevelItem(0)) and not self.list.selectedItems():
            self.list.setCurrentItem(first)
        self.list.blockSignals(False)
        self._offer_choices()
        rows = min(len(self.matches), _VISIBLE_ROWS + 0.5) * self.list.sizeHintForRow(0)
        self.list.setFixedHeight(round(rows) + self.list.header().sizeHint().height() + 4)
        self.list.verticalScrollBar().setValue(scrolled)
        self.caption.setText(" ".join(self._consequences(report)))
        self.caption.setVisible(bool(self.caption.text()))
        self.setVisible(bool(self.matches))

    def _selected(self) -> list[Match]:
        return [self.matches[index.row()] for index in self.list.selectionModel().selectedRows()]

    def _offer_choices(self) -> None:
        selected = self._selected()
        self.box.clear()
        for choice in Choice:
            if any(choice in match.choices for match in selected):
                self.box.addItem(self._action(choice), choice.value)
        present = {match.choice.value for match in selected}
        self.box.setCurrentIndex(self.box.findData(present.pop()) if len(present) == 1 else -1)
        self.box.setEnabled(bool(selected))

    def _take_choice(self) -> None:
        choice = Choice(self.box.currentData(Qt.ItemDataRole.UserRole))
        selected = self._selected()
        # The pieces of a text that is divided differently go together.
        wholes = {one.known for one in selected if one.likeness is Likeness.REDIVIDED}
        selected += (
            m for m in self.matches if m.likeness is Likeness.REDIVIDED and m.known in wholes
        )
        self.chosen |= {key_of(one): choice for one in selected if choice in one.choices}
        self.changed.emit()

    def _likeness(self, match: Match) -> str:
        wording = {
            Likeness.EDITION: self.tr("An edition of {known}"),
            Likeness.LIKELY_EDITION: self.tr("Perhaps an edition of {known}"),
            Likeness.UNPUNCTUATED: self.tr("An unpunctuated edition of {known}"),
            Likeness.REDIVIDED: self.tr("The text of {known}, divided differently"),
            Likeness.OVERLAPPING: self.tr("Overlaps {known}"),
            Likeness.PART: self.tr("Mostly a part of {known}"),
            Likeness.WHOLE: self.tr("Holds most of {known}, and more"),
            Likeness.SIMILAR: self.tr("Shares much with {known}"),
            Likeness.EXCERPT: self.tr("Translates another passage than {known}"),
            Likeness.NAMESAKE: self.tr("Has the name of {known}, but another text"),
        }[match.likeness]
        return wording.format(known=_listed(match.known))

    def _action(self, choice: Choice) -> str:
        return {
            Choice.UPDATE: self.tr("Replace the old"),
            Choice.JOIN: self.tr("Join the two"),
            Choice.ADD: self.tr("Add as a separate text"),
            Choice.KEEP: self.tr("Leave out"),
        }[choice]

    def _consequences(self, report: ImportReport) -> list[str]:
        said = []
        if doubtful := sum(match.doubtful for match in report.matches):
            said.append(self.tr("In doubt, so please check: {count:,}.").format(count=doubtful))
        if any(match.doubles for match in report.matches):
            said.append(self.tr("What a separate text shares with another is counted twice."))
        if any(match.choice is Choice.JOIN and not match.translation for match in report.matches):
            said.append(self.tr("A joined edition adds its notes and page numbers to your text."))
        if any(match.drops_translations for match in report.matches):
            said.append(self.tr("A chapter that is left out takes its translations with it."))
        if any(
            m.choice is Choice.KEEP and not (m.translation or m.drops_translations)
            for m in report.matches
        ):
            said.append(self.tr("Where a source is left out, its translations join the project's."))
        if report.losses:
            lost = self.tr("Pieces of your work that cannot be carried across: {count:,}.")
            said += lost.format(count=len(report.losses)), self.tr("They are listed afterwards.")
        elif report.updated:
            said.append(self.tr("All your corrections, links and notes will be carried across."))
        return said


def _listed(labels: Sequence[str]) -> str:
    return ", ".join(labels[:_MOST_NAMED]) + ", …" * (len(labels) > _MOST_NAMED)
