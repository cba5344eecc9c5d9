"""How a place in a text is cited: by its paragraph, and by the numbers of its edition."""

import re
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Sequence

from duiyi.core.model import Locator, LocatorKind, Span

_PARAGRAPH = re.compile(r"\S[^\n]*")
# For one and for several. An edition's own paragraphs are sections, to tell them from ours.
_SIGNS = {
    LocatorKind.PARAGRAPH: ("§", "§§"),
    LocatorKind.VERSE: ("v.", "vv."),
    LocatorKind.FOLIO: ("fol.", "fols."),
    LocatorKind.PAGE: ("p.", "pp."),
}


def paragraph_starts(source: str) -> list[int]:
    return [found.start() for found in _PARAGRAPH.finditer(source)]


class Numbering:
    """The numbers that run through one text. Only a `source` has its paragraphs counted."""

    def __init__(self, locators: Iterable[Locator], source: str = "") -> None:
        self._paragraphs = paragraph_starts(source)
        self._series: dict[tuple[LocatorKind, str], list[Locator]] = defaultdict(list)
        for one in sorted(locators, key=lambda one: (list(_SIGNS).index(one.kind), one.offset)):
            self._series[one.kind, one.series].append(one)

    def place(self, span: Span) -> str:
        """As "¶ 3, fols. 12a–12b (WYG)". Empty for a translation that has no numbers."""
        start, last = span[0], max(span[0], span[1] - 1)
        places = []
        if self._paragraphs:
            numbers = (max(bisect_right(self._paragraphs, at), 1) for at in (start, last))
            places.append(_range(("¶", "¶¶"), list(map(str, numbers))))
        for (kind, series), locators in self._series.items():
            first, stop = (
                bisect_left(locators, at + 1, key=lambda one: one.offset) for at in (start, last)
            )
            if labels := [one.label for one in locators[max(first - 1, 0) : stop] if one.label]:
                places.append(_range(_SIGNS[kind], labels) + (series and f" ({series})"))
        return ", ".join(places)


def _range(signs: tuple[str, str], labels: Sequence[str]) -> str:
    first, last = labels[0], labels[-1]
    return f"{signs[0]} {first}" if first == last else f"{signs[1]} {first}–{last}"
