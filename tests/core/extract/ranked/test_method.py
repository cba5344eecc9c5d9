from dataclasses import replace
from itertools import accumulate, permutations

import pytest
from aligned_examples import locate_terms
from hypothesis import given, settings
from hypothesis import strategies as st

from duiyi.core.align.sentences.aligner import align_documents
from duiyi.core.errors import Cancelled
from duiyi.core.extract.ranked import RankedMethod
from duiyi.core.languages import equivalent_key, to_traditional
from duiyi.core.model import (
    NO_KNOWLEDGE,
    Document,
    Knowledge,
    Language,
    Link,
    Reason,
    Romanisation,
    Translation,
)
from duiyi.core.progress import no_progress
from duiyi.core.project.sample import sample_documents

# Not from the sample, on which the weights are partly fitted.
ROWS = [
    ("晉獻公卒。", "Duke Xian of Jin died.", "晋献公去世。"),
    ("其母卒。", "His mother died.", "他的母亲去世。"),
    ("明年，管仲卒。", "The next year Guan Zhong died.", "第二年，管仲去世。"),
    ("卒滅其國。", "He finally destroyed their state.", "终于灭掉了他们的国家。"),
    ("卒得天下。", "He finally gained the world.", "终于得到了天下。"),
    ("太子奔宋。", "The crown prince fled to Song.", "太子逃到宋国。"),
    ("王召太子。", "The king summoned the Crown Prince.", "国王召见太子。"),
    ("太子不聽。", "The crown prince did not listen.", "太子不听从。"),
    ("立申生為太子。", "He made Shensheng heir apparent.", "立申生做太子。"),
    ("廢太子，殺其傅。", "He deposed the heir apparent and slew his tutor.", "废太子，杀老师。"),
    ("楚王大怒。", "The king of Chu was very angry.", "楚王非常生气。"),
    ("夜，叕來見。", "At night Gorbo came to see him.", "夜里，叕来拜见。"),
]  # fmt: skip
RULERS = [("湯", "Tang"), ("禹", "Yu"), ("舜", "Shun"), ("堯", "Yao")]


def chapter(rows, names=("English", "Modern")):
    sources, *columns = zip(*rows, strict=True)

    def spans(texts):
        ends = list(accumulate(len(text) + 1 for text in texts))
        return zip([0, *ends], ends, strict=False)

    def joined(texts):
        return "".join(f"{text}\n" for text in texts)

    translations = tuple(
        Translation(
            name,
            joined(texts),
            Language.CHINESE if name == "Modern" else Language.ENGLISH,
            links=tuple(map(Link, spans(sources), spans(texts))),
        )
        for name, texts in zip(names, columns, strict=True)
    )
    return Document("Chapter", joined(sources), translations)


def ask(documents, *terms, knowledge=NO_KNOWLEDGE, method=None):
    method = method or RankedMethod(documents, knowledge, no_progress)
    located = locate_terms([document.source for document in documents], terms)
    return dict(zip(terms, method.equivalents(located, no_progress), strict=True))


def proposed(equivalents, translation="English"):
    return {
        each.text: each
        for each in equivalents
        if each.proposed and each.translation.startswith(translation)
    }


@pytest.fixture(scope="module")
def found():
    return ask([chapter(ROWS)], "太子", "卒", "晉獻公", "王", "楚王")


@pytest.fixture(scope="module")
def sample():
    documents = align_documents(sample_documents())
    return documents, RankedMethod(documents, NO_KNOWLEDGE, no_progress)


def test_every_rendering_is_proposed_with_its_own_count(found):
    counts = {text: each.count for text, each in proposed(found["太子"]).items()}
    assert counts == {"crown prince": 3, "heir apparent": 2}


def test_spellings_are_grouped_under_the_commonest(found):
    assert proposed(found["太子"])["crown prince"].variants == ("Crown Prince",)


@pytest.mark.parametrize(
    ("translation", "died", "finally_"),
    [("English", "died", "finally"), ("Modern", "去世", "终于")],
)
def test_senses_are_told_apart_by_their_contexts(found, translation, died, finally_):
    senses = proposed(found["卒"], translation)
    assert {text: each.count for text, each in senses.items()} == {died: 3, finally_: 2}
    assert senses[died].contexts == ("卒。",)
    assert "卒。" not in senses[finally_].contexts


def test_modern_chinese_keeps_its_own_script():
    rows = [(source, to_traditional(modern)) for source, _, modern in ROWS]
    assert set(proposed(ask([chapter(rows, ["Modern"])], "卒")["卒"], "Modern")) == {"去世", "終於"}


def test_a_word_that_is_replaced_outranks_its_character_kept_in_a_name():
    rows = [(source, modern) for source, _, modern in ROWS]
    rows += [
        ("目夷至。", "目夷到了。"),
        ("王召目夷。", "国王召见目夷。"),
        ("傷其目。", "伤了他的眼睛。"),
    ]
    found = ask([chapter(rows, ["Modern"])], "目", "目夷")
    assert found["目"][0].text == "眼睛"


