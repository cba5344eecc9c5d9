import re
from contextlib import suppress
from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from tiny_project import spans

from duiyi.core.errors import Cancelled
from duiyi.core.model import Document, Language, Link, Status, Translation
from duiyi.core.project.search import (
    Order,
    QueryError,
    Searcher,
    by_chapter,
    by_translator,
    stored_renderings,
)
from duiyi.core.project.search.concordance import Concordance
from duiyi.core.project.search.counterparts import term_rendered_by, word_at
from duiyi.core.project.search.query import search_key
from duiyi.core.project.texts import Corpus, shared_rows
from duiyi.core.romanisation import Readings, spellings

SOURCE = ("項羽擊秦。", "𫄥與項羽相與飲。", "晉侯見子路，相與歸。", "單于獨可。")
PINYIN = (
    "Xiang Yu attacked Qin. ",
    "Xi drank with Xiang Yu's men. ",
    "The Duke of Jin met Zilu, and they went into town. ",
    "Only the Khan would do, said the kings.",
)
GILES = (
    "Hsiang Yü smote Ch’in. ",
    "Hsi drank beside Hsiang Yu\u0308. ",
    "The Duke of Chin saw Tzŭ-lu, stroking his chin. ",
    "The king’s kingdom was the Shan-yü’s.",
)
MODERN = ("项羽攻打秦国。", "𫄥和项羽一起喝酒。", "晋侯见到子路。", "只有单于可以。")


def linked(name, sentences, language=Language.ENGLISH):
    links = tuple(map(Link, spans(SOURCE), spans(sentences)))
    return Translation(name, "".join(sentences), language, links=links)


@pytest.fixture(scope="module")
def concordance():
    translations = linked("P", PINYIN), linked("W", GILES), linked("M", MODERN, Language.CHINESE)
    documents = (
        Document("甲", "".join(SOURCE), translations),
        Document("乙", "羽死。项羽者，前209年。"),
    )
    return Concordance(Corpus(documents, (1, 2), 0), Readings())


def search(concordance, query):
    return concordance.search(query, {"秦", "晋", "单于"})


def places(hits):
    return [(hits[n].piece.chapter, hits[n].span) for n in range(len(hits))]


def texts(hits):
    return [hits[n].piece.text[slice(*hits[n].span)] for n in range(len(hits))]


def in_translations(concordance, query):
    [finding] = [one for one in search(concordance, query) if not one.in_source]
    return texts(finding.hits)


@pytest.mark.parametrize(
    "query",
    ["項羽", "项羽", "Xiang Yu", "Hsiang Yü", "hsiang-yu", "xiàngyǔ", "xiang4 yu3", " 項 羽 "],
)
def test_scripts_and_romanisations_find_the_same_passages(concordance, query):
    first = search(concordance, query)[0]
    assert first.in_source
    assert places(first.hits) == [(1, (0, 2)), (1, (7, 9)), (2, (3, 5))]


def test_a_mere_sound_alike_is_not_offered_beside_the_name(concordance):
    found = [(one.words, one.in_source) for one in search(concordance, "Xiang Yu")]
    assert found == [("項羽", True), ("Xiang Yu", False)]


@pytest.mark.parametrize(
    ("query", "words"),
    [
        ("Ch'in", "秦"),
        ("Chʻin", "秦"),
        ("Qin", "秦"),
        ("Chin", "晉"),
        ("Jin", "晉"),
        ("Shanyu", "單于"),
    ],
)
def test_a_name_is_read_as_it_was_spelt(concordance, query, words):
    assert search(concordance, query)[0].words == words


@pytest.mark.parametrize(
    ("query", "found"),
    [
        ("Xiang Yu", ["Xiang Yu", "Xiang Yu", "Hsiang Yü", "Hsiang Yu\u0308"]),
        ("Hsiang Yü", ["Xiang Yu", "Xiang Yu", "Hsiang Yü", "Hsiang Yu\u0308"]),
        ("Qin", ["Qin", "Ch’in"]),
        ("Zilu", ["Zilu", "Tzŭ-lu"]),
        ("Tzu-lu", ["Zilu", "Tzŭ-lu"]),
        ("duke of jin", ["Duke of Jin", "Duke of Chin"]),
        ("king", ["kings", "king"]),
        ("kings", ["kings", "king"]),
        ("man", ["men"]),
        ("Yu's men", ["Yu's men"]),
        ("king*", ["kings", "king", "kingdom"]),
        ("attack", ["attacked"]),
        ("項羽", ["项羽", "项羽"]),
    ],
)
def test_words_of_the_translations(concordance, query, found):
    assert in_translations(concordance, query) == found


