import pytest
from input_files import (
    CHINESE,
    ENGLISH,
    ROWS,
    docx_members,
    epub_members,
    html,
    html_paragraphs,
    pdf,
    save,
    word_paragraphs,
    word_run,
    zipped,
)

from duiyi.core.errors import InputError
from duiyi.core.importing import read_documents, read_prose

WRITERS = {
    "txt": "\n".join,
    "md": "\n\n".join,
    "html": lambda lines: html(html_paragraphs(lines)),
    "docx": lambda lines: zipped(docx_members(word_paragraphs(lines))),
    "epub": lambda lines: zipped(epub_members([html_paragraphs([line]) for line in lines])),
}


def translation(folder, name, content):
    (loose,) = read_documents([save(folder, name, content)]).loose
    return loose.translation


def assert_parallel(path):
    (document,) = read_documents([path]).documents
    (english,) = document.translations
    assert [document.source.split("\n"), english.text.split("\n")] == [CHINESE, ENGLISH]
    assert len(english.anchors) == len(ROWS)


@pytest.mark.parametrize("suffix", WRITERS)
def test_every_format_gives_the_same_text(tmp_path, suffix):
    for lines in (CHINESE, ENGLISH):
        assert read_prose(save(tmp_path, f"a.{suffix}", WRITERS[suffix](lines))) == "\n".join(lines)


@pytest.mark.parametrize("suffix", WRITERS)
@pytest.mark.parametrize("order", [1, -1])
def test_alternating_paragraphs_are_paired(tmp_path, suffix, order):
    lines = [cell for row in ROWS for cell in row[::order]]
    assert_parallel(save(tmp_path, f"a.{suffix}", WRITERS[suffix](lines)))


def test_a_table_in_a_document_is_read_as_a_table(tmp_path):
    def rows(row, cell, inside):
        cells = ("".join(f"<{cell}>{inside([text])}</{cell}>" for text in each) for each in ROWS)
        return "".join(f"<{row}>{each}</{row}>" for each in cells)

    word = f"{word_paragraphs(['Gaixia'])}<w:tbl>{rows('w:tr', 'w:tc', word_paragraphs)}</w:tbl>"
    markdown = ["| 原文 | Plain |", "|:--|--|", *(f"| {one} | {other} |" for one, other in ROWS)]
    page = html(f"<h1>Gaixia</h1><table>{rows('tr', 'td', html_paragraphs)}</table>")
    assert_parallel(save(tmp_path, "a.docx", zipped(docx_members(word))))
    assert_parallel(save(tmp_path, "a.md", markdown))
    assert_parallel(save(tmp_path, "a.html", page))


def test_word_footnotes_deletions_and_guides_stay_out_of_the_text(tmp_path):
    runs = (
        word_run("The heir"),
        '<w:r><w:footnoteReference w:id="2"/></w:r>',
        "<w:del><w:r><w:delText> fled</w:delText></w:r></w:del>",
        f"<w:ins>{word_run(' left')}</w:ins>",
        word_run(" secretly", "<w:vanish/>"),
        f"<w:r><w:ruby><w:rt>{word_run('pei')}</w:rt>",
        f"<w:rubyBase>{word_run(' Pei.')}</w:rubyBase></w:ruby></w:r>",
        word_run("12", '<w:vertAlign w:val="superscript"/>'),
    )
    note = f'<w:footnote w:id="2">{word_paragraphs(["The eldest son."])}</w:footnote>'
    found = translation(
        tmp_path, "a.docx", zipped(docx_members(f"<w:p>{''.join(runs)}</w:p>", note))
    )
    assert (found.text, found.footnotes) == ("The heir left Pei.", ("The eldest son.",))


