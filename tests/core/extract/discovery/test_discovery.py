from dataclasses import replace

import numpy as np
import pytest
from aligned_examples import aligned, shown
from hypothesis import given
from hypothesis import strategies as st

from duiyi.core.align.sentences import align_documents
from duiyi.core.errors import Cancelled, DuiyiError
from duiyi.core.extract import METHODS
from duiyi.core.extract.discovery import Discovery
from duiyi.core.extract.discovery.candidates import Candidates
from duiyi.core.extract.discovery.features import gram_features
from duiyi.core.extract.discovery.first_reading import PERSON
from duiyi.core.extract.discovery.scoring import judge, read_once, second_features, shipped_model
from duiyi.core.extract.discovery.sources import Sources
from duiyi.core.extract.extractor import Extractor
from duiyi.core.extract.occurrences import SourceIndex
from duiyi.core.languages import fold
from duiyi.core.model import NO_KNOWLEDGE, Document, Kind, Knowledge
from duiyi.core.progress import no_progress
from duiyi.core.project.sample import sample_documents


def discovery(documents, knowledge=NO_KNOWLEDGE):
    index = SourceIndex([document.source for document in documents])
    return Discovery.of(documents, index, knowledge, no_progress)


@pytest.fixture(scope="module")
def sample():
    return align_documents(sample_documents())


@pytest.fixture(scope="module", params=METHODS)
def extractor(request, sample):
    return Extractor(sample, method=request.param)


@pytest.mark.parametrize("translated", [True, False])
def test_the_samples_terms_come_first_with_their_kinds(sample, translated):
    found = discovery(sample if translated else [replace(one, translations=()) for one in sample])
    kinds = {"項羽": Kind.PERSON, "咸陽": Kind.PLACE, "將軍": Kind.OFFICE, "天下": Kind.CONCEPT}
    assert set(kinds) <= set(found.best(60))
    assert {term: found.describe(term)[0] for term in kinds} == kinds
    assert [term for term in found.best(None) if {*term} & {*"曰乃之也而"}] == []


@pytest.mark.parametrize("name", ["Zhuoliao", "Cho-liao"])
def test_a_translation_reveals_a_name_that_occurs_once(name):
    documents = aligned(("是歲卓繚入見。", f"That year {name} had an audience."))
    assert "卓繚" in discovery(documents).best(None)
    assert "卓繚" not in discovery([replace(documents[0], translations=())]).best(None)


def test_a_modern_translation_lowers_what_it_does_not_keep():
    sources = ["卓繚至。", "召卓繚。", "見卓繚而喜。"]
    kept = discovery(aligned(*((source, "卓缭来到这里。") for source in sources)))
    lost = discovery(aligned(*((source, "那人来到这里。") for source in sources)))
    assert lost.describe("卓繚")[1] < kept.describe("卓繚")[1]


def test_japanese_keeps_a_name_even_with_a_genitive_inside():
    sources = ["梁惠王至。", "召梁惠王。", "見梁惠王而喜。"]
    whole, parted, lost = (
        discovery(aligned(*((source, f"{name}がここに至る。") for source in sources)))
        for name in ("梁惠王", "梁の惠王", "その人")
    )
    assert lost.describe("梁惠王")[1] < parted.describe("梁惠王")[1]
    assert parted.describe("梁惠王") == whole.describe("梁惠王")


def untranslated(*sentences):
    return discovery([Document("chapter", "".join(sentences))])


def test_states_titles_and_vocabulary_of_one_character_are_found(sample):
    found = discovery(sample)
    kinds = {"楚": Kind.PLACE, "漢": Kind.PLACE, "臣": Kind.OFFICE, "王": Kind.OFFICE}
    kinds |= {"飲": Kind.CONCEPT, "劍": Kind.CONCEPT}
    assert {term: found.describe(term)[0] for term in found.best(None) if term in kinds} == kinds


def test_a_word_that_modern_chinese_steadily_replaces_is_vocabulary():
    things = "馬", "車", "粟", "帛"
    filler = [(f"{a}多而{b}少。", f"{a}多而{b}少。") for a in things for b in "金玉酒肉布絲"]
    replaced = aligned(*((f"乃鬻其{one}。", f"于是卖掉他的{one}。") for one in things), *filler)
    kept = aligned(*((f"乃鬻其{one}。", f"于是鬻他的{one}。") for one in things), *filler)
    assert "鬻" in discovery(replaced).best(None)
    assert discovery(replaced).describe("鬻")[0] is Kind.CONCEPT
    assert discovery(replaced).describe("鬻")[1] > 2 * discovery(kept).describe("鬻")[1]


