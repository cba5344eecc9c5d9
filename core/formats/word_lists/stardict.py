"""StarDict, after its `doc/StarDictFileFormat`: a description, an index, articles and synonyms."""

import gzip
import html
import io
import re
import struct
import zlib
from collections.abc import Iterator
from pathlib import Path

from duiyi.core.dictionaries import Article
from duiyi.core.formats.reading import InputFile, limits

_MEMBER = re.compile(r"(.+)\.(?:ifo|idx(?:\.gz)?|dict(?:\.dz)?|syn(?:\.dz)?)", re.IGNORECASE)
_MAGIC = "StarDict's dict ifo file"
# Pango, HTML, XDXF, PowerWord and WordNet. Capitals are sounds and pictures, and "r" lists them.
_TAGGED = "ghxkn"
_UNSHOWN = re.compile(r"<(k|rref|style|script)(?:\s[^<>]*)?>.*?</\1>|<!--.*?-->", re.I | re.S)
_BREAK = re.compile(r"</?(?:br|p|div|li|tr|d[dt]|h\d|def|blockquote|gloss)\b[^<>]*>", re.I)
_CELL = re.compile(r"</t[dh]>", re.I)
_TAG = re.compile(r"<!\[CDATA\[|\]\]>|</?[^\W\d][^<>]*>")
_WIKI = re.compile(r"\[\[(?:[^][|]*\|)?|\]\]|'{2,}|^[#*:;=]+|=+$", re.M)


def description_of(path: Path) -> Path | None:
    """The .ifo that goes with any file of a StarDict dictionary."""
    found = _MEMBER.fullmatch(path.name)
    if not found:
        return None
    return path if path.suffix.lower() == ".ifo" else path.with_name(f"{found[1]}.ifo")


def read(file: InputFile) -> tuple[str, list[Article]]:
    """Its name and its articles, as plain text."""
    magic, *lines = file.text().strip().splitlines()
    if magic.strip() != _MAGIC:
        raise file.error(f"it does not begin “{_MAGIC}”, as a StarDict description does.", 1)
    options = {key.strip(): value.strip() for key, _, value in (x.partition("=") for x in lines)}
    layout = ">QI" if options.get("idxoffsetbits") == "64" else ">II"
    index = _records(_member(file, "idx", "idx.gz"), layout, options.get("wordcount"))
    words = [[word] for word, _ in index]
    endings = "syn", "syn.dz"
    if options.get("synwordcount", "0") != "0" or _beside(file, *endings):
        synonyms = _member(file, *endings)
        for word, (number,) in _records(synonyms, ">I", options.get("synwordcount")):
            if number >= len(words):
                raise synonyms.error(f"it is damaged: {word!r} points outside the index.")
            words[number].append(word)
    body, articles = _member(file, "dict", "dict.dz"), []
    data, types = _unpacked(body), options.get("sametypesequence", "")
    for number, (word, (offset, size)) in enumerate(index):
        file.progress(number / len(index))
        if offset + size > len(data):
            raise body.error(f"it ends before the entry for {word!r}. Copy or download it again.")
        try:
            text = "\n".join(_plain(*each) for each in _fields(data[offset : offset + size], types))
        except (ValueError, struct.error):
            raise body.error(f"the entry for {word!r} is damaged, or is not in UTF-8.") from None
        senses = (" ".join(line.split()) for line in text.split("\n"))
        articles.append(Article(tuple(words[number]), tuple(x for x in senses if x and x != word)))
    return options.get("bookname") or file.path.stem, articles


def _beside(file: InputFile, *endings: str) -> Path | None:
    paths = (file.path.with_suffix(f".{case}") for one in endings for case in (one, one.upper()))
    return next(filter(Path.exists, paths), None)


def _member(file: InputFile, *endings: str) -> InputFile:
    if path := _beside(file, *endings):
        return InputFile(path, progress=file.progress)
    names = " or ".join(f"{file.path.stem}.{ending}" for ending in endings)
    raise file.error(f"{names} must be in the same folder.")


def _unpacked(file: InputFile) -> bytes:
    if file.path.suffix.lower() not in (".gz", ".dz"):
        return file.data
    unpacked = io.BytesIO()
    try:
        with gzip.open(io.BytesIO(file.data)) as packed:
            while piece := packed.read(limits.MEGABYTE):
                file.progress(0)
                unpacked.write(piece)
                if unpacked.tell() > limits.FILE_BYTES:
                    raise limits.too_large(str(file.path))
    except (OSError, EOFError, zlib.error):
        raise file.error("it is damaged or cut short. Copy or download it again.") from None
    return unpacked.getvalue()


def _records(file: InputFile, layout: str, count: str | None) -> list[tuple[str, tuple[int, ...]]]:
    """Each word with the numbers that follow it."""
    data, numbers, at = _unpacked(file), struct.Struct(layout), 0
    records: list[tuple[str, tuple[int, ...]]] = []
    try:
        while at < len(data):
            end = data.index(0, at)
            records.append((data[at:end].decode().strip(), numbers.unpack_from(data, end + 1)))
            at = end + 1 + numbers.size
    except (ValueError, struct.error):
        raise file.error(f"it is damaged at word {len(records) + 1:,}.") from None
    if count is not None and count != str(len(records)):
        raise file.error(f"it has {len(records)} words, but its .ifo file says {count[:20]}.")
    return records


def _fields(data: bytes, types: str) -> Iterator[tuple[str, str]]:
    """The type and text of each. If `types` are declared, the last field has no end mark."""
    at, declared = 0, list(types)
    while at < len(data):
        kind, at = (declared.pop(0), at) if types else (chr(data[at]), at + 1)
        if not (kind.isascii() and kind.isalpha()):
            raise ValueError(kind)
        if types and not declared:
            end = len(data)
        elif kind.isupper():
            end = at + 4 + struct.unpack_from(">I", data, at)[0]
        else:
            end = data.index(0, at) + 1
        if kind.islower() and kind != "r":
            yield kind, data[at:end].rstrip(b"\0").decode()
        at = end


def _plain(kind: str, text: str) -> str:
    if kind == "w":
        text = _WIKI.sub("", text)
    elif kind == "h":
        text = text.replace("\n", " ")
    elif kind not in _TAGGED:
        return text
    text = _BREAK.sub("\n", _CELL.sub(" ", _UNSHOWN.sub("", text)))
    return html.unescape(_TAG.sub("", text))
