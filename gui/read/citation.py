"""A quotation with its source, for the clipboard."""

from collections.abc import Mapping

from PySide6.QtCore import QCoreApplication

from duiyi.core.languages import balanced
from duiyi.core.model import Document
from duiyi.core.project.texts import Numbering
from duiyi.gui.read.columns import SOURCE


def cited(document: Document, offset: int, quotations: Mapping[str, str]) -> str:
    """`quotations` go by the name of their column, and `offset` is their place in the source."""
    quoted = {name: balanced(text.strip())[0] for name, text in quotations.items() if text.strip()}
    span = offset, offset + len(quotations.get(SOURCE, "").rstrip())
    numbers = Numbering(document.locators, document.source).place(span)
    place = ", ".join(filter(None, (document.book, document.title, numbers)))
    for one in document.translations:
        own = [link.target for link in one.links if link.source[0] <= offset < link.source[1]]
        words = quotations.get(one.name, "").strip()
        start = one.text.find(words, own[0][0] if own else 0) if words else -1
        if start >= 0 and (page := Numbering(one.locators).place((start, start + len(words)))):
            place += f"; {one.name}, {page}"
    translated = QCoreApplication.translate("Citation", "{text} (tr. {name})")
    lines = [
        text if name == SOURCE else translated.format(text=text, name=name)
        for name, text in quoted.items()
    ]
    credits = {SOURCE: document.credit} | {one.name: one.credit for one in document.translations}
    text_credit = QCoreApplication.translate("Citation", "Text")
    lines.append(f"— {place}")
    lines += [f"{name or text_credit}: {credits[name]}" for name in quoted if credits[name]]
    return "\n".join(lines)
