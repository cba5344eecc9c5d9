from dataclasses import replace

import pytest

from duiyi.core.errors import ProjectError
from duiyi.core.model import Document, Translation
from duiyi.core.project import Project, Topic
from duiyi.core.project.review import Ruling, RulingKind, SenseNote, TermNote

# "The king saw the crown prince": king … prince.
APART = Ruling("太子", 1, (6, 8), RulingKind.RENDERED, "Ash", ((19, 23), (38, 44)))


def words(project):
    document = project.texts.document(1)
    return [
        [document.source[: one.source[1]]]
        + [document.translations[0].text[start:end] for start, end in one.rendering]
        for one in project.rulings.of_term("太子")
    ]


def test_an_occurrence_has_one_ruling_in_each_translation(project):
    changes = []
    project.subscribe(changes.append)
    in_elm = Ruling("太子", 1, (6, 8), RulingKind.UNTRANSLATED, "Elm")
    in_ash = replace(in_elm, translation="Ash")
    for ruling in (APART, in_elm, in_ash, in_ash):
        project.rulings.rule(ruling)
    assert project.rulings.of_term("太子") == [in_ash, in_elm]
    assert [(one.touches(Topic.RULINGS), one.terms) for one in changes] == [(True, {"太子"})] * 3
    project.close()
    with Project.open(project.path) as again:
        assert again.rulings.of_term("太子") == [in_ash, in_elm]
        again.history.undo()
        assert again.rulings.of_term("太子") == [APART, in_elm]
        again.history.redo()
        assert again.rulings.of_term("太子") == [in_ash, in_elm]


def test_the_words_of_a_ruling_are_known_to_the_next_analysis(project):
    project.rulings.rule(APART)
    project.rulings.rule(Ruling("太子", 1, (6, 8), RulingKind.UNTRANSLATED, "Elm"))
    assert project.knowledge().confirmed == (("太子", "king prince"),)
    project.rulings.clear("太子", 1, (6, 8), "Ash")
    assert project.knowledge().confirmed == ()


def test_a_ruling_follows_corrections_renaming_and_a_new_edition(project):
    project.rulings.rule(APART)
    project.editor.correct_target(1, project.texts.document(1), "Ash", 0, "Then the heir came. ")
    project.editor.correct_source(1, project.texts.document(1), "Ash", 0, "於是太子至。")
    project.outline.rename_translation("Ash", "Oak")
    assert words(project) == [["於是太子至。王見太子", "king", "prince"]]
    old = project.texts.document(1)
    revised = Translation("Oak", f"Preface. {old.translations[0].text} The end.")
    project.importer.add_documents([Document("本紀", f"序。{old.source}終。", (revised,))])
    assert words(project) == [["序。於是太子至。王見太子", "king", "prince"]]


@pytest.mark.parametrize(
    ("side", "text"), [("source", "王見之。"), ("target", "The king saw the crown jewels. ")]
)
def test_a_ruling_whose_words_are_gone_waits_for_them(project, side, text):
    project.rulings.rule(APART)
    getattr(project.editor, f"correct_{side}")(1, project.texts.document(1), "Ash", 1, text)
    assert project.rulings.of_term("太子") == []
    project.history.undo()
    assert project.rulings.of_term("太子") == [APART]


def test_an_occurrence_stays_in_its_sense_when_the_senses_are_reordered(project):
    project.lexicon.save(TermNote("太子", senses=(SenseNote(("heir",)), SenseNote(("prince",)))))
    project.rulings.rule(Ruling("太子", 1, (0, 2), RulingKind.IN_SENSE, sense=1))
    note = project.lexicon.note("太子")
    project.lexicon.save(replace(note, senses=note.senses[::-1]))
    assert [one.sense for one in project.rulings.of_term("太子")] == [0]
    project.lexicon.save(replace(note, senses=note.senses[:1]))
    assert project.rulings.of_term("太子") == []


@pytest.mark.parametrize(
    ("wrong", "message"),
    [
        (replace(APART, source=(5, 7)), "does not stand"),
        (replace(APART, translation="Oak"), "no longer"),
        (replace(APART, rendering=((19, 999),)), "not in"),
        (Ruling("太子", 1, (6, 8), RulingKind.IN_SENSE, sense=0), "no sense 1"),
    ],
)
def test_a_ruling_on_what_is_not_there_is_refused(project, wrong, message):
    project.rulings.rule(APART)
    with pytest.raises(ProjectError, match=message):
        project.rulings.rule(wrong)
    assert project.rulings.of_term("太子") == [APART]
