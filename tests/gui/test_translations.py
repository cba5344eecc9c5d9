"""The Chinese interface is complete, up to date, and what the window really shows."""

import re
import shutil
import subprocess
import sys
from pathlib import Path
from string import Formatter

import pytest
from decided_project import make_project
from lxml import etree
from PySide6.QtCore import QLocale, QObject, Qt
from PySide6.QtGui import QFontDatabase
from PySide6.QtWidgets import QComboBox, QDialog, QHeaderView, QTabBar
from window_driver import settle, shown, visit

from duiyi.gui import languages, preferences
from duiyi.gui.settings import Settings
from duiyi.gui.shell.workspace_stack import workspaces
from duiyi.gui.widgets.keyed_button import KeyedButton
from duiyi.resources import resource_path

SCRIPT = Path(__file__).parents[2] / "packaging" / "translate.py"
CATALOGUES = resource_path("translations")
CODES = ("zh_CN", "zh_TW")
DIALOGS = "about analyze backups export history import merge preferences resources shiji shortcuts"
TEXT_PROPERTIES = ("text", "title", "windowTitle", "toolTip", "placeholderText", "accessibleName")


def messages(code):
    catalogue = etree.parse(CATALOGUES / f"duiyi_{code}.ts")
    return [
        (each.findtext("source"), each.findtext("translation"))
        for each in catalogue.iter("message")
    ]


def placeholders(text):
    return sorted(part[1:] for part in Formatter().parse(text) if part[1] is not None)


def update(folder):
    pytest.importorskip("opencc", reason="OpenCC has no wheel here")
    command = [sys.executable, "-X", "utf8", SCRIPT, folder]
    return subprocess.run(command, capture_output=True, encoding="utf-8")


def texts(root):
    """What `root` and everything in it show, or say to a screen reader."""
    for each in (root, *root.findChildren(QObject)):
        yield from (each.property(name) for name in TEXT_PROPERTIES)
        if isinstance(each, QComboBox):
            yield from map(each.itemText, range(each.count()))
        elif isinstance(each, QTabBar):
            yield from map(each.tabText, range(each.count()))
        elif isinstance(each, QHeaderView) and each.orientation() == Qt.Orientation.Horizontal:
            for section in range(each.count()):
                yield each.model().headerData(section, each.orientation())


@pytest.fixture
def copied(tmp_path):
    return shutil.copytree(CATALOGUES, tmp_path / "translations")


@pytest.fixture
def speak(qapp, monkeypatch):
    """Install a language, for this test only and whatever fonts the machine has."""
    monkeypatch.setattr(languages, "has_chinese_font", lambda: True)
    locale, font, installed = QLocale(), qapp.font(), []
    yield lambda code: installed.extend(languages.install_translators(code))
    for translator in installed:
        qapp.removeTranslator(translator)
    QLocale.setDefault(locale)
    qapp.setFont(font)


def test_every_string_is_translated_and_the_committed_files_are_current(copied):
    outcome = update(copied)
    assert outcome.returncode == 0, outcome.stdout + outcome.stderr
    for code in CODES:
        assert len(messages(code)) > 500
        name = f"duiyi_{code}.ts"
        assert (copied / name).read_text("utf-8") == (CATALOGUES / name).read_text("utf-8")


def test_a_new_string_is_listed_as_untranslated(copied):
    path = copied / "duiyi_zh_CN.ts"
    path.write_text(path.read_text("utf-8").replace(">About Duiyi<", ">Gone<"), "utf-8")
    outcome = update(copied)
    assert outcome.returncode == 1
    assert "AboutDialog: About Duiyi" in outcome.stdout


@pytest.mark.parametrize("code", CODES)
def test_the_compiled_file_holds_every_translation(code, speak, qapp):
    speak(code)
    for message in etree.parse(CATALOGUES / f"duiyi_{code}.ts").iter("message"):
        context, source = message.getparent().findtext("name"), message.findtext("source")
        found = qapp.translate(context, source, message.findtext("comment"))
        assert found == message.findtext("translation")


