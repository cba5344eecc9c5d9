"""Bytes to text: the one place where an encoding is chosen."""

import codecs
import re
from collections.abc import Sequence
from contextlib import suppress
from itertools import takewhile
from pathlib import Path
from typing import NamedTuple

from duiyi.core.errors import AmbiguousInputError, InputError
from duiyi.core.formats.reading import limits
from duiyi.core.formats.reading.mending import may_be_damaged, mend, places_allowed
from duiyi.core.formats.reading.plausibility import (
    has_kana,
    log_probability,
    scorer,
    unlikely_share,
)
from duiyi.core.languages import profile
from duiyi.core.model import Language

# With Unicode and ISO-2022-JP, these are recognised without being named.
_CODE_PAGES = ("gb18030", "big5", "windows-1252")
_JAPANESE_CODE_PAGES = ("shift_jis", "euc-jp")
# These are tried first, as any bytes would pass for Western and Korean passes for Chinese.
_SPACED = {"windows-1251": "ru", "koi8-r": "ru", "cp949": "ko"}

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (b"\x84\x31\x95\x33", "gb18030"),
)
# Files that carry one of these labels routinely use its supersets.
_SUPERSETS = {
    "gb2312": ("gb18030",),
    "gbk": ("gb18030",),
    "big5": ("cp950", "big5hkscs"),
    "shift_jis": ("cp932", "shift_jis_2004"),
    "euc_jp": ("euc_jp", "euc_jis_2004"),
    "ascii": ("cp1252",),
    "iso8859-1": ("cp1252", "iso8859-1"),
}
_WEB_LABELS = {"x-gbk": "gbk", "x-sjis": "sjis", "windows-31j": "cp932", "x-euc-jp": "euc_jp"}
_DECLARATIONS = (
    re.compile(rb"""<meta[^>]{0,200}charset\s*=\s*["']?([\w-]+)""", re.IGNORECASE),
    re.compile(rb"""<\?xml[^>]{0,200}encoding\s*=\s*["']([\w.-]+)"""),
)
# Servers put these labels on anything, and they fit any bytes.
_WESTERN = re.compile(r"iso-?8859-1|latin-?1|(?:windows-|cp)1252|(?:us-)?ascii", re.IGNORECASE)
_WIDE = ("utf-16-le", "utf-16-be")
_SIGNATURES = (
    b"PK\x03\x04",
    b"%PDF-",
    b"\xd0\xcf\x11\xe0",
    b"\x89PNG",
    b"\xff\xd8\xff",
    b"\x1f\x8b",
)
_CONTROL = re.compile("[\x00-\x08\x0e-\x19\x1c-\x1f]")
_BEYOND_ASCII = re.compile(rb"[\x80-\xff]")
# Only this much of a file is scored, so that guessing costs the same at any size.
_SAMPLE = 8000
# All in nats, and not fitted. The best reading must be some thirty times as likely as the next.
_MARGIN = 3.5
_SELDOM = -12
_PRIORS = {"utf-8": 8, "utf-16-le": _SELDOM, "utf-16-be": _SELDOM}


class Decoded(NamedTuple):
    text: str
    encoding: str
    damaged: Sequence[int] = ()
    """The lines in which a stray byte was read as U+FFFD."""


def read_text(path: Path, encoding: str | None = None) -> str:
    """A file's text with line feeds for line ends and no byte-order mark."""
    text = decode(limits.read_bytes(path), str(path), encoding)
    if not text or text.isspace():
        raise InputError(f"{path} is empty.")
    return text


def decode(data: bytes, name: str, encoding: str | None = None) -> str:
    """`data` as text. A byte-order mark outranks `encoding`; with neither, the bytes decide.

    Any damage is refused, since there is no way to tell the user of it.
    """
    text, encoding, damaged = decode_and_name(data, name, encoding)
    if damaged and b"\0" in data:
        raise _zero_byte(data.decode("latin-1"), name)
    if damaged:
        raise _invalid(name, damaged[0], encoding)
    return text


def decode_and_name(data: bytes, name: str, encoding: str | None = None) -> Decoded:
    """As `decode`, with the encoding that it was, and past slight damage."""
    if data.startswith(_SIGNATURES):
        raise _not_text(name)
    if marked := next((label for mark, label in _MARKS if data.startswith(mark)), None):
        encoding = marked
    elif encoding and encoding.lower().replace("-", "") == "utf16":
        encoding = max(
            _WIDE, key=lambda wide: log_probability(data[:_SAMPLE].decode(wide, "replace"))
        )
    text, encoding, damaged = _as(data, name, encoding) if encoding else _guess(data, name)
    text = text.lstrip("\ufeff")
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    if _is_binary(text):
        raise _not_text(name)
    if "\0" in text:
        raise _zero_byte(text, name)
    limits.check_line_lengths(text, name)
    return Decoded(text, encoding, damaged)


