"""The actions of Align. This loads at start-up, so it imports nothing heavy."""

from PySide6.QtCore import QCoreApplication

from duiyi.gui.actions import ActionSpec


def specs() -> list[ActionSpec]:
    return [*_confirming(), *_mending(), *_realigning(), *_moving()]


def _confirming() -> list[ActionSpec]:
    return [
        ActionSpec(
            "align.confirm",
            QCoreApplication.translate("Align", "&Confirm"),
            ("C", "Return", "Enter"),
            "accept",
            tip=QCoreApplication.translate("Align", "Confirm this link and go to the next"),
        ),
        ActionSpec(
            "align.confirm-above",
            QCoreApplication.translate("Align", "Confirm &All up to Here"),
            ("Shift+C", "Shift+Return", "Shift+Enter"),
        ),
        ActionSpec(
            "align.unconfirm", QCoreApplication.translate("Align", "Unconf&irm"), "Backspace"
        ),
    ]


def _mending() -> list[ActionSpec]:
    return [
        ActionSpec(
            "align.merge",
            QCoreApplication.translate("Align", "&Merge with the Next Link"),
            "M",
            "merge",
            short=QCoreApplication.translate("Align", "Merge"),
            separated=True,
        ),
        ActionSpec(
            "align.merge-previous",
            QCoreApplication.translate("Align", "Merge with the Link &Before"),
            "Shift+M",
        ),
        ActionSpec(
            "align.split",
            QCoreApplication.translate("Align", "&Split the Link"),
            "S",
            "split",
            short=QCoreApplication.translate("Align", "Split"),
            tip=QCoreApplication.translate("Align", "Split the link between its sentences"),
        ),
        ActionSpec(
            "align.cut",
            QCoreApplication.translate("Align", "Sp&lit a Sentence…"),
            "X",
            "columns",
            short=QCoreApplication.translate("Align", "Split Sentence"),
            tip=QCoreApplication.translate("Align", "Split the link at any place that you choose"),
        ),
        ActionSpec(
            "align.up",
            QCoreApplication.translate("Align", "Move the First Sentence &Up"),
            ("U", "Ctrl+Up"),
            "up",
            short=QCoreApplication.translate("Align", "Move Up"),
            tip=QCoreApplication.translate(
                "Align", "Move the framed side's first sentence to the link above"
            ),
        ),
        ActionSpec(
            "align.down",
            QCoreApplication.translate("Align", "Move the Last Sentence &Down"),
            ("D", "Ctrl+Down"),
            "down",
            short=QCoreApplication.translate("Align", "Move Down"),
            tip=QCoreApplication.translate(
                "Align", "Move the framed side's last sentence to the link below"
            ),
        ),
        ActionSpec(
            "align.correct",
            QCoreApplication.translate("Align", "Corr&ect the Text"),
            ("E", "F2"),
            "edit",
            short=QCoreApplication.translate("Align", "Correct"),
        ),
    ]


def _realigning() -> list[ActionSpec]:
    return [
        ActionSpec(
            "align.realign-lexical",
            QCoreApplication.translate("Align", "&Realign by Words"),
            "R",
            "refresh",
            short=QCoreApplication.translate("Align", "Realign"),
            tip=QCoreApplication.translate(
                "Align", "Align this chapter again, keeping the confirmed links"
            ),
            separated=True,
        ),
        ActionSpec(
            "align.realign-hanzi",
            QCoreApplication.translate("Align", "Realign by S&hared Characters"),
        ),
        ActionSpec(
            "align.realign-length", QCoreApplication.translate("Align", "Realign by Len&gth")
        ),
        ActionSpec(
            "align.waiting",
            QCoreApplication.translate("Align", "Align Ne&w Translations"),
            short=QCoreApplication.translate("Align", "Align Now"),
        ),
    ]


def _moving() -> list[ActionSpec]:
    return [
        ActionSpec(
            "align.doubtful",
            QCoreApplication.translate("Align", "&Next Doubtful Link"),
            "N",
            "next",
            short=QCoreApplication.translate("Align", "Next Doubtful"),
            separated=True,
        ),
        ActionSpec(
            "align.doubtful-before",
            QCoreApplication.translate("Align", "Pre&vious Doubtful Link"),
            "Shift+N",
        ),
        ActionSpec(
            "align.unconfirmed", QCoreApplication.translate("Align", "Next Uncon&firmed Link"), "J"
        ),
        ActionSpec("align.next-chapter", QCoreApplication.translate("Align", "Ne&xt Chapter"), "]"),
        ActionSpec(
            "align.previous-chapter", QCoreApplication.translate("Align", "Previ&ous Chapter"), "["
        ),
        ActionSpec(
            "align.next-translation", QCoreApplication.translate("Align", "Next &Translation"), "T"
        ),
        ActionSpec(
            "align.read", QCoreApplication.translate("Align", "Show the &Passage in Read"), "P"
        ),
    ]
