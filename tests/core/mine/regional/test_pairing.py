from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from regional_examples import PAIRS, corpora

from duiyi.core.errors import Cancelled, InputError
from duiyi.core.languages import fold
from duiyi.core.mine.regional import Direction, Method, Settings, SubModel, matching, pairing
from duiyi.core.mine.regional.pairing import Text, pair_terms
from duiyi.core.model import Reason

MAINLAND, TAIWAN = ([Text(name, text)] for name, text in zip("mt", corpora(), strict=True))
TERMS = list(PAIRS)


def firsts(findings):
    return {e.term.text: e.equivalents[0].text for e in findings.entries if e.equivalents}


@pytest.fixture(scope="module")
def found():
    return pair_terms(MAINLAND, TAIWAN, [*TERMS, "恐龙", "朋友"])


def test_listed_terms_get_their_equivalents_in_the_other_script(found):
    for entry in found.entries[: len(TERMS)]:
        assert [e.text for e in entry.equivalents if e.proposed] == [PAIRS[entry.term.text]]


def test_the_answers_come_from_the_corpora_and_not_from_a_table():
    swapped = (
        TAIWAN[0].text.replace("計程車", "@").replace("馬鈴薯", "計程車").replace("@", "馬鈴薯")
    )
    findings = pair_terms(MAINLAND, [Text("t", swapped)], ["土豆"])
    assert firsts(findings) == {"土豆": "計程車"}


def test_a_rare_phrase_is_found_by_its_spelling_among_many_commoner(monkeypatch):
    def with_lines(texts, phrase, frames, *more):
        lines = [frame.format(phrase) for frame in frames.split()]
        return [*texts, Text("more", "\n".join([*lines, *more]))]

    monkeypatch.setattr(matching, "_MOST_TARGETS", 8)
    frames = "填写{}。 {}送达 公布{}内容 审查{}结果 保存{}三年"
    # Each word is common apart from the other, so that they do not join into one.
    apart = ["学生。", "名册。"] * 200
    taiwan = with_lines(TAIWAN, "学生名册", frames, *apart)
    findings = pair_terms(with_lines(MAINLAND, "学生名单", frames), taiwan, ["学生名单"])
    assert firsts(findings) == {"学生名单": "学生名册"}


def test_script_folding_knows_no_regional_phrases():
    assert fold("軟體 滑鼠 計程車 記憶體") == "软体 滑鼠 计程车 记忆体"


def test_an_absent_term_is_marked_and_a_shared_word_has_no_proposal(found):
    absent, shared = found.entries[-2:]
    assert absent.term.absent and not absent.equivalents
    assert shared.term.frequency and not any(e.proposed for e in shared.equivalents)


def test_evidence_shows_both_corpora(found):
    entry = found.entries[0]
    best = entry.equivalents[0]
    assert best.count == TAIWAN[0].text.count(best.text)
    assert entry.term.frequency == MAINLAND[0].text.count(entry.term.text)
    assert Reason.SIMILAR_CONTEXTS in best.reasons
    marked = {(s.origin, s.text[slice(*s.marks[0])]) for s in best.snippets}
    assert marked == {("m", entry.term.text), ("t", best.text)}


def test_history_ends_at_each_score(found):
    for entry in found.entries:
        for each in entry.equivalents:
            scores = found.history[entry.term.text, each.text]
            assert len(scores) == 3 and scores[-1] == pytest.approx(each.score)


@pytest.mark.parametrize("method", Method)
def test_terms_are_found_without_a_list(method):
    assert firsts(pair_terms(MAINLAND, TAIWAN, settings=Settings(method))).items() >= PAIRS.items()


@pytest.mark.parametrize("method", Method)
def test_taiwan_terms_can_be_asked_in_either_script(method):
    chosen = Settings(method, Direction.TO_MAINLAND)
    findings = pair_terms(MAINLAND, TAIWAN, ["計程車", "马铃薯"], settings=chosen)
    assert firsts(findings) == {"計程車": "出租车", "马铃薯": "土豆"}


@pytest.mark.parametrize("method", Method)
def test_a_closed_list_admits_nothing_else(method):
    findings = pair_terms(MAINLAND, TAIWAN, TERMS, ["計程車", "馬鈴薯", "恐龍"], Settings(method))
    assert {e.text for entry in findings.entries for e in entry.equivalents} <= {"計程車", "馬鈴薯"}
    assert firsts(findings)["土豆"] == "馬鈴薯"


