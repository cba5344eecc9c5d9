"""The paragraphs of a text, and how many of them a note takes."""

import re
from collections.abc import Callable, Iterable
from itertools import pairwise

from duiyi.core.formats.reading import is_finished, join_lines, width_of
from duiyi.core.importing.draft import Edit

_LINE = re.compile(r"\S(?:[^\n]*\S)?")
_PAIRS = ("「」", "『』", "“”")
LONGEST_NOTE = 12
"""In paragraphs. Giles's longest has nine."""


class Paragraphs(list[str]):
    """`joints` are the line breaks that fall inside paragraphs."""

    def __init__(self, text: str, joints: Iterable[Edit] = ()) -> None:
        self.text = text
        self.spans: list[tuple[int, int]] = []
        runs_on = {end for _, end, _ in joints}
        for line in _LINE.finditer(text):
            start = self.spans.pop()[0] if line.start() in runs_on else line.start()
            self.spans.append((start, line.end()))
        super().__init__(text[start:end] for start, end in self.spans)

    def split(self, starts_in: Callable[[str], Iterable[int]]) -> None:
        spans: list[tuple[int, int]] = []
        for paragraph, (start, end) in zip(self, self.spans, strict=True):
            spans += pairwise([start, *(start + at for at in starts_in(paragraph)), end])
        self.spans = spans
        self[:] = (self.text[start:end] for start, end in spans)

    def words(self, first: int, last: int) -> str:
        return "\n".join(join_lines(each.split("\n")) for each in self[first : last + 1])

    def cut(self, first: int, last: int, marks: str = "") -> list[Edit]:
        """Edits that take these out with their line breaks, and leave `marks` in their place."""
        edits = []
        for at in range(first, last + 1):
            (start, end), above = self.spans[at], self.spans[at - 1][1] if at else 0
            edits.append((max(self.text.rfind("\n", above, start), above), end, marks))
            marks = ""
        return edits

    def following(self, at: int) -> range:
        """Those that a note which starts here could take. It never leaves a table's cell."""
        limit = min(at + LONGEST_NOTE, len(self))
        for later in range(at + 1, limit):
            if "\x1e" in self.text[self.spans[later - 1][1] : self.spans[later][0]]:
                return range(at + 1, later)
        return range(at + 1, limit)

    def closing(self, at: int, among: Iterable[int], pairs: Iterable[str] = _PAIRS) -> int:
        """The one that closes a quotation which this leaves open, or else this one."""

        def depth(paragraph: str) -> int:
            return sum(paragraph.count(pair[0]) - paragraph.count(pair[1]) for pair in pairs)

        left_open = depth(self[at])
        if left_open > 0:
            for later in among:
                if (left_open := left_open + depth(self[later])) <= 0:
                    return later
        return at

    def is_heading(self, at: int) -> bool:
        line = self[at]
        unfinished = not is_finished(line) and line[-1] not in ",，、"
        return width_of(line) <= 70 and (unfinished or line.isupper())
