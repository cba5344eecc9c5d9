"""Web pages, without their menus, phonetic guides and page numbers, and with their notes apart."""

import re

from lxml import etree

from duiyi.core.formats.reading import (
    NOTE_MARK,
    Block,
    InputFile,
    Outline,
    join_lines,
    limits,
    table_block,
)
from duiyi.core.formats.reading.xml_input import Element, children, declared_encoding, name_of

_CHARSET = re.compile(rb"""<meta[^>]{0,200}charset\s*=\s*["']?([\w-]+)""", re.IGNORECASE)
_DECLARATION = re.compile(r"\A\s*<\?xml[^>]*>")
# XHTML may close these at once, but to an HTML parser they would swallow the rest of the page.
_EMPTY_RAW_TEXT = re.compile(r"<(?:title|script|style|textarea|iframe)\b[^<>]{0,500}/>")
# Old pages open one of these for each paragraph and never close it.
_FONT = re.compile(r"</?font\b[^<>]{0,500}>", re.IGNORECASE)
_NOT_TEXT = re.compile(
    "head|title|script|style|noscript|template|nav|rt|rp|svg|button|select|textarea|iframe|del"
)
_BLOCK = re.compile(
    "p|div|h[1-6]|li|d[dtl]|[ou]l|blockquote|pre|section|article|aside|header|footer|main|center"
    "|table|t[rdh]|caption|figure|figcaption|address|hr|body"
)
_FURNITURE = re.compile(
    r"(?<![\w-])(?:(?:doc-)?(?:pagebreak|toc)|pagenum|page-?number|pg-(?:boilerplate|header|footer)"
    r"|navigation|mw-editsection|noprint|ws-noexport)(?![\w-])"
)
_NOTE = re.compile(r"(?<![\w-])(?:(?:doc-)?(?:foot|end|rear)notes?|references)(?![\w-])")
_NOTE_LINK = re.compile(r"noteref|fnanchor|backlink|footnote-?(?:ref|back|anchor)|footnoteanc")
_HIDDEN = re.compile(r"display\s*:\s*none")
_RAISED = re.compile(r"vertical-align\s*:\s*super")


def read(file: InputFile) -> list[Outline]:
    return [Outline(PageReader(file).blocks(file.text(encoding_of(file.data))))]


def encoding_of(page: bytes) -> str | None:
    found = _CHARSET.search(page, 0, 4000)
    return found[1].decode() if found else declared_encoding(page)


