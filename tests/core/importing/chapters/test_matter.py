import pytest
from books import TITLES, book, chinese, english, imported

from duiyi.core.formats.reading import Aside

HEADINGS = ["I. RISE", "II. FALL", "III. ENVOYS"]
TITLE_PAGE = "THE RECORDS\n\nTranslated by Ann Smith"
CONTENTS = "CONTENTS\n\nI. RISE ..... 1\nII. FALL ..... 9\nIII. ENVOYS ..... 20"
PREFACE = "PREFACE\n\nThis version took many years, and I thank all who helped."
INDEX = "INDEX\n\nEnvoys, 20\nWu, 1, 4"


def aside(found):
    return [each.text for each in found.set_aside if each.kind is Aside.MATTER]


def texts(found):
    return [each.translation.text for each in found.loose]


def test_front_and_back_matter_is_set_aside_and_can_be_kept(tmp_path):
    files = {"en.txt": book(english, HEADINGS, f"{TITLE_PAGE}\n\n{CONTENTS}\n\n{PREFACE}", INDEX)}
    found = imported(tmp_path, files)
    assert aside(found) == [TITLE_PAGE, CONTENTS, PREFACE, INDEX]
    assert texts(found) == [f"{each}\n{english(at)}" for at, each in enumerate(HEADINGS)]
    assert found.names == ["Ann Smith"]

    kept = imported(tmp_path, files, keep=frozenset({Aside.MATTER}))
    assert not aside(kept)
    assert all(words in "".join(texts(kept)) for words in ("RECORDS", "I thank all", "Envoys, 20"))


@pytest.mark.parametrize("front", [TITLE_PAGE, PREFACE])
def test_a_lone_chapter_loses_its_front_matter(tmp_path, front):
    found = imported(tmp_path, {"en.txt": book(english, ["Chapter 7"], front, "THE END")})
    assert texts(found) == [f"Chapter 7\n{english(0)}"]
    assert aside(found) == [front, "THE END"]


def test_a_russian_book_loses_its_matter(tmp_path):
    front, back = "ПРЕДИСЛОВИЕ\n\nЭта работа заняла много лет.", "Указатель имен\n\nУ, 1, 4"
    found = imported(tmp_path, {"ru.txt": book(english, ["Глава 1", "Глава 2"], front, back)})
    assert aside(found) == [front, back]


def test_a_preface_with_no_visible_end_stays(tmp_path):
    (text,) = texts(imported(tmp_path, {"en.txt": book(english, [""], PREFACE)}))
    assert text.endswith(english(0))


def test_the_title_above_a_marked_up_preface_is_no_chapter(tmp_path):
    text = book(english, ["## Rise", "## Fall"], f"# Records\n\n## {PREFACE}")
    assert [each.label for each in imported(tmp_path, {"en.md": text}).loose] == ["Rise", "Fall"]


def test_an_authors_preface_is_a_chapter(tmp_path):
    found = imported(tmp_path, {"zh.txt": book(chinese, ["序", *TITLES[:2]])})
    assert [each.title for each in found.documents] == ["序", *TITLES[:2]]


@pytest.mark.parametrize(
    "credit", ["Source: a library in Leiden", "底本：中華書局本", "更多古籍見www.example.org"]
)
def test_a_last_line_of_credit_becomes_the_credit(tmp_path, credit):
    (document,) = imported(tmp_path, {"zh.txt": book(chinese, [""], back=credit)}).documents
    assert (document.source, document.credit) == (chinese(0), credit)


def test_a_footnote_with_an_address_is_no_credit(tmp_path):
    text = f"{english(0)}[1]\n\n[1] See https://example.org for a map."
    (loose,) = imported(tmp_path, {"en.txt": text}).loose
    assert loose.translation.footnotes == ("See https://example.org for a map.",)


def test_the_english_half_of_a_title_is_not_source(tmp_path):
    found = imported(tmp_path, {"zh.txt": f"《甲本紀》 Annals of Jia\n{chinese(0)}"})
    assert found.documents[0].source == f"《甲本紀》\n{chinese(0)}"
    assert aside(found) == ["Annals of Jia"]


def test_gutenbergs_header_gives_the_credit(tmp_path):
    header = "Title: Records\nTranslator: Ann Smith\n[EBook #12]\n"
    start, end = (f"*** {x} OF THE PROJECT GUTENBERG EBOOK RECORDS ***" for x in ("START", "END"))
    text = book(english, [""], header + start, f"{end}\nYou may copy it.")
    (loose,) = imported(tmp_path, {"12.txt": text}).loose
    assert loose.translation.text == english(0)
    assert loose.translation.credit == "Records, translated by Ann Smith (Project Gutenberg 12)"


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("README.md", "These are the files of my thesis."),
        ("资料来源.txt", "这些文件是我们从图书馆找到的。"),
        ("whence.txt", "Fetched from https://example.org in May."),
    ],
)
def test_a_read_me_is_no_translation(tmp_path, name, text):
    found = imported(tmp_path, {"zh.txt": chinese(0), "Smith.txt": english(0), name: text})
    assert (found.names, aside(found)) == (["Smith"], [text])
