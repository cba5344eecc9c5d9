"""Files as they are typed by hand or copied from elsewhere."""

import os

import pytest
from input_files import CHINESE, ENGLISH, ROWS, save, tsv

from duiyi.core.errors import InputError
from duiyi.core.importing import read_documents, read_pairs, read_terms
from duiyi.core.mine.regional.files import read_corpus


def texts(*paths):
    (document,) = read_documents(paths).documents
    return [
        text.split("\n") for text in (document.source, *(t.text for t in document.translations))
    ]


@pytest.mark.parametrize("gap", ["", " "])
def test_both_languages_on_one_line(tmp_path, gap):
    path = save(tmp_path, "a.txt", [gap.join(row) for row in ROWS])
    assert texts(path) == [list(CHINESE), list(ENGLISH)]


def test_a_table_for_each_language(tmp_path):
    paths = [
        save(tmp_path, name, tsv([[str(at), line] for at, line in enumerate(lines, 1)]))
        for name, lines in (("a.tsv", CHINESE), ("b.tsv", ENGLISH))
    ]
    assert texts(*paths) == [list(CHINESE), list(ENGLISH)]


@pytest.mark.parametrize("header", ["", "source,Plain\n"])
def test_unquoted_commas_do_not_make_a_second_translation(tmp_path, header):
    rows = "項王起。,He rose, and drank.\n沛公去。,He left, at last.\n良入。,He went in.\n"
    _, *translations = texts(save(tmp_path, "a.csv", header + rows))
    assert translations == [["He rose, and drank.", "He left, at last.", "He went in."]]


def test_english_that_quotes_a_chinese_name_is_not_a_table(tmp_path):
    lines = ["He rose, and drank.", "He left, at last.", "Then he came, with Zhang Liang 張良."]
    assert texts(save(tmp_path, "zh.txt", CHINESE), save(tmp_path, "en.txt", lines))[1] == lines


def test_a_guarded_title_and_name_lose_their_apostrophes(tmp_path):
    rows = [["chapter", "source", "'@Ash"], *(["'=One", *row] for row in ROWS)]
    (document,) = read_documents([save(tmp_path, "a.tsv", tsv(rows))]).documents
    assert (document.title, document.translations[0].name) == ("=One", "@Ash")


def test_json_is_not_taken_for_a_table(tmp_path):
    with pytest.raises(InputError, match="JSON"):
        texts(save(tmp_path, "a.json", '[{"zh":"項王起。","en":"He rose."}]'))


@pytest.mark.parametrize(
    "content",
    [
        '"太子"\n《項王》',
        "①太子\n(2) 項王",
        "一、太子\n二、項王",
        "太子\n項\u3000王",
        "太\u200b\u2f26\n項王",
    ],
)
def test_what_surrounds_a_term_is_not_part_of_it(tmp_path, content):
    assert read_terms(save(tmp_path, "terms.txt", content)) == ["太子", "項王"]


@pytest.mark.parametrize(
    ("content", "terms"),
    [
        ("詞\n太子", ["詞", "太子"]),
        ("書\tDocuments\n太子\their", ["書", "太子"]),
        ("詞\tEnglish\n太子\their", ["太子"]),
        ("仁 義\n禮 智", ["仁", "義", "禮", "智"]),
    ],
)
def test_single_characters_are_terms(tmp_path, content, terms):
    assert read_terms(save(tmp_path, "terms.txt", content)) == terms


def test_not_every_semicolon_divides_equivalents(tmp_path):
    path = save(tmp_path, "pairs.txt", "太子 = heir&nbsp;apparent; prince (elder; first)")
    assert read_pairs(path) == [("太子", "heir apparent"), ("太子", "prince (elder; first)")]


def test_a_name_left_in_a_code_page_by_unzipping(tmp_path):
    try:
        path = save(tmp_path, os.fsdecode("项羽本纪.tsv".encode("gbk")), tsv(ROWS))
    except (OSError, UnicodeError):
        pytest.skip("this file system takes only Unicode names")
    assert read_documents([path]).documents[0].title == "项羽本纪"


def test_an_unreadable_subfolder_stops_an_import_but_not_a_regional_corpus(tmp_path, monkeypatch):
    save(tmp_path, "a.txt", CHINESE)
    (tmp_path / "locked").mkdir()
    scan = os.scandir

    def refuse(path):
        if str(path).endswith("locked"):
            raise PermissionError(13, "Permission denied", path)
        return scan(path)

    monkeypatch.setattr(os, "scandir", refuse)
    found, [skipped] = read_corpus(tmp_path)
    assert len(found) == 1
    assert "locked cannot be read" in skipped
    with pytest.raises(InputError, match="locked cannot be read"):
        read_documents([tmp_path])
