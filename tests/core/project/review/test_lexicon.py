"""What is said of a whole term: dismissing, finishing, mending, linking and reading it."""

from dataclasses import replace

import pytest
from tiny_project import tiny_entries

from duiyi.core.errors import ProjectError
from duiyi.core.model import Document, Entry, Equivalent, Kind, Language, Status, Term, Translation
from duiyi.core.project import Project
from duiyi.core.project.merging import compare, merge
from duiyi.core.project.review import (
    Origin,
    Relation,
    Run,
    SenseNote,
    TermLink,
    TermNote,
    publish,
    suggest_aliases,
)
from duiyi.core.project.storage import AnalysisOptions

SAME = Relation.SAME_REFERENT


def queued(project):
    return [term.text for term in project.queue.summaries()]


def republish(project, entries):
    run = Run.over(project.texts.corpus(), "ranked", Origin.EXTRACTED)
    publish(project.store, entries, run, replacing_all=True, amend=project.queue.keeping_done)


def with_new_proposals():
    new = Equivalent("arrived", "Elm", 0.3, 1, True)
    return [replace(one, equivalents=(*one.equivalents, new)) for one in tiny_entries()]


def suggested(project):
    found = suggest_aliases(project.texts, project.queue, project.decisions, project.lexicon)
    return {frozenset(one[:2]) for one in found}


def test_a_dismissed_term_is_nowhere_until_it_is_taken_back(project):
    project.decisions.decide("太子", "heir", Status.ACCEPTED)
    project.lexicon.dismiss(["太子"])
    republish(project, tiny_entries()[1:])
    assert queued(project) == ["丞相"]
    assert not project.glossary.entries()
    assert not project.glossary.sketches(project.decisions.by_term())
    assert not project.knowledge().accepted
    project.history.undo()
    assert project.queue.summary("太子").frequency == 2
    assert [entry.term for entry in project.glossary.entries()] == ["太子"]


def test_new_proposals_reopen_no_done_term_but_undo_does(project):
    project.decisions.decide("太子", "heir", Status.ACCEPTED)
    project.decisions.decide("丞相", "chancellor", Status.REJECTED)
    project.decisions.decide("丞相", "premier", Status.REJECTED)
    for _ in range(2):
        republish(project, with_new_proposals())
        standings = [(one.done, one.pending, one.fresh) for one in project.queue.summaries()]
        assert standings == [(False, 2, 0), (True, 0, 1)]
    project.history.undo()
    assert project.queue.summary("丞相").pending == 1


def test_a_merge_takes_what_was_said_of_terms(project, tmp_path):
    path = tmp_path / "theirs.duiyi"
    with Project.create(path) as theirs:
        theirs.importer.add_documents([project.texts.document(1)])
        theirs.settings.set_analysis(project.settings.analysis())
        republish(theirs, tiny_entries())
        theirs.decisions.decide_all([("丞相", "chancellor"), ("丞相", "premier")], Status.ACCEPTED)
        republish(theirs, with_new_proposals())
        theirs.lexicon.dismiss(["太子"])
    republish(project, with_new_proposals())
    merge(project, compare(project, path))
    assert [(one.text, one.done) for one in project.queue.summaries()] == [("丞相", True)]
    assert not compare(project, path).adds_anything


def test_a_mining_run_is_undone_and_redone(project):
    def mine(text):
        entry = Entry(Term("單于"), (Equivalent(text, proposed=True),))
        project.queue.add_mined([entry], "ranked", Language.ENGLISH)

    def mined():
        return [one.text for one in project.candidates.uncounted("單于")]

    mine("khan")
    mine("chanyu")
    project.history.undo()
    assert mined() == ["khan"]
    project.history.undo()
    assert "單于" not in queued(project)
    project.history.redo()
    project.history.redo()
    assert mined() == ["chanyu"]


def test_boundaries_come_from_the_contexts(project):
    cuts = {cut.text: cut.occurrences for cut in project.boundaries.cuts("太子")}
    assert cuts == {"太子至": 1, "見太子": 1, "王見太子": 1, "太": 2, "子": 2}


