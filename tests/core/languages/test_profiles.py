import pytest
from hypothesis import given
from hypothesis import strategies as st

from duiyi.core.cache import cached
from duiyi.core.dictionaries.cedict import lookup
from duiyi.core.errors import InputError
from duiyi.core.languages.english import WORD, equivalent_key
from duiyi.core.languages.script import detect_language, fold
from duiyi.core.model import Language
from duiyi.core.romanisation.readings import Readings
from duiyi.core.romanisation.systems import loose, spelling_keys, wade_giles


def test_scripts_and_variants_fold_together():
    assert fold("項羽於是後爲衞") == fold("项羽于是后為衛") == "项羽于是后为卫"


@given(st.text(st.characters(min_codepoint=0x20, max_codepoint=0x2FFFF, codec="utf-8")))
def test_folding_keeps_offsets(text):
    assert len(fold(text)) == len(text)


def test_a_quotation_does_not_change_the_language():
    assert detect_language("The heir 太子 fled to the east.") is Language.ENGLISH
    assert detect_language("太子 (heir) 逃到了东方。") is Language.CHINESE


@pytest.mark.parametrize(
    ("pinyin", "expected"),
    {
        "xiang": "hsiang", "yǔ": "yü", "qi": "ch'i", "shuo": "shuo", "zhuo": "cho", "lv": "lü",
        "zi": "tzu", "rong": "jung", "xue": "hsüeh", "quan": "ch'üan", "tian": "t'ien",
        "you": "yu", "gui": "kuei", "ren": "jen", "xiong": "hsiung", "guo": "kuo", "an": "an",
    }.items(),
)  # fmt: skip
def test_wade_giles(pinyin, expected):
    assert wade_giles(pinyin) == expected


@pytest.mark.parametrize("printed", ["Tz'u", "tz’ŭ", "Tzʻu", "tz`u", "Tzu", "Ci"])
def test_every_printing_of_a_syllable_matches(printed):
    assert loose(printed) in spelling_keys("cí")


def test_both_scripts_have_the_same_readings():
    readings = Readings()
    assert readings.of_term("單于") == readings.of_term("单于") == "chán yú"
    assert {"shuo", "yue"} <= set(readings.of_character("說"))


def test_the_users_reading_wins_in_either_script():
    assert Readings([("長安", "zhang3 an1")]).of_text("入长安。") == ["rù", "zhǎng", "ān", ""]


def test_a_reading_needs_a_syllable_for_each_character():
    with pytest.raises(InputError, match="one pinyin syllable for each"):
        Readings([("長安", "changan")])


def test_the_dictionary_answers_in_either_script():
    assert lookup("將軍") == lookup("将军")
    assert any("general" in entry.senses for entry in lookup("將軍"))


def test_words_keep_aspiration_marks_but_not_possessives():
    assert WORD.findall("Ch’en P'ing's 'Tzu-lu'") == ["Ch’en", "P'ing", "s", "Tzu", "lu"]


@pytest.mark.parametrize(
    ("one", "other", "same"),
    [
        ("the Crown Princes", "crown-prince", True),
        ("Ch’i", "Chʻi", True),
        ("Hsiang Yü's", "Hsiang Yu", True),
        ("漢", "汉", True),
        ("Ch'i", "Chi", False),
        ("An Qi", "Qi", False),
        ("princess", "princes", False),
    ],
)
def test_equivalent_keys(one, other, same):
    assert (equivalent_key(one) == equivalent_key(other)) is same


def test_a_damaged_cache_is_rebuilt(tmp_path, monkeypatch):
    monkeypatch.setenv("DUIYI_CACHE", str(tmp_path))
    assert cached("table", [], lambda: {"a": 1}) == {"a": 1}
    assert cached("table", [], lambda: {"a": 2}) == {"a": 1}
    next(tmp_path.iterdir()).write_bytes(b"nonsense")
    assert cached("table", [], lambda: {"a": 3}) == {"a": 3}


def test_characters_without_a_reading_keep_their_place():
    assert Readings().of_text("王\U00031f00\U00031f01曰") == ["wáng", "", "", "yuē"]


def test_classical_words_keep_their_full_tones():
    assert Readings().of_term("太子") == "tài zǐ"


def test_irregular_plurals_share_their_singulars_key():
    assert equivalent_key("Gentlemen") == equivalent_key("the gentleman")
