from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QAction, QDropEvent
from PySide6.QtWidgets import QApplication, QDialog, QLabel, QLineEdit, QMessageBox, QToolButton
from window_driver import click, press, settle, shown, visit

from duiyi.core.model import Status
from duiyi.gui.actions import ActionSpec
from duiyi.gui.appearance.theme import DEFAULT_TYPE_SIZE, theme
from duiyi.gui.dialogs.shortcuts import ShortcutsDialog
from duiyi.gui.navigation import ShowTerm
from duiyi.gui.session import Session
from duiyi.gui.shell import main_window
from duiyi.gui.shell.workspace_stack import workspaces


def drop(window, *paths):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(path) for path in paths])
    left, plain = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
    window.dropEvent(QDropEvent(QPointF(9, 9), Qt.DropAction.CopyAction, data, left, plain))
    settle(window)


def test_the_sample_is_analysed_on_first_use_and_keeps_decisions(start_window):
    window = start_window()
    assert not window.rail.isVisible()
    click(window.welcome.cards["sample"])
    settle(window)
    project = window.session.project
    assert window.rail.isVisible() and window.windowTitle() == "Sample — Duiyi"
    assert not any(chapter.unaligned for chapter in project.texts.chapters())
    assert len({candidate.text for candidate in project.candidates.of_term("沛公")}) > 1
    project.decisions.decide("沛公", "Lord of Pei", Status.ACCEPTED)
    window.close()

    window = start_window()
    click(window.welcome.cards["sample"])
    settle(window)
    assert window.session.project.decisions.pairs(Status.ACCEPTED) == (("沛公", "Lord of Pei"),)


def test_a_new_project_gets_its_ending_and_is_listed_as_recent(empty_window, choose, tmp_path):
    choose(tmp_path / "左傳 & co")
    click(empty_window.welcome.cards["new"])
    assert empty_window.session.is_open(tmp_path / "左傳 & co.duiyi")
    press(empty_window, "Ctrl+W")
    settle(empty_window)
    assert not empty_window.session.has_project
    click(empty_window.welcome.recent[0])
    settle(empty_window)
    assert empty_window.windowTitle() == "左傳 & co — Duiyi"


def test_a_new_project_never_replaces_a_file(empty_window, choose, project_file):
    before = project_file.read_bytes()
    choose(project_file)
    click(empty_window.welcome.cards["new"])
    assert "exists already" in shown(empty_window, QMessageBox).text()
    assert project_file.read_bytes() == before


def test_a_file_that_is_no_project_leaves_the_open_one_open(window, choose, project_file, tmp_path):
    (tmp_path / "notes.duiyi").write_text("Not a database.", "utf-8")
    choose(tmp_path / "notes.duiyi")
    press(window, "Ctrl+O")
    settle(window)
    assert "notes.duiyi is not a Duiyi project" in window.banner.label.text()
    assert window.session.is_open(project_file)


def test_a_dropped_project_opens_and_a_dropped_text_is_offered_for_import(
    empty_window, project_file, tmp_path
):
    drop(empty_window, project_file)
    assert empty_window.session.is_open(project_file)
    (tmp_path / "text.txt").write_text("太子立。", encoding="utf-8")
    drop(empty_window, tmp_path / "text.txt")
    assert "Import" in shown(empty_window, QDialog).windowTitle()


def test_each_workspace_has_a_key_and_no_key_means_two_things_there(window, session):
    for number, info in enumerate(workspaces(), 1):
        press(window, f"Ctrl+{number}")
        settle(window)
        assert type(window.workspaces.current).__name__ == f"{info.title}Workspace"
        assert [name for name, each in window.rail.buttons.items() if each.isChecked()] == [
            f"go.{info.name}"
        ]
        live = [
            each for each in session.actions.findChildren(QAction) if each.actionGroup().isEnabled()
        ]
        keys = [key.toString() for action in live for key in action.shortcuts()]
        assert sorted(keys) == sorted(set(keys))


def test_every_action_is_in_a_menu(empty_window):
    listed = {action for _, actions in empty_window.menus.sections for action in actions}
    assert listed == set(empty_window.session.actions.findChildren(QAction))


def test_a_plain_key_acts_only_in_its_workspace_and_never_while_typing(window, session):
    fired = []
    session.actions.declare("glossary", [ActionSpec("test", "Test", "9")])
    window.addAction(session.actions.bind("test", lambda: fired.append(True)))
    press(window, "9")
    assert not fired
    field = QLineEdit(visit(window, "glossary"))
    window.rail.buttons["go.glossary"].setFocus()
    press(window, "9")
    field.show()
    field.setFocus()
    press(window, "9")
    assert (fired, field.text()) == ([True], "9")