def test_mending_takes_the_decisions_of_shared_places(project):
    project.decisions.decide_all([("太子", "heir"), ("太子", "crown prince")], Status.ACCEPTED)
    project.lexicon.save(TermNote("太子", kind=Kind.OFFICE, reading="tai4 zi3"))
    project.lexicon.link(TermLink("太子", "丞相", Relation.SEE_ALSO))
    with pytest.raises(ProjectError, match="not in the texts"):
        project.boundaries.mend("太子", "太子丹")
    project.boundaries.mend("太子", "太子至")
    assert [one.equivalent for one in project.decisions.of_term("太子至").values()] == ["heir"]
    assert project.lexicon.note("太子至") == TermNote("太子至", True, Kind.OFFICE)
    assert project.lexicon.related_to("丞相").see_also == ("太子至",)
    assert queued(project) == ["丞相", "太子至"]
    project.history.undo()
    assert queued(project) == ["太子", "丞相"]


def test_names_join_up_and_one_can_be_taken_out(empty):
    lexicon = empty.lexicon
    for pair in (("甲", "乙"), ("丙", "丁"), ("乙", "丙")):
        lexicon.link(TermLink(*pair, SAME))
    assert set(lexicon.related_to("丁").names) == {"甲", "乙", "丙"}
    lexicon.unlink(TermLink("甲", "丙", SAME))
    assert set(lexicon.related_to("丁").names) == {"甲", "乙"}
    assert lexicon.related_to("丙").names == ()


@pytest.mark.parametrize(
    ("source", "pairs"),
    [
        ("周勃者，沛人也，字平。周平至。", [("周勃", "周平")]),
        ("諸葛亮字孔明，琅邪人也。", [("諸葛亮", "孔明")]),
        ("武安君者，趙人也，姓李氏，名牧。李牧死。", [("武安君", "李牧")]),
        ("博望侯張騫者，漢中人也。", [("博望侯", "張騫")]),
        ("周勃者，沛人也。其友來，字平。周平至。", []),
        ("書同文字，名曰小篆。", []),
    ],
)
def test_the_text_suggests_names(empty, source, pairs):
    empty.importer.add_documents([Document("傳", source)])
    assert suggested(empty) == set(map(frozenset, pairs))


def test_shared_renderings_suggest_names_unless_they_only_sound_alike(empty):
    for term, text in {"孔子": "Confucius", "仲尼": "Confucius", "魏": "Wei", "衛": "Wei"}.items():
        empty.lexicon.save(TermNote(term, kind=Kind.PERSON))
        empty.decisions.decide(term, text, Status.ACCEPTED)
    assert suggested(empty) == {frozenset(("孔子", "仲尼"))}
    empty.lexicon.link(TermLink("孔子", "仲尼", SAME))
    assert not suggested(empty)


def test_only_a_sure_and_regular_proposal_suggests_a_name(empty):
    empty.importer.add_documents(
        [Document("傳", "甲", (Translation("今", "甲", Language.CHINESE),))]
    )

    def name(term, text=None, score=0.99, count=6):
        rendered = Equivalent(text or term, "今", score, count, proposed=True)
        return Entry(Term(term, Kind.PERSON, 10), (rendered,))

    regular = name("孔明", "諸葛亮"), name("諸葛亮")
    slips = name("劉表", "劉備", count=1), name("劉焉", "劉備", score=0.5), name("劉備")
    republish(empty, [*regular, *slips, name("將軍", "閣下"), name("明公", "閣下")])
    empty.settings.set_analysis(AnalysisOptions("ranked"))
    assert suggested(empty) == {frozenset(("孔明", "諸葛亮"))}


def test_each_sense_may_have_its_reading():
    joy, music = SenseNote(reading="le4"), SenseNote(reading="yuè")
    assert TermNote("樂", senses=(music, joy)).all_readings("yào") == ("yuè", "lè")
    assert TermNote("樂", senses=(music, SenseNote())).all_readings("lè") == ("lè", "yuè")


def test_mining_leaves_a_done_term_done(project):
    project.decisions.decide_all([("丞相", "chancellor"), ("丞相", "premier")], Status.ACCEPTED)
    entry = Entry(Term("丞相"), (Equivalent("vizier", proposed=True),))
    project.queue.add_mined([entry], "pages", Language.ENGLISH)
    term = project.queue.summary("丞相")
    assert (term.done, term.fresh) == (True, 1)
