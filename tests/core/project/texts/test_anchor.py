from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st
from tiny_project import fill, tiny_document

from duiyi.core.errors import ProjectError
from duiyi.core.languages import to_simplified
from duiyi.core.model import Document, Link, Locator, Note, NoteKind, Status, Translation
from duiyi.core.project import Project
from duiyi.core.project.review import SenseNote, TermNote
from duiyi.core.project.sample import sample_documents
from duiyi.core.project.texts import Anchor, Bookmark

FEAST = sample_documents()[0]
COMMENTARY = Note("嗣君也", (8, 8), NoteKind.COMMENTARY, "集解", "一")
PAGE = Locator(9, "296", series="Zhonghua")


def places(text, words):
    return [(at, at + len(words)) for at in range(len(text)) if text.startswith(words, at)]


def correct(project, index, text):
    project.editor.correct_source(1, project.texts.document(1), "Ash", index, text)


@pytest.fixture
def annotated(empty):
    fill(empty, replace(tiny_document(), notes=(COMMENTARY,), locators=(PAGE,)))
    return empty


@pytest.mark.parametrize(
    ("text", "words", "edition"),
    [
        (FEAST.source, "沛公", lambda text: "序。" * 500 + text),
        (FEAST.source, "沛公", lambda text: text.replace("「", "“").replace("」", "”")),
        (FEAST.source, "沛公", lambda text: "".join(filter(str.isalpha, text))),
        (FEAST.source, "沛公", to_simplified),
        (FEAST.translations[0].text, "Pei", lambda text: text.replace('"', "“")),
        (FEAST.translations[0].text, "Pei", lambda text: text.replace(" the ", " that ")),
    ],
    ids=["preface", "quotation marks", "unpunctuated", "script", "curly", "reworded"],
)
def test_each_of_many_like_words_is_found_in_a_new_edition(text, words, edition):
    new = edition(text)
    found = [Anchor.at(text, span).search(new) for span in places(text, words)]
    assert len(found) > 20
    assert found == places(new, words)


def test_changed_words_are_found_and_deleted_ones_leave_a_point():
    [(start, end)] = places(FEAST.source, "秋豪不敢")
    anchor = Anchor.at(FEAST.source, (start, end))
    assert anchor.search(FEAST.source.replace("秋豪", "秋毫")) == (start, end)
    assert anchor.search(FEAST.source.replace("秋豪不敢", "")) == (start, start)
    assert anchor.search(sample_documents()[1].source) is None


@given(st.text("ab𫄥。", max_size=90), st.text("ab𫄥。", max_size=90), st.data())
def test_what_is_found_lies_in_the_text(old, new, data):
    span = tuple(sorted(data.draw(st.integers(0, len(old))) for _ in range(2)))
    anchor = Anchor.at(old, span)
    assert anchor.search(old) == span
    start, end = anchor.search(new) or (0, 0)
    assert 0 <= start <= end <= len(new)


def test_a_place_in_a_text_that_repeats_itself_follows_a_correction_exactly(empty):
    source = "元年。" + "二年，旱。" * 50
    links = Link((0, 3), (0, 1)), Link((3, len(source)), (1, 2))
    empty.importer.add_documents([Document("表", source, (Translation("Ash", "ab", links=links),))])
    empty.notes.add(1, "", (103, 105), "This drought")
    correct(empty, 0, "元年，大水為災。")
    assert empty.notes.of_chapter(1)[0].note.span == (108, 110)


def test_footnotes_list_the_text_of_all_notes_each_once(empty):
    given = replace(tiny_document(), footnotes=("a", "嗣君也", "a"), notes=(COMMENTARY,))
    empty.importer.add_documents([given])
    assert empty.texts.document(1) == given


