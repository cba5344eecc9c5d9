"""A project saved in any released format opens whole. `format_example.py` wrote each of them."""

import shutil

import pytest
from format_example import FOLDER

from duiyi.core.model import Kind, Locator, Note, NoteKind, Status
from duiyi.core.project import Project
from duiyi.core.project.storage import FORMAT_VERSION


@pytest.fixture(params=range(1, FORMAT_VERSION + 1))
def released(request, tmp_path):
    copy = shutil.copyfile(FOLDER / f"{request.param}.duiyi", tmp_path / "old.duiyi")
    with Project.open(copy) as project:
        yield project


def test_texts_and_links_are_whole(released):
    ash, elm = released.texts.document(1).translations
    assert ash.text[slice(*ash.links[0].target)] == "The heir came in. "
    assert [link.confirmed for link in ash.links] == [True, False, False]
    assert elm.text.endswith("The premier passed away.")


def test_a_persons_work_is_whole(released):
    [entry] = released.glossary.entries()
    [sense] = entry.senses
    assert (entry.term, entry.kind, entry.note) == ("太子", Kind.OFFICE, "See 世子")
    assert [(one.text, one.preferred) for one in sense.renderings] == [
        ("heir", True),
        ("crown prince", False),
    ]
    assert (sense.definition, sense.citations[0].source) == ("A successor", "王見太子。")
    assert released.bookmarks.all()[0].note == "a death"
    knowledge = released.knowledge()
    assert knowledge.rejected == (("丞相", "premier"),)
    assert knowledge.glossary == (("太尉", "grand commandant"),)
    assert knowledge.readings == (("丞相", "cheng2 xiang4"),)
    assert knowledge.reference == ("The crown prince rode out.",)


def test_candidates_keep_their_evidence(released):
    assert [(one.text, one.stale) for one in released.queue.summaries()] == [
        ("太子", True),
        ("丞相", False),
    ]
    [passage] = released.texts.passages(released.candidates.occurrences("丞相", "chancellor"))
    assert passage.target[slice(*passage.target_marks[0])] == "chancellor"
    assert released.candidates.of_term("丞相")[-1].snippets[0].origin == "notes"


@pytest.mark.parametrize("released", range(2, FORMAT_VERSION + 1), indirect=True)
def test_what_is_anchored_or_linked_is_whole(released):
    document = released.texts.document(1)
    assert document.notes == (Note("嗣君也", (2, 2), NoteKind.COMMENTARY, "集解"),)
    assert document.locators == (Locator(4, "296"),)
    assert released.notes.of_chapter(1)[0].note.span == (4, 8)
    confirmed, in_sense = released.rulings.of_term("太子")
    assert (confirmed.rendering, in_sense.sense) == (((4, 8),), 0)
    assert released.lexicon.links() == [("世子", "太子", "see-also")]
    assert released.lexicon.note("丞相").finished


def test_the_history_can_still_be_walked_both_ways(released):
    assert released.history.redo().author == "tester"
    assert released.decisions.pairs(Status.FLAGGED) == (("丞相", "chancellor"),)
    while released.history.undo():
        pass
    assert (released.texts.chapters(), released.decisions.by_term()) == ([], {})