@pytest.mark.parametrize("code", CODES)
def test_placeholders_mnemonics_and_file_patterns_survive(code):
    for source, translation in messages(code):
        assert placeholders(translation) == placeholders(source), source
        keys = [key.upper() for key in re.findall(r"&(\w)", source)]
        assert re.findall(r"\(&(\w)\)", translation) == keys, source
        assert all(pattern in translation for pattern in re.findall(r"\(\*.+?\)", source)), source


@pytest.mark.parametrize("code", CODES)
def test_punctuation_after_chinese_is_full_width(code):
    assert [text for _, text in messages(code) if re.search(r"[一-鿿][,.:;?!]", text)] == []


def test_traditional_follows_taiwan_usage_but_keeps_examples_of_simplified():
    traditional = dict(messages("zh_TW"))
    assert traditional["Open Project"] == "開啟專案"
    whole = "".join(traditional.values())
    assert "「软件」" in whole and "項羽、项羽" in whole
    assert re.findall("“|”|合並|復制|項目", whole) == []
    # In Taiwan 文件 is a document, and a file is 檔案.
    assert [
        one for one in traditional if "文件" in traditional[one] and "document" not in one
    ] == []


@pytest.mark.parametrize("code", CODES)
def test_no_workspace_or_dialog_falls_back_to_english(code, speak, start_window, project_file):
    speak(code)
    window = start_window(project_file)
    for info in workspaces():
        visit(window, info.name)
    seen = list(texts(window))
    for name in DIALOGS.split():
        window.session.actions[name].trigger()
        settle(window)
        dialog = shown(window, QDialog)
        seen += texts(dialog)
        dialog.reject()
    seen = {text for text in seen if isinstance(text, str)}
    english = {source for source, translation in messages(code) if source != translation}
    # An export format has that name in any language, and Preferences gives each language its own.
    assert seen & english <= {"Word", "English"}
    assert len(seen & {translation for _, translation in messages(code)}) > 300


@pytest.mark.parametrize("code", CODES)
def test_dates_take_the_form_of_the_language(code, speak):
    speak(code)
    assert "月" in QLocale().monthName(1)


@pytest.mark.parametrize(
    ("code", "title", "forms"), [("zh_CN", "文件(&F)", "SC"), ("zh_TW", "檔案(&F)", "TC")]
)
def test_the_application_starts_in_the_preferred_language(code, title, forms, home, qapp):
    settings = Settings(home / "settings.json")
    settings.set(preferences.LANGUAGE, code)
    settings.save()
    # It makes its own QApplication, and Qt remembers fonts, so it needs a process of its own.
    program = """
from PySide6.QtGui import QTextLayout
from duiyi.gui import languages
from duiyi.gui.shell import application
languages.has_chinese_font = lambda: True
def report(window):
    print(window.menuBar().actions()[0].text())
    layout = QTextLayout("直", window.menuBar().font())
    layout.beginLayout()
    layout.createLine()
    layout.endLayout()
    print([run.rawFont().familyName() for run in layout.glyphRuns()])
    application.QTimer.singleShot(0, window.close)
application.MainWindow.show = report
application.run(None)
"""
    command = [sys.executable, "-X", "utf8", "-c", program]
    menu, fonts = subprocess.check_output(command, encoding="utf-8", timeout=120).splitlines()
    assert menu == title
    if not QFontDatabase.hasFamily(family := f"Noto Sans CJK {forms}"):
        pytest.skip(f"{family} is not installed")
    assert fonts == str([family])


@pytest.mark.parametrize("code", CODES)
def test_a_button_that_shows_its_key_does_not_also_bracket_it(code, speak, start_window, tmp_path):
    speak(code)
    review = visit(start_window(make_project(tmp_path / "tiny.duiyi")), "review")
    labels = [button.text() for button in review.findChildren(KeyedButton)]
    assert "否决" in labels or "否決" in labels
    assert [label for label in labels if re.search("[(（]", label)] == []
