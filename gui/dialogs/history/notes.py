"""How two versions of a term's entry differ, in the user's words."""

from itertools import zip_longest

from PySide6.QtCore import QCoreApplication

from duiyi.core.formats.writing import citation_text
from duiyi.core.project.review import SenseNote, TermNote
from duiyi.gui.wording import kind_names


def differences(before: TermNote, after: TermNote) -> list[tuple[str, str, str]]:
    """Each part that differs: its name, what it was, and what it became."""
    parts = [(name, was, _term_parts(after)[name]) for name, was in _term_parts(before).items()]
    label = QCoreApplication.translate("History", "Sense {number}: {part}")
    pairs = zip_longest(before.senses, after.senses, fillvalue=SenseNote())
    for number, (old, new) in enumerate(pairs, 1):
        parts += [
            (label.format(number=number, part=name), was, _sense_parts(new)[name])
            for name, was in _sense_parts(old).items()
        ]
    return [part for part in parts if part[1] != part[2]]


def _term_parts(note: TermNote) -> dict[str, str]:
    listed = QCoreApplication.translate("History", "Yes") if note.listed else ""
    return {
        QCoreApplication.translate("History", "Kind"): kind_names()[note.kind] if note.kind else "",
        QCoreApplication.translate("History", "Note"): note.note,
        QCoreApplication.translate("History", "Reading"): note.reading,
        QCoreApplication.translate("History", "On the term list"): listed,
    }


def _sense_parts(sense: SenseNote) -> dict[str, str]:
    citations = "\n".join(map(citation_text, sense.citations))
    return {
        QCoreApplication.translate("History", "equivalents"): ", ".join(sense.equivalents),
        QCoreApplication.translate("History", "preferred"): sense.preferred,
        QCoreApplication.translate("History", "part of speech"): sense.part_of_speech,
        QCoreApplication.translate("History", "definition"): sense.definition,
        QCoreApplication.translate("History", "reading"): sense.reading,
        QCoreApplication.translate("History", "note"): sense.note,
        QCoreApplication.translate("History", "citations"): citations,
    }
