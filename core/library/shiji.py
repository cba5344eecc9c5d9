"""The chapters of the Shi Ji, from its published files.

A source file has a title line, paragraphs or table rows, and a credit in HTML. In the first
chapters Allen's English follows each paragraph.
"""

import re
from collections.abc import Mapping

from duiyi.core.languages import LATIN, count_han, profile
from duiyi.core.library.kundoku import read_kundoku
from duiyi.core.library.manifest import (
    ALLEN_CREDIT,
    MODERN_CREDIT,
    SOURCE_CREDIT,
    Chapter,
    PinnedFile,
)
from duiyi.core.library.modern import anchored_translation
from duiyi.core.model import Document, Language, Translation

ALLEN = "Allen"
MODERN = profile(Language.CHINESE).name

# Chapter 7 has a few paragraphs of English too, but they are not Allen's and name no translator.
_ALLEN_CHAPTERS = (1, 2, 3)
# The first chapter of each part has the part's name before its own: 《本紀‧五帝本紀》.
_TITLE = re.compile("《(?:[^》]*‧)?([^》]*)》")
_LATIN_LETTER = re.compile(f"[{LATIN}]")


def read_chapter(chapter: Chapter, texts: Mapping[PinnedFile, str]) -> Document:
    heading, _, body = texts[chapter.source].partition("\n")
    source, english, anchors = _separate(body)
    translations = []
    if chapter.modern:
        modern, modern_anchors = anchored_translation(source, texts[chapter.modern])
        translations.append(
            Translation(MODERN, modern, Language.CHINESE, modern_anchors, credit=str(MODERN_CREDIT))
        )
    if chapter.number in _ALLEN_CHAPTERS:
        translations.append(Translation(ALLEN, english, anchors=anchors, credit=str(ALLEN_CREDIT)))
    if chapter.kundoku:
        translations.append(read_kundoku(texts[chapter.kundoku]))
    return Document(
        f"{chapter.number} {_TITLE.findall(heading)[0]}",
        source,
        tuple(translations),
        book=chapter.book,
        credit=str(SOURCE_CREDIT),
    )


def _separate(body: str) -> tuple[str, str, tuple[tuple[int, int], ...]]:
    """The Chinese, the English, and where each Chinese paragraph starts in both."""
    source = english = ""
    anchors = []
    for line in body.split("\n"):
        if not line.strip() or line.startswith("<p>"):
            continue
        if len(_LATIN_LETTER.findall(line)) > count_han(line):
            # An aspiration mark was taken for a quotation mark and made Chinese.
            english += line.strip().replace("『", "'") + "\n"
        else:
            anchors.append((len(source), len(english)))
            # A tab at the start of a table's row is an empty cell.
            source += line.rstrip().lstrip(" ") + "\n"
    return source, english, tuple(anchors[1:])
