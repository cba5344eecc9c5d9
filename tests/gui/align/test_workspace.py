"""The Align workspace, worked by keys and clicks."""

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QToolButton
from tiny_project import fill, spans
from window_driver import click, press, settle, visit

from duiyi.core.model import Document, Link, Status, Translation
from duiyi.core.project import Project
from duiyi.gui.navigation import ShowLink

SOURCE = ("項王至，沛公去。", "𫄥曰諾。", "天下定。")
TARGET = ("Xiang came, and Pei left. ", "Xi agreed. ", "The world was settled.")
FIRST = [
    ("太子至。", "The heir came. "),
    ("王見太子。", "The king saw the crown prince. "),
    ("丞相卒。", "The chancellor died."),
]


@pytest.fixture
def project_file(tmp_path):
    """The tiny chapter, one with a doubtful link, one with no translation and one unaligned."""
    links = tuple(map(Link, spans(SOURCE), spans(TARGET), (0.99, 0.4, 0.99)))
    with Project.create(tmp_path / "Links.duiyi") as project:
        fill(project)
        project.importer.add_documents(
            [
                Document(
                    "世家", "".join(SOURCE), (Translation("Ash", "".join(TARGET), links=links),)
                ),
                Document("表", "元年。"),
                Document("列傳", "王立。王卒。", (Translation("Ash", "The king rose. He died."),)),
            ]
        )
    return project.path


@pytest.fixture
def align(window):
    return visit(window, "align")


def keys(window, *pressed):
    for key in pressed:
        press(window, key)
        settle(window)


def rows(align):
    model = align.view.rows
    return [tuple(cell.text for cell in model.row(n).cells) for n in range(model.count)]


def saved(project, chapter=1, number=0):
    document = project.texts.document(chapter)
    translation = document.translations[number]
    return [
        (document.source[slice(*link.source)], translation.text[slice(*link.target)])
        for link in translation.links
    ]


def confirmed(project, chapter=1):
    return [link.confirmed for link in project.texts.document(chapter).translations[0].links]


def place(align):
    navigator = align.navigator
    names = navigator.chapter_box.currentText(), navigator.translation_box.currentText()
    return *names, align.view.current_row


def button(parent, text):
    return next(
        each
        for each in parent.findChildren(QToolButton)
        if each.text() == text and each.isVisible()
    )


def test_keys_in_a_row_each_work_on_the_last_result(window, align, project):
    press(window, "M", "M")
    assert len(saved(project)) == 1
    assert align.view.rows.cell(0, 0).breaks == (4, 9)
    press(window, "S", "S")
    assert rows(align) == saved(project) == FIRST


def test_sentences_move_on_the_framed_side(window, align, project):
    press(window, "Down", "Right", "U")
    assert saved(project)[:2] == [("太子至。", FIRST[0][1] + FIRST[1][1]), ("王見太子。", "")]
    press(window, "Left", "Ctrl+Down")
    assert rows(align) == saved(project)
    assert saved(project)[1] == ("王見太子。丞相卒。", "The chancellor died.")
    assert saved(project, number=1)[0] == ("太子至。", "The Heir arrived. ")


def test_confirming_moves_on_and_counts(window, align, project):
    press(window, "Down", "Return")
    assert (confirmed(project), align.view.current_row) == ([False, True, False], 2)
    press(window, "Shift+C")
    assert align.top.progress.text() == "3 of 3 confirmed · 0 doubtful"
    press(window, "Backspace")
    assert confirmed(project) == [True, True, False]


def test_buttons_do_what_keys_do(window, align, project):
    click(button(align, "Merge"))
    click(button(align, "Confirm"))
    assert confirmed(project) == [True, False]
    assert align.view.hasFocus()


def test_a_sentence_is_split_where_the_user_says(window, align, project):
    keys(window, "]", "X", "M", "Escape")
    assert len(saved(project, 2)) == 3
    keys(window, "X", "Tab", "Shift+Right", "Return")
    assert rows(align)[:2] == [("項王至，", "Xiang came, and "), ("沛公去。", "Pei left. ")]
    assert rows(align) == saved(project, 2)


def test_a_click_places_the_cut(window, align, project):
    keys(window, "]", "Down", "X")
    point = align.view.span_rect(1, 0, (1, 2)).center() - QPoint(6, 0)
    QTest.mouseClick(align.view.viewport(), Qt.MouseButton.LeftButton, pos=point)
    click(align.keys.finish)
    assert [source for source, _ in saved(project, 2)[1:3]] == ["𫄥", "曰諾。"]


def test_a_correction_takes_letters_as_text(window, align, project):
    press(window, "Right", "E", "Backspace")
    QTest.keyClicks(QApplication.focusWidget(), " <b>much</b>.")
    press(window, "Down", "Return")
    assert saved(project) == [("太子至。", "The heir came <b>much</b>. "), *FIRST[1:]]
    assert rows(align) == saved(project)
    press(window, "E", "Backspace", "Escape", "C")
    assert rows(align)[0][1] == "The heir came <b>much</b>. "
    assert confirmed(project)[0]


