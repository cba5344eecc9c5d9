"""The actions of Align. This loads at start-up, so it imports nothing heavy."""

from duiyi.gui.actions import ActionSpec


def specs() -> list[ActionSpec]:
    return []