def test_a_name_may_hold_a_particle():
    rows = (
        ("王召孫慕之，問以邊事。", "国王召见孙慕之，询问边境的事。"),
        ("孫慕之曰：「不可。」", "孙慕之说：“不行。”"),
        ("使孫慕之將兵擊胡。", "派孙慕之领兵攻打胡人。"),
        ("封孫慕之為侯。", "封孙慕之为侯。"),
    )
    found = discovery(aligned(*rows))
    assert found.describe("孫慕之")[0] is Kind.PERSON
    assert {"孫慕之", "孫慕", "慕之"} & set(found.best(None)) == {"孫慕之"}


def test_a_title_gives_away_the_place_that_it_is_named_after():
    found = untranslated("封張平為如陽侯。", "如陽侯曰：「可。」", "遣如陽侯擊胡。", "更食如陽。")
    assert {"如陽侯", "如陽"} <= set(found.best(None))
    assert found.describe("如陽")[0] is Kind.PLACE


def test_a_long_title_is_one_term():
    title = "檢校工部左侍郎"
    found = untranslated(f"明年，拜{title}。", f"以功遷{title}，賜金。", f"其子亦為{title}。")
    assert title in found.best(None)
    assert found.describe(title)[0] is Kind.OFFICE
    assert [term for term in found.best(10**6) if term in title] == [title]


def test_a_given_name_is_known_by_the_full_name(sample):
    def chance_of_a_person(name):
        story = f"{name}者，魏人也。王召{name}，問以兵事。顥不肯，乃囚顥。"
        documents = [*sample, Document("story", story)]
        index = SourceIndex([document.source for document in documents])
        every = Candidates.find(Sources(documents, index, NO_KNOWLEDGE, no_progress), no_progress)
        left, probabilities = judge(every, shipped_model(), no_progress)
        return probabilities[PERSON, left.grams.texts(index.text).index("顥")]

    assert chance_of_a_person("郭顥") > 2 * chance_of_a_person("郭平")


def test_dates_quantities_and_their_pieces_stay_out():
    found = untranslated(
        "永和三年四月丙寅，發卒五萬人。",
        "永和三年九月丙辰，又發五萬人至。",
        "是歲永和三年，二月丙寅，斬首五萬人，獲馬八千匹。",
        "丙寅，馬八千匹皆死。",
    )
    unwanted = {
        "丙寅",
        "月丙",
        "丙",
        "五萬",
        "五萬人",
        "萬人",
        "八千匹",
        "三年",
        "永和三年",
        "和三",
    }
    assert unwanted & set(found.best(10**6)) == set()


def test_every_discovered_term_stands_alone_somewhere(sample):
    knowledge = Knowledge(accepted=(("函谷關", "Hangu Pass"), ("呂馬童", "Lü Matong")))
    terms = Extractor(sample, method="multi-equivalent", knowledge=knowledge).discover(10**6)
    assert len(terms) > 200
    assert [term.text for term in terms if not term.frequency] == []


PRONOUN_AND_PLACE = (
    ("吾告汝。", "I tell you."),
    ("汝何不去？", "Why do you not go?"),
    ("王至汝陰。", "The king came to Ruyin."),
    ("秦攻汝陰，拔之。", "Qin attacked Ruyin and took it."),
    ("張平者，汝陰人也。", "Zhang Ping was a man of Ruyin."),
    ("徙民於汝陰。", "People were moved to Ruyin."),
)


@pytest.mark.parametrize("method", METHODS)
def test_a_character_in_a_name_is_not_the_word_that_it_spells(method):
    documents = aligned(*PRONOUN_AND_PLACE)
    (entry,) = Extractor(documents, method=method).entries(["汝"])
    assert (entry.term.frequency, entry.term.nested) == (2, 4)
    starts = {one.source[0] for found in entry.equivalents for one in found.evidence}
    assert not any(documents[0].source.startswith("汝陰", start) for start in starts)


def test_a_dismissed_name_gives_its_characters_back():
    extractor = Extractor(aligned(*PRONOUN_AND_PLACE))
    extractor.dismiss(["汝陰"])
    assert extractor.entries(["汝"])[0].term.frequency == 6


