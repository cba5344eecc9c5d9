"""One translation of one chapter as Align holds it, and the search for links that need a look."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from duiyi.core.align.sentences import Alignment, Side
from duiyi.core.languages import SOURCE_LANGUAGE, fold
from duiyi.core.model import Document, Link, Span
from duiyi.core.project.texts import Chapter, Texts

Wanted = Callable[[Link], bool]


@dataclass(frozen=True, slots=True)
class Sheet:
    """`name` is empty if the chapter has no translation. Until that is aligned it has no links."""

    chapter_id: int
    document: Document
    name: str
    alignment: Alignment

    @property
    def links(self) -> tuple[Link, ...]:
        return self.alignment.links

    def is_of(self, chapter_id: int, name: str) -> bool:
        return (self.chapter_id, self.name) == (chapter_id, name)


def read_sheet(texts: Texts, chapter: Chapter, name: str) -> Sheet:
    """The translation `name` of the chapter, or failing that its first."""
    document = texts.document(chapter.id)
    named = [each for each in document.translations if each.name == name]
    for translation in named or document.translations:
        links = () if translation.name in chapter.unaligned else translation.links
        alignment = Alignment(document.source, translation.text, translation.language, links)
        # Finding the sentences is the slow part, so a worker that reads the sheet does it too.
        for side in Side if links else ():
            alignment.sentence_cuts(0, side)
        return Sheet(chapter.id, document, translation.name, alignment)
    return Sheet(chapter.id, document, "", Alignment(document.source, "", SOURCE_LANGUAGE, ()))


def find_words(text: str, sought: str) -> list[Span]:
    """Where `sought` stands in `text`, in either script and any case."""
    words = fold(sought).split()
    pattern = r"\s+".join(map(re.escape, words))
    return [found.span() for found in re.finditer(pattern, fold(text), re.I)] if words else []


def first_wanted(links: Sequence[Link], wanted: Wanted, start: int, step: int) -> int | None:
    """The first such link from number `start` on, going by `step`."""
    numbers = range(start, len(links) if step > 0 else -1, step)
    return next((number for number in numbers if wanted(links[number])), None)


def search_chapters(
    texts: Texts, chapters: Sequence[Chapter], sheet: Sheet, wanted: Wanted, step: int
) -> tuple[Sheet, int] | None:
    """The next such link of the same translator after the sheet's chapter, going round the book."""
    ordered = list(chapters[::step])
    after = [chapter.id for chapter in ordered].index(sheet.chapter_id) + 1
    for chapter in ordered[after:] + ordered[:after]:
        if sheet.name not in chapter.translations or sheet.name in chapter.unaligned:
            continue
        for translation in texts.document(chapter.id).translations:
            if translation.name == sheet.name and any(map(wanted, translation.links)):
                found = read_sheet(texts, chapter, sheet.name)
                start = 0 if step > 0 else len(found.links) - 1
                if (number := first_wanted(found.links, wanted, start, step)) is not None:
                    return found, number
    return None
