import re
import textwrap

import pytest
from input_files import CHINESE, ENGLISH
from printed_texts import shown


@pytest.mark.parametrize("column", [17, 20, 21])
def test_unpunctuated_columns_are_joined(column):
    text = "".join(re.findall(r"\w", "".join(CHINESE * 2)))
    assert shown(textwrap.fill(text, column)) == text


def test_a_page_that_cuts_both_languages_is_mended():
    chinese, english = "".join(CHINESE * 2), " ".join(ENGLISH * 2)
    cut = english.index(" were few", 100)
    pages = [(chinese[:57], english[:cut]), (chinese[57:], english[cut + 1 :])]
    printed = "\n\n".join(f"{textwrap.fill(a, 30)}\n{textwrap.fill(b, 60)}" for a, b in pages)
    assert shown(printed) == f"{chinese}\n{english}"


@pytest.mark.parametrize(
    "text",
    [
        "白日依山盡黃河入海流\n欲窮千里目更上一層樓\n床前明月光疑是地上霜\n舉頭望明月低頭思故鄉",
        "王起，飲帳中，\nthe king rose and drank,\n太子去，夜行，\nthe heir left by night,",
        "子曰 學而時習之 不亦說乎 有朋自遠方來 不亦樂乎",
        "號曰 武王 ，其子曰 成王 ，皆都於鎬。",
    ],
)
def test_lines_and_spaces_that_mean_something_stay(text):
    assert shown(text) == text
