"""A file's or a response's bytes as a page."""

import re
from contextlib import suppress

from duiyi.core.errors import AmbiguousInputError, InputError
from duiyi.core.formats.reading import decode, unlikely_share
from duiyi.core.mine.collecting.page import HIRAGANA, KATAKANA, Page, parts, tidy
from duiyi.core.mine.collecting.page_html import html_text
from duiyi.core.mine.collecting.page_markdown import markdown_text, plain_text

HTML, MARKDOWN, TEXT = "text/html", "text/markdown", "text/plain"
MEDIA_TYPES = {
    **dict.fromkeys((".html", ".htm", ".xhtml", ".shtml"), HTML),
    **dict.fromkeys((".md", ".markdown", ".mdx"), MARKDOWN),
    **dict.fromkeys((".txt", ".text"), TEXT),
}
"""By a file's ending."""

_READERS = {
    HTML: html_text,
    "application/xhtml+xml": html_text,
    MARKDOWN: markdown_text,
    "text/x-markdown": markdown_text,
    TEXT: plain_text,
}
_DECLARED = re.compile(
    rb"""<(?:meta[^<>]{0,200}?charset|\?xml[^<>]{0,50}?encoding)\s*=\s*["']?([\w-]+)""", re.I
)
_DOCUMENT = re.compile(r"\s*<(?:!doctype html|html)\b", re.IGNORECASE)
# Servers put these labels on anything, and they fit any bytes.
_WESTERN = re.compile(r"iso-?8859-1|latin-?1|(?:windows-|cp)1252|(?:us-)?ascii", re.IGNORECASE)
_KANA = re.compile(f"[{HIRAGANA}{KATAKANA}]")
_NOT_FOREIGN = re.compile("[ -~]+")
_SAMPLE = 20_000


def can_read(media_type: str) -> bool:
    return media_type in _READERS


def read_page(origin: str, data: bytes, media_type: str, charset: str = "") -> Page:
    """`charset` is what the server or the user said. Raises `InputError` for a broken page."""
    source = _decoded(origin, data, charset)
    read = html_text if _DOCUMENT.match(source) else _READERS[media_type]
    text = "\n".join(filter(None, map(tidy, parts(read(source)))))
    if not text:
        raise InputError(f"{origin} has no text.")
    return Page(origin, text)


def _decoded(origin: str, data: bytes, charset: str) -> str:
    """The first reading that looks like text, since labels are often wrong."""
    declared = _DECLARED.search(data[:4096])
    named = (charset, declared[1].decode() if declared else "")
    labels = [label for label in named if label and not _WESTERN.fullmatch(label)]
    if b"\x1b$B" in data and data.isascii():
        return decode(data, origin, "iso-2022-jp")
    with suppress(InputError):
        text = decode(data, origin, "utf-8")
        if len(data) > 200 or _is_plausible(text):
            return text
    labelled = _plausible_readings(data, labels)
    # EUC-JP and GB 2312 put kana at the same codes, so kana outweigh a label.
    if labelled and not _is_japanese(labelled[0]):
        return labelled[0]
    japanese = filter(_is_japanese, _plausible_readings(data, ["shift_jis", "euc-jp"]))
    if readings := [*japanese, *labelled]:
        return readings[0]
    try:
        return decode(data, origin)
    except AmbiguousInputError:
        claim = f"does not read as {labels[0]}" if labels else "does not name its encoding"
        raise InputError(f"{origin} {claim}, and its bytes do not show which it is.") from None


def _is_plausible(text: str) -> bool:
    return unlikely_share(_KANA.sub("之", _NOT_FOREIGN.sub(" ", text)[:_SAMPLE])) < 0.3


def _plausible_readings(data: bytes, labels: list[str]) -> list[str]:
    readings = []
    for label in labels:
        with suppress(InputError):
            readings.append(decode(data, "", label))
    return list(filter(_is_plausible, readings))


def _is_japanese(text: str) -> bool:
    return len(_KANA.findall(text)) > (len(text) - len(text.encode("ascii", "ignore"))) / 5
