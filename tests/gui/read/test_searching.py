import threading

import pytest
from lxml import etree
from openpyxl import load_workbook
from PySide6.QtGui import QImage
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication
from reading import LEFT, drag_over, keys, marked, pick, search
from window_driver import settle

from duiyi.core.model import Document, Language, Status, Translation


@pytest.fixture
def read(window):
    return window.workspaces.current


def lines(view, column):
    return [view.rows.cell(row, column).text for row in range(view.rows.count)]


def test_four_spellings_list_the_same_lines(window, read, project):
    listed = []
    for query in ("項羽", "项羽", "Xiang Yu", "Hsiang Yü"):
        search(window, query)
        assert read.concordance.view.isVisible()
        listed.append(lines(read.concordance.view, 2))
    assert len(listed[0]) == sum(project.texts.source(one).count("項羽") for one in (1, 2))
    assert listed == [listed[0]] * 4
    assert marked(read.concordance.view, 0)[3] == [("Xiang Yu", "MATCH")]
    pick(window, read.concordance.beside, "Scholarly")
    assert marked(read.concordance.view, 0)[3] == [("Hsiang Yü", "MATCH")]
    pick(window, read.concordance.senses, "in translations")
    assert {line[:5] for line in lines(read.concordance.view, 2)} == {"Xiang", "Hsian"}


def test_a_long_list_lights_its_last_renderings_when_they_are_reached(window, read, monkeypatch):
    page = read.concordance

    def last_line(query):
        search(window, query)
        keys(window, "Ctrl+F", "Down", "End")
        assert page.view.current_row == page.view.rows.count - 1
        return marked(page.view, page.view.current_row), marked(page.passage, 0)

    line, passage = last_line("項王")
    assert line[3] == passage[1] == [("King Xiang", "MATCH")]
    monkeypatch.setattr("duiyi.gui.read.concordance.page._MOST_COUNTED_AT_ONCE", 5)
    monkeypatch.setattr("duiyi.gui.read.concordance.page._FIRST_LINES", 5)
    window.resize(1280, 500)
    assert last_line("项王") == (line, passage)


def test_a_sorted_line_shows_its_passage_and_leads_to_the_text(window, read):
    search(window, "sword")
    page = read.concordance
    before = lines(page.view, 1)
    pick(window, page.order, "left")
    words = [line.split()[-1].lower() for line in lines(page.view, 1)]
    assert words == sorted(words) and sorted(lines(page.view, 1)) == sorted(before)
    keys(window, "Ctrl+F", "Down", "Down")
    assert page.view.current_row == 1
    assert "劍" in page.passage.rows.cell(0, 0).text
    passage = page.passage.rows.cell(0, 0).text
    keys(window, "Return")
    view = read.text.view
    assert view.hasFocus() and view.selection.text.startswith("sword")
    assert view.rows.cell(view.current_row, 0).text == passage


def test_nothing_found_until_the_text_is_added(window, read, project):
    search(window, "𫄥")
    assert read.concordance.empty.isVisible() and "𫄥" in read.concordance.empty.title.text()
    project.importer.add_documents([Document("乙", "冠𫄥而朝。")])
    settle(window)
    assert marked(read.concordance.view, 0)[2] == [("𫄥", "MATCH")]
    keys(window, "Escape")
    assert read.text.view.hasFocus()


def test_a_bar_of_the_chart_lists_its_passages(window, read, project):
    drag_over(window, "項王")
    keys(window, "Ctrl+G")
    page, chart = read.chart, read.chart.chart
    table = chart.counts.table
    assert len(table.columns) == 3
    row = next(row for row in range(len(table.rows)) if table.occurrences(row, 0))
    QTest.mouseClick(
        chart.viewport(), LEFT, pos=chart.visualRect(chart.counts.index(row, 0)).center()
    )
    settle(window)
    assert lines(page.passages, 3) == [table.columns[0]] * len(table.occurrences(row, 0))
    assert marked(page.passages, 0)[1:3] == [[("項王", "MATCH")], [(table.rows[row], "MATCH")]]
    keys(window, "Ctrl+Shift+C")
    assert "— 史記, 鴻門宴, ¶" in QApplication.clipboard().text()
    project.decisions.decide("項王", table.rows[row], Status.REJECTED)
    settle(window)
    assert table.rows[row] not in chart.counts.table.rows
    pick(window, page.grouping, "chapter")
    assert chart.counts.table.rows == ("鴻門宴", "垓下之圍")
    page.passages.setFocus()
    keys(window, "Down", "Return")
    assert read.text.view.isVisible() and read.text.view.selection.text == "項王"


