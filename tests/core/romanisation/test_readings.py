import pytest

from duiyi.core.errors import InputError
from duiyi.core.romanisation import (
    Readings,
)


def test_both_scripts_have_the_same_readings():
    readings = Readings()
    assert readings.of_term("單于") == readings.of_term("单于") == "chán yú"
    assert {"shuo", "yue"} <= set(readings.of_character("說"))


def test_the_users_reading_wins_in_either_script():
    assert Readings([("長安", "zhang3 an1")]).of_text("入长安。") == ["rù", "zhǎng", "ān", ""]


def test_a_reading_needs_a_syllable_for_each_character():
    with pytest.raises(InputError, match="one pinyin syllable for each"):
        Readings([("長安", "changan")])


def test_characters_without_a_reading_keep_their_place():
    assert Readings().of_text("王\U00031f00\U00031f01曰") == ["wáng", "", "", "yuē"]


def test_classical_words_keep_their_full_tones():
    assert Readings().of_term("太子") == "tài zǐ"
