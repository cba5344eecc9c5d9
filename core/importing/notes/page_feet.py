"""Notes at the foot of a printed page, which often cut a sentence of the text in two."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from duiyi.core.formats.reading import Aside, InputFile, is_finished, join_lines, width_of
from duiyi.core.importing.draft import Edit
from duiyi.core.importing.notes.numbered import notes_of
from duiyi.core.importing.notes.references import (
    Reference,
    label_of,
    references,
    replacing,
    value_of,
)
from duiyi.core.languages import CAPITALS

_OPENING = re.compile(
    r"\n[ \t\u3000]*(?P<label>\[\d{1,3}\]|[⁰¹²³⁴-⁹]{1,3}|[①-⑳]|[*†‡](?! ?\*)"
    rf"|\d{{1,3}}(?:[.)]?(?= +(?:[\"'“‘„»(]|«\s?)?[{CAPITALS}])|(?=[A-Z][a-z]))) *(?=\S)"
)
_BLANK_LINE = re.compile(r"\n[ \t]*\n")
_RULE = re.compile(r"\n[ \t]*[-_—─]{3,}\Z")
# More numbered lines than a page has notes.
_MOST_NOTES = 40


class _Foot(NamedTuple):
    """It is `proven` if the page refers to it, or the sentence above it goes on overleaf."""

    start: int
    openings: list[re.Match[str]]
    references: dict[str, Reference]
    proven: bool

    @property
    def form(self) -> str:
        return re.sub(r"\d+", "1", self.openings[0]["label"])


def take_page_feet(
    text: str, pages: Sequence[tuple[int, int]], file: InputFile
) -> tuple[list[Edit], list[int]]:
    """The edits that put each page's notes at their references, and where its text then ends.

    A note whose reference cannot be found goes at the end of the page's text.
    """
    ends = [end for _, end in pages]
    if not file.takes_out(Aside.FOOTNOTES):
        return [], ends
    overleaf = [*(text[start : start + 1] for start, _ in pages[1:]), ""]
    feet = [_foot(text, *page, first) for page, first in zip(pages, overleaf, strict=False)]
    # Verses are numbered too, so a foot with no proof must look like a good share that have one.
    proven = Counter(foot.form for foot in feet if foot and foot.proven)
    seen = Counter(foot.form for foot in feet if foot)
    usual = {x for x, count in proven.items() if count > seen[x] / (2 if count < 2 else 4)}
    found: list[tuple[int, int, str, list[str]]] = []
    for at, ((start, end), foot) in enumerate(zip(pages, feet, strict=True)):
        taken = foot if foot and (foot.proven or foot.form in usual) else None
        ends[at] = taken.start if taken else end
        if at and ends[at - 1] < pages[at - 1][1] and not is_finished(found[-1][3][-1].strip()):
            ends[at] = _carry_over(text, start, ends[at], found[-1][3])
        openings = taken.openings if taken else []
        for opening, below in zip(openings, [*openings[1:], None], strict=False):
            label = label_of(opening["label"])
            place = taken.references.pop(label, None) if taken else None
            lines = text[opening.end() : below.start() if below else end].split("\n")
            found.append((*(place[:2] if place else (ends[at], ends[at])), label, lines))
    edits = []
    for start, end, label, lines in found:
        marks = "".join(map(file.marks.add, notes_of(join_lines(lines), label)[1]))
        edits.append(replacing(text, start, end, marks) if end > start else (start, end, marks))
    if edits:
        file.note("kept the footnotes apart from the text.")
    return edits, ends


def _foot(text: str, start: int, end: int, overleaf: str) -> _Foot | None:
    openings = list(_OPENING.finditer(text, start, end))[-_MOST_NOTES:]
    if not openings:
        return None
    values = [value_of(label_of(each["label"])) for each in openings]
    within = references(text, start, end)
    unproven = None
    for at, opening in enumerate(openings):
        counts = all(b == a + 1 or not a * b for a, b in pairwise(values[at:]))
        if not counts or not _holds_only_notes(text, openings[at:], end):
            continue
        above = _RULE.sub("", text[start : opening.start()].rstrip()).rstrip()
        marked = {each.label: each for each in reversed(within) if each.start < opening.start()}
        marked |= {each.label: each for each in within if each.sure and each.end <= opening.start()}
        apart = text.count("\n", start + len(above), opening.end()) > 1
        broken = not is_finished(above) and (apart or overleaf.islower())
        mark = marked.get(label_of(opening["label"]))
        referred = mark is not None and (mark.sure or apart) and (apart or not is_finished(above))
        interrupts = broken and overleaf.islower() and is_finished(text[start:end])
        foot = _Foot(start + len(above), openings[at:], marked, referred or interrupts)
        if foot.proven:
            return foot
        unproven = unproven or (foot if apart else None)
    return unproven


def _holds_only_notes(text: str, openings: list[re.Match[str]], end: int) -> bool:
    """Below notes that follow a paragraph, and not a page, the text would start again."""
    stops = [*(each.start() for each in openings[1:]), end]
    for opening, stop in zip(openings, stops, strict=True):
        words = text[opening.end() : stop].strip()
        lines = words.split("\n")
        if _BLANK_LINE.search(words) or (len(lines) > 1 and max(map(width_of, lines)) > 200):
            return False
    return True


def _carry_over(text: str, start: int, end: int, note: list[str]) -> int:
    """Adds to a note the rest of it, which stands apart below the next page's text."""
    gaps = list(_BLANK_LINE.finditer(text, start, end))
    rest = text[gaps[-1].end() : end].strip() if gaps else ""
    if not rest[:1].islower():
        return end
    note += rest.split("\n")
    return start + len(text[start : gaps[-1].start()].rstrip())
