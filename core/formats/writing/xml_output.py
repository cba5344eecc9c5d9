"""Indented XML written as it comes, so that a whole history never lies in memory as a tree."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TextIO
from xml.sax.saxutils import escape, quoteattr

from duiyi.core.formats.writing.wording import marked_runs, printable
from duiyi.core.model import Span

_ATTRIBUTE_NAMES = {"lang": "xml:lang", "xml_id": "xml:id"}


class XmlWriter:
    """Attributes are keywords: `lang` is xml:lang, `xml_id` is xml:id, and `o_tmf` is o-tmf."""

    def __init__(self, file: TextIO) -> None:
        self._file = file
        self._depth = 0

    @contextmanager
    def element(self, name: str, /, **attributes: str) -> Iterator[None]:
        self._line(f"<{_opening(name, attributes)}>")
        self._depth += 1
        yield
        self._depth -= 1
        self._line(f"</{name}>")

    def empty(self, name: str, /, **attributes: str) -> None:
        self._line(f"<{_opening(name, attributes)}/>")

    def text(self, name: str, text: str, /, **attributes: str) -> None:
        """An element that holds text, left out if there is none."""
        if text:
            self._line(f"<{_opening(name, attributes)}>{escape(printable(text))}</{name}>")

    def marked(
        self, name: str, text: str, marks: Sequence[Span], mark: str, /, **attributes: str
    ) -> None:
        """An element that holds text, with each marked span in an element named `mark`."""
        content = "".join(
            f"<{mark}>{escape(run)}</{mark}>" if marked else escape(run)
            for run, marked in marked_runs(text, marks)
        )
        self._line(f"<{_opening(name, attributes)}>{content}</{name}>")

    def _line(self, markup: str) -> None:
        self._file.write(f"{'  ' * self._depth}{markup}\n")


@contextmanager
def xml_file(path: Path, doctype: str = "") -> Iterator[XmlWriter]:
    with path.open("w", encoding="utf-8", newline="\n") as file:
        file.write('<?xml version="1.0" encoding="UTF-8"?>\n')
        if doctype:
            file.write(f"<!DOCTYPE {doctype}>\n")
        yield XmlWriter(file)


def _opening(name: str, attributes: dict[str, str]) -> str:
    return name + "".join(
        f" {_ATTRIBUTE_NAMES.get(key, key.replace('_', '-'))}={quoteattr(printable(value))}"
        for key, value in attributes.items()
    )
