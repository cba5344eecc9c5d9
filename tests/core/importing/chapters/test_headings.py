import pytest
from books import TITLES, book, chinese, english, imported

from duiyi.core.importing import read_documents
from duiyi.core.importing.names import numbers_in

NAMES = ["The Rise of Wu", "The Fall of Yue", "A Tale of Two Envoys"]


@pytest.mark.parametrize(
    ("headings", "titles"),
    [
        (TITLES, TITLES),
        (["史記 " + each for each in TITLES], TITLES),
        ([f"【{each}】" for each in TITLES], TITLES),
        ([f"●{each}" for each in TITLES], TITLES),
        ([f"=== {each} ===" for each in TITLES], TITLES),
        (["五 帝 本 紀", "夏 本 紀", "殷 本 紀"], ["五帝本紀", "夏本紀", "殷本紀"]),
        (["逍遙遊", "齊物論", "養生主"], None),
        (["學而第一", "為政第二", "八佾第三"], None),
        (["一章", "二章", "三章"], None),
        (["隱公元年", "隱公二年", "隱公三年"], None),
        (["（一）甲本紀", "（二）乙世家", "（三）丙列傳"], None),
        (["001甲本紀", "002乙世家", "003丙列傳"], None),
        (["卷六\n甲本紀第六", "卷七\n乙本紀第七"], ["卷六 甲本紀第六", "卷七 乙本紀第七"]),
    ],
)
def test_a_source_is_divided_at_its_headings(tmp_path, headings, titles):
    documents = imported(tmp_path, {"book.txt": book(chinese, headings)}).documents
    assert [each.title for each in documents] == (titles or headings)
    assert all(each.source.endswith(chinese(at)) for at, each in enumerate(documents))


@pytest.mark.parametrize(
    ("headings", "titles"),
    [
        (NAMES, None),
        (["I", "II", "III"], None),
        (["— Ⅰ —", "— Ⅱ —", "— Ⅲ —"], ["I", "II", "III"]),
        (["I. RISE", "II. FALL", "III. ENVOYS"], None),
        (["Ch. 4", "Ch. 5", "Ch. 6"], None),
        (["CHAPITRE PREMIER", "CHAPITRE II", "CHAPITRE III"], None),
        (["Capitolo I", "Capitolo II", "Capitolo III"], None),
        (["ГЛАВА ДЕВЯТНАДЦАТАЯ", "ГЛАВА ДВАДЦАТАЯ", "ГЛАВА ДВАДЦАТЬ ПЕРВАЯ"], None),
        (["Глава 7. Основные записи", "Глава 8. Трактаты", "Глава 9. Таблицы"], None),
        (["Erstes Buch", "Zweites Buch", "Drittes Buch"], None),
        (["BOOK ONE\n\nRise", "BOOK TWO\n\nFall"], ["BOOK ONE Rise", "BOOK TWO Fall"]),
    ],
)
def test_a_translation_is_divided_at_its_headings(tmp_path, headings, titles):
    loose = imported(tmp_path, {"Smith.txt": book(english, headings)}).loose
    assert [each.label for each in loose] == (titles or headings)
    assert all(each.translation.text.endswith(english(at)) for at, each in enumerate(loose))


@pytest.mark.parametrize(
    ("side", "lines"),
    [
        (english, ["", 'He Is Wu Qi!"', "Give It to Me?”"]),
        (english, ["He went off to see her", "It was all in vain", "So the day came to an end"]),
        (chinese, ["元年", "二年", "三年"]),
        (chinese, ["甲本紀", "起兵", "入關"]),
    ],
)
def test_other_short_lines_divide_nothing(tmp_path, side, lines):
    found = imported(tmp_path, {"one.txt": book(side, lines)})
    assert len(found.documents + found.loose) == 1


def test_a_stray_character_is_no_heading_among_bracketed_ones(tmp_path):
    text = book(chinese, ["《計》", "所", "《形》"])
    assert [x.title for x in imported(tmp_path, {"a.txt": text}).documents] == ["計", "形"]


@pytest.mark.parametrize(
    ("name", "numbers"),
    [("ch 7", (7,)), ("Chapter Twenty-One", (21,)), ("卷百三十", (130,)), ("V. Mair", ())],
)
def test_numbers_in_names(name, numbers):
    assert numbers_in(name) == numbers


def test_a_coded_name_gains_the_heading_and_a_repeated_one_gives_way_to_its_folder(tmp_path):
    files = {
        "AB01_007.txt": "甲本紀第七\n" + chinese(0),
        "乙世家/both.tsv": "王怒。\tThe king was angry.\n臣退。\tThe minister withdrew.",
        "丙列傳/both.tsv": "兵敗。\tThe army was beaten.\n將走。\tThe general fled.",
    }
    titles = {each.title for each in imported(tmp_path, files).documents}
    assert titles == {"AB01_007 甲本紀第七", "乙世家", "丙列傳"}


def test_the_whole_shi_ji_has_its_chapters(data):
    found = read_documents([data / "files/real/gutenberg-shiji/24226-0.txt"])
    assert len(found.documents) == 130
