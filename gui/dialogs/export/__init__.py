"""The Export dialog."""

from duiyi.gui.dialogs.export.dialog import show_export_dialog

__all__ = ["show_export_dialog"]
