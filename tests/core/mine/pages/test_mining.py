import math
from collections import Counter

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from duiyi.core.errors import Cancelled, InputError
from duiyi.core.mine.collecting.page import Page
from duiyi.core.mine.collecting.page_reading import HTML, read_page
from duiyi.core.mine.pages.annotations import Form, annotations
from duiyi.core.mine.pages.directions import METHODS
from duiyi.core.mine.pages.mining import mine_terms
from duiyi.core.mine.pages.places import find_places
from duiyi.core.mine.pages.published import without_affixes, without_subsets
from duiyi.core.mine.pages.suffix_array import substrings
from duiyi.core.mine.pages.windows import Windows, segments_around
from duiyi.core.model import Language, Reason
from duiyi.core.progress import no_progress

TERM = "Mont Blanc"


def pages_of(*texts):
    return [Page(f"page{number}", text) for number, text in enumerate(texts)]


def mined(term, *texts, language=Language.CHINESE, method="ranked"):
    return mine_terms(pages_of(*texts), [term], language, method)[0].equivalents


def spellings(term, text):
    places = find_places(pages_of(text), [term], Language.ENGLISH, no_progress)[term]
    return [text[place.start : place.end] for place in places]


def test_fuzzy_search_compares_only_letters():
    forms = ["MONT BLANC", "Mont-Blanc", "MontBlanc", "mont_blanc", "Mont Blancs", "Mönt Blanc"]
    assert spellings(TERM, "和".join(forms)) == forms
    assert spellings(TERM, "Beaumont Blanc, Mont Blanche, Mont. Blanc") == []
    assert spellings("agent", "a gent, reagent, agent") == ["agent"]
    assert spellings("C++", "C, C# 和 C++") == ["C++"]


def test_a_term_is_found_in_either_number():
    assert spellings("standing army", "standing armies") == ["standing armies"]
    assert spellings("mice", "mouse, mic") == ["mouse"]
    assert spellings("HTTPS", "HTTP 和 HTTPS") == ["HTTPS"]
    assert spellings("GPU", "GPUs") == ["GPUs"]


@pytest.mark.parametrize(
    ("text", "form", "subset"),
    [
        ("白朗峰Mont Blanc。", Form.BARE, False),
        ("白朗峰（Mont Blanc）很高", Form.BRACKETS, False),
        ("Mont Blanc [白朗峰]", Form.BRACKETS, False),
        ("白朗峰,英文称Mont Blanc", Form.SEPARATE, False),
        ("白朗峰（MB，Mont Blanc）", Form.SEPARATE, False),
        ("白朗峰(Chamonix Mont Blanc)", Form.BRACKETS, True),
        ("Mont Blanc\t白朗峰", Form.TABLE, False),
        ("• Mont Blanc: 白朗峰", Form.LIST, False),
        ("• 白朗峰\n• Mont Blanc", Form.LIST, False),
        ("Mont Blanc 的意思是白朗峰", Form.EXPLANATION, False),
    ],
)
def test_the_six_forms(text, form, subset):
    start = text.index(TERM)
    [note] = annotations(text, start, start + len(TERM), Language.ENGLISH)
    assert (note.form, note.words_before) == (form, subset)
    assert (
        text[: note.at].endswith("白朗峰") if note.before else text[note.at :].startswith("白朗峰")
    )
    assert subset or mined(TERM, text)[0].text == "白朗峰"


@pytest.mark.parametrize(
    "markup",
    [
        "<table><tr><td>Everest</td><td>珠穆朗玛峰</td></tr>\n<tr>\n<td><p>Mont Blanc</p></td>\n"
        "<td><p>白朗峰</p></td></tr><tr><td>Matterhorn</td><td>马特洪峰</td></tr></table>",
        "<ul><li>珠穆朗玛峰 Everest<li>白朗峰 <i>Mont Blanc</i><li>马特洪峰 Matterhorn</ul>",
        "<dl><dt>Everest<dd>珠穆朗玛峰<dt>Mont Blanc<dd>白朗峰</dl>",
        "<p>我们攀登<ruby>白朗峰<rp>(</rp><rt>Mont Blanc</rt><rp>)</rp></ruby>以后下山。",
    ],
)
def test_the_tree_keeps_a_pair_together(markup):
    best = mine_terms([read_page("p", markup.encode(), HTML)], [TERM], Language.CHINESE)[0]
    assert [one.text for one in best.equivalents if one.proposed] == ["白朗峰"]


@given(st.text("数组后#", max_size=40))
def test_the_suffix_array_counts_as_brute_force_does(text):
    room = np.array([len(text[at:].partition("#")[0]) for at in range(len(text))], int)
    counted = Counter()
    for length, starts, numbers in substrings(np.array([*map(ord, text)], int), room, 4):
        for number in set(numbers):
            [piece] = {text[start : start + length] for start in starts[numbers == number]}
            assert piece not in counted
            counted[piece] = int((numbers == number).sum())
    spans = ((a, a + n) for a in range(len(text)) for n in range(1, min(room[a], 4) + 1))
    assert counted == Counter(text[a:b] for a, b in spans)


def test_entropy_is_that_of_the_spread_over_pages():
    pages = pages_of("雪山 Alps\n" * 2, "雪山 Alps", "雪山 Alps")
    places = find_places(pages, ["Alps"], Language.ENGLISH, no_progress)["Alps"]
    seen = Windows(segments_around(pages, places, Language.ENGLISH, no_progress)).all_sightings()
    assert seen.entropy()[seen.keys.index("雪山")] == pytest.approx(math.log2(4) - 2 / 4)


