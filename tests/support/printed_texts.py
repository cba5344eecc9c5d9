"""Texts as editions print them, and a way to see what cleaning makes of them."""

import textwrap
from pathlib import Path

from input_files import CHINESE, ENGLISH

from duiyi.core.formats.reading import Block, ImportOptions, InputFile, Prose
from duiyi.core.importing.layout import clean_book, clean_prose

PARAGRAPHS = [" ".join(ENGLISH), " ".join(ENGLISH[::-1])] * 3
CHINESE_PARAGRAPHS = ["".join(CHINESE), "".join(CHINESE[::-1])] * 3


def paged(page, paragraphs=PARAGRAPHS, width=58, indent="  "):
    """`page` is given each page's number, from 11, and its five lines."""
    lines = [x for each in paragraphs for x in textwrap.wrap(each, width, initial_indent=indent)]
    starts = range(0, len(lines), 5)
    return "".join(page(11 + at // 5, "\n".join(lines[at : at + 5])) for at in starts)


def scanned(number, text):
    head = f"THE FALL OF CH'U {number}" if number % 2 else f"{number} OLD CHRONICLES"
    return f"{head}\n\n{text}\n\n1 A remark on page {number}.\n\nDigitized by a library\n\n"


SCANNED = paged(scanned)
ANNOTATED = (
    "項王軍壁垓下，〔一〕兵少食盡。〔二〕\n〔一〕集解地名也。索隱在沛郡。\n〔二〕正義糧絕也。\n"
    "太子乃夜去，（集解：謂嗣君也。）項王則夜起。\n【索隱】起而飲也。\n"
)
VERSES = (
    "1. The heir[1] left.\n\n[Some editors read prince.]\n\n"
    "2. [The king] rose. [Pg 7] He drank.\n\n[1] The eldest son.\n"
)


def input_file(*keep):
    return InputFile(Path("a.txt"), ImportOptions(keep=frozenset(keep)))


def cleaned(text, file):
    (book,) = clean_book([Block(text)], file, is_plain=True)
    return file.marks.place(clean_prose(Prose(book.text, may_be_wrapped=True), file).text)


def shown(text, file=None):
    """With each {author:note} and <locator> where it is anchored."""
    placed = cleaned(text, file or input_file())
    pins = [(x.span[0], f"{{{x.author}{':' * bool(x.author)}{x.text}}}") for x in placed.notes]
    pins += [(each.offset, f"<{each.label}>") for each in placed.locators]
    text = placed.text
    for at, words in sorted(pins, key=lambda pin: pin[0])[::-1]:
        text = text[:at] + words + text[at:]
    return text
