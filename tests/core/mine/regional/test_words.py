from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from duiyi.core.mine.regional import spelling
from duiyi.core.mine.regional.corpora import Text, cut_corpora
from duiyi.core.mine.regional.lattice import Lattice, WordTree
from duiyi.core.mine.regional.phrases import SOURCE, TARGET, find_phrases
from duiyi.core.progress import no_progress

WORDS = {"甲乙", "乙丙", "甲乙丙丁", "丙丁甲", "丁丁"}
LATTICE = Lattice(WordTree(WORDS))


def cut(lattice, text):
    cuts = lattice.cuts(text)
    return [text[start:end] for start, end in pairwise(cuts)]


def fewest_words(text):
    ends = (end for end in range(1, len(text) + 1) if end == 1 or text[:end] in WORDS)
    return min((1 + fewest_words(text[end:]) for end in ends), default=0)


@given(st.text("甲乙丙丁，", min_size=1, max_size=12))
def test_an_untaught_lattice_cuts_into_the_fewest_words(text):
    words = cut(LATTICE, text)
    assert "".join(words) == text
    assert all(len(word) == 1 or word in WORDS for word in words)
    assert len(words) == fewest_words(text)


@pytest.mark.parametrize(("taught", "words"), [("甲乙", ["甲乙", "丙"]), ("乙丙", ["甲", "乙丙"])])
def test_the_commoner_word_wins_an_overlap(taught, words):
    lattice = Lattice(WordTree(WORDS))
    lattice.learn(f"{taught}，" * 5)
    assert cut(lattice, "甲乙丙") == words


def test_a_word_that_no_dictionary_has_is_learnt_from_one_side():
    uses = "".join(
        f"{verb}噗浪{noun}。" for verb in ("使用", "喜歡", "關閉") for noun in ("帳號", "網站")
    )
    corpora = cut_corpora([Text("m", "使用网站。" * 6)], [Text("t", uses)], no_progress)
    phrases = find_phrases(corpora, [], no_progress)
    learnt = phrases.numbers["噗浪"]
    assert phrases.words[learnt] == 1 and phrases.counts[:, learnt].tolist() == [0, 6]
    assert learnt in phrases.regional(TARGET)
    assert phrases.numbers["网站"] not in phrases.regional(TARGET)


def test_a_listed_term_is_found_inside_longer_words():
    corpora = cut_corpora([Text("m", "打印机坏了")], [Text("t", "印表機")], no_progress)
    phrases = find_phrases(corpora, [("打印", SOURCE)], no_progress)
    assert phrases.counts[:, phrases.numbers["打印"]].tolist() == [1, 0]


def test_parts_are_replaced_but_never_the_whole():
    known = {"土豆": "马铃薯", "土豆泥": "薯泥"}
    assert spelling.by_parts("土豆泥", known) == "马铃薯泥"
    assert spelling.by_parts("炸土豆泥", known) == "炸薯泥"


def test_respelt_names_sound_alike():
    codes = spelling.padded(["里根", "李根", "土豆"])
    sounds = spelling.sounds(codes)
    assert spelling.overlap(codes[[0, 0]], codes[1:]).tolist() == [0.5, 0]
    assert spelling.overlap(sounds[[0, 0]], sounds[1:]).tolist() == [1, 0]


def test_a_pair_is_not_its_own_evidence_for_an_exchange():
    exchanges = spelling.Exchanges({"法语": "法文", "土豆": "洋芋"})
    ours, theirs = spelling.padded(["德语", "土豆"]), spelling.padded(["德文", "洋芋"])
    support = exchanges.support(ours, theirs, spelling.padded(["", "洋芋"]))
    assert np.sign(support).tolist() == [1, 0]
