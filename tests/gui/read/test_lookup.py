from PySide6.QtTest import QTest
from reading import LEFT, drag_over, find
from stardict_files import save_stardict, stardict
from window_driver import click, settle, shown

from duiyi.core.model import Document, Status
from duiyi.core.project.lookup import add_dictionary
from duiyi.gui.dialogs.resources.dialog import ResourcesDialog
from duiyi.gui.navigation import ShowPassage, ShowTerm

FILES = stardict([("沛公", "<b>magistrate</b> of Pei")])


def test_the_own_entry_comes_first_and_cedict_last(window, session, project, tmp_path):
    add_dictionary(project, save_stardict(tmp_path, FILES))
    project.decisions.decide("沛公", "Lord of Pei", Status.ACCEPTED)
    settle(window)
    drag_over(window, "沛公")
    lines = window.workspaces.current.text.lookup.pane.senses.toPlainText().strip().splitlines()
    assert [line.strip() for line in lines[:5]] == [
        "Your glossary",
        "Lord of Pei",
        "Han offices",
        "<b>magistrate</b> of Pei",
        "CC-CEDICT (modern)",
    ]
    session.navigate(ShowTerm("沛公"))
    settle(window)
    panel = window.workspaces.current.reasons
    assert panel.entry.lines == ["Lord of Pei"]
    assert panel.added.lines == ["Han offices: <b>magistrate</b> of Pei"]


def test_a_click_takes_a_whole_date(window, session, project):
    project.importer.add_documents([Document("Years", "至建元六年，太后崩。元狩九年，無事。")])
    settle(window)
    session.navigate(ShowPassage("Years"))
    settle(window)
    page = window.workspaces.current.text
    for character, words, said in (("六", "建元六年", "135 BC"), ("狩", "元狩九年", "no year 9")):
        _, first, _ = find(page.view, character, 0)
        QTest.mouseClick(page.view.viewport(), LEFT, pos=first.center())
        settle(window)
        assert page.lookup.pane.words.text() == words
        assert said in page.lookup.pane.senses.toPlainText()
        assert "CC-CEDICT" not in page.lookup.pane.senses.toPlainText()


def test_dictionaries_are_added_among_the_resources(window, session, project, choose, tmp_path):
    project.resources.add_dictionary("A colleague's", 5, "0" * 64)
    session.actions["resources"].trigger()
    dialog = shown(window, ResourcesDialog)
    page = dialog.dictionaries
    dialog.pages.setCurrentWidget(page)
    choose(save_stardict(tmp_path, FILES))
    click(page.add)
    settle(window)
    assert page.list.topLevelItem(1).text(0) == "Han offices"
    assert "“A colleague's” is not on this computer" in page.missing.text()
