import time

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication
from reading import LEFT, drag_over, find, keys, marked, titles
from window_driver import click, pause, settle, shown, visit

from duiyi.core.model import Document, Translation
from duiyi.core.project import Project
from duiyi.gui.dialogs.importing.dialog import ImportDialog
from duiyi.gui.navigation import ShowLink, ShowPassage
from duiyi.gui.read.asking import TextQuestion
from duiyi.gui.read.notes_dialog import NotesDialog


@pytest.fixture
def read(window):
    return window.workspaces.current


@pytest.fixture
def view(read):
    return read.text.view


def column_text(view, column):
    return "".join(view.rows.cell(row, column).text for row in range(view.rows.count))


def add_chapter(window, document):
    window.session.project.importer.add_documents([document])
    settle(window)
    window.session.navigate(ShowPassage(document.title))
    settle(window)


def test_every_text_is_shown_whole_and_chapters_turn(window, project, view):
    for chapter in project.texts.chapters():
        document = project.texts.document(chapter.id)
        whole = [document.source, *(one.text for one in document.translations)]
        assert [column_text(view, column) for column in range(4)] == whole
        keys(window, "Ctrl+PgDown")


def test_columns_readings_and_the_place_are_remembered(window, read, view, start_window):
    path = read.project.path
    read.layout_menu.aboutToShow.emit()
    read.layout_menu.actions()[0].trigger()
    settle(window)
    keys(window, "Right", "Alt+Shift+Right", "Ctrl+Shift+G")
    assert titles(view) == ["Source", "Modern", "Scholarly"]
    view.horizontalHeader().moveSection(0, 1)
    settle(window)
    keys(window, "Ctrl+PgDown", *["Down"] * 9)
    source = view.rows.cell(view.current_row, 1).text
    window.close()
    again = start_window(path).workspaces.current.text.view
    assert titles(again) == ["Modern", "Source", "Scholarly"]
    assert again.rows.cell(again.current_row, 1).text == source
    first = again.rows.cell(0, 1)
    assert (first.text[:2], first.ruby[:2]) == ("項王", ("hsiang", "wang"))


def test_a_click_looks_up_the_term_and_lights_it_in_every_column(window, read, view):
    row, first, _ = find(view, "沛公", 0)
    QTest.mouseClick(view.viewport(), LEFT, pos=first.center())
    settle(window)
    pane = read.text.lookup.pane
    assert (pane.words.text(), pane.reading.text()) == ("沛公", "Pèi gōng  ·  P’ei kung")
    assert "Duke of Pei" in pane.senses.toPlainText()
    assert "Governor of P'ei" in pane.renderings.toPlainText()
    words = ["沛公", "Lord of Pei", "Governor of P'ei", "沛公"]
    assert marked(view, row) == [[(each, "MATCH")] for each in words]
    keys(window, "Escape")
    assert not pane.isVisible() and not any(marked(view, row))


def test_a_name_has_its_capitals_in_both_romanisations(window, read):
    drag_over(window, "樊噲")
    assert read.text.lookup.pane.reading.text() == "Fán Kuài  ·  Fan K’uai"


def test_a_longer_selection_lights_the_matching_clause(window, read, view):
    row = drag_over(window, "大怒，")
    [(clause, style)] = marked(view, row)[3]
    assert style == "RELATED" and "生气" in clause and "咸阳" not in clause
    assert "furious" in read.text.lookup.pane.senses.toPlainText()
    assert not window.session.actions["read.term"].isEnabled()


def test_an_english_rendering_leads_to_its_term(window, read, view):
    row = drag_over(window, "Governor", 2)
    assert read.text.lookup.pane.words.text() == "沛公"
    assert marked(view, row)[1] == [("Lord of Pei", "MATCH")]


def test_any_words_can_be_looked_up_and_made_a_term(window, read, project):
    assert not project.candidates.of_term("以劍")
    drag_over(window, "以劍")
    pane = read.text.lookup.pane
    assert "sword" in pane.renderings.toPlainText()
    click(pane.term)
    settle(window)
    assert project.lexicon.listed() == ["以劍"]
    assert pane.review.isVisible() and not pane.term.isVisible()


