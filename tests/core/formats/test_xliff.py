from input_files import CHINESE, ENGLISH, ROWS
from marked_editions import chapter, imported, xliff, xliff_units


def rows_of(document):
    [translation] = document.translations
    ends = [*translation.anchors, (len(document.source), len(translation.text))]
    return [
        [document.source[a:c].strip(), translation.text[b:d].strip()]
        for (a, b), (c, d) in zip([(0, 0), *ends], ends, strict=False)
        if (a, b) != (c, d)
    ]


def test_each_file_is_a_chapter_and_each_unit_a_row(tmp_path):
    content = xliff(
        (r"C:\work\垓下.docx", xliff_units(ROWS[:2])), ("夜.txt", xliff_units(ROWS[2:]))
    )
    documents = imported(tmp_path, "a.xlf", content).documents
    assert [(each.title, rows_of(each)) for each in documents] == [
        ("垓下", ROWS[:2]),
        ("夜", ROWS[2:]),
    ]


def test_codes_suggestions_and_locked_units_are_not_text(tmp_path):
    units = (
        '<trans-unit translate="no"><source>第一頁</source></trans-unit><group><trans-unit>'
        "<source><bpt>&lt;b></bpt>項王<ept>&lt;/b></ept>夜起。</source>"
        '<target><g>The king</g> <mrk mtype="x-sdl-deleted">got up</mrk>rose.<x/></target>'
        "<alt-trans><target>He woke.</target></alt-trans><note>Check.</note></trans-unit></group>"
    )
    document = chapter(tmp_path, "a.sdlxliff", xliff(("a", units)))
    assert rows_of(document) == [["項王夜起。", "The king rose."]]


def test_a_unit_is_divided_at_its_segments(tmp_path):
    def marked(lines):
        return "".join(f'<mrk mtype="seg" mid="{at}">{x}</mrk>' for at, x in enumerate(lines))

    unit = f"<source>{''.join(CHINESE)}</source><seg-source>{marked(CHINESE)}</seg-source>"
    unit = f"<trans-unit>{unit}<target>{marked(ENGLISH)}</target></trans-unit>"
    assert rows_of(chapter(tmp_path, "a.xlf", xliff(("a", unit)))) == ROWS


def test_version_2_with_chinese_as_the_target(tmp_path):
    segments = "".join(
        f"<segment><source><pc>{english}</pc></source><target>{chinese}<ph/></target></segment>"
        "<ignorable><source> </source></ignorable>"
        for chinese, english in ROWS
    )
    content = f'<xliff srcLang="en" trgLang="lzh"><file><unit>{segments}</unit></file></xliff>'
    assert rows_of(chapter(tmp_path, "a.xml", content)) == ROWS


def test_a_target_that_copies_its_source_is_no_translation(tmp_path):
    read = imported(
        tmp_path, "a.xlf", xliff(("a", xliff_units(zip(CHINESE, CHINESE, strict=True))))
    )
    assert [(x.source.split("\n"), x.translations) for x in read.documents] == [(CHINESE, ())]
    assert any("nothing in it is translated" in note for note in read.notes)
