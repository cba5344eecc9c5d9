from input_files import CHINESE, epub_members, html_paragraphs, zipped
from marked_editions import chapter, imported, notes, places

PACKAGE = "OPS/book.opf"


def test_a_note_in_another_file_is_anchored(tmp_path):
    pages = [
        '<p>The king camped<a epub:type="noteref" href="p%208.xhtml#n">1</a> and rose.</p>',
        '<aside epub:type="endnote" id="n"><p>At a dyke.</p></aside>',
    ]
    text = chapter(tmp_path, "a.epub", zipped(epub_members(pages)))
    assert text.text == "The king camped and rose."
    assert notes(text, 6) == [("camped", "", "At a dyke.")]


def test_the_page_list_gives_locators(tmp_path):
    members = epub_members(['<p>項王軍壁垓下，<span id="x"></span>兵少食盡。</p>'])
    item = '<item id="nav" href="nav.xhtml" properties="nav" media-type="application/xhtml+xml"/>'
    members[PACKAGE] = members[PACKAGE].replace("<manifest>", f"<manifest>{item}")
    members["OPS/nav.xhtml"] = (
        '<nav epub:type="page-list"><a href="p%209.xhtml">333</a>'
        '<a href="p%209.xhtml#x">334</a></nav>'
    )
    assert places(chapter(tmp_path, "a.epub", zipped(members))) == [
        ("333", "項王"),
        ("334", "兵少"),
    ]


def test_the_credit_has_no_placeholders(tmp_path):
    def credit(author):
        members = epub_members([html_paragraphs(CHINESE)])
        given = f"<creator>{author}</creator><title>史記</title><date>0101-01-01</date><manifest>"
        members[PACKAGE] = members[PACKAGE].replace("<manifest>", given)
        return chapter(tmp_path, "a.epub", zipped(members)).credit

    assert (credit("司馬遷"), credit("Unknown")) == ("司馬遷, 史記", "")


def test_a_stray_byte_is_reported_with_its_page(tmp_path):
    members = epub_members([html_paragraphs(CHINESE * 20)])
    page = members["OPS/p 9.xhtml"].encode()
    members["OPS/p 9.xhtml"] = page.replace("沛".encode(), b"\xff" + "沛".encode(), 1)
    read = imported(tmp_path, "a.epub", zipped(members))
    assert read.documents[0].source.count("\ufffd") == 1
    assert any(each.startswith("a.epub: in OPS/p 9.xhtml, a damaged") for each in read.warnings)
