"""Who made a chapter's texts, and their footnotes."""

from html import escape

from PySide6.QtWidgets import QTextBrowser, QWidget

from duiyi.core.model import Document
from duiyi.gui.appearance.theme import theme
from duiyi.gui.dialogs.dialog import Dialog


class NotesDialog(Dialog):
    """Show it with `show()`, so that it can lie beside the text."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.text = QTextBrowser()
        self.text.setAccessibleName(self.tr("Notes and credits"))
        self.text.setFont(theme().text_font())
        self.text.document().setDocumentMargin(14)
        self.set_body(self.text)
        self.add_close()
        self.resize(560, 520)

    def show_document(self, document: Document) -> None:
        self.setWindowTitle(self.tr("Notes and Credits: {title}").format(title=document.title))
        parts = [self._section(self.tr("Source"), document.credit, document.footnotes)]
        parts += [self._section(t.name, t.credit, t.footnotes) for t in document.translations]
        self.text.setHtml("".join(parts))

    def _section(self, name: str, credit: str, footnotes: tuple[str, ...]) -> str:
        credit = escape(credit or self.tr("No credit was given."))
        notes = "".join(f'<p style="white-space:pre-wrap">{escape(one)}</p>' for one in footnotes)
        return f"<p><b>{escape(name)}</b><br><i>{credit}</i></p>{notes}"
