"""Working the real window as a user does."""

import time

from PySide6.QtCore import QEventLoop, Qt, QTimer
from PySide6.QtGui import QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QMessageBox


def pause(milliseconds=5):
    """Run the event loop. Unlike QTest.qWait, this lets the workers have the interpreter."""
    loop = QEventLoop()
    QTimer.singleShot(milliseconds, loop.quit)
    loop.exec()
    # On a busy machine the time may be up before one queued signal has led to the next.
    for _ in range(3):
        QApplication.processEvents()


def settle(window, seconds=120):
    """Wait until every job and read has ended and its result has been shown."""
    deadline = time.monotonic() + seconds
    while True:
        # One job's end may queue the signal that starts the next, so idleness must last a pause.
        was_idle = window.session.jobs.idle
        pause()
        if was_idle and window.session.jobs.idle:
            return
        assert time.monotonic() < deadline, "the jobs did not end"


def activate(widget):
    """Give a window the keyboard, as no window manager is here to do."""
    widget.activateWindow()
    assert QTest.qWaitForWindowActive(widget)


def press(window, *keys):
    """Press keys such as "Ctrl+Z" or "A" in whatever has the keyboard in `window`."""
    activate(window)
    for key in keys:
        QTest.keySequence(QApplication.focusWidget() or window, QKeySequence(key))


def click(button):
    assert button.isVisible() and button.isEnabled()
    QTest.mouseClick(button, Qt.MouseButton.LeftButton)


def visit(window, name):
    """Click a workspace on the rail, and give it once it has loaded."""
    click(window.rail.buttons[f"go.{name}"])
    settle(window)
    return window.workspaces.current


def shown(window, kind):
    """The one visible dialog or other widget of this class."""
    [widget] = [each for each in window.findChildren(kind) if each.isVisible()]
    return widget


def answer(text):
    """Have the button with this text clicked in the question that is about to block the test."""

    def reply():
        box = QApplication.activeModalWidget()
        assert isinstance(box, QMessageBox), "no question was asked"
        wanted = [each for each in box.buttons() if each.text().replace("&", "") == text]
        (wanted[0].click if wanted else box.close)()
        assert wanted, f"the question has no button {text}"

    QTimer.singleShot(0, reply)
