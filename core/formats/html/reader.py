"""Web pages, without their menus, phonetic guides and page numbers, and with their notes apart."""

from duiyi.core.formats.html.walker import HtmlWalker
from duiyi.core.formats.reading import InputFile, Outline, declared_encoding


def read(file: InputFile) -> list[Outline]:
    return [Outline(HtmlWalker(file).blocks(file.text(declared_encoding(file.data))))]
