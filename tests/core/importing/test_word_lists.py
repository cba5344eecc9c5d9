import pytest

from duiyi.core import DuiyiError, read_documents
from duiyi.core.importing import read_pairs, read_terms

PLECO_XML = """<?xml version="1.0" encoding="UTF-8"?>
<plecoflash formatversion="2"><categories><category name="Han"/></categories><cards>
<card language="chinese"><entry><headword charset="sc">韩信</headword>
<headword charset="tc">韓信</headword><pron type="hypy" tones="numbers">Han2 Xin4</pron>
<defn>Han Xin</defn></entry><catassign category="Han"/></card>
<card language="chinese"><entry><headword charset="sc">太子</headword>
<defn>noun 1 crown prince 2 heir</defn></entry></card></cards></plecoflash>"""
LISTS = {
    "pleco.txt": "// Han/1\n韩信[韓-]\tHan2xin4\tHan Xin\n// Han/2\n"
    "太子[太子]\ttai4zi3\tnoun \ueab21\ueab3 crown prince 立太子\ueab1heir (to a throne)\n",
    "one-script.txt": "韓信\tHan2 Xin4\tHan Xin\n太子\ttai4 zi3\tcrown prince; heir\n",
    "pleco.xml": PLECO_XML,
    "mine.u8": "# Mine\n#! version=1\n韓信 韩信 [Han2 Xin4] /Han Xin (d. 196 BC), a general/\n"
    "太子 太子 [tai4 zi3] /crown prince/heir/CL:位[wei4]/\n",
    "cedict.txt": "韓信 韩信 [[Han2 Xin4]] /Han Xin/\n太子 太子 [tai4 zi3] /crown prince; heir/\n",
    "index.txt": "Index\n\nC\ncrown prince (太子), 3, 17–19\nH\nHan Xin 韓信 (d. 196 BC), 4, 9n\n"
    "heir 太子, 8, 12\nHuaiyin, Marquis of. See Han Xin\n",
    "table.csv": "Term,English\nHan Xin 韓信,Han Xin\ntaizi 太子,crown prince; heir\n",
    "bare-index.txt": "Han Xin 韓信\ncrown prince\u3000太子\nheir 太子\n",
}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("name", LISTS)
def test_a_word_list_gives_its_terms_and_equivalents(tmp_path, name, encoding):
    path = tmp_path / name
    path.write_text(LISTS[name].replace("UTF-8", encoding[:6]), encoding, newline="\r\n")
    assert sorted(read_terms(path)) == ["太子", "韓信"]
    assert set(read_pairs(path)) == {
        ("韓信", "Han Xin"),
        ("太子", "crown prince"),
        ("太子", "heir"),
    }


def test_flashcards_need_no_definitions(tmp_path):
    path = tmp_path / "cards.txt"
    path.write_text("//Week 1\n萧何[蕭何]\n丞相\n", "utf-8")
    assert read_terms(path) == ["蕭何", "丞相"]


def test_a_broken_dictionary_line_is_named(tmp_path):
    path = tmp_path / "mine.u8"
    path.write_text("太子 太子 [tai4 zi3] /heir/\n\n丞相 chancellor\n", "utf-8")
    with pytest.raises(DuiyiError, match=r"mine\.u8.*line 3"):
        read_terms(path)


@pytest.mark.parametrize("name", ["pleco.txt", "pleco.xml", "mine.u8"])
def test_a_word_list_is_not_taken_for_a_text(tmp_path, name):
    (tmp_path / name).write_text(LISTS[name], "utf-8")
    with pytest.raises(DuiyiError, match="glossary"):
        read_documents(tmp_path / name)


def test_a_number_within_a_pleco_sense_does_not_part_it(tmp_path):
    path = tmp_path / "cards.txt"
    cards = (
        "// Army\n伍\twu3\tnoun 1 squad of 5 men 2 ranks verb 1 enlist\n什\tshi2\tfile of 10 men\n"
    )
    path.write_text(cards + "顷[頃]\tqing3\tabout 1 hectare\n", encoding="utf-8")
    found = read_pairs(path)
    assert {("伍", "squad of 5 men"), ("什", "file of 10 men"), ("頃", "about 1 hectare")} < {
        *found
    }
    assert [equivalent for term, equivalent in found if term == "伍"][1:] == ["ranks", "enlist"]
