"""The History dialog, which the shell loads on demand, and how two versions of an entry differ."""

from duiyi.gui.dialogs.history.notes import differences

__all__ = ["dialog", "differences"]
