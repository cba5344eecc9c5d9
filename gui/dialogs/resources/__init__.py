"""The dialog for the project's readings, dictionaries, glossaries and reference English."""

from duiyi.gui.dialogs.resources.dialog import ResourcesDialog, show_resources_dialog

__all__ = ["ResourcesDialog", "show_resources_dialog"]
