from math import ceil

import pytest

from duiyi.core.extract.extractor import Extractor
from duiyi.core.extract.priority import by_worth
from duiyi.core.languages import is_unchanged
from duiyi.core.model import Entry, Equivalent, Kind, Language, Romanisation, Term
from duiyi.core.project.sample import sample_documents

LANGUAGES = {"Ash": Language.ENGLISH, "Elm": Language.ENGLISH, "今": Language.CHINESE}


def entry(text, *renderings, kind=Kind.CONCEPT, score=0.5, nested=0):
    found = tuple(Equivalent(words, name, 0.9, count, True) for name, words, count in renderings)
    free = sum(one.count for one in found) or 500
    return Entry(Term(text, kind, free, nested, score), found)


def order(*entries):
    """It must not depend on the order given."""
    [texts] = {
        tuple(one.term.text for one in by_worth(given, LANGUAGES))
        for given in (entries, entries[::-1])
    }
    return " ".join(texts)


@pytest.mark.parametrize(
    ("term", "rendering", "same"),
    [
        ("廉頗", "廉颇", True),
        ("廉颇", "廉頗", True),
        ("髙祖", "高祖", True),
        ("葛\U000e0100伯", "葛伯", True),
        ("齊", "齐国", False),
        ("說", "悦", False),
    ],
)
def test_unchanged_is_blind_to_script_and_to_nothing_else(term, rendering, same):
    assert is_unchanged(term, rendering) is same


def test_what_offers_only_itself_follows_and_what_offers_nothing_is_last():
    stray = entry("僭", ("今", "越礼", 0), score=0.05)
    assert order(entry("某"), entry("廉頗", ("今", "廉颇", 900), score=1), stray) == "僭 廉頗 某"


def test_frequency_and_variety_both_count():
    rare, common = entry("崩", ("今", "去世", 4)), entry("薨", ("今", "去世", 40))
    varied = entry("卒", ("今", "去世", 20), ("今", "士兵", 20))
    assert order(rare, common, varied) == "卒 薨 崩"


def test_translators_who_differ_come_before_those_who_agree():
    agreed = entry("侯", ("Ash", "marquis", 9), ("Elm", "the Marquis", 9))
    assert order(agreed, entry("公", ("Ash", "duke", 9), ("Elm", "lord", 9))) == "公 侯"


def test_inflections_are_no_variety():
    inflected = entry("入", ("Ash", "enter", 9), ("Ash", "entered", 9))
    assert order(inflected, entry("出", ("Ash", "leave", 19))) == "出 入"


def test_a_name_spelt_or_lengthened_says_less_than_one_replaced():
    spelt = tuple(
        Equivalent(text, name, 0.9, 10, True, romanisation=system, name_key="qi")
        for text, name, system in (
            ("Qi", "Ash", Romanisation.PINYIN),
            ("Ch'i", "Elm", Romanisation.WADE_GILES),
        )
    )
    replaced = entry("河", ("Ash", "Yellow River", 19))
    assert order(Entry(Term("齊", frequency=20, score=0.5), spelt), replaced) == "河 齊"
    assert order(entry("楚", ("今", "楚国", 20)), entry("上", ("今", "皇帝", 19))) == "上 楚"


def test_uses_inside_longer_terms_and_doubtful_terms_count_for_less():
    plain = entry("甲", ("今", "铠", 30))
    assert order(entry("乙", ("今", "铠", 40), nested=400), plain) == "甲 乙"
    assert order(entry("丙", ("今", "铠", 40), score=0.05), plain) == "甲 丙"


def test_a_word_of_grammar_gives_way_to_a_rarer_word():
    assert order(entry("乃", ("今", "于是", 200)), entry("薨", ("今", "去世", 50))) == "薨 乃"


def test_the_chief_unchanged_terms_are_in_sight_but_few():
    words = [entry(f"詞{n}", ("今", "话", 2)) for n in range(300)]
    names = [entry(f"名{n}", ("今", f"名{n}", 900 - n), kind=Kind.PERSON) for n in range(300)]
    head = by_worth([*names, *words], LANGUAGES)[:200]
    assert [one for one in head if one in names] == names[:5]


def test_one_kind_does_not_crowd_out_the_others():
    words = [entry(f"詞{n}", ("Ash", "word", 200 - n)) for n in range(60)]
    office = entry("尉", ("Ash", "commandant", 60), kind=Kind.OFFICE)
    assert 0 < order(*words, office).split().index("尉") < 20


def test_a_limit_keeps_the_head_and_then_the_surest():
    documents = sample_documents()
    extractor, name = Extractor(documents), documents[0].translations[0].name
    head = ceil(len(extractor.discover()) / 20)
    common = [entry(f"詞{n}", (name, "word", 900 - n), score=0.3) for n in range(head + 5)]
    sure = entry("璽", (name, "seal", 1), score=0.9)
    assert extractor.queued([sure, *common], head + 1) == [*common[:head], sure]
