"""The formats that can be read. A reader's module, and its library, load on first use."""

import re
from importlib import import_module
from typing import NamedTuple

from duiyi.core.formats.reading.content import InputFile, Part, Prose


class Format(NamedTuple):
    """`module` has `read(file: InputFile) -> list[Part]`."""

    name: str
    suffixes: tuple[str, ...]
    module: str


FORMATS = (
    Format("Text", (".txt", ".text", ".utf8"), "plain"),
    Format("Markdown", (".md", ".markdown"), "markdown"),
    Format("Word", (".docx",), "docx"),
    Format("HTML", (".html", ".htm", ".xhtml"), "html"),
    Format("EPUB", (".epub",), "epub"),
    Format("PDF", (".pdf",), "pdf"),
    Format("CSV and TSV", (".csv", ".tsv", ".tab"), "delimited"),
    Format("Excel", (".xlsx", ".xlsm"), "xlsx"),
    Format("TMX", (".tmx",), "tmx"),
    Format("TBX", (".tbx",), "tbx"),
    Format("InterText", (".xml",), "intertext"),
)
SUFFIXES = {suffix: each.module for each in FORMATS for suffix in each.suffixes}

_ARCHIVES = ("docx", "epub", "xlsx")
_UNSUPPORTED = {
    b"\xd0\xcf\x11\xe0": "an old or password-protected Office file; save it as DOCX or XLSX",
    b"{\\rtf": "RTF; save it as DOCX or as text",
    b"SQLite format 3": "a project or another database, not a text",
}
_JSON = re.compile(rb'(?:\[\s*)?\{\s*"[^"\n]*"\s*:|\[\s*\[?"[^"\n]*"\s*,\s*"')
_ROOTS = {b"tmx": "tmx", b"tbx": "tbx", b"martif": "tbx", b"html": "html", b"linkgrp": "intertext"}
_ROOT = re.compile(rb"<(?:!doctype\s+)?(tmx|tbx|martif|html|linkgrp)[\s>]")


def read_parts(file: InputFile) -> list[Part]:
    """The texts and tables in a file. Its content says what it is, and failing that its name."""
    module = import_module(f"duiyi.core.formats.{_module_for(file)}")
    reader = import_module(f"{module.__name__}.reader") if hasattr(module, "__path__") else module
    parts: list[Part] = reader.read(file)
    parts = [part for part in parts if _holds_text(part)]
    if not parts:
        raise file.error("there is no text in it.")
    return parts


def _holds_text(part: Part) -> bool:
    if isinstance(part, Prose):
        return bool(part.text.strip())
    return any(cell.strip() for row in part.rows for cell in row)


def _module_for(file: InputFile) -> str:
    opening = file.data[:2000]
    if opening.startswith(b"%PDF-"):
        return "pdf"
    if opening.startswith(b"PK\x03\x04"):
        from duiyi.core.formats.reading.archives import kind_of_archive

        return kind_of_archive(file)
    for signature, what in _UNSUPPORTED.items():
        if opening.startswith(signature):
            raise file.error(f"this is {what}.")
    # Without zero bytes and its mark, markup in UTF-16 can be searched like any other.
    markup = opening.replace(b"\0", b"").lstrip(b"\xff\xfe\xef\xbb\xbf \t\r\n").lower()
    named = SUFFIXES.get(file.path.suffix.lower(), "plain")
    if markup.startswith(b"<") and (root := _ROOT.search(markup)):
        return _ROOTS[root[1]]
    if _JSON.match(markup):
        raise file.error("this is JSON, which is not read; save it as CSV, TSV or XLSX.")
    if named in _ARCHIVES:
        raise file.error(f"this is not a real {file.path.suffix[1:].upper()} file, or is damaged.")
    return named
