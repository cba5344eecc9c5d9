import pytest
from input_files import CHINESE, html
from marked_editions import ANNOTATED_PAGE, chapter, imported, mhtml, notes, places

TEXT = "<p>The king camped{} and his men were few.</p>"
NOTES = {
    "pandoc": (
        '<a href="#fn1" class="footnote-ref" id="r1" role="doc-noteref"><sup>1</sup></a>',
        '<section class="footnotes"><hr><ol><li id="fn1"><p>At a dyke.'
        '<a href="#r1" class="footnote-back">↩︎</a></p></li></ol></section>',
    ),
    "LibreOffice": (
        '<a class="sdfootnoteanc" name="a1" href="#s1"><sup>1</sup></a>',
        '<div id="sdfootnote1"><p><a class="sdfootnotesym" name="s1" href="#a1">1</a>At a dyke.</p>'
        '</div><div title="footer"><p>7</p></div>',
    ),
    "Word": (
        '<a href="#_ftn1" name="_ftnref1"><span class="MsoFootnoteReference">[1]</span></a>',
        '<div><hr><div id="ftn1"><p class="MsoFootnoteText"><a href="#_ftnref1" name="_ftn1">'
        '<span class="MsoFootnoteReference">[1]</span></a> At a dyke.</p></div></div>',
    ),
    "MediaWiki": (
        '<sup id="cite_ref-1" class="reference"><a href="#cite_note-1"><span>[</span>1'
        "<span>]</span></a></sup>",
        '<h2>References</h2><ol class="references">'
        '<li id="cite_note-1"><span class="mw-cite-backlink">'
        '<a href="#cite_ref-1">↑</a></span> <span class="reference-text">'
        "At a dyke.</span></li></ol>",
    ),
    "old page": (
        ' <a name="fr_1"></a><a href="#fn_1"><font size="1">1</font></a>',
        '<hr><p><a name="fn_1"></a><a href="page.htm#fr_1">1</a> At a dyke.</p>',
    ),
    "Project Gutenberg": (
        '<a href="#linknote-1" id="linknoteref-1"><small>1</small></a>',
        '<p><a id="linknote-1"></a></p><p class="foot">1 (<a href="#linknoteref-1">return</a>)'
        "<br>[ At a dyke.]</p>",
    ),
    "note that names its page": (
        ' <a name="fr_1"></a><a href="#fn_1"><font size="1">1</font></a>',
        '<hr><p><a name="fn_1"></a><a href="page.htm#fr_1">12:1</a> At a dyke.</p>',
    ),
}


@pytest.mark.parametrize("maker", NOTES)
def test_a_linked_note_is_anchored_at_its_mark(tmp_path, maker):
    mark, note = NOTES[maker]
    text = chapter(tmp_path, "a.html", html(TEXT.format(mark) + note))
    assert text.text == "The king camped and his men were few."
    assert notes(text, 6) == [("camped", "", "At a dyke.")]


def test_a_book_set_out_page_by_page(tmp_path):
    def cite(key):
        return f'&nbsp;<a name="r{key}"></a><a href="#n{key}">1</a>'

    page = (
        f'<p>The king camped{cite(1)}, and his</p><p><a name="page_8">p. 8</a></p>'
        f"<p>[paragraph continues] Lady Yü sang{cite(2)}.</p><h3>Footnotes</h3>"
        '<p><a name="n1"></a><a href="#r1">7:1</a> At a dyke.</p><p>So they say.</p>'
        '<p><a name="n2"></a><a href="#r2">8:1</a> An old song.</p>'
        '<center><a href="b.htm">Next: Book II</a></center>'
    )
    text = chapter(tmp_path, "a.html", html(page))
    assert text.text == "The king camped, and his Lady Yü sang."
    assert notes(text, 4) == [
        ("mped", "", "At a dyke.\nSo they say."),
        ("sang", "", "An old song."),
    ]
    assert places(text, 4) == [("8", "Lady")]


