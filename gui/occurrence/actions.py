"""The actions on one occurrence. This loads at start-up, so it imports nothing heavy."""

from dataclasses import replace

from PySide6.QtCore import QObject

from duiyi.gui.actions import ActionSpec


def occurrence_specs(workspace: str) -> list[ActionSpec]:
    """They take the digits, since in Review the letters decide on a whole pair or term."""
    return OccurrenceActions().specs(workspace)


class OccurrenceActions(QObject):
    def specs(self, workspace: str) -> list[ActionSpec]:
        specs = [
            ActionSpec("confirm", self.tr("Confirm This Occurrence"), "1"),
            ActionSpec(
                "render",
                self.tr("Rendered Here by Other Words"),
                "2",
                "accept",
                short=self.tr("Rendering Here"),
                tip=self.tr("The selected words render this one occurrence"),
            ),
            ActionSpec("untranslated", self.tr("Left Untranslated Here"), "3"),
            ActionSpec("exclude", self.tr("Not This Term Here"), "4"),
            ActionSpec("sense", self.tr("Put This Occurrence in a Sense…"), "5"),
            ActionSpec(
                "withdraw",
                self.tr("Take Back What You Said Here"),
                "0",
                "undo",
                short=self.tr("Take Back"),
            ),
            ActionSpec("next", self.tr("Next Occurrence"), "O"),
        ]
        title = self.tr("This Occurrence")
        return [replace(one, id=f"{workspace}.here-{one.id}", submenu=title) for one in specs]
