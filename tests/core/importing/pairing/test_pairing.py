from pathlib import Path

import pytest
from input_files import CHINESE, ENGLISH, MODERN, save

from duiyi.core.errors import AmbiguousInputError
from duiyi.core.formats.reading import ImportOptions
from duiyi.core.importing import Guess, LooseTranslation, guess_chapters, read_documents
from duiyi.core.model import Document, Language, Translation

CHAPTERS = [
    Document("6 秦始皇本紀", "趙高與李斯謀，立胡亥，殺扶蘇及蒙恬於咸陽。"),
    Document("7 項羽本紀", "項羽使范增召項莊，張良出，見樊噲於鴻門。"),
    Document("8 高祖本紀", "蕭何、韓信、陳平、彭越皆從高祖至洛陽。"),
]


def outline(imported):
    return [
        (each.title, each.source, {one.name: one.text for one in each.translations})
        for each in imported.documents
    ]


def test_a_source_and_its_translations_in_any_order_and_encoding(tmp_path):
    paths = [
        save(tmp_path, "Watson.txt", "\n".join(ENGLISH).encode("cp1252")),
        save(tmp_path, "modern.txt", "\n".join(MODERN).encode("gb18030")),
        save(tmp_path, "gaixia.txt", "\n".join(CHINESE).encode("big5")),
    ]
    translations = {"Watson": "\n".join(ENGLISH), "Modern Chinese": "\n".join(MODERN)}
    assert outline(read_documents(paths)) == [("gaixia", "\n".join(CHINESE), translations)]


@pytest.mark.parametrize(
    ("source", "target"),
    [
        ("{n}.zh.txt", "{n}.Watson.txt"),
        ("zh/卷{han}.txt", "Watson/chapter {n:03}.txt"),
        ("{n}/source.txt", "{n}/Watson.txt"),
        ("{word}-zh.txt", "{word}-Watson.txt"),
    ],
)
def test_a_folder_is_paired_by_number_or_name(tmp_path, source, target):
    for at, (n, han, word) in enumerate([(2, "二", "camp"), (10, "十", "night")]):
        save(tmp_path, source.format(n=n, han=han, word=word), CHINESE[2 * at])
        save(tmp_path, target.format(n=n, han=han, word=word), ENGLISH[2 * at])
    save(tmp_path, ".DS_Store", b"\0\1")
    found = [each[1:] for each in outline(read_documents([tmp_path]))]
    assert found == [(CHINESE[at], {"Watson": ENGLISH[at]}) for at in (0, 2)]


@pytest.mark.parametrize(("suffix", "mark"), [("txt", ""), ("md", "## ")])
def test_two_books_are_paired_chapter_by_chapter(tmp_path, suffix, mark):
    chinese = [f"{mark}卷七", CHINESE[0], f"{mark}卷八", CHINESE[2]]
    english = [f"{mark}Chapter 7", ENGLISH[0], f"{mark}Chapter 8: Night", ENGLISH[2]]
    paths = [save(tmp_path, f"zh.{suffix}", chinese), save(tmp_path, f"Watson.{suffix}", english)]
    assert outline(read_documents(paths)) == [
        ("卷七", f"卷七\n{CHINESE[0]}", {"Watson": f"Chapter 7\n{ENGLISH[0]}"}),
        ("卷八", f"卷八\n{CHINESE[2]}", {"Watson": f"Chapter 8: Night\n{ENGLISH[2]}"}),
    ]


def test_classical_and_modern_chinese_may_alternate(tmp_path):
    lines = [line for pair in zip(CHINESE, MODERN, strict=True) for line in pair]
    assert outline(read_documents([save(tmp_path, "a.txt", lines)])) == [
        ("a", "\n".join(CHINESE), {"Modern Chinese": "\n".join(MODERN)})
    ]


@pytest.mark.parametrize(
    "form", ["【原文】\n{}\n【注釋】\n地名。\n【譯文】\n{}", "古文：{}\n现代文：{}\n"]
)
def test_labelled_passages_are_paired_without_their_labels(tmp_path, form):
    passages = [form.format(*pair) for pair in zip(CHINESE, MODERN, strict=True)]
    assert outline(read_documents([save(tmp_path, "a.txt", passages)])) == [
        ("a", "\n".join(CHINESE), {"Modern Chinese": "\n".join(MODERN)})
    ]


def test_two_files_that_could_each_be_the_source_are_asked_about(tmp_path):
    paths = [
        save(tmp_path, "one.txt", "項王軍壁垓下。"),
        save(tmp_path, "two.txt", "項王駐軍垓下。"),
    ]
    with pytest.raises(AmbiguousInputError) as asked:
        read_documents(paths)
    assert asked.value.choices == ("one.txt", "two.txt")
    (document,) = read_documents(paths, ImportOptions(source="two.txt")).documents
    assert document.source == "項王駐軍垓下。"


def guess(label, text, chapters=CHAPTERS, language=Language.ENGLISH):
    loose = LooseTranslation(Path(label), Translation("Watson", text, language), label)
    return guess_chapters([loose], chapters)[0]


@pytest.mark.parametrize(
    "text",
    [
        "Xiang Yu had Fan Zeng call Xiang Zhuang; Zhang Liang met Fan Kuai at Hongmen.",
        "Hsiang Yü had Fan Tseng call Hsiang Chuang; Chang Liang met Fan K'uai at Hung-men.",
        "Hiang Yu, Fan Tseng et Hiang Tchoang; puis Tchang Leang vit Fan K'oai à Hong-men.",
    ],
)
def test_names_in_any_romanisation_outrank_a_misleading_file_name(text):
    assert guess("draft 8", text) == Guess(1, by_content=True)


def test_modern_chinese_is_placed_by_its_characters():
    text = "萧何、韩信、陈平和彭越都跟着高祖到了洛阳。"
    assert guess("new", text, language=Language.CHINESE).chapter == 2


@pytest.mark.parametrize(
    ("label", "chapter"), [("Watson 07", 1), ("高祖本纪 Watson", 2), ("Watson", None), ("9", None)]
)
def test_without_telling_content_the_name_decides(label, chapter):
    assert guess(label, "He rose and left.") == Guess(chapter)


def test_an_only_chapter_is_taken_unless_the_number_is_another():
    assert guess("Watson", "He rose.", CHAPTERS[1:2]).chapter == 0
    assert guess("Watson 8", "He rose.", CHAPTERS[1:2]).chapter is None


@pytest.mark.parametrize(
    ("headings", "chapters"),
    [(("1. The feast", "6. The flight"), [1, 1]), (("Chapter 7", "Chapter 9"), [1, None])],
)
def test_sections_are_parts_of_one_chapter_unless_headed_as_chapters(headings, chapters):
    texts = ("Xiang Yu, Fan Zeng, Zhang Liang and Fan Kuai met at Hongmen.", "He fled.")
    loose = [
        LooseTranslation(Path("Watson.docx"), Translation("Watson", text), heading)
        for text, heading in zip(texts, headings, strict=True)
    ]
    assert [each.chapter for each in guess_chapters(loose, CHAPTERS)] == chapters


def test_russian_is_placed_by_its_names_in_any_case():
    text = "Речь о Сян Юе, о Фань Цзэне и Сян Чжуане, затем о Чжан Ляне с Фань Куаем в Хунмыне."
    assert guess("draft 8", text, language=Language("ru")) == Guess(1, by_content=True)
