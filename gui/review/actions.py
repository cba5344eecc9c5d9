"""The actions of Review. This loads at start-up, so it imports nothing heavy."""

from PySide6.QtCore import QCoreApplication

from duiyi.gui.actions import ActionSpec
from duiyi.gui.occurrence.actions import occurrence_specs


def specs() -> list[ActionSpec]:
    return [*_deciding(), *_adding(), *occurrence_specs("review"), *_of_the_term(), *_moving()]


def _deciding() -> list[ActionSpec]:
    return [
        ActionSpec("review.accept", QCoreApplication.translate("Review", "&Accept"), "A", "accept"),
        ActionSpec("review.reject", QCoreApplication.translate("Review", "&Reject"), "R", "reject"),
        ActionSpec("review.flag", QCoreApplication.translate("Review", "&Flag"), "F", "flag"),
        ActionSpec("review.edit", QCoreApplication.translate("Review", "&Edit…"), "E", "edit"),
        ActionSpec(
            "review.spellings",
            QCoreApplication.translate("Review", "Part or Join Spellings…"),
            "Shift+E",
        ),
        ActionSpec("review.clear", QCoreApplication.translate("Review", "&Clear Decision"), "C"),
        ActionSpec(
            "review.accept-term",
            QCoreApplication.translate("Review", "Accept the Term's Remaining Proposa&ls"),
            "Shift+A",
        ),
        ActionSpec(
            "review.reject-term",
            QCoreApplication.translate("Review", "Re&ject the Term's Remaining Proposals"),
            "Shift+R",
        ),
        ActionSpec(
            "review.bulk", QCoreApplication.translate("Review", "Accept A&bove a Score…"), "B"
        ),
    ]


def _adding() -> list[ActionSpec]:
    return [
        ActionSpec(
            "review.mend",
            QCoreApplication.translate("Review", "&Mend to the Selected Words"),
            "M",
            "edit",
            short=QCoreApplication.translate("Review", "Mend Equivalent"),
            tip=QCoreApplication.translate(
                "Review", "Accept the selected words in place of the current equivalent"
            ),
            separated=True,
        ),
        ActionSpec(
            "review.add", QCoreApplication.translate("Review", "Add Equ&ivalent…"), "I", "add"
        ),
        ActionSpec(
            "review.add-term", QCoreApplication.translate("Review", "Add &Term…"), "T", "add"
        ),
        ActionSpec(
            "review.references", QCoreApplication.translate("Review", "Add Reference Englis&h…")
        ),
        ActionSpec(
            "review.refresh",
            QCoreApplication.translate("Review", "Anal&yse Again"),
            "F5",
            "refresh",
        ),
    ]


def _of_the_term() -> list[ActionSpec]:
    return [
        ActionSpec(
            "review.dismiss",
            QCoreApplication.translate("Review", "&Dismiss the Term, or Take It Back"),
            "X",
            separated=True,
        ),
        ActionSpec(
            "review.dismiss-many",
            QCoreApplication.translate("Review", "Dismiss Several Terms…"),
            "Shift+X",
        ),
        ActionSpec(
            "review.finish",
            QCoreApplication.translate("Review", "Finish the Term, or Reopen It"),
            "D",
        ),
        ActionSpec(
            "review.boundary",
            QCoreApplication.translate("Review", "Mend the Term's Bo&undary…"),
            "W",
        ),
        ActionSpec(
            "review.reading", QCoreApplication.translate("Review", "Correct the Reading"), "Y"
        ),
        ActionSpec(
            "review.link", QCoreApplication.translate("Review", "Lin&k to Other Terms…"), "L"
        ),
    ]


def _moving() -> list[ActionSpec]:
    return [
        ActionSpec(
            "review.next",
            QCoreApplication.translate("Review", "&Next Undecided"),
            "N",
            "next",
            separated=True,
        ),
        ActionSpec("review.next-term", QCoreApplication.translate("Review", "Ne&xt Term"), "J"),
        ActionSpec(
            "review.previous-term", QCoreApplication.translate("Review", "Previ&ous Term"), "K"
        ),
        ActionSpec(
            "review.evidence", QCoreApplication.translate("Review", "Next Tab of E&vidence"), "V"
        ),
        ActionSpec(
            "review.filter",
            QCoreApplication.translate("Review", "Filter and &Sort"),
            "S",
            "filter",
            checkable=True,
        ),
        ActionSpec(
            "review.unfilter",
            QCoreApplication.translate("Review", "Sho&w All Terms"),
            icon="reject",
        ),
        ActionSpec(
            "review.read",
            QCoreApplication.translate("Review", "Show the &Passage in Read"),
            "P",
            "read",
            short=QCoreApplication.translate("Review", "Read"),
            separated=True,
        ),
        ActionSpec(
            "review.entry",
            QCoreApplication.translate("Review", "Show the Entry in &Glossary"),
            "G",
            "glossary",
            short=QCoreApplication.translate("Review", "Entry"),
        ),
    ]
