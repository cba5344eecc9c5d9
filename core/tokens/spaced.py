"""Finding the tokens of a long text whose words have spaces between them."""

import re
from array import array
from collections import defaultdict
from collections.abc import Iterator
from itertools import count
from typing import NamedTuple

import numpy as np

from duiyi.core.arrays import Array, run_starts, spread
from duiyi.core.progress import Progress

_BLOCK = 50_000


class Matches(NamedTuple):
    """Token `i` is `forms[form[i]]`, and begins at `start[i]`. Forms are in order of first use."""

    forms: list[str]
    form: Array
    start: Array


def find_tokens(text: str, token: re.Pattern[str], progress: Progress) -> Matches:
    """Every match of `token`, which must neither hold a space nor look across one."""
    # Splitting at spaces is quick, and the slow pattern then sees each different chunk only once.
    chunks: defaultdict[str, int] = defaultdict(count().__next__)
    numbered = []
    for first, last in _blocks(text):
        progress(first / (len(text) + 1))
        pieces = text[first:last].replace("\n", " ").split(" ")
        numbered.append(np.fromiter(map(chunks.__getitem__, pieces), np.int32, len(pieces)))
    forms: defaultdict[str, int] = defaultdict(count().__next__)
    form, offset, edges = array("i"), array("i"), array("q", [0])
    for piece in chunks:
        for found in token.finditer(piece):
            form.append(forms[found[0]])
            offset.append(found.start())
        edges.append(len(form))
    chunk = np.concatenate(numbered)
    widths = np.fromiter(map(len, chunks), np.int32, len(chunks)) + 1
    at, owner = spread(np.array(edges)[chunk], np.diff(edges)[chunk])
    start = run_starts(widths[chunk])[owner] + np.array(offset)[at]
    return Matches(list(forms), np.array(form)[at], start)


def _blocks(text: str) -> Iterator[tuple[int, int]]:
    """Stretches with one space between each and the next."""
    first = 0
    while (last := text.find(" ", first + _BLOCK)) >= 0:
        yield first, last
        first = last + 1
    yield first, len(text)
