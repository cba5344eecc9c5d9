import pytest
from hypothesis import given
from hypothesis import strategies as st

from duiyi.core.dictionaries import SenseKind, UserGlossary, cedict, word_usage
from duiyi.core.dictionaries.glosses import gloss_weights
from duiyi.core.dictionaries.trie import Trie
from duiyi.core.languages import profile
from duiyi.core.model import Knowledge, Language


def test_the_dictionary_answers_in_either_script():
    assert cedict().lookup("將軍") == cedict().lookup("将军")
    assert "general" in cedict().glosses("將軍")


def test_notation_reaches_neither_people_nor_glosses():
    senses = [sense for word in ("馬", "項籍", "劍", "衞") for sense in cedict().senses(word)]
    assert not [one.text for one in senses if "CL:" in one.text or set(one.text) & set("[|")]
    assert "horse" in cedict().glosses("馬")
    assert not [gloss for gloss in cedict().glosses("馬") if "surname" in gloss or "(" in gloss]


def test_a_variant_names_its_word_and_a_verb_loses_its_particle():
    variants = [one for one in cedict().senses("爲") if one.kind is SenseKind.VARIANT]
    assert "為" in [one.refers_to for one in variants]
    assert "guard" in [verb for one in cedict().senses("守") for verb in one.verbs]


@pytest.mark.parametrize(
    ("word", "rendering", "listed"),
    [
        ("曰", "said", True),
        ("太子", "Princes", True),
        ("女", "thou", True),
        ("王", "surname", False),
    ],
)
def test_glosses_follow_inflections_and_variants(word, rendering, listed):
    stem = profile(Language.ENGLISH).stem(rendering)
    assert (gloss_weights([word], [stem], Language.ENGLISH)[0, 0] > 0.2) == listed


def test_the_dictionary_says_nothing_in_another_language():
    assert not gloss_weights(["王"], ["king"], Language.JAPANESE).nnz
    assert not word_usage(Language.JAPANESE).words
    shares = word_usage(Language.ENGLISH).verb_shares
    assert shares["kill"] > 0.4 > shares.get("king", 0)


def test_the_users_glossary_leaves_out_what_was_rejected():
    knowledge = Knowledge(
        accepted=(("將軍", "general"),),
        rejected=(("將軍", "check"),),
        glossary=(("将军", "marshal"), ("將軍", "check")),
    )
    assert UserGlossary.of(knowledge).glosses("将军") == ["general", "marshal"]


@given(st.sets(st.text("天王𫄥", max_size=4)), st.text("天王𫄥。", max_size=20))
def test_the_trie_finds_what_a_plain_search_finds(words, text):
    trie = Trie(sorted(words))
    found = [
        (start, trie.words[word], length)
        for length, starts, numbers in trie.matches(text)
        for start, word in zip(starts, numbers, strict=True)
    ]
    places = ((at, word) for at in range(len(text)) for word in words if word)
    assert sorted(found) == sorted((at, w, len(w)) for at, w in places if text.startswith(w, at))
