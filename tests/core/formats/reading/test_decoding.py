import pytest
from hypothesis import given
from hypothesis import strategies as st
from input_files import CHINESE, ENGLISH, save

from duiyi.core.errors import AmbiguousInputError, InputError
from duiyi.core.formats.reading import InputFile, decode_declared, read_text
from duiyi.core.formats.reading.decoding import decode

JAPANESE = "項王の軍は垓下に壁す。\n兵少なく食尽く。\n"
KANBUN = "管仲夷吾者，潁上人也。\n少時常與鮑叔牙游，鮑叔知其賢。\n"
UNICODE = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]
SAMPLES = [
    *(
        (text, codec)
        for text in ("\n".join(CHINESE), "太子\n項王\n")
        for codec in ["big5", *UNICODE]
    ),
    *((text, "gb18030") for text in ("太子\n項王\n", "太子\n项王\n", "𫄥\n沛公曰\n", CHINESE[0])),
    *((text, "cp1252") for text in ("\n".join(ENGLISH), "Hsiang Yü\nP’ei\n", "Lü\n")),
    *((JAPANESE, codec) for codec in ("shift_jis", "euc-jp", "iso-2022-jp", "utf-8")),
    # Kanbun has no kana.
    *((KANBUN, codec) for codec in ("shift_jis", "euc-jp", "gb18030", "big5")),
    # In GB18030 and EUC-JP these bytes are all kana.
    ("之不仁\n", "big5"),
]


@pytest.mark.parametrize(("text", "codec"), SAMPLES)
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_any_encoding_and_line_end_gives_the_same_text(text, codec, end):
    assert decode(text.replace("\n", end).encode(codec), "a.txt") == text


@given(
    st.text(st.characters(categories=["L", "P", "N"]), min_size=1), st.sampled_from(UNICODE[1:3])
)
def test_a_byte_order_mark_settles_it(text, codec):
    assert decode(text.encode(codec), "a.txt", "big5") == text


def test_bytes_that_read_well_two_ways_are_asked_about():
    asked = []
    for character in "丘乃也于予仁今令伯位何侯信傳":
        try:
            assert decode(character.encode("big5"), "a.txt")
        except AmbiguousInputError as error:
            asked.append((character, error))
    character, error = asked[0]
    assert error.option == "encoding"
    assert "big5" in error.choices
    assert character in str(error)
    assert decode(character.encode("big5"), "a.txt", "big5") == character


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "is empty"),
        (b"\xef\xbb\xbf \n", "is empty"),
        (b"\x89PNG\r\n", "not a text file"),
        (CHINESE[0].encode() + b"\n\xff" + CHINESE[1].encode(), "line 2: this is not valid utf-8"),
        (b"The first line.\nThe sec\0ond line.", "line 2: a zero byte"),
    ],
)
def test_unreadable_files_are_named_with_the_cause(tmp_path, content, cause):
    with pytest.raises(InputError, match=f"a.txt.*{cause}"):
        read_text(save(tmp_path, "a.txt", content))


@pytest.mark.parametrize("codec", ["utf-8", "utf-16", "big5", "gb18030"])
@pytest.mark.parametrize("declared", ["gb2312", "big5", "utf-8", "iso-8859-1", "nonsense"])
def test_a_stale_declaration_does_not_garble_the_text(codec, declared):
    text = "".join(CHINESE)
    assert decode_declared(text.encode(codec), "a.html", declared).text == text


def test_the_question_about_an_encoding_shows_where_the_readings_differ():
    opening = "The heir apparent and the chancellor came to the gate\n"
    questions = {}
    for character in "丘乃也于予仁今令伯位何侯信傳":
        try:
            decode((opening + character).encode("big5"), "a.txt")
        except AmbiguousInputError as error:
            questions[character] = str(error)
    assert questions
    assert all(character in question for character, question in questions.items())


def test_the_first_label_that_gives_likely_text_is_believed():
    data = "丘".encode("big5")
    assert decode_declared(data, "a.html", "nonsense", "latin-1", "big5", "gb2312").text == "丘"


@pytest.mark.parametrize("codec", ["utf-8", "gb18030", "big5", "shift_jis", "euc-jp"])
@pytest.mark.parametrize("stray", [b"\xff", b"\0"])
def test_a_stray_byte_costs_one_character_and_is_reported_with_its_line(tmp_path, codec, stray):
    before, after = KANBUN + "天下不多管仲之", "賢而多鮑叔能知人也\n" + KANBUN
    file = InputFile(save(tmp_path, "a.txt", before.encode(codec) + stray + after.encode(codec)))
    assert file.text() == f"{before}\ufffd{after}"
    (warning,) = file.findings.warnings
    assert warning.startswith("a.txt, line 3: a damaged character")


@pytest.mark.parametrize("codec", ["gb18030", "euc-jp"])
def test_a_lost_byte_does_not_garble_the_rest_of_its_line(tmp_path, codec):
    before, after = "天下不多管仲之", "而多叔能知人也，子孫世禄於齊。\n"
    damaged = (KANBUN + before).encode(codec) + "力".encode(codec)[1:] + after.encode(codec)
    text = InputFile(save(tmp_path, "a.txt", damaged)).text()
    assert text == f"{KANBUN}{before}\ufffd{after}"


def test_a_letter_among_characters_is_no_damage(tmp_path):
    text = KANBUN + "見卷A之下，又B本作齊人\n"
    file = InputFile(save(tmp_path, "a.txt", text.encode("big5")))
    assert (file.text(), file.findings.warnings) == (text, [])


def test_a_file_in_two_encodings_is_refused_at_the_line_where_the_second_starts(tmp_path):
    file = InputFile(save(tmp_path, "a.txt", (KANBUN * 9).encode() + KANBUN.encode("big5")))
    with pytest.raises(InputError, match="line 19: this is not valid utf-8"):
        file.text()


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("Царь пошёл на юг, но народ не пошёл за ним.", "cp1251"),
        ("Царь пошёл на юг, но народ не пошёл за ним.", "koi8-r"),
        ("왕은 군대를 이끌고 남쪽으로 갔으나 백성은 따르지 않았다.", "cp949"),
    ],
)
def test_russian_and_korean_code_pages_are_not_taken_for_others(text, encoding):
    assert decode(text.encode(encoding), "a.txt") == text
