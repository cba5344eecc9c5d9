import pytest

from duiyi.core.model import USUAL_SYSTEMS, Romanisation
from duiyi.core.romanisation import Readings, identify_name, syllable_splits


@pytest.mark.parametrize(
    ("term", "pinyin", "wade_giles"),
    [
        ("齊", "Qi", "Ch'i"),
        ("齊桓公", "Duke Huan of Qi", "Duke Huan of Ch’i"),
        ("项羽", "Xiang Yu", "Hsiang Yü"),
        ("子路", "Zilu", "Tzu-lu"),
    ],
)
def test_one_name_in_two_systems_has_one_key(term, pinyin, wade_giles):
    first, second = (identify_name(text, term, Readings()) for text in (pinyin, wade_giles))
    assert first.key == second.key
    assert first.systems == {Romanisation.PINYIN}
    assert second.systems == {Romanisation.WADE_GILES}


def test_two_readings_of_a_character_are_two_names():
    assert identify_name("Xie", "契", Readings()).key != identify_name("Qi", "契", Readings()).key


def test_a_spelling_may_fit_both_systems():
    assert identify_name("Shun", "舜", Readings()).systems == set(USUAL_SYSTEMS)


@pytest.mark.parametrize(("text", "term"), [("gentleman", "君子"), ("men of worth", "門人")])
def test_plain_english_is_no_name(text, term):
    assert identify_name(text, term, Readings()) is None


def test_a_word_is_cut_every_way_with_the_fewest_syllables_first():
    assert syllable_splits("Xi'an", {"xi", "an", "xian"}) == [("xian",), ("xi", "an")]
    assert syllable_splits("King", {"xi", "an"}) == []
