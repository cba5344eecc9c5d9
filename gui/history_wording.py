"""The history's steps in the user's words."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QCoreApplication

from duiyi.gui.widgets.plain import cut_short

if TYPE_CHECKING:
    from duiyi.core.project.storage import HistoryEntry


def action_name(action: str) -> str:
    """`action` is a member of the history's Action."""
    return {
        "accept": QCoreApplication.translate("History", "Accept"),
        "reject": QCoreApplication.translate("History", "Reject"),
        "flag": QCoreApplication.translate("History", "Flag"),
        "clear": QCoreApplication.translate("History", "Clear Decision"),
        "mend": QCoreApplication.translate("History", "Mend"),
        "merge": QCoreApplication.translate("History", "Merge"),
        "import": QCoreApplication.translate("History", "Import"),
        "import-entries": QCoreApplication.translate("History", "Import Glossary"),
        "rename": QCoreApplication.translate("History", "Rename"),
        "relabel": QCoreApplication.translate("History", "Set Language"),
        "credit": QCoreApplication.translate("History", "Edit Credit"),
        "remove": QCoreApplication.translate("History", "Remove"),
        "edit-text": QCoreApplication.translate("History", "Edit Text"),
        "edit-links": QCoreApplication.translate("History", "Edit Links"),
        "confirm-links": QCoreApplication.translate("History", "Confirm Links"),
        "realign": QCoreApplication.translate("History", "Realign"),
        "list-terms": QCoreApplication.translate("History", "Add Terms"),
        "unlist-terms": QCoreApplication.translate("History", "Remove Terms"),
        "edit-entry": QCoreApplication.translate("History", "Edit Entry"),
        "link-terms": QCoreApplication.translate("History", "Link Terms"),
        "unlink-terms": QCoreApplication.translate("History", "Unlink Terms"),
        "dismiss": QCoreApplication.translate("History", "Dismiss Terms"),
        "restore": QCoreApplication.translate("History", "Take Terms Back"),
        "finish": QCoreApplication.translate("History", "Finish"),
        "reopen": QCoreApplication.translate("History", "Reopen"),
        "mend-term": QCoreApplication.translate("History", "Mend Boundary"),
        "mine": QCoreApplication.translate("History", "Mine"),
        "rule": QCoreApplication.translate("History", "Mark Occurrence"),
        "note": QCoreApplication.translate("History", "Note"),
        "bookmark": QCoreApplication.translate("History", "Bookmark"),
        "edit-resources": QCoreApplication.translate("History", "Edit Resources"),
        "undo": QCoreApplication.translate("History", "Undo"),
        "redo": QCoreApplication.translate("History", "Redo"),
    }.get(action, action)


def describe(entry: "HistoryEntry", longest: int = 40) -> str:
    """As in "Accept 太子 → heir apparent"."""
    return f"{action_name(entry.action)} {cut_short(entry.subject, longest)}".strip()
