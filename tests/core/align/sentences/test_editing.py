from itertools import accumulate, pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from duiyi.core.align.sentences import Alignment, Side, is_doubtful
from duiyi.core.model import Language, Link
from duiyi.core.project.texts import tiles


def aligned(*pairs):
    sources, targets = zip(*pairs, strict=True)
    spans = (pairwise(accumulate(map(len, side), initial=0)) for side in (sources, targets))
    return Alignment("".join(sources), "".join(targets), Language.ENGLISH, tuple(map(Link, *spans)))


def after(alignment, links):
    return Alignment(alignment.source, alignment.target, alignment.language, links)


def pairs(alignment, edit):
    result = after(alignment, edit.links)
    return [tuple(result.piece(n, side) for side in Side) for n in range(len(edit.links))]


THREE = aligned(("甲至。", "A came. B left. "), ("乙去。丙卒。", "C died. "), ("丁立。", "D rose."))


def test_merging_joins_both_sides():
    assert pairs(THREE, THREE.merge(0))[0] == ("甲至。乙去。丙卒。", "A came. B left. C died. ")
    assert THREE.merge(2) is None
    assert THREE.merge(-1) is None


def test_one_sentence_moves_on_the_chosen_side():
    assert pairs(THREE, THREE.move_down(0, Side.TARGET))[:2] == [
        ("甲至。", "A came. "),
        ("乙去。丙卒。", "B left. C died. "),
    ]
    assert pairs(THREE, THREE.move_up(1, Side.SOURCE))[:2] == [
        ("甲至。乙去。", "A came. B left. "),
        ("丙卒。", "C died. "),
    ]


def test_moving_past_either_end_makes_a_link():
    up, down = THREE.move_up(0, Side.TARGET), THREE.move_down(2, Side.SOURCE)
    assert pairs(THREE, up)[:2] == [("", "A came. "), ("甲至。", "B left. ")]
    assert pairs(THREE, down)[2:] == [("", "D rose."), ("丁立。", "")]
    assert (up.current, down.current) == (1, 2)


def test_a_link_that_is_emptied_goes():
    alignment = aligned(("甲至。", "A came. "), ("\n", "He stayed."))
    edit = alignment.move_up(1, Side.TARGET)
    assert pairs(alignment, edit) == [("甲至。\n", "A came. He stayed.")]
    assert edit.current == 0
    assert alignment.move_up(1, Side.SOURCE) is None


@pytest.mark.parametrize(
    ("link", "first"),
    [
        (
            ("甲至。乙去而不返也。", "A came. He sat. B left and never came back."),
            "A came. He sat. ",
        ),
        (("甲至。", "A came. He sat. He ate."), "A came. He sat. "),
        (("甲至。", "A came."), ""),
    ],
)
def test_splitting_goes_by_sentences_and_lengths(link, first):
    alignment = aligned(link)
    assert pairs(alignment, alignment.split(0))[0] == ("甲至。", first)


def test_a_sentence_can_be_cut_at_clauses_and_words():
    alignment = aligned(("𫄥至，乙去。", "Xi came, and B left."))
    assert alignment.stops(0, Side.SOURCE) == [0, 3, 6]
    assert alignment.stops(0, Side.TARGET, fine=True) == [0, 3, 9, 13, 15, 20]
    point = 3, alignment.facing_stop(0, Side.SOURCE, 3)
    assert pairs(alignment, alignment.split_at(0, point))[1] == ("乙去。", "and B left.")
    assert alignment.split_at(0, (0, 0)) is None
    with pytest.raises(ValueError, match="not in link"):
        alignment.split_at(0, (7, 0))


def test_only_reshaped_links_lose_their_confirmation():
    confirmed = after(THREE, THREE.confirm(range(3)))
    links = confirmed.move_down(0, Side.TARGET).links
    assert [link.confirmed for link in links] == [False, False, True]
    assert list(map(is_doubtful, links)) == [True, True, False]


def test_an_offset_leads_past_links_without_source():
    alignment = aligned(("", "Preface. "), ("甲至。", "A came. "), ("", "Note."))
    assert [alignment.link_at(offset) for offset in (0, 2, 3, 99)] == [1, 1, 2, 2]


def _texts(*pieces):
    return st.lists(st.sampled_from(pieces), max_size=4).map("".join)


SOURCES = _texts("甲至。", "𫄥，乙", "「去！」", "\n", "\u3000")
TARGETS = _texts("A came. ", "Mr. B, too", "“Go!” ", "\n\n", " ")
OPERATIONS = st.sampled_from(["merge", "split", "move_up", "move_down", "split_at"])


@given(st.lists(st.tuples(SOURCES, TARGETS), min_size=1, max_size=5), st.data())
def test_links_tile_after_any_edits(start, data):
    alignment = aligned(*start)
    for operation in data.draw(st.lists(OPERATIONS, min_size=8, max_size=16)):
        number = data.draw(st.integers(0, len(alignment.links) - 1))
        arguments = []
        if operation.startswith("move"):
            arguments = [data.draw(st.sampled_from(Side))]
        elif operation == "split_at":
            arguments = [tuple(data.draw(st.integers(*alignment.span(number, s))) for s in Side)]
        edit = getattr(alignment, operation)(number, *arguments)
        if edit is None:
            continue
        assert tiles(edit.links, alignment.source, alignment.target)
        assert 0 <= edit.current < len(edit.links)
        assert edit.links[: max(number - 1, 0)] == alignment.links[: max(number - 1, 0)]
        blank = [
            sum(not "".join(pair).strip() for pair in pairs(alignment, each))
            for each in (alignment, edit)
        ]
        assert blank[1] <= blank[0]
        alignment = after(alignment, edit.links)