def test_a_request_brings_its_workspace_to_the_front(window, session):
    session.navigate(ShowTerm("沛公"))
    assert window.rail.buttons["go.review"].isChecked()


def test_a_hidden_workspace_gets_its_changes_merged_on_the_next_visit(window, session, project):
    changes = []
    visit(window, "glossary").refresh = changes.append
    visit(window, "read")
    for term in ("沛公", "項王"):
        session.write(lambda term=term: project.decisions.decide(term, "lord", Status.FLAGGED))
    assert not changes
    visit(window, "glossary")
    assert [change.terms for change in changes] == [{"沛公", "項王"}]


def test_views_hear_of_a_jobs_changes_in_few_steps_and_before_its_callback(
    window, session, project
):
    terms, heard, known = [f"term {number}" for number in range(30)], [], set()
    session.changed.connect(heard.append)
    session.jobs.start(
        "Flagging",
        lambda _: [project.decisions.decide(term, "word", Status.FLAGGED) for term in terms],
        lambda _: known.update(*(change.terms for change in heard)),
    )
    settle(window)
    assert known == set(terms) and len(heard) < len(terms) / 2


def test_undo_and_redo_name_their_step(window, session, project):
    session.write(lambda: project.decisions.decide("沛公", "<b>A & B", Status.ACCEPTED))
    assert session.actions["undo"].text() == "&Undo Accept 沛公 → <b>A && B"
    assert not session.actions["redo"].isEnabled()
    press(window, "Ctrl+Z")
    assert project.decisions.pairs(Status.ACCEPTED) == ()
    assert window.status.message.text() == "Undone: Accept 沛公 → <b>A & B"
    press(window, "Ctrl+Shift+Z")
    assert project.decisions.pairs(Status.ACCEPTED) == (("沛公", "<b>A & B"),)


def test_an_import_is_undone_as_a_job(window, session, project):
    press(window, "Ctrl+Z")
    assert session.jobs.running and not session.actions["undo"].isEnabled()
    settle(window)
    assert project.texts.chapters() == []
    press(window, "Ctrl+Shift+Z")
    settle(window)
    assert len(project.texts.chapters()) == 2


def test_the_look_and_the_workspace_survive_a_restart(window, start_window, project_file):
    press(window, "Ctrl+Shift+D", "Ctrl+=", "Ctrl+=", "Ctrl+5")
    window.close()
    theme().set_type_size(DEFAULT_TYPE_SIZE)
    again = start_window(project_file)
    assert again.session.actions["dark"].isChecked()
    assert theme().type_size == DEFAULT_TYPE_SIZE + 2
    assert again.workspaces.current_name == "glossary"


def test_the_shortcut_sheet_lists_actions_with_their_keys(window):
    press(window, "Ctrl+/")
    texts = [label.text() for label in shown(window, ShortcutsDialog).findChildren(QLabel)]
    assert texts[texts.index("Undo") + 1] in ("Ctrl+Z", "⌘Z")


def test_without_a_chinese_font_a_banner_gives_the_command(start_window, monkeypatch):
    monkeypatch.setattr(main_window, "has_chinese_font", lambda: False)
    monkeypatch.setattr(main_window.system_needs, "install_line", lambda _: "install a-font")
    banner = start_window().font_banner
    assert "no Chinese font" in banner.label.text()
    click(banner.button)
    assert QApplication.clipboard().text() == "install a-font" and banner.isVisible()


def test_without_a_chinese_font_the_texts_are_shown_only_on_request(
    start_window, project_file, monkeypatch
):
    monkeypatch.setattr(main_window, "has_chinese_font", lambda: False)
    window = start_window(project_file)
    assert window.no_font.isVisible() and not window.workspaces.isVisible()
    click(window.no_font.findChild(QToolButton))
    settle(window)
    assert window.workspaces.current.text.view.isVisible() and window.rail.isVisible()


def test_the_first_window_leaves_room_for_its_frame_on_a_small_screen(session):
    window = main_window.MainWindow(other := Session(session.settings))
    room = window.screen().availableSize()
    assert window.height() + 30 <= room.height()
    assert window.isMaximized() == (room.height() < 860 or room.width() < 1320)
    other.jobs.stop()
    window.deleteLater()


def test_a_scroll_bar_shows_only_while_there_is_more_to_see(window):
    window.session.search("沛公")
    settle(window)
    bar = window.workspaces.current.concordance.view.verticalScrollBar()
    assert bar.isVisible()
    window.session.search("玉玦")
    settle(window)
    assert not bar.isVisible()
