import re

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from duiyi.core.extract.discovery.grams import LONGEST
from duiyi.core.extract.discovery.shapes import Pattern


@given(st.text("abc", max_size=25))
def test_patterns_combine_as_regular_expressions_do(text):
    padded = text + " " * (LONGEST + 1)
    a, b, c = (Pattern(np.array([2 * (x == y) for x in padded], np.uint16)) for y in "abc")
    pattern = (a | b + c).repeated(5) + c.repeated(2) | b + a
    expected = {
        (start, length)
        for start in range(len(text))
        for length in range(1, LONGEST + 1)
        if re.fullmatch("(a|bc){1,5}c{1,2}|ba", padded[start : start + length])
    }
    assert {(at, length) for length, starts in pattern.matches() for at in starts} == expected
    assert set(np.flatnonzero(pattern.ends)) == {start + length for start, length in expected}
