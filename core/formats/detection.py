"""Which format a file is in, so that its reader can be called."""

import re

from duiyi.core.formats.reading import InputFile, Outline, Part
from duiyi.core.formats.registry import READABLE, SUFFIXES, Format, load

_ZIP = b"PK\x03\x04"
_UNSUPPORTED = {
    b"\xd0\xcf\x11\xe0": "an old or password-protected Office file; save it as DOCX or XLSX",
    b"{\\rtf": "RTF; save it as DOCX or as text",
    b"SQLite format 3": "a project or another database, not a text",
}
_JSON = re.compile(rb'(?:\[\s*)?\{\s*"[^"\n]*"\s*:|\[\s*\[?"[^"\n]*"\s*,\s*"')
_BY_ROOT = {root.encode(): each for each in READABLE for root in each.signature.roots}
_ROOT = re.compile(rb"<(?:!doctype\s+)?(%b)[\s>]" % b"|".join(_BY_ROOT))


def read_file(file: InputFile) -> list[Part | Outline]:
    """What a file holds. Its content says what it is, and failing that its name."""
    return list(load(_format_of(file).reader)(file))


def _format_of(file: InputFile) -> Format:
    opening = file.data[:2000]
    for each in READABLE:
        if each.signature.opening and opening.startswith(each.signature.opening):
            return each
    if opening.startswith(_ZIP):
        return _format_of_archive(file)
    for signature, what in _UNSUPPORTED.items():
        if opening.startswith(signature):
            raise file.error(f"this is {what}.")
    # Without zero bytes and its mark, markup in UTF-16 can be searched like any other.
    markup = opening.replace(b"\0", b"").lstrip(b"\xff\xfe\xef\xbb\xbf \t\r\n").lower()
    if markup.startswith(b"<") and (root := _ROOT.search(markup)):
        return _BY_ROOT[root[1]]
    if _JSON.match(markup):
        raise file.error("this is JSON, which is not read; save it as CSV, TSV or XLSX.")
    named = SUFFIXES.get(file.path.suffix.lower(), SUFFIXES[".txt"])
    if named.signature.member:
        raise file.error(f"this is not a real {file.path.suffix[1:].upper()} file, or is damaged.")
    return named


def _format_of_archive(file: InputFile) -> Format:
    from duiyi.core.formats.reading.archives import Archive

    names = Archive(file).names
    for each in READABLE:
        if each.signature.member and any(name.startswith(each.signature.member) for name in names):
            return each
    if "content.xml" in names:
        raise file.error("this is an OpenDocument file; save it as DOCX or XLSX.")
    raise file.error("this is a ZIP archive; unpack it and import the folder.")