def declared_encoding(markup: bytes) -> str | None:
    """What the opening of an HTML or XML file says that it is in."""
    found = (pattern.search(markup, 0, 4000) for pattern in _DECLARATIONS)
    return next((label[1].decode() for label in found if label), None)


def decode_declared(data: bytes, name: str, *labels: str | None) -> Decoded:
    """For markup and web pages, whose labels stay when the text is saved in another encoding.

    The first label that gives likely text is believed. Failing that the bytes decide, and if they
    are unclear, any label that fits them.
    """
    if b"\0" in data or _valid(data, "utf-8"):
        return decode_and_name(data, name)
    labelled, likely = [], []
    for label in filter(None, labels):
        with suppress(InputError):
            labelled.append(decode_and_name(data, name, label))
            if unlikely_share(_sample(labelled[-1].text)) < 0.2 and not _WESTERN.fullmatch(label):
                likely.append(labelled[-1])
    # EUC-JP and GB 2312 put kana at the same codes, so kana are likely under the wrong label too.
    if likely and not has_kana(_sample(likely[0].text)):
        return likely[0]
    try:
        evident = decode_and_name(data, name)
    except InputError:
        if not labelled:
            raise
        return (likely or labelled)[0]
    if likely and not has_kana(_sample(evident.text)):
        return likely[0]
    return next((each for each in labelled if each.text == evident.text), evident)


def suits(path: Path, encoding: str) -> bool:
    """Whether an encoding that the user named for a batch of files can be meant for this one."""
    try:
        evident = decode_and_name(limits.read_bytes(path), "").encoding
    except InputError:
        return True
    try:
        western = len(bytes(range(0xB0, 0xC0)).decode(encoding, "replace")) == 16
    except (LookupError, ValueError):
        return True
    return not evident.startswith("utf") and western == (evident == "windows-1252")


def _sample(text: str) -> str:
    """From where ASCII ends, since a page may open with any amount of script."""
    first = re.search(r"[^\x00-\x7f]", text)
    return text[first.start() : first.start() + _SAMPLE] if first else ""


def _is_binary(text: str) -> bool:
    opening = text[:_SAMPLE]
    return len(_CONTROL.findall(opening)) > 1 + len(opening) / 50


def _not_text(name: str) -> InputError:
    return InputError(f"{name} is not a text file.")


def _zero_byte(text: str, name: str) -> InputError:
    line = text.count("\n", 0, text.index("\0")) + 1
    return InputError(f"{name}, line {line}: a zero byte. The file is damaged, or is not text.")


def _invalid(name: str, line: int, encoding: str) -> InputError:
    return InputError(
        f"{name}, line {line}: this is not valid {encoding}. "
        "The file is damaged there, or in another encoding."
    )


def _codecs(encoding: str) -> tuple[str, ...]:
    label = encoding.strip().lower()
    codec = codecs.lookup(_WEB_LABELS.get(label, label)).name
    return _SUPERSETS.get(codec, (codec,))


def _valid(data: bytes, encoding: str) -> Decoded | None:
    for codec in _codecs(encoding):
        with suppress(UnicodeDecodeError):
            text = data.decode(codec)
            mended = _mended(data, encoding) if may_be_damaged(text, codec) else None
            return mended or Decoded(text, encoding)
    return None


def _mended(data: bytes, encoding: str) -> Decoded | None:
    codec = _codecs(encoding)[0]
    if codec.startswith(("utf-16", "utf-32", "iso2022")):
        return None
    found = mend(data, codec, scorer(encoding in _JAPANESE_CODE_PAGES))
    return Decoded(found[0], encoding, found[1]) if found else None


def _as(data: bytes, name: str, encoding: str) -> Decoded:
    try:
        return (
            _valid(data, encoding)
            or _mended(data, encoding)
            or Decoded(data.decode(_codecs(encoding)[-1]), encoding)
        )
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(_codecs(encoding)[-1], "replace").count("\n") + 1
        raise _invalid(name, line, encoding) from None
    except (LookupError, ValueError):
        raise InputError(f"{name}: “{encoding}” is not a known encoding.") from None


