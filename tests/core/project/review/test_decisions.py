from dataclasses import replace

import pytest
from tiny_project import fill

from duiyi.core.errors import ProjectError
from duiyi.core.model import Entry, Equivalent, Kind, Language, Snippet, Status, Term
from duiyi.core.project import Project, Topic
from duiyi.core.project.glossary.lexicon import SenseNote, TermNote
from duiyi.core.project.review.added import count_added
from duiyi.core.project.review.merging import cohens_kappa, compare, merge
from duiyi.core.project.storage.history import Action


def statuses(project, term):
    return {one.text: one.status for one in project.candidates.of_term(term)}


def test_spellings_are_one_candidate_across_translators(project):
    heir, prince = project.candidates.of_term("太子")
    assert (heir.text, heir.variants, heir.usage) == ("Heir", ("heir",), (("Elm", 2), ("Ash", 1)))
    assert (prince.text, prince.count) == ("crown prince", 1)


def test_passages_mark_both_sides(project):
    [passage] = project.texts.passages(project.candidates.occurrences("太子", "crownprince"))
    assert (passage.source, passage.offset) == ("王見太子。", 4)
    assert passage.source[slice(*passage.source_marks[0])] == "太子"
    assert passage.target[slice(*passage.target_marks[0])] == "crown prince"


def test_decisions_and_undo_survive_a_restart(project):
    project.decisions.decide("太子", "heir", Status.ACCEPTED)
    project.decisions.decide("太子", "crown prince", Status.ACCEPTED)
    project.close()
    with Project.open(project.path) as again:
        assert set(statuses(again, "太子").values()) == {Status.ACCEPTED}
        assert again.history.undo().subject == "太子 → crown prince"
        assert statuses(again, "太子")["crown prince"] is Status.UNDECIDED
        again.history.redo()
        assert statuses(again, "太子")["crown prince"] is Status.ACCEPTED


def test_history_says_who_changed_what(project):
    project.decisions.decide("丞相", "premier", Status.FLAGGED)
    project.decisions.decide("丞相", "premier", Status.REJECTED)
    project.history.undo()
    undo, reject, flag, _ = project.history.entries()
    assert (undo.action, reject.undone, flag.author) == (Action.UNDO, True, "tester")
    assert reject.verdicts == (("丞相", "premier", Status.FLAGGED, Status.REJECTED),)


def test_a_new_step_ends_redo_and_a_repeat_is_no_step(project):
    project.decisions.decide("太子", "heir", Status.ACCEPTED)
    project.history.undo()
    for _ in range(2):
        project.decisions.decide("丞相", "premier", Status.ACCEPTED)
    assert project.history.redo() is None
    project.history.undo()
    assert project.history.next_undo().action is Action.IMPORT


def test_bulk_acceptance_is_one_step_and_one_signal(project):
    changes = []
    project.subscribe(changes.append)
    found = project.queue.undecided_above(0.3, ["太子", "丞相"])
    project.decisions.decide_all([(term, one.text) for term, one in found], Status.ACCEPTED)
    [change] = changes
    assert change.touches(Topic.DECISIONS)
    assert change.terms == {"太子", "丞相"}
    assert all(summary.done for summary in project.queue.summaries())
    project.history.undo()
    assert [summary.pending for summary in project.queue.summaries()] == [2, 2]


def test_a_failed_step_saves_nothing(project):
    with pytest.raises(ProjectError, match="both a term and an equivalent"):
        project.decisions.decide_all([("太子", "heir"), ("太子", " ")], Status.ACCEPTED)
    assert project.decisions.by_term() == {}


def test_the_queue_knows_where_translators_disagree(project):
    assert {one.text: one.disagree for one in project.queue.summaries()} == {
        "太子": False,
        "丞相": True,
    }


def test_a_mended_equivalent_is_counted_by_search(project):
    project.decisions.mend("太子", "crown prince", "prince")
    count_added(project)
    added = project.candidates.of_term("太子")[-1]
    assert (added.text, added.added, added.usage) == ("prince", True, (("Ash", 1),))
    assert statuses(project, "太子")["crown prince"] is Status.REJECTED
    project.history.undo()
    assert list(statuses(project, "太子")) == ["Heir", "crown prince"]


def test_terms_resolve_across_scripts_unless_the_text_has_both(project):
    project.lexicon.list_terms(["王見", "後"])
    assert project.lexicon.resolve([" 王见", "后", "項羽"]) == ["王見", "後", "項羽"]
    document = project.texts.document(1)
    project.editor.correct_source(1, document, "Ash", 0, "太后後至。")
    assert project.lexicon.resolve(["后"]) == ["后"]


def test_mined_candidates_join_the_queue_and_the_glossary(project):
    snippet = Snippet("notes.html", "內核 (kernel)", ((0, 2),))
    mined = Entry(Term("kernel"), (Equivalent("內核", score=0.9, count=3, snippets=(snippet,)),))
    project.candidates.add_mined([mined], "pages", Language.CHINESE)
    assert [one.text for one in project.queue.summaries()] == ["太子", "丞相", "kernel"]
    assert project.candidates.of_term("kernel")[0].snippets == (snippet,)
    project.decisions.decide("kernel", "内核", Status.ACCEPTED)
    [entry] = project.glossary.entries()
    assert (entry.language, entry.senses[0].renderings[0].language) == ("en", Language.CHINESE)


def test_the_glossary_groups_accepted_equivalents_into_senses(project):
    pairs = [("太子", "heir"), ("太子", "crown prince"), ("丞相", "chancellor")]
    project.decisions.decide_all(pairs, Status.ACCEPTED)
    cited = tuple(project.texts.passages(project.candidates.occurrences("太子", "crownprince")))
    sense = SenseNote(("crown prince",), "crown prince", "noun", "A ruler's successor", "", cited)
    note = TermNote("太子", kind=Kind.OFFICE, senses=(sense,))
    project.lexicon.save(note)
    assert project.lexicon.note("太子") == note
    first, second = project.glossary.entries()
    assert (first.term, first.reading) == ("丞相", "chéng xiàng")
    assert first.senses[0].citations[0].target == "The chancellor died."
    assert second.kind is Kind.OFFICE
    assert [[one.text for one in each.renderings] for each in second.senses] == [
        ["crown prince"],
        ["heir"],
    ]
    assert second.senses[0].renderings[0].preferred
    assert second.senses[0].citations == cited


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
