"""The sentences are model-written."""

import pytest

from duiyi.core.languages import detect, detect_language, language_of_tag, listed_languages, profile
from duiyi.core.model import Language

SENTENCES = {
    "en": "The king of Wu led his army to the south, and the people did not follow him.",
    "fr": "Le roi de Ou mena son armée vers le sud, et le peuple ne le suivit pas.",
    "de": "Der König von Wu führte sein Heer nach Süden, und das Volk folgte ihm nicht.",
    "it": "Il re di Wu condusse il suo esercito a sud, e il popolo non lo seguì.",
    "es": "El rey de Wu llevó su ejército al sur, y el pueblo no lo siguió.",
    "pt": "O rei de Wu levou o seu exército para o sul, e o povo não o seguiu.",
    "la": "Rex Wu exercitum suum ad meridiem duxit, sed populus eum non secutus est.",
    "nl": "De koning van Wu leidde zijn leger naar het zuiden, en het volk volgde hem niet.",
    "sv": "Kungen av Wu förde sin här mot söder, och folket följde honom inte.",
    "pl": "Król Wu poprowadził wojsko na południe, ale lud nie poszedł za nim.",
    "ru": "Правитель У повёл войско на юг, но народ не пошёл за ним.",
    "uk": "Правитель У повів військо на південь, але народ не пішов за ним, і він зупинився.",
    "ko": "오나라 왕이 군대를 이끌고 남쪽으로 갔으나 백성은 따르지 않았다.",
    "vi": "Vua Ngô dẫn quân về phía nam, nhưng dân không theo.",
    "el": "Ο βασιλιάς οδήγησε τον στρατό του στον νότο.",
    "ja": "呉王は軍を率いて南へ向かったが、民は従わなかった。",
    "zh": "吴王率军南下，百姓不肯跟随。",
}


@pytest.mark.parametrize("code", SENTENCES)
def test_one_sentence_shows_its_language(code):
    assert detect(SENTENCES[code]) == (Language(code), True)
    assert detect_language(SENTENCES[code].upper()) is Language(code)


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("Yu Di begat Du De, Du De begat An Le, An Le begat La Ni, and La Ni begat Er Da.", "en"),
        ("Tseu-lou, Jan Yeou, Koung-si Hoa, To-he et Tchoung-in étaient assis.", "fr"),
        ("Dsï Lu, Be I, Yen Hui, To An und Dsï Hia saßen beim Meister.", "de"),
        ("Men die.", "en"),
        ("Wen Gong was crowned.", "en"),
        ("孔子가 말하였다. 天下에 道가 있으면 禮樂征伐이 天子로부터 나온다.", "ko"),
        ("Сын Неба (天子) правил Поднебесной (天下).", "ru"),
    ],
)
def test_names_and_quotations_do_not_mislead(text, code):
    assert detect_language(text) is Language(code)


def test_what_cannot_be_told_is_said_to_be_unsure():
    assert detect("Xiang Yu. Liu Bang.") == (Language.ENGLISH, False)
    swahili = (
        "Mfalme aliongoza jeshi lake kuelekea kusini, lakini watu hawakumfuata kwa sababu "
        "walikuwa wamechoka sana. Baadaye mfalme alirudi nyumbani kwake akiwa peke yake."
    )
    assert detect(swahili) == (Language.OTHER, False)


def test_tags_and_names_give_languages():
    assert language_of_tag("fr-CA") is language_of_tag("fre") is language_of_tag("French")
    assert language_of_tag("sw") is Language("sw")
    assert [language_of_tag(tag) for tag in ("th", "ge", "franch", "")] == [None] * 4


@pytest.mark.parametrize("language", listed_languages())
def test_every_listed_language_has_a_working_profile(language):
    rules = profile(language)
    assert rules.language is language and rules.stem("Wang") and rules.key("Wang")
