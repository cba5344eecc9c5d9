"""EPUB 2 and 3: the pages of the spine, in reading order."""

import re
from collections.abc import Iterator
from dataclasses import replace
from urllib.parse import unquote

from duiyi.core.formats.html import EditionWalker, parse_page
from duiyi.core.formats.reading import InputFile, Outline, declared_encoding
from duiyi.core.formats.reading.archives import Archive, beside
from duiyi.core.formats.reading.xml_input import Element, descendants, text_of, words
from duiyi.core.progress import each_of, no_progress, portion

_ENCRYPTION = "META-INF/encryption.xml"
# What LibreOffice and Calibre write where they were told nothing.
_PLACEHOLDER = re.compile(r"Unknown(?: Author| Title)?$|0101-")


def read(file: InputFile) -> list[Outline]:
    archive = Archive(file)
    root = next(descendants(archive.xml("META-INF/container.xml"), "rootfile"), None)
    if root is None:
        raise file.error("it is damaged: it has no list of contents.")
    member = beside("", root.get("full-path", ""))
    package = archive.xml(member)
    items = {beside(member, item.get("href", "")): item for item in descendants(package, "item")}
    spine = _spine(package, items)
    if _ENCRYPTION in archive.names:
        # Fonts are listed here too, and those do not matter.
        locked = descendants(archive.xml(_ENCRYPTION), "CipherReference")
        if any(beside("", each.get("URI", "")) in spine for each in locked):
            raise file.error("the book is copy-protected (DRM), so its text cannot be read.")
    pages = {
        name: page
        for name in each_of(spine, portion(file.progress, 0, 0.5))
        if (page := _page(archive, name, file)) is not None
    }
    present = {name: item for name, item in items.items() if name in archive.names}
    sheets = (name for name, item in present.items() if item.get("media-type") == "text/css")
    styles = "\n".join(archive.read(name).decode("utf-8", "replace") for name in sheets)
    file.credit = _credit(package)
    walker = EditionWalker(replace(file, progress=no_progress))
    printed = dict(_printed_pages(archive, present, file))
    return [Outline(walker.book(pages, styles, printed, portion(file.progress, 0.5, 1)))]


def _spine(package: Element, items: dict[str, Element]) -> list[str]:
    pages = {
        item.get("id"): name
        for name, item in items.items()
        if "html" in item.get("media-type", "") and not _is_navigation(item)
    }
    order = (reference.get("idref") for reference in descendants(package, "itemref"))
    return list(dict.fromkeys(pages[key] for key in order if key in pages))


def _is_navigation(item: Element) -> bool:
    return "nav" in item.get("properties", "").split()


def _page(archive: Archive, name: str, file: InputFile) -> Element | None:
    data = archive.read(name)
    return parse_page(file.member_text(data, name, declared_encoding(data)), file)


def _credit(package: Element) -> str:
    def values(name: str) -> list[str]:
        given = map(words, descendants(package, name))
        return [each for each in given if not _PLACEHOLDER.match(each)]

    years = [date[:4] for date in values("date")]
    parts = (*values("creator"), *values("title")[:1], *values("publisher")[:1], *years[:1])
    return ", ".join(filter(None, parts)) if any(values("creator")) else ""


def _printed_pages(
    archive: Archive, items: dict[str, Element], file: InputFile
) -> Iterator[tuple[tuple[str, str], str]]:
    """The member and the identifier at which each page of the printed book starts, and its label.

    The lists are read as HTML, which forgives: a fault in one must not cost the book.
    """
    for name, item in items.items():
        listed = _is_navigation(item) or "dtbncx" in item.get("media-type", "")
        if not listed or (root := _page(archive, name, file)) is None:
            continue
        links = [
            (link, link.get("href", ""))
            for nav in root.iter("nav")
            if "page-list" in nav.get("epub:type", "") or nav.get("role") == "doc-pagelist"
            for link in nav.iter("a")
        ]
        links += [
            (target, content.get("src", ""))
            for target in root.iter("pagetarget")
            for content in target.iter("content")
        ]
        for link, address in links:
            yield (beside(name, address), unquote(address.partition("#")[2])), text_of(link).strip()
