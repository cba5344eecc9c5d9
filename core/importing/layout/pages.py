"""Joining the pages of a text again, with their numbers and footnotes kept in place."""

from itertools import pairwise

from duiyi.core.formats.reading import Aside, InputFile
from duiyi.core.importing.draft import Draft
from duiyi.core.importing.layout.running_heads import Break, page_breaks
from duiyi.core.importing.layout.wrapping import across_pages, is_wrapped
from duiyi.core.importing.notes import take_page_feet
from duiyi.core.model import Locator

_UNPRINTED = "file"
"""The series of pages that are merely counted, since nobody could cite them from the book."""


def join_pages(draft: Draft, file: InputFile) -> None:
    text = draft.text
    if not (breaks := page_breaks(text)):
        return
    if breaks[0].start:
        breaks.insert(0, Break(0, 0))
    if breaks[-1].end < len(text):
        breaks.append(Break(len(text), len(text)))
    pages = [(above.end, below.start) for above, below in pairwise(breaks)]
    edits, ends = take_page_feet(text, pages, file)
    if not file.takes_out(Aside.HEADS):
        draft.edit(edits + [(end, page[1], "") for end, page in zip(ends, pages, strict=True)])
        return
    wrapped = is_wrapped(text)
    marks = [file.marks.add(each) if each else "" for each in _locators(text, breaks)]
    for gap, start, mark in zip(breaks, [0, *ends], [*marks, ""], strict=False):
        for line in gap.lines:
            file.set_aside(Aside.HEADS, line.text if line.words else "")
        edits.append((start, gap.end, across_pages(text, start, gap.end, wrapped) + mark))
    draft.edit(edits)
    if any(gap.lines for gap in breaks):
        file.note("left out running heads, and kept the page numbers as places to cite.")


def _locators(text: str, breaks: list[Break]) -> list[Locator | None]:
    """One for the page after each break but the last."""
    labels = [""] * len(breaks)
    at_feet = _numbered_at_feet(breaks)
    for at, gap in enumerate(breaks):
        feed = text.find("\f", gap.start, gap.end)
        numbered = [line for line in gap.lines if line.number]
        for line in numbered:
            if "\f" in text:
                is_foot = line.start < feed or (feed < 0 and at > 0)
            else:
                is_foot = at_feet and line is numbered[0]
            if at >= is_foot:
                labels[at - is_foot] = line.number
    labels.pop()
    if any(labels) or "\f" not in text:
        return [Locator(0, label) if label else None for label in _mended(labels, "\f" in text)]
    counted, locators = 1, []
    for gap in breaks[:-1]:
        counted += text.count("\f", gap.start, gap.end)
        locators.append(Locator(0, str(counted), series=_UNPRINTED))
    return list(locators)


def _numbered_at_feet(breaks: list[Break]) -> bool:
    """A text that ends with a number has them at the foot, and so do most with no running head."""
    first, last = (any(line.number for line in gap.lines) for gap in (breaks[0], breaks[-1]))
    if first != last:
        return last
    return not first and not any(line.words for gap in breaks for line in gap.lines)


def _mended(labels: list[str], every_page: bool) -> list[str]:
    """A number that was misread, or not printed, follows from those on either side."""
    values = [int(label) if label.isdecimal() else 0 for label in labels]
    for at in range(len(values)):
        before, after = values[at - 1] if at else 0, values[at + 1] if at + 1 < len(values) else 0
        if before and after == before + 2:
            values[at] = before + 1
        elif not labels[at] and after > 1 and (every_page or not at):
            values[at] = after - 1
        elif not labels[at] and before and (every_page or at == len(values) - 1):
            values[at] = before + 1
    return [str(value) if value else label for value, label in zip(values, labels, strict=True)]
