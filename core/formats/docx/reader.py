"""Word documents, read from their XML because python-docx does not give the footnotes."""

import re
from collections.abc import Iterator

from duiyi.core.formats.reading import NOTE_MARK, Block, InputFile, Outline, table_block
from duiyi.core.formats.reading.archives import Archive, beside
from duiyi.core.formats.reading.xml_input import Element, children, descendants, name_of
from duiyi.core.progress import each_of, portion

_CHARACTERS = {"tab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
# Tracked deletions, phonetic guides, drawings and text boxes are not the running text.
_APART = frozenset(("pPr", "rPr", "del", "moveFrom", "rt", "drawing", "pict", "AlternateContent"))
_HEADING = re.compile(r"heading (\d)")


def read(file: InputFile) -> list[Outline]:
    archive = Archive(file)
    main = _main_part(archive)
    reader = _Reader(archive, main, file)
    body = list(_within(archive.xml(main), "p", "tbl"))
    blocks = [
        reader.table(element) if name_of(element) == "tbl" else reader.block(element)
        for element in each_of(body, portion(file.progress, 0.5, 1))
    ]
    return [Outline(blocks)]


class _Reader:
    def __init__(self, archive: Archive, main: str, file: InputFile) -> None:
        def elements(part: str, name: str) -> Iterator[Element]:
            member = beside(main, part)
            return descendants(archive.xml(member), name) if member in archive.names else iter(())

        self._clean = file.options.clean
        self._cited = 0
        self._styles = {
            _attribute(each, "styleId"): each for each in elements("styles.xml", "style")
        }
        self._notes = {
            (f"{kind}Reference", _attribute(note, "id")): note
            for kind in ("footnote", "endnote")
            for note in elements(f"{kind}s.xml", kind)
        }

    def block(self, paragraph: Element) -> Block:
        style = self._styles.get(_setting(paragraph, "pPr", "pStyle") or "")
        name = "" if style is None else (_setting(style, "name") or "").lower()
        if name.startswith("toc "):
            return Block("")
        footnotes: list[str] = []
        text = self._text(paragraph, footnotes)
        if heading := _HEADING.fullmatch(name):
            return Block(text, int(heading[1]), footnotes=footnotes)
        # Word counts outline levels from 0, and 9 is body text.
        outline = _setting(paragraph, "pPr", "outlineLvl") or _setting(style, "pPr", "outlineLvl")
        level = int(outline) + 1 if outline and re.fullmatch("[0-8]", outline) else 0
        return Block(text, level, footnotes=footnotes)

    def table(self, table: Element) -> Block:
        rows = []
        footnotes: list[str] = []
        for row in _within(table, "tr"):
            cells = []
            for cell in _within(row, "tc"):
                lines = [self._text(each, footnotes) for each in _within(cell, "p")]
                span = _setting(cell, "tcPr", "gridSpan") or ""
                merged = int(span) - 1 if re.fullmatch("[1-9][0-9]?", span) else 0
                cells += ["\n".join(filter(str.strip, lines)), *[""] * merged]
            rows.append(cells)
        return table_block(rows, footnotes)

    def _text(self, element: Element, footnotes: list[str]) -> str:
        pieces = []
        for child in element:
            name = name_of(child)
            if name == "t":
                pieces.append(child.text or "")
            elif name in _CHARACTERS:
                pieces.append(_CHARACTERS[name])
            elif name in ("footnoteReference", "endnoteReference"):
                self._cite(self._notes.pop((name, _attribute(child, "id")), None), footnotes)
            elif name == "r":
                pieces.append(self._run(child, footnotes))
            elif name not in _APART:
                pieces.append(self._text(child, footnotes))
        return "".join(pieces)

    def _run(self, run: Element, footnotes: list[str]) -> str:
        text = self._text(run, footnotes)
        hidden = _setting(run, "rPr", "vanish") in ("", "1", "true", "on")
        raised = _setting(run, "rPr", "vertAlign") == "superscript"
        return "" if hidden or (raised and self._clean and NOTE_MARK.fullmatch(text)) else text

    def _cite(self, note: Element | None, footnotes: list[str]) -> None:
        if note is not None:
            self._cited += 1
            # A reference inside a note is not followed: notes could then chain without end.
            others, self._notes = self._notes, {}
            words = " ".join(self._text(each, []) for each in _within(note, "p")).split()
            self._notes = others
            footnotes.append(" ".join([str(self._cited), *words]))


def _main_part(archive: Archive) -> str:
    if "_rels/.rels" in archive.names:
        for link in descendants(archive.xml("_rels/.rels"), "Relationship"):
            if link.get("Type", "").endswith("/officeDocument"):
                return beside("", link.get("Target", ""))
    return "word/document.xml"


def _within(element: Element, *names: str) -> Iterator[Element]:
    """The outermost such elements, through any wrappers such as content controls."""
    for child in element:
        if name_of(child) in names:
            yield child
        elif name_of(child) not in _APART:
            yield from _within(child, *names)


def _attribute(element: Element, name: str) -> str:
    # Strict and transitional documents differ in their namespace alone.
    return element.get(element.tag.removesuffix(name_of(element)) + name, "")


def _setting(element: Element | None, *path: str) -> str | None:
    """The value at the end of `path`: empty if it has none, and None if it is not there."""
    for name in path:
        element = None if element is None else next(children(element, name), None)
    return None if element is None else _attribute(element, "val")
