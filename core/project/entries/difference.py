"""One way in which a file's entry differs from the project's."""

import unicodedata
from dataclasses import dataclass
from enum import StrEnum

from duiyi.core.formats.writing import one_line, unguarded


class Standing(StrEnum):
    ADDITION = "addition"
    """The project has nothing there."""
    CHANGE = "change"
    """The file's replaces the project's, unless the user says no."""
    CONFLICT = "conflict"
    """The project's stands, unless the user takes the file's."""
    KEPT = "kept"
    """The file leaves it out or empty, and the project keeps it."""


class Part(StrEnum):
    """Apart from the first five, each is named like its field of a term's or a sense's note."""

    TERM = "term"
    STATUS = "status"
    SPELLING = "spelling"
    OTHER_NAME = "other_name"
    SEE_ALSO = "see_also"
    KIND = "kind"
    READING = "reading"
    NOTE = "note"
    EQUIVALENTS = "equivalents"
    PREFERRED = "preferred"
    PART_OF_SPEECH = "part_of_speech"
    DEFINITION = "definition"
    CITATIONS = "citations"


@dataclass(frozen=True, slots=True, eq=False)
class Difference:
    """`ours` and `theirs` are for showing, and `value` is what would be stored.

    `sense` counts the project's senses from 1, and is 0 for the term or a pair.
    """

    standing: Standing
    term: str
    part: Part
    ours: str
    theirs: str
    value: object = None
    sense: int = 0
    equivalent: str = ""


def plain(text: str) -> str:
    """What is left of a text in every format: it alone is compared."""
    return unguarded(unicodedata.normalize("NFC", one_line(text)))
