"""Entries in a TEI dictionary, such as our own Lex-0 export."""

from collections.abc import Iterator
from dataclasses import replace

from duiyi.core.formats.entries.markup import first_words, marked, wording
from duiyi.core.formats.entries.record import Record, known_kind, status_of
from duiyi.core.formats.reading import InputFile
from duiyi.core.formats.reading.language_tags import tag_of
from duiyi.core.formats.reading.xml_input import (
    Element,
    children,
    descendants,
    line_of,
    name_of,
    parse_file,
    words,
)
from duiyi.core.formats.tei.glossary import EQUIVALENTS
from duiyi.core.languages import language_of_tag
from duiyi.core.model import Passage, Span


def read(file: InputFile) -> list[Record] | None:
    """None if it has no entries, though it may have a table or a list."""
    entries = descendants(parse_file(file), "entry")
    return [record for entry in entries for record in _records(entry, file)] or None


def _records(entry: Element, file: InputFile) -> Iterator[Record]:
    form = next(children(entry, "form"), None)
    if not (term := first_words(form, "orth")):
        file.warn("left out an entry that has no headword.", line_of(entry))
        return
    head = Record(
        f"line {line_of(entry)}",
        term,
        reading=first_words(form, "pron"),
        kind=known_kind(_text(entry, "usg", "domain")),
        term_note=_text(entry, "note"),
        names=_linked(entry, "synonymy"),
        see_also=_linked(entry, "related"),
    )
    yield head
    yield from _pairs(entry, head, file)
    for number, sense in enumerate(descendants(entry, "sense"), 1):
        grammar = next(children(sense, "gramGrp"), next(children(entry, "gramGrp"), None))
        said = replace(
            head,
            place=f"line {line_of(sense)}",
            sense=f"{entry.getroottree().getpath(entry)}.{number}",
            sense_reading=first_words(next(children(sense, "form"), None), "pron"),
            part_of_speech=first_words(grammar, "gram", "pos"),
            definition=_text(sense, "def"),
            note=_text(sense, "note"),
            citations=tuple(map(_citation, _typed(sense, "cit", "example"))),
        )
        yield from list(_pairs(sense, said, file)) or [said]


def _pairs(within: Element, said: Record, file: InputFile) -> Iterator[Record]:
    for cited in _typed(within, "cit", *EQUIVALENTS):
        place = f"line {line_of(cited)}"
        status = status_of(_text(cited, "note", "status"), file, place)
        for text in map(words, descendants(cited, "orth", "quote")):
            yield replace(
                said,
                place=place,
                equivalent=text,
                language=language_of_tag(tag_of(cited)),
                status=status,
                vouched=status is None,
                preferred=_text(cited, "usg", "normativity") == "preferred",
            )


def _typed(within: Element, name: str, *types: str) -> Iterator[Element]:
    return (one for one in children(within, name) if not types or one.get("type") in types)


def _text(within: Element, name: str, *types: str) -> str:
    return "\n".join(map(wording, _typed(within, name, *types)))


def _linked(entry: Element, relation: str) -> tuple[str, ...]:
    return tuple(words(ref) for xr in _typed(entry, "xr", relation) for ref in children(xr, "ref"))


def _citation(example: Element) -> Passage:
    source, source_marks, book, title, source_place = _quotation(example)
    cited = Passage(title, "", source, "", source_marks, book=book, source_place=source_place)
    for translated in children(example, "cit"):
        target, marks, _, name, place = _quotation(translated)
        return replace(
            cited, translation=name, target=target, target_marks=marks, target_place=place
        )
    return cited


def _quotation(cited: Element) -> tuple[str, tuple[Span, ...], str, str, str]:
    """Its words and marks, and its book, title and place."""
    parts = {
        (name_of(one), one.get("level")): words(one)
        for bibl in children(cited, "bibl")
        for one in bibl
    }
    keys = ("title", "m"), ("title", None), ("citedRange", None)
    book, title, place = (parts.get(key, "") for key in keys)
    text, marks = next(map(marked, children(cited, "quote")), ("", ()))
    return text, marks, book, title, place
