import threading

import pytest
from input_files import CHINESE, ENGLISH, ROWS, save, tsv
from PySide6.QtCore import QMimeData, QPoint, Qt, QUrl
from PySide6.QtGui import QDropEvent, QGuiApplication
from PySide6.QtTest import QTest
from window_driver import click, pause, press, settle, shown

from duiyi.gui.dialogs.importing import reading
from duiyi.gui.dialogs.importing.dialog import ImportDialog, show_import_dialog
from duiyi.gui.dialogs.importing.losses import LossesDialog


@pytest.fixture
def importing(empty_window):
    def start(*paths):
        dialog = show_import_dialog(empty_window.session, empty_window, paths)
        settle(dialog)
        return dialog

    return start


def previewed(dialog):
    rows = dialog.pane.preview.view.rows
    cells = [[cell.text for cell in rows.row(at).cells] for at in range(rows.count)]
    return [[column.title for column in rows.columns], *cells]


def pick(dialog, box, text):
    box.showPopup()
    box.view().setCurrentIndex(box.model().index(box.findText(text), 0))
    QTest.keyClick(box.view(), Qt.Key.Key_Return)
    assert box.currentText() == text
    settle(dialog)


def retype(field, text):
    field.selectAll()
    QTest.keyClicks(field, text)


def test_files_become_a_new_analysed_project(empty_window, choose, tmp_path):
    window = empty_window
    window.session.actions["import"].trigger()
    dialog = shown(window, ImportDialog)
    assert not dialog.go.isEnabled()
    source = save(tmp_path, "gaixia.txt", "\n".join(CHINESE).encode("big5"))
    choose(source, save(tmp_path, "en.txt", ENGLISH))
    click(dialog.files.add_files)
    settle(window)
    assert "Big5" in dialog.guesses.boxes["encoding"].currentText()
    retype(dialog.translations.fields["English"], "<b>Mine</b>")
    retype(dialog.title, "The fall")
    assert previewed(dialog) == [["Source", "<b>Mine</b>"], *ROWS]
    choose(tmp_path / "new.duiyi")
    click(dialog.go)
    settle(window)
    (chapter,) = window.session.project.texts.chapters()
    assert (chapter.title, chapter.translations) == ("The fall", ("<b>Mine</b>",))
    assert not chapter.unaligned


def test_guesses_can_be_overruled(importing, tmp_path):
    rows = [["source", "Plain", "Notes"], *([*row, "see above"] for row in ROWS)]
    dialog = importing(save(tmp_path, "a.tsv", tsv(rows)))
    assert previewed(dialog) == [["Source", "Plain"], *ROWS]
    assert "Notes" in dialog.pane.notes.toPlainText()
    for label in ("Notes", "Plain"):
        QTest.keyClick(dialog.translations.ticks[label], Qt.Key.Key_Space)
        settle(dialog)
    assert previewed(dialog)[:2] == [["Source", "Notes"], [CHINESE[0], "see above"]]
    pick(dialog, dialog.guesses.boxes["header"], "Text")
    assert previewed(dialog)[1][:2] == ["source", "Plain"]


def test_an_ambiguous_file_is_asked_about(importing, tmp_path):
    rows = [["A", "B"], *zip(CHINESE, CHINESE[::-1], strict=True)]
    dialog = importing(save(tmp_path, "a.tsv", tsv(rows)))
    assert "Which is the source?" in dialog.pane.message.text()
    assert not dialog.go.isEnabled()
    click(dialog.pane.answers[1])
    settle(dialog)
    assert previewed(dialog)[:2] == [["Source", "A"], [CHINESE[2], CHINESE[0]]]
    assert dialog.go.isEnabled()


def test_a_bad_file_is_explained_and_can_be_taken_off(importing, tmp_path):
    dialog = importing(save(tmp_path, "empty.txt", b""))
    dropped = QMimeData()
    dropped.setUrls([QUrl.fromLocalFile(save(tmp_path, "a.tsv", tsv(ROWS)))])
    buttons = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
    dialog.dropEvent(QDropEvent(QPoint(), Qt.DropAction.CopyAction, dropped, *buttons))
    settle(dialog)
    assert "empty.txt is empty" in dialog.pane.message.text()
    assert not dialog.go.isEnabled()
    dialog.files.list.setCurrentRow(0)
    click(dialog.files.remove)
    settle(dialog)
    assert previewed(dialog)[1:] == ROWS


def test_two_translations_cannot_share_a_name(importing, tmp_path):
    rows = [["source", "One", "Two"], *([*row, row[1].upper()] for row in ROWS)]
    dialog = importing(save(tmp_path, "a.tsv", tsv(rows)))
    retype(dialog.translations.fields["Two"], "One")
    assert "same name" in dialog.problem.text()
    assert not dialog.go.isEnabled()


def test_a_lone_translation_goes_to_the_chosen_chapter_and_only_once(window, project, tmp_path):
    last = project.texts.chapters()[-1]
    path = save(tmp_path, "Watson.txt", "He rose in the night. He drank and sang.")
    for is_known in (False, True):
        dialog = show_import_dialog(window.session, window, [path])
        settle(window)
        assert dialog.go.isEnabled() == is_known
        pick(dialog, dialog.pane.placing.boxes[0], last.title)
        assert previewed(dialog)[0] == ["Source", "Watson"]
        click(dialog.go)
        settle(window)
    assert project.texts.chapters()[-1].translations == (*last.translations, "Watson")
    assert "Nothing was added" in window.banner.label.text()


