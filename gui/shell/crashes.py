"""An unexpected exception, on any thread, goes to a log and a dialog. The application lives on."""

import faulthandler
import platform
import sys
import threading
import time
import traceback
from contextlib import suppress
from datetime import UTC, datetime
from pathlib import Path
from types import TracebackType
from typing import TextIO

from PySide6.QtCore import QObject, Qt, QUrl, Signal, qVersion
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QMessageBox, QWidget

from duiyi.core.errors import DuiyiError
from duiyi.gui.widgets.plain import message_box

_LARGEST_LOG = 1 << 20
# A fault in painting comes again each time the dialog is dismissed.
_QUIET_SECONDS = 30


class CrashReporter(QObject):
    refused = Signal(str)
    """The message of a DuiyiError that nobody caught, which is no fault of the program."""
    _caught = Signal(str, bool)

    def __init__(self, window: QWidget, log: Path) -> None:
        super().__init__(window)
        self._window = window
        self._path = log
        self._log = _open_log(log)
        self._showing = False
        self._seen: dict[str, float] = {}
        self._caught.connect(self._show, Qt.ConnectionType.QueuedConnection)
        self._former = sys.excepthook, threading.excepthook
        sys.excepthook, threading.excepthook = self._catch, self._catch_on_thread
        self._traces_faults = self._log is not None and not faulthandler.is_enabled()
        if self._log and self._traces_faults:
            faulthandler.enable(self._log)

    def restore(self) -> None:
        sys.excepthook, threading.excepthook = self._former
        if self._traces_faults:
            faulthandler.disable()
        if self._log:
            with suppress(OSError):
                self._log.close()

    def _catch_on_thread(self, caught: threading.ExceptHookArgs) -> None:
        if caught.exc_value and caught.exc_type is not SystemExit:
            self._catch(caught.exc_type, caught.exc_value, caught.exc_traceback)

    def _catch(
        self, _kind: type[BaseException], error: BaseException, _trace: TracebackType | None
    ) -> None:
        if isinstance(error, DuiyiError):
            self.refused.emit(str(error))
            return
        report, now = "".join(traceback.format_exception(error)), time.monotonic()
        repeated = report in self._seen and now - self._seen[report] < _QUIET_SECONDS
        if not repeated:
            self._seen[report] = now
            self._caught.emit(report, self._record(report))

    def _record(self, report: str) -> bool:
        when = datetime.now(UTC).isoformat(timespec="seconds")
        system = f"Python {platform.python_version()}, Qt {qVersion()}, {platform.platform()}"
        if self._log is None:
            return False
        try:
            print(when, system, f"\n{report}", file=self._log, flush=True)
        except OSError:
            return False
        return True

    def _show(self, report: str, logged: bool) -> None:
        if self._showing:
            return
        self._showing = True
        detail = self.tr("Your decisions are saved, and you can go on working.")
        if logged:
            where = self.tr("If you report this, please send the log: {path}")
            detail += "\n" + where.format(path=self._path)
        box = message_box(self._window, self.tr("Something went wrong in Duiyi."), detail)
        box.setDetailedText(report)
        if logged:
            reveal = box.addButton(self.tr("Open the Log"), QMessageBox.ButtonRole.ActionRole)
            reveal.clicked.connect(self._open_log)
        go_on = box.addButton(self.tr("Go On"), QMessageBox.ButtonRole.AcceptRole)
        box.setDefaultButton(go_on)
        box.setEscapeButton(go_on)
        box.finished.connect(self._dismissed)
        box.show()

    def _open_log(self) -> None:
        QDesktopServices.openUrl(QUrl.fromLocalFile(self._path))

    def _dismissed(self) -> None:
        self._showing = False


def _open_log(path: Path) -> TextIO | None:
    with suppress(OSError):
        if path.stat().st_size > _LARGEST_LOG:
            path.replace(path.with_suffix(".old.log"))
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        return path.open("a", encoding="utf-8", errors="backslashreplace")
    except OSError:
        return None
