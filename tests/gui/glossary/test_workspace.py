import pytest
from decided_project import make_project
from PySide6.QtCore import QUrl
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication
from window_driver import click, press, settle, shown, visit

from duiyi.core.errors import ProjectError
from duiyi.core.model import Decision, Kind, Status
from duiyi.core.project import Project
from duiyi.core.project.review import SenseNote, TermNote, key_among, put_decision
from duiyi.core.project.storage import Action
from duiyi.gui.glossary.citations_dialog import CitationsDialog
from duiyi.gui.navigation import ShowEntry, ShowPassage, ShowTerm


@pytest.fixture
def project_file(tmp_path):
    return make_project(tmp_path / "ours.duiyi")


@pytest.fixture
def glossary(window):
    window.session.navigate(ShowEntry("太子"))
    settle(window)
    return window.workspaces.current


def work(window, *keys):
    for key in keys:
        press(window, key)
        settle(window)


def write(text):
    QTest.keyClicks(QApplication.focusWidget(), text)


def listed(glossary):
    return [headword.text for headword in glossary.index.list.rows.headwords]


def groups(project):
    return [sense.equivalents for sense in project.lexicon.note("太子").senses]


def test_an_entry_has_its_reading_equivalents_translators_and_examples(glossary):
    assert listed(glossary) == ["丞相", "太子", "項羽"]
    page = glossary.page.toPlainText()
    for part in ("tài", "t'ai-tzu", "Elm 2 · Ash 1", "The king saw the crown prince.", "¶ 1; Ash"):
        assert part in page


def test_a_spelling_that_stands_apart_has_a_sense_of_its_own(window, glossary, project):
    heirs = Decision("太子", "heirs", Status.ACCEPTED, apart=True)
    with project.history.step(Action.MERGE, "") as step:
        put_decision(step, key_among({}, heirs), heirs)
    project.lexicon.save(TermNote("太子", senses=(SenseNote(("heir", "heirs")),)))
    settle(window)
    work(window, "E")
    glossary.editor.tree.go_to("heirs")
    work(window, "2")
    assert groups(project) == [("heir",), ("heirs",)]


def test_a_citation_is_still_ticked_after_its_place_has_moved(window, glossary, project):
    work(window, "E", "1", "C", "Space", "Escape")
    project.outline.rename_chapter(1, "世家")
    settle(window)
    glossary.editor.tree.go_to("", 0)
    work(window, "C")
    assert shown(window, CitationsDialog).toggle.text() == "Take Back"
    work(window, "Space")
    assert project.lexicon.note("太子").senses[0].citations == ()


def test_the_first_sense_brings_the_headword_back_into_view(window, glossary):
    glossary.page.setFixedHeight(300)
    work(window, "E", "1", "2")
    glossary.page.verticalScrollBar().setValue(60)
    assert glossary.page.verticalScrollBar().value() == 60
    work(window, "Home")
    assert glossary.page.verticalScrollBar().value() == 0


def test_a_marked_term_is_set_like_its_passage(glossary):
    block = glossary.page.document().find("王見太子").block()
    fonts = [run.format.font() for run in block.textFormats()]
    assert {font.underline() for font in fonts} == {True, False}
    assert len({(font.family(), font.pixelSize()) for font in fonts}) == 1


def test_the_index_follows_decisions_and_keeps_its_place(window, glossary, project):
    window.session.write(lambda: project.decisions.decide("安", "peace", Status.ACCEPTED))
    window.session.write(lambda: project.decisions.decide("項羽", "Xiang Yu", Status.REJECTED))
    settle(window)
    assert listed(glossary) == ["安", "丞相", "太子"]
    assert glossary.page.shown.text == "太子"


def test_from_english_and_back(window, glossary):
    work(window, "L")
    assert listed(glossary) == ["chancellor", "crown prince", "heir", "premier", "Xiang Yu"]
    assert glossary.page.shown.text == "heir"
    page = glossary.page.toPlainText()
    assert "太子" in page and "The heir came." in page and "The king saw" not in page
    work(window, "J", "E")
    assert glossary.editor.isVisible() and glossary.editor.entry.term == "丞相"


def test_searching_and_finding_nothing(window, glossary):
    work(window, "Ctrl+F")
    write("hsiang yu")
    settle(window)
    assert listed(glossary) == ["項羽"] and glossary.page.shown.text == "項羽"
    write("zzz")
    settle(window)
    assert glossary.nothing.isVisible()
    work(window, "Esc")
    assert len(listed(glossary)) == 3 and glossary.index.list.hasFocus()


def test_the_ways_to_review_and_to_a_passage(window, glossary, monkeypatch):
    asked = []
    monkeypatch.setattr(window.session, "navigate", asked.append)
    glossary.page.anchorClicked.emit(QUrl("#3"))
    work(window, "R")
    assert asked == [ShowPassage("本紀", 4, "Ash", ((2, 4),)), ShowTerm("太子")]


def test_an_empty_glossary_points_to_review(start_window, tmp_path):
    window = start_window(make_project(tmp_path / "new.duiyi", accepted=[]))
    glossary = visit(window, "glossary")
    assert glossary.empty.isVisible() and "Review" in glossary.empty.title.text()
    work(window, "E", "L", "J", "N", "R")
    assert window.workspaces.current is glossary and not glossary.editor.isVisible()


