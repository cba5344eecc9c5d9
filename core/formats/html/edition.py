"""The walker as an import uses it: notes and page numbers keep their places, and menus go."""

import re
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace

from duiyi.core.formats.html.furniture import furniture_in, main_part, page_label
from duiyi.core.formats.html.note_links import PAGE_PREFIX, NoteLink, identified, note_links
from duiyi.core.formats.html.page import (
    BLOCKS,
    NOTE,
    NOTE_LINK,
    is_folded,
    is_raised,
    labels_of,
    parse_page,
    words_in,
)
from duiyi.core.formats.html.small_type import commentaries_in
from duiyi.core.formats.html.walker import LINE_BREAK, WORDS_ONLY, HtmlWalker, Manner, Steps
from duiyi.core.formats.reading import Aside, Block, InputFile, is_finished, marks_in, unmarked
from duiyi.core.formats.reading.asides import (
    commentary_marks,
    fill_note,
    footnote_mark,
    place_mark,
    typed_mark,
)
from duiyi.core.formats.reading.xml_input import Element, name_of
from duiyi.core.model import Note
from duiyi.core.progress import Progress, each_of, no_progress

_BRACKETS = {"[": "]", "(": ")", "（": "）", "〔": "〕", "【": "】"}
_RETURN_SIGNS = "↑↩\ufe0e\ufe0f^ \n\xa0"
# Many of Project Gutenberg's notes are written so.
_RETURN_LINK = re.compile(r"\A\(return\)\s*\[?\s*(.*?)\]?\Z", re.DOTALL)
_NOTES_HEADING = re.compile(
    r"(?i)\W*(?:(?:foot|end)?notes|references|anmerkungen|[注註腳脚]+[釋释解]?|校勘[記记]?)\W*"
)
_CONTINUES = "[paragraph continues]"
# Not fitted: more than a note is likely to have.
_NOTE_PARAGRAPHS = 20


