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


@pytest.mark.parametrize(
    ("text", "expected"),
    [("乾元", "qián yuán"), ("干城", "gān chéng"), ("髮", "fà"), ("發", "fā"), ("髪", "fà")],
)
def test_characters_that_fold_alike_keep_their_own_readings(text, expected):
    assert Readings().of_term(text) == expected


def test_a_listed_word_is_found_in_its_other_forms_but_not_in_another_word():
    readings = Readings([("束髮", "su4 fa4")])
    assert {readings.of_term(form) for form in ("束髮", "束发", "束髪")} == {"sù fà"}
    assert readings.of_term("束發") == "shù fā"
    assert readings.of_term("楽毅") == readings.of_term("乐毅") == "yuè yì"


def test_a_place_that_looks_like_a_phrase_is_not_read_into_running_text():
    assert Readings().of_text("不其然乎")[:2] == ["bù", "qí"]


def test_the_users_word_wins_inside_a_longer_listed_one():
    assert Readings([("相如", "xiang1 ru2")]).of_term("藺相如") == "lìn xiāng rú"
