"""Finding the tokens of long texts quickly, by their language's patterns."""

import re
from array import array
from collections.abc import Iterator, Sequence

import numpy as np

from duiyi.core.arrays import (
    Array,
    code_points,
    expand_ranges,
    line_offsets,
    numbering,
    running_total,
)
from duiyi.core.languages import profile
from duiyi.core.model import Language
from duiyi.core.progress import Progress, no_progress
from duiyi.core.tokens.tokens import STOP, Tokens, number_words

# Splitting this many characters holds the GIL for about a millisecond.
_BLOCK = 50_000

_Found = tuple[list[str], Array, Array]
"""The different forms, and each token's form and start."""


def tokenise(texts: Sequence[str], language: Language, progress: Progress = no_progress) -> Tokens:
    """A token for each mark and each word or, in a language without spaces, each character."""
    rules = profile(language)
    text = "\n".join((STOP, *texts, STOP))
    offsets = len(STOP) + 1 + line_offsets(texts)
    token = re.compile(f"{rules.word.pattern}|{rules.mark.pattern}")
    forms, form, start = _words(text, token, progress) if rules.spaced else _characters(text, token)
    start = start.astype(np.int32)
    end = start + np.fromiter(map(len, forms), np.int32)[form]
    word, words = number_words(form, forms, rules.stem)
    return Tokens(rules, text, offsets, start, end, form, word, forms, words)


def _characters(text: str, token: re.Pattern[str]) -> _Found:
    codes = code_points(text)
    used = np.flatnonzero(np.bincount(codes)).tolist()
    forms = list(filter(token.match, map(chr, used)))
    numbers = np.full(used[-1] + 1, -1, np.int32)
    numbers[list(map(ord, forms))] = np.arange(len(forms))
    start = np.flatnonzero(numbers[codes] >= 0)
    return forms, numbers[codes[start]], start


def _words(text: str, token: re.Pattern[str], progress: Progress) -> _Found:
    """`token` must neither hold a space nor look across one."""
    # Splitting at spaces is quick, and the slow pattern then sees each different chunk only once.
    chunks = numbering()
    numbered = []
    for first, last in _blocks(text):
        progress(first / len(text))
        pieces = text[first:last].replace("\n", " ").split(" ")
        numbered.append(np.fromiter(map(chunks.__getitem__, pieces), np.int32, len(pieces)))
    forms = numbering()
    form, offset, bounds = array("i"), array("i"), array("q", [0])
    for piece in chunks:
        for found in token.finditer(piece):
            form.append(forms[found[0]])
            offset.append(found.start())
        bounds.append(len(form))
    chunk = np.concatenate(numbered)
    widths = np.fromiter(map(len, chunks), np.int32, len(chunks)) + 1
    at, owner = expand_ranges(np.array(bounds)[chunk], np.diff(bounds)[chunk])
    start = running_total(widths[chunk])[owner] + np.array(offset)[at]
    return list(forms), np.array(form)[at], start


def _blocks(text: str) -> Iterator[tuple[int, int]]:
    """Stretches with one space between each and the next."""
    first = 0
    while (last := text.find(" ", first + _BLOCK)) >= 0:
        yield first, last
        first = last + 1
    yield first, len(text)
