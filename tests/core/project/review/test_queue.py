"""The queue's order, and the terms that need no decision."""

import json
from dataclasses import replace

import pytest
from kept_project import fill

from duiyi.core.model import Entry, Equivalent, Kind, Language, Status, Term
from duiyi.core.project import Project
from duiyi.core.project.review import Origin, Run, publish


@pytest.fixture
def project(empty):
    fill(empty)
    return empty


def queued(project):
    return [one.text for one in project.queue.summaries(dismissed=True)]


def as_an_earlier_release_left_it(project):
    with project.store.transaction() as db:
        db.execute("UPDATE terms SET brief = json_remove(brief, '$.unchanged')")


def test_the_term_itself_holds_nothing_open(project):
    summary = project.queue.summary
    assert (summary("廉頗").only_itself, summary("廉頗").pending) == (True, 0)
    assert (summary("齊").only_itself, summary("齊").pending, summary("齊").best) == (
        False,
        1,
        "齐国",
    )
    project.decisions.decide("齊", "齐国", Status.ACCEPTED)
    assert (summary("齊").done, summary("齊").fresh) == (True, 0)


@pytest.mark.parametrize(
    ("uses", "score", "shown"), [(1, 0.85, "割让"), (2, 0.6, "割让"), (2, 0.85, "cruel")]
)
def test_a_stray_english_word_does_not_stand_for_the_term(project, uses, score, shown):
    found = Equivalent("cruel", "Ash", score, uses, True), Equivalent("割让", "今", 0.9, 40, True)
    run = Run.over(project.texts.corpus(), "ranked", Origin.EXTRACTED)
    publish(project.store, [Entry(Term("割", frequency=42), found)], run)
    assert project.queue.summary("割").best == shown


def test_it_is_exported_as_undecided_and_can_be_accepted(project):
    assert "廉頗" in [one.term for one in project.glossary.entries([Status.UNDECIDED])]
    project.decisions.decide("廉頗", "廉頗", Status.ACCEPTED)
    assert [one.term for one in project.glossary.entries()] == ["廉頗"]
    assert not project.queue.summary("廉頗").unchanged


def test_that_a_mined_word_is_the_same_is_a_finding_to_decide(project):
    found = Entry(Term("软件"), (Equivalent("軟件", score=0.9, proposed=True),))
    project.queue.add_mined([found], "regional", Language.CHINESE)
    assert project.queue.summary("软件").pending == 1
    assert project.candidates.of_term("软件")[0].pending


def test_a_term_that_never_stands_alone_is_queued_only_if_asked_for(project):
    assert "孟懿" not in queued(project) and project.queue.summary("孟懿") is None
    project.lexicon.list_terms(["孟懿"])
    assert "孟懿" in queued(project) and project.queue.summary("孟懿").nested == 3


def test_an_earlier_releases_queue_is_put_in_order_without_being_written(project):
    as_an_earlier_release_left_it(project)
    before = project.path.read_bytes()
    with Project.open(project.path) as opened:
        assert queued(opened) == ["卒", "齊", "尉", "廉頗", "李斯"]
        assert opened.queue.summary("廉頗").only_itself
    assert project.path.read_bytes() == before


@pytest.mark.parametrize("earlier", [False, True])
def test_no_decision_moves_a_term(project, earlier):
    if earlier:
        as_an_earlier_release_left_it(project)
    before = queued(project)
    project.decisions.decide_all([("卒", "去世"), ("卒", "士兵")], Status.REJECTED)
    project.decisions.decide("李斯", "Li Si", Status.ACCEPTED)
    project.lexicon.save(replace(project.lexicon.note("尉"), kind=Kind.PLACE))
    project.lexicon.save(replace(project.lexicon.note("齊"), dismissed=True))
    assert queued(project) == before


def test_the_command_prints_one_kind_and_says_what_is_unchanged(project, duiyi):
    def terms(*flags):
        return json.loads(duiyi("terms", project.path, "--format=json", *flags).out)

    names = terms("--kind", "name", "--limit", 2)
    assert [(one["term"], one["unchanged"]) for one in names] == [("齊", False), ("廉頗", True)]
    assert [one["text"] for one in names[0]["equivalents"] if one["unchanged"]] == ["齐"]
    assert [one["term"] for one in terms("--kind=office", "--kind=vocabulary")] == ["尉", "卒"]
    assert duiyi("terms", project.path, "--kind=person").out.count("unchanged") == 2


def test_the_glossarys_index_reads_a_name_as_its_entry_does(project):
    name = Entry(Term("解光", Kind.PERSON, 1), (Equivalent("minister", score=1, proposed=True),))
    project.queue.add_mined([name], "pages", Language.ENGLISH)
    project.decisions.decide("解光", "minister", Status.ACCEPTED)
    both = *project.glossary.sketches(project.decisions.by_term()), *project.glossary.entries()
    assert [one.reading for one in both] == ["Xiè Guāng"] * 2
