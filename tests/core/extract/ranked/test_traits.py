import numpy as np
import pytest

from duiyi.core.extract.ranked.traits import TokenTraits
from duiyi.core.model import Language
from duiyi.core.progress import no_progress
from duiyi.core.tokens import tokenise


def flagged(text, trait, language=Language.ENGLISH):
    tokens = tokenise([text], language)
    found = np.flatnonzero(getattr(TokenTraits(tokens, no_progress), trait) > 0.5)
    return tokens.written(found, found)


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("Then I met Wang I.", ["Wang", "I"]),
        ("Then I met I-yin.", ["I"]),
        ("Then I met I Chih.", ["I", "Chih"]),
        ("Then came a man. A Lu man he was.", ["Lu"]),
        ("Grain was short. He sent grain to Lu.", ["Lu"]),
    ],
)
def test_only_the_capitals_of_names_count(text, names):
    assert flagged(text, "capital") == names


def test_a_rendering_neither_starts_nor_ends_with_an_article_or_a_genitive():
    assert flagged("the king's tutor of old", "may_bound") == ["king", "tutor", "old"]


def test_a_letter_that_is_mostly_a_function_word_may_be_a_name():
    text = "Il y alla, et y vit le roi de Y qui y régnait."
    assert flagged(text, "capital", Language.FRENCH) == ["Y"]


@pytest.mark.parametrize(
    ("language", "text", "verbs"),
    [
        (Language.GERMAN, "Der alte Koch schärfte das Messer wieder.", ["schärfte"]),
        (
            Language.FRENCH,
            "Le cuisinier aiguisait son couteau pour découper.",
            ["aiguisait", "découper"],
        ),
    ],
)
def test_verbs_are_told_by_their_form_where_the_dictionary_is_silent(language, text, verbs):
    assert flagged(text, "verb_share", language) == verbs


def test_a_german_noun_ends_its_phrase_and_the_verb_after_it_does_not():
    tokens = tokenise(["Weil der Koch schlief, und der Koch schlief, ging er."], Language.GERMAN)
    rate = dict(zip(tokens.forms, TokenTraits(tokens, no_progress).form_ends_phrase, strict=True))
    assert rate["Koch"] > 0.5 > rate["schlief"]


@pytest.mark.parametrize(
    ("text", "joined"),
    [
        ("He went to Han- tan.", ["tan"]),
        ("He went to Han-\ntan.", ["tan"]),
        ("Both pre- and post-war.", ["war"]),
        ("He left- Then she came.", []),
    ],
)
def test_a_word_goes_on_after_the_blank_that_a_line_end_left(text, joined):
    assert flagged(text, "continues_word") == joined
