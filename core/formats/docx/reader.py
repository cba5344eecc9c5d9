"""Word documents, read from their XML because python-docx does not give the footnotes."""

import re
from collections import Counter
from collections.abc import Iterator
from functools import cache

from duiyi.core.formats.reading import InputFile, Outline
from duiyi.core.formats.reading.archives import Archive, beside
from duiyi.core.formats.reading.asides import footnote_mark
from duiyi.core.formats.reading.runs import (
    Grid,
    Paragraph,
    Run,
    heading_level,
    is_commentary_style,
    outline_of,
    ruby_base,
    words_of,
)
from duiyi.core.formats.reading.xml_input import Element, children, descendants, name_of, outermost
from duiyi.core.progress import each_of, portion

_CHARACTERS = {"tab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
# Tracked deletions, phonetic guides, drawings and text boxes are not the running text.
_APART = frozenset(("pPr", "rPr", "del", "moveFrom", "rt", "drawing", "pict", "AlternateContent"))
_ON = ("", "1", "true", "on")
# Word's own sizes are in half-points, and this is the one that it assumes.
_DEFAULT_SIZE = "20"
# Styles are based on one another, in a damaged file without end.
_ANCESTORS = 10


def read(file: InputFile) -> list[Outline]:
    archive = Archive(file)
    main = _main_part(archive)
    reader = _Reader(archive, main, file)
    body = list(outermost(archive.xml(main), "p", "tbl", skip=_APART))
    items = [
        reader.table(element) if name_of(element) == "tbl" else reader.paragraph(element)
        for element in each_of(body, portion(file.progress, 0.5, 1))
    ]
    return [outline_of(items, file)]


class _Reader:
    def __init__(self, archive: Archive, main: str, file: InputFile) -> None:
        def elements(part: str, *names: str) -> list[Element]:
            member = beside(main, part)
            return list(descendants(archive.xml(member), *names)) if member in archive.names else []

        self._file = file
        self._cited: Counter[str] = Counter()
        self._field_code: list[str] = []
        styles = elements("styles.xml", "style", "rPrDefault")
        self._styles = {_attribute(each, "styleId"): each for each in styles}
        defaults = [each for each in styles if _attribute(each, "type") in ("", "paragraph")]
        sizes = (
            _setting(each, "rPr", "sz")
            for each in reversed(defaults)
            if name_of(each) == "rPrDefault" or _attribute(each, "default") in _ON[1:]
        )
        self._size = next(filter(None, sizes), _DEFAULT_SIZE)
        self._styles.pop("", None)
        self._inherited = cache(self._style_setting)
        self._notes = {
            (f"{kind}Reference", _attribute(note, "id")): note
            for kind in ("footnote", "endnote")
            for note in elements(f"{kind}s.xml", kind)
        }

    def paragraph(self, paragraph: Element) -> Paragraph:
        style = _setting(paragraph, "pPr", "pStyle") or ""
        name = _setting(self._styles.get(style), "name") or ""
        if name.lower().startswith("toc "):
            return Paragraph()
        size = self._inherited(style, "rPr", "sz") or self._size
        runs = list(self._runs(paragraph, size, is_commentary_style(name)))
        # Word counts outline levels from 0, and 9 is body text.
        outline = _setting(paragraph, "pPr", "outlineLvl")
        outline = outline or _setting(self._styles.get(style), "pPr", "outlineLvl")
        level = int(outline) + 1 if outline and re.fullmatch("[0-8]", outline) else 0
        return Paragraph(runs, heading_level(name) or level)

    def table(self, table: Element) -> Grid:
        rows = []
        for row in outermost(table, "tr", skip=_APART):
            cells: list[list[Paragraph]] = []
            for cell in outermost(row, "tc", skip=_APART):
                span = _setting(cell, "tcPr", "gridSpan") or ""
                merged = int(span) - 1 if re.fullmatch("[1-9][0-9]?", span) else 0
                cells += [
                    list(map(self.paragraph, outermost(cell, "p", skip=_APART))),
                    *[[]] * merged,
                ]
            rows.append(cells)
        return rows

    def _style_setting(self, key: str, *path: str) -> str | None:
        for _ in range(_ANCESTORS):
            style = self._styles.get(key)
            if style is None or (value := _setting(style, *path)) is not None:
                return None if style is None else value
            key = _setting(style, "basedOn") or ""
        return None

    def _runs(self, element: Element, size: str, is_commentary: bool) -> Iterator[Run]:
        for run in outermost(element, "r", skip=_APART):
            own = next(children(run, "rPr"), None)
            if _setting(own, "vanish") in _ON:
                continue
            style = _setting(own, "rStyle") or ""
            given = _setting(own, "sz") or self._inherited(style, "rPr", "sz") or size
            layout = None if own is None else next(children(own, "eastAsianLayout"), None)
            doubled = layout is not None and _attribute(layout, "combine") in _ON[1:]
            named = bool(style) and is_commentary_style(self._inherited(style, "name") or "")
            yield Run(
                self._text(run),
                int(given) / 2 if re.fullmatch("[0-9]{1,4}", given) else 0,
                _setting(own, "vertAlign") == "superscript",
                is_commentary or doubled or named,
            )

    def _text(self, element: Element) -> str:
        pieces = []
        for child in element:
            name = name_of(child)
            if name == "t":
                pieces.append(child.text or "")
            elif name in _CHARACTERS:
                pieces.append(_CHARACTERS[name])
            elif name == "instrText":
                self._field_code.append(child.text or "")
            elif name == "fldChar":
                # Word cuts a field's code into runs wherever the script changes.
                pieces.append(ruby_base("".join(self._field_code)))
                self._field_code = []
            elif name in ("footnoteReference", "endnoteReference"):
                # A mark of the author's own follows in the same run.
                custom = _attribute(child, "customMarkFollows") in _ON[1:]
                label = (
                    "".join(each.text or "" for each in children(element, "t")) if custom else ""
                )
                pieces.append(self._cite(name, _attribute(child, "id"), label))
                if custom:
                    break
            elif name not in _APART:
                pieces.append(self._text(child))
        return "".join(pieces)

    def _cite(self, kind: str, key: str, label: str) -> str:
        if (note := self._notes.pop((kind, key), None)) is None:
            return ""
        self._cited[kind] += not label
        # A reference inside a note is not followed: notes could then chain without end.
        others, self._notes = self._notes, {}
        words = words_of(map(self.paragraph, outermost(note, "p", skip=_APART))).removeprefix(label)
        self._notes = others
        return footnote_mark(self._file, words, label or str(self._cited[kind]))


def _main_part(archive: Archive) -> str:
    if "_rels/.rels" in archive.names:
        for link in descendants(archive.xml("_rels/.rels"), "Relationship"):
            if link.get("Type", "").endswith("/officeDocument"):
                return beside("", link.get("Target", ""))
    return "word/document.xml"


def _attribute(element: Element, name: str) -> str:
    # Strict and transitional documents differ in their namespace alone.
    return element.get(element.tag.removesuffix(name_of(element)) + name, "")


def _setting(element: Element | None, *path: str) -> str | None:
    """The value at the end of `path`: empty if it has none, and None if it is not there."""
    for name in path:
        element = None if element is None else next(children(element, name), None)
    return None if element is None else _attribute(element, "val")
