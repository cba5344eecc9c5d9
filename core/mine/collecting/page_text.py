"""HTML, Markdown and plain pages as lines, with the edges of emphasis, rows and items marked."""

import re
from collections.abc import Callable, Iterator
from pathlib import Path

from duiyi.core.formats.html import HtmlWalker, Manner
from duiyi.core.formats.markdown import markdown_blocks, split_front_matter
from duiyi.core.formats.reading import Block, InputFile
from duiyi.core.mine.collecting.page import CELL, CJK, EDGE, ITEM

_MANNER = Manner(
    {
        **dict.fromkeys(
            ("a", "b", "cite", "dfn", "em", "i", "mark", "ruby", "strong", "u"), (EDGE, EDGE)
        ),
        **dict.fromkeys(("code", "kbd", "samp", "tt"), ("`", "`")),
        "img": (EDGE, ""),
        "rt": ("（", "）"),
        "q": ("“", "”"),
    },
    whole_page=True,
)
# Only a label: in that manner the walker refuses nothing.
_PAGE = InputFile(Path("page"))
_FIELD_NAME = re.compile(r"^[ -]*[\w-]+:", re.MULTILINE | re.ASCII)
_ADDRESS = re.compile(r"https?://[!-'*-~]+")
_BULLET = re.compile(r"(?:[-*+•·]\s+|\d{1,4}(?:[.)]\s+|、))")
_RULE = re.compile(r"[-=:|*_ ]{3,}")
_ENTRY = re.compile(r"[^。，,.]{1,30}?[:：\t]")
_CJK = re.compile(f"[{CJK}]")
# Neither is fitted. A shorter line was not wrapped, and a cell of more lines lays out the page.
_WRAPPED_BYTES = 60
_LINES_IN_A_CELL = 8


def html_text(markup: str) -> str:
    return "".join(_lines(HtmlWalker(_PAGE, _MANNER).blocks(markup), _flowing))


def markdown_text(source: str) -> str:
    fields, body = split_front_matter(source)
    blocks = markdown_blocks(body, _PAGE, _MANNER, skips_code=True)
    # Markdown's paragraphs also hold wrapped lines, entries, and rows with no header.
    return plain_text(_FIELD_NAME.sub("\n", fields)) + "".join(_lines(blocks, plain_text))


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


def _lines(blocks: list[Block], paragraph: Callable[[str], str]) -> Iterator[str]:
    above = ""
    for block in blocks:
        if block.rows:
            yield from ("\n" + CELL.join(map(_cell, row)) for row in block.rows)
        elif block.level:
            # A heading's number makes it no item of a list.
            yield f"\n{_flowing(_ADDRESS.sub(EDGE, block.text))}"
            above = ""
        elif block.text and (text := paragraph(block.text).strip("\n")):
            if (above, block.item) == ("dt", "dd"):
                yield f": {text}"
            else:
                yield f"\n{ITEM}{text.removeprefix(ITEM)}" if block.item else f"\n{text}"
            above = block.item
        for note in block.footnotes:
            yield "\n" + paragraph(note)


def _flowing(text: str) -> str:
    """In HTML a tab parts no cells, and a line that ends in a hyphen goes on."""
    return text.replace(CELL, " ").replace("-\n", "-")


def _cell(text: str) -> str:
    text = _flowing(_ADDRESS.sub(EDGE, text))
    return text if text.count("\n") >= _LINES_IN_A_CELL else text.replace("\n", "; ")


def _was_wrapped(line: str) -> bool:
    return len(line.encode("utf-8", "replace")) >= _WRAPPED_BYTES and line[-1] not in "\n。．！？"
