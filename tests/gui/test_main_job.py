"""From a table of parallel texts to a checked glossary, through the real window."""

import csv

from review_driver import equivalents, keys, marked
from window_driver import click, pause, press, settle, shown, visit

from duiyi.core.project.sample import sample_documents
from duiyi.gui.dialogs.export.dialog import ExportDialog
from duiyi.gui.dialogs.importing.dialog import ImportDialog


def test_import_analyse_review_restart_and_export(start_window, choose, tmp_path):
    feast = sample_documents()[0]
    texts = {"feast": feast.source} | {one.name: one.text for one in feast.translations[:2]}
    for name, text in texts.items():
        (tmp_path / f"{name}.txt").write_text(text, encoding="utf-8")

    window = start_window()
    press(window, "Ctrl+I")
    pause()
    dialog = shown(window, ImportDialog)
    choose(*(tmp_path / f"{name}.txt" for name in texts))
    click(dialog.files.add_files)
    settle(window)
    choose(tmp_path / "Feast.duiyi")
    click(dialog.go)
    settle(window)

    review = visit(window, "review")
    keys(review, "Ctrl+F")
    review.terms.search.setText("张良")
    keys(review, "Return")
    assert {text for text, _ in equivalents(review)[:2]} == {"Zhang Liang", "Chang Liang"}
    assert set(marked(review)) == {("張良", review.table.current.text)}
    keys(review, "A", "R", "Ctrl+Z", "A", "Ctrl+F")
    review.terms.search.setText("樊哙")
    keys(review, "Return", "R")
    window.shut_down()

    window = start_window(tmp_path / "Feast.duiyi")
    review = visit(window, "review")
    keys(review, "F5")
    assert [status for _, status in equivalents(review)].count("rejected") == 1
    choose(tmp_path / "glossary.csv")
    press(window, "Ctrl+E")
    pause()
    dialog = shown(window, ExportDialog)
    dialog.formats["csv"].click()
    click(dialog.go)
    settle(window)
    with (tmp_path / "glossary.csv").open(encoding="utf-8-sig", newline="") as exported:
        pairs = {(row["Term"], row["Equivalent"]) for row in csv.DictReader(exported)}
    assert pairs == {("張良", "Zhang Liang"), ("張良", "Chang Liang")}
