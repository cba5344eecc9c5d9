import pytest
from hypothesis import given
from hypothesis import strategies as st

from duiyi.core.languages import profile
from duiyi.core.model import Language
from duiyi.core.project.search import reference, usage


def test_examples_are_one_line_and_limited_but_the_count_is_not():
    found = usage(
        "Ch'i king", Language.ENGLISH, "notes", "The Ch’i\n  kings met. Ch'i kingdom. CH'I-KING", 1
    )
    [example] = found.examples
    assert (found.frequency, example.origin) == (2, "notes")
    assert example.text[slice(*example.marks[0])] == "Ch’i kings"


@given(st.lists(st.sampled_from(["heir", "heirs", "their", "heirloom", "-", "\n"]), max_size=30))
def test_searching_in_pieces_loses_and_doubles_nothing(words):
    text = " ".join(words)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(reference, "_PIECE", 7)
        for phrase in ("heir", "heir heir"):
            assert usage(phrase, Language.ENGLISH, "", text).frequency == len(
                profile(Language.ENGLISH).phrase_pattern(phrase).findall(text)
            )
