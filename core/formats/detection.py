"""Which format a file is in, so that its reader can be called."""

import re

from duiyi.core.formats.foreign import FOREIGN_ENDINGS, foreign_markup
from duiyi.core.formats.reading import InputFile, Outline, Part
from duiyi.core.formats.registry import READABLE, SUFFIXES, Format, load

_ZIP = b"PK\x03\x04"
_UNSUPPORTED = {
    b"\xd0\xcf\x11\xe0": "an old or password-protected Office file; save it as DOCX or XLSX",
    b"SQLite format 3": "a project or another database, not a text",
    b"bplist00": "a Safari web archive; save the page with the format Page Source",
}
_JSON = re.compile(r'(?:\[\s*)?\{\s*"[^"\n]*"\s*:|\[\s*\[?"[^"\n]*"\s*,\s*"')
_BY_NAME = {each.name: each for each in READABLE}
_BY_ROOT = {root: each for each in READABLE for root in each.signature.roots}
_PROLOGUE = re.compile(r"<\?.*?(?:\?>|\Z)|<!--.*?(?:-->|\Z)", re.DOTALL)
_TAG = re.compile(r"<(?:!doctype\s+)?([a-z][\w.:-]*)[\s>/]")
_HTML_FRAGMENT = re.compile(r"head|body|meta|title|p|div|h[1-6]|table|section|article|main|[ou]l")
_AOZORA_PAGE = re.compile(r"""class=["']main_text["']""")
# Bytes looked at from each end of a file: enough to get past a header or a licence.
_SAMPLE = 16_000
# UTF-16 has a zero byte for each character of markup, and a damaged file has a few.
_STRAY_ZEROS = 3


def read_file(file: InputFile) -> list[Part | Outline]:
    """What a file holds. Its content says what it is, and failing that its name."""
    return list(load(format_of(file).reader)(file))


def is_json(file: InputFile) -> bool:
    return file.path.suffix.lower() == ".json" or bool(_JSON.match(_sample(file.data)))


def format_of(file: InputFile) -> Format:
    for each in READABLE:
        if each.signature.opening and file.data.startswith(each.signature.opening):
            return each
    if file.data.startswith(_ZIP):
        return _format_of_archive(file)
    for signature, what in _UNSUPPORTED.items():
        if file.data.startswith(signature):
            raise file.error(f"this is {what}.")
    sample, ending = _sample(file.data), file.path.suffix.lower()
    named = SUFFIXES.get(ending, SUFFIXES[".txt"])
    if sample.startswith("<") and (marked_up := _format_of_markup(sample, named)):
        return marked_up
    if _JSON.match(sample):
        raise file.error("this is JSON, which is not read; save it as CSV, TSV or XLSX.")
    if named.signature.member or named.name == "RTF":
        raise file.error(f"this is not a real {ending[1:].upper()} file, or is damaged.")
    if named is not SUFFIXES[".txt"]:
        return named
    if found := _by_pattern(sample):
        return found
    # Whoever names the layout has looked at the file, and says that it is plain text.
    if not file.options.layout and (name := FOREIGN_ENDINGS.get(ending) or foreign_markup(sample)):
        raise file.error(
            f"this is {name}, which is not read; convert it to plain text, HTML or DOCX."
        )
    return named


def _sample(data: bytes) -> str:
    """Both ends of a file, decoded well enough to show its markup."""
    ends = [data] if len(data) <= 2 * _SAMPLE else [data[:_SAMPLE], data[-_SAMPLE:]]
    if data.count(0, 0, 2000) > _STRAY_ZEROS or data.startswith((b"\xff\xfe", b"\xfe\xff")):
        big_endian = data.startswith(b"\xfe\xff") or data.startswith(b"\0")
        encodings = ["utf-16-be" if big_endian else "utf-16-le"]
    elif ends[0].decode("utf-8", "replace").count("\ufffd") < 3:
        encodings = ["utf-8"]
    else:
        # Aozora's signs are the only ones that are not ASCII.
        encodings = ["cp932", "euc_jp", "gb18030"]
    text = "\n".join(end.decode(encoding, "replace") for encoding in encodings for end in ends)
    return re.sub(r"\r\n?", "\n", text.replace("\0", "")).lstrip("\ufeff \t\n")


def _format_of_markup(sample: str, named: Format) -> Format | None:
    tags = _TAG.findall(_PROLOGUE.sub("", sample.lower())[:2000])
    known = next((_BY_ROOT[tag] for tag in tags if tag in _BY_ROOT), None)
    if known is _BY_NAME["HTML"] and _AOZORA_PAGE.search(sample):
        return _BY_NAME["Aozora Bunko"]
    if known or not tags or named is not SUFFIXES[".txt"] or _by_pattern(sample):
        return known
    if _HTML_FRAGMENT.fullmatch(tags[0]) and f"</{tags[0]}>" in sample.lower():
        return _BY_NAME["HTML"]
    is_xml = sample.startswith("<?xml") or sample.rstrip().lower().endswith(f"</{tags[0]}>")
    return SUFFIXES[".xml"] if is_xml else None


def _by_pattern(sample: str) -> Format | None:
    patterned = (each for each in READABLE if each.signature.pattern)
    return next((each for each in patterned if re.search(each.signature.pattern, sample)), None)


def _format_of_archive(file: InputFile) -> Format:
    from duiyi.core.formats.reading.archives import Archive

    archive = Archive(file)
    for each in READABLE:
        member = each.signature.member
        if member and any(name.startswith(member) for name in archive.names):
            return each
    texts = [name for name in archive.names if name.lower().endswith(".txt")]
    if len(texts) == 1 and _by_pattern(_sample(archive.read(texts[0]))) is _BY_NAME["Aozora Bunko"]:
        return _BY_NAME["Aozora Bunko"]
    raise file.error("this is a ZIP archive; unpack it and import the folder.")
