"""French, German and the other languages with spaces. The sentences are model-written."""

import pytest

from duiyi.core.languages import profile, sentence_spans, stored_key
from duiyi.core.model import Language


@pytest.mark.parametrize(
    ("code", "text", "words"),
    [
        ("fr", "L’empire qu'il a, d'armée, aujourd'hui", "L empire qu il a d armée aujourd'hui"),
        ("fr", "l'T'ai-chan, Ts'in, Ling-t'ai, t'ien", "l T'ai chan Ts'in Ling t'ai t'ien"),
        ("fr", "je t'ai dit, il t’envoie, t'ai-cheou", "je t ai dit il t envoie t'ai cheou"),
        ("it", "dell'impero, Ch'in", "dell impero Ch'in"),
        ("ru", "Сыма Цянь (司馬遷) писа́л", "Сыма Цянь писа́л"),
        ("ko", "왕은 천하를 백이에게는 天下가 장군이", "왕 은 천하 를 백이 에게는 天下 가 장군 이"),
        ("hi", "राजा ने कहा।", "राजा ने कहा"),
    ],
)
def test_words(code, text, words):
    assert profile(Language(code)).word.findall(text) == words.split()


@pytest.mark.parametrize(
    ("code", "cut"),
    [
        (
            "fr",
            "Il dit : « Qui va là ? » |M. Chavannes (cf. chap. VII) se tut. |« Venez ! » dit-il.",
        ),
        ("fr", "Il vainquit Ou. |«\u00a0Partez.\u00a0» |— Non."),
        ("de", "Er sprach: »Geh.« |»Wohin?« fragte sie. |„Heim.“ |„Gut!“ |Sie ging."),
        ("de", "Am 3. Tag kam z. B. Dr. Kung. |Es waren 12. |Der eine starb 479 v. Chr. |Er ging."),
        ("es", "Calló. |¿Quién viene? |¡Nadie!"),
        ("ru", "Он пошёл в У. |«Иди». |См. гл. 7, пер. Р. В. Вяткина."),
        (
            "fr",
            "«Il reste.» (Y-King.) |Oui. |(Cette phrase est bien plus longue que tout renvoi.)",
        ),
        ("zh", "他唱〈歸來乎！〉一曲。|〈其辭甚哀。|人皆泣。〉"),
    ],
)
def test_sentences(code, cut):
    text = cut.replace("|", "")
    assert [text[a:b] for a, b in sentence_spans(text, Language(code))] == cut.split("|")


@pytest.mark.parametrize(
    ("code", "one", "other", "same"),
    [
        ("fr", "l’État", "Etats", True),
        ("fr", "le général d'armée", "généraux d’armées", True),
        ("fr", "Ts'in", "Tsin", False),
        ("fr", "s'enfuit", "enfuit", False),
        ("de", "der gelbe Herr", "Gelben Herrn", True),
        ("de", "des Hauses", "Haus", True),
        ("de", "Tschen", "Tsche", False),
        ("de", "Lehre", "Lehrer", False),
        ("ru", "Поднебесная", "Поднебесной", True),
        ("ru", "Чжан", "Чжань", False),
        ("vi", "tử", "tư", False),
        ("la", "imperium", "imperio", True),
    ],
)
def test_keys(code, one, other, same):
    rules = profile(Language(code))
    assert (rules.key(one) == rules.key(other)) is same
    assert bool(rules.phrase_pattern(one.split()[-1].removeprefix("l’")).search(other)) is same


def test_the_keys_are_still_those_that_projects_store():
    """If this fails, the stored keys need a migration."""
    keys = {
        ("fr", "l’État des Généraux"): "fr:etatdesgeneral",
        ("de", "den Fürsten von Tsï"): "de:fürstvontsi",
        ("ru", "Сыном Неба"): "ru:сыннеб",
        ("ja", "将軍たち"): "ja:将军たち",
        ("vi", "Thiên hạ"): "vi:thiênhạ",
    }
    assert {pair: stored_key(pair[1], Language(pair[0])) for pair in keys} == keys


def test_a_german_noun_is_no_name():
    words = ["Dschang", "König", "Dsï", "Leben", "Zigong", "Meinung", "Ch'in", "Himmel", "hua"]
    named = list(filter(profile(Language.GERMAN).looks_like_name, words))
    assert named == ["Dschang", "Dsï", "Zigong", "Ch'in"]


def test_stems_bring_irregular_forms_together():
    french, german = profile(Language.FRENCH), profile(Language.GERMAN)
    assert french.stem("mourut") == french.stem("mourir") != french.stem("murs")
    assert german.stem("starb") == german.stem("sterben") != german.stem("Stern")
