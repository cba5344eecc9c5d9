import pytest

from duiyi.core.languages import fold, profile
from duiyi.core.mine.boundary_words import Role, boundary_pattern
from duiyi.core.model import Language


@pytest.mark.parametrize("language", Language)
def test_the_tables_have_known_roles(language):
    for roles, *_ in profile(language).rows("boundary-words.tsv"):
        assert set(roles.split(",")) <= set(Role)


def test_the_longest_word_matches():
    assert boundary_pattern(Language.CHINESE, Role.BEFORE).match("称之为雪山")[0] == "称之为"


def test_a_word_is_found_in_folded_text():
    assert boundary_pattern(Language.JAPANESE, Role.BEFORE).fullmatch(fold("場合"))


def test_a_role_that_a_language_lacks_matches_nothing():
    assert not boundary_pattern(Language.ENGLISH, Role.PARTICLE).search("of the")
