"""XLIFF 1.2 and 2, as translation tools exchange it: a segment is a row, and a file a table."""

from collections.abc import Iterator
from pathlib import PureWindowsPath

from duiyi.core.formats.reading import Block, InputFile, Outline, Table
from duiyi.core.formats.reading.language_tags import normal_tag, unknown_languages
from duiyi.core.formats.reading.xml_input import (
    Element,
    children,
    descendants,
    name_of,
    parse_file,
)
from duiyi.core.languages import SOURCE_LANGUAGE, language_of_tag, profile
from duiyi.core.progress import each_of, portion

# These hold the formatting codes of the file that was translated, not its words.
_CODES = ("", "bpt", "ept", "it", "ph")


def read(file: InputFile) -> list[Table | Outline]:
    root = parse_file(file)
    if name_of(root) != "xliff":
        raise file.error(f"this is not XLIFF: it starts with <{name_of(root)}>.")
    documents = each_of(list(children(root, "file")), portion(file.progress, 0.5, 1))
    return [part for document in documents if (part := _part(document, root, file))]


def _part(document: Element, root: Element, file: InputFile) -> Table | Outline | None:
    units = descendants(document, "trans-unit", "unit")
    # Tools fill an untranslated segment with its source.
    rows = [
        [source, "" if target == source else target]
        for unit in units
        if unit.get("translate") != "no"
        for source, target in _segments(unit)
        if source or target
    ]
    if not rows:
        return None
    title = PureWindowsPath(document.get("original", "")).stem
    if not any(target for _, target in rows):
        file.note("nothing in it is translated yet, so only its source was read.")
        return Outline([Block(source) for source, _ in rows], title)
    tags = [
        normal_tag(document.get(old) or root.get(new) or "")
        for old, new in (("source-language", "srcLang"), ("target-language", "trgLang"))
    ]
    if all(tags) and (others := unknown_languages(tags, file)):
        file.note(f"{others} will be analysed as if spaces parted its words.")
    languages = list(map(language_of_tag, tags))
    source = int(languages[1] is SOURCE_LANGUAGE and languages[0] is not SOURCE_LANGUAGE)
    header = [
        profile(each).name if each else tag for each, tag in zip(languages, tags, strict=True)
    ]
    header[source] = "source"
    return Table(
        rows, tuple(header), source if all(tags) else None, title, languages=tuple(languages)
    )


def _segments(unit: Element) -> Iterator[tuple[str, str]]:
    if name_of(unit) == "unit":
        for segment in children(unit, "segment"):
            yield _side(segment, "source"), _side(segment, "target")
        return
    sources, targets = _marked(unit, "seg-source"), _marked(unit, "target")
    if sources and targets and targets.keys() <= sources.keys():
        yield from ((words, targets.get(key, "")) for key, words in sources.items())
    else:
        yield _side(unit, "source"), _side(unit, "target")


def _marked(unit: Element, side: str) -> dict[str, str]:
    """The sentences into which version 1.2 may divide a unit, by their identifiers."""
    marks = (mark for each in children(unit, side) for mark in descendants(each, "mrk"))
    return {
        mark.get("mid", ""): _words(mark).strip() for mark in marks if mark.get("mtype") == "seg"
    }


def _side(unit: Element, side: str) -> str:
    return "".join(map(_words, children(unit, side))).strip()


def _words(element: Element) -> str:
    pieces = [element.text or ""]
    for child in element:
        if name_of(child) not in _CODES and child.get("mtype") != "x-sdl-deleted":
            pieces.append(_words(child))
        pieces.append(child.tail or "")
    return "".join(pieces)
