"""Translation memories: a unit is a row, and a language a column. TMX 1.1 to 1.4 are read."""

from collections import Counter
from collections.abc import Iterable
from importlib.metadata import version
from pathlib import Path
from typing import NamedTuple

from duiyi.core.formats.reading import InputFile, Part, Table, distinct, limits
from duiyi.core.formats.reading.language_tags import (
    is_classical_tag,
    left_out,
    normal_tag,
    tag_of,
    unknown_languages,
)
from duiyi.core.formats.reading.xml_input import (
    Element,
    children,
    descendants,
    line_of,
    name_of,
    parse_file,
    text_of,
)
from duiyi.core.formats.writing import Heading, aligned_rows, target_tag
from duiyi.core.formats.writing.xml_output import XmlWriter, xml_file
from duiyi.core.languages import SOURCE_LANGUAGE, language_of_tag, profile
from duiyi.core.model import Document
from duiyi.core.progress import each_of, portion

# These hold the formatting codes of the file that was translated, not its words.
_CODES = ("bpt", "ept", "it", "ph", "ut")


class _Column(NamedTuple):
    tag: str
    translator: str
    repeat: int


def read(file: InputFile) -> list[Part]:
    root = parse_file(file)
    if name_of(root) != "tmx":
        raise file.error(f"this is not TMX: it starts with <{name_of(root)}>.")
    elements = list(descendants(root, "tu"))
    units = [_segments(each, file) for each in each_of(elements, portion(file.progress, 0.5, 1))]
    columns = _usable(list(dict.fromkeys(column for unit in units for column in unit)), file)
    declared = next((header.get("srclang", "") for header in children(root, "header")), "")
    source = _source(columns, normal_tag(declared))
    header = _labels(columns, source)
    rows = [[unit.get(column, "") for column in columns] for unit in units]
    chapters = [_property(element, "x-document") for element in elements]
    languages = tuple(language_of_tag(column.tag) for column in columns)
    if not any(chapters):
        return [Table(rows, tuple(header), source, languages=languages)]
    rows = [[*row, chapter] for row, chapter in zip(rows, chapters, strict=True)]
    return [Table(rows, (*header, "chapter"), source, languages=languages)]


def _segments(unit: Element, file: InputFile) -> dict[_Column, str]:
    segments = {}
    seen: Counter[tuple[str, str]] = Counter()
    for variant in children(unit, "tuv"):
        tag = tag_of(variant)
        segment = next(children(variant, "seg"), None)
        if not tag or segment is None:
            lacking = "<seg>" if tag else "language"
            raise file.error(f"this is not valid TMX: a <tuv> has no {lacking}.", line_of(variant))
        key = tag, _property(variant, "x-translation")
        segments[_Column(*key, seen[key])] = text_of(segment, _CODES)
        seen[key] += 1
    return segments


def _property(element: Element, kind: str) -> str:
    found = (each for each in children(element, "prop") if each.get("type") == kind)
    return next((text_of(each).strip() for each in found), "")


def _usable(columns: list[_Column], file: InputFile) -> list[_Column]:
    if not columns:
        raise file.error("there are no translation units in it.")
    if len(columns) > limits.TABLE_COLUMNS:
        raise file.error(f"over the limit of {limits.TABLE_COLUMNS} languages and translators.")
    tags = list(dict.fromkeys(column.tag for column in columns))
    known = [column for column in columns if language_of_tag(column.tag)]
    if others := unknown_languages(tags, file):
        if len(known) == 1:
            file.note(f"{others} will be analysed as if spaces parted its words.")
            return columns
        file.note(left_out(others))
    return known


def _source(columns: list[_Column], declared: str) -> int | None:
    chinese = [
        at for at, each in enumerate(columns) if language_of_tag(each.tag) is SOURCE_LANGUAGE
    ]
    unsigned = [at for at in chinese if not columns[at].translator]
    classical = [at for at in unsigned if is_classical_tag(columns[at].tag)]
    first = [at for at in unsigned if columns[at] == (declared, "", 0)]
    return next((found[0] for found in (classical, first, unsigned) if len(found) == 1), None)


def _labels(columns: list[_Column], source: int | None) -> list[str]:
    """A translator's name; failing that the language's, or its tag where that says more."""
    targets = [column for at, column in enumerate(columns) if at != source]
    labels = []
    for column in columns:
        language = language_of_tag(column.tag)
        tags = {each.tag for each in targets if language_of_tag(each.tag) is language}
        plain = column in targets and len(tags) == 1
        labels.append(
            column.translator or (profile(language).name if language and plain else column.tag)
        )
    return distinct(labels)


def write(documents: Iterable[Document], path: Path, heading: Heading) -> None:
    with xml_file(path, 'tmx SYSTEM "tmx14.dtd"') as xml, xml.element("tmx", version="1.4"):
        with xml.element(
            "header",
            creationtool="Duiyi",
            creationtoolversion=version("duiyi"),
            segtype="sentence",
            o_tmf="Duiyi",
            adminlang="en",
            srclang=heading.language,
            datatype="plaintext",
        ):
            for credit in heading.credits:
                xml.text("note", credit)
        with xml.element("body"):
            for document in documents:
                _write_units(xml, document, heading.language)


def _write_units(xml: XmlWriter, document: Document, source_tag: str) -> None:
    for source, targets in aligned_rows(document):
        with xml.element("tu"):
            xml.text("prop", document.title, type="x-document")
            if source:
                with xml.element("tuv", lang=source_tag):
                    xml.text("seg", source)
            for translation, target in zip(document.translations, targets, strict=True):
                if target:
                    with xml.element("tuv", lang=target_tag(translation.language, source_tag)):
                        xml.text("prop", translation.name, type="x-translation")
                        xml.text("seg", target)
