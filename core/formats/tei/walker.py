"""From the text of a TEI document to paragraphs, with one reading of each variant."""

import re
from collections import defaultdict

from duiyi.core.formats.reading import (
    MARK,
    NOTE_MARK,
    Aside,
    Block,
    InputFile,
    join_lines,
    table_block,
    unmarked,
)
from duiyi.core.formats.reading.asides import (
    MISSING_CHARACTER,
    commentary_marks,
    footnote_mark,
    place_mark,
)
from duiyi.core.formats.reading.xml_input import XML_ID, Element, children, descendants, name_of
from duiyi.core.formats.tei.header import declared_characters, name_at
from duiyi.core.languages import HAN_RUN
from duiyi.core.model import LocatorKind

DIVISION = re.compile(r"div[0-7]?")
_PARAGRAPHS = frozenset(
    "p ab l lg item list sp speaker opener closer epigraph argument dateline salute signed"  # noqa: SIM905
    " titlePart docTitle docAuthor docImprint byline trailer juan jhead docNumber entry u".split()
)
_MATTER = frozenset(("front", "back", "byline", "trailer", "docNumber", "juan"))
_MATTER_TYPES = frozenset(("toc", "contents", "colophon", "titlepage", "imprimatur", "xu", "w"))
_NOT_TEXT = frozenset(
    "teiHeader facsimile standOff del surplus rdg rt figDesc graphic binaryObject desc index"  # noqa: SIM905
    " mulu interp interpGrp linkGrp witDetail wit listWit certainty metamark yin".split()
)
_UNVISITED = _NOT_TEXT | {"note", "app", "choice", "subst", "table"}
# Of each choice, what the editor would have the reader see.
_PREFERRED = ("corr", "reg", "expan")
_COMMENTARY = re.compile(r"inline|interlinear|comm|gloss|夾[注註]|小[注註]|雙行")
_UNITS = {
    "page": LocatorKind.PAGE,
    "folio": LocatorKind.FOLIO,
    "verse": LocatorKind.VERSE,
    "para": LocatorKind.PARAGRAPH,
    "paragraph": LocatorKind.PARAGRAPH,
    "section": LocatorKind.PARAGRAPH,
}
_FOLIO = re.compile(r"(?:\d+[-.])?\d{1,3}[abrv]")
_PRIVATE_USE = re.compile("[\ue000-\uf8ff\U000f0000-\U0010ffff]")
_NO_BREAK = "\0"