def test_a_listed_term_that_never_stands_alone_keeps_its_places():
    extractor = Extractor(aligned(*PRONOUN_AND_PLACE))
    (entry,), (places,) = extractor.entries(["陰"]), extractor.occurrences(["陰"])
    assert (entry.term.frequency, entry.term.nested) == (0, 4)
    assert len(places) == 4
    assert entry.equivalents[0].text == "Ruyin"


def test_a_title_counts_at_the_end_of_a_name_and_not_as_a_surname(sample):
    index = SourceIndex([document.source for document in sample])
    nested, stray = Discovery.of(sample, index, NO_KNOWLEDGE, no_progress).standing("王")
    title = np.isin(index.positions("王"), index.positions("項王") + 1)
    surname = np.isin(index.positions("王"), index.positions("王翳"))
    assert title.any() and nested[title].all() and not stray[title].any()
    assert surname.any() and stray[surname].all()


def test_each_feature_has_a_meaning_and_the_weights_have_just_these_features():
    sources = Sources([], SourceIndex([]), NO_KNOWLEDGE, no_progress)
    candidates, model = Candidates.find(sources, no_progress), shipped_model()
    first = list(gram_features(candidates))
    second = list(second_features(read_once(candidates, model.first)))
    for features, network in zip((first, second), model, strict=True):
        assert sorted(network.incoming) == sorted(feature.name for feature in features)
    assert all(feature.meaning for feature in second)


def test_a_repeated_chapter_adds_no_fragments(sample):
    def candidates(documents):
        index = SourceIndex([document.source for document in documents])
        sources = Sources(documents, index, NO_KNOWLEDGE, no_progress)
        return set(Candidates.find(sources, no_progress).grams.texts(index.text))

    assert candidates(list(sample) * 3) == candidates(sample)


def test_accepted_terms_are_listed_first_and_once(sample):
    knowledge = Knowledge(accepted=(("樊哙", "Fan Kuai"), ("電腦", "computer")))
    best = discovery(sample, knowledge).best(50)
    assert best[0] == "樊哙"
    assert not {"樊噲", "電腦"} & set(best)


@given(st.lists(st.text("項王曰之天下，\n a𫄥", max_size=20), max_size=3))
def test_any_source_gives_distinct_terms_from_the_text(sources):
    found = discovery([Document("chapter", source) for source in sources])
    best = found.best(100)
    assert len(set(best)) == len(best)
    assert all(any(term in source for source in sources) for term in best)
    assert all(0 <= found.describe(term)[1] <= 1 for term in best)


def test_free_nested_and_absent_terms_are_told_apart(extractor, sample):
    king, absent, long = extractor.entries(["王", "電腦", "項王" * 9])
    source = "".join(document.source for document in sample)
    assert king.term.frequency + king.term.nested == source.count("王")
    assert king.term.nested >= source.count("項王")
    assert king.term.frequency > 0
    assert absent.term.absent and absent.equivalents == ()
    assert long.term.absent


def test_evidence_points_at_the_term_and_its_rendering(extractor, sample):
    entries = extractor.entries(["项羽", *(term.text for term in extractor.discover(20))])
    assert entries[0].equivalents
    for entry in entries:
        for found in entry.equivalents:
            assert len(found.evidence) == found.count
            # A runner-up that wins no occurrence is spelt as in the places that it lost.
            cited = replace(found, evidence=found.evidence or found.reserves)
            sources, targets = zip(*shown(sample, cited), strict=True)
            assert set(map(fold, sources)) == {fold(entry.term.text)}
            assert set(targets) == {found.text, *found.variants}


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(
    "documents",
    [
        [],
        [Document("chapter", "項羽至。項羽怒。")],
        aligned(("項羽。", "…")),
        aligned(("…", "Xiang Yu.")),
    ],
    ids=["nothing", "no translation", "no words", "no characters"],
)
def test_a_corpus_with_nothing_to_pair_gives_no_equivalents(method, documents):
    extractor = Extractor(documents, method=method)
    entries = extractor.entries(["項羽", *(term.text for term in extractor.discover())])
    assert {entry.equivalents for entry in entries} == {()}


@pytest.mark.parametrize("method", ["multi-equivalent", "graded"])
def test_a_job_can_be_cancelled_late(sample, method):
    def cancel(share):
        if share > 0.8:
            raise Cancelled

    with pytest.raises(Cancelled):
        Extractor(sample, method=method, progress=cancel)


def test_an_unknown_method_is_named():
    with pytest.raises(DuiyiError, match="no method “best”"):
        Extractor([], method="best")
