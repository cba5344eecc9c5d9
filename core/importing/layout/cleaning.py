"""Taking out what printing and digitising put into a text."""

import re

from duiyi.core.formats.reading import InputFile, Prose
from duiyi.core.formats.writing import unguarded
from duiyi.core.importing.footnotes import remove_marks, split_footnotes
from duiyi.core.importing.layout.characters import regular_characters, trim
from duiyi.core.importing.layout.gutenberg import book_within
from duiyi.core.importing.layout.verse_numbers import remove_verse_numbers
from duiyi.core.importing.layout.wrapping import mend_hyphens, unwrap

_GAP = re.compile("[ \t]{2,}|\t|(?<=[!-~])\u3000+(?=[!-~])")
_ROW_END = "\n\x1e\n"


def clean_prose(prose: Prose, file: InputFile) -> Prose:
    """The text with a paragraph a line, and its footnotes apart."""
    text = regular_characters(prose.text.replace("\x1e", ""))
    footnotes = list(prose.footnotes)
    if file.options.clean:
        if (book := book_within(text)) is not None:
            file.note("left out Project Gutenberg's header and licence.")
            text = book
        file.progress(0.2)
        if prose.may_be_wrapped:
            unwrapped = unwrap(text)
            if unwrapped != text:
                file.note("joined lines that were broken to fit a page.")
            text = unwrapped
        file.progress(0.4)
        text = "\n".join(filter(None, map(trim, mend_hyphens(text).split("\n"))))
        text, found = split_footnotes(text)
        footnotes += found
        file.progress(0.6)
        text = _without_apparatus(text, file)
    if footnotes:
        file.note("kept the footnotes apart from the text.")
    file.progress(0.8)
    lines = (_GAP.sub(" ", trim(line)) for line in text.split("\n"))
    return Prose("\n".join(filter(None, lines)), tuple(footnotes), prose.title)


def clean_cells(cells: list[str], file: InputFile) -> list[str]:
    """A column's cells, cleaned as one text because numbering shows only across rows."""
    original = _ROW_END.join(cell.replace("\x1e", "") for cell in cells)
    text = regular_characters(original.replace("\r\n", "\n").replace("\r", "\n"))
    if file.options.clean:
        text = _without_apparatus(mend_hyphens(text), file)
    return [unguarded(trim(cell)) for cell in text.split("\x1e")]


def _without_apparatus(text: str, file: InputFile) -> str:
    unnumbered = remove_verse_numbers(text)
    if len(unnumbered) < len(text):
        file.note("removed verse or paragraph numbers.")
    unmarked = remove_marks(unnumbered)
    if len(unmarked) < len(unnumbered):
        file.note("removed footnote marks.")
    return unmarked
