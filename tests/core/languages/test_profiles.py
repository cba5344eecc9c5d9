import pytest
from hypothesis import given
from hypothesis import strategies as st

from duiyi.core.languages import (
    detect_language,
    equivalent_key,
    fold,
    language_of_tag,
    profile,
)
from duiyi.core.model import Language


def test_scripts_and_variants_fold_together():
    assert fold("項羽於是後爲衞") == fold("项羽于是后為衛") == "项羽于是后为卫"


@given(st.text(st.characters(min_codepoint=0x20, max_codepoint=0x2FFFF, codec="utf-8")))
def test_folding_keeps_offsets(text):
    assert len(fold(text)) == len(text)


def test_a_quotation_does_not_change_the_language():
    assert detect_language("The heir 太子 fled to the east.") is Language.ENGLISH
    assert detect_language("太子 (heir) 逃到了东方。") is Language.CHINESE


def test_words_keep_aspiration_marks_but_not_possessives():
    assert profile(Language.ENGLISH).word.findall("Ch’en P'ing's 'Tzu-lu'") == [
        "Ch’en",
        "P'ing",
        "s",
        "Tzu",
        "lu",
    ]


@pytest.mark.parametrize(
    ("one", "other", "same"),
    [
        ("the Crown Princes", "crown-prince", True),
        ("Ch’i", "Chʻi", True),
        ("Hsiang Yü's", "hsiang-yǚ", True),
        ("Ssŭ-ma Chêng", "Ssu-ma Cheng", True),
        ("Hsiang Yü", "Hsiang Yu", False),
        ("Lǚ", "Lǔ", False),
        ("Hongmen", "Hongman", False),
        ("Longmen", "Longman", False),
        ("Kinsmen", "kinsman", True),
        ("does", "doe", False),
        ("漢", "汉", True),
        ("Ch'i", "Chi", False),
        ("An Qi", "Qi", False),
        ("princess", "princes", False),
    ],
)
def test_equivalent_keys(one, other, same):
    assert (equivalent_key(one) == equivalent_key(other)) is same


def test_irregular_plurals_share_their_singulars_key():
    assert equivalent_key("Gentlemen") == equivalent_key("the gentleman")


@pytest.mark.parametrize(
    ("singular", "plural"),
    [
        ("army", "armies"),
        ("horseman", "horsemen"),
        ("hero", "heroes"),
        ("axe", "axes"),
        ("tax", "taxes"),
        ("tie", "ties"),
        ("princess", "princesses"),
        ("wife", "wives"),
        ("horse", "horses"),
    ],
)
def test_what_shares_a_key_is_found_together(singular, plural):
    english = profile(Language.ENGLISH)
    assert english.key(singular) == english.key(plural)
    text = f"{singular.title()}, {plural}, un{singular}"
    for typed in (singular, plural):
        assert english.phrase_pattern(typed).findall(text) == [singular.title(), plural]


ENDINGS = st.lists(st.sampled_from(["s", "e", "y", "ie", "ch", "x", "man", "men"]), max_size=3)


@given(st.sampled_from(["arm", "t", "kin", "hong", "foot"]), ENDINGS, ENDINGS)
def test_search_and_keys_follow_one_plural_rule(root, one, other):
    english = profile(Language.ENGLISH)
    typed, printed = root + "".join(one), root + "".join(other)
    found = english.phrase_pattern(typed).fullmatch(printed) is not None
    assert found == (english.key(typed) == english.key(printed))


@pytest.mark.parametrize("language", Language)
def test_every_language_has_a_profile_that_its_tag_leads_to(language):
    assert profile(language).language is language_of_tag(f"{language.upper()}_x") is language
    assert profile(language).function_words


def test_japanese_is_not_taken_for_chinese():
    assert detect_language("太子は東へ逃げた。") is Language.JAPANESE
    assert "的" not in profile(Language.JAPANESE).function_words


@pytest.mark.parametrize(
    ("family", "others"),
    [
        ("die dies died dying", "dead death"),
        ("command commands commanded", "commander commandment"),
        ("administer administered administering", "administration"),
        ("carry carries carried carrying", "carrier"),
        ("stop stopped stopping", "stopper"),
        ("kill kills killed killing", "killer"),
        ("observe observed observing", "observant observable observance"),
        ("slay slew slain", "slayer"),
    ],
)
def test_only_inflections_stand_together(family, others):
    key = profile(Language.ENGLISH).inflection_key
    [shared] = set(map(key, family.split()))
    assert shared not in map(key, others.split())