def _guess(data: bytes, name: str) -> Decoded:
    if b"\0" in data:
        readings = _readings(data, (*_WIDE, "utf-32-le", "utf-32-be"))
        ranked = sorted(readings, key=lambda found: -log_probability(found.text[:_SAMPLE]))
        if ranked and unlikely_share(ranked[0].text[:_SAMPLE]) <= 0.3:
            return ranked[0]
        if data.count(0) > places_allowed(data):
            text = data.decode("latin-1")
            raise _not_text(name) if _is_binary(text) else _zero_byte(text, name)
    if b"\x1b$B" in data and (escaped := _valid(data, "iso-2022-jp")):
        return escaped
    if unicode := _valid(data, "utf-8"):
        # A few characters of GBK or UTF-16 can pass as UTF-8; more than that cannot.
        text = unicode.text
        if len(data) > 200 or not (unlikely_share(text) > 0.3 or _CONTROL.search(text)):
            return unicode
    elif _is_damaged_utf8(data):
        return _as(data, name, "utf-8")
    if not unicode and (
        spaced := next(filter(_has_its_words, _readings(data, tuple(_SPACED))), None)
    ):
        return spaced
    return _likeliest(data, name, [unicode] if unicode else [])


def _has_its_words(reading: Decoded) -> bool:
    """Whether the little words of the code page's language stand between the spaces."""
    rules, chunks = profile(Language(_SPACED[reading.encoding])), reading.text[:_SAMPLE].split()
    words = (rules.word.findall(chunk) for chunk in chunks if chunk.rstrip(".,:;!?").isalpha())
    little = [each[-1] for each in words if each and each[-1] in rules.function_words]
    return len(set(little)) >= 3 and len(little) >= 0.1 * len(chunks)


def _likeliest(data: bytes, name: str, unicode: list[Decoded]) -> Decoded:
    readings = unicode + _readings(data, (*_CODE_PAGES, *_JAPANESE_CODE_PAGES, *_WIDE))
    first = _BEYOND_ASCII.search(data)
    start = data.rfind(b"\n", 0, first.start()) + 1 if first and len(data) > _SAMPLE else 0
    window = data[start : start + _SAMPLE] if len(data) > _SAMPLE else b""
    # Every reading must be scored on the same bytes.
    samples = {
        encoding: window.decode(_codecs(encoding)[0], "replace") if window else text
        for text, encoding, _ in readings
    }
    scores = {
        encoding: log_probability(sample, encoding in _JAPANESE_CODE_PAGES)
        + _prior(encoding, sample)
        for encoding, sample in samples.items()
    }
    readings.sort(key=lambda found: -scores[found.encoding])
    likely = bool(readings) and _is_likely(readings[0].encoding, samples[readings[0].encoding])
    if unicode and (not likely or readings[0] == unicode[0]):
        return unicode[0]
    if not likely:
        if _is_binary(data[:_SAMPLE].decode("latin-1")):
            raise _not_text(name)
        raise AmbiguousInputError(
            f"{name} does not read clearly as UTF-8, UTF-16, GB18030, Big5, Windows-1252, "
            "Shift JIS or EUC-JP. Which encoding is it in?",
            "encoding",
            (*_CODE_PAGES, *_JAPANESE_CODE_PAGES, "mac-roman"),
        )
    best = readings[0]
    rivals = [
        encoding
        for text, encoding, _ in readings[1:]
        if scores[best.encoding] - scores[encoding] < _MARGIN and text != best.text
    ]
    if rivals:
        choices = (best.encoding, *rivals)
        shown = _contrast({encoding: samples[encoding] for encoding in choices})
        raise AmbiguousInputError(
            f"{name} is too short to show its encoding: it reads {shown}. Which is right?",
            "encoding",
            choices,
        )
    return best


def _is_likely(encoding: str, sample: str) -> bool:
    return unlikely_share(sample, encoding in _JAPANESE_CODE_PAGES) <= 0.5


def _prior(encoding: str, text: str) -> float:
    # GB18030 has the kana of EUC-JP at the same codes, but Japanese is seldom saved in it.
    return _SELDOM if encoding == "gb18030" and has_kana(text) else _PRIORS.get(encoding, 0)


def _contrast(readings: dict[str, str]) -> str:
    """Quote each reading from just before the first place where they differ."""
    lines = {encoding: " ".join(text.split()) for encoding, text in readings.items()}
    columns = zip(*lines.values(), strict=False)
    shared = list(takewhile(lambda column: len(set(column)) == 1, columns))
    start = max(len(shared) - 12, 0)
    return " or ".join(f"“{line[start : start + 24]}” in {name}" for name, line in lines.items())


def _readings(data: bytes, encodings: tuple[str, ...]) -> list[Decoded]:
    return list(filter(None, (_valid(data, each) or _mended(data, each) for each in encodings)))


def _is_damaged_utf8(data: bytes) -> bool:
    text = data.decode("utf-8", "replace")
    broken = text.count("\ufffd")
    sound = len(text) - len(text.encode("ascii", "ignore")) - broken
    return data.isascii() or (sound >= 6 and sound > 3 * broken)
