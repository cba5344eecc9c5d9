import csv

import pytest
from PySide6.QtTest import QTest
from reading import LEFT, drag_over, keys, marked
from window_driver import settle, shown

from duiyi.core.model import Document, Locator, Note, NoteKind, Translation
from duiyi.core.project import Project
from duiyi.gui.navigation import ShowPassage
from duiyi.gui.read.notes.own import NoteEditor


@pytest.fixture
def project_file(tmp_path):
    Project.create(tmp_path / "empty.duiyi").close()
    return tmp_path / "empty.duiyi"


def page_of(window, document):
    window.session.project.importer.add_documents([document])
    settle(window)
    window.session.navigate(ShowPassage(document.title))
    settle(window)
    return window.workspaces.current.text


def test_a_note_is_written_edited_exported_deleted_and_restored(window, project, choose, tmp_path):
    view = page_of(
        window, Document("甲", "序。\n𫄥𫄥者陽城人也。", locators=(Locator(3, "7"),))
    ).view
    row = drag_over(window, "陽城")
    for words in ("<b>Where", "?"):
        keys(window, "Ctrl+Shift+A")
        editor = shown(window, NoteEditor)
        QTest.keyClicks(editor.field, words)
        editor.accept()
        settle(window)
        window.activateWindow()
        settle(window)
    assert ("陽城", "NOTED") in marked(view, row)[0]
    assert [box.shown for box in view.boxes(row)] == ["<b>Where?"]
    choose(tmp_path / "notes.csv")
    window.session.actions["read.export-notes"].trigger()
    settle(window)
    [_, saved] = csv.reader((tmp_path / "notes.csv").read_text("utf-8-sig").splitlines())
    assert saved[:3] == ["甲, ¶ 2, p. 7", "陽城", "<b>Where?"]
    listing = window.workspaces.current.notes.listing
    listing.setCurrentRow(0)
    listing.actions()[1].trigger()
    settle(window)
    assert not view.boxes(row)
    project.history.undo()
    settle(window)
    assert len(view.boxes(row)) == 1


def test_commentary_stands_by_its_row_unfolds_and_hides(window):
    note = Note("地名。" * 90, (5, 5), NoteKind.COMMENTARY, "某氏")
    view = page_of(window, Document("甲", "序。\n陽城人也。", notes=(note,))).view
    [box] = view.boxes(1)
    assert box.shown.startswith("某氏") and view.rows.cell(1, 0).signs[0].offset == 2
    point = (view.margin_origin(1) + box.place.center()).toPoint()
    QTest.mouseClick(view.viewport(), LEFT, pos=point)
    assert view.boxes(1)[0].shown.endswith(note.text)
    keys(window, "Ctrl+Shift+L")
    assert view.margin_width() == 0 and not view.rows.cell(1, 0).signs


def test_a_table_keeps_its_header_and_its_words_can_be_looked_up(window):
    rows = ["年\t甲\t乙" + "\t丙" * 30, *(f"{n}\t𫄥\t一" for n in range(60)), "60\t𫄥\t𫄥將軍"]
    translation = Translation("Mine", "A preface.")
    page = page_of(window, Document("15 六國年表", "\n".join(rows), (translation,), "史記·表"))
    view = page.view
    assert page.subtitle.text() == "The Six States, by Year"
    drag_over(window, "將軍")
    assert page.lookup.subject.words == "將軍"
    assert view.table_header.isVisible() and view.table_header.grid.headings[2] == "乙"
    view.set_current_row(0)
    view.select_span(0, 0, (len(rows[0]) - 1, len(rows[0])))
    assert view.viewport().rect().contains(view.span_rect(*view.selection[:3]))
