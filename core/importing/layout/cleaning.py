"""Taking out what printing and digitising put into a text."""

import re
import unicodedata

from duiyi.core.formats.reading.content import InputFile, Prose
from duiyi.core.formats.reading.grid import trim
from duiyi.core.formats.reading.gutenberg import book_within
from duiyi.core.formats.reading.wrapping import mend_hyphens, unwrap
from duiyi.core.importing.layout.footnotes import remove_marks, split_footnotes
from duiyi.core.importing.layout.verse_numbers import remove_verse_numbers

_ODD = re.compile(
    "[\x01-\x08\x0b\x0c\x0e-\x1d\x1f\x7f\x85\xa0\xad\u0300-\u036f\u2000-\u200b\u200e-\u2011"
    "\u2028\u2029\u202f\u2060\u2e80-\u2fd5\ufb00-\ufb06\ufeff\ufffe\uffff]"
)
_RADICALS = "⺟⺠⻁⻄⻅⻆⻉⻋⻑⻓⻔⻘⻙⻚⻛⻜⻝⻢⻣⻤⻥⻦⻧⻨⻩⻬⻮⻰⻳"
_THEIR_CHARACTERS = "母民虎西见角贝车長长门青韦页风飞食马骨鬼鱼鸟卤麦黄齐齿龙龟"
_REGULAR_FORMS: dict[int, str | None] = {
    **dict.fromkeys((*range(1, 9), *range(0x0E, 0x1E), 0x1F, 0x7F, 0xAD, 0x200B, 0x200E, 0x200F)),
    **dict.fromkeys((0x2060, 0xFEFF, 0xFFFE, 0xFFFF)),
    **dict.fromkeys((0xA0, *range(0x2000, 0x200B), 0x202F), " "),
    **dict.fromkeys((0x0B, 0x0C, 0x85, 0x2028, 0x2029), "\n"),
    **dict.fromkeys((0x2010, 0x2011), "-"),
    **{code: unicodedata.normalize("NFKC", chr(code)) for code in range(0xFB00, 0xFB07)},
    # Text from a PDF often has a radical in place of the character that looks like it.
    **{code: unicodedata.normalize("NFKC", chr(code)) for code in range(0x2F00, 0x2FD6)},
    **dict(zip(map(ord, _RADICALS), _THEIR_CHARACTERS, strict=True)),
}
_DECOMPOSED = re.compile("[A-Za-zÀ-ɏ][\u0300-\u036f]+")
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


def unguarded(cell: str) -> str:
    """Without the apostrophe that keeps a spreadsheet from running a cell as a formula."""
    return cell[1:] if cell[:1] == "'" and cell[1:2] in tuple("=+-@＝＋－＠") else cell


def regular_characters(text: str) -> str:
    odd = set(_ODD.findall(text))
    text = text.replace("\xad\n", "-\n")
    for character in odd:
        text = text.replace(character, character.translate(_REGULAR_FORMS))
    if not any(map(unicodedata.combining, odd)):
        return text
    # Only Latin letters are composed: NFC would also replace compatibility ideographs.
    return _DECOMPOSED.sub(lambda letter: unicodedata.normalize("NFC", letter[0]), text)


def _without_apparatus(text: str, file: InputFile) -> str:
    unnumbered = remove_verse_numbers(text)
    if len(unnumbered) < len(text):
        file.note("removed verse or paragraph numbers.")
    unmarked = remove_marks(unnumbered)
    if len(unmarked) < len(unnumbered):
        file.note("removed footnote marks.")
    return unmarked
