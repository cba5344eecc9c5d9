import re

import pytest
from PySide6.QtCore import QPoint, Qt, QUrl
from PySide6.QtGui import QDesktopServices, QTextDocument
from PySide6.QtTest import QTest
from window_driver import click, press, settle, visit

from duiyi.gui.appearance.theme import theme
from duiyi.gui.manual import pages


def follow(view, words):
    assert view.find(words)
    point = view.cursorRect().center() - QPoint(6, 0)
    assert view.anchorAt(point)
    QTest.mouseClick(view.viewport(), Qt.MouseButton.LeftButton, pos=point)


def top_words(view):
    return view.cursorForPosition(QPoint(40, 8)).block().text()


def test_the_contents_list_every_page():
    files = {path.name for path in pages.FOLDER.glob("*.md")}
    assert {page.file for page in pages.contents()} == files - {"contents.md"}


@pytest.mark.parametrize("page", pages.contents(), ids=lambda page: page.file)
def test_every_link_leads_to_a_page_that_has_its_anchor(page):
    for file, anchor in re.findall(r'href="(?!http)([^"#]*)#?([^"]*)"', pages.html_of(page.file)):
        assert f'<a name="{anchor}' in pages.html_of(file or page.file)


@pytest.mark.parametrize(
    ("name", "title"),
    [("read", "Read"), ("review", "Review"), ("align", "lign"), ("glossary", "lossary")],
)
def test_f1_opens_the_page_of_the_workspace_and_returns_to_it(window, name, title):
    workspace = visit(window, name)
    press(window, "F1")
    assert title in window.manual.view.toPlainText().partition("\n")[0]
    assert window.manual.listing.currentItem().text(0).endswith(title)
    assert not workspace.isVisible()
    press(window, "F1")
    assert workspace.isVisible() and workspace.active


def test_a_key_decides_nothing_behind_the_manual(window, project):
    visit(window, "review")
    before = project.decisions.of_term(term := window.workspaces.current.place.term.text)
    press(window, "F1", "A")
    settle(window)
    assert project.decisions.of_term(term) == before
    press(window, "Escape", "A")
    settle(window)
    assert project.decisions.of_term(term) != before


def test_a_link_leads_to_its_heading_and_the_place_is_kept(window):
    press(window, "F1")
    view = window.manual.view
    follow(view, "rule on that occurrence")
    assert (view.file, top_words(view)) == ("review.md", "One occurrence")
    click(window.manual.leave)
    press(window, "Shift+F1")
    assert top_words(view) == "One occurrence"
    view.backward()
    assert view.file == "read.md"
    assert visit(window, "glossary").isVisible()


def test_a_web_link_goes_to_the_browser(empty_window, monkeypatch):
    opened = []
    monkeypatch.setattr(QDesktopServices, "openUrl", opened.append)
    press(empty_window, "F1")
    empty_window.manual.show_page("shiji.md")
    follow(empty_window.manual.view, "NiuTrans/Classical")
    assert [url.host() for url in opened] == ["github.com"]
    press(empty_window, "Escape")
    assert empty_window.welcome.isVisible()


def test_a_picture_fits_the_column_at_any_width(window):
    press(window, "Shift+F1")
    view = window.manual.view
    name = re.search(r'src="(.+?)"', pages.html_of(view.file))[1]
    for width in (1280, 960):
        window.resize(width, 600)
        theme().changed.emit()
        settle(window)
        picture = view.document().resource(QTextDocument.ResourceType.ImageResource, QUrl(name))
        assert 400 < picture.width() < view.viewport().width()
        assert not view.horizontalScrollBar().isVisible()


def test_searching_narrows_the_contents_and_marks_the_words(window):
    press(window, "F1", "Ctrl+F")
    manual = window.manual
    QTest.keyClicks(manual.field, "stardict")
    assert manual.view.textCursor().selectedText() == "StarDict"
    assert manual.view.extraSelections()
    [speed] = manual.listing.findItems("Speed", Qt.MatchFlag.MatchRecursive)
    assert speed.isHidden() and not manual.listing.currentItem().isHidden()