def test_a_slow_look_up_holds_up_neither_the_dictionary_nor_closing(
    window, read, view, endless, monkeypatch
):
    monkeypatch.setattr(window.session.analysis, "look_up", lambda _, progress: endless(progress))
    row, _, _ = find(view, "以劍", 0)
    start = view.rows.cell(row, 0).text.index("以劍")
    view.select_span(row, 0, (start, start + 2))
    pane, deadline = read.text.lookup.pane, time.monotonic() + 60
    while not ("50%" in pane.renderings.toPlainText() and marked(view, row)[1]):
        assert time.monotonic() < deadline
        pause()
    assert "sword" in pane.senses.toPlainText()
    assert marked(view, row)[1][0][1] == "RELATED"
    keys(window, "Ctrl+W")
    assert not window.session.has_project


def test_copy_with_a_citation(window, view):
    keys(window, "Ctrl+Shift+C")
    lines = QApplication.clipboard().text().splitlines()
    assert lines[0] == "行略定秦地。"
    assert lines[1].endswith("Qin. (tr. Plain (model-written))")
    assert lines[4] == "— 史記, 鴻門宴, ¶ 1"
    drag_over(window, "沛公")
    keys(window, "Ctrl+Shift+C")
    quotation, _, credit = QApplication.clipboard().text().splitlines()
    assert quotation == "沛公" and credit.startswith("Text: Sima Qian")


def test_bookmarks_are_set_annotated_followed_and_removed(window, read, view, project, monkeypatch):
    keys(window, "Down", "Down", "Ctrl+D")
    assert view.rows.row(2).icon == "bookmark"
    keys(window, "Ctrl+PgDown")
    read.side_tabs.setCurrentIndex(1)
    listing = read.bookmarks.listing
    QTest.mouseClick(listing.viewport(), LEFT, pos=listing.visualItemRect(listing.item(0)).center())
    settle(window)
    assert (view.sheet.chapter.title, view.current_row) == ("鴻門宴", 2)
    read.bookmarks.annotate.trigger()
    QTest.keyClicks(shown(window, TextQuestion).field, "<b>Anger\r")
    settle(window)
    assert listing.item(0).text().startswith("<b>Anger")
    answers = [True, False]
    monkeypatch.setattr("duiyi.gui.read.bookmark_list.confirm", lambda *_: answers.pop())
    keys(window, "Ctrl+D")
    assert project.bookmarks.all() and window.session.actions["read.bookmark"].isChecked()
    keys(window, "Ctrl+D")
    assert not project.bookmarks.all() and not view.rows.row(2).icon


def test_chapters_and_translations_are_renamed_removed_and_restored(window, read, view, session):
    keys(window, "F2")
    question = shown(window, TextQuestion)
    question.field.setText("垓下之圍")
    question.accept()
    assert "already" in question.problem.text()
    QTest.keyClicks(question.field, " 2\r")
    settle(window)
    assert read.tree.currentIndex().data() == "垓下之圍 2"
    view.setFocus()
    keys(window, "Right")
    session.actions["read.rename-translation"].trigger()
    QTest.keyClicks(shown(window, TextQuestion).field, "Mine\r")
    settle(window)
    assert titles(view) == ["Source", "Mine", "Scholarly", "Modern"]
    view.set_current_column(1)
    session.actions["read.remove-translation"].trigger()
    settle(window)
    assert titles(view) == ["Source", "Scholarly", "Modern"]
    for left in (["垓下之圍"], []):
        session.actions["read.remove"].trigger()
        settle(window)
        assert ([view.sheet.chapter.title] if view.sheet else []) == left
    assert read.empty.isVisible()
    keys(window, "Ctrl+Z")
    assert view.isVisible() and column_text(view, 0).startswith("項王")


def test_a_translation_is_added_to_the_open_chapter(window, read, view, tmp_path):
    add_chapter(
        window, Document("陳涉", "陳勝者，陽城人也。吳廣者，陽夏人也。\n陳涉少時，嘗與人傭耕。")
    )
    assert (titles(view), view.rows.count) == (["Source"], 2)
    assert "no translation" in read.text.hint.text()
    path = tmp_path / "Mine.txt"
    path.write_text(
        "He was from one town. She was from another.\nHe once worked for hire.", "utf-8"
    )
    window.session.actions["read.add"].trigger()
    dialog = shown(window, ImportDialog)
    dialog.files.add([path])
    settle(window)
    click(dialog.go)
    settle(window)
    assert (view.sheet.chapter.title, view.rows.columnCount()) == ("陳涉", 2)
    assert "hire" in view.rows.cell(view.rows.count - 1, 1).text


