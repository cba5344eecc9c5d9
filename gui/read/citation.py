"""A quotation with its source, for the clipboard."""

from bisect import bisect_right
from collections.abc import Mapping

from PySide6.QtCore import QCoreApplication

from duiyi.core.model import Document
from duiyi.gui.read.columns import SOURCE
from duiyi.gui.read.sheet import paragraph_starts


def cited(document: Document, offset: int, quotations: Mapping[str, str]) -> str:
    """`quotations` go by the name of their column, and `offset` is their place in the source."""
    quoted = {name: text.strip() for name, text in quotations.items() if text.strip()}
    number = max(bisect_right(paragraph_starts(document.source), offset), 1)
    paragraph = QCoreApplication.translate("Citation", "paragraph {number}").format(number=number)
    place = ", ".join(filter(None, (document.book, document.title, paragraph)))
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