def test_a_rendering_may_take_in_words_that_no_character_accounts_for():
    rows = [(source, english) for source, english, _ in ROWS]
    rows += [("王召圃人。", "The king summoned the keeper of the gardens.")]
    assert ask([chapter(rows, ["English"])], "圃人")["圃人"][0].text == "keeper of the gardens"


def test_a_title_and_name_seen_once_is_found_whole(found):
    (name,) = proposed(found["晉獻公"]).values()
    assert name.text == "Duke Xian of Jin"
    assert {Reason.READING, Reason.TITLE_PATTERN} <= set(name.reasons)
    assert Reason.SHARED_CHARACTERS in proposed(found["晉獻公"], "Modern")["晋献公"].reasons


def test_nested_occurrences_are_marked(found):
    assert [each.nested for each in proposed(found["王"])["king"].evidence] == [False, True]


def test_a_rejected_pair_gives_way_to_the_next_best():
    knowledge = Knowledge(rejected=(("晋献公", "duke Xian of Jin"),))
    equivalents = ask([chapter(ROWS)], "晉獻公", knowledge=knowledge)["晉獻公"]
    first, *_, last = (each for each in equivalents if each.translation == "English")
    assert "Xian" in first.text and first.score > 0
    assert (last.text, last.score, last.proposed) == ("Duke Xian of Jin", 0, False)
    assert Reason.REJECTED_BEFORE in last.reasons


def test_an_accepted_pair_is_proposed_only_where_it_occurs():
    knowledge = Knowledge(accepted=(("叕", "night"), ("叕", "dauphin")))
    assert "night" not in proposed(ask([chapter(ROWS)], "叕")["叕"])
    equivalents = proposed(ask([chapter(ROWS)], "叕", knowledge=knowledge)["叕"])
    assert Reason.ACCEPTED_BEFORE in equivalents["night"].reasons
    assert "dauphin" not in equivalents


@pytest.mark.parametrize("field", ["accepted", "confirmed", "glossary"])
def test_a_known_pair_explains_its_words_away_from_a_neighbour(field):
    documents = [chapter([*ROWS[:-1], ("見叒叕。", "He saw Plimsy and Gorbo.", "")])]
    for known, other in (("Plimsy", "Gorbo"), ("Gorbo", "Plimsy")):
        answers = ask(documents, "叕", knowledge=Knowledge(**{field: (("叒", known),)}))
        assert next(e.text for e in answers["叕"] if e.translation == "English") == other


def test_a_users_reading_is_matched():
    documents = [chapter([*ROWS[:-1], ("夜，叕來見。", "At night Miao came to see him.", "")])]
    before = ask(documents, "叕")["叕"]
    after = ask(documents, "叕", knowledge=Knowledge(readings=(("叕", "miao2"),)))["叕"]
    assert not any(Reason.READING in each.reasons for each in before)
    assert Reason.READING in proposed(after)["Miao"].reasons


def test_one_name_in_two_systems(sample):
    answers = ask(sample[0], "咸陽", "韓王", method=sample[1])
    (pinyin,), (wade_giles,) = (proposed(answers["咸陽"], n).values() for n in ("Plain", "Schol"))
    assert (pinyin.text, wade_giles.text) == ("Xianyang", "Hsien-yang")
    assert pinyin.name_key == wade_giles.name_key != ""
    # "King of Han" fits both systems, and so takes each translator's.
    for name, system in (("Plain", Romanisation.PINYIN), ("Schol", Romanisation.WADE_GILES)):
        king = proposed(answers["韓王"], name)["King of Han"]
        assert king.romanisation is system
        assert Reason.OTHER_TRANSLATION in king.reasons


def test_an_answer_does_not_depend_on_the_other_terms(sample):
    documents, method = sample
    together = ask(documents, "沛公", "天下", "騎", method=method)["天下"]
    alone = ask(documents, "天下", method=method)["天下"]
    assert [replace(each, score=0) for each in together] == [replace(e, score=0) for e in alone]
    assert [each.score for each in together] == pytest.approx([e.score for e in alone], abs=2e-4)


def test_a_translation_may_cover_only_some_chapters_or_have_no_links():
    first, second = chapter(ROWS[:6]), chapter(ROWS[6:])
    unaligned = replace(second.translations[1], name="Unaligned", links=())
    documents = [
        replace(first, translations=()),
        replace(second, translations=(second.translations[0], unaligned)),
    ]
    equivalents = ask(documents, "太子", "管仲")
    assert {each.translation for each in equivalents["太子"]} == {"English"}
    assert {place.document for each in equivalents["太子"] for place in each.evidence} == {1}
    assert equivalents["管仲"] == ()


