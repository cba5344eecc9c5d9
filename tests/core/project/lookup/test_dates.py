from itertools import pairwise

import pytest

from duiyi.core.project.lookup import find_dates
from duiyi.resources import resource_rows


@pytest.mark.parametrize(
    ("words", "years"),
    [
        ("建元六年", [-135]),
        ("元狩元年", [-122]),
        ("太初四年", [-101]),
        ("天汉二年", [-99]),
        ("孝文十四年", [-166]),
        ("孝文二十三年", [-157]),
        ("景帝中二年", [-148]),
        ("孝景後元年", [-143]),
        ("漢五年", [-202]),
        ("始皇二十有六年", [-221]),
        ("二世元年", [-209]),
        ("始建國元年", [9]),
        ("建安廿五年", [220]),
        ("建武中元二年", [57]),
        ("後元二年", [-162, -142, -87]),
        ("後元五年", [-159]),
        ("武帝後元二年", [-87]),
        ("中元二年", [-148, 57]),
        ("建元七年", []),
        ("漢十三年", []),
    ],
)
def test_a_date_is_one_unit_with_its_western_years(words, years):
    [date] = find_dates(f"至{words}春")
    assert date.span == (1, 1 + len(words))
    assert [year for _, year, _ in date.choices()] == years


@pytest.mark.parametrize("words", ["後三年", "漢興五年", "孝文王元年", "魏文帝二年", "十二世三年"])
def test_other_counts_of_years_are_not_dates(words):
    assert find_dates(words) == []


def test_the_other_western_year_follows_the_calendar_and_is_never_zero():
    dates = find_dates("元封二年，太初二年，元壽二年")
    assert [one.choices()[0][1:] for one in dates] == [(-109, -110), (-103, -102), (-1, 1)]


def test_the_periods_leave_no_year_out():
    rows = resource_rows("tables", "reign-periods.tsv")
    years = sorted({int(first) + n for *_, first, length in rows for n in range(int(length))})
    assert (years[0], years[-1]) == (-246, 220)
    assert [(a, b) for a, b in pairwise(years) if b != a + 1] == [(-1, 1)]
