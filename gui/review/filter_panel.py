"""The controls that narrow and order the list of terms."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple, TypeVar

from PySide6.QtCore import QSignalBlocker, Signal
from PySide6.QtWidgets import QCheckBox, QDoubleSpinBox, QFormLayout, QFrame, QSpinBox, QWidget

from duiyi.core.model import NAMES, Kind
from duiyi.core.project.texts import Chapter
from duiyi.gui.review.term_filter import Order, Show, TermFilter
from duiyi.gui.widgets.choice import Choice
from duiyi.gui.widgets.plain import PlainLabel
from duiyi.gui.wording import method_name

T = TypeVar("T")


class Offer(NamedTuple):
    """What a project has to filter by."""

    translators: Sequence[str]
    chapters: Sequence[Chapter]
    methods: Sequence[str]
    graded: bool


class FilterPanel(QFrame):
    """It does not lay out `kind`, which stays in sight while the panel is closed."""

    changed = Signal()
    chosen = Signal()
    """The user has finished with a control, and the keyboard may go back to the lists."""

    def __init__(self) -> None:
        super().__init__()
        self.setProperty("role", "bar")
        self.order = Choice[Order](self.tr("Sort by"), self._orders())
        self.status = Choice[Show | None](self.tr("Status"), self._or_any(self._statuses()))
        self.kind = Choice[frozenset[Kind] | None](self.tr("Kind"), self._kinds())
        self.translator = Choice[str | None](self.tr("Translator"), self._or_any(()))
        self.chapter = Choice[int | None](self.tr("Chapter"), self._or_any(()))
        self.method = Choice[str | None](self.tr("Method"), self._or_any(()))
        self.level = Choice[int | None](self.tr("Level"), self._or_any(self._levels()))
        self.frequency = QSpinBox(maximum=100_000)
        self.frequency.setAccessibleName(self.tr("Frequency"))
        self.score = QDoubleSpinBox(maximum=1, singleStep=0.05)
        self.score.setAccessibleName(self.tr("Score"))
        self.disagree = QCheckBox(self.tr("Translators disagree"))
        self._filters = (
            self.status, self.kind, self.translator, self.chapter, self.method, self.level,
        )  # fmt: skip
        self._form = QFormLayout(self)
        self._form.setContentsMargins(12, 8, 12, 10)
        self._form.setVerticalSpacing(4)
        self._form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        for choice in (self.order, *self._filters):
            if choice is not self.kind:
                self._add_row(choice)
            choice.currentIndexChanged.connect(self.changed)
            choice.picked.connect(self.chosen)
        for least in (self.frequency, self.score):
            least.setSpecialValueText(self.tr("Any"))
            least.setPrefix(self.tr("at least "))
            self._add_row(least)
            least.valueChanged.connect(self.changed)
            least.lineEdit().returnPressed.connect(self.chosen)
        self._form.addRow(self.disagree)
        self.disagree.toggled.connect(self.changed)

    def value(self, search: str) -> TermFilter:
        return TermFilter(
            search.strip(),
            self.order.value,
            self.status.value,
            self.kind.value,
            self.translator.value,
            self.chapter.value,
            self.method.value,
            self.level.value,
            self.frequency.value(),
            round(self.score.value(), 2),
            self.disagree.isChecked(),
        )

    def set_offer(self, offer: Offer) -> None:
        """A choice that is no longer on offer is dropped, without a signal."""
        self.translator.set_options(self._or_any((name, name) for name in offer.translators))
        self.chapter.set_options(self._or_any((one.id, one.title) for one in offer.chapters))
        methods = [(method, method_name(method)) for method in offer.methods]
        self.method.set_options([(None, self.tr("The latest, and mined")), *methods])
        self.level.set_options(self._or_any(self._levels() if offer.graded else ()))
        self._form.setRowVisible(self.method, len(methods) > 1 or bool(self.method.value))
        self._form.setRowVisible(self.level, offer.graded)

    def clear(self) -> None:
        """Drop every condition, without a signal. The order stays."""
        with QSignalBlocker(self):
            for choice in self._filters:
                choice.setCurrentIndex(0)
            self.frequency.setValue(0)
            self.score.setValue(0)
            self.disagree.setChecked(False)

    def _add_row(self, control: QWidget) -> None:
        label = PlainLabel(control.accessibleName(), "muted")
        label.setMinimumHeight(control.sizeHint().height())
        self._form.addRow(label, control)

    def _or_any(self, options: Iterable[tuple[T, str]]) -> list[tuple[T | None, str]]:
        return [(None, self.tr("Any")), *options]

    def _kinds(self) -> list[tuple[frozenset[Kind] | None, str]]:
        return [
            (None, self.tr("All kinds")),
            (NAMES, self.tr("Names")),
            (frozenset({Kind.PERSON}), self.tr("Persons")),
            (frozenset({Kind.PLACE}), self.tr("Places")),
            (frozenset({Kind.OFFICE}), self.tr("Offices")),
            (frozenset({Kind.CONCEPT}), self.tr("Vocabulary")),
        ]

    def _levels(self) -> list[tuple[int, str]]:
        weaker = [(level, self.tr("{level} to 4").format(level=level)) for level in (3, 2, 1)]
        return [(4, self.tr("4, the surest")), *weaker]

    def _statuses(self) -> list[tuple[Show, str]]:
        return [
            (Show.UNDECIDED, self.tr("Undecided")),
            (Show.DONE, self.tr("Done")),
            (Show.ACCEPTED, self.tr("With an accepted equivalent")),
            (Show.REJECTED, self.tr("With a rejected equivalent")),
            (Show.FLAGGED, self.tr("Flagged")),
            (Show.FRESH, self.tr("Done, with new evidence")),
            (Show.UNCHANGED, self.tr("Kept unchanged")),
            (Show.STALE, self.tr("Out of date")),
            (Show.ABSENT, self.tr("Not in the texts")),
            (Show.DISMISSED, self.tr("Dismissed")),
        ]

    def _orders(self) -> list[tuple[Order, str]]:
        return [
            (Order.RANK, self.tr("Worth deciding")),
            (Order.FREQUENCY, self.tr("Frequency")),
            (Order.BEST_SCORE, self.tr("Score, highest first")),
            (Order.WORST_SCORE, self.tr("Score, lowest first")),
            (Order.STATUS, self.tr("Status")),
            (Order.KIND, self.tr("Kind")),
            (Order.TRANSLATOR, self.tr("Translators")),
            (Order.CHAPTER, self.tr("First chapter")),
            (Order.METHOD, self.tr("Method")),
            (Order.LEVEL, self.tr("Level")),
            (Order.DISAGREEMENT, self.tr("Disagreement first")),
        ]
