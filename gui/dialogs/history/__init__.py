"""The History dialog, and how two versions of an entry differ."""

from duiyi.gui.dialogs.history.dialog import show_history_dialog
from duiyi.gui.dialogs.history.notes import differences

__all__ = ["differences", "show_history_dialog"]
