"""Markdown, as scholars write it: lines stay lines, and only the markup goes."""

import html
import re
from collections.abc import Iterator
from itertools import groupby

from duiyi.core.formats.reading import Block, InputFile, Outline, table_block

_FRONT_MATTER = re.compile(r"\A\s*---\n\w[\w -]*:.*\n(?:.*\n){0,60}?(?:---|\.\.\.)\n")
_COMMENT = re.compile(r"<!--(?:(?!<!--).)*?-->", re.DOTALL)
_HEADING = re.compile(r" {0,3}(#{1,6})(?:[ \t]+|(?=[^\x00-\x7f]))(.*)")
_UNDERLINE = re.compile(r" {0,3}(={2,}|-{2,}) *")
_NO_TEXT = re.compile(r" *(?:(?:[-*_=] *){3,}|(?:```|~~~).*|\[[^\]^]*[A-Za-z][^\]]*\]: *\S+/\S+.*)")
_PREFIX = re.compile(r"(?: *>)* *(?:[-*+] +(?:\[[ xX]\] )?)?")
_FOOTNOTE = re.compile(r" {0,3}\[\^([^\]\s]+)\]: *(.*)")
_TABLE_RULE = re.compile(r"[ |:]*-[ |:-]*")
_CELL_EDGE = re.compile(r"(?<!\\)\|")
_ESCAPED = re.compile(r"\\([!-/:-@\[-`{-~])")
_INLINE_NOTE = re.compile(r"\^\[([^\[\]]+)\]")
_ADDRESS = r"\((?:[^()\s]|\([^()\s]*\))*(?: +\"[^\"]*\")?\)"
_INLINE = tuple(
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (rf"!\[[^\[\]]*\]{_ADDRESS}|\[\^[^\[\]\s]+\]|\{{#[\w:.-]+\}}|\\$", ""),
        (r"<(sup|rt|rp)>[^<]{0,20}</\1>|<https?://[^<>\s]+>", ""),
        (rf"\[([^\[\]]+)\](?:{_ADDRESS}|\[[A-Za-z][\w-]*\])", r"\1"),
        (r"<br ?/?>", "\n"),
        (r"</?(?:a|b|i|u|p|em|strong|span|div|small|sub|sup|ruby|center|img)(?: [^<>]*)?/?>", ""),
        (r"\*\*(?=\S)((?:[^*]|\*(?!\*)){1,2000}?)\*\*", r"\1"),
        (r"\*(?=\S)([^*]{1,2000})(?<=\S)\*", r"\1"),
        (r"(?<!\w)(_{1,3})(?=\S)([^_]{1,2000})\1(?!\w)", r"\2"),
        (r"~~[^~]{1,2000}~~", ""),
        (r"`([^`]{1,2000})`", r"\1"),
    )
)
_ANY_MARKUP = re.compile(r"[\[{\\<*_~`&]")
# Escaped punctuation waits in the surrogate range, which decoded text never uses.
_PARKED = 0xD800
_UNPARK = {_PARKED + code: code for code in range(128)}


def read(file: InputFile) -> list[Outline]:
    lines = _COMMENT.sub("", _FRONT_MATTER.sub("", file.text())).split("\n")
    blocks: list[Block] = []
    done = 0
    for filled, run in groupby(lines, lambda line: bool(line.strip())):
        group = list(run)
        file.progress(done / len(lines))
        done += len(group)
        if not filled:
            blocks.append(Block(""))
        elif group[0].startswith(("    ", "\t")) and len(blocks) > 1 and _is_note(blocks[-2]):
            blocks.pop()
            blocks[-1].footnotes[-1] += " " + _plain(" ".join(map(str.strip, group)))
        else:
            blocks += _blocks(group)
    return [Outline(blocks)]


def _is_note(block: Block) -> bool:
    return bool(block.footnotes) and not block.text


def _blocks(lines: list[str]) -> Iterator[Block]:
    """The blocks in a run of lines that has no empty one."""
    start = 0
    for at, line in enumerate(lines):
        below = lines[at + 1] if at + 1 < len(lines) else ""
        heading, underline = _HEADING.fullmatch(line), _UNDERLINE.fullmatch(below)
        if "|" in line and "|" in below and _TABLE_RULE.fullmatch(below):
            yield from _paragraph(lines[start:at])
            yield table_block([_cells(row) for row in (line, *lines[at + 2 :])])
            return
        if _FOOTNOTE.fullmatch(line):
            yield from _paragraph(lines[start:at])
            yield _footnotes(lines[at:])
            return
        if heading or (underline and at == start):
            yield from _paragraph(lines[start:at])
            level = len(heading[1]) if heading else 1 if "=" in below else 2
            yield Block(_plain(heading[2].rstrip(" #") if heading else line).strip(), level)
            start = at + 1 if heading else at + 2
    yield from _paragraph(lines[start:])


def _paragraph(lines: list[str]) -> Iterator[Block]:
    kept = [_PREFIX.sub("", line, count=1) for line in lines if not _NO_TEXT.fullmatch(line)]
    if kept:
        text = "\n".join(kept)
        notes = [_plain(note) for note in _INLINE_NOTE.findall(text)]
        yield Block(_plain(_INLINE_NOTE.sub("", text)), footnotes=notes)


def _footnotes(lines: list[str]) -> Block:
    notes: list[str] = []
    for line in lines:
        if note := _FOOTNOTE.fullmatch(line):
            notes.append(f"{note[1]} {note[2]}")
        else:
            notes[-1] += " " + line.strip()
    return Block("", footnotes=list(map(_plain, notes)))


def _cells(row: str) -> list[str]:
    cells = _CELL_EDGE.split(row.strip().removeprefix("|"))
    return [_plain(cell.strip()) for cell in cells]


def _plain(text: str) -> str:
    if not _ANY_MARKUP.search(text):
        return text
    text = _ESCAPED.sub(lambda found: chr(_PARKED + ord(found[1])), text.replace("\\\n", "\n"))
    for pattern, replacement in _INLINE:
        text = pattern.sub(replacement, text)
    return re.sub(r"&#?\w{1,10};", lambda found: html.unescape(found[0]), text).translate(_UNPARK)
