import pytest
from input_files import zipped
from marked_editions import AOZORA, chapter, imported, notes


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.txt", AOZORA),
        ("a.txt", AOZORA.replace("\n", " \r\n").encode("cp932")),
        ("a.zip", zipped({"work.txt": AOZORA.encode("cp932")})),
    ],
    ids=["utf-8", "cp932", "zip"],
)
def test_a_reading_is_paired_with_its_original(tmp_path, name, content):
    document = chapter(tmp_path, name, content)
    [reading] = document.translations
    assert (document.title, document.source) == ("項羽本紀", "項王軍壁垓下。漢兵圍之。")
    assert reading.text == "項王の軍、垓下に壁す。兵之を圍む。\n駿馬あり、名は騅。鄧に至る。"
    assert notes(reading) == [("軍、", "某", "垓下。地の名。"), ("す。", "", "漢ノ")]
    assert [note.label for note in reading.notes] == ["1", ""]
    assert (
        reading.credit
        == "項羽本紀, 司馬遷, 某訳註, 底本：「某大成」某書房 1920（大正9）年発行, 青空文庫"
    )


def test_a_character_with_no_code_is_counted(tmp_path):
    read = imported(tmp_path, "a.txt", "駿馬《しゆんめ》の名は※［＃「馬＋某」、12-3］なり。")
    assert [each.translation.text for each in read.loose] == ["駿馬の名は〓なり。"]
    assert any("1 character(s)" in note for note in read.notes)


def test_the_web_page_reads_as_the_text_does(tmp_path):
    page = (
        '<html><head><meta charset="Shift_JIS"/></head><body><h1 class="title">項羽</h1>\n'
        '<h2 class="author">某</h2><div class="main_text"><ruby><rb>項王</rb><rp>（</rp>'
        "<rt>かうわう</rt><rp>）</rp></ruby>の軍は"
        '<img alt="※(「登＋おおざと」、第3水準1-92-80)" class="gaiji"/>に至る。<br />\n</div>'
        '<div class="bibliographical_information">底本：「某集」某書房<br /></div></body></html>'
    )
    reading = chapter(tmp_path, "a.html", page.encode("cp932"))
    assert reading.text == "項王の軍は鄧に至る。"
    assert reading.credit == "項羽, 某, 底本：「某集」某書房, 青空文庫"


def test_kana_printed_as_one_sign_are_written_out(tmp_path):
    read = imported(tmp_path, "a.txt", "馬《うま》に乘る※［＃こと、12-3］能はず。")
    assert [each.translation.text for each in read.loose] == ["馬に乘ること能はず。"]
