"""What is known of the current equivalent: why it ranks where it does, and who decided on it."""

from collections.abc import Sequence

from PySide6.QtCore import QDateTime, QLocale, Qt
from PySide6.QtWidgets import QScrollArea

from duiyi.core.project.candidates import Candidate
from duiyi.gui.review.equivalent_table import namesakes
from duiyi.gui.review.wording import method_name, reason_text, status_name, system_name
from duiyi.gui.widgets.controls import STRETCH, column, panel
from duiyi.gui.widgets.plain import PlainLabel

_MOST_LISTED = 8


class ReasonsPanel(QScrollArea):
    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(self.tr("About the equivalent"))
        self.setWidgetResizable(True)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._layout = column(spacing=2)
        self._layout.setContentsMargins(14, 0, 10, 8)
        self._titles: dict[PlainLabel, PlainLabel] = {}
        self.decision = self._section(self.tr("Decision"))
        self.reasons = self._section(self.tr("Why this one"))
        self.name = self._section(self.tr("One name in two systems"))
        self.variants = self._section(self.tr("Also written"))
        self.contexts = self._section(self.tr("Typical contexts"))
        self.origin = self._section(self.tr("Found by"))
        self.setWidget(panel(column(self._layout, STRETCH, spacing=0), "sidebar"))

    def show_candidate(self, candidate: Candidate | None, others: Sequence[Candidate]) -> None:
        texts = self._texts(candidate, others) if candidate else {}
        for label, title in self._titles.items():
            label.setText(texts.get(label, ""))
            for widget in (title, label):
                widget.setVisible(bool(label.text()))

    def _texts(self, candidate: Candidate, others: Sequence[Candidate]) -> dict[PlainLabel, str]:
        reasons = [reason_text(reason) for reason in candidate.reasons]
        if candidate.added:
            reasons = [self.tr("Added by hand")]
        # The default method alone goes without saying.
        origins = [
            method_name(one) for one in candidate.methods if candidate.methods != ("ranked",)
        ]
        if candidate.level:
            origins.append(self.tr("level {level} of 4").format(level=candidate.level))
        return {
            self.decision: self._decision(candidate),
            self.reasons: "\n".join(reasons),
            self.name: "\n".join(
                f"{one.text} ({system_name(one.romanisation)})"
                for one in namesakes(candidate, others)
                if one.romanisation
            ),
            self.variants: ", ".join(candidate.variants[:_MOST_LISTED]),
            self.contexts: "\u3000".join(candidate.contexts[:_MOST_LISTED]),
            self.origin: ", ".join(origins),
        }

    def _decision(self, candidate: Candidate) -> str:
        if not candidate.decision:
            return ""
        time = QDateTime.fromString(candidate.decision.time, Qt.DateFormat.ISODate).toLocalTime()
        day = QLocale().toString(time.date(), QLocale.FormatType.ShortFormat)
        parts = (status_name(candidate.status), candidate.decision.author, day)
        return " · ".join(filter(None, parts))

    def _section(self, title: str) -> PlainLabel:
        heading, label = PlainLabel(title, "section"), PlainLabel(wrap=True, selectable=True)
        heading.setContentsMargins(0, 8, 0, 0)
        heading.setIndent(0)
        label.setAccessibleDescription(title)
        label.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._layout.addWidget(heading)
        self._layout.addWidget(label)
        self._titles[label] = heading
        return label
