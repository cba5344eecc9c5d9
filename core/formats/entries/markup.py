"""The text of an entry's elements in XML."""

from duiyi.core.formats.reading.xml_input import Element, descendants, name_of, text_of, words
from duiyi.core.model import Span


def wording(element: Element) -> str:
    """With its line breaks, but not the indentation that an editor gave its lines."""
    return "\n".join(line.strip() for line in text_of(element).strip().split("\n"))


def first_words(within: Element | None, *names: str) -> str:
    return "" if within is None else next(map(words, descendants(within, *names)), "")


def marked(element: Element) -> tuple[str, tuple[Span, ...]]:
    """A quotation, and the spans of its highlighted words."""
    text, marks = (element.text or "").lstrip(), []
    for child in element:
        if name_of(child):
            start, text = len(text), text + text_of(child)
            marks.append((start, len(text)))
        text += child.tail or ""
    text = text.rstrip()
    return text, tuple((start, end) for start, end in marks if start < end <= len(text))
