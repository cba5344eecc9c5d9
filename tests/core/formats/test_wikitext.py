import pytest
from input_files import CHINESE, ENGLISH, ROWS
from marked_editions import WIKITEXT, chapter, imported, notes, places

from duiyi.core.errors import InputError


def test_a_page_gives_its_text_notes_and_credit(tmp_path):
    document = chapter(tmp_path, "a.txt", WIKITEXT)
    assert document.source == "項王軍壁垓下，兵少食盡。\n沛公曰：「爲之奈何？」"
    assert notes(document) == [
        ("下，", "集解", "在沛。"),
        ("下，", "索隱", "堤名。"),
        ("盡。", "", "一本無此句。"),
        ("之奈", "", "一作「柰」"),
        ("？」", "", "一本無此句。"),
    ]
    assert (document.title, document.credit) == ("項羽本紀", "史記, 項羽本紀, 司馬遷, Wikisource")


@pytest.mark.parametrize(
    ("markup", "text"),
    [
        ("{{專|項王|籍}}", "項王籍"),
        ("{{YL|漢五年|前202年}}", "漢五年"),
        ("-{zh-hans:项;zh-hant:項}-王", "項王"),
        ("{{專|-{zh-hans:{{!|项|⿰工页}};zh-hant:項;}-王}}", "項王"),
        ("{{校|頃|項}}王", "項王"),
        ("項{{SKchar|12}}", "項〓"),
        ("[https://example.org 項王][[File:a.png|thumb|圖]]", "項王"),
        ("項王{{*|名籍。\n\n字羽。}}", "項王"),
        ("項王{{*|名{{另|籍|藉}}。<ref>見本紀。</ref>}}", "項王"),
    ],
)
def test_what_markup_prints(tmp_path, markup, text):
    assert chapter(tmp_path, "a.wiki", f"是時{markup}夜起。").source == f"是時{text}夜起。"


def test_headings_start_chapters_and_verse_keeps_its_lines(tmp_path):
    page = "==項羽本紀==\n<poem>\n力拔山兮氣蓋世，\n時不利兮騅不逝。\n</poem>\n"
    page += "==高祖本紀==\n:大風起兮。"
    assert [each.source for each in imported(tmp_path, "a.wiki", page).documents] == [
        "項羽本紀\n力拔山兮氣蓋世，\n時不利兮騅不逝。",
        "高祖本紀\n大風起兮。",
    ]


def test_a_table_is_a_parallel_text(tmp_path):
    rows = "".join(f'|-\n| width="50%" | {left} || {right}\n' for left, right in ROWS)
    document = chapter(tmp_path, "a.txt", f'{{| class="wikitable"\n{rows}|}}')
    assert document.source.split("\n") == CHINESE
    assert document.translations[0].text.split("\n") == ENGLISH


def test_a_page_break_is_a_locator(tmp_path):
    page = "The {{sc|king}} rose {{page break|12}}and drank."
    assert places(chapter(tmp_path, "a.wiki", page), 3) == [("12", "and")]


@pytest.mark.parametrize(
    ("page", "cause"),
    [
        ("項王。\n夜{{某式|起}}。", "line 2: .* template “某式”"),
        ("項王。\n\n夜{{*|起。", "line 3: .* does not close"),
        ('<pages index="a.djvu" from=1 to=2 />', "only points to other pages"),
    ],
)
def test_what_only_the_wiki_can_print_is_refused(tmp_path, page, cause):
    with pytest.raises(InputError, match=cause):
        imported(tmp_path, "a.wiki", page)
