"""The actions that belong to the window rather than to one workspace."""

import sys

from PySide6.QtCore import QObject
from PySide6.QtGui import QKeySequence

from duiyi.gui.actions import ALWAYS, WITH_PROJECT, WRITABLE, Actions, ActionSpec
from duiyi.gui.shell.workspace_stack import workspaces

_Key = QKeySequence.StandardKey
# Elsewhere, Chinese input methods take Ctrl with a punctuation mark, and Sogou Ctrl+Shift+Z.
# On macOS those keys are ⌘ ones, and are the custom.
_ON_MAC = sys.platform == "darwin"


class StandardActions(QObject):
    def declare(self, actions: Actions) -> None:
        actions.declare(ALWAYS, self._always())
        actions.declare(WITH_PROJECT, self._with_project())
        actions.declare(WRITABLE, self._writable())

    def _always(self) -> list[ActionSpec]:
        return [
            ActionSpec("new", self.tr("&New Project…"), _Key.New, "add"),
            ActionSpec("open", self.tr("&Open Project…"), "Ctrl+O", "open"),
            ActionSpec("sample", self.tr("Open the &Sample"), icon="read"),
            ActionSpec("shiji", self.tr("&Get the Shi Ji…"), icon="download"),
            ActionSpec(
                "import",
                self.tr("&Import Texts…"),
                "Ctrl+I",
                "import",
                short=self.tr("Import"),
                tip=self.tr("Add a source text and its translations"),
            ),
            ActionSpec("quit", self.tr("&Quit"), "Ctrl+Q"),
            ActionSpec("cut", self.tr("Cu&t"), "Ctrl+X"),
            ActionSpec("copy", self.tr("&Copy"), "Ctrl+C", "copy"),
            ActionSpec("paste", self.tr("&Paste"), "Ctrl+V"),
            ActionSpec(
                "preferences",
                self.tr("Pr&eferences…"),
                "Ctrl+," if _ON_MAC else "Ctrl+Shift+O",
                "settings",
            ),
            ActionSpec("larger", self.tr("&Larger Type"), ("Ctrl++", "Ctrl+=")),
            ActionSpec("smaller", self.tr("&Smaller Type"), "Ctrl+-"),
            ActionSpec("normal-size", self.tr("&Normal Type"), "Ctrl+0"),
            ActionSpec("dark", self.tr("&Dark Theme"), "Ctrl+Shift+D", checkable=True),
            ActionSpec("full-screen", self.tr("&Full Screen"), _Key.FullScreen),
            ActionSpec(
                "stop", self.tr("&Cancel Running Jobs"), "Ctrl+." if _ON_MAC else "Shift+F5"
            ),
            ActionSpec("help", self.tr("&Help for This Screen"), "F1"),
            ActionSpec("manual", self.tr("&Manual"), "Shift+F1", "info"),
            ActionSpec("shortcuts", self.tr("&Keyboard Shortcuts"), "Ctrl+/", "keyboard"),
            ActionSpec("log", self.tr("Show the &Log Folder")),
            ActionSpec("about", self.tr("&About Duiyi"), icon="info"),
        ]

    def _with_project(self) -> list[ActionSpec]:
        places = [
            ActionSpec(
                f"go.{info.name}",
                info.title,
                f"Ctrl+{number}",
                info.name,
                tip=info.purpose,
                checkable=True,
            )
            for number, info in enumerate(workspaces(), 1)
        ]
        return [
            *places,
            ActionSpec(
                "export",
                self.tr("&Export…"),
                "Ctrl+E",
                "export",
                tip=self.tr("Write the glossary or the aligned texts to a file"),
            ),
            ActionSpec("close", self.tr("&Close Project"), "Ctrl+W"),
            ActionSpec("find", self.tr("&Find"), "Ctrl+F", "search"),
            ActionSpec("concordance", self.tr("&Search the Texts"), "Ctrl+J", "search"),
            ActionSpec("history", self.tr("&History…"), "Ctrl+Shift+H", "history"),
            ActionSpec("backups", self.tr("&Backups…")),
        ]

    def _writable(self) -> list[ActionSpec]:
        return [
            ActionSpec("undo", self.tr("&Undo"), _Key.Undo, "undo"),
            ActionSpec(
                "redo",
                self.tr("&Redo"),
                "Ctrl+Shift+Z" if _ON_MAC else ("Ctrl+Y", "Ctrl+Shift+Z"),
                "redo",
            ),
            ActionSpec(
                "analyze",
                self.tr("&Analyse…"),
                "Ctrl+R",
                "analyze",
                tip=self.tr("Align the texts and find the terms' equivalents"),
            ),
            ActionSpec("entries", self.tr("Import a G&lossary…")),
            ActionSpec("resources", self.tr("&Resources…")),
            ActionSpec("merge", self.tr("&Merge a Colleague's Project…"), icon="merge"),
        ]
