import pytest
from input_files import save
from marked_editions import PUNCTUATED, WOODBLOCK, chapter, imported, mandoku, notes, places

from duiyi.core.formats.kanripo.sources import printed_page
from duiyi.core.formats.reading import Aside
from duiyi.core.importing import read_documents
from duiyi.core.model import LocatorKind

FULL = "陳勝字涉陽城人吳廣字叔陽夏人也勝少時嘗與人¶"


def test_a_woodblocks_columns_become_paragraphs(tmp_path):
    read = imported(tmp_path, "KR9z0001_003.txt", WOODBLOCK)
    [document] = read.documents
    assert document.title == "卷三 項王本紀第一"
    assert document.source.split("\n") == [
        "項王本紀第一",
        "項王軍壁垓下兵少食盡漢軍及諸侯兵圍之數重夜聞漢軍四面皆楚歌項王乃大驚",
        "項王則夜起飲帳中有美人名虞常幸從駿馬名〓",
    ]
    assert document.credit == "楚漢記注, 唐 李某 注, 文淵閣四庫全書, Kanseki Repository KR9z0001"
    assert any("1 character(s) have no Unicode form" in note for note in read.notes)
    assert "欽定四庫全書" in [each.text for each in read.set_aside]


def test_a_note_runs_over_lines_and_leaves_and_keeps_its_commentator(tmp_path):
    document = chapter(tmp_path, "a.txt", WOODBLOCK)
    assert notes(document) == [
        ("垓下", "李某", "地名在沛之洨"),
        ("夜聞", "李某", "漢書音義曰楚人之歌也"),
    ]
    assert places(document) == [("003-1a", "項王"), ("003-1b", "漢軍")]
    assert {(each.kind, each.series) for each in document.locators} == {(LocatorKind.FOLIO, "WYG")}


def test_a_repository_is_read_without_its_lists_of_scans(tmp_path):
    save(tmp_path, "KR9z0001_003.txt", WOODBLOCK)
    save(tmp_path, "imglist/KR9z0001_003.txt", "003-1a00\tWYG 003-1a\tWYG01/0467c.png\n" * 3)
    save(tmp_path, "Readme.org", "#+TITLE: 楚漢記注\n* 目次\n")
    read = read_documents([tmp_path])
    assert [(x.title, x.translations) for x in read.documents] == [("卷三 項王本紀第一", ())]
    assert not read.loose


def test_commentary_may_be_kept_in_the_text(tmp_path):
    document = chapter(tmp_path, "a.txt", WOODBLOCK, keep=frozenset([Aside.COMMENTARY]))
    assert "垓下（地名在沛之洨）兵少" in document.source
    assert not document.notes


def test_three_commentaries_in_one_note_are_told_apart(tmp_path):
    lines = [FULL, "傭耕(集解在汝南索隱曰/縣名正義音容)輟耕¶"]
    assert notes(chapter(tmp_path, "a.txt", mandoku("史記", lines))) == [
        ("傭耕", "集解", "在汝南"),
        ("傭耕", "索隱", "縣名"),
        ("傭耕", "正義", "音容"),
    ]


def test_bylines_that_fill_their_columns_are_not_text(tmp_path):
    lines = [
        "　前漢書卷三十一¶",
        "　　漢　　蘭　　臺　　令　　史班　固撰¶",
        "　　唐正議大夫行秘書少監琅邪縣開國子顔師古注¶",
        "　陳勝列傳第一¶",
        *[FULL] * 3,
        "傭耕(受其/雇直)¶",
    ]
    document = chapter(tmp_path, "a.txt", mandoku("前漢書", lines))
    assert document.source.startswith("陳勝列傳第一\n陳勝字涉")
    assert notes(document) == [("傭耕", "顔師古", "受其雇直")]
    assert "漢蘭臺令史班固撰" in document.credit


def test_the_siku_editors_collation_is_set_aside(tmp_path):
    lines = [
        FULL,
        FULL,
        "傭耕¶",
        "　前漢書卷三十一¶",
        "　前漢書卷三十一考證¶",
        "陽城人○臣某按屬潁川¶",
    ]
    read = imported(tmp_path, "a.txt", mandoku("前漢書", lines))
    assert [each.source[-4:] for each in read.documents] == ["與人傭耕"]
    assert read.set_aside[-1].text == "陽城人○臣某按屬潁川"


def test_a_punctuated_text_has_chapters_and_printed_pages(tmp_path):
    first, second = imported(tmp_path, "a.txt", PUNCTUATED).documents
    assert (first.title, second.title) == ("項羽本紀", "高祖本紀")
    assert first.source == "項羽本紀\n項王軍壁垓下，兵少食盡。\n項王則夜起，飲帳中。"
    assert places(first, 3) == [("333", "項王軍"), ("100-2a", "項王軍"), ("334", "項王則")]
    assert not first.translations


def test_the_numbers_of_sayings_and_glosses_leave_the_text(tmp_path):
    lines = ["** 2 《為政》", "", "2.12子曰：¶", "「君子不器。」¶", "器@qì", ""]
    lines += ["<pb:KR9z0001_CHANT_002-2a>2.13子貢問君子。¶"]
    document = chapter(tmp_path, "a.txt", mandoku("論語", lines))
    assert document.source == "為政\n子曰：「君子不器。」\n子貢問君子。"
    assert places(document) == [("2.12", "子曰"), ("002-2a", "子貢"), ("2.13", "子貢")]
    assert notes(document) == [("。」", "", "器 qì")]


@pytest.mark.parametrize(
    ("comment", "page"),
    [
        ("# src: SHIJI 7.1.1, ed. Beijing 1959 p. 295; tr. A p. 1", ("295", "Zhonghua")),
        ("# src: SHIJI 7.3, ed. Zhōnghuáshūjú 1959 p. 0297/298", ("297–298", "Zhonghua")),
        ("# src: LY 14.01:02; tr. CH", None),
        ("# dating: 6220", None),
    ],
)
def test_the_page_that_a_comment_gives(comment, page):
    assert printed_page(comment) == page
