"""A mistake on the command line gives one line that says how to mend it."""

import errno
import shlex
from pathlib import Path

import pytest
from input_files import CHINESE, ROWS, save, tsv

from duiyi.core.errors import ProjectError
from duiyi.core.model import Status
from duiyi.core.project import Project
from duiyi.core.project.texts import Importer

LONG = "x" * 300


@pytest.fixture(autouse=True)
def files(tmp_path, monkeypatch, duiyi):
    monkeypatch.chdir(tmp_path)
    save(tmp_path, "a.tsv", tsv([["source", "Plain"], *ROWS]))
    save(tmp_path, "zh.txt", CHINESE)
    save(tmp_path, "terms.txt", "項王")
    save(tmp_path, "english.txt", "tent")
    save(tmp_path, "short.txt", "禹\n".encode("gbk"))
    assert duiyi("import", "p.duiyi", "a.tsv").status == 0


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("LONG", "No such command"),
        ("import LONG.duiyi a.tsv", "LONG"),
        ("regional LONG zh.txt", "LONG"),
        ("mine LONG --terms english.txt --language zh", "LONG"),
        ("mine zh.txt --terms english.txt --language zh --project no/p.duiyi", "no folder"),
        ("regional zh.txt zh.txt --project no/p.duiyi", "no folder"),
        ("extract zh.txt --terms terms.txt", "no translation"),
        ("align short.txt english.txt", "--encoding gb18030"),
        ("decide p.duiyi King 項王 --accept", "Give it first"),
        ("decide p.duiyi 項王 \x01 --accept", "empty"),
        ("export out.csv p.duiyi", "project first"),
        ("export p.duiyi - --format json", "standard output"),
    ],
)
def test_one_line_names_the_cause(duiyi, line, cause):
    outcome = duiyi(*shlex.split(line.replace("LONG", LONG)))
    assert outcome.status
    assert (outcome.out, outcome.err.count("\n")) == ("", 1)
    assert cause.replace("LONG", LONG) in outcome.err


@pytest.mark.parametrize("line", ["extract a.tsv", "analyze p.duiyi"])
def test_the_flag_that_a_question_names_answers_it(duiyi, line):
    arguments = [*line.split(), "--terms", "short.txt"]
    assert "--encoding gb18030" in duiyi(*arguments).err
    outcome = duiyi(*arguments, "--encoding", "gb18030")
    assert outcome.status == 0
    assert "禹" in outcome.out + outcome.err


def test_a_term_list_given_as_a_text_is_pointed_out(duiyi):
    assert "no translation of “terms”" in duiyi("extract", "a.tsv", "terms.txt").err


@pytest.mark.parametrize("equivalent", ["-er", "-hood", "=1+1"])
def test_an_equivalent_may_look_like_an_option(duiyi, equivalent):
    assert duiyi("decide", "p.duiyi", "者", equivalent, "--accept").status == 0
    with Project.open("p.duiyi") as project:
        assert project.decisions.pairs(Status.ACCEPTED) == (("者", equivalent),)


@pytest.mark.parametrize(
    ("failure", "cause"),
    [
        (ProjectError("The disk is full."), "full"),
        (OSError(errno.EIO, "Input/output error"), "Input/output"),
        (MemoryError(), "memory"),
    ],
)
def test_an_import_that_fails_in_saving_leaves_no_new_project(duiyi, monkeypatch, failure, cause):
    def fail(*_):
        raise failure

    monkeypatch.setattr(Importer, "add_documents", fail)
    for name in ("new.duiyi", "p.duiyi"):
        outcome = duiyi("import", name, "a.tsv")
        assert (outcome.status, outcome.err.count("\n")) == (1, 1)
        assert cause in outcome.err
    assert [path.name for path in Path().glob("*.duiyi*")] == ["p.duiyi"]
