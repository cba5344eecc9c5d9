"""Quotation marks for words that are taken out of a longer speech."""

import re
from collections.abc import Iterator, Sequence

from duiyi.core.model import Span

_BRACKETS = dict(zip("「『﹁﹃", "」』﹂﹄", strict=True))
_USUAL = _BRACKETS | dict(zip("“‘«‹\"'＂", "”’»›\"'＂", strict=True))
_GERMAN = dict(zip("„‚»›", "“‘«‹", strict=True))
_CLOSER = _USUAL | _GERMAN
_OPENER = {closer: opener for opener, closer in _CLOSER.items()}
_MARK = re.compile(f"[{''.join(_CLOSER | _OPENER)}]")
# Ch'in, Ch‘in and 'tis have no quotation mark. Chinese needs no space beside a real one.
_LETTER = "[0-9A-Za-z\u00c0-\u024f\u0300-\u036f\u1e00-\u1eff]"
_APOSTROPHE = re.compile(
    rf"(?<={_LETTER})['‘’](?={_LETTER})|(?<!\S)’(?={_LETTER})|'(?=(?i:tis|twas|twere|twill)\b)"
)
_MAY_BE_POSSESSIVE = re.compile(rf"(?<={_LETTER})['’]")


def balanced(text: str, marks: Sequence[Span] = ()) -> tuple[str, tuple[Span, ...]]:
    """The text with the partner of each lone quotation mark supplied, and `marks` moved to suit.

    A mark at either end that would enclose nothing belongs to the next sentence, and is dropped.
    """
    for at, removed, inserted in sorted(_repairs(text), key=lambda each: each[0])[::-1]:
        text, growth = text[:at] + inserted + text[at + removed :], len(inserted) - removed
        marks = [
            (start + growth * (start >= at + removed), end + growth * (end > at))
            for start, end in marks
        ]
    return text, tuple(marks)


def before_balancing(text: str, span: Span) -> Span:
    """Where words of the balanced text stand in `text` itself."""
    letters = balanced(text, [(at, at + 1) for at in range(len(text))])[1]
    held = [at for at, (start, end) in enumerate(letters) if span[0] <= start < end <= span[1]]
    return (held[0], held[-1] + 1) if held else (0, 0)


def _repairs(text: str) -> Iterator[tuple[int, int, str]]:
    """Each is a place, the number of characters to remove there, and what to insert."""
    opened: list[int] = []
    missing, closed_in_doubt = "", False
    for found in _MARK.finditer(text):
        at, mark = found.start(), found[0]
        if _APOSTROPHE.match(text, at):
            continue
        awaited = [_CLOSER[text[each]] for each in opened]
        if _opens(text, at, opened):
            # A speech of several paragraphs opens each of them, and closes only the last.
            if text[at - 1 : at] != "\n" or _CLOSER[mark] not in awaited or mark in _BRACKETS:
                opened.append(at)
            continue
        doubtful = bool(_MAY_BE_POSSESSIVE.match(text, at))
        if mark in awaited:
            inner = awaited[::-1].index(mark)
            if doubtful and inner:
                continue
            yield at, 0, "".join(awaited[::-1][:inner])
            del opened[-inner - 1 :]
            closed_in_doubt = doubtful
        elif doubtful:
            continue
        elif closed_in_doubt and mark in "'’":
            closed_in_doubt = False
        elif not _MARK.sub("", text[:at]).strip():
            yield at, 1, ""
        else:
            yield at, 0, "".join(reversed(awaited))
            opened.clear()
            missing = _OPENER[mark] + missing
    yield len(text) - len(text.lstrip()), 0, missing
    for at in reversed(opened):
        if _MARK.sub("", text[at:]).strip():
            yield len(text.rstrip()), 0, _CLOSER[text[at]]
        else:
            yield at, 1, ""


def _opens(text: str, at: int, opened: Sequence[int]) -> bool:
    """Most marks face either way in some language, so the spacing is asked before the shape."""
    mark, before, after = text[at], text[at - 1 : at], text[at + 1 : at + 2]
    if mark not in _OPENER or mark not in _CLOSER:
        return mark in _CLOSER
    free_before = not before.strip() or before in "([—–：" or at - 1 in opened
    free_after = not after.strip() or after in ",.;:!?)]" or bool(_MARK.match(after))
    if free_before != free_after:
        return free_before
    if opened and _CLOSER[text[opened[-1]]] == mark:
        return False
    if _CLOSER[mark] != mark:
        return mark in _USUAL
    return bool(after.strip()) and not (before and before in "。！？.!?")
