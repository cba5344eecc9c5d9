"""The reader's notes as a table, each with its locator. It runs on a worker."""

from collections.abc import Iterator
from itertools import groupby

from duiyi.core.formats.writing import PlainTable, reference
from duiyi.core.model import Passage
from duiyi.core.project import Project
from duiyi.core.project.texts import Numbering, link_around

_COLUMNS = (("Locator", 44), ("Words", 36), ("Note", 80), ("Author", 16))


def notes_table(project: Project) -> PlainTable:
    return PlainTable("Notes", _COLUMNS, list(_rows(project)))


def _rows(project: Project) -> Iterator[list[str]]:
    for chapter, notes in groupby(project.notes.placed(), key=lambda one: one.chapter):
        document = project.texts.document(chapter)
        numbering = Numbering(document.locators, document.source)
        translations = {one.name: one for one in document.translations}
        for one in notes:
            span, target_place = one.note.span, ""
            if span and (translation := translations.get(one.translation)):
                target_place = Numbering(translation.locators).place(span)
                link = link_around(translation.links, span, in_source=False)
                span = link.source if link else None
            place = Passage(
                one.title,
                one.translation,
                "",
                "",
                book=document.book,
                source_place=numbering.place(span) if span else "",
                target_place=target_place,
            )
            yield [reference(place), one.quote, one.note.text, one.note.author]
