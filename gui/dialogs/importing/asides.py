"""What the preview shows apart from the text: notes, page numbers, and what was set aside."""

from collections.abc import Iterator, Sequence

from PySide6.QtCore import QObject

from duiyi.core.formats.reading import Aside, SetAside
from duiyi.core.importing import Imported
from duiyi.core.model import Document, LocatorKind, NoteKind, Translation
from duiyi.gui.widgets.parallel_model import Column, Face

_CONTEXT = 30
_OPENING = 1000

Listing = tuple[list[Column], list[tuple[str, ...]]]


def kinds_in(imported: Imported) -> set[Aside]:
    """Those that were taken out of the texts."""
    texts: list[Document | Translation] = list(imported.documents)
    texts += (one for each in imported.documents for one in each.translations)
    texts += (each.translation for each in imported.loose)
    kinds = {each.kind for each in imported.set_aside}
    for text in texts:
        commentary = sum(note.kind is NoteKind.COMMENTARY for note in text.notes)
        numbered = {each.kind for each in text.locators}
        found = {
            Aside.COMMENTARY: commentary,
            Aside.FOOTNOTES: len(text.footnotes) - commentary,
            Aside.NUMBERS: numbered & {LocatorKind.VERSE, LocatorKind.PARAGRAPH},
        }
        kinds.update(filter(found.get, found))
    return kinds


class Asides(QObject):
    def name(self, kind: Aside) -> str:
        return {
            Aside.COMMENTARY: self.tr("Commentary"),
            Aside.FOOTNOTES: self.tr("Footnotes"),
            Aside.NUMBERS: self.tr("Verse and paragraph numbers"),
            Aside.HEADS: self.tr("Running heads and menus"),
            Aside.SPACING: self.tr("Line wrapping and spacing"),
            Aside.MATTER: self.tr("Front and back matter"),
        }[kind]

    def notes(self, document: Document) -> Listing:
        rows: list[tuple[str, ...]] = []
        for name, text, own in self._texts(document):
            for note in own.notes:
                before = _before(text, note.span[1]) if note.span else ""
                rows.append((before, note.author or name, note.text))
            listed = {note.text for note in own.notes}
            rows += (("", name, each) for each in own.footnotes if each not in listed)
        columns = [
            Column(self.tr("Stands after")),
            Column(self.tr("From"), Face.NOTE, width=110),
            Column(self.tr("Note"), stretch=2),
        ]
        return columns, rows

    def locators(self, document: Document) -> Listing:
        kinds = {
            LocatorKind.PAGE: self.tr("Page {number}"),
            LocatorKind.FOLIO: self.tr("Folio {number}"),
            LocatorKind.VERSE: self.tr("Verse {number}"),
            LocatorKind.PARAGRAPH: self.tr("Paragraph {number}"),
        }
        rows: list[tuple[str, ...]] = [
            (
                kinds[each.kind].format(number=each.label),
                each.series or name,
                text[each.offset : each.offset + 2 * _CONTEXT].partition("\n")[0],
            )
            for name, text, own in self._texts(document)
            for each in own.locators
        ]
        columns = [
            Column(self.tr("Number"), Face.NOTE, width=150),
            Column(self.tr("From"), Face.NOTE, width=150),
            Column(self.tr("Starts with"), wrap=False),
        ]
        return columns, rows

    def set_aside(self, pieces: Sequence[SetAside]) -> Listing:
        columns = [
            Column(self.tr("File"), Face.NOTE, width=140),
            Column(self.tr("Taken for"), Face.NOTE, width=140),
            Column(self.tr("Words")),
        ]
        return columns, [
            (each.file, self.name(each.kind), " ".join(each.text[:_OPENING].split()))
            for each in pieces
        ]

    def _texts(self, document: Document) -> Iterator[tuple[str, str, Document | Translation]]:
        yield self.tr("Source"), document.source, document
        yield from ((each.name, each.text, each) for each in document.translations)


def _before(text: str, end: int) -> str:
    words = text[max(end - _CONTEXT, 0) : end].rpartition("\n")[2]
    if len(words) < _CONTEXT:
        return words
    return "…" + (words.partition(" ")[2] or words[-_CONTEXT // 3 :])
