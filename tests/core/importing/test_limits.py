import pytest
from input_files import ENGLISH, ROWS, docx_members, html, pdf, save, tmx, tsv, xlsx, zipped

from duiyi.core.errors import Cancelled, InputError
from duiyi.core.formats.reading import limits
from duiyi.core.importing import read_documents


@pytest.mark.parametrize(
    ("limit", "value", "name", "content"),
    [
        ("FILE_BYTES", 100, "a.txt", lambda: ENGLISH),
        ("LINE_CHARACTERS", 50, "a.txt", lambda: ENGLISH),
        ("TABLE_ROWS", 2, "a.tsv", lambda: tsv(ROWS)),
        ("TABLE_ROWS", 2, "a.xlsx", lambda: xlsx(Text=ROWS)),
        ("TABLE_COLUMNS", 1, "a.tsv", lambda: tsv(ROWS)),
        ("UNPACKED_BYTES", 10_000, "a.docx", lambda: zipped(docx_members(" " * 20_000))),
        ("ARCHIVE_MEMBERS", 1, "a.docx", lambda: zipped(docx_members(""))),
        ("PDF_PAGES", 1, "a.pdf", lambda: pdf([[], []])),
        ("FOLDER_FILES", 0, "a.txt", lambda: ENGLISH),
    ],
)
def test_each_limit_refuses(tmp_path, monkeypatch, limit, value, name, content):
    save(tmp_path, name, content())
    monkeypatch.setattr(limits, limit, value)
    with pytest.raises(InputError, match="over the limit"):
        read_documents([tmp_path])


@pytest.mark.parametrize("depth", [limits.NESTING + 1, 5000])
def test_deep_nesting_is_refused(tmp_path, depth):
    nested = "<div>" * depth + "heir" + "</div>" * depth
    for name, content in (("a.tmx", tmx(ROWS).replace("heir", nested)), ("a.html", html(nested))):
        with pytest.raises(InputError, match="nest deeper"):
            read_documents([save(tmp_path, name, content)])


def test_entities_are_never_expanded(tmp_path):
    other = save(tmp_path, "other.txt", "words from another file")
    declaration = f'<!ENTITY x SYSTEM "{other.as_uri()}">'
    rules = save(tmp_path, "rules.dtd", declaration)
    memory = tmx(ROWS).replace("heir", "&x;")
    sheet = {"xl/workbook.xml": f"<!DOCTYPE a [{declaration}]><a>&x;</a>"}
    for name, content, cause in (
        ("a.tmx", f"<!DOCTYPE tmx [{declaration}]>{memory}", "declares XML entities"),
        ("a.tmx", f'<!DOCTYPE tmx SYSTEM "{rules.as_uri()}">{memory}', "not defined"),
        ("a.xlsx", zipped(sheet), "declares XML entities"),
    ):
        with pytest.raises(InputError, match=cause):
            read_documents([save(tmp_path, name, content)])


def test_an_alignment_cannot_reach_outside_its_folder(tmp_path):
    save(tmp_path, "outside.xml", '<text><s id="1">太子</s></text>')
    links = (
        "<linkGrp toDoc='../outside.xml' fromDoc='../outside.xml'><link xtargets='1;1'/></linkGrp>"
    )
    with pytest.raises(InputError, match="same folder"):
        read_documents([save(tmp_path, "inner/a.xml", links)])


@pytest.mark.parametrize(
    ("name", "content"), [("a.xlsx", lambda: xlsx(Text=ROWS)), ("a.pdf", lambda: pdf([[]]))]
)
def test_cancelling_is_not_taken_for_damage(tmp_path, name, content):
    calls = iter([None])

    def cancel_inside_the_reader(_share):
        if next(calls, "again"):
            raise Cancelled

    with pytest.raises(Cancelled):
        read_documents([save(tmp_path, name, content())], progress=cancel_inside_the_reader)
