"""Reading Review's lists, and pointing in its passages, as a user does."""

from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from window_driver import press, settle, shown

from duiyi.gui.dialogs.words_dialog import WordsDialog


def keys(review, *names):
    press(review.window(), *names)
    settle(review)


def place(review):
    return review.heading.headword.text(), review.table.current.text


def terms(review):
    return [term.text for term in review.terms.listed]


def equivalents(review):
    return [(one.text, one.status.value) for one in review.table.candidates]


def marked(review):
    """The highlighted words of each row of evidence."""
    rows = review.evidence.view.rows
    return [
        tuple(cell.text[slice(*mark.span)] for cell in rows.row(at).cells for mark in cell.marks)
        for at in range(rows.count)
    ]


def drag_over(review, row, column, words):
    view = review.evidence.view
    start = view.rows.cell(row, column).text.index(words)
    box = view.span_rect(row, column, (start, start + len(words)))
    first, last = (QPoint(x, box.center().y()) for x in (box.left() + 2, box.right() - 2))
    QTest.mousePress(view.viewport(), Qt.MouseButton.LeftButton, pos=first)
    QTest.mouseMove(view.viewport(), last)
    QTest.mouseRelease(view.viewport(), Qt.MouseButton.LeftButton, pos=last)


def pick(review, box, text):
    box.setFocus()
    box.showPopup()
    box.view().setCurrentIndex(box.model().index(box.findText(text), 0))
    QTest.keyClick(box.view(), Qt.Key.Key_Return)
    assert box.currentText() == text
    settle(review)
    # Without a window manager, nothing gives the window the keyboard back from the popup.
    review.window().windowHandle().requestActivate()
    settle(review)


def give_words(review, text):
    dialog = shown(review.window(), WordsDialog)
    dialog.words.setText(text)
    press(dialog, "Return")
    settle(review)