def test_subset_deletion_on_the_papers_example():
    assert without_subsets(["万宝龙", "万宝", "宝龙"], [True, False, False]) == ["万宝龙"]
    assert without_subsets(["万宝龙", "万宝"], [True, True]) == ["万宝龙", "万宝"]


def test_affix_removal_on_the_papers_examples():
    counts = {"细胞": 62, "树突状细胞": 40, "树突细胞": 15, "树枝状细胞": 4}
    entropy = dict(zip(counts, (5, 2, 1, 1), strict=True))
    assert without_affixes(list(counts), counts, entropy) == list(counts)[1:]
    assert without_affixes(list(counts), counts | {"细胞": 63}, entropy) == list(counts)
    counts = {"信用": 12, "信用等级": 10}
    assert without_affixes(list(counts), counts, {"信用": 3, "信用等级": 2.6}) == ["信用等级"]
    assert without_affixes(list(counts), counts, {"信用": 3, "信用等级": 2.5}) == list(counts)


def test_each_of_the_papers_steps_removes_its_noise():
    texts = ["树突状细胞（Dendritic Cell）"] * 3 + ["树枝状细胞（Dendritic Cell）"] * 2
    ranked = {
        method: [one.text for one in mined("dendritic cell", *texts, method=method)]
        for method in METHODS
    }
    assert ranked["frequency"][0] == "状细胞" and "树突状" in ranked["frequency"]
    assert set(ranked["sbsd"]) == {"树突状细胞", "树枝状细胞", "状细胞"}
    assert ranked["sbsd-mi"] == ranked["ranked"][:2] == ["树突状细胞", "树枝状细胞"]


def test_several_equivalents_are_proposed_with_evidence():
    texts = ["𫄥他登上了白朗峰（Mont Blanc）。", "白朗峰(MONT BLANC)", "白朗峰 Mont-Blanc"]
    first, second, *rest = mined(TERM, *texts, "这是万宝龙（MontBlanc）的笔，万宝龙很贵。")
    assert (first.text, first.count, second.text) == ("白朗峰", 3, "万宝龙")
    assert first.proposed and second.proposed and not any(one.proposed for one in rest)
    assert {Reason.BRACKETS, Reason.MANY_PAGES} <= set(first.reasons)
    assert [snippet.origin for snippet in first.snippets] == ["page0", "page1", "page2"]
    snippet = first.snippets[0]
    assert [snippet.text[start:end] for start, end in snippet.marks] == ["白朗峰", TERM]


def test_a_passing_mention_proposes_nothing():
    found = mined(TERM, "昨天我们在 Mont Blanc 附近吃了午饭。")
    assert found and not any(one.proposed for one in found)


def test_both_scripts_count_as_one():
    best = mined("blue chip", "蓝筹股(blue chip)", "藍籌股(blue chip)", "蓝筹股(blue chip)")[0]
    assert (best.text, best.variants, best.count) == ("蓝筹股", ("藍籌股",), 3)


@pytest.mark.parametrize(
    ("term", "text", "japanese"),
    [
        (TERM, "私はモンブラン（Mont Blanc）に登った。", "モンブラン"),
        ("dendritic cell", "これを樹状細胞（英: dendritic cell）と呼ぶ。", "樹状細胞"),
        ("blue chip", "優良株をブルー・チップ (blue chip) という。", "ブルー・チップ"),
        ("biodiesel", "Biodiesel（バイオディーゼル、BDF）は燃料だ。", "バイオディーゼル"),
        ("withdrawal", "預金の引き出し（withdrawal）には印鑑が要る。", "引き出し"),
    ],
)
def test_japanese(term, text, japanese):
    assert mined(term, text, language=Language.JAPANESE)[0].text == japanese


def test_absent_terms_keep_their_entries():
    entries = mine_terms(pages_of("only Alps here"), ["Alps", "Andes", "?"], Language.CHINESE)
    assert [(e.term.absent, e.equivalents) for e in entries] == [(False, ()), *[(True, ())] * 2]


@pytest.mark.parametrize(
    ("terms", "language", "method", "cause"),
    [
        (["丞相"], Language.CHINESE, "ranked", "look Chinese"),
        (["heir"], Language.ENGLISH, "ranked", "look English"),
        (["丞相"], Language.ENGLISH, "sbsd", "Chinese and Japanese equivalents only"),
        (["heir"], Language.CHINESE, "em", "not a mining method"),
    ],
)
def test_a_request_that_cannot_work_is_refused(terms, language, method, cause):
    with pytest.raises(InputError, match=cause):
        mine_terms([], terms, language, method)


def test_progress_rises_and_can_cancel():
    shares = []
    pages = pages_of("雪山 (Alps)", "高山 (Andes)")
    mine_terms(pages, ["Alps", "Andes"], Language.CHINESE, progress=shares.append)
    assert shares == sorted(shares) and shares[-1] == 1

    def cancel(share):
        if share > 0.5:
            raise Cancelled

    with pytest.raises(Cancelled):
        mine_terms(pages, ["Alps", "Andes"], Language.CHINESE, progress=cancel)


PIECES = st.lists(
    st.sampled_from(["Alps", "雪山", "的", "ヤマ", *"Q-・ （）\t\n:#𫄥"]), max_size=12
)


@given(PIECES, PIECES, st.sampled_from(METHODS))
def test_marks_always_show_the_candidate(before, after, method):
    for one in mined("Alps", "".join([*before, " Alps ", *after]), method=method):
        for snippet in one.snippets:
            marked = {snippet.text[start:end] for start, end in snippet.marks}
            assert "Alps" in marked and marked & {one.text, *one.variants}