@pytest.mark.parametrize(
    ("query", "found"),
    [
        ("army of Chu", ["armies of Chu"]),
        ("Xiongnu", ["Hsiung-nus"]),
        ("10,000", ["10,000"]),
        ("цар*", ["Царь"]),
        ("her", ["her"]),
    ],
)
def test_words_are_cut_and_made_plural_by_the_rules_of_their_language(query, found):
    text = "The armies of Chu, 10,000 heroes, met her Hsiung-nus (Царь) here. Heres."
    document = Document("甲", "楚軍。", (Translation("Ash", text),))
    concordance = Concordance(Corpus((document,), (1,), 0), Readings())
    assert in_translations(concordance, query) == found


def test_an_english_word_is_not_taken_for_chinese(concordance):
    first, *others = search(concordance, "Duke")
    assert not first.in_source
    assert [one.words for one in others] == ["獨可"]


def test_single_and_rare_characters_and_numbers(concordance):
    assert places(search(concordance, "𫄥")[0].hits) == [(1, (5, 6))]
    assert len(search(concordance, "羽")[0].hits) == 4
    assert texts(search(concordance, "209")[0].hits) == ["209"]


def test_a_quotation_is_found_however_it_is_punctuated(concordance):
    assert texts(search(concordance, "见子路相与归")[0].hits) == ["見子路，相與歸"]
    assert search(concordance, "獨可羽死") == [], "no hit runs from one chapter into the next"


def test_sorting_by_context(concordance):
    def context(hits, side):
        found = (hits[n] for n in range(len(hits)))
        return [side(hit.piece.text[: hit.span[0]], hit.piece.text[hit.span[1] :]) for hit in found]

    hits = search(concordance, "羽")[0].hits
    assert context(hits.sorted(Order.RIGHT), lambda _, after: after[0]) == list("擊死相者")
    left = context(hits.sorted(Order.LEFT), lambda before, _: before[-2:])
    assert left == ["", "項", "。项", "與項"]
    assert places(hits.sorted(Order.RIGHT).sorted(Order.TEXT)) == places(hits)
    english = search(concordance, "the")[0].hits.sorted(Order.LEFT)
    before = context(english, lambda before, _: before.split()[-1].lower())
    assert len(before) == 6 and before == sorted(before)


@given(st.text(max_size=12) | st.text("aeinu'ü-* \\(.[|?/)\"項羽\0", max_size=12))
@settings(max_examples=120, derandomize=True, deadline=None)
def test_any_query_gives_real_places(concordance, query):
    assert len(search_key(query)) == len(query)
    with suppress(QueryError):
        for finding in search(concordance, query):
            assert all(texts(finding.hits))


def test_a_long_run_of_syllables_is_given_up_at_once():
    assert spellings("a" * 25 + "nan" * 10 + "xq") == []


def test_the_searcher_follows_the_project_when_told(project):
    searcher = Searcher(project)
    assert len(searcher.search("太子")[0].hits) == 2
    project.importer.add_documents([Document("世家", "立太子。")])
    searcher.invalidate()
    assert len(searcher.search("taizi")[0].hits) == 3


def test_a_closed_searcher_stops_indexing(project):
    searcher = Searcher(project)
    searcher.close()
    with pytest.raises(Cancelled):
        searcher.prepare()