def test_an_unaligned_translation_and_its_footnotes_can_be_read(window, read, view):
    notes = ("1 Also <i>She</i>.",)
    translation = Translation("Mine", "He was from there. He ploughed.", footnotes=notes)
    source = "陳勝者，陽城人也。\n嘗與人傭耕。"
    add_chapter(window, Document("陳涉", source, (translation,), footnotes=("1 字涉。",)))
    assert titles(view) == ["Source", "Mine (not aligned yet)"]
    assert view.rows.cell(1, 1).text == "He ploughed."
    assert window.session.actions["read.notes"].iconText() == "Notes (2)"
    keys(window, "Ctrl+Shift+N")
    listed = shown(window, NotesDialog).text.toPlainText()
    assert listed.index("1 字涉。") < listed.index("Mine") < listed.index(notes[0])


def test_going_to_a_passage_and_on_to_align(window, session, project, view):
    source, name = project.texts.source(2), project.texts.translators()[1].name
    offset = source.index("烏江")
    visit(window, "glossary")
    session.navigate(ShowPassage("垓下之圍", offset - 2, name, ((2, 4),)))
    settle(window)
    assert view.isVisible() and view.selection.text == "烏江"
    assert view.viewport().rect().contains(view.span_rect(*view.selection[:3]))
    asked = []
    session.requested.connect(asked.append)
    view.set_current_column(2)
    keys(window, "Ctrl+L")
    assert asked == [ShowLink("垓下之圍", view.sheet.span(view.current_row, "")[0], name)]


def test_a_read_only_project_can_be_read_but_not_changed(start_window, project_file, monkeypatch):
    open_project = Project.open
    monkeypatch.setattr(Project, "open", lambda path, **_: open_project(path, read_only=True))
    window = start_window(project_file)
    drag_over(window, "以劍")
    assert "sword" in window.workspaces.current.text.lookup.pane.renderings.toPlainText()
    actions = window.session.actions
    assert actions["read.cite"].isEnabled()
    for name in ("term", "bookmark", "add", "rename", "remove", "remove-translation"):
        assert not actions[f"read.{name}"].isEnabled()


def test_a_look_up_outlasts_a_change_of_layout(window, read, view):
    drag_over(window, "項羽")
    span = view.picked.span
    keys(window, "Ctrl+Shift+P", "Alt+Shift+Right")
    assert (view.picked.span, view.selection.column) == (span, 1)
    assert read.text.lookup.pane.isVisible() and read.text.lookup.subject.words == "項羽"
    keys(window, "Ctrl+PgDown")
    assert view.picked is None and not read.text.lookup.pane.isVisible()


def test_a_bookmark_leaves_the_paragraph_its_number(window, view):
    keys(window, "Ctrl+D")
    assert (view.rows.row(0).icon, view.rows.row(0).label) == ("bookmark", "1")


@pytest.mark.parametrize("words", ["孔氏", "曰：余"])
def test_a_look_up_in_an_untranslated_chapter_promises_no_clause(window, read, words):
    add_chapter(window, Document("贊", "太史公曰：余讀孔氏書。"))
    drag_over(window, words)
    assert read.text.lookup.pane.renderings.toPlainText().startswith("Add a translation")


def test_a_credit_is_given_to_one_translators_chapters_and_undone(window, project):
    def credits():
        documents = project.texts.corpus().documents
        return [[each.credit, *(one.credit for one in each.translations)] for each in documents]

    before = credits()
    keys(window, "Ctrl+Shift+N")
    notes = shown(window, NotesDialog)
    for key in (Qt.Key.Key_Tab, Qt.Key.Key_Tab, Qt.Key.Key_Return):
        QTest.keyClick(notes.text, key)
    question = shown(window, TextQuestion)
    QTest.keyClicks(question.field, "<b>Mine</b>, 1961\r")
    settle(window)
    assert credits() == [[source, "<b>Mine</b>, 1961", *rest] for source, _, *rest in before]
    assert "<b>Mine</b>, 1961" in notes.text.toPlainText()
    project.history.undo()
    assert credits() == before
