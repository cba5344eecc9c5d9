"""A translator's commentary in square brackets, told from words that the translator supplies."""

import re
from collections.abc import Iterator

from duiyi.core.formats.reading import InputFile, is_chinese_line, is_finished
from duiyi.core.importing.draft import Draft, Edit
from duiyi.core.importing.notes.paragraphs import Paragraphs
from duiyi.core.model import Note, NoteKind

_BRACKET = re.compile(r"[\[\]]")
_VERSE = re.compile(r"\d{1,3}(?:, *\d{1,3})*\. ")
# Words about a text, which a translation of one would not use.
_ABOUT_THE_TEXT = re.compile(
    r"\b(?:[ck]ommenta|translat|literally|reading|editor|edition|manuscript|the text\b"
    r"|(?:cf|vgl|i\.e|lit|ch|chap|ss|pp?)\.)",
    re.IGNORECASE,
)
_DECLARED = re.compile(
    r" ?\[(?:(?:translator['’]s |editor['’]s )?(?:note|comment(?:ary)?): *([^\[\]\x1e]{1,3000})"
    r"|([^\[\]\x1e]{1,3000}[-—–] ?(?:Tr|Trans|Ed)\.))\]",
    re.IGNORECASE,
)
_AFTER_A_SENTENCE = re.compile(r"""(?<=[.!?"”’']) \[([A-Z"“][^\[\]\n]{40,3000}[.!?]["”’']?)\]""")
# With so many paragraphs in brackets, that is how the edition prints its commentary.
_HABIT = 3


def take_bracketed_commentary(draft: Draft, file: InputFile) -> None:
    if "[" not in draft.text:
        return

    def mark(words: str) -> str:
        return file.marks.add(Note(words, kind=NoteKind.COMMENTARY))

    taken = draft.sub(_DECLARED, lambda found: mark(found[1] or found[2]))
    paragraphs = Paragraphs(draft.text)
    found = list(_in_brackets(paragraphs))
    habit = len(found) >= _HABIT
    edits: list[Edit] = []
    for first, last, end in found:
        start, stop = paragraphs.spans[first][0], paragraphs.spans[last][0] + end
        words = re.sub(r" +", " ", draft.text[start + 1 : stop].removesuffix("]"))
        if habit or _ABOUT_THE_TEXT.search(words):
            edits.append(_closing_up(paragraphs, first, last, stop, mark(words)))
    inside = {at for first, last, _ in found for at in range(first, last + 1)}
    for at, each in enumerate(paragraphs if habit else ()):
        if at not in inside and _lost_its_opening(each):
            edits.append(_closing_up(paragraphs, at, at, paragraphs.spans[at][1], mark(each[:-1])))
    taken |= draft.edit(edits)
    taken |= draft.sub(
        _AFTER_A_SENTENCE,
        lambda each: mark(each[1]) if habit or _ABOUT_THE_TEXT.search(each[1]) else each[0],
    )
    if taken:
        file.note("kept the commentary apart from the text.")


def _lost_its_opening(paragraph: str) -> bool:
    surplus = _closes_more(paragraph) and not _VERSE.match(paragraph)
    return surplus and _ABOUT_THE_TEXT.search(paragraph) is not None


def _closes_more(paragraph: str) -> bool:
    return paragraph[-1] == "]" and paragraph.count("]") > paragraph.count("[")


def _in_brackets(paragraphs: Paragraphs) -> Iterator[tuple[int, int, int]]:
    """The first and last paragraph of each, and where in the last it ends."""
    last = -1
    for at, paragraph in enumerate(paragraphs):
        if at <= last or paragraph[0] != "[" or is_chinese_line(paragraph):
            continue
        # A table's row that is all in brackets still translates the cell beside it.
        above = paragraphs.text[max(paragraphs.spans[at][0] - 2, 0) : paragraphs.spans[at][0]]
        if "\x1e" in above or (not at and "\x1e" in paragraphs.text):
            continue
        last, end = _extent(paragraphs, at)
        words, rest = paragraph[:end] if last == at else paragraph, paragraphs[last][end:].strip()
        whole = not rest and any(map(str.isalpha, words))
        # Supplied words run on into their sentence.
        if (whole and " " in words) or (_VERSE.match(rest) and len(words) > 40):
            if "]" in words or last > at or _ABOUT_THE_TEXT.search(words) or is_finished(words):
                yield at, last, end
        else:
            last = at


def _extent(paragraphs: Paragraphs, first: int) -> tuple[int, int]:
    """Printers lose brackets. With no closing one before the next verse, it is one paragraph."""
    depth, closed = 0, None
    for at in (first, *paragraphs.following(first)):
        paragraph = paragraphs[at]
        if at > first and (paragraph[0] == "[" or _VERSE.match(paragraph)):
            break
        if closed:
            if _closes_more(paragraph):
                return at, len(paragraph)
            break
        for bracket in _BRACKET.finditer(paragraph):
            depth += 1 if bracket[0] == "[" else -1
            if not depth:
                closed = at, len(paragraph) if _closes_more(paragraph) else bracket.end()
                break
        if closed and closed[1] < len(paragraph):
            break
    if closed:
        return closed
    # A bracket that opens supplied words and is never closed would take real text with it.
    lost = _ABOUT_THE_TEXT.search(paragraphs[first]) or any(
        each[0] == "[" for each in paragraphs[first + 1 : first + 6]
    )
    return first, len(paragraphs[first]) if lost else 1


def _closing_up(paragraphs: Paragraphs, first: int, last: int, stop: int, mark: str) -> Edit:
    """A sentence that the commentary interrupted becomes one again."""
    start = paragraphs.spans[first - 1][1] if first else 0
    followed = stop == paragraphs.spans[last][1] and last + 1 in paragraphs.following(last)
    if first and followed and paragraphs[last + 1][0].islower():
        return start, paragraphs.spans[last + 1][0], f"{mark} "
    return start, stop, mark + "\n" * (stop < paragraphs.spans[last][1])
