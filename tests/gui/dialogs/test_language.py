import shutil

from format_example import FOLDER
from many_languages import write_table
from PySide6.QtWidgets import QPushButton
from window_driver import click, press, settle, shown, visit

from duiyi.core.model import Language
from duiyi.gui.dialogs.importing.dialog import show_import_dialog
from duiyi.gui.dialogs.language import LanguageDialog


def button(widget, text):
    return next(one for one in widget.findChildren(QPushButton) if one.text() == text)


def test_the_preview_shows_each_language_and_takes_another(empty_window, tmp_path):
    table = write_table(tmp_path / "t.tsv", ["Chinese", "Frêne", "Esche"])
    dialog = show_import_dialog(empty_window.session, empty_window, [table])
    settle(dialog)
    boxes = dialog.translations.boxes
    assert [box.currentText() for box in boxes.values()] == ["French", "German"]
    boxes["Esche"].setCurrentText("Dutch")
    settle(dialog)
    assert [one.language for one in dialog.documents[0].translations] == ["fr", "nl"]
    dialog.reject()


def test_an_older_project_offers_its_true_languages(start_window, tmp_path):
    window = start_window(shutil.copyfile(FOLDER / "2-languages.duiyi", tmp_path / "p.duiyi"))
    texts = window.session.project.texts
    click(button(window.file_banner, "Set Language…"))
    click(button(shown(window, LanguageDialog), "Set Language"))
    settle(window)
    assert dict(texts.translators())["Frêne"] is Language.FRENCH
    click(button(window.file_banner, "Set Language…"))
    dialog = shown(window, LanguageDialog)
    assert dialog.box.language is Language.GERMAN
    dialog.reject()
    visit(window, "read")
    press(window, "Ctrl+Z")
    settle(window)
    assert dict(texts.translators())["Frêne"] is Language.ENGLISH
