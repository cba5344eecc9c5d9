"""The dialog that merges a colleague's project into ours."""

from duiyi.gui.dialogs.merge.dialog import show_merge_dialog

__all__ = ["show_merge_dialog"]
