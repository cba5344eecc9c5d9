import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QGuiApplication

from duiyi.gui.widgets.parallel_model import Cell, Column, Face, Row
from duiyi.gui.widgets.parallel_view import ParallelView

SOURCE, ENGLISH = "𫄥𫄥太子立。", "The heir apparent's <b>rule</b> began."
LEFT = Qt.MouseButton.LeftButton


@pytest.fixture
def asked():
    return set()


@pytest.fixture
def view(qtbot, asked):
    def row_at(number):
        asked.add(number)
        return Row((Cell(SOURCE), Cell(ENGLISH * (1 + number % 5))))

    view = ParallelView("Texts")
    qtbot.addWidget(view)
    view.resize(700, 400)
    view.set_rows([Column("Source", Face.SOURCE), Column("English")], 100_000, row_at)
    with qtbot.waitExposed(view):
        view.show()
    return view


def drag(qtbot, view, column, span):
    box = view.span_rect(0, column, span)
    start, end = (QPoint(x, box.center().y()) for x in (box.left() + 1, box.right() - 1))
    qtbot.mousePress(view.viewport(), LEFT, pos=start)
    qtbot.mouseMove(view.viewport(), end)
    qtbot.mouseRelease(view.viewport(), LEFT, pos=end)


def test_only_rows_near_the_viewport_are_made(view, asked, qtbot):
    qtbot.keyClick(view, Qt.Key.Key_End)
    assert view.rowAt(view.viewport().height() - 2) == view.current_row == 99_999
    assert len(asked) < 100


def test_selections_count_code_points_after_rare_characters(view, qtbot):
    drag(qtbot, view, 0, (2, 4))
    assert view.selection == (0, 0, (2, 4), "太子")


def test_english_is_selected_by_whole_words(view, qtbot):
    drag(qtbot, view, 1, (6, 12))
    assert view.selection.text == "heir apparent"


def test_words_are_selected_and_copied_from_the_keyboard(view, qtbot):
    view.set_current_row(0)
    for _ in range(3):
        qtbot.keyClick(view, Qt.Key.Key_Right, Qt.KeyboardModifier.ShiftModifier)
    qtbot.keyClick(view, Qt.Key.Key_C, Qt.KeyboardModifier.ControlModifier)
    assert QGuiApplication.clipboard().text() == "𫄥𫄥太"


def test_the_place_is_kept_when_the_columns_narrow(view):
    view.set_current_row(5000, centre=True)
    top, height = view.rowAt(0), view.rowHeight(4999)
    view.resize(400, 400)
    assert view.rowHeight(4999) > height
    assert view.rowAt(0) == top