class TeiWalker:
    def __init__(self, root: Element, file: InputFile) -> None:
        self._file = file
        self._identified = {
            key: each for each in root.iter("*") if (key := each.get(XML_ID) or each.get("id"))
        }
        self._characters = declared_characters(root)
        self._blocks: list[Block] = []
        self._pieces: list[str] = []
        self._depth = 0
        self._in_note = False
        self._notes_at: defaultdict[Element, list[Element]] = defaultdict(list)
        self._moved: set[Element] = set()
        self.missing = 0
        self._find_places(root)

    def blocks(self, element: Element) -> list[Block]:
        outer = self._blocks, self._pieces
        self._blocks, self._pieces = [], []
        self._content(element)
        self._end_paragraph()
        blocks = self._blocks
        self._blocks, self._pieces = outer
        return blocks

    def _find_places(self, root: Element) -> None:
        """A note that stands apart goes where a pointer names it, or after its own target."""
        for pointer in descendants(root, "ptr", "ref"):
            note = self._target(pointer.get("target"))
            is_cross_reference = any(name_of(each) == "note" for each in pointer.iterancestors())
            if note is not None and name_of(note) == "note" and not is_cross_reference:
                self._move(note, pointer)
        for note in descendants(root, "note", "app"):
            keys = ("targetEnd", "to", "target", "corresp", "from")
            place = self._target(next(filter(None, map(note.get, keys)), None))
            if place is not None and _is_read(place):
                self._move(note, place)

    def _target(self, pointer: str | None) -> Element | None:
        return self._identified.get((pointer or "").rpartition(" ")[2].removeprefix("#"))

    def _move(self, note: Element, place: Element) -> None:
        if note not in self._moved:
            self._moved.add(note)
            self._notes_at[place].append(note)

    def _content(self, element: Element) -> None:
        self._pieces.append(element.text or "")
        for child in element:
            if child not in self._moved:
                self._visit(child)
            self._pieces.append(child.tail or "")

    def _words(self, element: Element) -> str:
        return "\n".join(filter(None, (block.text for block in self.blocks(element))))

    def _visit(self, element: Element) -> None:
        name = name_of(element)
        notes = self._notes_at.pop(element, [])
        if not name or name in _NOT_TEXT or (name == "t" and element.get("place") == "foot"):
            pass
        elif name in _MATTER or (DIVISION.fullmatch(name) and element.get("type") in _MATTER_TYPES):
            self._matter(element)
        elif DIVISION.fullmatch(name):
            self._division(element)
        elif name == "head":
            self._head(element)
        elif name == "table":
            self._table(element)
        elif name in ("p", "ab") and self._is_commentary(element):
            self._end_paragraph()
            self._blocks.append(Block(self._note(element)))
        elif name in _PARAGRAPHS:
            self._end_paragraph()
            self._pieces.append(self._number(element, name))
            self._content(element)
            self._pieces += map(self._note, notes)
            self._end_paragraph()
            return
        elif notes and name == "ref" and NOTE_MARK.fullmatch(label := element.text or ""):
            self._pieces += (self._note(note, label.strip()) for note in notes)
            return
        elif (words := self._inline(element, name)) is not None:
            self._pieces.append(words)
        else:
            self._pieces.append(self._number(element, name))
            self._content(element)
        self._pieces += map(self._note, notes)

    def _inline(self, element: Element, name: str) -> str | None:
        """What stands for an element, or None if its content does."""
        match name:
            case "note":
                return self._note(element)
            case "seg" if self._is_commentary(element):
                return self._note(element)
            case "app":
                self._reading(element)
                return self._note(element)
            case "choice":
                options = [*children(element, *_PREFERRED), *element.iterchildren("*")]
                return self._words(options[0]) if options else ""
            case "subst":
                return "".join(map(self._words, children(element, "add")))
            case "pb" | "milestone":
                return self._page(element, name)
            case "lb" | "cb":
                return _NO_BREAK if element.get("break") == "no" else "\n"
            case "c" | "pc" if not element.text and not len(element):
                return element.get("n", "")
            case "g":
                return self._character(element)
            case "gap":
                extent = element.get("quantity", "")
                return "□" * int(extent) if re.fullmatch("[1-9][0-9]?", extent) else "□"
            case "caesura" | "space":
                return "" if element.get("quantity") == "0" else "\u3000"
            case "fw" if self._file.takes_out(Aside.HEADS):
                return self._file.set_aside(Aside.HEADS, self._words(element))
        return None

    def _is_commentary(self, element: Element) -> bool:
        """CBETA's `type="inline"` on a paragraph only says that it starts in mid-line."""
        kind = element.get("type", "")
        return kind != "inline" and bool(_COMMENTARY.match(kind)) and not self._in_note

    def _matter(self, element: Element) -> None:
        self._end_paragraph()
        blocks = self.blocks(element)
        if self._file.takes_out(Aside.MATTER):
            words = "\n".join(filter(None, (block.text for block in blocks)))
            left = self._file.set_aside(Aside.MATTER, self._spelt_out(words))
            blocks = [Block(left)]
        self._blocks += blocks

    def _spelt_out(self, words: str) -> str:
        """With its notes as words, since they have no place in the text that is kept."""

        def spell(found: re.Match[str]) -> str:
            text = getattr(self._file.marks.get(found[0]), "text", None)
            return found[0] if text is None else f" [{text}]"

        return MARK.sub(spell, words)

    def _division(self, element: Element) -> None:
        self._end_paragraph()
        if re.fullmatch(r"(?:foot|end)?notes|apparatus", element.get("type", "")):
            if all(each in self._moved for each in descendants(element, "note", "app")) and any(
                each in self._moved for each in element.iter()
            ):
                return
        elif element.get("type") == "commentary" and self._is_beside_text(element):
            self._blocks.append(Block(self._note(element)))
            return
        self._depth += 1
        if next(children(element, "head"), None) is None and (title := _own_title(element)):
            self._blocks.append(Block(title, self._depth))
        self._content(element)
        self._end_paragraph()
        self._depth -= 1

    def _is_beside_text(self, division: Element) -> bool:
        """As opposed to a division of a work that is all commentary."""
        parent = division.getparent()
        first = division if parent is None else next(children(parent, "p", "lg", name_of(division)))
        return first.get("type") != "commentary"

    def _head(self, head: Element) -> None:
        self._end_paragraph()
        parent, before = head.getparent(), head.getprevious()
        titles = parent is not None and (DIVISION.fullmatch(name_of(parent)) or not self._depth)
        words = " ".join(self._words(head).split("\n"))
        if before is not None and name_of(before) == "head" and self._blocks:
            self._blocks[-1].text += f" {words}"
        else:
            self._blocks.append(Block(words, max(self._depth, 1) if titles else 0))

    def _table(self, table: Element) -> None:
        self._end_paragraph()
        rows = []
        for child in table.iterchildren("*"):
            if name_of(child) != "row":
                self._visit(child)
                continue
            cells = []
            for cell in children(child, "cell"):
                span = cell.get("cols", "")
                merged = int(span) - 1 if re.fullmatch("[1-9][0-9]?", span) else 0
                cells += [self._words(cell), *[""] * merged]
            rows.append(cells)
        self._end_paragraph()
        self._blocks.append(table_block(rows))

    def _reading(self, apparatus: Element) -> None:
        readings = _readings(apparatus)
        if readings and apparatus.get("from") is None:
            self._content(readings[0])

    def _note(self, note: Element, label: str = "") -> str:
        outer, self._in_note = self._in_note, True
        words = self._variants(note) if name_of(note) == "app" else self._words(note)
        self._in_note = outer
        if outer or not unmarked(words):
            return f"({words})" if unmarked(words) else words
        author = name_at(note.get("resp", ""), self._identified)
        kind = f"{note.get('type', '')} {note.get('place', '')} {note.get('rend', '')}"
        if _COMMENTARY.search(kind):
            return commentary_marks(self._file, words, author)
        return footnote_mark(self._file, words, label or note.get("n", "")[:12], author)

    def _variants(self, apparatus: Element) -> str:
        """The readings as a printed apparatus gives them: 梁] 良 B."""
        readings = _readings(apparatus)
        worded = [
            f"{''.join(map(str, each.itertext())).strip() or 'om.'} "
            f"{name_at(each.get('wit', ''), self._identified)}".strip()
            for each in readings
        ]
        notes = [self._words(each) for each in children(apparatus, "note")]
        others = "; ".join([*worded[1:], *notes])
        return " ".join(f"{worded[0]}] {others}".split()) if worded and others else others

    def _page(self, element: Element, name: str) -> str:
        label = element.get("n", "").strip()
        kind = (
            _UNITS.get(element.get("unit", "").lower()) if name == "milestone" else _UNITS["page"]
        )
        if kind is LocatorKind.PAGE and _FOLIO.fullmatch(label):
            kind = LocatorKind.FOLIO
        series = element.get("ed") or element.get("edRef", "")
        mark = place_mark(self._file, label, kind, series.removeprefix("#")) if kind else ""
        return mark + (_NO_BREAK if element.get("break") == "no" else "")

    def _number(self, element: Element, name: str) -> str:
        kind = LocatorKind.VERSE if name in ("l", "lg") else LocatorKind.PARAGRAPH
        label = element.get("n", "").strip()
        # TLS gives a saying's number, such as 1.2, to its first segment.
        opens = name == "seg" and "." in label and element.getprevious() is None
        numbered = (opens or name in ("p", "ab", "l", "lg")) and not self._in_note
        return place_mark(self._file, label, kind) if numbered else ""

    def _character(self, element: Element) -> str:
        own = (element.text or "").strip()
        if own and not _PRIVATE_USE.search(own):
            return own
        declared = self._characters.get(element.get("ref", "").removeprefix("#"))
        self.missing += not declared
        return declared or MISSING_CHARACTER

    def _end_paragraph(self) -> None:
        text = "".join(self._pieces)
        self._pieces = []
        if text and not text.isspace():
            self._file.progress(0.75)
            self._blocks.append(Block(_flowed(text)))


def _flowed(text: str) -> str:
    """The file's own line breaks and indentation mean nothing, and are no space in Chinese."""
    halves = [half.strip(" \t\n") for half in text.split(_NO_BREAK)]
    return join_lines("".join(halves).replace("\t", " ").split("\n"))


def _readings(apparatus: Element) -> list[Element]:
    """The lemma first."""
    groups = [apparatus, *children(apparatus, "rdgGrp")]
    return [each for name in ("lem", "rdg") for group in groups for each in children(group, name)]


def _is_read(place: Element) -> bool:
    """Whether the walk will come by this element, in the text that is kept."""
    around = {name_of(each) for each in (place, *place.iterancestors())}
    return "body" in around and name_of(place) != "body" and around.isdisjoint(_UNVISITED)


def _own_title(division: Element) -> str:
    """For a division with no head: CBETA's entry in the contents, or its kind and number."""
    if (listed := next(children(division, "mulu"), None)) is not None:
        return (listed.text or "").strip()
    number = division.get("n", "").strip()
    kind = division.get("subtype") or division.get("type", "")
    if kind.lower() in ("chapter", "book", "juan", "卷") and number:
        return number if HAN_RUN.search(number) else f"{kind.capitalize()} {number}"
    return ""
