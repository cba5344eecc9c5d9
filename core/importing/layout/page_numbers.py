"""Page numbers that a transcriber wrote into the text, such as [Pg 12], {12} and "p. 12"."""

import re

from duiyi.core.formats.reading import InputFile
from duiyi.core.importing.draft import Draft, Edit
from duiyi.core.importing.layout.wrapping import across_pages, is_wrapped
from duiyi.core.importing.notes import has_neighbour
from duiyi.core.model import Locator

_NUMBER = r"(\d{1,4}[ab]?|[ivxlc]{1,7})"
_WORD = r"(?:[Pp](?:age|g|AGE)?\.?|S\.|Seite|[頁页]) ?"
_PAGE = re.compile(
    rf"\[(?:Pg|Page|PAGE)\.? ?{_NUMBER}\]|[\[{{<【〔]{_WORD}{_NUMBER}[\]}}>】〕]|\{{(\d{{1,4}})\}}"
    r"|[\[【〔]第 ?(\d{1,4}) ?[頁页][\]】〕]"
    rf"|\n[-=— \t]{{0,40}}(?:{_WORD}{_NUMBER}(?: of \d+)?|第 ?(\d{{1,4}}) ?[頁页])"
    r"[-=— \t]*(?=\n|\Z)"
)
# With no brackets and no space, among the words: "il se p.248 leva".
_BARE = re.compile(r"(?<!\S)p\.(\d{1,4})(?=\s)")
_CITING = ("cf. ", "Cf. ", "see ", "See ", "voir ", "Voir ", "vgl. ", "Vgl. ")
_FEWEST_BARE, _SHORTEST_PAGE = 3, 200
_CONTINUES = "[paragraph continues]"
# Plates and blank leaves are skipped, but seldom more of them in a row.
_LONGEST_SKIP = 4


def take_page_numbers(draft: Draft, file: InputFile) -> None:
    """A lone [p. 12] in a sentence is a citation, so most forms must count upwards."""
    text = draft.text
    found = list(_PAGE.finditer("\n" + text))
    labels = [each[each.lastindex or 0] for each in found]
    values = [int(label.rstrip("ab")) if label[0].isdecimal() else None for label in labels]
    wrapped = bool(found) and is_wrapped(text)
    edits: list[Edit] = []
    for at, each in enumerate(found):
        declared = each.lastindex == 1 or (each[0][0] == "\n" and values[at] is not None)
        if declared or _counts_on(values, at - 1) or _counts_on(values, at):
            mark = file.marks.add(Locator(0, labels[at]))
            start = max(each.start() - 1, 0)
            edits.append(_cut(text, start, each.end() - 1, mark, wrapped, edits))
    if draft.edit(edits or _bare_numbers(text, file)):
        file.note("kept the page numbers as places to cite.")


def _bare_numbers(text: str, file: InputFile) -> list[Edit]:
    """Citations look the same, but do not name one page after another, a page apart."""
    every = [x for x in _BARE.finditer(text) if not text.endswith(_CITING, 0, x.start())]
    values = [int(each[1]) for each in every]
    found = [each for at, each in enumerate(every) if has_neighbour(values, at, 1, least=1)]
    if len(found) < _FEWEST_BARE or found[-1].end() - found[0].end() < _SHORTEST_PAGE * len(found):
        return []
    edits: list[Edit] = []
    wrapped = is_wrapped(text)
    for each in found:
        edits.append(_cut(text, *each.span(), file.marks.add(Locator(0, each[1])), wrapped, edits))
    return edits


def _counts_on(values: list[int | None], at: int) -> bool:
    if not 0 <= at < len(values) - 1:
        return False
    first, second = values[at : at + 2]
    if first is None or second is None:
        return first is None
    return 0 <= second - first <= _LONGEST_SKIP and len(set(values[max(at - 1, 0) : at + 3])) > 1


def _cut(text: str, start: int, end: int, mark: str, wrapped: bool, earlier: list[Edit]) -> Edit:
    floor = earlier[-1][1] if earlier else 0
    left, right = start, end
    while left > floor and text[left - 1] in " \t\n":
        left -= 1
    while right < len(text) and text[right] in " \t\n":
        right += 1
    if "\n" in text[left : start + 1] and "\n" in text[end:right]:
        if text.startswith(_CONTINUES, right):
            return left, right + len(_CONTINUES), " " + mark
        return left, right, across_pages(text, left, right, wrapped) + mark
    return start, end + (text[end : end + 1] == " " and text[start - 1 : start] in " \n"), mark
