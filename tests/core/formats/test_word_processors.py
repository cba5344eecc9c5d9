"""Word, OpenDocument and RTF, which share what they make of type."""

import pytest
from input_files import CHINESE, ENGLISH, ROWS, docx_members, word_run, zipped
from marked_editions import ODT, RTF, chapter, imported, notes, odt_members, rtf

from duiyi.core.errors import InputError

HEADING = '<w:p><w:pPr><w:outlineLvl w:val="0"/></w:pPr>{}</w:p>'
DOCX = docx_members(
    HEADING.format(word_run("項羽本紀"))
    + f'<w:p>{word_run("項王軍壁垓下")}<w:r><w:footnoteReference w:id="2"/></w:r>{word_run("，")}'
    + word_run("【正義】堤名。", '<w:eastAsianLayout w:combine="1"/>')
    + f"{word_run('兵少食盡。')}</w:p>"
    + HEADING.format(word_run("高祖本紀"))
    + f"<w:p>{word_run('高祖還歸，過沛。')}</w:p>",
    f'<w:footnote w:id="2"><w:p>{word_run("在沛。")}</w:p></w:footnote>',
)
RUNS = ["項王軍壁垓下，", "地名，在沛。", "兵少食盡，", "糧道絕也。", "漢軍圍之。"]


def alternately(large, small):
    return "".join((small if at % 2 else large).format(run) for at, run in enumerate(RUNS))


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.docx", zipped(DOCX)),
        ("a.odt", zipped(ODT)),
        ("a.fodt", ODT["content.xml"]),
        ("a.rtf", RTF),
    ],
    ids=["docx", "odt", "fodt", "rtf"],
)
def test_headings_footnotes_and_double_lines(tmp_path, name, content):
    first, second = imported(tmp_path, name, content).documents
    assert (first.source, second.title) == ("項羽本紀\n項王軍壁垓下，兵少食盡。", "高祖本紀")
    assert notes(first) == [("垓下", "", "在沛。"), ("下，", "正義", "堤名。")]
    assert first.notes[0].label == "1"


def sized_docx(half_points):
    small = word_run("{}", f'<w:sz w:val="{half_points}"/>')
    large = word_run("{}", '<w:sz w:val="24"/>')
    return zipped(docx_members(f"<w:p>{alternately(large, small)}</w:p>"))


SIZED_ODT = odt_members(
    "<text:p>" + alternately("{}", '<text:span text:style-name="S">{}</text:span>') + "</text:p>",
    '<style:default-style style:family="paragraph">'
    '<style:text-properties style:font-size-asian="16pt"/></style:default-style>'
    '<style:style style:name="S">'
    '<style:text-properties style:font-size-asian="12pt"/></style:style>',
)


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.docx", sized_docx(18)),
        ("a.odt", zipped(SIZED_ODT)),
        ("a.rtf", rtf(alternately(r"{{\rtlch\afs18\ltrch {}}}", r"{{\fs18 {}}}"))),
        ("a.rtf", rtf(alternately("{}", r"{{\dbch\afs18 {}}}"))),
    ],
    ids=["docx", "odt", "rtf of Word", "rtf of LibreOffice"],
)
def test_small_type_that_interrupts_the_text_is_commentary(tmp_path, name, content):
    document = chapter(tmp_path, name, content)
    assert document.source == "".join(RUNS[::2])
    assert notes(document) == [("下，", "", RUNS[1]), ("盡，", "", RUNS[3])]


def test_the_small_difference_that_pasting_leaves_is_not(tmp_path):
    assert chapter(tmp_path, "a.docx", sized_docx(21)).source == "".join(RUNS)


