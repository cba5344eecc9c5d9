"""The actions of Glossary. This loads at start-up, so it imports nothing heavy."""

from PySide6.QtCore import QCoreApplication

from duiyi.gui.actions import ActionSpec


def specs() -> list[ActionSpec]:
    return [*_browsing(), *_editing()]


def _browsing() -> list[ActionSpec]:
    return [
        ActionSpec("glossary.next", QCoreApplication.translate("Glossary", "Ne&xt Entry"), "J"),
        ActionSpec(
            "glossary.previous", QCoreApplication.translate("Glossary", "Previ&ous Entry"), "K"
        ),
        ActionSpec(
            "glossary.turn",
            QCoreApplication.translate("Glossary", "From the Other &Language"),
            "L",
        ),
        ActionSpec(
            "glossary.review",
            QCoreApplication.translate("Glossary", "Show the Term in &Review"),
            "R",
            "review",
            short=QCoreApplication.translate("Glossary", "Show in Review"),
        ),
        ActionSpec(
            "glossary.copy",
            QCoreApplication.translate("Glossary", "Cop&y the Entry"),
            "Y",
            "copy",
            short=QCoreApplication.translate("Glossary", "Copy"),
        ),
    ]


def _editing() -> list[ActionSpec]:
    return [
        ActionSpec(
            "glossary.edit",
            QCoreApplication.translate("Glossary", "&Edit the Entry"),
            "E",
            "edit",
            short=QCoreApplication.translate("Glossary", "Edit"),
            checkable=True,
            separated=True,
        ),
        ActionSpec(
            "glossary.new-sense",
            QCoreApplication.translate("Glossary", "Move to a &New Sense"),
            "N",
            "add",
            short=QCoreApplication.translate("Glossary", "New Sense"),
        ),
        ActionSpec(
            "glossary.move",
            QCoreApplication.translate("Glossary", "&Move to Sense…"),
            "M",
            "next",
            short=QCoreApplication.translate("Glossary", "Move"),
        ),
        ActionSpec(
            "glossary.prefer",
            QCoreApplication.translate("Glossary", "&Prefer This Equivalent"),
            "P",
            "star",
            short=QCoreApplication.translate("Glossary", "Prefer"),
        ),
        ActionSpec(
            "glossary.cite", QCoreApplication.translate("Glossary", "Choose &Citations…"), "C"
        ),
        ActionSpec(
            "glossary.raise",
            QCoreApplication.translate("Glossary", "Move the Sense &Up"),
            "Alt+Up",
            "up",
        ),
        ActionSpec(
            "glossary.lower",
            QCoreApplication.translate("Glossary", "Move the Sense &Down"),
            "Alt+Down",
            "down",
        ),
        ActionSpec(
            "glossary.remove",
            QCoreApplication.translate("Glossary", "Remove the &Sense"),
            "Ctrl+Del",
            "remove",
            tip=QCoreApplication.translate(
                "Glossary", "Remove the sense. Its equivalents stay accepted"
            ),
        ),
    ]
