"""A form that starts one job and stays to show its progress, or why it failed."""

from collections.abc import Callable
from typing import TypeVar

from PySide6.QtWidgets import QLayout, QProgressBar, QWidget
from shiboken6 import isValid

from duiyi.core.progress import Progress
from duiyi.gui.dialogs.dialog import Dialog
from duiyi.gui.jobs import Job
from duiyi.gui.session import Session
from duiyi.gui.widgets.controls import Item, column, panel
from duiyi.gui.widgets.plain import PlainLabel

T = TypeVar("T")

_STEPS = 1000


class JobDialog(Dialog):
    """While the job runs, the form is locked and Cancel stops the job, not the dialog."""

    def __init__(self, session: Session, parent: QWidget) -> None:
        super().__init__(parent)
        self.session = session
        self.job: Job | None = None
        self.status = PlainLabel(role="muted", wrap=True)
        self.problem = PlainLabel(role="error", wrap=True, selectable=True)
        self.bar = QProgressBar(maximum=_STEPS, textVisible=False)
        self.bar.setAccessibleName(self.tr("Progress"))
        self.go = self.add_verb("")
        self.cancel = next(each for each in self.buttons.buttons() if each is not self.go)
        self.buttons.accepted.disconnect()
        self.buttons.rejected.disconnect()
        self.buttons.rejected.connect(self._stop_or_close)

    def set_form(
        self, form: QLayout, verb: str, start: Callable[[], object], *above: Item, width: int = 0
    ) -> None:
        """What is `above` the form stays readable while the job runs."""
        self.form = panel(form)
        self.form.setParent(self)
        self.form.ensurePolished()
        for widget in (self.form, self.status, self.problem):
            widget.setFixedWidth(max(width, form.sizeHint().width()))
        parts = (*above, self.form, self.bar, self.status, self.problem, 4, self.buttons)
        layout = column(*parts, spacing=10, margin=20)
        layout.setSizeConstraint(QLayout.SizeConstraint.SetFixedSize)
        self.setLayout(layout)
        self.go.setText(verb)
        self.buttons.accepted.connect(start)
        self.bar.hide()
        self.tell()

    def tell(self, status: str = "", *, problem: str = "") -> None:
        for label, text in ((self.status, status), (self.problem, problem)):
            label.setText(text)
            label.setVisible(bool(text))

    def run(self, title: str, work: Callable[[Progress], T], done: Callable[[T], object]) -> Job:
        self.job = self.session.jobs.start(
            title, work, done, owner=self, failed=lambda error: self.tell(problem=str(error))
        )
        self.job.progressed.connect(self._show_share)
        self.job.finished.connect(self._unlock)
        self.bar.setValue(0)
        self.tell(title)
        self._set_busy(True)
        return self.job

    def reject(self) -> None:
        if self.job:
            self.job.cancel()
        super().reject()

    def stopped_text(self) -> str:
        """What a user who cancelled the job should know."""
        raise NotImplementedError

    def _stop_or_close(self) -> None:
        if self.job:
            self.job.cancel()
        else:
            self.reject()

    def _show_share(self, share: float) -> None:
        self.bar.setValue(round(share * _STEPS))

    def _unlock(self) -> None:
        # Closing the project can delete the dialog between the end of its job and this call.
        if not isValid(self):
            return
        if self.job and self.job.cancelled and self.problem.isHidden():
            self.tell(self.stopped_text())
        self.job = None
        self._set_busy(False)

    def _set_busy(self, busy: bool) -> None:
        self.form.setEnabled(not busy)
        self.go.setEnabled(not busy)
        self.bar.setVisible(busy)
        (self.cancel if busy else self.go).setFocus()