def test_a_word_under_a_phonetic_guide_in_a_field_stays(tmp_path):
    code = [r"EQ \* jc2 \o\ad(\s\up 9(", "xiàng", "),", "項", ")"]
    field = "".join(f"<w:r><w:instrText>{each}</w:instrText></w:r>" for each in code)
    begin, end = (f'<w:r><w:fldChar w:fldCharType="{x}"/></w:r>' for x in ("begin", "end"))
    body = f"<w:p>{begin}{field}{end}{word_run('王夜起。')}</w:p>"
    assert chapter(tmp_path, "a.docx", zipped(docx_members(body))).source == "項王夜起。"
    field = "".join(code).replace("\\", "\\\\")
    content = rtf(rf"{{\field{{\*\fldinst {field}}}{{\fldrslt}}}}王夜起。")
    assert chapter(tmp_path, "a.rtf", content).source == "項王夜起。"


def test_what_opendocument_keeps_beside_the_text_is_left_out(tmp_path):
    body = (
        "<text:tracked-changes><text:p>刪去</text:p></text:tracked-changes><text:list><text:list-item>"
        "<text:p><text:ruby><text:ruby-base>項</text:ruby-base><text:ruby-text>xiàng</text:ruby-text>"
        "</text:ruby>王<office:annotation><text:p>待查</text:p></office:annotation>夜起。</text:p>"
        "</text:list-item></text:list>"
    )
    assert chapter(tmp_path, "a.odt", zipped(odt_members(body))).source == "項王夜起。"


def odt_table():
    cell = "<table:table-cell><text:p>{}</text:p></table:table-cell>"
    rows = (f"<table:table-row>{''.join(map(cell.format, row))}</table:table-row>" for row in ROWS)
    return zipped(odt_members(f"<table:table>{''.join(rows)}</table:table>"))


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.odt", odt_table()),
        ("a.rtf", rtf("".join(rf"\trowd\pard\intbl {a}\cell {b}\cell\row " for a, b in ROWS))),
    ],
    ids=["odt", "rtf"],
)
def test_a_table_is_a_parallel_text(tmp_path, name, content):
    document = chapter(tmp_path, name, content)
    assert document.source.split("\n") == CHINESE
    assert document.translations[0].text.split("\n") == ENGLISH


@pytest.mark.parametrize(("charset", "codec"), [(134, "gbk"), (136, "cp950"), (128, "cp932")])
def test_rtf_bytes_are_in_their_fonts_code_page(tmp_path, charset, codec):
    escaped = "".join(f"\\'{byte:02x}" for byte in "項王功成，夜起。".encode(codec))
    content = rtf(rf"\f1 {escaped}\par", rf"{{\fonttbl{{\f0 Times;}}{{\f1\fcharset{charset} A;}}}}")
    assert chapter(tmp_path, "a.rtf", content).source == "項王功成，夜起。"


def test_rtf_hides_what_is_not_text_and_joins_the_halves_of_a_character(tmp_path):
    body = r"{\header 卷七\par}項王{\v 隱}{\deleted 刪}{\*\unknown 某}{\pict\bin2 }}}𫄥起。"
    assert chapter(tmp_path, "a.rtf", rtf(body)).source == "項王𫄥起。"


def test_an_rtf_note_with_its_authors_own_mark(tmp_path):
    document = chapter(tmp_path, "a.rtf", rtf(r"項王{\super 甲{\*\footnote 甲\tab 名籍。}}夜起。"))
    assert document.source == "項王夜起。"
    assert [(each.label, each.text) for each in document.notes] == [("甲", "名籍。")]


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.rtf", RTF[:-20], "not copied whole"),
        ("a.odt", zipped(ODT | {"META-INF/manifest.xml": "<encryption-data/>"}), "password"),
        ("a.ods", zipped({"content.xml": "<a><body><spreadsheet/></body></a>"}), "as XLSX"),
    ],
    ids=["cut short", "locked", "spreadsheet"],
)
def test_a_file_that_cannot_be_read_says_why(tmp_path, name, content, cause):
    with pytest.raises(InputError, match=cause):
        imported(tmp_path, name, content)
