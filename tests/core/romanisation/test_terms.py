import pytest

from duiyi.core.model import Kind
from duiyi.core.romanisation import Readings, Rendered, read_term


def read(term, kind=Kind.PERSON, *spellings, **options):
    renderings = [Rendered(text, f"translator {at}", 3) for at, text in enumerate(spellings)]
    return read_term(term, kind, Readings(), renderings, **options)


@pytest.mark.parametrize(
    ("term", "kind", "expected"),
    [
        ("曾國華", Kind.PERSON, "Zēng Guó huá"),
        ("解光", Kind.PERSON, "Xiè Guāng"),
        ("陳解", Kind.PERSON, "Chén Xiè"),
        ("中行喜", Kind.PERSON, "Zhōng háng Xǐ"),
        ("帝槐", Kind.PERSON, "Dì Huái"),
        ("太子建", Kind.PERSON, "Tài zǐ Jiàn"),
        ("燕侯", Kind.PERSON, "Yān hóu"),
        ("平原君", Kind.PERSON, "Píng yuán jūn"),
        ("費", Kind.PLACE, "Bì"),
        ("費", Kind.CONCEPT, "fèi"),
        ("燕將", Kind.OFFICE, "yān jiàng"),
        ("里長", Kind.OFFICE, "lǐ zhǎng"),
        ("蚌埠", Kind.PLACE, "Bèng bù"),
        ("会稽", Kind.CONCEPT, "Kuài jī"),
    ],
)
def test_a_term_is_read_and_capitalised_by_its_kind(term, kind, expected):
    assert read(term, kind).text == expected


@pytest.mark.parametrize(
    ("spelling", "expected"),
    [
        ("Wang Chong", "Wáng Chóng"),
        ("Wang Ch’ung's", "Wáng Chóng"),
        ("Wang Zhong", "Wáng Zhòng"),
        ("General Wang Chung", "Wáng Zhòng"),
    ],
)
def test_a_translators_spelling_settles_a_doubt(spelling, expected):
    assert read("王重").doubtful
    assert read("王重", Kind.PERSON, spelling) == (expected, False, ())


def test_a_spelling_that_fits_two_tones_leaves_the_doubt():
    assert read("華成里", Kind.PLACE, "Huacheng").others == (("華", "huà"),)


def test_a_rare_spelling_is_no_evidence():
    renderings = [Rendered("say", "Ash", 9), Rendered("Yue", "Ash", 1)]
    assert read_term("說", Kind.CONCEPT, Readings(), renderings).text == "shuō"


def test_one_translator_casts_doubt_on_the_tradition_and_two_overrule_it():
    assert read("墨翟", Kind.PERSON, "Mo Zhai") == ("Mò Dí", True, (("翟", "zhái"),))
    assert read("墨翟", Kind.PERSON, "Mo Zhai", "Mo Chai") == ("Mò Zhái", True, (("翟", "dí"),))


def test_the_user_outranks_everyone():
    spellings = ("Wang Zhong", "Wang Chung")
    assert read("王重", Kind.PERSON, *spellings, own="wang2 chong2") == ("Wáng Chóng", False, ())
    renderings = [Rendered(text, text, 1) for text in spellings]
    listed = Readings([("王重", "wang2 chong2")])
    assert read_term("王重", Kind.PERSON, listed, renderings) == ("Wáng Chóng", False, ())


def test_a_disputed_reading_is_doubtful():
    assert read("身毒", Kind.PLACE).doubtful
    assert not read("邯鄲", Kind.PLACE).doubtful


def test_an_unknown_character_keeps_its_place():
    assert read("王\U00031f00生") == ("Wáng ? shēng", True, ())
    assert read("kernel", Kind.CONCEPT) == ("", False, ())
