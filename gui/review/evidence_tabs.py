"""The tabs over the evidence. Only those that apply to the current equivalent are on offer."""

from enum import IntEnum

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtWidgets import QTabBar

from duiyi.core.languages import ASSUMED_LANGUAGE
from duiyi.core.project.review import Candidate


class Tab(IntEnum):
    PASSAGES = 0
    UNRENDERED = 1
    SNIPPETS = 2
    USAGE = 3
    EXCLUDED = 4


class EvidenceTabs(QTabBar):
    """`currentChanged` is sent only when the user chooses a tab."""

    def __init__(self) -> None:
        super().__init__(expanding=False, usesScrollButtons=False)
        self._chosen = Tab.PASSAGES
        self.setAccessibleName(self.tr("Evidence"))
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setElideMode(Qt.TextElideMode.ElideRight)
        self._titles = (
            self.tr("Passages"),
            self.tr("No rendering found"),
            self.tr("Snippets"),
            self.tr("English usage"),
            self.tr("Not this term"),
        )
        tips = (
            self.tr("Where the term is rendered by this equivalent"),
            self.tr("Where no proposed or accepted equivalent renders the term"),
            self.tr("Where this equivalent was mined"),
            self.tr("This equivalent in your reference corpora"),
            self.tr("Places that you ruled out, which count nowhere"),
        )
        for title, tip in zip(self._titles, tips, strict=True):
            self.setTabToolTip(self.addTab(title), tip)
        self.currentChanged.connect(self._remember)

    @property
    def tab(self) -> Tab:
        return Tab(self.currentIndex())

    def offer(self, candidate: Candidate | None, *, new_term: bool) -> None:
        """The user's choice of tab holds where it can, but a new term starts on its evidence."""
        if new_term and self._chosen in (Tab.UNRENDERED, Tab.EXCLUDED):
            self._chosen = Tab.PASSAGES
        mined = len(candidate.snippets) if candidate else 0
        only_mined = bool(candidate and mined and not candidate.usage)
        offered = {
            Tab.PASSAGES: bool(candidate and not only_mined),
            Tab.SNIPPETS: mined > 0,
            # A mined term may not be in the texts. If it is, its count brings the tab back.
            Tab.UNRENDERED: not only_mined or (not new_term and self.isTabVisible(Tab.UNRENDERED)),
            Tab.USAGE: bool(candidate and candidate.language is ASSUMED_LANGUAGE),
            Tab.EXCLUDED: not new_term and self.isTabVisible(Tab.EXCLUDED),
        }
        self.set_count(Tab.SNIPPETS, mined)
        with QSignalBlocker(self):
            for tab, on_offer in offered.items():
                if on_offer != self.isTabVisible(tab):
                    self.setTabVisible(tab, on_offer)
            self.setCurrentIndex(next(tab for tab in (self._chosen, *offered) if offered[tab]))

    def set_count(self, tab: Tab, count: int) -> None:
        self.setTabText(tab, f"{self._titles[tab]}  {count:,}")
        if tab in (Tab.UNRENDERED, Tab.EXCLUDED) and count and not self.isTabVisible(tab):
            self.setTabVisible(tab, True)
        elif tab is Tab.EXCLUDED and not count and self.tab is not tab and self.isTabVisible(tab):
            with QSignalBlocker(self):
                self.setTabVisible(tab, False)

    def choose_next(self) -> None:
        tabs = [tab for tab in Tab if self.isTabVisible(tab)]
        self.setCurrentIndex(tabs[(tabs.index(self.tab) + 1) % len(tabs)])

    def _remember(self) -> None:
        self._chosen = self.tab
