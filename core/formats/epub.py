"""EPUB 2 and 3: the pages of the spine, in reading order."""

from dataclasses import replace

from duiyi.core.formats.html import HtmlWalker
from duiyi.core.formats.reading import Block, InputFile, Outline, declared_encoding, decode_declared
from duiyi.core.formats.reading.archives import Archive, beside
from duiyi.core.formats.reading.xml_input import descendants
from duiyi.core.progress import each_of, no_progress

_ENCRYPTION = "META-INF/encryption.xml"


def read(file: InputFile) -> list[Outline]:
    archive = Archive(file)
    pages = _spine(archive, file)
    if _ENCRYPTION in archive.names:
        # Fonts are listed here too, and those do not matter.
        locked = descendants(archive.xml(_ENCRYPTION), "CipherReference")
        if any(beside("", each.get("URI", "")) in pages for each in locked):
            raise file.error("the book is copy-protected (DRM), so its text cannot be read.")
    walker = HtmlWalker(replace(file, progress=no_progress))
    blocks: list[Block] = []
    for page in each_of(pages, file.progress):
        data = archive.read(page)
        blocks += walker.blocks(
            decode_declared(data, f"{file.path}: {page}", declared_encoding(data)).text
        )
    return [Outline(blocks)]


def _spine(archive: Archive, file: InputFile) -> list[str]:
    root = next(descendants(archive.xml("META-INF/container.xml"), "rootfile"), None)
    if root is None:
        raise file.error("it is damaged: it has no list of contents.")
    member = beside("", root.get("full-path", ""))
    package = archive.xml(member)
    pages = {
        item.get("id"): beside(member, item.get("href", ""))
        for item in descendants(package, "item")
        if "html" in item.get("media-type", "") and "nav" not in item.get("properties", "").split()
    }
    order = (reference.get("idref") for reference in descendants(package, "itemref"))
    return list(dict.fromkeys(pages[key] for key in order if key in pages))
