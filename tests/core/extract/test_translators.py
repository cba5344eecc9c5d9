import pytest
from spelt_texts import FRENCH, RUSSIAN, document, english, linked

from duiyi.core.extract.extractor import Extractor
from duiyi.core.model import Language, Reason, Romanisation


@pytest.fixture(scope="module")
def extractor():
    translations = (
        linked("fr", FRENCH, Language.FRENCH),
        linked("ru", RUSSIAN, Language("ru")),
        *(linked(system, english(system)) for system in ("pinyin", "legge-1861", "italian")),
    )
    return Extractor([document(*translations)])


def test_one_name_has_one_key_in_every_translators_spelling(extractor):
    (entry,) = extractor.entries(["張耳"])
    best = [one for one in entry.equivalents if one.count]
    assert {one.text: one.romanisation for one in best} == {
        "Tchang Eul": Romanisation.EFEO,
        "Чжан Эр": Romanisation.PALLADIUS,
        "Zhang Er": Romanisation.PINYIN,
        "Chang Urh": Romanisation.LEGGE_1861,
        "Ciang Erl": Romanisation.OWN,
    }
    assert {one.name_key for one in best} == {"zhanger"}
    assert all(Reason.READING in one.reasons for one in best)


@pytest.mark.parametrize(("sentences", "language"), [(FRENCH, "fr"), (RUSSIAN, "ru")])
def test_names_that_occur_once_are_discovered_by_their_spelling(sentences, language):
    found = Extractor([document(linked("A", sentences, Language(language)))]).discover()
    assert {term.text for term in found} >= {"王翦", "紀信", "田榮", "襄城"}
