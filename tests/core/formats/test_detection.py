import pytest
from input_files import CHINESE, ENGLISH
from marked_editions import PUNCTUATED, RTF, TEI, WIKITEXT, WOODBLOCK, chapter, imported, words

from duiyi.core.errors import InputError

LATEX = "\\section{項羽}\n項王夜起。\\footnote{名籍。}"


@pytest.mark.parametrize(
    ("content", "name"),
    [
        (LATEX, "LaTeX"),
        ("1\n00:00:01,000 --> 00:00:02,000\n項王夜起。", "a subtitle file"),
        ('msgid "項王"\nmsgstr "the king"', "a gettext catalogue"),
        ("#+TITLE: 項羽\n* 垓下\n項王夜起。", "Org markup"),
        ('{"text": "項王夜起。"}', "JSON"),
        ("[b]項王[/b][i]夜[/i][u]起[/u]。", "BBCode"),
    ],
)
def test_markup_that_is_not_read_is_refused_by_name(tmp_path, content, name):
    with pytest.raises(InputError, match=f"this is {name}"):
        imported(tmp_path, "a.txt", content)


@pytest.mark.parametrize("content", [WOODBLOCK, WIKITEXT], ids=["kanripo", "wikitext"])
def test_an_editors_encoding_and_line_ends_change_nothing(tmp_path, content):
    saved = content.replace("\n", " \r\n").encode("utf-16")
    assert chapter(tmp_path, "a.txt", saved) == chapter(tmp_path, "a.txt", content)


def test_a_stray_zero_byte_does_not_hide_the_format(tmp_path):
    read = imported(tmp_path, "a.txt", PUNCTUATED.replace("過沛", "過\0沛"))
    assert [each.title for each in read.documents] == ["項羽本紀", "高祖本紀"]


def test_the_user_may_say_that_it_is_plain_text(tmp_path):
    assert "\\section" in words(chapter(tmp_path, "a.txt", LATEX, layout="prose"))


@pytest.mark.parametrize("content", [RTF, TEI], ids=["rtf", "tei"])
def test_content_outranks_the_ending(tmp_path, content):
    documents = imported(tmp_path, "a.txt", content).documents
    assert [each.title for each in documents] == ["項羽本紀", "高祖本紀"]


@pytest.mark.parametrize(
    "text", [f"<項羽本紀>\n{CHINESE[0]}", f"{ENGLISH[0]} So {{he}} said == so."]
)
def test_a_stray_sign_does_not_make_markup(tmp_path, text):
    assert words(chapter(tmp_path, "a.txt", text)) == text