def test_a_correction_is_saved_on_leaving_it(window, align, project):
    press(window, "E", "Backspace")
    point = align.view.span_rect(2, 1, (0, 3)).center()
    QTest.mouseClick(align.view.viewport(), Qt.MouseButton.LeftButton, pos=point)
    assert saved(project, number=1)[0] == ("太子至", "The Heir arrived. ")
    press(window, "E", "Backspace")
    visit(window, "read")
    assert saved(project)[2][1] == "The chancellor died"
    assert rows(visit(window, "align")) == saved(project)


def test_a_correction_to_a_changed_text_is_refused_and_stays_open(window, align, project):
    press(window, "Right", "E", "Backspace")
    project.editor.correct_target(1, project.texts.document(1), "Ash", 2, "He died.")
    keys(window, "Return")
    assert "has changed meanwhile" in window.banner.label.text()
    assert align.mending.field.corrected == "The heir came "
    keys(window, "Escape")
    assert rows(align) == saved(project) == [*FIRST[:2], ("丞相卒。", "He died.")]


def test_an_edit_outdates_candidates_and_keeps_decisions(window, align, project):
    project.decisions.decide("太子", "heir", Status.ACCEPTED)
    keys(window, "C")
    assert not any(term.stale for term in project.queue.summaries())
    press(window, "Up", "M")
    assert [term.text for term in project.queue.summaries() if term.stale] == ["太子"]
    assert "out of date" in window.statusBar().message.text()
    assert list(project.decisions.pairs(Status.ACCEPTED)) == [("太子", "heir")]


def test_jumps_cross_chapters_and_go_round(window, align, project):
    keys(window, "N")
    assert place(align) == ("世家", "Ash", 1)
    keys(window, "C", "N")
    assert "no doubtful links" in window.statusBar().message.text()
    keys(window, "J")
    assert place(align) == ("本紀", "Ash", 0)


def test_undo_shows_the_place_even_after_a_restart(window, align, start_window, project_file):
    keys(window, "T", "Down", "M", "]", "Down", "E", "Backspace", "Return", "]")
    window.shut_down()
    window = start_window(project_file)
    align = visit(window, "align")
    assert place(align)[0] == "表"
    keys(window, "Ctrl+Z")
    assert place(align) == ("世家", "Ash", 1)
    keys(window, "Ctrl+Z")
    assert (place(align), len(rows(align))) == (("本紀", "Elm", 1), 3)
    keys(window, "Home", "Ctrl+Shift+Z")
    assert (place(align), len(rows(align))) == (("本紀", "Elm", 1), 2)


def test_realigning_keeps_confirmed_links_and_can_be_undone(window, align, project, session):
    press(window, "Right", "D", "C", "D")
    mended = saved(project)
    assert not session.actions["align.realign-hanzi"].isEnabled()
    session.actions["align.realign-length"].trigger()
    assert not session.actions["align.merge"].isEnabled()
    settle(window)
    assert rows(align) == saved(project) != mended
    assert (saved(project)[0], confirmed(project)[0]) == (("太子至。", ""), True)
    keys(window, "Ctrl+Z")
    assert rows(align) == mended
    assert session.actions["align.merge"].isEnabled()


def test_the_strip_leads_to_a_link(window, align):
    point = QPoint(align.strip.width() - 20, 20)
    QTest.mouseClick(align.strip, Qt.MouseButton.LeftButton, pos=point)
    assert align.view.current_row == 2


def test_finding_ignores_script_and_case(window, align):
    press(window, "Ctrl+F")
    align.finder.field.setText("王见")
    assert (align.view.current_row, align.view.rows.cell(1, 0).marks[0].span) == (1, (0, 2))
    align.finder.field.setText("THE c")
    press(window, "Return")
    assert (align.view.current_row, align.view.side) == (2, 1)
    press(window, "Return", "Escape")
    assert align.view.current_row == 1
    assert align.view.hasFocus()


def test_another_workspace_can_ask_for_a_link(window, session):
    session.navigate(ShowLink("本紀", 9, "Elm"))
    settle(window)
    assert place(window.workspaces.current) == ("本紀", "Elm", 2)


def test_empty_states_lead_on(window, align, project):
    keys(window, "]", "]", "M")
    assert align.empty.title.text() == "This chapter has no translation"
    keys(window, "]")
    assert align.empty.title.text() == "Ash is not aligned yet"
    click(button(align.empty, "Align Now"))
    settle(window)
    assert align.view.hasFocus()
    assert rows(align) == [("王立。", "The king rose. "), ("王卒。", "He died.")]


def test_the_shown_chapter_may_be_removed(window, align, project):
    for chapter, next_title in ((1, "世家"), (2, "列傳"), (4, "表"), (3, "")):
        project.outline.remove_chapter(chapter)
        settle(window)
        assert place(align)[0] == next_title
    assert align.empty.title.text() == "Nothing to align yet"


def test_a_read_only_project_can_only_be_looked_through(start_window, project_file, monkeypatch):
    monkeypatch.setattr("duiyi.core.project.storage.file.is_writable", lambda _: False)
    window = start_window(project_file)
    align = visit(window, "align")
    keys(window, "M", "E", "X", "N")
    assert not button(align, "Confirm").isEnabled()
    assert place(align) == ("世家", "Ash", 1)
    assert saved(window.session.project) == FIRST
