"""Chinese to English. The notes are model-written, in the styles of sinological writing."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from mined_notes import found, proposed

from duiyi.core.mine.collecting.page import Page
from duiyi.core.mine.collecting.page_reading import HTML
from duiyi.core.mine.pages.mining import mine_terms
from duiyi.core.model import Language, Reason


@pytest.mark.parametrize(
    "note",
    [
        "He was made 丞相 (chancellor) in that year.",
        "李斯官至丞相（chancellor），后被杀。",
        "He was made chancellor (丞相) in that year.",
        "Li Si served as chancellor 丞相 until his death.",
        "The emperor appointed him chancellor (*chengxiang* 丞相) in 193.",
        "It fell to the chancellor (ch'eng-hsiang 丞相) to reply.",
        "It fell to the chancellor (丞相, chéngxiàng) to reply.",
        "The *chengxiang* 丞相 (chancellor) stood at the head.",
        "丞相 chéngxiàng (chancellor) is attested early.",
        "丞相 (chéngxiàng, “chancellor”) is attested early.",
        "丞相 [cheng2 xiang4] chancellor",
        "The post (丞相, chancellor) was divided.",
        "The chancellor (Chinese: 丞相; pinyin: chéngxiàng) was the highest official.",
        "The title 丞相, usually translated as “chancellor,” is older.",
        "丞相 is rendered by Watson as chancellor throughout the book.",
        "Here 丞相 means the chancellor of the whole empire.",
        "On 丞相 ‘chancellor’ see the note above.",
        "丞相，英文译为 chancellor。",
        "- 丞相: chancellor\n- 太子: heir apparent",
        "丞相 chancellor\n太子 heir apparent",
        "chancellor 丞相\nheir apparent 太子",
        "丞相 (chengxiang): chancellor. The highest office.",
        "| 太子 | taizi | heir |\n| 丞相 | chengxiang | chancellor |",
        "| heir | 太子 |\n| chancellor | 丞相 |\n| general | 將軍 |",
        "| chancellor | chengxiang | 丞相 |",
        "丞相 chengxiang, chancellor",
        "*Chengxiang* 丞相, “chancellor,” was the title.",
        "The chancellor (《丞相》) is the subject.",
        "丞相 (chancellor; see Hucker, p. 126)",
        "丞相 (chancellor, the highest civil office)",
    ],
)
def test_each_style_gives_the_gloss_alone(note):
    assert proposed("丞相", note) == ["chancellor"]


@pytest.mark.parametrize(
    ("term", "note", "english"),
    [
        ("太子", "The king named Fusu heir apparent (太子) too late.", "heir apparent"),
        ("丞相", "Xiao He became Counselor-in-chief (丞相).", "Counselor-in-chief"),
        ("郎中令", "Zhao Gao was Prefect of the Palace (郎中令).", "Prefect of the Palace"),
        ("齊桓公", "In that year Duke Huan of Qi 齊桓公 died.", "Duke Huan of Qi"),
        ("項羽", "Later General Xiang Yu 项羽 (232–202 BC) rose.", "Xiang Yu"),
        ("項羽", "Then Hsiang Yü (項羽) was angered.", "Hsiang Yü"),
        ("御史大夫", "The imperial counsellor (yushi dafu 御史大夫) spoke.", "imperial counsellor"),
        ("太史令", "His father was the Grand Historian 太史令 at court.", "Grand Historian"),
        ("仁", "Confucius praises benevolence (ren 仁) above all.", "benevolence"),
    ],
)
def test_the_edge_of_an_unmarked_phrase_is_found(term, note, english):
    assert proposed(term, note) == [english]


def test_several_renderings_are_kept_and_the_commonest_leads():
    notes = ["太子 (Heir)", "太子 (crown prince; heir apparent)", "the Heirs Apparent (太子)"]
    assert proposed("太子", *notes, "太子 (heir apparent)")[0] == "heir apparent"
    assert set(proposed("太子", *notes[:2])) == {"Heir", "crown prince", "heir apparent"}
    assert proposed("仁", "仁, translated as “humanity” or “goodness”") == ["humanity", "goodness"]
    english = (
        'I render 廷尉 as "Chamberlain"; another has "commandant of justice." 太尉 is "Marshal".'
    )
    assert set(proposed("廷尉", english)) == {"Chamberlain", "commandant of justice"}
    assert set(proposed("博士", "“博士”一词，或译作 erudit，或译为“Academician”。")) == {
        "erudit",
        "Academician",
    }


@pytest.mark.parametrize(
    "note",
    [
        "He was 左丞相 (Chancellor of the Left).",
        "He lived in the 丞相府 (chancellery).",
        "The 丞相 (d. 208 BC) wrote a memorial.",
        "The 丞相 (see above) wrote a memorial.",
        "They say that the 丞相 wrote a memorial.",
        "Everyone feared 丞相 in those days.",
    ],
)
def test_what_is_not_the_terms_gloss_is_not_proposed(note):
    assert proposed("丞相", note) == []


def test_a_definition_list_is_read_from_the_tree():
    page = "<dl><dt>丞相</dt>\n<dd><p>chancellor</p></dd><dt>太子</dt><dd>heir</dd></dl>"
    assert proposed("丞相", page, media_type=HTML) == ["chancellor"]


def test_evidence_marks_both_sides():
    [best] = found("將軍", "𫄥 He was **将军** (general) then.")[:1]
    [snippet] = best.snippets
    assert [snippet.text[start:end] for start, end in snippet.marks] == ["将军", "general"]
    assert (snippet.origin, best.count) == ("note0", 1)
    assert {Reason.BRACKETS, Reason.DICTIONARY} <= set(best.reasons)


PIECES = ["丞相", "左", "chengxiang", "the", "Lord", "of", "or", "means", *" ()“”',;:\t\n-1."]


@given(st.lists(st.sampled_from(PIECES), max_size=12), st.lists(st.sampled_from(PIECES)))
def test_marks_always_show_the_candidate(before, after):
    page = Page("p", "".join([*before, "丞相 (", *after, ") 丞相 ", *after]))
    for one in mine_terms([page], ["丞相"], Language.ENGLISH)[0].equivalents:
        for snippet in one.snippets:
            marked = {snippet.text[start:end] for start, end in snippet.marks}
            assert "丞相" in marked and marked & {one.text, *one.variants}
