"""Dialogs that belong to the whole window, and their common frame, `dialog`.

The shell loads each on demand, and calls its `show_NAME_dialog`.
"""

__all__ = [
    "about",
    "analyze",
    "backups",
    "dialog",
    "entries",
    "export",
    "history",
    "importing",
    "merge",
    "preferences",
    "resources",
    "shiji",
    "shortcuts",
    "worded_table",
    "words_dialog",
]
