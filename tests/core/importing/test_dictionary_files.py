import pytest
from stardict_files import save_stardict, stardict

from duiyi.core.dictionaries import Article
from duiyi.core.errors import InputError
from duiyi.core.importing import dictionary_files, read_dictionary

OFFICES = [("中尉", "commandant\nof the capital"), ("廷尉", "a < b")]


@pytest.mark.parametrize("bits", [32, 64])
@pytest.mark.parametrize("packed", [False, True])
def test_stardict_is_read_from_any_of_its_files(tmp_path, bits, packed):
    ifo = save_stardict(tmp_path, stardict(OFFICES, "m", [("大理", 1)], bits, packed))
    assert dictionary_files(tmp_path.iterdir()) == [ifo]
    for path in tmp_path.iterdir():
        assert read_dictionary(path) == (
            "Han offices",
            [
                Article(("中尉",), ("commandant", "of the capital")),
                Article(("廷尉", "大理"), ("a < b",)),
            ],
        )


@pytest.mark.parametrize(
    ("types", "article"),
    [
        ("h", "<style>p{}</style><b>中尉</b><ol><li>one\n&amp; all<li><i>two</i></ol><img src=a>"),
        ("g", '<span foreground="red">one</span> &amp; all\ntwo'),
        ("x", "<k>中尉</k>\n<dtrn>one &amp; all</dtrn>\n<rref>a.wav</rref><kref>two</kref>"),
        ("k", "<释义><![CDATA[one & all]]></释义>\n<释义><![CDATA[two]]></释义>"),
        ("w", "# '''one''' & [[every|all]]\n# [[two]]"),
        ("ym", "one & all\0two"),
        ("mWm", b"one & all\0\0\0\0\2\xff\0two"),
        ("", b"tone & all\0P\0\0\0\1\xffrimg:a.png\0h<p>two</p>\0"),
    ],
)
def test_markup_becomes_plain_text(tmp_path, types, article):
    _, [found] = read_dictionary(save_stardict(tmp_path, stardict([("中尉", article)], types)))
    assert found.senses == ("one & all", "two")


@pytest.mark.parametrize(
    ("ending", "kept", "message"),
    [
        ("dict", 28, r"\.dict: it ends before the entry for '廷尉'"),
        ("idx", 20, r"\.idx: it is damaged at word 2"),
        ("idx", 15, r"\.idx: it has 1 words, but its \.ifo file says 2"),
        ("dict.dz", 25, r"\.dz: it is damaged or cut short"),
        ("ifo", 9, r"\.ifo, line 1: it does not begin"),
        ("syn", None, r"han-2\.4\.syn or .* must be in the same folder"),
    ],
)
def test_damage_is_named(tmp_path, ending, kept, message):
    files = stardict(OFFICES, synonyms=[("大理", 1)], packed="." in ending)
    data = files.pop(ending)
    with pytest.raises(InputError, match=message):
        read_dictionary(save_stardict(tmp_path, files | ({ending: data[:kept]} if kept else {})))


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.txt", "# Mine\n中尉 中尉 [zhong1 wei4] /(Han) commandant/guard/\n"),
        ("pasted.txt", "中尉\u3000中尉\xa0[zhong1 wei4]\t/(Han)\xa0commandant/guard/\n"),
        ("b.csv", "term,equivalent,definition\n中尉,(Han) commandant,guard\n"),
        ("a.csv", "term,equivalent\n中尉,(Han) commandant; guard\n"),
        ("a.tsv", "headword\tpinyin\tdefinition\n中尉\tzhōng wèi\t(Han) commandant; guard\n"),
    ],
)
def test_lists_and_tables_keep_their_wording(tmp_path, name, text):
    (tmp_path / name).write_text(text, encoding="utf-8")
    _, [found] = read_dictionary(tmp_path / name)
    assert (found.words[0], found.senses) == ("中尉", ("(Han) commandant", "guard"))