@pytest.mark.parametrize("sub_model", SubModel)
def test_each_sub_model_pairs_two_closed_lists(sub_model):
    chosen = Settings(Method.EM, Direction.BOTH, sub_model)
    findings = pair_terms(MAINLAND, TAIWAN, TERMS, list(PAIRS.values()), chosen)
    assert firsts(findings) == PAIRS
    for pair in PAIRS.items():
        scores = findings.history[pair]
        assert len(scores) == 5 and scores[-1] == pytest.approx(1)


def em_first(mainland, taiwan, terms, targets, **chosen):
    texts = [Text("m", mainland)], [Text("t", taiwan)]
    return firsts(pair_terms(*texts, terms, targets, Settings(Method.EM, **chosen)))


def test_only_the_centre_sub_models_read_the_terms_themselves():
    case = "购买 出租车 回家", "購買 計程車 回家\n需要 計程車 出門\n購買 鳳梨 回家"
    lists = ["出租车"], ["計程車", "鳳梨"]
    assert em_first(*case, *lists, sub_model=SubModel.LW_RW) == {"出租车": "鳳梨"}
    assert em_first(*case, *lists, sub_model=SubModel.LW_CC_RW) == {"出租车": "計程車"}


def test_only_the_character_sub_models_match_parts_of_neighbours():
    case = "电话 土豆 学校", "電腦 馬鈴薯 學生\n朋友 鳳梨 回家", ["土豆"], ["馬鈴薯", "鳳梨"]
    assert em_first(*case, sub_model=SubModel.LW_RW) == {}
    assert em_first(*case, sub_model=SubModel.LC_RC) == {"土豆": "馬鈴薯"}


def test_em_uses_one_pair_as_the_context_of_another():
    mainland = "喜欢 土豆 回家\n土豆 菠萝 ！"
    taiwan = "喜歡 馬鈴薯 回家\n馬鈴薯 鳳梨 ！\n朋友 計程車 ！\n朋友 計程車 ！"
    texts = [Text("m", mainland)], [Text("t", taiwan)]
    lists = ["土豆", "菠萝"], ["馬鈴薯", "鳳梨", "計程車"]
    scores = pair_terms(*texts, *lists, Settings(Method.EM)).history["菠萝", "鳳梨"]
    assert scores[0] < 0.7 and scores[-1] > 0.95


@pytest.mark.parametrize("method", Method)
def test_progress_rises_to_one_and_can_cancel(method):
    shares = []
    pair_terms(MAINLAND, TAIWAN, TERMS, None, Settings(method), shares.append)
    assert shares[-1] == 1 and all(b >= a - 1e-9 for a, b in pairwise(shares))

    def cancel(share):
        if share > 0.5:
            raise Cancelled

    with pytest.raises(Cancelled):
        pair_terms(MAINLAND, TAIWAN, TERMS, None, Settings(method), cancel)


def test_unusable_input_is_refused(monkeypatch):
    with pytest.raises(InputError, match=r"Taiwan corpus \(notes\) has no Chinese"):
        pair_terms(MAINLAND, [Text("notes", "only English")])
    with pytest.raises(InputError, match="None of the listed targets"):
        pair_terms(MAINLAND, TAIWAN, TERMS, ["恐龍"])
    monkeypatch.setattr(pairing, "_LARGEST", 100)
    with pytest.raises(InputError, match="over the limit of 100 characters"):
        pair_terms(MAINLAND, TAIWAN)


def test_small_and_swapped_corpora_are_warned_of(found):
    assert len(found.notes) == 2 and "will be missed" in found.notes[0]
    assert "swapped" in pair_terms(TAIWAN, MAINLAND, ["恐龍"]).notes[-1]


scraps = st.lists(st.sampled_from([*"的车車𫄥a1%_ \n\0。´", "土豆", "馬鈴薯", "朋友"]), max_size=40)


@settings(max_examples=20)
@given(scraps, scraps, st.sampled_from(Method), st.booleans())
@pytest.mark.filterwarnings("error")
def test_any_scraps_give_well_formed_entries(ours, theirs, method, listed):
    texts = [Text("m", "".join(ours) + "土豆")], [Text("t", "車" + "".join(theirs))]
    terms = ["土豆", "a", "_", " ", "𫄥车"] if listed else None
    findings = pair_terms(*texts, terms, None, Settings(method, iterations=1))
    assert not listed or [entry.term.text for entry in findings.entries] == terms
    for entry in findings.entries:
        for each in entry.equivalents:
            assert 0 < each.score <= 1.0001 and each.text in texts[1][0].text
            marked = {fold(s.text[slice(*s.marks[0])]) for s in each.snippets}
            assert marked == {fold(entry.term.text), fold(each.text)}
