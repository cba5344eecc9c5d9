import re

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from duiyi.core.languages import profile
from duiyi.core.model import Language
from duiyi.core.tokens import Segmenter, segmentation, tokenise, tokenising


def by_text(tokens):
    each = np.arange(len(tokens))
    written = tokens.written(each, each)
    assert written == [tokens.forms[form] for form in tokens.form]
    return [written[a:b] for a, b in zip(tokens.bounds, tokens.bounds[1:], strict=False)]


@given(
    st.lists(st.text("ab𫄥王-.,。'  \n\t\u3000", max_size=40), max_size=4),
    st.sampled_from(Language),
)
def test_the_tokens_are_those_of_a_plain_search(texts, language):
    rules = profile(language)
    token = re.compile(f"{rules.word.pattern}|{rules.mark.pattern}")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(tokenising, "_BLOCK", 7)
        tokens = tokenise(texts, language)
    assert by_text(tokens) == [token.findall(text) for text in texts]
    assert tokens.owner[1:-1].tolist() == [
        n for n, text in enumerate(texts) for _ in token.findall(text)
    ]


def test_inflections_are_one_word():
    tokens = tokenise(["He said, she says."], Language.ENGLISH)
    assert tokens.are("say").sum() == 2


def test_whole_words_join_at_hyphens_or_by_the_dictionary():
    english = tokenise(["Tzu-lu led 10,000 - men", "-at-arms"], Language.ENGLISH).whole_words()
    assert by_text(english) == [["Tzu-lu", "led", "10,000", "men"], ["at-arms"]]
    chinese = tokenise(["士兵終於回來了，GPS", "太", "子"], Language.CHINESE).whole_words()
    assert by_text(chinese) == [["士兵", "終於", "回來", "了", "，", "GPS"], ["太"], ["子"]]


def test_segmentation_takes_the_likeliest_path_and_not_the_longest_word():
    segmenter = Segmenter(["有意", "意见", "分歧"]).learn("有，意见，分歧，" * 5)
    assert list(segmenter.words("有意見分歧")) == ["有", "意見", "分歧"]
    segmenter.learn("有意，见，" * 50)
    assert list(segmenter.words("有意見分歧")) == ["有意", "見", "分歧"]


@given(st.text("天王子，\n"), st.text("天王子，\n"))
def test_segmentation_keeps_every_character_once(learnt, text):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(segmentation, "_PIECE", 4)
        segmenter = Segmenter(["天王", "王子", "天王子"]).learn(learnt)
        assert "".join(segmenter.words(text)) == re.sub("[，\n]", "", text)


def test_the_longer_first_word_wins_a_tie():
    assert list(Segmenter(["孔子", "子曰"]).words("孔子曰")) == ["孔子", "曰"]
