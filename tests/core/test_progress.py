import re

from duiyi.core.progress import pieces, steps


def test_a_piece_ends_at_a_boundary_or_at_twice_its_size():
    text = "a.bc.defghijk"
    spans = pieces(text, 3, re.compile(r"\."))
    assert [text[start:end] for start, end in spans] == ["a.bc.", "defghi", "jk"]


def test_each_step_reports_its_start_and_fills_its_share():
    shares = []
    for _, step in steps("ab", shares.append):
        step(0.5)
    assert shares == [0, 0.25, 0.5, 0.75]
