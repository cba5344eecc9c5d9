import pytest
from input_files import CHINESE, ENGLISH, MODERN, html
from marked_editions import CTEXT, PASTED, chapter, ctext_row, notes, places


@pytest.mark.parametrize(
    ("name", "content"), [("a.html", html(CTEXT)), ("a.txt", PASTED)], ids=["saved", "pasted"]
)
def test_passages_are_paired_and_numbered(tmp_path, name, content):
    document = chapter(tmp_path, name, content)
    assert (document.title, document.source.split("\n")) == ("項羽本紀", CHINESE)
    assert [each.text.split("\n") for each in document.translations] == [ENGLISH]
    assert places(document) == [("1", "項王"), ("2", "沛公"), ("3", "太子")]


def test_a_modern_version_under_each_passage_is_a_translation(tmp_path):
    pairs = enumerate(zip(CHINESE, MODERN, strict=True), 1)
    rows = "".join(ctext_row(number, old) + ctext_row("", new) for number, (old, new) in pairs)
    document = chapter(tmp_path, "a.html", html(f"<table>{rows}</table>"))
    assert document.source.split("\n") == CHINESE
    assert document.translations[0].text.split("\n") == MODERN


def test_a_page_with_commentary_and_no_translation(tmp_path):
    row = ctext_row(1, '<div id="comm1"></div>項王<span class="inlinecomment">名籍。</span>夜起。')
    document = chapter(tmp_path, "a.html", html(f"<h2>《項羽本紀》</h2><table>{row}</table>"))
    assert (document.title, document.source) == ("項羽本紀", "項王夜起。")
    assert notes(document) == [("項王", "", "名籍。")]
