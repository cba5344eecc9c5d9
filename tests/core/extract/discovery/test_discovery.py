from dataclasses import replace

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
from duiyi.core.extract.discovery.scoring import read_once, second_features, shipped_model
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
    assert set(kinds) <= set(found.best(50))
    assert {term: found.describe(term)[0] for term in kinds} == kinds
    assert [term for term in found.best(200) if {*term} & {*"曰乃之也而"}] == []


@pytest.mark.parametrize("name", ["Zhuoliao", "Cho-liao"])
def test_a_translation_reveals_a_name_that_occurs_once(name):
    documents = aligned(("是歲卓繚入見。", f"That year {name} had an audience."))
    assert "卓繚" in discovery(documents).best(None)
    assert "卓繚" not in discovery([replace(documents[0], translations=())]).best(None)


def test_a_modern_translation_lowers_what_it_does_not_keep():
    sources = ["卓繚至。", "召卓繚。", "見卓繚而喜。"]
    kept = discovery(aligned(*((source, "卓缭来到这里。") for source in sources)))
    lost = discovery(aligned(*((source, "那人来到这里。") for source in sources)))
    assert lost.describe("卓繚")[1] < kept.describe("卓繚")[1] / 2


def test_japanese_keeps_a_name_even_with_a_genitive_inside():
    sources = ["梁惠王至。", "召梁惠王。", "見梁惠王而喜。"]
    whole, parted, lost = (
        discovery(aligned(*((source, f"{name}がここに至る。") for source in sources)))
        for name in ("梁惠王", "梁の惠王", "その人")
    )
    assert lost.describe("梁惠王")[1] < parted.describe("梁惠王")[1]
    assert parted.describe("梁惠王") == whole.describe("梁惠王")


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
