"""Dictionaries on the web. Nothing is sent to one until the user picks it."""

from functools import partial
from urllib.parse import quote

from PySide6.QtCore import QUrl
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QMenu, QWidget

from duiyi.core.model import Language
from duiyi.gui.widgets.plain import menu_text

_WIKTIONARY = ("Wiktionary", "https://en.wiktionary.org/w/index.php?search={}")
_SITES = {
    Language.ENGLISH: (
        ("Merriam-Webster", "https://www.merriam-webster.com/dictionary/{}"),
        _WIKTIONARY,
        ("Online Etymology Dictionary", "https://www.etymonline.com/search?q={}"),
        ("Google Books Ngram Viewer", "https://books.google.com/ngrams/graph?content={}"),
    ),
    Language.CHINESE: (
        ("漢典", "https://www.zdic.net/hans/{}"),
        ("Chinese Text Project", "https://ctext.org/dictionary.pl?if=en&char={}"),
        _WIKTIONARY,
    ),
    Language.JAPANESE: (("Jisho", "https://jisho.org/search/{}"), _WIKTIONARY),
}


class DictionaryMenu(QMenu):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.words: list[tuple[str, Language]] = []
        self.aboutToShow.connect(self._fill)

    def _fill(self) -> None:
        self.clear()
        for text, language in dict.fromkeys(self.words):
            self.addSeparator()
            for name, address in _SITES.get(language, (_WIKTIONARY,)):
                title = self.tr("“{words}” in {dictionary}").format(words=text, dictionary=name)
                url = QUrl(address.format(quote(text, safe="")))
                self.addAction(menu_text(title)).triggered.connect(partial(_open, url))


def _open(url: QUrl, _checked: bool = False) -> None:
    QDesktopServices.openUrl(url)
