import json

import pytest
from tiny_project import fill

from duiyi.cli.main import run
from duiyi.core.model import Status
from duiyi.core.project import Project


@pytest.mark.parametrize(
    ("flags", "accepted"),
    [(["--dry-run"], set()), ([], {"king"}), (["--theirs"], {"king", "heir"})],
)
def test_conflicts_are_listed_and_settled_by_flag(tmp_path, capsys, flags, accepted):
    path, table = tmp_path / "a.duiyi", tmp_path / "a.csv"
    table.write_text("Chinese,English\n太子,heir\n王,king\n", encoding="utf-8")
    with Project.create(path) as project:
        fill(project)
        project.decisions.decide("太子", "heir", Status.REJECTED)
    assert run(["import-glossary", str(path), str(table), "--format", "json", *flags]) == 0
    (conflict,) = json.loads(capsys.readouterr().out)["conflicts"]
    assert (conflict["equivalent"], conflict["taken"]) == ("heir", "heir" in accepted)
    with Project.open(path) as project:
        assert {text for _, text in project.decisions.pairs(Status.ACCEPTED)} == accepted


def test_a_bad_file_leaves_no_project_behind(tmp_path, capsys):
    path, entries = tmp_path / "a.duiyi", tmp_path / "a.json"
    entries.write_text('[{"term": "王", "senses": 3}]', encoding="utf-8")
    assert run(["import-glossary", str(path), str(entries)]) == 1
    assert "a.json, entry 1: “senses” must be a list" in capsys.readouterr().err
    assert not path.exists()
