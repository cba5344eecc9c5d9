"""Rows as aligned columns. Rich's own tables take a second for each thousand rows."""

from collections.abc import Iterator, Sequence
from itertools import zip_longest

from rich.cells import cell_len
from rich.console import Console
from rich.text import Text

_GAP = "  "
_NARROWEST = 4


def table_lines(rows: Sequence[Sequence[str]], console: Console) -> Iterator[str]:
    """Cells are wrapped where the columns would otherwise be wider than the console."""
    widths = [max(map(cell_len, column)) for column in zip(*rows, strict=True)]
    widths = _fitted(widths, console.width - len(_GAP) * (len(widths) - 1))
    for row in rows:
        cells = (_wrapped(cell, width, console) for cell, width in zip(row, widths, strict=True))
        for line in zip_longest(*cells, fillvalue=""):
            yield _GAP.join(map(_padded, line, widths)).rstrip()


def _fitted(widths: list[int], room: int) -> list[int]:
    """Only the widest columns give way."""
    limit = max(room, _NARROWEST)
    while limit > _NARROWEST and sum(min(width, limit) for width in widths) > room:
        limit -= 1
    return [min(width, limit) for width in widths]


def _wrapped(cell: str, width: int, console: Console) -> list[str]:
    if cell.isprintable() and cell_len(cell) <= width:
        return [cell]
    return [line.plain for line in Text(cell).wrap(console, max(width, 1), overflow="fold")]


def _padded(text: str, width: int) -> str:
    return text + " " * (width - cell_len(text))
