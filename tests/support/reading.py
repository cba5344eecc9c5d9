"""Working the Read workspace as a user does."""

from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication
from window_driver import press, settle

LEFT = Qt.MouseButton.LeftButton


def find(view, words, column):
    """The first row of this column that has the words, brought into view, and their rectangle."""
    row = next(n for n in range(view.rows.count) if words in view.rows.cell(n, column).text)
    view.set_current_row(row, centre=True)
    start = view.rows.cell(row, column).text.index(words)
    first = view.span_rect(row, column, (start, start + 1))
    last = view.span_rect(row, column, (start + len(words) - 1, start + len(words)))
    return row, first, last


def drag_over(window, words, column=0):
    view = window.workspaces.current.text.view
    row, first, last = find(view, words, column)
    end = QPoint(last.right(), last.center().y())
    QTest.mousePress(view.viewport(), LEFT, pos=QPoint(first.left() + 1, first.center().y()))
    QTest.mouseMove(view.viewport(), end)
    QTest.mouseRelease(view.viewport(), LEFT, pos=end)
    settle(window)
    assert view.selection.text == words
    return row


def marked(view, row):
    """For each column, the marked words and the names of their styles."""
    return [
        [(cell.text[slice(*span)], style.name) for span, style in cell.marks]
        for cell in view.rows.row(row).cells
    ]


def titles(view):
    return [column.title.split(" (model")[0] for column in view.rows.columns]


def keys(window, *sequences):
    for sequence in sequences:
        press(window, sequence)
        settle(window)


def search(window, query):
    # QTest types ASCII only.
    QApplication.clipboard().setText(query)
    keys(window, "Ctrl+F", "Ctrl+V", "Return")


def pick(window, box, text):
    box.showPopup()
    place = box.findText(text, Qt.MatchFlag.MatchContains)
    box.view().setCurrentIndex(box.model().index(place, 0))
    QTest.keyClick(box.view(), Qt.Key.Key_Return)
    settle(window)
    assert text in box.currentText()
