from itertools import pairwise

from duiyi.core.align.sentences.lexical.words import (
    Syllabary,
    Vocabulary,
    spaced_words,
    unspaced_words,
)
from duiyi.core.dictionaries.trie import Trie
from duiyi.core.languages import SOURCE_LANGUAGE, profile
from duiyi.core.model import Language
from duiyi.core.progress import no_progress
from duiyi.core.romanisation import USUAL
from duiyi.core.tokens import tokenise


def keys_by_sentence(words):
    keys = list(words.keys)
    return [[keys[each] for each in words.ids[a:b]] for a, b in pairwise(words.starts)]


def source_keys(*sentences, vocabulary=()):
    tokens, vocabularies = tokenise(sentences, SOURCE_LANGUAGE), [Vocabulary(Trie(vocabulary))]
    english = profile(Language.ENGLISH)
    return keys_by_sentence(unspaced_words(tokens, vocabularies, english, no_progress))


def english_keys(*sentences, syllables=()):
    tokens = tokenise(sentences, Language.ENGLISH)
    return keys_by_sentence(spaced_words(tokens, Syllabary(syllables, USUAL), no_progress))


def test_a_word_counts_beside_its_characters_but_not_across_a_break():
    assert source_keys("將軍？", "將「軍」將", "軍", "……", vocabulary=["将军"]) == [
        ["将", "将军", "军", "?"],
        ["将", "军", "将"],
        ["军"],
        [],
    ]


def test_numbers_and_latin_words_get_the_same_keys_on_both_sides():
    [source] = source_keys("三萬，１２，Kings，二。")
    [target] = english_keys("The 2nd king of 30,000, or 12.")
    assert set(source) & set(target) == {"30000", "12", "king", "2"}


def test_only_a_name_is_cut_into_syllables():
    name, word = english_keys("An-ling", "Long long", syllables={"an", "ling", "long"})
    assert name == ["=an", "ling", "=ling"] and word == ["long", "long"]
