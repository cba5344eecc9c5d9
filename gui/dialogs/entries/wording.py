"""A difference between a file's entry and the project's, as a row in the user's words."""

from PySide6.QtCore import QCoreApplication

from duiyi.core.model import Kind, Status
from duiyi.core.project.entries import Difference, Part
from duiyi.gui.dialogs.worded_table import Field, Line, status_field
from duiyi.gui.wording import kind_names


def line(one: Difference) -> Line:
    """The term, the part, the project's side and the file's."""
    part = one.equivalent or _part_name(one.part)
    if one.sense:
        label = QCoreApplication.translate("History", "Sense {number}: {part}")
        part = label.format(number=one.sense, part=part)
    return Field(one.term), Field(part), _side(one.part, one.ours), _side(one.part, one.theirs)


def _side(part: Part, value: str) -> Field:
    if value and part is Part.STATUS:
        return status_field(Status(value))
    return Field(kind_names()[Kind(value)] if value and part is Part.KIND else value)


def _part_name(part: Part) -> str:
    return {
        Part.TERM: QCoreApplication.translate("Entries", "new term"),
        Part.SPELLING: QCoreApplication.translate("Entries", "spelling"),
        Part.OTHER_NAME: QCoreApplication.translate("Entries", "other name"),
        Part.SEE_ALSO: QCoreApplication.translate("Entries", "see also"),
        Part.KIND: QCoreApplication.translate("Entries", "kind"),
        Part.READING: QCoreApplication.translate("Entries", "reading"),
        Part.NOTE: QCoreApplication.translate("History", "note"),
        Part.EQUIVALENTS: QCoreApplication.translate("History", "equivalents"),
        Part.PREFERRED: QCoreApplication.translate("History", "preferred"),
        Part.PART_OF_SPEECH: QCoreApplication.translate("History", "part of speech"),
        Part.DEFINITION: QCoreApplication.translate("History", "definition"),
        Part.CITATIONS: QCoreApplication.translate("History", "citations"),
    }[part]
