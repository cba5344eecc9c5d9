"""The Import dialog: its files, its guesses and its preview."""

from duiyi.gui.dialogs.importing.dialog import show_import_dialog

__all__ = ["show_import_dialog"]
