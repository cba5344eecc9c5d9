"""The order of the steps that take out what printing and digitising put into a text."""

import re
from dataclasses import replace

from duiyi.core.formats.reading import Aside, Block, InputFile, Prose, marks_in, unmarked
from duiyi.core.formats.writing import unguarded
from duiyi.core.importing import notes
from duiyi.core.importing.draft import Draft
from duiyi.core.importing.layout import spacing
from duiyi.core.importing.layout.bilingual import gather_languages
from duiyi.core.importing.layout.characters import regular_characters, trim
from duiyi.core.importing.layout.page_numbers import take_page_numbers
from duiyi.core.importing.layout.pages import join_pages
from duiyi.core.importing.layout.tags import remove_tags
from duiyi.core.importing.layout.verse_numbers import take_verse_numbers
from duiyi.core.importing.layout.wrapping import joints, mend_hyphens
from duiyi.core.model import Locator

_ROW_END = "\n\x1e\n"


def clean_book(blocks: list[Block], file: InputFile, is_plain: bool) -> list[Block]:
    """The steps that come before chapters are found, since pages and endnotes cross them.

    If `is_plain`, the one block is a whole text with no markup.
    """
    if not file.options.clean or not blocks or any(block.rows for block in blocks):
        return blocks
    if not is_plain:
        return _without_endnotes(blocks, file)
    text = "\f".join(map(regular_characters, blocks[0].text.replace("\x1e", "").split("\f")))
    draft = Draft(text, file.marks)
    if file.takes_out(Aside.MATTER):
        remove_tags(draft, file)
    if file.takes_out(Aside.SPACING):
        _close_up(draft, file)
    if file.takes_out(Aside.HEADS):
        take_page_numbers(draft, file)
    join_pages(draft, file)
    if notes.may_have_notes(draft.text):
        notes.take_numbered_notes(draft, file, joints(draft.text))
    return [replace(blocks[0], text=draft.marked())]


def _without_endnotes(blocks: list[Block], file: InputFile) -> list[Block]:
    """For notes that were typed as paragraphs. A mark keeps the start of each block meanwhile."""
    if not notes.may_have_notes(unmarked("\n".join(block.text for block in blocks))):
        return blocks
    start = file.marks.add(Locator(0, ""))
    draft = Draft("\n".join(start + block.text for block in blocks), file.marks)
    notes.take_numbered_notes(draft, file)
    texts = draft.marked().split(start)[1:]
    return [
        replace(
            block, text=text.removesuffix("\n"), level=block.level * bool(unmarked(text).strip())
        )
        for block, text in zip(blocks, texts, strict=True)
    ]


def clean_prose(prose: Prose, file: InputFile) -> Prose:
    """A chapter with a paragraph a line, and marks where its notes and numbers stood."""
    draft = Draft(regular_characters(prose.text.replace("\x1e", "")), file.marks)
    if file.takes_out(Aside.SPACING):
        _close_up(draft, file)
        file.progress(0.2)
        if prose.may_be_wrapped and draft.edit(joints(draft.text)):
            file.note("joined lines that were broken to fit a page.")
            spacing.tidy(draft)
            gather_languages(draft)
        file.progress(0.4)
        mend_hyphens(draft)
    if file.options.clean:
        spacing.tidy(draft)
        file.progress(0.6)
        _take_apparatus(draft, file)
    if prose.footnotes:
        file.note("kept the footnotes apart from the text.")
    file.progress(0.8)
    spacing.tidy(draft)
    return Prose(draft.marked(), prose.footnotes, prose.title)


def clean_cells(cells: list[str], file: InputFile) -> list[str]:
    """A column's cells, cleaned as one text because numbering shows only across rows."""
    text = _ROW_END.join(cell.replace("\x1e", "") for cell in cells)
    draft = Draft(regular_characters(re.sub("\r\n?", "\n", text)), file.marks)
    if file.options.clean:
        if file.takes_out(Aside.MATTER):
            remove_tags(draft, file)
        if file.takes_out(Aside.SPACING):
            _close_up(draft, file)
            mend_hyphens(draft)
        _take_apparatus(draft, file)
    return [_bare(cell, file) for cell in draft.marked().split("\x1e")]


def _bare(cell: str, file: InputFile) -> str:
    if not marks_in(cell):
        return unguarded(trim(cell))
    draft = Draft(cell, file.marks)
    spacing.trim(draft)
    draft.edit([(0, len(draft.text) - len(unguarded(draft.text)), "")])
    return draft.marked()


def _close_up(draft: Draft, file: InputFile) -> None:
    if spacing.close_up_chinese(draft):
        file.note("removed the spaces between Chinese characters.")


def _take_apparatus(draft: Draft, file: InputFile) -> None:
    if file.takes_out(Aside.HEADS):
        take_page_numbers(draft, file)
    kept = notes.may_have_notes(draft.text) and notes.take_numbered_notes(draft, file)
    if file.takes_out(Aside.COMMENTARY):
        notes.take_labelled_commentary(draft, file)
        notes.take_bracketed_commentary(draft, file)
    if file.takes_out(Aside.NUMBERS):
        take_verse_numbers(draft, file, bracketed=not kept)
    if file.takes_out(Aside.FOOTNOTES) and not kept:
        notes.remove_stray_references(draft, file)
