"""Who made a chapter's texts, and their footnotes."""

from html import escape

from PySide6.QtCore import QUrl, Signal
from PySide6.QtWidgets import QTextBrowser, QWidget

from duiyi.core.model import Document, Translation
from duiyi.gui.appearance.theme import theme
from duiyi.gui.dialogs.dialog import Dialog


class NotesDialog(Dialog):
    """Show it with `show()`, so that it can lie beside the text."""

    credit_chosen = Signal(str, str)
    """A translation's name, or none for the source, and its credit."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self._credits: list[tuple[str, str]] = []
        self.text = QTextBrowser(openLinks=False)
        self.text.anchorClicked.connect(self._choose_credit)
        self.text.setAccessibleName(self.tr("Notes and credits"))
        self.text.setFont(theme().text_font())
        self.text.document().setDocumentMargin(14)
        self.set_body(self.text)
        self.add_close()
        self.resize(560, 520)

    def show_document(self, document: Document) -> None:
        self.setWindowTitle(self.tr("Notes and Credits: {title}").format(title=document.title))
        texts: list[tuple[str, Document | Translation]] = [("", document)]
        texts += ((each.name, each) for each in document.translations)
        self._credits = [(name, text.credit) for name, text in texts]
        self.text.setHtml("".join(self._section(at, *each) for at, each in enumerate(texts)))

    def _section(self, number: int, name: str, text: Document | Translation) -> str:
        credit = escape(text.credit or self.tr("No credit was given."))
        link = f'<a href="{number}">{escape(self.tr("Edit"))}</a>'
        authors = {note.text: note.author for note in text.notes}
        notes = "".join(
            f'<p style="white-space:pre-wrap">{_bold(authors.get(one, ""))}{escape(one)}</p>'
            for one in text.footnotes
        )
        return f"<p>{_bold(name or self.tr('Source'))}<br><i>{credit}</i> {link}</p>{notes}"

    def _choose_credit(self, link: QUrl) -> None:
        self.credit_chosen.emit(*self._credits[int(link.toString())])


def _bold(name: str) -> str:
    return name and f"<b>{escape(name)}</b> "
