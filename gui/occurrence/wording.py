"""What has been said of an occurrence, in a few words."""

import sys
from collections.abc import Sequence

from PySide6.QtCore import QCoreApplication

from duiyi.core.project.review import Outcome, RulingKind, SenseNote

_LONGEST_GLOSS = 32


def remarks(outcome: Outcome, senses: Sequence[SenseNote]) -> list[str]:
    said = [ruling_name(outcome.ruling)] if outcome.ruling else []
    return said if outcome.sense is None else [*said, sense_name(senses, outcome.sense)]


def ruling_name(kind: RulingKind) -> str:
    return {
        RulingKind.CONFIRMED: QCoreApplication.translate("Occurrence", "confirmed"),
        RulingKind.RENDERED: QCoreApplication.translate("Occurrence", "your choice of words"),
        RulingKind.UNTRANSLATED: QCoreApplication.translate("Occurrence", "left untranslated"),
        RulingKind.NOT_THIS_TERM: QCoreApplication.translate("Occurrence", "not this term"),
    }[kind]


def sense_name(senses: Sequence[SenseNote], number: int) -> str:
    name = QCoreApplication.translate("Occurrence", "sense {number}").format(number=number + 1)
    sense = senses[number] if number < len(senses) else SenseNote()
    gloss = " ".join((sense.definition or ", ".join(sense.equivalents)).split())
    if len(gloss) > _LONGEST_GLOSS:
        gloss = f"{gloss[:_LONGEST_GLOSS].rstrip()}…"
    return f"{name}: {gloss}" if gloss else name


def rendering_in(outcome: Outcome) -> str:
    """The translator, and their words if there are any."""
    name = outcome.occurrence.translation
    if not outcome.text:
        return name
    text = QCoreApplication.translate("Occurrence", "{translator} “{words}”")
    return text.format(translator=name, words=outcome.text)


def choosing_hint(term: str) -> str:
    return QCoreApplication.translate(
        "Occurrence",
        "Select the words that render {term} here, then press 2. "
        "For words that stand apart, hold {key} or press Space between them.",
    ).format(term=term, key="⌘" if sys.platform == "darwin" else "Ctrl")