class EditionWalker(HtmlWalker):
    def __init__(self, file: InputFile, manner: Manner = WORDS_ONLY) -> None:
        super().__init__(file, manner)
        self._furniture: dict[Element, Aside] = {}
        self._commentaries: set[Element] = set()
        self._printed: dict[Element, str] = {}
        self._page = ""
        self._marks: dict[Element, str] = {}
        self._notes: defaultdict[Element, list[NoteLink]] = defaultdict(list)
        self._open: list[NoteLink] = []
        self._note_start = 0
        self._is_aside = False
        self._listed: tuple[Block, str] | None = None
        """Under a heading of notes: the block that stands for the last note, and its mark."""

    def blocks(self, page: str) -> list[Block]:
        root = parse_page(page, self._file)
        return [] if root is None else self.book({"": root})

    def book(
        self,
        pages: Mapping[str, Element],
        styles: str = "",
        printed: Mapping[tuple[str, str], str] | None = None,
        progress: Progress = no_progress,
    ) -> list[Block]:
        """`printed` gives the number of the page that starts at a file's identifier."""
        places = identified(pages)
        for (name, key), label in (printed or {}).items():
            if (place := places.get((name, key)) if key else pages.get(name)) is not None:
                self._printed[place] = label
        if self._file.takes_out(Aside.FOOTNOTES):
            for link in list(note_links(pages, places)):
                self._marks[link.mark] = self._file.marks.add(Note("", label=link.label))
                self._notes[link.start].append(link)
        if self._file.takes_out(Aside.COMMENTARY):
            self._commentaries = commentaries_in(pages.values(), styles)
        blocks = []
        for root in each_of(list(pages.values()), progress):
            main = main_part(root)
            self._furniture = furniture_in(main)
            self._turn_page(self._printed.get(root, ""))
            blocks += self._walk(main)
            self._close_note()
        return _across_pages(blocks)

    def _visit(self, element: Element) -> Steps[None]:
        tag, labels = name_of(element), labels_of(element)
        if links := self._notes.pop(element, None):
            self._close_note()
            self._end_paragraph()
            self._open, self._note_start = links, len(self._blocks)
        self._turn_page(self._printed.get(element, ""))
        if element in self._marks:
            self._cite(element)
        elif (page := page_label(element, labels) if element.keys() else None) is not None:
            self._turn_page(page)
        elif (kind := self._furniture.get(element)) and kind not in self._file.options.keep:
            self._file.set_aside(kind, " ".join(words_in(element).split()))
        elif tag == "nav" or self._is_text(element, tag):
            yield from self._element(element, tag, labels)
        scope = self._open[0].scope if self._open else element
        if scope is element or (scope is None and (tag == "br" or tag in BLOCKS)):
            self._close_note()

    def _element(self, element: Element, tag: str, labels: str) -> Steps[None]:
        in_note = self._is_aside or bool(self._open)
        if tag == "br":
            self._pieces.append(LINE_BREAK)
        elif self._is_mark(element, tag, labels) and self._file.takes_out(Aside.FOOTNOTES):
            words = words_in(element)
            if any(map(is_raised, element.iter("*"))) or NOTE_LINK.search(labels):
                words = "" if in_note else typed_mark(words)
            elif self._open and not any(map(str.strip, self._pieces[-50:])):
                # The note's own number, which its first word may follow with no space.
                words += " "
            self._pieces.append(words)
        elif NOTE.search(labels) and not in_note and Aside.FOOTNOTES not in self._file.options.keep:
            yield from self._labelled_notes(element, tag)
        elif is_folded(element) and not in_note:
            # Notes that a script would show are wanted all the same.
            if any(each in self._notes for each in element.iter()):
                yield from self._apart(element)
        elif element in self._commentaries and not in_note:
            words = "\n".join(block.text for block in (yield from self._apart(element))).strip()
            self._pieces.append(commentary_marks(self._file, _unbracketed(words)))
        else:
            yield from self._read(element, tag)

    def _apart(self, element: Element) -> Steps[list[Block]]:
        outer, self._is_aside = self._is_aside, True
        blocks = yield from self._blocks_in(element)
        self._is_aside = outer
        return blocks

    def _blocks_in(self, element: Element) -> Steps[list[Block]]:
        """A note that begins inside the element ends there."""
        outer = self._blocks, self._pieces, self._item, self._open, self._note_start
        self._blocks, self._pieces, self._item, self._open = [], [], "", []
        yield from self._content(element)
        self._close_note()
        self._end_paragraph()
        blocks = self._blocks
        self._blocks, self._pieces, self._item, self._open, self._note_start = outer
        return blocks

    def _table(self, table: Element) -> Steps[Block | None]:
        if self._notes and any(each in self._notes for each in table.iter()):
            return None
        return (yield from super()._table(table))

    def _labelled_notes(self, element: Element, tag: str) -> Steps[None]:
        """One in the line stays where it stands. Those that no mark links to have no place."""
        if tag in BLOCKS and self._blocks and not any(map(str.strip, self._pieces[-50:])):
            self._blocks[-1:] = [each for each in self._blocks[-1:] if not _heads_notes(each)]
        blocks = yield from self._apart(element)
        texts = (unmarked(block.text).strip(_RETURN_SIGNS) for block in blocks if not block.level)
        notes = list(filter(None, texts))
        if notes and tag not in BLOCKS and any(map(str.strip, self._pieces[-50:])):
            self._pieces.append(footnote_mark(self._file, "\n".join(notes)))
        elif notes:
            self._blocks.append(Block("", footnotes=notes))

    def _cite(self, mark: Element) -> None:
        before = self._pieces[-1][-1:] if self._pieces else ""
        if before in _BRACKETS and (mark.tail or "").startswith(_BRACKETS[before]):
            self._pieces[-1], mark.tail = self._pieces[-1][:-1], (mark.tail or "")[1:]
        if re.match(r"[.,;:!?]", mark.tail or ""):
            while self._pieces and not self._pieces[-1].strip():
                self._pieces.pop()
            self._pieces[-1:] = map(str.rstrip, self._pieces[-1:])
        if self._open:
            # A note on a note has no place of its own, and follows the first.
            self._marks[mark] = self._marks[self._open[0].mark]
        else:
            self._pieces.append(self._marks[mark])

    def _close_note(self) -> None:
        if not self._open:
            return
        self._end_paragraph()
        words = unmarked("\n".join(block.text for block in self._blocks[self._note_start :]))
        del self._blocks[self._note_start :]
        label = self._open[0].label and PAGE_PREFIX + re.escape(self._open[0].label)
        own = rf"\A[\[(（〔【［]?{label}(?![\dA-Za-z])[.:：、]?[\])）〕】］]?[.:]?|\A[\])][.:]?"
        words = re.sub(own, "", words.strip(_RETURN_SIGNS)) if label else words
        words = _RETURN_LINK.sub(r"\1", words.strip(_RETURN_SIGNS))
        for mark in dict.fromkeys(self._marks[link.mark] for link in self._open):
            fill_note(self._file, mark, words)
        self._list_note(self._marks[self._open[0].mark])
        self._open = []

    def _list_note(self, mark: str) -> None:
        """Under a heading of notes, what stands between two notes is the rest of the first."""
        blocks = self._blocks
        near = range(len(blocks) - 1, max(len(blocks) - _NOTE_PARAGRAPHS, 0) - 1, -1)
        for at in near:
            if self._listed and blocks[at] is self._listed[0]:
                fill_note(self._file, self._listed[1], "\n".join(x.text for x in blocks[at:]))
            elif at != near[0] or not _heads_notes(blocks[at]):
                if blocks[at].level or marks_in(blocks[at].text):
                    break
                continue
            blocks[at:] = [Block("")]
            self._listed = blocks[at], mark
            break

    def _turn_page(self, label: str) -> None:
        if label and label != self._page:
            self._page = label
            self._pieces.append(place_mark(self._file, label))


def _heads_notes(block: Block) -> bool:
    return bool(block.level and _NOTES_HEADING.fullmatch(block.text))


def _across_pages(blocks: list[Block]) -> list[Block]:
    """A paragraph that a page's number cuts in two is one again."""
    kept: list[Block] = []
    for block in blocks:
        above = kept[-2:]
        at_turn = len(above) == 2 and above[1].text and not unmarked(above[1].text)
        if at_turn and not any(each.level or each.rows for each in (*above, block)):
            words = block.text.removeprefix(_CONTINUES).lstrip()
            runs_on = words[:1].islower() and not is_finished(unmarked(above[0].text))
            if runs_on or block.text.startswith(_CONTINUES):
                kept[-2:] = [replace(above[0], text=f"{above[0].text} {above[1].text}{words}")]
                continue
        kept.append(block)
    return kept


def _unbracketed(words: str) -> str:
    """A commentary of several paragraphs has one bracket in its first and one in its last."""
    if re.fullmatch("〈.*〉|（[^（）]*）", words, re.DOTALL):
        return words[1:-1]
    excess = words.count("〈") - words.count("〉")
    return words.removeprefix("〈" * (excess > 0)).removesuffix("〉" * (excess < 0))
