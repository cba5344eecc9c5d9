"""From the lines of a Mandoku file to its paragraphs, with their commentary still in brackets."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from duiyi.core.formats.reading import MARK, join_lines, unmarked

SMALL_TYPE = re.compile(r"\(([^()]*)\)")
"""A note in two half-width lines, `(right/left)`, or in one."""
_RUNS_ON = re.compile(rf"\)((?:{MARK.pattern})*)\n((?:{MARK.pattern})*)\(")
BYLINE = re.compile(r"(.{2,40}?)\s*(撰|著|編|輯|校|譯|集解|索[隱隠]|正義|[集音補]?[注註]|箋|疏)")
_DYNASTY = re.compile(r"\u3000{2,}[前後東西南北劉]?[周秦漢魏吳呉蜀晉宋齊梁陳隋唐遼金元明]")
_CLAUSE_END = re.compile("[，。、；：？！]")
_SPACES = " \t\u3000"
# A cutter may leave a column this many characters short without ending the paragraph.
_SLACK = 2
# No book has shorter columns, so a file of shorter lines is a list.
_LEAST_COLUMN = 10
# The lines at the head of a juan among which its bylines stand.
_OPENING = 10


@dataclass(slots=True)
class Passage:
    text: str
    indent: int = 0
    is_short: bool = False
    """It is a single line that does not fill its column, as a title is."""


def is_punctuated(lines: list[str]) -> bool:
    worded = [line for line in lines if unmarked(line).strip()]
    return 2 * sum(bool(_CLAUSE_END.search(line)) for line in worded) > len(worded)


def column_length(lines: list[str]) -> int:
    """How many characters a full column of the woodblock holds."""
    lengths = Counter(length for length in map(_length, lines) if length >= _LEAST_COLUMN)
    return max(lengths, key=lambda length: lengths[length] * length, default=_LEAST_COLUMN + _SLACK)


def punctuated_passages(lines: list[str]) -> Iterator[Passage]:
    """A clause a line, and an empty line between paragraphs or before a comment in one."""
    own: list[str] = []
    last = ""
    for line in lines:
        if words := unmarked(line).strip():
            last = words
        elif not line.strip() and last and not last.endswith(("，", "、", "：")):
            yield Passage(_joined(own))
            own, last = [], ""
        own.append(line)
    yield Passage(_joined(own))


def woodblock_passages(lines: list[str], column: int) -> Iterator[Passage]:
    """A paragraph ends with a short line, or where its indentation changes."""
    own: list[str] = []
    indents: list[int] = []
    for number, line in enumerate(lines):
        if not (words := unmarked(line)).strip():
            # An empty column ends a paragraph; the file's own empty lines mean nothing.
            if words and indents:
                yield Passage(_joined(own), indents[0])
                own, indents = [], []
            own.append(line)
            continue
        indent = len(words) - len(words.lstrip("\u3000"))
        # A byline stands at the foot of its column, and a first line may hang or be indented.
        is_byline = indent > column / 3 or (number < _OPENING and _is_full_byline(words))
        if indents and indent != indents[-1] and (len(indents) > 1 or is_byline):
            yield Passage(_joined(own), indents[0])
            own, indents = [], []
        own.append(line)
        indents.append(indent)
        if _length(line) < column - _SLACK or is_byline or "\u3000\u3000" in words.strip():
            yield Passage(_joined(own), indents[0], is_short=len(indents) == 1)
            own, indents = [], []
    yield Passage(_joined(own), indents[0] if indents else 0)


def _is_full_byline(words: str) -> bool:
    """With its offices, or spaced out, a byline may fill the column."""
    return bool(_DYNASTY.match(words) and BYLINE.fullmatch(words.strip()))


def _length(line: str) -> int:
    def halved(note: re.Match[str]) -> str:
        return max(note[1].split("/"), key=len)

    return len(SMALL_TYPE.sub(halved, unmarked(line)).rstrip(_SPACES))


def _joined(lines: list[str]) -> str:
    """A note that ends one line and opens the next is one note."""
    pieces: list[str] = []
    waiting: list[str] = []
    for line in lines:
        if unmarked(line).strip():
            opening = re.match(rf"(?:{MARK.pattern}|[{_SPACES}])*", line)
            start = opening.end() if opening else 0
            pieces.append("".join([*waiting, *MARK.findall(line[:start]), line[start:].rstrip()]))
            waiting = []
        else:
            waiting += MARK.findall(line)
    text = _RUNS_ON.sub(r"\1\2", "\n".join(pieces))
    is_western = unmarked(text).isascii()
    return (join_lines(text.split("\n")) if is_western else text.replace("\n", "")) + "".join(
        waiting
    )
