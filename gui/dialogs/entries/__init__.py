"""The Import a Glossary dialog."""

from duiyi.gui.dialogs.entries.dialog import show_entries_dialog

__all__ = ["show_entries_dialog"]
