"""XML from strangers: no DTD is fetched, no entity is expanded, and nesting is bounded."""

import re
from collections.abc import Container, Iterator

from lxml import etree

from duiyi.core.errors import InputError
from duiyi.core.formats.reading import limits
from duiyi.core.formats.reading.content import InputFile
from duiyi.core.formats.reading.decoding import declared_encoding, decode

Element = etree._Element
XML_LANG = "{http://www.w3.org/XML/1998/namespace}lang"
XML_ID = "{http://www.w3.org/XML/1998/namespace}id"

_DECLARATION = re.compile(r"\A\s*<\?xml[^>]*\?>")
# Translation tools write these although XML forbids them.
_FORBIDDEN = re.compile(
    "[\x01-\x08\x0b\x0c\x0e-\x1f]|&#(?:x0*(?:[1-8bcef]|1[0-9a-f])|0*(?:[1-8]|1[124-9]|2\\d|3[01]));",
    re.IGNORECASE,
)
_TOO_DEEP = "/*" * (limits.NESTING + 1)
# Characters parsed between two reports of progress.
_CHUNK = 200_000


def parse_file(file: InputFile) -> Element:
    return _parse(file.text(declared_encoding(file.data)), file, "")


def parse_member(data: bytes, member: str, file: InputFile) -> Element:
    """A part of an archive. Line numbers would mean nothing to the user there."""
    return _parse(decode(data, f"{file.path}: {member}", "utf-8"), file, member)


def refuse_entities(text: str, file: InputFile) -> None:
    if "<!ENTITY" in text:
        raise file.error("it declares XML entities, which are not read; export it without them.")


def too_deep(file: InputFile) -> InputError:
    return file.error(f"its elements nest deeper than the limit of {limits.NESTING}.")


def name_of(element: Element) -> str:
    """The tag without its namespace, and empty for a comment or an entity."""
    return element.tag.rpartition("}")[2] if isinstance(element.tag, str) else ""


def children(element: Element, *names: str) -> Iterator[Element]:
    return (child for child in element if name_of(child) in names)


def outermost(element: Element, *names: str, skip: Container[str]) -> Iterator[Element]:
    """The outermost with these names, through any wrappers but those to `skip`."""
    for child in element:
        if name_of(child) in names:
            yield child
        elif name_of(child) not in skip:
            yield from outermost(child, *names, skip=skip)


def descendants(element: Element, *names: str) -> Iterator[Element]:
    return element.iter(*(f"{{*}}{name}" for name in names))


def line_of(element: Element) -> int | None:
    line: object = element.sourceline
    return line if isinstance(line, int) else None


def text_of(element: Element, without: tuple[str, ...] = ()) -> str:
    pieces = [element.text or ""]
    for child in element:
        if name_of(child) not in ("", *without):
            pieces.append(text_of(child, without))
        pieces.append(child.tail or "")
    return "".join(pieces)


def words(element: Element) -> str:
    """Its text on one line, with single spaces."""
    return " ".join(text_of(element).split())


def _parse(text: str, file: InputFile, member: str) -> Element:
    refuse_entities(text, file)
    text = _DECLARATION.sub(lambda found: "\n" * found[0].count("\n"), text)
    parser = etree.XMLParser(
        resolve_entities=False,
        no_network=True,
        load_dtd=False,
        remove_comments=True,
        # Or a repeated xml:id, which does no harm here, would count as a fault of form.
        collect_ids=False,
    )
    try:
        start = 0
        while start < len(text):
            file.progress(0.5 * start / len(text))
            end = text.find(">", start + _CHUNK) + 1 or len(text)
            parser.feed(_FORBIDDEN.sub(" ", text[start:end]))
            start = end
        root = parser.close()
    except etree.XMLSyntaxError as error:
        cause = re.sub(r", line \d+, column \d+.*|,? (?:use|try) XML_PARSE_HUGE.*", "", error.msg)
        if "depth" in cause:
            raise too_deep(file) from None
        if member:
            raise file.error(f"it is damaged: {member} is not well-formed XML.") from None
        cause = " ".join(cause.split())
        raise file.error(f"this is not well-formed XML ({cause}).", error.lineno) from None
    if root.xpath(_TOO_DEEP):
        raise too_deep(file)
    if not member and (entity := next(root.iter(etree.Entity), None)) is not None:
        raise file.error(f"the entity {entity.text} is not defined.", line_of(entity))
    return root
