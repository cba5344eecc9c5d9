import csv
from dataclasses import replace

import pytest
from export_examples import TEXTS

from duiyi.core.formats import EXPORTS
from duiyi.core.project import Project


@pytest.fixture
def project(tmp_path, duiyi):
    path = tmp_path / "feast.duiyi"
    with Project.create(path) as created:
        created.importer.add_documents(TEXTS)
    assert duiyi("decide", path, "項王", "King Xiang", "--accept").status == 0
    assert duiyi("decide", path, "沛公", "rose", "--reject").status == 0
    return path


def rows_of(path, delimiter=","):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file, delimiter=delimiter))


def test_only_accepted_pairs_are_written_unless_asked(duiyi, project, tmp_path):
    def pairs():
        return [(row["Term"], row["Equivalent"], row["Status"]) for row in rows_of(out)]

    out = tmp_path / "glossary.csv"
    assert duiyi("export", project, out) == (0, "", f"Wrote 1 entry to {out} (CSV).\n")
    assert pairs() == [("項王", "King Xiang", "accepted")]
    duiyi("export", project, out, "--include", "rejected", "--language", "zh-Hant")
    assert pairs() == [("沛公", "rose", "rejected"), ("項王", "King Xiang", "accepted")]
    assert rows_of(out)[0]["Term language"] == "zh-Hant"


@pytest.mark.parametrize("name", EXPORTS)
def test_every_format_can_be_named_and_leaves_the_project_alone(duiyi, project, tmp_path, name):
    before, out = project.read_bytes(), tmp_path / "out"
    assert duiyi("export", project, out, "--format", name).status == 0
    assert name in ("xlsx", "docx") or "King Xiang" in out.read_text(encoding="utf-8")
    assert project.read_bytes() == before


@pytest.mark.parametrize("name", ["feast.duiyi", "feast.duiyi-wal", "copy.csv", "x/../feast.duiyi"])
def test_no_project_is_overwritten(duiyi, project, tmp_path, name):
    before = project.read_bytes()
    (tmp_path / "x").mkdir()
    (tmp_path / "copy.csv").write_bytes(before)
    outcome = duiyi("export", project, tmp_path / name, "--format", "csv")
    assert (outcome.status, "would destroy a project" in outcome.err) == (1, True)
    assert project.read_bytes() == (tmp_path / "copy.csv").read_bytes() == before


@pytest.mark.parametrize(
    ("name", "cause"), [("old.csv", "no accepted pairs"), ("old.tmx", "no translations")]
)
def test_an_empty_export_does_not_replace_a_file(duiyi, tmp_path, name, cause):
    Project.create(tmp_path / "empty.duiyi").close()
    (tmp_path / name).write_text("yesterday's", "utf-8")
    outcome = duiyi("export", tmp_path / "empty.duiyi", tmp_path / name)
    assert (outcome.status, cause in outcome.err) == (1, True)
    assert (tmp_path / name).read_text("utf-8") == "yesterday's"


def test_a_translation_that_awaits_alignment_is_aligned_for_the_export(duiyi, tmp_path):
    plain, modern = TEXTS[0].translations
    with Project.create(tmp_path / "new.duiyi") as project:
        project.importer.add_documents(
            [replace(TEXTS[0], translations=(replace(plain, links=()), modern))]
        )
    duiyi("export", tmp_path / "new.duiyi", tmp_path / "texts.tsv")
    rows = rows_of(tmp_path / "texts.tsv", "\t")
    assert " ".join(row["Plain"] for row in rows).split() == plain.text.split()
    assert (rows[0]["Modern"], len(rows)) == (modern.text, 2)


@pytest.mark.parametrize("name", ["a.pdf", "no/such.csv", "a" * 300 + ".csv"], ids=len)
def test_a_mistake_is_one_line(duiyi, project, tmp_path, name):
    outcome = duiyi("export", project, tmp_path / name)
    assert (outcome.status, outcome.err.count("\n")) == (1, 1)
    assert str(tmp_path / name) in outcome.err