def test_words_in_no_dictionary_are_learnt_from_lines_all_of_one_shape():
    words = dict(
        zip("㐁㐄㐅㐆㐌㐖", ["blick", "frump", "skrog", "vlemp", "drosk", "plonx"], strict=True)
    )
    rows = [(f"{a}{b}。", f"{words[b]} {words[a]}.") for a, b in permutations(words, 2) if a < b]
    rows += [(f"{a}{b}。", f"{words[a]} {words[b]}.") for a, b in permutations(words, 2) if a > b]
    answers = ask([chapter(rows, ["English"])], *words)
    assert {term: found[0].text for term, found in answers.items()} == words
    assert all(Reason.WORD_ALIGNMENT in found[0].reasons for found in answers.values())


def test_no_documents_and_no_terms():
    assert RankedMethod([], NO_KNOWLEDGE, no_progress).equivalents([], no_progress) == []


def test_one_huge_link_without_punctuation():
    rows = [
        (
            "馬至" * 300 + "管仲至" + "馬至" * 400,
            "horses came " * 300 + "Guan Zhong came " + "horses came " * 400,
        )
    ]
    assert ask([chapter(rows, ["English"])], "管仲")["管仲"][0].text == "Guan Zhong"


def test_progress_rises_to_one_and_can_cancel():
    shares = []
    RankedMethod([chapter(ROWS)], NO_KNOWLEDGE, shares.append)
    assert shares == sorted(shares) and shares[-1] == 1

    def cancel(share):
        if share > 0.5:
            raise Cancelled

    with pytest.raises(Cancelled):
        RankedMethod([chapter(ROWS)], NO_KNOWLEDGE, cancel)


WORDS = ["king", "Qi", "the", "of", "'s", "-", ",", ".", "“", "𫄥", "é", "12", "Ch'i", "\n", ""]
ANY_ROW = st.tuples(
    st.text("王齊卒𫄥，。「 a", max_size=8),
    st.lists(st.sampled_from(WORDS), max_size=8).map(" ".join),
    st.text("国王齐的𫄥，。“ a1", max_size=8),
)


@settings(max_examples=50)
@given(st.lists(st.lists(ANY_ROW, min_size=1, max_size=3), min_size=1, max_size=2))
def test_evidence_points_at_the_term_and_the_equivalent_in_any_text(chapters):
    documents = list(map(chapter, chapters))
    for term, equivalents in ask(documents, "王", "齊王", "𫄥", "卒，王", "。").items():
        scores = [each.score for each in equivalents]
        assert scores == sorted(scores, reverse=True) and all(0 <= s <= 1 for s in scores)
        for each in equivalents:
            assert each.count == len(each.evidence)
            assert each.evidence or each.reserves
            for place in each.evidence:
                document = documents[place.document]
                (target,) = (t.text for t in document.translations if t.name == each.translation)
                assert document.source[slice(*place.source)] == term
                assert equivalent_key(target[slice(*place.target)]) == equivalent_key(each.text)


def test_a_state_takes_the_kind_of_place_that_the_translator_adds():
    rows = [(source, modern) for source, _, modern in ROWS]
    rows += [
        ("王伐邾。", "国王攻打邾国。"),
        ("邾人懼。", "邾国人害怕。"),
        ("太子奔邾。", "太子逃到邾国。"),
        ("邾國大亂。", "邾国大乱。"),
    ]
    found = ask([chapter(rows, ["Modern"])], "邾")["邾"]
    assert {each.text: each.count for each in found if each.count} == {"邾国": 3, "邾": 1}


def test_a_copy_of_a_longer_word_renders_none_of_its_characters():
    rows = [(source, modern) for source, _, modern in ROWS]
    rows += [("王召大臣。", "国王召见大臣。"), ("大臣不聽。", "大臣不听从。")] * 3
    rows += [("王殺其臣。", "国王杀了他的大臣。")]
    found = proposed(ask([chapter(rows, ["Modern"])], "臣")["臣"], "Modern")
    assert found["大臣"].count == 1


def test_a_longer_terms_rendering_is_not_proposed_for_its_character():
    rows = [(source, english) for source, english, _ in ROWS]
    rows += [(f"{subject}有天下。", f"{name} had the empire.") for subject, name in RULERS] * 2
    rows += [("王在下。", "The king was below."), ("其母在下。", "His mother was below.")]
    found = ask([chapter(rows, ["English"])], "下", "天下")
    assert "empire" in proposed(found["天下"])
    assert set(proposed(found["下"])) == {"below"}


def test_a_frequent_terms_one_off_is_counted_but_not_proposed():
    def ask_among(others):
        rows = [(source, english) for source, english, _ in ROWS]
        rows += [(f"{subject}卒。", f"{name} died.") for subject, name in RULERS] * others
        rows += [("其傅卒。", "His tutor perished.")]
        found = ask([chapter(rows, ["English"])], "卒")["卒"]
        return next((each.count, each.proposed) for each in found if each.text == "perished")

    assert ask_among(0) == (1, True)
    assert ask_among(35) == (1, False)