def test_notes_and_locators_follow_corrections_undo_and_reopening(annotated):
    def offsets(project):
        document = project.texts.document(1)
        return document.notes[0].span, document.locators[0].offset

    assert annotated.texts.document(1).footnotes == ("嗣君也",)
    correct(annotated, 0, "於是太子至。")
    annotated.outline.rename_chapter(1, "世家")
    annotated.outline.remove_chapter(1)
    annotated.close()
    with Project.open(annotated.path) as again:
        again.history.undo()
        assert offsets(again) == ((10, 10), 11)
        again.history.undo()
        again.history.undo()
        assert offsets(again) == ((8, 8), 9)
        again.history.redo()
        assert offsets(again) == ((10, 10), 11)


def test_a_new_edition_brings_its_own_notes_and_keeps_the_other_marks(annotated):
    before = annotated.texts.document(1)
    annotated.notes.add(1, "", (9, 11), "Who?")
    theirs = Note("漢也", (1, 1), NoteKind.COMMENTARY, "索隱")
    annotated.importer.add_documents([Document("本紀", f"漢初，{before.source}", notes=(theirs,))])
    document = annotated.texts.document(1)
    assert (document.notes, document.locators) == ((theirs,), (replace(PAGE, offset=12),))
    assert annotated.notes.of_chapter(1)[0].note.span == (12, 14)
    annotated.history.undo()
    assert annotated.texts.document(1) == before


def test_a_readers_work_comes_back_with_a_chapter_but_an_editions_notes_do_not(annotated):
    annotated.notes.add(1, "Ash", (4, 8), "Too plain")
    annotated.outline.remove_chapter(1)
    annotated.importer.add_documents([Document("列傳", "高祖起於沛。"), tiny_document()])
    assert annotated.notes.of_chapter(1) == []
    assert annotated.notes.of_chapter(2)[0].note.span == (4, 8)
    assert annotated.texts.document(2) == tiny_document()


def test_a_readers_note_is_no_footnote_and_follows_a_renaming(project):
    project.notes.add(1, "Ash", (4, 8), "Too plain")
    project.outline.rename_translation("Ash", "Oak")
    assert project.notes.of_chapter(1) == [
        ("Oak", Note("Too plain", (4, 8), NoteKind.OWN, "tester"))
    ]
    assert project.texts.document(1).translations[0].footnotes == ()
    with pytest.raises(ProjectError, match="not in"):
        project.notes.add(1, "", (4, 99), "Beyond the end")


def test_a_bookmark_does_not_replace_one_that_was_made_at_its_offset(project):
    project.bookmarks.save(Bookmark("", "本紀", 4, "王見太子。", "first"))
    correct(project, 0, "太子至。秦滅。")
    project.bookmarks.save(Bookmark("", "本紀", 4, "秦滅。", "second"))
    placed = [(one.bookmark.note, one.offset) for one in project.bookmarks.placed()]
    assert placed == [("second", 4), ("first", 7)]


def test_a_citation_keeps_its_words_and_follows_its_place(project):
    project.decisions.decide("太子", "crown prince", Status.ACCEPTED)
    [cited] = project.texts.passages(project.candidates.occurrences("太子", "crownprince"))
    sense = SenseNote(("crown prince",), citations=(cited,))
    project.lexicon.save(TermNote("太子", senses=(sense,)))
    correct(project, 0, "於是太子至。")
    project.outline.rename_chapter(1, "世家")
    project.outline.rename_translation("Ash", "Oak")
    [moved] = project.glossary.entries()[0].senses[0].citations
    assert moved == replace(cited, document="世家", translation="Oak", offset=6)
    project.outline.remove_chapter(1)
    assert project.glossary.entries()[0].senses[0].citations == (cited,)


def test_a_citation_is_not_taken_by_a_repetition_of_its_sentence(project):
    [cited] = project.texts.passages(project.candidates.occurrences("太子", "crownprince"))
    correct(project, 0, "秦滅。王見太子。太子至。")
    assert project.texts.relocated(cited).offset == 12


def test_a_citation_follows_its_chapter_when_another_takes_the_title(project):
    [cited] = project.texts.passages(project.candidates.occurrences("太子", "crownprince"))
    project.outline.rename_chapter(1, "世家")
    project.importer.add_documents([Document("本紀", "高祖起於沛。")])
    assert project.texts.relocated(cited) == replace(cited, document="世家")
