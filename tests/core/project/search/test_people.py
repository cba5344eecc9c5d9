"""From a name or a phrase in English to the words of the source."""

import pytest

from duiyi.core.model import Document, Entry, Equivalent, Kind, Language, Status, Term, Translation
from duiyi.core.project.lookup import add_dictionary
from duiyi.core.project.review import Origin, Relation, Run, TermLink, publish
from duiyi.core.project.review.publishing import withdraw
from duiyi.core.project.search import Searcher, lines_of


def with_terms(project, source, **kinds):
    project.importer.add_documents([Document("甲", source)])
    entries = [Entry(Term(text, kind, source.count(text)), ()) for text, kind in kinds.items()]
    publish(project.store, entries, Run.over(project.texts.corpus(), "ranked", Origin.EXTRACTED))
    return lambda query: [one.words for one in Searcher(project).search(query)]


@pytest.fixture
def people(project):
    project.importer.add_documents(
        [Document("92 列傳", "淮陰侯韓信見竇太后。\n竇后問孔子。韓信去。")]
    )
    return project


def test_a_linked_person_is_found_under_every_name(people):
    people.lexicon.link(TermLink("韓信", "淮陰侯", Relation.SAME_REFERENT))
    search = Searcher(people).search
    for query in ("韩信", "Han Xin", "淮陰侯", "韓信|龘"):
        assert [one.match for one in lines_of(search(query)[0].hits)] == ["淮陰侯", "韓信", "韓信"]
    assert len(search('"韓信"')[0].hits) == 2


def test_an_english_name_leads_to_its_term(people):
    search = Searcher(people).search
    assert search("Empress Dou")[0].words == "竇后"
    assert search("Empress Dowager Tou")[0].words == "竇太后"
    assert search("Marquis of Huai-yin")[0].words == "淮陰侯"
    assert search("Confucius")[0].words == "孔子"
    assert search("Grand Marshal") == []
    people.decisions.decide("韓信", "the Grand Marshal", Status.ACCEPTED)
    assert search("Grand Marshal")[0].words == "韓信"
    people.decisions.decide("孔子", "Confucius", Status.REJECTED)
    assert search("Confucius") == []


def test_a_name_that_is_proposed_in_french_leads_to_its_term(project):
    french = Translation("Frêne", "Le gouverneur arriva.", Language.FRENCH)
    project.importer.add_documents([Document("甲", "沛公至。", (french,))])
    found = Equivalent("Grand Gouverneur", "Frêne", score=0.9, count=1, proposed=True)
    entries = [Entry(Term("沛公", Kind.PERSON, 1), (found,))]
    publish(project.store, entries, Run.over(project.texts.corpus(), "ranked", Origin.EXTRACTED))
    assert [one.words for one in Searcher(project).search("Grand Gouverneur")] == ["沛公"]


def test_a_mere_sound_alike_is_offered_only_when_nothing_else_is(project):
    project.importer.add_documents([Document("甲", "寒心。韓信見呂后。路後有人。")])
    search = Searcher(project).search
    assert [one.words for one in search("Han Xin")] == ["韓信"]
    assert [one.words for one in search("Lu Hou You")] == ["路後有"]
    assert "呂后" in [one.words for one in search("Empress Lu")]


def test_a_rendering_leads_to_its_term_until_it_is_rejected(project):
    search = Searcher(project).search
    assert "太子" in [one.words for one in search("crown prince")]
    project.decisions.decide("太子", "crown prince", Status.REJECTED)
    assert "太子" not in [one.words for one in search("crown prince")]


def test_a_ruler_is_found_without_the_name_of_his_dynasty(empty):
    search = with_terms(
        empty, "太宗至泰州。太宗問齊桓公。桓公霸。", 太宗=Kind.PERSON, 桓公=Kind.PERSON
    )
    assert search("Li Shimin") == search("Tang Taizong") == search("T'ang T'ai-tsung") == ["太宗"]
    assert search("Lü Taizong") == []
    assert search("Duke Huan of Qi")[0] == "齊桓公"


def test_a_title_means_its_usual_character_first(empty):
    search = with_terms(empty, "平公出，平公入，平君笑。", 平公=Kind.PERSON, 平君=Kind.PERSON)
    assert (search("Lord Ping")[0], search("Duke Ping")) == ("平君", ["平公"])


def test_the_dictionaries_lead_to_a_term_that_no_translator_renders(empty, tmp_path, monkeypatch):
    search = with_terms(empty, "丞相問執金吾。", 丞相=Kind.OFFICE, 執金吾=Kind.OFFICE)
    assert (search("prime ministers"), search("Bearer of the Mace")) == (["丞相"], [])
    (path := tmp_path / "offices.tsv").write_text(
        "执金吾\tbearer of the mace; a chief of police\n丞相\tchancellor\n", encoding="utf-8"
    )
    add_dictionary(empty, path)
    monkeypatch.setenv("DUIYI_DICTIONARIES", str(tmp_path / "another computer"))
    assert (search("prime minister"), search("Bearer of the Mace")) == (["丞相"], [])
    add_dictionary(empty, path)
    assert search("Bearer of the Mace") == ["執金吾"]
    empty.decisions.decide("丞相", "prime minister", Status.REJECTED)
    assert search("prime minister") == []


def test_terms_are_known_as_soon_as_they_come_or_go(empty):
    search = with_terms(empty, "丞相問將軍。", 丞相=Kind.OFFICE)
    assert (search("prime minister"), search("general")) == (["丞相"], [])
    # The table then has as many rows as before, and the same number for its last.
    withdraw(empty.store, ["丞相"], "ranked")
    run = Run.over(empty.texts.corpus(), "ranked", Origin.EXTRACTED)
    publish(empty.store, [Entry(Term("將軍", Kind.OFFICE, 1), ())], run)
    assert (search("prime minister"), search("general")) == ([], ["將軍"])
