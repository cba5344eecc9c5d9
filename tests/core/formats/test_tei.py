import pytest
from input_files import CHINESE, ENGLISH
from marked_editions import TEI, chapter, imported, notes, places, tei

from duiyi.core.errors import InputError
from duiyi.core.model import NoteKind


def test_divisions_are_chapters_with_their_notes_and_pages(tmp_path):
    first, second = imported(tmp_path, "a.xml", TEI).documents
    assert (first.title, first.source) == ("項羽本紀", "項羽本紀\n項王軍壁垓下，兵少食盡。")
    assert notes(first) == [("壁垓", "", "垓 A] 陔 B"), ("下，", "裴駰", "在沛。")]
    assert [each.kind for each in first.notes] == [NoteKind.FOOTNOTE, NoteKind.COMMENTARY]
    assert places(first) == [("333", "項王"), ("1", "項王")]
    assert second.source == "高祖本紀\n高祖還歸，過沛。"
    assert notes(second) == [("還歸", "", "十二年。")]
    assert places(second)[-1] == ("389", "沛。")
    assert second.locators[-1].series == "Zhonghua"


def test_a_division_is_not_cut_at_what_looks_like_a_heading(tmp_path):
    long = f"<p>{CHINESE[0] * 80}</p>"
    body = f"<div><head>《九地篇》</head>{long}<p>所</p>{long}</div>"
    body += f"<div><head>火攻篇</head>{long}</div>"
    documents = imported(tmp_path, "a.xml", tei(body)).documents
    assert [each.title for each in documents] == ["九地篇", "火攻篇"]


@pytest.mark.parametrize(
    ("markup", "text"),
    [
        ("<subst><del>去</del><add>起</add></subst>", "起"),
        ("<app><rdg>起</rdg><rdg>立</rdg></app>", "起"),
        ("<app><rdgGrp><rdg>立</rdg><lem>起</lem></rdgGrp></app>", "起"),
        ("<choice><orig>𧺫</orig><reg>起</reg></choice>", "起"),
        ("<ruby><rb>起</rb><rt>qǐ</rt></ruby>", "起"),
        ('<gap quantity="2"/>', "□□"),
        ('<g ref="#unknown"/>', "〓"),
        ("\n   <lb/>起\n   ", "起"),
        ('\n<pb n="2"/>\n<lb/>起<note>注</note>\n', "起"),
        ("<fw>卷七</fw><supplied>起</supplied>", "起"),
    ],
)
def test_one_reading_is_the_text(tmp_path, markup, text):
    document = chapter(tmp_path, "a.xml", tei(f"<p>項王夜{markup}，飲帳中。</p>"))
    assert document.source == f"項王夜{text}，飲帳中。"


def test_a_word_that_a_page_cuts_is_whole(tmp_path):
    body = '<p>The king en<pb n="4" break="no"/>\n camped\n at the<lb/>dyke.</p>'
    assert chapter(tmp_path, "a.xml", tei(body)).text == "The king encamped at the dyke."


def test_the_header_gives_the_credit_and_rare_characters(tmp_path):
    header = (
        "<sourceDesc><bibl><publisher>某書局</publisher><date>1959</date></bibl></sourceDesc>"
        '<charDecl><char xml:id="c1"><mapping type="unicode">U+9A05</mapping></char></charDecl>'
    )
    document = chapter(tmp_path, "a.xml", tei('<p>駿馬名<g ref="#c1"/>。</p>', header))
    assert (document.source, document.credit) == ("駿馬名騅。", "楚漢記, 某書局, 1959")


@pytest.mark.parametrize("tag", ["div", "p", "ab"])
def test_each_commentary_after_the_text_is_a_note(tmp_path, tag):
    body = "<p>項王軍壁垓下。</p>" + "".join(
        f'<{tag} type="commentary" resp="{name}">{words}</{tag}>'
        for name, words in [("裴駰", "在沛。"), ("司馬貞", "堤名。")]
    )
    document = chapter(tmp_path, "a.xml", tei(f"<div><head>項羽本紀</head>{body}</div>"))
    assert (document.title, document.source) == ("項羽本紀", "項羽本紀\n項王軍壁垓下。")
    assert notes(document) == [("下。", "裴駰", "在沛。"), ("下。", "司馬貞", "堤名。")]


def test_a_note_that_stands_apart_follows_its_target(tmp_path):
    body = '<p>項王軍壁<seg xml:id="s">垓下</seg>，兵少。</p>'
    around = '<front><p>某某校點。</p></front>{}<back><note target="#s">在沛。</note></back>'
    read = imported(tmp_path, "a.xml", tei(body, around=around))
    assert read.documents[0].source == "項王軍壁垓下，兵少。"
    assert notes(read.documents[0]) == [("垓下", "", "在沛。")]
    assert [each.text for each in read.set_aside] == ["某某校點。"]


def test_a_saying_is_numbered_on_its_first_segment(tmp_path):
    body = '<p><seg n="2.12">子曰<c n="："/></seg><seg n="2">君子不器<c n="。"/></seg></p>'
    assert places(chapter(tmp_path, "a.xml", tei(body))) == [("2.12", "子曰")]


def test_a_chapter_repeated_from_another_edition_is_set_aside(tmp_path):
    titles = ["行軍篇", "某本行軍篇", "地形篇"]
    body = "".join(f"<div><head>{title}</head><p>{CHINESE[0]}</p></div>" for title in titles)
    read = imported(tmp_path, "a.xml", tei(body))
    assert [each.title for each in read.documents] == ["行軍篇", "地形篇"]
    assert read.set_aside[0].text.startswith("某本行軍篇")


@pytest.mark.parametrize("heads", [("", ""), ("<head>項羽本紀</head>", "<head>Xiang Yu</head>")])
def test_an_edition_and_its_translation_in_two_divisions_are_paired(tmp_path, heads):
    body = "".join(
        f'<div type="{kind}">{head}{"".join(f"<p>{line}</p>" for line in lines)}</div>'
        for kind, head, lines in zip(
            ("edition", "translation"), heads, (CHINESE, ENGLISH), strict=True
        )
    )
    document = chapter(tmp_path, "a.xml", tei(body))
    assert document.source.endswith("\n".join(CHINESE))
    assert [each.text.endswith("\n".join(ENGLISH)) for each in document.translations] == [True]


def test_other_xml_is_refused_by_name(tmp_path):
    with pytest.raises(InputError, match=r"this XML \(<book>\) is not"):
        imported(tmp_path, "a.xml", "<book><para>項王軍壁垓下。</para></book>")
