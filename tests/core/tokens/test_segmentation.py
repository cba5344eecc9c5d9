import pytest
from hypothesis import given
from hypothesis import strategies as st

from duiyi.core.tokens import Segmenter

WORDS = ("甲乙", "乙丙", "甲乙丙丁", "丙丁甲", "丁丁")
UNTAUGHT = Segmenter(WORDS)


def fewest_words(text):
    ends = (end for end in range(1, len(text) + 1) if end == 1 or text[:end] in WORDS)
    return min((1 + fewest_words(text[end:]) for end in ends), default=0)


@given(st.text("甲乙丙丁戊", min_size=1, max_size=12))
def test_an_untaught_segmenter_cuts_into_the_fewest_words(text):
    words = list(UNTAUGHT.words(text))
    assert "".join(words) == text
    assert all(len(word) == 1 or word in WORDS for word in words)
    assert len(words) == fewest_words(text)


@pytest.mark.parametrize(("taught", "words"), [("甲乙", ["甲乙", "丙"]), ("乙丙", ["甲", "乙丙"])])
def test_the_commoner_word_wins_an_overlap(taught, words):
    assert list(Segmenter(WORDS).learn(f"{taught}，" * 5).words("甲乙丙")) == words
