"""What is known of the current equivalent: why it ranks where it does, and who decided on it."""

from collections.abc import Sequence
from itertools import zip_longest

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QScrollArea

from duiyi.core.extract import DEFAULT_METHOD
from duiyi.core.model import Decision
from duiyi.core.project.lookup.explaining import Explanation, Gloss
from duiyi.core.project.review import Candidate
from duiyi.gui.dialogs.worded_table import local_time
from duiyi.gui.explanation import date_lines, date_title, modern_title, own_title
from duiyi.gui.review.equivalent_model import namesakes
from duiyi.gui.widgets.controls import STRETCH, column, panel
from duiyi.gui.widgets.plain import PlainLabel, cut_short
from duiyi.gui.wording import method_name, reason_text, status_name, system_name

_LONGEST_MEANING = 240
_MOST_LISTED = 8


class Section(QFrame):
    """A title over a few lines, hidden while there are none."""

    def __init__(self, title: str) -> None:
        super().__init__()
        self.lines: list[str] = []
        self._labels: list[PlainLabel] = []
        self._layout = column(PlainLabel(title, "section", wrap=True), spacing=4)
        self.setLayout(self._layout)
        self.hide()

    def show_lines(self, *lines: str) -> None:
        former, self.lines = self.lines, [line for line in lines if line]
        if self.lines == former:
            return
        while len(self._labels) < len(self.lines):
            self._labels.append(PlainLabel(wrap=True))
            self._layout.addWidget(self._labels[-1])
        for label, line in zip_longest(self._labels, self.lines):
            label.setText(line or "")
            label.setVisible(bool(line))
        self.setVisible(bool(self.lines))


class ReasonsPanel(QScrollArea):
    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(self.tr("About the equivalent"))
        self.setWidgetResizable(True)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setMinimumWidth(150)
        self.decision = Section(self.tr("Decision"))
        self.reasons = Section(self.tr("Why this one"))
        self.name = Section(self.tr("One name, several spellings"))
        self.variants = Section(self.tr("Also written"))
        self.contexts = Section(self.tr("Typical contexts"))
        self.origin = Section(self.tr("Found by"))
        self.entry = Section(own_title())
        self.date = Section(date_title())
        self.added = Section(self.tr("Your dictionaries"))
        self.senses = Section(modern_title())
        self._of_candidate = (
            self.decision, self.reasons, self.name, self.variants, self.contexts, self.origin,
        )  # fmt: skip
        of_term = self.entry, self.date, self.added, self.senses
        layout = column(*self._of_candidate, *of_term, STRETCH, spacing=12)
        layout.setContentsMargins(14, 8, 8, 8)
        self.setWidget(panel(layout, "sidebar"))

    def show_explanation(self, found: Explanation) -> None:
        self.entry.show_lines(_opening(found.own))
        self.date.show_lines(*(line for one in found.dates.values() for line in date_lines(one)))
        added = (f"{name}: {_opening(glosses)}" for name, glosses in found.added.items())
        self.added.show_lines(*added, *found.problems)
        self.senses.show_lines(_opening(found.modern))

    def show_candidate(self, candidate: Candidate | None, others: Sequence[Candidate]) -> None:
        if candidate is None:
            for section in self._of_candidate:
                section.show_lines()
            return
        self.decision.show_lines(_signature(candidate.decision) if candidate.decision else "")
        self.reasons.show_lines(*map(reason_text, candidate.reasons))
        spellings = (
            f"{one.text} ({system_name(one.romanisation)})"
            for one in namesakes(candidate, others)
            if one.romanisation
        )
        self.name.show_lines(*spellings)
        self.variants.show_lines(", ".join(candidate.variants[:_MOST_LISTED]))
        self.contexts.show_lines("\u3000".join(candidate.contexts[:_MOST_LISTED]))
        methods = () if candidate.methods == (DEFAULT_METHOD,) else candidate.methods
        level = self.tr("Level {level} of 4").format(level=candidate.level)
        self.origin.show_lines(*map(method_name, methods), level if candidate.level else "")


def _signature(decision: Decision) -> str:
    day = local_time(decision.time, "yyyy-MM-dd")
    return " · ".join(filter(None, (status_name(decision.status), decision.author, day)))


def _opening(glosses: Sequence[Gloss]) -> str:
    return cut_short("; ".join(one.meaning for one in glosses), _LONGEST_MEANING)
