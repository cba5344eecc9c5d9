"""The actions of Read. This loads at start-up, so it imports nothing heavy."""

from PySide6.QtCore import QObject

from duiyi.gui.actions import ActionSpec
from duiyi.gui.occurrence.actions import occurrence_specs


def specs() -> list[ActionSpec]:
    return ReadActions().specs()


class ReadActions(QObject):
    def specs(self) -> list[ActionSpec]:
        return [*self._moving(), *self._selection(), *self._layout(), *self._chapter()]

    def _moving(self) -> list[ActionSpec]:
        return [
            ActionSpec("read.text", self.tr("&Text"), "Alt+1"),
            ActionSpec(
                "read.concordance",
                self.tr("&Concordance"),
                ("Ctrl+K", "Alt+2"),
                "search",
                tip=self.tr("List every passage that has these words"),
            ),
            ActionSpec(
                "read.chart",
                self.tr("C&hart"),
                ("Ctrl+G", "Alt+3"),
                "chart",
                tip=self.tr("Chart the renderings by translator and by chapter"),
            ),
            ActionSpec("read.compare", self.tr("Compare Translators"), "Alt+4"),
            ActionSpec("read.previous", self.tr("Pre&vious Chapter"), "Ctrl+PgUp", "previous"),
            ActionSpec("read.next", self.tr("&Next Chapter"), "Ctrl+PgDown", "next"),
        ]

    def _selection(self) -> list[ActionSpec]:
        return [
            ActionSpec(
                "read.term",
                self.tr("&Make It a Term"),
                "Ctrl+T",
                "add",
                tip=self.tr("Add the selected words to the terms in Review"),
                separated=True,
            ),
            ActionSpec("read.review", self.tr("Open in &Review"), "Ctrl+Shift+R", "review"),
            *occurrence_specs("read"),
            ActionSpec("read.cite", self.tr("Copy with C&itation"), "Ctrl+Shift+C", "copy"),
            ActionSpec("read.bookmark", self.tr("&Bookmark"), "Ctrl+D", "bookmark", checkable=True),
            ActionSpec("read.note", self.tr("Write a Note…"), "Ctrl+Shift+A", "edit"),
            ActionSpec("read.export-notes", self.tr("Export My Notes…"), icon="export"),
            ActionSpec("read.align", self.tr("Check in &Align"), "Ctrl+L", "align"),
            ActionSpec("read.save-chart", self.tr("&Save Chart…"), "Ctrl+S", "export"),
        ]

    def _layout(self) -> list[ActionSpec]:
        return [
            ActionSpec(
                "read.pinyin", self.tr("&Pinyin"), "Ctrl+Shift+P", checkable=True, separated=True
            ),
            ActionSpec("read.wade-giles", self.tr("&Wade-Giles"), "Ctrl+Shift+G", checkable=True),
            ActionSpec(
                "read.commentary",
                self.tr("Commentary and &Footnotes"),
                "Ctrl+Shift+L",
                checkable=True,
            ),
            ActionSpec("read.left", self.tr("Move Column &Left"), "Alt+Shift+Left"),
            ActionSpec("read.right", self.tr("Move Column Ri&ght"), "Alt+Shift+Right"),
        ]

    def _chapter(self) -> list[ActionSpec]:
        return [
            ActionSpec(
                "read.notes",
                self.tr("Notes and Cre&dits"),
                "Ctrl+Shift+N",
                "info",
                short=self.tr("Notes"),
                separated=True,
            ),
            ActionSpec("read.save-chapter", self.tr("Save Chapter Side by Side…"), icon="export"),
            ActionSpec("read.add", self.tr("Add a Translati&on…"), icon="add"),
            ActionSpec("read.rename", self.tr("R&ename Chapter…"), "F2"),
            ActionSpec("read.remove", self.tr("Remove Chapter")),
            ActionSpec("read.rename-translation", self.tr("Rename Translation…")),
            ActionSpec("read.set-language", self.tr("Set Translation's Language…")),
            ActionSpec("read.remove-translation", self.tr("Remove Translation from Chapter")),
        ]
