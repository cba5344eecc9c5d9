import numpy as np

from duiyi.core.mine.regional import spelling
from duiyi.core.mine.regional.contexts import spell_out
from duiyi.core.mine.regional.corpora import BREAK, Text, cut_corpora
from duiyi.core.mine.regional.phrases import SOURCE, TARGET, find_phrases
from duiyi.core.progress import no_progress


def test_marks_placeholders_and_latin_words_are_tokens_of_their_own():
    corpora = cut_corpora([Text("m", "打开 %s，卡拉OK")], [Text("t", "「開啟」3C")], no_progress)
    words = [corpora.words[token] for token in corpora.tokens if token != BREAK]
    assert words == ["打开", "0", ",", "卡拉", "ok", '"', "开启", '"', "0"]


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
    texts = ["土豆泥", "炸土豆泥", "土豆", "豆"]
    assert spelling.by_parts(texts, known) == ["马铃薯泥", "炸薯泥", "土豆", "豆"]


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


def test_a_compound_with_another_head_is_told_from_one_with_the_same():
    ours = spelling.padded(["借书证"] * 4)
    theirs = spelling.padded(["借阅证", "借书", "借书证号", "证书"])
    assert spelling.moved_heads(ours, theirs).tolist() == [0, 1, 1, 2]


def test_contexts_are_alike_whichever_particle_joins_them():
    def symbols(text):
        corpora = cut_corpora([Text("m", text)], [Text("t", "學生")], no_progress)
        return spell_out(corpora, {}).symbols.tolist()

    assert symbols("学校的操场") == symbols("學校之操場") == symbols("学校操场")
    assert symbols("学校和操场") != symbols("学校操场")
