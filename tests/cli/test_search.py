import csv
import io
import json

import pytest

from duiyi.cli.main import run
from duiyi.core.model import Document, Link, Translation
from duiyi.core.project import Project


@pytest.fixture
def book(tmp_path):
    ash = Translation("Ash", "=He fled.", links=(Link((0, 4), (0, 9)),))
    with Project.create(tmp_path / "book.duiyi") as project:
        project.importer.add_documents(
            [Document("甲", "韓信亡。", (ash,)), Document("乙", "信至。")]
        )
    return str(tmp_path / "book.duiyi")


def test_json_has_a_hit_each(book, capsys):
    assert run(["search", book, "信?", "--chapter", "甲", "--format", "json"]) == 0
    place = {"chapter": "甲", "locator": "¶ 1", "translations": {"Ash": "=He fled."}}
    assert json.loads(capsys.readouterr().out) == [
        place | {"left": "韓", "match": "信亡", "right": "。"}
    ]


def test_csv_keeps_text_as_text(book, capsys):
    assert run(["search", book, "亡|至", "--format", "csv"]) == 0
    rows = list(csv.DictReader(io.StringIO(capsys.readouterr().out)))
    assert [(row["match"], row["Ash"]) for row in rows] == [("亡", "'=He fled."), ("至", "")]


@pytest.mark.parametrize(
    ("arguments", "message"), [(["信|"], "its end"), (["信", "--chapter", "丙"], "丙")]
)
def test_a_mistake_is_one_line(book, capsys, arguments, message):
    assert run(["search", book, *arguments]) == 1
    assert message in capsys.readouterr().err
