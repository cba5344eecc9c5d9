from dataclasses import replace

import docx
import pytest
from click.testing import CliRunner
from tiny_project import TARGETS, tiny_document

from duiyi.cli.export import command
from duiyi.core.errors import DuiyiError
from duiyi.core.model import Document, Note, NoteKind, Translation


@pytest.fixture
def export(empty, tmp_path):
    ash, elm = (document := tiny_document("孝文本紀")).translations
    ash = replace(ash, credit="Ash & Sons", notes=(Note("Aged <six>.", (14, 14), label="a"),))
    gloss = Note("謂啟也", (3, 3), NoteKind.COMMENTARY, "某氏")
    noted = replace(document, translations=(ash, elm), notes=(gloss,), footnotes=("謂啟也", "闕"))
    raw = Translation("Oak", "The king came.\nThe heir died.")
    empty.importer.add_documents([noted, Document("孝景本紀", "王至。\n太子卒。", (raw,))])
    empty.notes.add(1, "", (8, 11), "Check the date")

    def run(*options):
        out = tmp_path / "out.docx"
        arguments = [str(empty.path), str(out), "--chapter", *options]
        result = CliRunner().invoke(command, arguments, catch_exceptions=False)
        assert result.exit_code == 0, result.output
        word = docx.Document(out)
        rows = [[cell.text for cell in row.cells] for row in word.tables[0].rows]
        return rows, [one.text for one in word.paragraphs if one.text]

    return run


def test_notes_are_marked_in_place_and_listed_with_the_credits(export):
    rows, lines = export("孝文")
    assert rows[:2] == [
        ["¶", "Source", "Ash", "Elm"],
        ["1", "太子至1。", "The heir came.2", "The Heir arrived."],
    ]
    assert [row[3] for row in rows[1:]] == [one.strip() for one in TARGETS["Elm"]]
    notes = ["1. [Source, 某氏] 謂啟也", "2. [Ash, n. a] Aged <six>.", "[Source] 闕"]
    assert lines == ["孝文本紀", "Notes", *notes, "Credits", "Ash: Ash & Sons"]


def test_translations_and_notes_are_chosen(export):
    rows, lines = export("孝文本纪", "--translation", "Elm", "--notes", "none")
    assert rows[1] == ["1", "太子至。", "The Heir arrived."] and lines == ["孝文本紀"]
    assert (
        "3. [Source, reader's note, tester] Check the date" in export("孝文", "--notes", "all")[1]
    )


def test_a_translation_that_awaits_alignment_is_aligned(export):
    rows, _ = export("孝景")
    assert rows[1:] == [["1", "王至。", "The king came."], ["2", "太子卒。", "The heir died."]]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["本紀"], "fits 2 chapters"),
        (["世家"], "No chapter"),
        (["孝文", "--translation", "Oak"], "It has: Ash, Elm"),
    ],
)
def test_a_wrong_choice_is_explained(export, options, message):
    with pytest.raises(DuiyiError, match=message):
        export(*options)


def test_a_wide_table_is_divided_into_tables_that_keep_the_year(empty, export, tmp_path):
    states = [chr(0x4E10 + at) for at in range(30)]
    lines = [
        ["年", *states],
        *([f"{year}", *(f"{one}{year}" for one in states)] for year in (9, 8)),
    ]
    table = "\n".join(map("\t".join, lines))
    empty.importer.add_documents([Document("年表", f"序。\n{table}\n跋。")])
    export("年表")
    first, *parts, last = (
        [[cell.text for cell in row.cells] for row in one.rows]
        for one in docx.Document(tmp_path / "out.docx").tables
    )
    assert (first[1], last[1], len(parts)) == (["1", "序。"], ["5", "跋。"], 2)
    assert [state for part in parts for state in part[0][2:]] == states
    for headings, nine, _ in parts:
        assert nine == ["3", "9", *(f"{one}9" for one in headings[2:])]
