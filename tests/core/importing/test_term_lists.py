import pytest
from input_files import CHINESE, save, tbx, xlsx

from duiyi.core.errors import InputError
from duiyi.core.importing import read_pairs, read_terms
from duiyi.core.model import Language

PAIRS = [("太子", "heir apparent"), ("太子", "crown prince"), ("項王", "King Xiang")]
GLOSSARIES = [
    ("a.txt", "太子\their apparent\n太子\tcrown prince\n項王\tKing Xiang\n"),
    ("a.txt", "太子 = heir apparent; crown prince\n項王：King Xiang\n"),
    ("a.txt", "heir apparent - 太子\ncrown prince - 太子\nKing Xiang - 項王\n"),
    ("a.md", "- **太子**: heir apparent / crown prince\n- **項王**: King Xiang\n"),
    ("a.csv", "English;Pinyin;Term\nheir apparent;taizi;太子\ncrown prince;;\nKing Xiang;x;項王\n"),
    ("a.xlsx", lambda: xlsx(About=[["Draft"]], Terms=[("Term", "Equivalent"), *PAIRS])),
    (
        "a.tbx",
        tbx(
            [
                {"en": ["heir apparent", "crown prince"], "lzh": ["太子"], "th": ["รัชทายาท"]},
                {"zh-Hant": ["項王"], "en-US": ["King Xiang"]},
            ]
        ),
    ),
]


@pytest.mark.parametrize(
    "content",
    [
        "太子\n項王\n",
        "太子\r\n項王".encode("big5"),
        "太子\n項王\n".encode("gb18030"),
        "My term list\n\n\u3000太子 \n\n項王\n太子\n",
        "# to check\nterm\n1. 太子\n2. 項王\n",
        "太子、項王",
        "太子,項王",
    ],
)
@pytest.mark.parametrize("name", ["a.txt", "a.csv"])
def test_a_term_list_reads_the_same_however_it_was_typed(tmp_path, name, content):
    assert read_terms(save(tmp_path, name, content)) == ["太子", "項王"]


@pytest.mark.parametrize(("name", "content"), GLOSSARIES, ids=range(len(GLOSSARIES)))
def test_a_glossary_gives_every_equivalent(tmp_path, name, content):
    path = save(tmp_path, name, content() if callable(content) else content)
    assert read_pairs(path) == PAIRS
    assert read_terms(path) == ["太子", "項王"]


def test_english_terms_can_be_asked_for(tmp_path):
    path = save(tmp_path, "a.txt", "operating system\nTCP/IP\nC#\n")
    assert read_terms(path, language=Language.ENGLISH) == ["operating system", "TCP/IP", "C#"]


def test_a_row_marked_rejected_is_no_pair(tmp_path):
    rows = ["Term,Equivalent,Status", "太子,son and/or heir,accepted", "太子,the,rejected"]
    assert read_pairs(save(tmp_path, "a.csv", rows)) == [("太子", "son and/or heir")]


def test_running_text_is_not_taken_for_terms(tmp_path):
    with pytest.raises(InputError, match="running text"):
        read_terms(save(tmp_path, "a.txt", CHINESE))
