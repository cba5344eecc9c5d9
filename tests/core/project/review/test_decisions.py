from dataclasses import replace

import pytest

from duiyi.core.errors import DuiyiError, ProjectError
from duiyi.core.model import Entry, Equivalent, Kind, Language, Snippet, Status, Term
from duiyi.core.project import Project, Topic
from duiyi.core.project.review import Origin, Relation, Run, SenseNote, TermLink, TermNote, publish
from duiyi.core.project.storage import Action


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


def test_two_spellings_in_one_step_are_one_decision(project):
    project.decisions.decide_all([("太子", "heir"), ("太子", "the Heirs")], Status.ACCEPTED)
    assert project.decisions.pairs(Status.ACCEPTED) == (("太子", "heir"),)
    project.decisions.decide_all([("太子", "heir"), ("太子", "Heir")], Status.UNDECIDED)
    assert project.decisions.by_term() == {}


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
    added = project.candidates.of_term("太子")[-1]
    assert (added.text, added.added, added.usage) == ("prince", True, (("Ash", 1),))
    assert statuses(project, "太子")["crown prince"] is Status.REJECTED
    project.history.undo()
    assert list(statuses(project, "太子")) == ["Heir", "crown prince"]


def test_an_added_equivalent_is_counted_in_either_number(project):
    project.editor.correct_target(1, project.texts.document(1), "Ash", 1, "The armies saw him. ")
    project.decisions.decide("王", "army", Status.ACCEPTED)
    [passage] = project.texts.passages(project.candidates.occurrences("王", "army"))
    assert passage.target[slice(*passage.target_marks[0])] == "armies"
    assert project.candidates.of_term("王")[0].usage == (("Ash", 1),)


def test_names_that_differ_in_a_diaeresis_are_decided_apart(project):
    project.decisions.decide("項羽", "Hsiang Yü", Status.ACCEPTED)
    project.decisions.decide("項羽", "Hsiang Yu", Status.REJECTED)
    assert statuses(project, "項羽") == {"Hsiang Yü": "accepted", "Hsiang Yu": "rejected"}


def test_a_decision_is_in_the_language_of_its_candidate_or_else_of_its_script(project):
    project.queue.add_mined(
        [Entry(Term("丞相"), (Equivalent("宰相"),))], "pages", Language.JAPANESE
    )
    project.decisions.decide_all(
        [("丞相", "宰相"), ("丞相", "相國"), ("丞相", "aide")], Status.ACCEPTED
    )
    assert [one.language for one in project.decisions.of_term("丞相").values()] == [
        "ja",
        "zh",
        "en",
    ]


def test_a_decision_outlasts_the_relabelling_of_its_translation(project):
    project.decisions.decide("丞相", "the Premiers", Status.ACCEPTED)
    with project.history.step(Action.IMPORT, "Elm") as step:
        step.put("translations", {"chapter": 1, "name": "Elm", "language": Language.JAPANESE})
    assert project.queue.summary("丞相").stale
    # As the next analysis would find it, under a key that keeps the article and the plural.
    found = Entry(Term("丞相"), (Equivalent("the premiers", "Elm", proposed=True),))
    publish(project.store, [found], Run.over(project.texts.corpus(), "ranked", Origin.EXTRACTED))
    [candidate] = project.candidates.of_term("丞相")
    assert (candidate.language, candidate.status) == (Language.JAPANESE, Status.ACCEPTED)
    assert project.queue.summary("丞相").done
    project.decisions.decide("丞相", candidate.text, Status.REJECTED)
    assert statuses(project, "丞相") == {"the Premiers": "rejected"}


def test_what_is_said_of_a_whole_term_can_be_undone(project):
    note = TermNote("太子", dismissed=True, finished=True, reading="tai4 zi3")
    project.lexicon.save(note)
    project.lexicon.link(TermLink("太子", "世子", Relation.SEE_ALSO))
    project.lexicon.link(TermLink("世子", "太子", Relation.SEE_ALSO))
    assert project.lexicon.links() == [("世子", "太子", Relation.SEE_ALSO)]
    assert project.lexicon.note("太子") == note
    project.history.undo()
    project.history.undo()
    assert (project.lexicon.links(), project.lexicon.notes()) == ([], {})
    with pytest.raises(DuiyiError):
        project.lexicon.save(replace(note, reading="tai4"))


def test_terms_resolve_across_scripts_unless_the_text_has_both(project):
    project.lexicon.list_terms(["王見", "後"])
    assert project.lexicon.resolve([" 王见", "后", "項羽"]) == ["王見", "後", "項羽"]
    document = project.texts.document(1)
    project.editor.correct_source(1, document, "Ash", 0, "太后後至。")
    assert project.lexicon.resolve(["后"]) == ["后"]


def test_mined_candidates_join_the_queue_and_the_glossary(project):
    snippet = Snippet("notes.html", "內核 (kernel)", ((0, 2),))
    mined = Entry(Term("kernel"), (Equivalent("內核", score=0.9, count=3, snippets=(snippet,)),))
    project.queue.add_mined([mined], "pages", Language.CHINESE)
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