class PageReader:
    """Reads pages in turn, and remembers their links to notes, which a later page may hold."""

    def __init__(self, file: InputFile) -> None:
        self._file = file
        self._cited: set[str] = set()
        self._blocks: list[Block] = []
        self._pieces: list[str] = []
        self._is_note = False

    def blocks(self, page: str) -> list[Block]:
        root = self._parse(page)
        if root is None:
            return []
        return self._blocks_in(next(root.iter("main"), root), 0)

    def _parse(self, page: str) -> Element | None:
        parser = etree.HTMLParser(encoding="utf-8", remove_comments=True, huge_tree=True)
        markup = _EMPTY_RAW_TEXT.sub("", _FONT.sub("", _DECLARATION.sub("", page)))
        root: Element | None = etree.fromstring(markup.encode("utf-8", "replace") + b" ", parser)
        if any("depth" in entry.message for entry in parser.error_log):
            raise self._too_deep()
        return root

    def _too_deep(self) -> Exception:
        return self._file.error(f"its elements nest deeper than the limit of {limits.NESTING}.")

    def _blocks_in(self, element: Element, depth: int) -> list[Block]:
        outer = self._blocks, self._pieces, self._is_note
        self._blocks, self._pieces, self._is_note = [], [], False
        self._content(element, depth)
        self._end_paragraph()
        blocks = self._blocks
        self._blocks, self._pieces, self._is_note = outer
        return blocks

    def _content(self, element: Element, depth: int) -> None:
        if depth > limits.NESTING:
            raise self._too_deep()
        self._pieces.append(element.text or "")
        for child in element:
            self._visit(child, depth + 1)
            self._pieces.append(child.tail or "")

    def _visit(self, element: Element, depth: int) -> None:
        tag = name_of(element)
        labels = " ".join(element.get(key, "") for key in ("class", "epub:type", "role", "id"))
        labels = labels.lower()
        if not tag or _NOT_TEXT.fullmatch(tag) or _FURNITURE.search(labels):
            return
        if tag == "br":
            self._pieces.append("\0")
        elif self._is_mark(element, labels):
            self._mark(element)
        elif _NOTE.search(labels):
            self._blocks.append(Block("", footnotes=self._notes_in(element, depth)))
        elif element.get("hidden") is not None or _HIDDEN.search(element.get("style", "")):
            return
        elif _BLOCK.fullmatch(tag):
            self._end_paragraph()
            self._block(element, depth)
            self._end_paragraph()
        else:
            self._content(element, depth)

    def _block(self, element: Element, depth: int) -> None:
        tag = name_of(element)
        self._file.progress(0.5)
        if tag == "pre":
            self._blocks.append(Block("".join(map(str, element.itertext()))))
        elif tag == "table" and (table := self._table(element, depth)):
            self._blocks.append(table)
        elif tag[0] == "h" and tag[1].isdigit():
            inner = self._blocks_in(element, depth)
            text = " ".join(" ".join(block.text for block in inner).split())
            self._blocks.append(Block(text, int(tag[1])))
        else:
            self._content(element, depth)

    def _table(self, table: Element, depth: int) -> Block | None:
        """None for a table that lays out the page around other tables or headings."""
        if next(table.iterdescendants("table", "h1", "h2"), None) is not None:
            return None
        rows: list[list[str]] = []
        footnotes = []
        # How many more rows each column's merged cell covers.
        covered: dict[int, int] = {}
        for row in table.iter("tr"):
            cells: list[str] = []
            for cell in children(row, "td", "th"):
                while covered.get(len(cells), 0) > 0:
                    cells.append("")
                blocks = self._blocks_in(cell, depth + 2)
                footnotes += [note for block in blocks for note in block.footnotes]
                covered[len(cells)] = _span(cell, "rowspan")
                cells.append("\n".join(block.text for block in blocks if block.text))
                cells += [""] * (_span(cell, "colspan") - 1)
            covered = {column: left - 1 for column, left in covered.items() if left > 1}
            rows.append(cells)
        return table_block(rows, footnotes) if any(map(any, rows)) else None

    def _notes_in(self, element: Element, depth: int) -> list[str]:
        blocks = [block for block in self._blocks_in(element, depth) if not block.level]
        return [note for block in blocks for note in (block.text, *block.footnotes) if note]

    def _is_mark(self, element: Element, labels: str) -> bool:
        tag = name_of(element)
        if not self._file.options.clean or tag not in ("a", "sup", "span") or len(element) > 3:
            return False
        raised = tag == "sup" or _RAISED.search(element.get("style", ""))
        if not (raised or "#" in element.get("href", "") or _NOTE_LINK.search(labels)):
            return False
        text = "".join(map(str, element.itertext()))
        if tag == "a" and not _NOTE_LINK.search(labels) and text.isdigit() and len(text) > 2:
            # A linked year or page is part of its sentence.
            return next(element.iter("sup"), None) is not None
        return bool(NOTE_MARK.fullmatch(text) or (_NOTE_LINK.search(labels) and len(text) < 12))

    def _mark(self, element: Element) -> None:
        """A mark is dropped. One that opens a paragraph and was linked to makes that a note."""
        near = [*element.iter("a"), *list(element.iterancestors())[:2]]
        anchors = {each.get(key) for each in near for key in ("id", "name")}
        if any(map(str.strip, self._pieces)):
            links = (each.get("href", "") for each in element.iter("a"))
            self._cited.update(link.partition("#")[2] for link in links if "#" in link)
        elif not anchors.isdisjoint(self._cited):
            self._is_note = True

    def _end_paragraph(self) -> None:
        lines = [join_lines(line.split("\n")) for line in "".join(self._pieces).split("\0")]
        if text := "\n".join(lines).strip():
            self._blocks.append(Block("", footnotes=[text]) if self._is_note else Block(text))
        self._pieces, self._is_note = [], False


def _span(cell: Element, name: str) -> int:
    given = cell.get(name, "")
    return int(given) if re.fullmatch("[1-9][0-9]{0,2}", given) else 1
