"""Recognising another version of a text, and carrying positions over to it."""

import hashlib
import re
from bisect import bisect_left
from collections.abc import Callable, Iterable
from dataclasses import replace

from duiyi.core.model import Link, Span
from duiyi.core.project.texts.anchor import Anchor

_PIECE = 12
_MOST_PIECES = 200
_SHARE_THAT_A_REVISION_KEEPS = 0.7


def digest(text: str) -> str:
    """The same for texts that differ only in white space."""
    return hashlib.sha256(_squeezed(text).encode("utf-8", "replace")).hexdigest()[:32]


def is_revision(old: str, new: str) -> bool:
    """Whether `new` keeps most of `old`, as a corrected or extended file does."""
    old, new = _squeezed(old), _squeezed(new)
    starts = range(0, len(old), max(_PIECE, len(old) // _MOST_PIECES))
    kept = sum(old[start : start + _PIECE] in new for start in starts)
    return kept >= _SHARE_THAT_A_REVISION_KEEPS * len(starts)


def respacing(old: str, new: str) -> Callable[[int], int] | None:
    """Where each offset of `old` lies in `new`, if the two differ only in white space."""
    if old == new:
        return lambda offset: offset
    if _squeezed(old) != _squeezed(new):
        return None
    before, after = ([found.start() for found in re.finditer(r"\S", text)] for text in (old, new))
    after.append(len(new))
    return lambda offset: after[bisect_left(before, offset)] if offset else 0


def carry_confirmed(
    links: Iterable[Link], old: tuple[str, str], new: tuple[str, str]
) -> tuple[Link, ...]:
    """The confirmed links whose two texts are still there, at their new places.

    `old` and `new` are each a source and its translation.
    """
    carried: list[Link] = []
    source_end = target_end = source_shift = target_shift = 0
    for link in links:
        if not link.confirmed:
            continue
        source = _find(old[0], link.source, new[0], source_end, source_shift)
        target = _find(old[1], link.target, new[1], target_end, target_shift)
        if source and target:
            carried.append(replace(link, source=source, target=target))
            source_end, source_shift = source[1], source[1] - link.source[1]
            target_end, target_shift = target[1], target[1] - link.target[1]
    return tuple(carried)


def _find(old: str, span: Span, new: str, earliest: int, shift: int) -> Span | None:
    """A confirmation holds only for the very same words. White space goes with those before it."""
    start, end = span
    if start == len(old):
        return len(new), len(new)
    # An empty side has no words to look for, so go by what follows it.
    following = old[start : start + 2 * _PIECE] if start == end else ""
    anchor = Anchor(start + shift, old[start:end].rstrip(), after=following)
    found = anchor.search_exactly(new, earliest)
    if found is None or start == end:
        return found
    return found[0], len(new) - len(new[found[1] :].lstrip())


def _squeezed(text: str) -> str:
    return "".join(text.split())
