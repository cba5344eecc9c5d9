"""OpenDocument text, as LibreOffice saves it: in an archive, or as one flat XML file."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import cache

from duiyi.core.formats.reading import InputFile, Outline
from duiyi.core.formats.reading.archives import Archive
from duiyi.core.formats.reading.asides import footnote_mark
from duiyi.core.formats.reading.runs import (
    Grid,
    Paragraph,
    Run,
    is_commentary_style,
    outline_of,
    words_of,
)
from duiyi.core.formats.reading.xml_input import (
    Element,
    children,
    descendants,
    name_of,
    outermost,
    parse_file,
    text_of,
)
from duiyi.core.progress import each_of, portion

_CHARACTERS = {"tab": "\t", "line-break": "\n", "s": " "}
# Comments, tracked deletions, phonetic guides, drawings and generated lists are not the text.
_APART = frozenset(
    "annotation tracked-changes ruby-text frame custom-shape table-of-content alphabetical-index"  # noqa: SIM905
    " illustration-index forms number".split()
)
_SIZE = re.compile(r"(\d{1,4}(?:\.\d+)?)(pt|%)")
_WHITE_SPACE = re.compile(r"[ \t\n]+")
_DEFAULT = Run("", 12)
# Styles are based on one another, in a damaged file without end.
_ANCESTORS = 10


def read(file: InputFile) -> list[Outline]:
    if file.data.startswith(b"PK"):
        archive = Archive(file)
        manifest = "META-INF/manifest.xml"
        if manifest in archive.names and b"encryption-data" in archive.read(manifest):
            raise file.error("it is protected by a password; save a copy without one.")
        roots = [
            archive.xml(each) for each in ("styles.xml", "content.xml") if each in archive.names
        ]
    else:
        roots = [parse_file(file)]
    bodies = (body for root in roots for body in children(root, "body"))
    text = next((each for body in bodies for each in children(body, "text")), None)
    if text is None:
        raise file.error("this OpenDocument file is not a text; save a spreadsheet as XLSX.")
    reader = _Reader(roots, file)
    elements = each_of(
        list(outermost(text, "p", "h", "table", skip=_APART)), portion(file.progress, 0.5, 1)
    )
    items = [
        reader.table(each) if name_of(each) == "table" else reader.paragraph(each)
        for each in elements
    ]
    return [outline_of(items, file)]


class _Reader:
    def __init__(self, roots: list[Element], file: InputFile) -> None:
        self._file = file
        self._styles = {
            _attribute(each, "name"): each for root in roots for each in descendants(root, "style")
        }
        self._settings = cache(self._style_settings)
        defaults = (each for root in roots for each in descendants(root, "default-style"))
        own = next((each for each in defaults if _attribute(each, "family") == "paragraph"), None)
        self._default = _DEFAULT if own is None else _styled(_DEFAULT, _properties(own))

    def paragraph(self, element: Element) -> Paragraph:
        given = _attribute(element, "outline-level")
        level = int(given) if re.fullmatch("[1-9]", given) else 1
        runs = list(self._runs(element, self._default))
        return Paragraph(runs, level * (name_of(element) == "h"))

    def table(self, table: Element) -> Grid:
        return [
            [
                list(map(self.paragraph, outermost(cell, "p", "h", skip=_APART)))
                for cell in children(row, "table-cell", "covered-table-cell")
                for _ in range(_repeats(cell))
            ]
            for row in outermost(table, "table-row", skip=_APART)
        ]

    def _style_settings(self, name: str) -> dict[str, str]:
        settings: dict[str, str] = {}
        for _ in range(_ANCESTORS):
            if (style := self._styles.get(name)) is None:
                break
            if is_commentary_style(_attribute(style, "display-name") or name):
                settings.setdefault("text-combine", "lines")
            settings = _properties(style) | settings
            name = _attribute(style, "parent-style-name")
        return settings

    def _runs(self, element: Element, outer: Run) -> Iterator[Run]:
        settings = self._settings(_attribute(element, "style-name"))
        if settings.get("display") == "none":
            return
        run = _styled(outer, settings)
        yield replace(run, text=_WHITE_SPACE.sub(" ", element.text or ""))
        for child in element:
            name = name_of(child)
            if name in _CHARACTERS:
                yield replace(run, text=_CHARACTERS[name])
            elif name == "note":
                yield replace(run, text=self._note(child))
            elif name and name not in _APART:
                yield from self._runs(child, run)
            yield replace(run, text=_WHITE_SPACE.sub(" ", child.tail or ""))

    def _note(self, note: Element) -> str:
        label = "".join(map(text_of, children(note, "note-citation"))).strip()
        words = words_of(map(self.paragraph, outermost(note, "p", "h", skip=_APART)))
        return footnote_mark(self._file, words, label)


def _properties(style: Element) -> dict[str, str]:
    given = (item for own in children(style, "text-properties") for item in own.items())
    return {_local(key): str(value) for key, value in given}


def _styled(outer: Run, settings: dict[str, str]) -> Run:
    size = outer.size
    if found := _SIZE.fullmatch(settings.get("font-size-asian") or settings.get("font-size", "")):
        size = float(found[1]) * (size / 100 if found[2] == "%" else 1)
    position = settings.get("text-position")
    raised = outer.raised if position is None else bool(re.match("super|[1-9]", position))
    return Run("", size, raised, outer.is_commentary or settings.get("text-combine") == "lines")


def _repeats(cell: Element) -> int:
    given = _attribute(cell, "number-columns-repeated")
    return int(given) if re.fullmatch("[1-9][0-9]?", given) else 1


def _attribute(element: Element, name: str) -> str:
    return next((str(value) for key, value in element.items() if _local(key) == name), "")


def _local(key: object) -> str:
    return str(key).rpartition("}")[2]
