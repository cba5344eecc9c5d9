import pytest
from export_examples import GLOSSARY, exported
from input_files import ROWS, save, tsv

from duiyi.core.formats import EXPORTS, Content
from duiyi.core.formats.reading import ImportOptions
from duiyi.core.importing import GlossaryError, read_documents

NAMES = [name for name, each in EXPORTS.items() if each.content is Content.GLOSSARY]


@pytest.mark.parametrize("entries", [GLOSSARY, GLOSSARY[1:]], ids=["several", "one"])
@pytest.mark.parametrize("name", NAMES)
def test_each_of_our_exports_is_named_as_a_glossary(tmp_path, name, entries):
    with pytest.raises(GlossaryError, match="this is a glossary, not a text"):
        read_documents([exported(tmp_path, name, entries)])


def test_a_glossary_among_texts_is_left_out_with_a_warning(tmp_path):
    found = read_documents([exported(tmp_path, "csv"), save(tmp_path, "a.tsv", tsv(ROWS))])
    assert [each.title for each in found.documents] == ["a"]
    assert "csv.csv: this is a glossary" in found.warnings[0]


def test_short_verse_is_a_text_and_the_user_may_say_that_a_list_is(tmp_path):
    verse = [
        ["關關雎鳩", "The ospreys cry,"],
        ["在河之洲", "On the isle."],
        ["窈窕淑女", "A fair maid,"],
    ]
    assert read_documents([save(tmp_path, "ode.tsv", tsv(verse))]).documents
    path = save(tmp_path, "list.tsv", tsv([["王", "king"], ["臣", "minister"], ["太子", "heir"]]))
    with pytest.raises(GlossaryError):
        read_documents([path])
    assert read_documents([path], ImportOptions(layout="table")).documents
