"""Finding notes in text that has no markup for them.

    references   the numbers and signs that point to notes
    numbered     the notes that they point to, after a paragraph, a chapter or the book
    page_feet    notes at the foot of a printed page
    labelled     Chinese commentary, known by its labels
    bracketed    a translator's commentary in square brackets
    paragraphs   how far a note runs

Each step edits a `Draft`, and leaves a mark where the note belongs.
"""

from duiyi.core.importing.notes.bracketed import take_bracketed_commentary
from duiyi.core.importing.notes.labelled import take_labelled_commentary
from duiyi.core.importing.notes.numbered import may_have_notes, take_numbered_notes
from duiyi.core.importing.notes.page_feet import take_page_feet
from duiyi.core.importing.notes.references import BRACKETED, has_neighbour, remove_stray_references

__all__ = [
    "BRACKETED",
    "has_neighbour",
    "may_have_notes",
    "remove_stray_references",
    "take_bracketed_commentary",
    "take_labelled_commentary",
    "take_numbered_notes",
    "take_page_feet",
]
