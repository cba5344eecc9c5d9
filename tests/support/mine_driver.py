"""Filling in Mine's forms, and reading its results, as a user does."""

from PySide6.QtWidgets import QApplication
from window_driver import click, press, settle


def write(field, text):
    """Paste in place of what is there, since a test cannot type Chinese."""
    assert field.isVisible()
    field.setFocus()
    QApplication.clipboard().setText(str(text))
    press(field.window(), "Ctrl+A", "Backspace", "Ctrl+V")


def run(mine):
    click(mine.form.go)
    settle(mine)


def cells(view):
    return [
        tuple(cell.text or cell.placeholder for cell in view.rows.row(at).cells)
        for at in range(view.rows.count)
    ]


def pairs(mine):
    return [row[:2] for row in cells(mine.results.pairs)]


def mined_methods(project):
    return [method for method in project.candidates.methods() if method.startswith("mined:")]