def test_a_link_to_a_numbered_paragraph_is_no_mark(tmp_path):
    page = '<p>It is told in section <a href="#s2">2</a> below.</p><p id="s2">The king rose.</p>'
    text = chapter(tmp_path, "a.html", html(page))
    assert (text.text, text.notes) == ("It is told in section 2 below.\nThe king rose.", ())


def test_printed_pages_are_locators(tmp_path):
    text = chapter(tmp_path, "a.html", html(ANNOTATED_PAGE))
    assert text.text == "The king camped at Kai-hsia. His men were few."
    assert places(text, 3) == [("12", "The"), ("13", "few")]
    assert notes(text, 5) == [("hsia.", "", "A dyke.")]


def test_a_page_that_turns_at_a_lines_end_leaves_no_space_in_chinese(tmp_path):
    page = '<p>項王軍壁\n<span class="pagenum">2</span>\n垓下<small>地名也</small>\n兵少食盡。</p>'
    document = chapter(tmp_path, "a.html", html(page))
    assert (document.source, places(document)) == ("項王軍壁垓下兵少食盡。", [("2", "垓下")])


HIDDEN = '<span style="color:transparent;font-size:0px">{}</span>'


@pytest.mark.parametrize(
    "form",
    [
        "<small>{}</small>",
        f'<small style="color:#996666">{HIDDEN.format("〈")}{{}}{HIDDEN.format("〉")}</small>',
        '<span class="inlinecomment">{}</span>',
        '<span class="zhu">{}</span>',
        '<font size="2">{}</font>',
    ],
)
def test_small_type_is_commentary(tmp_path, form):
    first, second = form.format("【集解】地在沛。"), form.format("糧道絕也。")
    page = f"<style>.zhu {{font-size: 0.8em}}</style><p>項王軍壁垓下，{first}兵少{second}食盡。</p>"
    document = chapter(tmp_path, "a.html", html(page))
    assert document.source == "項王軍壁垓下，兵少食盡。"
    assert notes(document) == [("下，", "集解", "地在沛。"), ("兵少", "", "糧道絕也。")]


def test_a_commentary_of_several_paragraphs_on_wikisource(tmp_path):
    small = '<small style="color:#996666">{}</small>'
    page = (
        f"<p>項王軍壁垓下，{small.format(HIDDEN.format('〈') + '地在沛。')}</p>"
        f"<p>{small.format('又云堤名。')}</p>"
        f"<p>{small.format('未詳孰是。' + HIDDEN.format('〉'))}兵少食盡。</p>"
    )
    document = chapter(tmp_path, "a.html", html(page))
    assert document.source.replace("\n", "") == "項王軍壁垓下，兵少食盡。"
    assert "".join(document.footnotes).replace("\n", "") == "地在沛。又云堤名。未詳孰是。"


def test_a_sites_menus_are_set_aside_and_its_address_is_the_credit(tmp_path):
    links = "".join(f'<li><a href="/{each}">{each}</a></li>' for each in ("首頁", "經部", "史部"))
    page = html(f'<ul>{links}</ul><div><a href="/6">上一卷</a></div><p>{CHINESE[0]}</p>')
    read = imported(
        tmp_path, "a.html", f"<!-- saved from url=(0021)https://example.org/7 -->{page}"
    )
    assert [(x.source, x.credit) for x in read.documents] == [
        (CHINESE[0], "Page, https://example.org/7")
    ]
    assert [each.text for each in read.set_aside] == ["首頁經部史部", "上一卷"]


@pytest.mark.parametrize("charset", ["utf-8", "big5"])
def test_a_page_saved_as_one_file_is_read_without_its_frames(tmp_path, charset):
    document = chapter(tmp_path, "a.mht", mhtml(html(f"<p>{CHINESE[0]}</p>"), charset))
    assert (document.source, document.credit) == (CHINESE[0], "Page, https://example.org/7")
