import pytest
from spelt_texts import FRENCH, RUSSIAN, document, english, linked

from duiyi.core.model import Language
from duiyi.core.project.search.concordance import Concordance
from duiyi.core.project.texts import Corpus
from duiyi.core.romanisation import Readings

TRANSLATIONS = {
    "fr": linked("fr", FRENCH, Language.FRENCH),
    "shang": linked("shang", [one.replace("Jing Ju", "King Shang") for one in english("pinyin")]),
    "ru": linked("ru", RUSSIAN, Language("ru")),
    **{
        one: linked(one, english(one))
        for one in ("pinyin", "wade-giles", "sacred-books", "italian")
    },
}


def search(query, *names):
    """The likeliest words of the source, and what is found in the translations."""
    translations = (TRANSLATIONS[name] for name in names or TRANSLATIONS)
    findings = Concordance(Corpus((document(*translations),), (1,), 0), Readings()).search(query)
    hits = [one.hits[n] for one in findings if not one.in_source for n in range(len(one.hits))]
    return (
        [one.words for one in findings if one.in_source],
        {hit.piece.text[slice(*hit.span)] for hit in hits},
    )


@pytest.mark.parametrize(
    "query",
    ["Zhang Han", "Chang Han", "tchang han", "Dschang Han", "Kang Han", "Ciang Han", "Чжан Ханем"],
)
def test_a_query_in_any_system_finds_the_name_in_all(query):
    words, found = search(query)
    assert words[0] == "章邯"
    assert found == {
        "Zhang Han", "Chang Han", "Tchang Han", "Kang Han", "Ciang Han", "Чжан Хань", "Чжан Ханя",
    }  # fmt: skip


@pytest.mark.parametrize("query", ["Hiang Leang", "Сян Лян", "Hëang Lëang"])
def test_no_translation_need_use_the_system_of_the_query(query):
    assert search(query, "pinyin") == (["項梁"], {"Xiang Liang"})


def test_the_old_initials_choose_among_homophones():
    assert set(search("Siang", "fr")[0]) == {"相", "襄"}
    assert search("Hiang", "fr") == (["項"], {"Hiang"})
    assert search("Xiang", "fr")[1] == {"Hiang", "Siang", "siang"}


def test_one_system_is_not_sought_in_a_text_that_uses_another():
    assert search("Shang", "wade-giles", "fr")[1] == set()
    assert search("Jing", "pinyin", "fr")[1] == {"Jing", "King"}
    assert search("Jing", "pinyin")[1] == {"Jing"}
    assert search("King", "pinyin") == ([], {"King"})


def test_a_title_is_no_sign_of_an_old_system():
    assert search("King Chang", "shang")[1] == set()
    assert search("King Kiu", "pinyin") == (["景駒"], {"Jing Ju"})


def test_an_ordinary_word_is_no_old_spelling():
    assert search("Wu", "fr")[1] == {"Ou"}
    assert search("Qin", "ru")[1] == {"Цинь", "циньским"}