def test_rows_are_the_boundaries_that_translations_share():
    source = "甲。乙。丙。\n丁。戊。\n己。"
    one = Translation(
        "One",
        "AB. C. Note. ",
        links=(
            Link((0, 4), (0, 4)),
            Link((4, 7), (4, 7)),
            Link((7, 7), (7, 13)),
            Link((7, 14), (13, 13)),
        ),
    )
    links = Link((0, 2), (0, 2)), Link((2, 4), (2, 4)), Link((4, 14), (4, 4))
    two = Translation("Two", "a.b.", links=links)
    rows = [
        (source[slice(*span)], one.text[slice(*first)], two.text[slice(*second)])
        for span, (first, second) in shared_rows(source, [one, two])
    ]
    assert rows == [
        ("甲。乙。", "AB. ", "a.b."),
        ("丙。\n", "C. Note. ", ""),
        ("丁。戊。\n", "", ""),
        ("己。", "", ""),
    ]


@given(st.data())
@settings(max_examples=80, derandomize=True, deadline=None)
def test_rows_lose_no_text(data):
    source = data.draw(st.text("甲。\n", min_size=1, max_size=20))
    translations = []
    for name in "abc":
        text = data.draw(st.text("Ab. ", min_size=1, max_size=20))
        count = data.draw(st.integers(0, 5))
        cuts = (
            sorted(data.draw(st.lists(st.integers(0, size), min_size=count, max_size=count)))
            for size in (len(source), len(text))
        )
        sides = (pairwise([0, *at, len(t)]) for at, t in zip(cuts, (source, text), strict=True))
        translations.append(Translation(name, text, links=tuple(map(Link, *sides))))
    rows = shared_rows(source, translations, unaligned={"c"})
    assert "".join(source[slice(*row.source)] for row in rows) == source
    for place, one in enumerate(translations):
        assert "".join(one.text[slice(*row.targets[place])] for row in rows) == one.text


def test_an_unbroken_text_is_cut_into_rows_that_can_be_read():
    assert max(end - start for (start, end), _ in shared_rows("天下大亂。" * 400, [])) <= 300


def test_renderings_follow_decisions_and_fill_the_tables(project):
    project.decisions.decide("太子", "crown prince", Status.ACCEPTED)
    renderings = stored_renderings(project, "太子")
    table = by_translator(renderings, ["Elm", "Ash"])
    assert (table.rows, table.columns) == (("Heir", "crown prince"), ("Elm", "Ash"))
    assert {place: len(found) for place, found in table.cells.items()} == {
        (0, 0): 2,
        (0, 1): 1,
        (1, 1): 1,
    }
    assert by_chapter(renderings, {1: "本紀"}, "Elm", 6, "Others").columns == ("Heir",)
    lumped = by_chapter(renderings, {1: "本紀"}, "", 1, "Others")
    assert (lumped.columns, lumped.largest()) == (("Others",), 4)
    project.decisions.decide("太子", "heir", Status.REJECTED)
    assert [(use.text, use.accepted) for use in stored_renderings(project, "太子").uses] == [
        ("crown prince", True)
    ]
    assert stored_renderings(project, "見太子") is None


def test_a_click_or_an_english_word_leads_to_its_term(project):
    document = project.texts.document(1)
    assert word_at(project, document.source, 7) == (6, 8)
    assert word_at(project, document.source, 5) == (5, 6)
    assert word_at(project, "高祖", 1) == (1, 2)
    ash = document.translations[0]
    for word, found in (("prince", (6, 8)), ("king", None)):
        assert (
            term_rendered_by(project, 1, document, ash, re.search(word, ash.text).span()) == found
        )


@pytest.mark.parametrize(
    ("code", "text", "query", "found"),
    [
        ("fr", "L’empire, les Empires, qu'il empira. T'ai l'a.", "empire", ["empire", "Empires"]),
        (
            "fr",
            "Le général d'armée et les généraux d’armée.",
            "general d'armee",
            ["général d'armée", "généraux d’armée"],
        ),
        ("de", "Der Fürst, des Fürsten, die Fürstin.", "Fürsten", ["Fürst", "Fürsten"]),
        (
            "ru",
            "Поднебесная, в Поднебесной, небесный.",
            "Поднебесную",
            ["Поднебесная", "Поднебесной"],
        ),
    ],
)
def test_words_are_found_in_their_own_languages_forms(code, text, query, found):
    translation = Translation("T", text, Language(code), links=(Link((0, 3), (0, len(text))),))
    corpus = Corpus((Document("甲", "天下。", (translation,)),), (1,), 0)
    assert texts(search(Concordance(corpus, Readings()), query)[0].hits) == found
