"""What the cells of a table are written in."""

import re
from collections.abc import Iterable, Sequence

from duiyi.core.languages import HAN_RUN, LETTERS, count_han

_SPELT_WORD = re.compile(f"[{LETTERS}]+")
# A lone letter is more often a label or a grade than a word.
_TWO_LETTERS = re.compile(f"[{LETTERS}]{{2}}")


def has_spelt_word(cell: str) -> bool:
    return _TWO_LETTERS.search(cell) is not None


def has_words(cell: str) -> bool:
    return bool(HAN_RUN.search(cell)) or has_spelt_word(cell)


def is_chinese(text: str) -> bool:
    return count_han(text) > len(_SPELT_WORD.findall(text))


def is_chinese_column(cells: Sequence[str]) -> bool:
    sample = sample_of(cells)
    return 2 * sum(is_chinese(cell[:200]) for cell in sample) >= max(len(sample), 1)


def sample_of(cells: Sequence[str]) -> list[str]:
    """Up to some 300 filled cells, from all along a column."""
    filled = list(filter(None, cells))
    return filled[:: len(filled) // 300 + 1]


def distinct(names: Iterable[str]) -> list[str]:
    """The names, with a number after each repeat."""
    given: dict[str, None] = {}
    for name in names:
        unique, count = name, 1
        while unique in given:
            count += 1
            unique = f"{name} {count}"
        given[unique] = None
    return list(given)
