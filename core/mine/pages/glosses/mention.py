"""A Chinese term as an English page writes it, with its romanisations: shaofu (少府)."""

from collections.abc import Callable
from typing import NamedTuple

from duiyi.core.languages import HAN_RUN, fold
from duiyi.core.mine.pages.glosses import cues
from duiyi.core.model import Span

IsReading = Callable[[str], bool]


class Mention(NamedTuple):
    """The characters, their other script and their `readings`, and any brackets among them.

    A gloss stands before `start` or after `end`, whichever of these comes first or last.
    """

    start: int
    end: int
    readings: tuple[Span, ...]


def mention_at(text: str, start: int, end: int, is_reading: IsReading) -> Mention:
    """That of the term at `start` to `end`."""
    term = fold(text[start:end])
    readings: list[Span] = []
    while gap := cues.search_back(cues.JOINER_BEFORE, text, start):
        at = gap.start()
        if reading := reading_before(text, at, is_reading):
            readings.insert(0, reading)
            start = reading[0]
        elif gap[0] and _is_term(text, at - len(term), term):
            start = at - len(term)
        else:
            break
    while True:
        at = cues.past(cues.JOINER_AFTER, text, end)
        if reading := reading_after(text, at, is_reading):
            readings.append(reading)
            end = reading[1]
        elif at > end and _is_term(text, at, term):
            end = at + len(term)
        else:
            return Mention(*_balanced(text, start, end), tuple(readings))


def reading_before(text: str, end: int, is_reading: IsReading) -> Span | None:
    phrase = cues.search_back(cues.PHRASE_BEFORE, text, end)
    words = cues.WORD.finditer(text, *phrase.span(1)) if phrase and not phrase[2] else ()
    return next(((one.start(), end) for one in words if is_reading(text[one.start() : end])), None)


def reading_after(text: str, start: int, is_reading: IsReading) -> Span | None:
    words = cues.WORD.finditer(text, start, cues.past(cues.PHRASE, text, start))
    return next(((start, one.end()) for one in words if is_reading(text[start : one.end()])), None)


def _is_term(text: str, at: int, term: str) -> bool:
    run = HAN_RUN.match(text, at) if at >= 0 else None
    return bool(run and fold(run[0]) == term and not (at and HAN_RUN.match(text, at - 1)))


def _balanced(text: str, start: int, end: int) -> Span:
    """Widened by the partners of its own brackets and quotation marks, where those adjoin it."""
    inside = text[start:end]
    opened = sum(map(inside.count, cues.OPENERS)) - sum(map(inside.count, cues.CLOSERS))
    for _ in range(opened):
        end = cues.past(cues.CLOSES, text, end)
    if opened < 0 and (bracket := cues.search_back(cues.OPENS_BEFORE, text, start)):
        start = bracket.start()
    if sum(map(inside.count, '“”"')) % 2:
        if text.endswith(tuple('“"'), 0, start):
            start -= 1
        elif text.startswith(tuple('”"'), end):
            end += 1
    return start, end
