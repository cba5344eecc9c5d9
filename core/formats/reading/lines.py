"""How wide a printed line is, and how it joins the next."""

import re

from duiyi.core.formats.reading.marks import marks_in, unmarked
from duiyi.core.languages import APOSTROPHES, HAN, LETTERS

WIDE = re.compile(f"[{HAN}\u2e80-\u2fd5\u3000-\u30ff\uff00-\uffef]")
_FINISHED = re.compile(r"""[.!?。！？；:：…](?:[\]"'’”“«‹」』）)〉〕】\d]|\s?[»›])*$|\]$""")
_SPACES = re.compile("  +")
_LETTER = f"[{LETTERS}{APOSTROPHES}]"
LINE_END_HYPHEN = re.compile(f"-(?<={_LETTER}-)[ \t]*\n[ \t]*(?=({_LETTER}+))")
"""The group is the rest of the word."""


def join_lines(lines: list[str]) -> str:
    """Lines as one, where their breaks are known to mean nothing. Marks do not count as words."""
    pieces, above = [], ""
    for line in lines:
        if not (words := unmarked(line).strip()):
            pieces.append(marks_in(line))
            continue
        pieces += [joint(above, words) if above else "", _SPACES.sub(" ", line.strip())]
        above = words
    return "".join(pieces)


def joint(above: str, below: str) -> str:
    """What goes between two lines of a paragraph. A hyphen keeps its break to be judged later."""
    if LINE_END_HYPHEN.search(f"{above[-2:]}\n{below[:1]}"):
        return "\n"
    ends = above[-2:].rstrip("”’")[-1:], below[:2].lstrip("“‘")[:1]
    closed_up = all(map(WIDE.match, ends)) or above.endswith(("—", "--"))
    return "" if closed_up else " "


def width_of(line: str) -> int:
    return len(line) if line.isascii() else len(line) + round(len(line) * _wide_share(line))


def is_finished(line: str) -> bool:
    return _FINISHED.search(line[-12:]) is not None


def is_chinese_line(line: str) -> bool:
    return _wide_share(line) > 1 / 3


def _wide_share(line: str) -> float:
    return len(WIDE.findall(line[:200])) / max(len(line[:200]), 1)
