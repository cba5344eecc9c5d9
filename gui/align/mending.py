"""What the editing keys do to the current link. Each change is saved at once."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, Signal

from duiyi.core.align.sentences import Edit, Side
from duiyi.core.languages import profile
from duiyi.core.model import Link
from duiyi.core.project.storage import Action, Change, Topic
from duiyi.gui.align.correction import CorrectionField
from duiyi.gui.align.cut import Cut
from duiyi.gui.align.link_view import LinkView
from duiyi.gui.align.navigator import Navigator
from duiyi.gui.align.sheet import Sheet
from duiyi.gui.appearance.theme import theme
from duiyi.gui.session import Session


class Mending(QObject):
    """A cut or a correction stays open until `finish` or `cancel`; other changes take one key."""

    mode_changed = Signal()

    def __init__(self, session: Session, view: LinkView, navigator: Navigator) -> None:
        super().__init__(view)
        self._session = session
        self._editor = session.project.editor
        self._view = view
        self._navigator = navigator
        self._corrected = (0, Side.SOURCE)
        self.field: CorrectionField | None = None
        view.cut_accepted.connect(self.finish)
        view.cut_rejected.connect(self.cancel)
        view.pressed.connect(self._finish_correction)

    @property
    def is_open(self) -> bool:
        return self.field is not None or self._view.cut is not None

    @property
    def _sheet(self) -> Sheet:
        assert self._navigator.sheet is not None
        return self._navigator.sheet

    def confirm(self, *, all_above: bool = False) -> None:
        number = self._view.current_row
        links = self._sheet.alignment.confirm(range(0 if all_above else number, number + 1))
        if self._save(links, Action.CONFIRM_LINKS):
            self._view.go_to(number + 1, self._view.side)

    def unconfirm(self) -> None:
        number = self._view.current_row
        self._save(self._sheet.alignment.confirm(range(number, number + 1), confirmed=False))

    def merge(self, *, previous: bool = False) -> None:
        edit = self._sheet.alignment.merge(self._view.current_row - previous)
        self._apply(edit, self.tr("There is no link there to merge with."))

    def split(self) -> None:
        edit = self._sheet.alignment.split(self._view.current_row)
        self._apply(edit, self.tr("This link is one sentence. Use Split Sentence to cut it."))

    def move(self, *, up: bool) -> None:
        alignment = self._sheet.alignment
        move = alignment.move_up if up else alignment.move_down
        edit = move(self._view.current_row, self._view.side)
        self._apply(edit, self.tr("No sentence can move that way. ← and → choose the side."))

    def begin_cut(self) -> None:
        view, alignment = self._view, self._sheet.alignment
        number, side = view.current_row, view.side
        if not alignment.piece(number, side).strip():
            side = side.other
        selected = view.selected_span_in(number, side)
        offset = alignment.span(number, side)[0] + selected[0] if selected else None
        view.go_to(number, side)
        view.set_cut(Cut(alignment, number, side, offset))
        view.setFocus()
        self.mode_changed.emit()

    def begin_correction(self) -> None:
        view, alignment = self._view, self._sheet.alignment
        number, side = self._corrected = view.current_row, view.side
        han = profile(alignment.language).han
        font = theme().text_font(chinese=han) if side else theme().source_font()
        selected = view.selected_span_in(number, side)
        self.field = CorrectionField(alignment.piece(number, side), font, selected)
        self.field.accepted.connect(self._finish_correction)
        self.field.rejected.connect(self.cancel)
        view.set_current_row(number)
        view.setRowHeight(number, view.rowHeight(number) + self.field.fontMetrics().height())
        view.setIndexWidget(view.currentIndex(), self.field)
        self.field.setFocus()
        self.mode_changed.emit()

    def finish(self) -> None:
        if cut := self._view.cut:
            edit = self._sheet.alignment.split_at(cut.number, cut.point)
            self._apply(edit, self.tr("Nothing was split: one of the two links would be empty."))
            self.cancel()
        else:
            self._finish_correction()

    def cancel(self) -> None:
        if not self.is_open:
            return
        field, self.field = self.field, None
        if field:
            self._view.setFocus()
            field.hide()
            self._view.setIndexWidget(self._view.rows.index(*self._corrected), None)  # type: ignore[arg-type]
        self._view.set_cut(None)
        self.mode_changed.emit()

    def _finish_correction(self) -> None:
        if self.field is None:
            return
        sheet, (number, side), text = self._sheet, self._corrected, self.field.corrected
        if text != sheet.alignment.piece(number, side):
            correct = self._editor.correct_target if side else self._editor.correct_source
            write = partial(correct, sheet.chapter_id, sheet.document, sheet.name, number, text)
            # After a refusal the field stays, with what was typed.
            if not self._write(write):
                return
        self.cancel()

    def _apply(self, edit: Edit | None, refusal: str) -> None:
        if edit is None:
            self._session.announce(refusal)
        elif self._save(edit.links):
            self._view.go_to(edit.current, self._view.side)

    def _save(self, links: tuple[Link, ...], action: Action = Action.EDIT_LINKS) -> bool:
        sheet, save = self._sheet, self._editor.set_links
        return self._write(
            partial(save, sheet.chapter_id, sheet.document, sheet.name, links, action)
        )

    def _write(self, operation: Callable[[], object]) -> bool:
        listening = self._session.changed.connect(self._tell_outdated)
        try:
            return self._session.write(operation)
        finally:
            QObject.disconnect(listening)

    def _tell_outdated(self, change: Change) -> None:
        if change.touches(Topic.CANDIDATES) and change.terms:
            text = self.tr(
                "Saved. Terms now out of date until you analyse again: {count:,}. "
                "Your decisions are kept."
            )
            self._session.announce(text.format(count=len(change.terms)))
