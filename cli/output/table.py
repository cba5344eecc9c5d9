"""Rows as aligned columns. Rich's own tables take a second for each thousand rows."""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import zip_longest

from rich.cells import get_character_cell_size

_GAP = "  "
_NARROWEST = 4

_character_width = cache(get_character_cell_size)


def table_lines(rows: Sequence[Sequence[str]], room: int) -> Iterator[str]:
    """Cells are wrapped where the columns would otherwise be wider than `room`."""
    widths = [max(map(_width, column)) for column in zip_longest(*rows, fillvalue="")]
    widths = _fitted(widths, room - len(_GAP) * (len(widths) - 1))
    for row in rows:
        for line in zip_longest(*map(_wrapped, row, widths), fillvalue=""):
            yield _GAP.join(map(_padded, line, widths)).rstrip()


def _width(text: str) -> int:
    return len(text) if text.isascii() else sum(map(_character_width, text))


def _fitted(widths: list[int], room: int) -> list[int]:
    """Only the widest columns give way."""
    limit = max(room, _NARROWEST)
    while limit > _NARROWEST and sum(min(width, limit) for width in widths) > room:
        limit -= 1
    return [min(width, limit) for width in widths]


def _wrapped(cell: str, width: int) -> Iterator[str]:
    """Lines that end at a space where there is one, and otherwise at the column's edge."""
    rest = " ".join(cell.split())
    while _width(rest[: width + 1]) > width:
        end = width
        while end > 1 and (excess := _width(rest[:end]) - width) > 0:
            end -= (excess + 1) // 2
        if (space := rest.rfind(" ", 0, end + 1)) > 0:
            end = space
        yield rest[:end]
        rest = rest[end:].lstrip()
    yield rest


def _padded(text: str, width: int) -> str:
    return text + " " * (width - _width(text))
