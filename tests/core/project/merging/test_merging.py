from dataclasses import replace

import pytest
from tiny_project import fill

from duiyi.core.model import Status
from duiyi.core.project import Project
from duiyi.core.project.merging import compare, merge
from duiyi.core.project.merging.merging import cohens_kappa
from duiyi.core.project.review import (
    Relation,
    Ruling,
    RulingKind,
    SenseNote,
    TermLink,
    TermNote,
)


def statuses(project, term):
    return {one.text: one.status for one in project.candidates.of_term(term)}


def test_kappa_of_a_worked_table():
    # Observed agreement 0.7, and 0.5 by chance.
    table = [("y", "y")] * 20 + [("y", "n")] * 5 + [("n", "y")] * 10 + [("n", "n")] * 15
    assert cohens_kappa(table) == pytest.approx(0.4)
    assert cohens_kappa([]) is None
    assert cohens_kappa([("y", "y")]) is None


def test_a_merge_overwrites_only_what_was_chosen(project, tmp_path):
    with Project.create(tmp_path / "theirs.duiyi", author="colleague") as theirs:
        fill(theirs)
        pairs = [("太子", "heir"), ("太子", "crown prince"), ("丞相", "premier"), ("丞相", "aide")]
        theirs.decisions.decide_all(pairs, Status.ACCEPTED)
        theirs.lexicon.save(TermNote("太子", note="theirs", senses=(SenseNote(("heir",)),)))
    project.decisions.decide("太子", "Heir", Status.ACCEPTED)
    project.decisions.decide_all(pairs[1:3], Status.REJECTED)
    project.lexicon.save(TermNote("太子", note="ours"))
    before = project.decisions.by_term()

    comparison = compare(project, theirs.path)
    assert (comparison.agreed, len(comparison.new), len(comparison.conflicts)) == (1, 1, 2)
    merge(project, comparison, comparison.conflicts[:1])

    assert statuses(project, "太子")["crown prince"] is Status.ACCEPTED
    assert statuses(project, "丞相")["premier"] is Status.REJECTED
    assert project.decisions.of_term("丞相")["aide"].author == "colleague"
    assert project.lexicon.note("太子") == replace(
        TermNote("太子", note="ours\ntheirs"), senses=(SenseNote(("heir",)),)
    )
    assert compare(project, theirs.path).notes == ()
    project.history.undo()
    assert project.decisions.by_term() == before


@pytest.fixture
def theirs(tmp_path):
    with Project.create(tmp_path / "theirs.duiyi", author="colleague") as other:
        fill(other)
        yield other


def test_their_rulings_and_notes_find_their_places_in_our_texts(project, theirs):
    theirs.rulings.rule(Ruling("太子", 1, (0, 2), RulingKind.UNTRANSLATED, "Ash"))
    theirs.rulings.rule(Ruling("太子", 1, (6, 8), RulingKind.RENDERED, "Ash", ((38, 44),)))
    theirs.notes.add(1, "", (9, 11), "Which one?")
    theirs.outline.rename_translation("Ash", "Oak")
    ours = Ruling("太子", 1, (2, 4), RulingKind.CONFIRMED, "Ash", ((4, 8),))
    project.editor.correct_source(1, project.texts.document(1), "Ash", 0, "於是太子至。")
    project.outline.rename_chapter(1, "世家")
    project.rulings.rule(ours)

    merge(project, compare(project, theirs.path))

    taken = Ruling("太子", 1, (8, 10), RulingKind.RENDERED, "Ash", ((38, 44),))
    assert project.rulings.of_term("太子") == [ours, taken]
    [(_, note)] = project.notes.of_chapter(1)
    assert (note.span, note.author) == ((11, 13), "colleague")
    assert not compare(project, theirs.path).adds_anything
    project.history.undo()
    assert (project.rulings.of_term("太子"), project.notes.of_chapter(1)) == ([ours], [])


def test_an_occurrence_that_they_put_in_a_sense_joins_that_sense_of_ours(project, theirs):
    heir, prince = SenseNote(("heir",)), SenseNote(("crown prince",))
    for side, senses, span in ((project, (prince, heir), (6, 8)), (theirs, (heir,), (0, 2))):
        side.lexicon.save(TermNote("太子", senses=senses))
        side.rulings.rule(Ruling("太子", 1, span, RulingKind.IN_SENSE, sense=len(senses) - 1))
    merge(project, compare(project, theirs.path))
    assert [one.sense for one in project.rulings.of_term("太子")] == [1, 1]


def test_links_and_words_on_whole_terms_are_merged(project, theirs):
    theirs.lexicon.link(TermLink("项羽", "項籍", Relation.SAME_REFERENT))
    for term in ("太子", "丞相"):
        theirs.lexicon.save(TermNote(term, dismissed=True))
    project.lexicon.list_terms(["項羽"])
    project.decisions.decide("太子", "heir", Status.ACCEPTED)
    merge(project, compare(project, theirs.path))
    assert project.lexicon.links() == [("項籍", "項羽", Relation.SAME_REFERENT)]
    assert [note.term for note in project.lexicon.notes().values() if note.dismissed] == ["丞相"]
    assert not compare(project, theirs.path).adds_anything
