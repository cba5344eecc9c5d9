import csv

import docx
import pypdfium2
import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication
from reading import keys
from window_driver import click, settle, shown

from duiyi.core.model import Document, Kind, Link, Note, Status, Translation
from duiyi.core.project.comparing import Difference
from duiyi.gui.read.chapter_export import ChapterExportDialog

SCHOLARLY = "Scholarly (model-written)"


@pytest.fixture
def read(window):
    return window.workspaces.current


@pytest.fixture
def page(window, read):
    keys(window, "Alt+4")
    settle(window)
    return read.compare


def click_cell(window, page, term, name):
    cells = page.table.cells
    row = [one.term for one in cells.rows].index(term)
    index = cells.index(row, 3 + cells.translators.index(name))
    page.table.scrollTo(index)
    QTest.mouseClick(
        page.table.viewport(), Qt.LeftButton, pos=page.table.visualRect(index).center()
    )
    settle(window)
    return cells.rows[row].usages[index.column() - 3]


def test_a_cell_leads_to_its_passages_and_those_to_the_text(window, read, page):
    usage = click_cell(window, page, "項羽", SCHOLARLY)
    assert usage.uses[0].text == "Hsiang Yü" and not usage.differs
    assert len(page.passages.listed) == usage.total
    assert {one.translation for one, _ in page.passages.listed} == {SCHOLARLY}
    keys(window, "Return", "Return")
    assert read.text.view.isVisible() and read.text.view.selection.text == "項羽"


def test_the_table_follows_the_chapter_and_decisions(window, page, project):
    before = page.table.cells.rows
    keys(window, "Ctrl+PgDown")
    settle(window)
    assert page.isVisible() and page.table.cells.rows != before
    page.scope.set_value(True)
    settle(window)
    use = click_cell(window, page, "沛公", SCHOLARLY).uses[0]
    project.decisions.decide("沛公", use.text, Status.REJECTED)
    settle(window)
    assert page.table.cells.rows[page.table.current_row].term == "沛公"
    assert use.key not in [one.key for one in click_cell(window, page, "沛公", SCHOLARLY).uses]


def test_what_is_filtered_and_sorted_is_what_is_taken_away(window, page, choose, tmp_path):
    page.scope.set_value(True)
    settle(window)
    everything = page.table.cells.rows
    page.differing.click()
    page.kind.set_value(Kind.OFFICE)
    header = page.table.horizontalHeader()
    count = QPoint(header.sectionPosition(1) + 20, 8)
    QTest.mouseClick(header.viewport(), Qt.LeftButton, pos=count)
    wanted = [
        r for r in everything if (r.kind, r.difference) == (Kind.OFFICE, Difference.SUBSTANCE)
    ]
    wanted.sort(key=lambda row: -row.occurrences)
    assert page.table.cells.rows == wanted != []
    offices = sum(row.kind is Kind.OFFICE for row in everything)
    assert offices > len(wanted)
    assert page.status.text() == f"Terms: {offices}. They differ over {len(wanted)}."
    choose(tmp_path / "terms.csv")
    click(page.save)
    click(page.copy)
    settle(window)
    saved = list(csv.reader((tmp_path / "terms.csv").read_text("utf-8-sig").splitlines()))
    assert [line[0] for line in saved[1:]] == [row.term for row in wanted]
    copied = QApplication.clipboard().text().splitlines()
    assert list(csv.reader(copied, delimiter="\t")) == saved


def save_chapter(window, choose, path, untick=None):
    window.session.actions["read.save-chapter"].trigger()
    dialog = shown(window, ChapterExportDialog)
    dialog.kind.set_value(path.suffix)
    if untick:
        dialog.translations.findItems(untick, Qt.MatchExactly)[0].setCheckState(Qt.Unchecked)
    choose(path)
    click(dialog.save)
    settle(window)


def test_a_chapter_goes_to_word_with_the_ticked_translations(window, read, choose, tmp_path):
    save_chapter(window, choose, tmp_path / "feast.docx", untick=SCHOLARLY)
    names = [cell.text for cell in docx.Document(tmp_path / "feast.docx").tables[0].rows[0].cells]
    assert names[2:] == [one for one in read.text.chapter.translations if one != SCHOLARLY]


def test_a_row_longer_than_a_page_loses_nothing_in_a_pdf(window, read, project, choose, tmp_path):
    words = [f"w{number}x" for number in range(1500)]
    text, source = " ".join(words), "𫄥天下平。"
    long = Translation("Long", text, links=(Link((0, 5), (0, len(text))),), credit="<b>Press</b>")
    project.importer.add_documents(
        [Document("Big", source, (long,), notes=(Note("Gloss", (3, 3)),))]
    )
    settle(window)
    read.places.show_chapter(project.texts.chapters()[-1].id)
    settle(window)
    save_chapter(window, choose, tmp_path / "big.pdf")
    pdf = pypdfium2.PdfDocument((tmp_path / "big.pdf").read_bytes())
    pages = [page.get_textpage().get_text_range().split() for page in pdf]
    assert len(pages) > 1
    assert [word for page in pages for word in page if word in set(words)] == words
    for number, page in enumerate(pages, 1):
        assert "Long" in page and "Big" in page and str(number) in page
    assert "Gloss" in pages[-1] and "<b>Press</b>" in pages[-1]


def test_a_table_keeps_its_columns_in_a_pdf(window, read, project, choose, tmp_path):
    source = "Year\tLu\tQi\n9\t\tduke\n8\tking\tson"
    project.importer.add_documents([Document("Years", source)])
    settle(window)
    read.places.show_chapter(project.texts.chapters()[-1].id)
    settle(window)
    save_chapter(window, choose, tmp_path / "years.pdf")
    page = pypdfium2.PdfDocument((tmp_path / "years.pdf").read_bytes())[0].get_textpage()
    lu, qi, duke, king = (
        page.get_charbox(page.search(word).get_next()[0])[0]
        for word in ("Lu", "Qi", "duke", "king")
    )
    assert (king, duke) == pytest.approx((lu, qi), abs=2) and qi > lu + 50
