from aligned_examples import locate_terms
from hypothesis import given
from hypothesis import strategies as st

from duiyi.core.extract.occurrences import SourceIndex

TEXT = st.text("天王子𫄥，", max_size=25)


def starts(sources, term):
    (found,) = locate_terms(sources, [term])
    return list(zip(found.document.tolist(), found.start.tolist(), strict=True))


@given(st.lists(TEXT, max_size=3), st.text("天王子𫄥", min_size=1, max_size=4))
def test_every_occurrence_is_found_and_none_crosses_documents(sources, term):
    assert starts(sources, term) == [
        (number, at)
        for number, source in enumerate(sources)
        for at in range(len(source))
        if source.startswith(term, at)
    ]


def test_a_term_is_found_in_the_other_script():
    assert starts(["項羽擊漢軍", "项羽击汉军"], "汉军") == [(0, 3), (1, 3)]
    assert starts(["項羽擊漢軍", "项羽击汉军"], "項羽") == [(0, 0), (1, 0)]
    assert starts(["然後擊漢軍"], "然后") == [(0, 0)]


def test_characters_that_the_text_tells_apart_stay_apart():
    sources = ["呂后崩，其後漢興"]
    assert starts(sources, "后") == [(0, 1)]
    assert starts(sources, "後") == [(0, 5)]
    assert SourceIndex(sources).word_key("其後漢") == "其後汉"


def test_a_simplified_text_cannot_tell_them_apart():
    assert starts(["吕后崩，其后汉兴"], "後") == [(0, 1), (0, 5)]


def test_an_occurrence_inside_a_longer_term_is_nested():
    king, xiang, _ = locate_terms(["項王曰：王翳為王"], ["王", "項王", "王翳"])
    assert king.nested.tolist() == [True, True, False]
    assert xiang.nested.tolist() == [False]