def test_an_edition_is_announced_and_can_be_overruled(window, project, tmp_path):
    source = project.texts.source(1)
    path = save(tmp_path, "other.txt", source.replace("「", "“").replace("」", "”"))
    dialog = show_import_dialog(window.session, window, [path])
    settle(window)
    editions = dialog.pane.editions
    assert editions.list.topLevelItem(0).text(1) == "An edition of 鴻門宴"
    assert editions.box.currentText() == "Replace the old"
    pick(dialog, editions.box, "Add as a separate text")
    assert "counted twice" in editions.caption.text()
    click(dialog.go)
    settle(window)
    assert (project.texts.source(1), project.texts.chapters()[-1].title) == (source, "other")


def test_what_an_edition_contradicts_is_listed_afterwards(window, project, tmp_path):
    seen = project.texts.document(1)
    name, link = seen.translations[0].name, seen.translations[0].links[0]
    project.editor.correct_source(1, seen, name, 0, "<b>" + seen.source[1 : link.source[1]])
    path = save(tmp_path, "other.txt", "漢" + seen.source[1:])
    dialog = show_import_dialog(window.session, window, [path])
    settle(window)
    assert "cannot be carried across: 1" in dialog.pane.editions.caption.text()
    click(dialog.go)
    settle(window)
    losses = shown(window, LossesDialog)
    click(losses.copy)
    assert QGuiApplication.clipboard().text().startswith("Correction\t鴻門宴, paragraph 1\t<b>")
    assert len(project.texts.chapters()) == 2


def test_closing_the_dialog_stops_the_reading(empty_window, monkeypatch, tmp_path, endless):
    threads = []

    def read_for_ever(_paths, _options, progress, _findings):
        threads.append(threading.current_thread())
        endless(progress)

    monkeypatch.setattr(reading, "read_documents", read_for_ever)
    dialog = show_import_dialog(empty_window.session, empty_window, [tmp_path / "a.txt"])
    while not dialog.pane.bar.isVisible() or not threads:
        pause()
    press(dialog, "Escape")
    settle(empty_window, seconds=20)
    assert threads[0] is not threading.main_thread()
    assert not empty_window.session.has_project


ANNOTATED = """#-*- mode: mandoku-view -*-
#+TITLE: 史記
<pb:KR2a0001_WYG_048-1a>¶
陳勝者(索隱曰/勝立數月)陽城人也字涉吳廣者陽夏人也字叔¶
"""


def open_tab(dialog, number):
    tabs = dialog.pane.preview.tabs
    QTest.mouseClick(tabs, Qt.MouseButton.LeftButton, pos=tabs.tabRect(number).center())


def test_notes_and_pages_are_shown_apart_and_can_be_kept_in_the_text(importing, tmp_path):
    dialog = importing(save(tmp_path, "048.txt", ANNOTATED))
    assert "勝立" not in previewed(dialog)[1][0]
    open_tab(dialog, 1)
    assert previewed(dialog)[1:] == [["陳勝者", "索隱", "勝立數月"]]
    open_tab(dialog, 2)
    assert "1a" in previewed(dialog)[1][0]
    assert not dialog.guesses.kinds["footnotes"].isVisible()
    open_tab(dialog, 1)
    QTest.keyClick(dialog.guesses.kinds["commentary"], Qt.Key.Key_Space)
    settle(dialog)
    assert "勝立" in previewed(dialog)[1][0]
    assert dialog.guesses.kinds["commentary"].isVisible()


def test_what_is_set_aside_can_be_read(importing, tmp_path):
    save(tmp_path, "zh.txt", CHINESE)
    save(tmp_path, "en.txt", ENGLISH)
    save(tmp_path, "README.txt", "These files were typed in 1999.")
    dialog = importing(tmp_path)
    open_tab(dialog, 3)
    assert previewed(dialog)[1][::2] == ["README.txt", "These files were typed in 1999."]


def test_a_doubtful_result_is_warned_of_and_can_still_be_imported(importing, tmp_path):
    source = save(tmp_path, "zh.txt", CHINESE)
    assert not importing(source, save(tmp_path, "en.txt", ENGLISH)).pane.warnings.isVisible()
    dialog = importing(source, save(tmp_path, "long.txt", ENGLISH * 12))
    assert dialog.pane.warnings.isVisible()
    assert "far too long" in dialog.pane.warnings.label.text()
    assert dialog.go.isEnabled()


def test_one_choice_holds_for_all_the_pieces_of_a_chapter(window, project, tmp_path):
    source = project.texts.source(1).replace("沛", "霈", 1)
    paths = [save(tmp_path, "a.txt", source[:900]), save(tmp_path, "b.txt", source[900:])]
    dialog = show_import_dialog(window.session, window, paths)
    settle(window)
    editions = dialog.pane.editions
    for action in ("Add as a separate text", "Replace the old"):
        pick(dialog, editions.box, action)
        assert [editions.list.topLevelItem(at).text(2) for at in (0, 1)] == [action] * 2
    click(dialog.go)
    settle(window)
    assert (len(project.texts.chapters()), project.texts.source(1).count("霈")) == (2, 1)
