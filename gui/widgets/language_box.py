"""Choosing a translation's language."""

from PySide6.QtWidgets import QComboBox

from duiyi.core.languages import UNNAMED_LANGUAGE, listed_languages
from duiyi.core.model import Language
from duiyi.gui.wording import language_name

# Those with a profile of their own come first.
_FIRST = [each for each in Language if each is not UNNAMED_LANGUAGE]


class LanguageBox(QComboBox):
    def __init__(self, current: Language) -> None:
        super().__init__(maxVisibleItems=18)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(9)
        rest = {*listed_languages(), current} - set(Language)
        for group in (_FIRST, sorted(rest, key=language_name), [UNNAMED_LANGUAGE]):
            if self.count():
                self.insertSeparator(self.count())
            for language in group:
                self.addItem(language_name(language), language.value)
        self.setCurrentIndex(self.findData(current.value))

    @property
    def language(self) -> Language:
        return Language(self.currentData())
