"""The chapters as they will be imported, side by side, and what was taken out of them."""

from bisect import bisect_right
from collections.abc import Sequence
from itertools import pairwise

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QTabBar, QWidget

from duiyi.core.formats.reading import SetAside
from duiyi.core.model import Document, Translation
from duiyi.gui.dialogs.importing.asides import Asides, Listing
from duiyi.gui.dialogs.importing.guesses import narrow_box
from duiyi.gui.widgets.controls import column, row
from duiyi.gui.widgets.parallel_model import Cell, Column, Face, Row
from duiyi.gui.widgets.parallel_view import ParallelView
from duiyi.gui.widgets.plain import PlainLabel

_ROWS = 200
_CHARACTERS = 700
_COLUMNS = 5


class Preview(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._documents: Sequence[Document] = ()
        self.chapters = narrow_box(self.tr("Chapter to preview"))
        self.chapters.setMinimumContentsLength(22)
        self.chapters.activated.connect(self._show_chapter)
        self.summary = PlainLabel(role="muted")
        self.view = ParallelView(self.tr("Preview"))
        self.caption = PlainLabel(role="caption", wrap=True)
        self.comparing = PlainLabel(self.tr("Comparing with the project's texts…"), "muted")
        self.comparing.hide()
        self.set_aside: Sequence[SetAside] = ()
        self.tabs = QTabBar(expanding=False, drawBase=False, usesScrollButtons=False)
        self.tabs.setAccessibleName(self.tr("What to preview"))
        for title in (self.tr("Text"), "", "", ""):
            self.tabs.addTab(title)
        self.tabs.currentChanged.connect(self._show_chapter)
        top = row(self.chapters, self.summary, self.comparing, spacing=12)
        top.setStretch(1, 1)
        self.setLayout(column(top, column(self.tabs, self.view, spacing=0), self.caption))

    def show_documents(self, documents: Sequence[Document], title: str = "") -> None:
        """Stays on the same chapter unless `title` asks for another."""
        title = title or self.chapters.currentText()
        self._documents = documents
        self.chapters.clear()
        self.chapters.addItems([document.title for document in documents])
        self.chapters.setCurrentIndex(max(self.chapters.findText(title), 0))
        self.chapters.setVisible(len(documents) > 1)
        names = {each.name for document in documents for each in document.translations}
        counts = self.tr("Chapters: {chapters:,} · Translations: {translations}")
        self.summary.setText(counts.format(chapters=len(documents), translations=len(names)))
        self._show_chapter()

    def _show_chapter(self) -> None:
        if not self._documents:
            self.tabs.hide()
            self.view.set_rows([], 0, lambda _: Row(()))
            self.caption.setText(self.tr("Choose a chapter above to see the two side by side."))
            return
        document = self._documents[self.chapters.currentIndex()]
        asides = Asides()
        listings = (
            asides.notes(document),
            asides.locators(document),
            asides.set_aside(self.set_aside),
        )
        titles = self.tr("Notes ({0:,})"), self.tr("Numbers ({0:,})"), self.tr("Set aside ({0:,})")
        with QSignalBlocker(self.tabs):
            for at, (title, (_, listed)) in enumerate(zip(titles, listings, strict=True), 1):
                self.tabs.setTabText(at, title.format(len(listed)))
                if not listed and at == self.tabs.currentIndex():
                    self.tabs.setCurrentIndex(0)
                self.tabs.setTabVisible(at, bool(listed))
        self.tabs.setVisible(any(listed for _, listed in listings))
        if shown := self.tabs.currentIndex():
            self._show_listing(listings[shown - 1])
        else:
            self._show_text(document)

    def _show_listing(self, listing: Listing) -> None:
        columns, rows = listing
        self.view.set_rows(
            columns, len(rows), lambda at: Row(tuple(Cell(_cut(text)) for text in rows[at]))
        )
        self.caption.setText(
            self.tr("These are not aligned or counted. To keep a kind in the text, untick it.")
        )

    def _show_text(self, document: Document) -> None:
        translations = document.translations[:_COLUMNS]
        paired = any(each.anchors for each in translations)
        sides = _by_rows(document, translations) if paired else _by_lines(document, translations)
        columns = [
            Column(self.tr("Source"), Face.SOURCE, stretch=0.8),
            *(Column(each.name) for each in translations),
        ]
        self.view.set_rows(
            columns,
            max(map(len, sides)),
            lambda at: Row(tuple(Cell(side[at] if at < len(side) else "") for side in sides)),
        )
        self.caption.setText(
            self.tr("There is no translation yet. Add its file now, or import it later.")
            if not translations
            else self.tr("The rows stay paired. Sentences within them are aligned after importing.")
            if paired
            else self.tr("Paragraphs need not line up here: they are aligned after importing.")
        )


def _by_lines(document: Document, translations: Sequence[Translation]) -> list[list[str]]:
    texts = (document.source, *(each.text for each in translations))
    return [[_cut(line) for line in text.split("\n", _ROWS)[:_ROWS]] for text in texts]


def _by_rows(document: Document, translations: Sequence[Translation]) -> list[list[str]]:
    anchors = next(each.anchors for each in translations if each.anchors)[: _ROWS + 1]
    starts = sorted({0, *(start for start, _ in anchors)})
    sides = [_pieces(document.source, starts)]
    for each in translations:
        own = ((0, 0), *each.anchors)
        offsets = [own[bisect_right(own, at, key=lambda pair: pair[0]) - 1][1] for at in starts]
        sides.append(_pieces(each.text, offsets))
    return sides


def _pieces(text: str, starts: list[int]) -> list[str]:
    return [_cut(text[start:end]) for start, end in pairwise([*starts, len(text)])][:_ROWS]


def _cut(text: str) -> str:
    return text.strip() if len(text) <= _CHARACTERS else text[:_CHARACTERS].strip() + "…"
