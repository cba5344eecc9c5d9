from duiyi.core.dictionaries.glosses import gloss_weights
from duiyi.core.languages import profile
from duiyi.core.model import Language


def glossed(language, *words):
    stems = [profile(language).stem(word) for word in words]
    return gloss_weights(["马", "死", "雨"], stems, language).toarray()


def test_the_english_glosses_serve_french_and_german():
    for table in (
        glossed(Language.FRENCH, "chevaux", "mourut", "pluies"),
        glossed(Language.GERMAN, "Pferde", "starb", "Regen"),
    ):
        assert table.argmax(axis=1).tolist() == [0, 1, 2] and table.diagonal().min() > 0.5
    assert not glossed(Language("it"), "cavalli").any()