@pytest.mark.parametrize(
    "note",
    [
        '<aside epub:type="footnote" id="n1"><p>The eldest son.</p></aside>',
        '<p id="n1"><a href="#r1">[1]</a> The eldest son.</p>',
        '<section class="footnotes"><h2>Notes</h2><ol><li>The eldest son.</li></ol></section>',
    ],
)
def test_a_page_loses_its_furniture_and_keeps_its_notes_apart(tmp_path, note):
    body = (
        '<nav>Home</nav><script>go()</script><p>The <i>heir</i><sup><a href="#n1">1</a></sup>\n'
        'left<span class="pagenum">[Pg 4]</span>'
        ' &amp; &lt;hid&gt;<br>in <a href="#a">202</a>.</p>'
    )
    for name, content in (
        ("a.html", html(body + note)),
        ("a.epub", zipped(epub_members([body, note]))),
    ):
        found = translation(tmp_path, name, content)
        assert found.text == "The heir left & <hid>\nin 202."
        assert found.footnotes == ("The eldest son.",)


@pytest.mark.parametrize("as_on_windows", [False, True])
@pytest.mark.parametrize(
    ("body", "shown"),
    [
        ("Ch&#146;in &#x96; Ch&umacr; &copy 1961 &#x2B125;", "Ch’in – Chū © 1961 𫄥"),
        ("&amp;lt; &lt;b&gt; &#60i> AT&T &nosuch;", "&lt; <b> <i> AT&T &nosuch;"),
        ("He left.</p></body></html><p>She stayed.", "He left.\nShe stayed."),
    ],
)
def test_a_page_says_what_a_browser_shows(tmp_path, monkeypatch, as_on_windows, body, shown):
    if as_on_windows:
        monkeypatch.setattr("duiyi.core.formats.html.page._KNOWS_HTML5", False)
    assert read_prose(save(tmp_path, "a.html", f"<html><body><p>{body}")) == shown


def test_an_old_chinese_page_is_read_in_its_own_encoding(tmp_path):
    body = "<font><p>項王<ruby>軍<rt>jun</rt></ruby>壁\n垓下。" * 300
    page = f'<html><meta http-equiv="Content-Type" content="text/html; charset=big5">{body}'
    assert read_prose(save(tmp_path, "a.htm", page.encode("big5"))) == "\n".join(
        ["項王軍壁垓下。"] * 300
    )


def test_markdown_markup_goes(tmp_path):
    lines = [
        "---\ntitle: Gaixia\n---\n# The *fall*\n",
        "> The **heir**[^a] of [Pei](https://a.example/(b)) left \\*quietly\\*.<!-- check -->\n",
        "- ![map](map.png)He hid.\n",
        "[^a]: The eldest\n    son.",
    ]
    found = translation(tmp_path, "a.md", lines)
    assert found.text == "The fall\nThe heir of Pei left *quietly*.\nHe hid."
    assert found.footnotes == ("The eldest son.",)


LOCKED_BOOK = epub_members(["<p>x</p>"]) | {
    "META-INF/encryption.xml": '<encryption><CipherReference URI="OPS/p%209.xhtml"/></encryption>'
}


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.pdf", lambda: pdf([[]]), "no text layer"),
        ("a.pdf", lambda: pdf([[]])[:200], "damaged"),
        ("a.docx", lambda: WRITERS["docx"](ENGLISH)[:-40], "damaged"),
        ("a.docx", lambda: "Plain text.", "not a real DOCX"),
        ("a.doc", lambda: b"\xd0\xcf\x11\xe0" + bytes(60), "save it as DOCX"),
        ("a.ods", lambda: zipped({"content.xml": "<a/>"}), "OpenDocument"),
        ("a.epub", lambda: zipped(LOCKED_BOOK), "copy-protected"),
        ("a.html", lambda: html("<script>go()</script>"), "no text"),
    ],
)
def test_a_file_that_cannot_be_read_says_why(tmp_path, name, content, cause):
    with pytest.raises(InputError, match=f"{name}.*{cause}"):
        read_documents([save(tmp_path, name, content())])
