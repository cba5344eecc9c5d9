"""The text of Markdown and plain pages.

A full Markdown parser would take most of a run's time, and only the edges of emphasis, rows and
items matter here.
"""

import html
import re
from collections.abc import Iterator

from duiyi.core.mine.collecting.page import CELL, CJK, EDGE, ITEM, parts
from duiyi.core.mine.collecting.page_html import html_text

_FENCE = re.compile(r"\s*(`{3,}|~{3,})[^`]*$")
_FRONT_MATTER = re.compile(r"\A---\n.{0,5000}?\n---\n", re.DOTALL)
_FIELD_NAME = re.compile(r"^[ -]*[\w-]+:", re.MULTILINE | re.ASCII)
_COMMENT = re.compile(r"<!--(?:(?!<!--).)*?-->", re.DOTALL)
_TREE = re.compile(r"<(ruby|table|dl|ul|ol)\b(?:(?!<\1\b).)*?</\1>", re.DOTALL | re.IGNORECASE)
_TAG = re.compile(
    r"</?(?:a|b|big|br|center|code|del|details|div|em|font|h[1-6]|i|img|kbd|li|mark|p|small|span"
    r"|strong|su[bp]|summary|u)(?:\s[^<>]{0,500})?/?>",
    re.IGNORECASE,
)
_LINK = re.compile(
    r"(!?)\[([^\[\]\n]{0,300})\]"
    r"(?:\((?=[^()\n]{0,500}[/#.])(?:[^()\n]|\([^()\n]{0,99}\)){0,500}\)|\[\w{0,30}\])"
)
_ADDRESS = re.compile(r"https?://[!-'*-~]+")
_EMPHASIS = re.compile(r"\*+|~~|_(?<![A-Za-z0-9]_)_*|_+(?![A-Za-z0-9])")
_ESCAPE = re.compile(r"\\(?=[-_*#.()\[\]<>|])")
_BULLET = re.compile(r"(?:[-*+•·]\s+|\d{1,4}(?:[.)]\s+|、))")
_RULE = re.compile(r"[-=:|*_ ]{3,}")
_ENTRY = re.compile(r"[^。，,.]{1,30}?[:：\t]")
_CJK = re.compile(f"[{CJK}]")
_WRAPPED_BYTES = 60


def markdown_text(source: str) -> str:
    source = _FRONT_MATTER.sub(lambda head: _FIELD_NAME.sub("\n", head[0]), source)
    return "".join(map(_without_markup, parts("\n".join(_outside_fences(source)))))


def _without_markup(source: str) -> str:
    text = _COMMENT.sub("", source)
    text = _TREE.sub(lambda tree: _tree_text(tree[0]), text)
    text = _LINK.sub(lambda link: EDGE if link[1] else EDGE + link[2] + EDGE, text)
    text = plain_text(_ESCAPE.sub("", _TAG.sub(EDGE, text)))
    return html.unescape(_EMPHASIS.sub(EDGE, text))


def plain_text(source: str) -> str:
    """Wrapped lines joined, and rows and items marked, as far as they show in plain text."""
    pieces: list[str] = []
    above = ""
    for raw in source.split("\n"):
        line = (_ADDRESS.sub(EDGE, raw) if "://" in raw else raw).strip().lstrip("> ")
        continues = False
        if _RULE.fullmatch(line):
            line = ""
        elif line.startswith("#"):
            line = line.strip("# ") + "\n"
        elif "|" in line and (line.startswith("|") or " | " in line):
            line = line.strip("|").replace("|", CELL) + "\n"
        elif bullet := _BULLET.match(line):
            line = ITEM + line[bullet.end() :]
        else:
            continues = bool(line) and _was_wrapped(above) and not _ENTRY.match(line)
        if continues:
            pieces.append("" if _CJK.match(line) and _CJK.match(above[-1]) else " ")
        else:
            pieces.append("\n")
        pieces.append(line)
        above = line
    return "".join(pieces)


def _was_wrapped(line: str) -> bool:
    return len(line.encode("utf-8", "replace")) >= _WRAPPED_BYTES and line[-1] not in "\n。．！？"


def _tree_text(markup: str) -> str:
    text = html_text(markup)
    return text.strip("\n") if markup[1:5].lower() == "ruby" else text


def _outside_fences(source: str) -> Iterator[str]:
    fence = ""
    for line in source.split("\n"):
        mark = _FENCE.match(line)
        if mark and (not fence or mark[1].startswith(fence)):
            fence = "" if fence else mark[1]
            yield ""
        elif not fence:
            yield line
