import pytest
from input_files import CHINESE, ENGLISH, MODERN, ROWS, intertext_files, save, tbx, tmx

from duiyi.core.errors import InputError
from duiyi.core.importing import read_documents, read_pairs


def columns(paths):
    (document,) = read_documents(paths).documents
    named = {each.name: each.text.split("\n") for each in document.translations}
    return document.source.split("\n"), named


@pytest.mark.parametrize("attribute", ["lang", "xml:lang"])
@pytest.mark.parametrize("codec", ["UTF-8", "UTF-16", "GB18030"])
def test_tmx_of_either_version(tmp_path, attribute, codec):
    text = f'<?xml version="1.0" encoding="{codec}"?>\n{tmx(ROWS, attribute=attribute)}'
    assert columns([save(tmp_path, "a.tmx", text.encode(codec))]) == (CHINESE, {"English": ENGLISH})


def test_tmx_codes_are_dropped_and_marked_words_kept(tmp_path):
    coded = "<bpt i='1'>&lt;b></bpt><hi>heir</hi><ept i='1'>&lt;/b></ept><ph>{1}</ph>"
    path = save(tmp_path, "a.tmx", tmx(ROWS).replace("heir", coded))
    assert columns([path])[1] == {"English": ENGLISH}


@pytest.mark.parametrize("tags", [("zh", "lzh", "th"), ("zh-CN", "zh-TW", "th")])
def test_tmx_finds_the_classical_among_its_languages(tmp_path, tags):
    path = save(tmp_path, "a.tmx", tmx(zip(MODERN, CHINESE, ENGLISH, strict=True), tags))
    source, translations = columns([path])
    assert (source, list(translations.values())) == (CHINESE, [MODERN])
    assert any("left out th" in note for note in read_documents([path]).notes)


def test_tbx_2008_without_its_deprecated_terms(tmp_path):
    status = '<termNote type="administrativeStatus">deprecatedTerm-admn-sts</termNote>'
    text = (
        '<martif><text><body><termEntry><langSet xml:lang="zh"><tig><term>太子</term></tig>'
        '</langSet><langSet xml:lang="en"><ntig><termGrp><term>son and/or heir</term></termGrp>'
        f"</ntig><tig><term>boy</term>{status}</tig></langSet></termEntry></body></text></martif>"
    )
    assert read_pairs(save(tmp_path, "a.xml", text)) == [("太子", "son and/or heir")]


def test_intertext_from_its_alignment_or_its_folder(tmp_path):
    files = intertext_files(["1 2;1", ";2", "3;3"])
    paths = [save(tmp_path, name, text) for name, text in files.items()]
    expected = (CHINESE, {"Plain": [f"{ENGLISH[0]} {ENGLISH[1]}", "", ENGLISH[2]]})
    assert columns(paths[:1]) == columns([tmp_path]) == expected
    assert read_documents(paths).documents[0].title == "gaixia"


def test_intertext_says_what_is_missing(tmp_path):
    paths = [save(tmp_path, name, text) for name, text in intertext_files(["1;1", "9;2"]).items()]
    with pytest.raises(InputError, match=r"line 3: gaixia\.Plain\.xml has no sentence “9”"):
        read_documents(paths)
    paths[1].unlink()
    with pytest.raises(InputError, match=r"gaixia\.zh\.xml, which must be in the same folder"):
        read_documents(paths[:1])


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (tmx(ROWS, ("fr", "en")), "no Chinese in it; its languages are fr, en"),
        (tmx(ROWS, attribute="x"), "line 2: this is not valid TMX"),
        (tmx(ROWS).replace("heir", "<b>"), "line 4: this is not well-formed"),
        (tbx([{"zh": ["太子"]}]), "a glossary, not a text"),
        (tbx([{"zh": ["太</term><term>子"]}]), "not valid TBX"),
        ("<settings><a/></settings>", "is not TMX, TBX"),
    ],
    ids=range(6),
)
def test_unusable_xml_says_why(tmp_path, content, cause):
    with pytest.raises(InputError, match=cause):
        read_documents([save(tmp_path, "a.xml", content)])


def test_files_from_other_tools_are_read_or_explained(data):
    read = {}
    for path in [*data.glob("formats/*/*.tmx"), *data.glob("formats/*/*.tbx")]:
        try:
            source, translations = columns([path])
            read[path.stem] = (len(source), *translations)
        except InputError as error:
            cause = "not valid TBX" if path.stem == "core_structure_bad" else "no Chinese"
            assert cause in str(error)
    assert read == {
        "heartsome-utf16be-en-zh": (2, "English"),
        "heartsome-utf16le-en-zh": (2, "English"),
        "heartsome-xuanzang-6lang": (51, "German", "English", "Spanish", "Italian", "Korean"),
        "omegat-1.1-zh-ja": (1, "Japanese"),
    }
