import pytest

from duiyi.core.languages import balanced


@pytest.mark.parametrize(
    ("cut", "whole"),
    [
        ("王曰：「臣聞『善。", "王曰：「臣聞『善。』」"),
        ("善。』」", "「『善。』」"),
        ('He said, "Go.', 'He said, "Go."'),
        ("Ch'in took the princes' land.\"", "\"Ch'in took the princes' land.\""),
        ("Er sprach: »Geh.", "Er sprach: »Geh.«"),
    ],
)
def test_a_lone_mark_gets_its_partner(cut, whole):
    text, [(start, end)] = balanced(cut, [(0, 1)])
    assert (text, text[start:end]) == (whole, cut[0])
    assert balanced(whole)[0] == whole
