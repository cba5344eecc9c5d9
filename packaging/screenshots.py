"""The manual's screenshots, taken of the real window on a fresh copy of the sample.

    python packaging/screenshots.py [FOLDER]

They go to docs/images unless FOLDER is given. The window needs a display of at least 1280x800:
on a server, use xvfb-run -s "-screen 0 1280x800x24".
"""

import argparse
import os
import tempfile
from collections import Counter
from pathlib import Path

from PySide6.QtCore import QEventLoop, QTimer
from PySide6.QtGui import QImage, QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QCheckBox

from duiyi.core.progress import no_progress
from duiyi.core.project.analysis import Analysis
from duiyi.gui import preferences
from duiyi.gui.analysing import prepare_sample
from duiyi.gui.appearance.theme import Mode
from duiyi.gui.navigation import Request, Search, ShowEntry, ShowLink, ShowPassage, ShowTerm
from duiyi.gui.session import Session
from duiyi.gui.settings import Settings
from duiyi.gui.shell.main_window import MainWindow

_IMAGES = Path(__file__).parent.parent / "docs" / "images"
# Longer than the window's own delays, such as that before it counts for a tab.
_PAUSE_MS = 250
_SHADE = 0xFFF8F8F8


class Camera:
    def __init__(self, window: MainWindow, folder: Path) -> None:
        self._window, self._folder = window, folder
        self._settle()
        self.project = window.session.project

    def go(self, request: Request) -> None:
        self._window.session.navigate(request)
        self._settle()

    def press(self, *keys: str) -> None:
        for key in keys:
            QTest.keySequence(QApplication.focusWidget() or self._window, QKeySequence(key))
            self._settle()

    def fill(self, *fields: str) -> None:
        for text in fields:
            QTest.keyClicks(QApplication.focusWidget() or self._window, text)
            self.press("Return")

    def tick(self, label: str) -> None:
        boxes = self._window.findChildren(QCheckBox)
        next(box for box in boxes if box.text().replace("&", "") == label).click()

    def add_term(self, term: str) -> None:
        Analysis(self.project).add_terms([term])
        self._settle()

    def shoot(self, name: str) -> None:
        self._window.session.announce("")
        self._settle()
        path = self._folder / f"{name}.png"
        if not with_few_colours(self._window.grab().toImage()).save(str(path), quality=0):
            raise SystemExit(f"{path} cannot be written.")
        print(path)

    def _settle(self) -> None:
        while True:
            loop = QEventLoop()
            QTimer.singleShot(_PAUSE_MS, loop.quit)
            loop.exec()
            if self._window.session.jobs.idle:
                return


def with_few_colours(image: QImage) -> QImage:
    """A palette halves the file. Each of the commonest shades keeps its commonest exact colour."""
    image = image.convertToFormat(QImage.Format.Format_RGB32)
    shades: dict[int, int] = {}
    for colour, _ in Counter(memoryview(image.constBits()).cast("I")).most_common():
        shades.setdefault(colour & _SHADE, colour)
    return image.convertToFormat(QImage.Format.Format_Indexed8, list(shades.values())[:256])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("folder", nargs="?", type=Path, default=_IMAGES)
    folder = parser.parse_args().folder
    folder.mkdir(parents=True, exist_ok=True)
    application = QApplication([])
    with tempfile.TemporaryDirectory() as scratch:
        os.environ["DUIYI_HOME"] = scratch
        window = open_sample(Path(scratch))
        try:
            camera = Camera(window, folder)
            for scene in (reading, aligning, reviewing, dividing_senses):
                scene(camera)
        finally:
            window.shut_down()
            application.quit()


def open_sample(scratch: Path) -> MainWindow:
    prepare_sample(path := scratch / "Sample.duiyi", no_progress)
    settings = Settings(scratch / "settings.json")
    settings.set(preferences.AUTHOR, "You")
    preferences.set_mode(settings, Mode.LIGHT)
    preferences.apply_look(settings)
    window = MainWindow(Session(settings))
    window.resize(1280, 800)
    window.show()
    window.activateWindow()
    QTest.qWaitForWindowActive(window)
    window.session.open(path)
    return window


def reading(camera: Camera) -> None:
    chapter = camera.project.texts.chapters()[0]
    offset = camera.project.texts.source(chapter.id).index("沛公")
    camera.go(ShowPassage(chapter.title, offset, marks=((0, 2),)))
    camera.shoot("read")
    camera.go(Search("項王"))
    camera.shoot("concordance")
    camera.press("Alt+4")
    camera.tick("They differ")
    camera.shoot("compare")


def aligning(camera: Camera) -> None:
    chapter = camera.project.texts.chapters()[0]
    camera.go(ShowLink(chapter.title, 0, chapter.translations[0]))
    camera.shoot("align")


def reviewing(camera: Camera) -> None:
    for term in ("大王", "項羽", "張良", "將軍", "項王"):
        camera.go(ShowTerm(term))
        camera.press("Shift+A")
    camera.go(ShowTerm("沛公"))
    camera.press("A")
    camera.shoot("review")


def dividing_senses(camera: Camera) -> None:
    camera.add_term("軍")
    for equivalent in ("army", "host", "camp", "encampment"):
        camera.go(ShowTerm("軍", equivalent))
        camera.press("A")
    camera.go(ShowEntry("軍"))
    camera.press("E", "1", "1", "2", "2", "Home", "Down", "P", "Tab")
    camera.fill("noun", "An army in the field.")
    camera.press("Esc")
    camera.shoot("glossary")


if __name__ == "__main__":
    main()
