import pytest
from PySide6.QtWidgets import QDialog
from tiny_project import fill
from window_driver import answer, click, pause, press, settle, shown

from duiyi.core.project import Project
from duiyi.gui.dialogs.export.dialog import ExportDialog


@pytest.fixture
def project_file(tmp_path, duiyi):
    path = tmp_path / "tiny.duiyi"
    with Project.create(path) as project:
        fill(project)
    duiyi("decide", path, "太子", "crown prince", "--accept")
    return path


def opened(window):
    press(window, "Ctrl+E")
    pause()
    return shown(window, ExportDialog)


def test_the_keyboard_alone_exports_the_accepted_pairs(window, choose, tmp_path):
    choose(tmp_path / "terms")
    press(opened(window), "Up", "Return")
    settle(window)
    text = (tmp_path / "terms.csv").read_text(encoding="utf-8")
    assert ("crown prince" in text, "chancellor" in text) == (True, False)
    assert window.banner.label.text() == "Exported to terms.csv. Entries: 1."
    assert not any(each.isVisible() for each in window.findChildren(QDialog))


def test_the_choices_are_obeyed_and_the_format_and_tag_remembered(window, choose, tmp_path):
    choose(tmp_path / "terms.tbx")
    dialog = opened(window)
    dialog.formats["tbx2008"].click()
    assert dialog.language.currentText() == "zh"
    dialog.language.setCurrentText("zh-TW")
    dialog.also["undecided"].click()
    click(dialog.go)
    settle(window)
    text = (tmp_path / "terms.tbx").read_text(encoding="utf-8")
    assert all(words in text for words in ("<martif", "chancellor", 'xml:lang="zh-TW"'))
    again = opened(window)
    assert (again.file_format.name, again.language.currentText()) == ("tbx2008", "zh-TW")
    assert not again.also["undecided"].isChecked()
    again.formats["tmx"].click()
    assert again.language.currentText() == "zh-TW"
    again.formats["tei"].click()
    assert again.language.currentText() == "lzh"


def test_the_dialog_names_the_languages_for_an_omegat_project(window):
    dialog = opened(window)
    assert dialog.advice.text() == ""
    for name in ("tbx2008", "omegat", "tmx"):
        dialog.formats[name].click()
        assert "language zh," in dialog.advice.text() and "or cmn for" in dialog.advice.text()
    dialog.language.setCurrentText("lzh")
    assert "language lzh," in dialog.advice.text() and "or zh for" in dialog.advice.text()
    dialog.formats["tbx"].click()
    assert "choose TBX-Basic 2008" in dialog.advice.text()


def test_a_refusal_is_shown_and_another_place_can_be_chosen(window, choose, tmp_path):
    (tmp_path / "kept.xlsx").touch(0o444)
    dialog = opened(window)
    choose(tmp_path / "kept.xlsx")
    click(dialog.go)
    settle(window)
    assert dialog.problem.isVisible()
    assert "kept.xlsx: the file is read-only" in dialog.problem.text()
    choose(tmp_path / "other.xlsx")
    click(dialog.go)
    settle(window)
    assert (tmp_path / "other.xlsx").exists()


def test_an_added_ending_does_not_replace_a_file_unasked(window, choose, tmp_path):
    (tmp_path / "terms.xlsx").write_text("mine", "utf-8")
    choose(tmp_path / "terms")
    dialog = opened(window)
    answer("Cancel")
    click(dialog.go)
    settle(window)
    assert (tmp_path / "terms.xlsx").read_text("utf-8") == "mine"