def test_senses_are_made_by_keyboard_and_undone(window, glossary, project):
    work(window, "E", "1", "2", "P", "Tab")
    write("noun")
    work(window, "Return")
    write("<b>a king's</b> son")
    work(window, "Esc", "Alt+Up")
    assert project.lexicon.note("太子").senses == (
        SenseNote(("crown prince",), "crown prince", "noun", "<b>a king's</b> son"),
        SenseNote(("heir",)),
    )
    assert "<b>a king's</b> son" in glossary.page.toPlainText()
    work(window, "Ctrl+Del")
    assert groups(project) == [("heir",)]
    work(window, *["Ctrl+Z"] * 7)
    assert project.lexicon.note("太子") == TermNote("太子")


@pytest.mark.parametrize("leaving", ["field", "term", "workspace", "project", "window"])
def test_typed_words_are_kept_on_leaving(window, glossary, project_file, leaving):
    work(window, "E", "Tab", "Tab")
    write("successor")
    {
        "field": lambda: press(window, "Tab"),
        "term": lambda: window.session.navigate(ShowEntry("丞相")),
        "workspace": lambda: press(window, "Ctrl+1"),
        "project": lambda: press(window, "Ctrl+W"),
        "window": window.close,
    }[leaving]()
    settle(window)
    with Project.open(project_file) as again:
        [note] = again.lexicon.notes().values()
    assert note.term == "太子"
    assert note.senses == (SenseNote(("heir", "crown prince"), definition="successor"),)


def test_a_change_from_elsewhere_spares_what_is_being_typed(window, glossary, project):
    work(window, "E", "1", "2", "Tab", "Tab")
    write("eldest son")
    theirs = (SenseNote(("crown prince",), note="theirs"), SenseNote(("heir",)))
    window.session.write(lambda: project.lexicon.save(TermNote("太子", senses=theirs)))
    settle(window)
    work(window, "Tab")
    assert project.lexicon.note("太子").senses == (
        SenseNote(("crown prince",), definition="eldest son", note="theirs"),
        SenseNote(("heir",)),
    )


def test_words_that_could_not_be_saved_are_saved_later(window, glossary, project, monkeypatch):
    def refuse(_):
        raise ProjectError("The disk is full.")

    work(window, "E", "Tab", "Tab")
    with monkeypatch.context() as full:
        full.setattr(project.lexicon, "save", refuse)
        write("successor")
        work(window, "Esc", "J", "K")
        assert "disk is full" in window.banner.label.text()
        assert glossary.editor.definition.text == "successor"
    work(window, "J")
    assert project.lexicon.note("太子").senses[0].definition == "successor"


def test_undo_in_a_field_takes_back_typing_and_then_steps(window, glossary, project):
    work(window, "E", "Tab")
    write("noun")
    work(window, "Tab", "Ctrl+Z")
    assert groups(project) == [] and glossary.editor.grammar.text == ""
    work(window, "Ctrl+Shift+Z")
    write("x")
    work(window, "Ctrl+Z")
    assert (glossary.editor.grammar.text, glossary.editor.definition.text) == ("noun", "")


def test_undo_shows_the_entry_that_it_changed(window, glossary):
    work(window, "E", "1", "J", "Ctrl+Z")
    assert glossary.page.shown.text == "太子"


def test_the_kind_and_note_of_a_term(window, glossary, project):
    work(window, "E", *["Tab"] * 5, "Up", "Tab")
    write("See also")
    work(window, "Esc")
    assert project.lexicon.note("太子") == TermNote("太子", kind=Kind.OFFICE, note="See also")
    assert "Office" in glossary.page.toPlainText()


def test_citations_are_chosen_and_follow_their_equivalent(window, glossary, project):
    work(window, "E", "C")
    dialog = shown(window, CitationsDialog)
    assert dialog.view.rows.count == 4
    press(dialog, "Space", "Down", "Space", "Down", "Space", "Up")
    click(dialog.toggle)
    press(dialog, "Esc")
    work(window, "2")
    senses = project.lexicon.note("太子").senses
    assert [[one.target.strip() for one in sense.citations] for sense in senses] == [
        ["The king saw the crown prince."],
        ["The heir came."],
    ]
    assert "The Heir arrived." not in glossary.page.toPlainText()


def test_a_read_only_project_cannot_be_edited(start_window, project_file, monkeypatch):
    monkeypatch.setattr("duiyi.core.project.storage.file.is_writable", lambda _: False)
    window = start_window(project_file)
    glossary = visit(window, "glossary")
    work(window, "E", "Return", "N")
    assert glossary.page.shown.text == "丞相" and not glossary.editor.isVisible()
    assert not window.session.actions["glossary.new-sense"].isEnabled()


def test_the_definition_box_grows_with_its_words(window, glossary):
    work(window, "E", "1")
    box = glossary.editor.definition
    least = box.height()
    box.setFocus()
    write("the son who is named to follow a ruler, " * 4)
    settle(window)
    assert box.height() > least and box.verticalScrollBar().maximum() == 0
    assert not box.verticalScrollBar().isVisible() and not box.horizontalScrollBar().isVisible()