def test_the_chart_counts_only_the_chapters_that_the_concordance_lists(window, read):
    search(window, "項王")
    QTest.keyClicks(read.concordance.scope, "2")
    keys(window, "Ctrl+G")
    pick(window, read.chart.grouping, "chapter")
    assert read.chart.chart.counts.table.rows == ("垓下之圍",)
    QTest.keyClicks(read.chart.scope, "9")
    keys(window, "Ctrl+S")
    assert "No chapter" in read.chart.remark.text() and not read.chart.passages.rows.count
    assert read.concordance.scope.text() == "29"


def test_the_passage_has_its_paragraph_and_all_of_a_note_that_was_found(window, read, project):
    project.notes.add(1, "", (0, 2), note := "A remark. " * 30 + "Zebra crossing.")
    search(window, "zebra")
    passage = read.concordance.passage.rows
    assert passage.columns[0].title == "鴻門宴, ¶ 1" and passage.row(0).cells[-1].text == note


def test_the_chart_is_saved_as_png_and_svg(window, read, choose, tmp_path):
    assert not window.session.actions["read.save-chart"].isEnabled()
    keys(window, "Ctrl+G")
    search(window, "Fan K'uai")
    for name in ("chart", "chart.svg", "missing/chart.png"):
        choose(tmp_path / name)
        keys(window, "Ctrl+S")
    picture = QImage(str(tmp_path / "chart.png"))
    middle = [picture.pixelColor(x, y).name() for x in range(0, 900, 9) for y in range(0, 300, 9)]
    assert "#1d6a6a" in middle, "the first translator's bar"
    words = " ".join(etree.parse(tmp_path / "chart.svg").getroot().itertext())
    assert "樊噲" in words and "Fan K'uai" in words and "Scholarly" in words
    assert "could not be written" in window.banner.label.text()


def test_a_slow_search_says_so_in_place_of_the_older_lines(window, read, qtbot, monkeypatch):
    search(window, "沛公")
    page, released, real = read.concordance, threading.Event(), read.searching.searcher.search
    monkeypatch.setattr(read.searching.searcher, "search", lambda q: released.wait(20) and real(q))
    window.session.search("項羽")
    qtbot.waitUntil(page.empty.isVisible)
    assert page.empty.title.text() == "Searching…"
    released.set()
    settle(window)
    assert page.view.isVisible() and page.finding.words == "項羽"


def test_a_line_from_an_untranslated_chapter_says_so(window, read, project):
    project.importer.add_documents([Document("贊", "太史公曰：余讀孔氏書。")])
    settle(window)
    search(window, "孔氏")
    assert read.concordance.view.rows.cell(0, 3).placeholder == "Not translated"


def test_the_translator_beside_the_lines_is_one_who_has_their_chapters(window, read, project):
    french = Translation("Frêne", "J'ai lu les écrits de K'ong.", Language.FRENCH)
    project.importer.add_documents([Document("贊", "余讀孔氏書。", (french,))])
    settle(window)
    search(window, "孔氏")
    assert read.concordance.beside.currentText() == "Frêne"


def test_a_query_that_is_not_understood_takes_the_older_lines_away(window, read):
    search(window, "項羽|沛公")
    assert {line[:2] for line in lines(read.concordance.view, 2)} == {"項羽", "沛公"}
    search(window, "項羽 NEAR 沛公")
    assert read.concordance.empty.isVisible()
    assert "character 4" in read.concordance.empty.text.text()


def test_the_lines_of_some_chapters_are_copied_and_saved(window, read, choose, tmp_path):
    search(window, "項王")
    page = read.concordance
    QTest.keyClicks(page.scope, "2")
    settle(window)
    assert set(lines(page.view, 0)) == {"垓下之圍"}
    page.taking.copy_action.trigger()
    settle(window)
    copied = [line.split("\t") for line in QApplication.clipboard().text().splitlines()]
    assert len(copied) == page.view.rows.count + 1 and copied[1][:2] == ["垓下之圍", "¶ 1"]
    choose(tmp_path / "lines.xlsx")
    page.taking.save_action.trigger()
    settle(window)
    saved = load_workbook(tmp_path / "lines.xlsx").active.values
    assert [list(row[:2]) for row in saved] == [row[:2] for row in copied]
    QTest.keyClicks(page.scope, "9")
    settle(window)
    assert "29" in page.summary.text() and not page.view.rows.count


def test_a_line_in_a_note_leads_to_the_words_noted(window, read, project):
    project.notes.add(1, "", (0, 2), "Compare the Hanshu.")
    settle(window)
    search(window, "Hanshu")
    pick(window, read.concordance.senses, "in notes")
    assert marked(read.concordance.view, 0)[2] == [("Hanshu", "MATCH")]
    keys(window, "Ctrl+F", "Down", "Return")
    assert read.text.view.selection.text == project.texts.source(1)[:2]
