"""The version, and credit to those whose work Duiyi stands on."""

from html import escape
from importlib.metadata import version

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QTextBrowser, QWidget

from duiyi.gui.appearance.icons import application_icon
from duiyi.gui.dialogs.dialog import Dialog
from duiyi.gui.session import Session
from duiyi.gui.widgets.controls import STRETCH, column, row
from duiyi.gui.widgets.plain import PlainLabel


class AboutDialog(Dialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(self.tr("About Duiyi"))
        seal = PlainLabel()
        seal.setPixmap(application_icon().pixmap(QSize(56, 56)))
        number = self.tr("Version {number}").format(number=version("duiyi"))
        name = column(
            PlainLabel("Duiyi", "title"), PlainLabel(number, "muted", selectable=True), spacing=0
        )
        purpose = self.tr(
            "Turn a Classical Chinese text and its translations into a checked glossary."
        )
        self.credits = QTextBrowser(openExternalLinks=True)
        self.credits.setAccessibleName(self.tr("Credits"))
        self.credits.document().setDocumentMargin(10)
        self.credits.setHtml("".join(self._credits()))
        self.add_close()
        self.set_body(
            row(seal, name, STRETCH, spacing=16), 4, PlainLabel(purpose, wrap=True), 4, self.credits
        )
        self.resize(580, 500)

    def _credits(self) -> list[str]:
        linked = (
            (
                "CC-CEDICT",
                "https://cc-cedict.org/wiki/",
                self.tr(
                    "Dictionary senses, by its contributors, published by MDBG under the Creative "
                    "Commons Attribution-ShareAlike licence (CC BY-SA 4.0)."
                ),
            ),
            (
                "pypinyin",
                "https://github.com/mozillazg/python-pinyin",
                self.tr("Readings. MIT licence."),
            ),
            (
                "OpenCC",
                "https://github.com/BYVoid/OpenCC",
                self.tr("Traditional and simplified characters. Apache licence 2.0."),
            ),
            (
                "Qt for Python",
                "https://doc.qt.io/qtforpython-6/",
                self.tr("The window, by The Qt Company. GNU LGPL version 3."),
            ),
        )
        plain = (
            self.tr(
                "Also NumPy, SciPy, sqlite-utils, Snowball, pydivsufsort, lxml, openpyxl, "
                "XlsxWriter, python-docx, PDFium, HTTPX, platformdirs, Click and Rich."
            ),
            self.tr(
                "The sample's text was set down from memory by a language model, and its three "
                "translations are model-written. Check an edition before citing it. Downloaded "
                "texts keep their own credits and licences."
            ),
        )
        return [
            *(f'<p><a href="{url}">{name}</a><br>{escape(text)}</p>' for name, url, text in linked),
            *(f"<p>{escape(text)}</p>" for text in plain),
        ]


def show_about_dialog(_session: Session, parent: QWidget) -> None:
    AboutDialog(parent).open()
