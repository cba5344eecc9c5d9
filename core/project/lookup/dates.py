"""Years of Qin, Han and Xin, counted by reign period or by ruler, as Western years.

A row of `reign-periods.tsv` has a ruler, the ruler's names, the period's names, its first year
and its length. docs/lookup.md gives the source. Years BC are negative, and none is 0.
"""

import re
from functools import cache
from typing import NamedTuple

from duiyi.core.languages import fold
from duiyi.core.languages.numerals import value_of
from duiyi.core.model import Span
from duiyi.resources import resource_rows

# The calendar reform of this year moved New Year from the tenth month to the first.
_REFORM = -104
# 魏文帝 is no Han emperor, and 十二世 is "twelve generations".
_OTHER_HOUSES = fold("魏晉宋齊梁陳周隋唐")


class ReignPeriod(NamedTuple):
    """It has no `name` where the years are simply the ruler's."""

    ruler: str
    name: str
    first: int
    length: int

    @property
    def last(self) -> int:
        return self.first + self.length - 1

    def western(self, year: int) -> int | None:
        """The Western year in which most of that year lay, if the period lasted so long."""
        return self.first + year - 1 if 1 <= year <= self.length else None


class ReignDate(NamedTuple):
    """`periods` are all that go by its name."""

    span: Span
    year: int
    periods: tuple[ReignPeriod, ...]

    def choices(self) -> list[tuple[ReignPeriod, int, int]]:
        """Each period that had such a year, its Western year, and the other that it overlaps."""
        years = ((one, one.western(self.year)) for one in self.periods)
        return [
            (period, year, year - 1 if year <= _REFORM else year + 1 or 1)
            for period, year in years
            if year
        ]


def find_dates(text: str) -> list[ReignDate]:
    """In either script."""
    dates = []
    for found in _pattern().finditer(fold(text)):
        year = 1 if found[2] == "元" else value_of(found[2].replace("有", ""))
        dates.append(ReignDate(found.span(), year, tuple(_periods()[found[1]])))
    return dates


@cache
def _pattern() -> re.Pattern[str]:
    names = "|".join(sorted(_periods(), key=len, reverse=True))
    digit = "[一二三四五六七八九]"
    number = f"元|(?:{digit}?十|[廿卅])(?:有?{digit})?|{digit}"
    foreign = f"(?<=[{_OTHER_HOUSES}])(?:孝|.帝|高祖)|(?<=[十廿卅])二世"
    return re.compile(f"(?!{foreign})({names})之?({number})年")


@cache
def _periods() -> dict[str, list[ReignPeriod]]:
    """By every folded name that may stand before the year."""
    table: dict[str, list[ReignPeriod]] = {}
    for ruler, titles, names, first, length in resource_rows("tables", "reign-periods.tsv"):
        own = names.split() or [""]
        period = ReignPeriod(ruler, own[0], int(first), int(length))
        # Without a ruler, 後三年 is "three years later".
        alone = [name for name in own if len(name) > 1]
        for name in (*alone, *(title + name for title in titles.split() for name in own)):
            table.setdefault(fold(name), []).append(period)
    return table
