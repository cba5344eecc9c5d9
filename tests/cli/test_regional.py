import json

import pytest
from regional_examples import corpora

from duiyi.core.project import Project

MAINLAND, TAIWAN = corpora()


@pytest.fixture
def files(tmp_path):
    (tmp_path / "cn.txt").write_text(MAINLAND, encoding="gb18030")
    (tmp_path / "tw.txt").write_text(TAIWAN, encoding="cp950", newline="\r\n")
    (tmp_path / "terms.txt").write_text("土豆\n菠萝\n", encoding="utf-8-sig")
    return tmp_path / "cn.txt", tmp_path / "tw.txt", "--terms", tmp_path / "terms.txt"


def firsts(out):
    return {entry["term"]: entry["equivalents"][0]["text"] for entry in json.loads(out)}


def test_each_corpus_may_have_its_own_code_page(duiyi, files):
    done = duiyi("regional", *files, "--encoding", "big5", "--format", "json")
    assert firsts(done.out) == {"土豆": "馬鈴薯", "菠萝": "鳳梨"}


def test_a_folder_is_read_around_its_broken_file(duiyi, files, tmp_path):
    folder = tmp_path / "taiwan"
    (folder / "inner").mkdir(parents=True)
    page = "".join(f"<p>{line}</p>" for line in TAIWAN.split())
    (folder / "inner" / "page.html").write_text(f"<html>{page}</html>", encoding="utf-8")
    (folder / "broken.txt").write_bytes(b"\x89PNG\0\0")
    done = duiyi("regional", files[0], folder, *files[2:], "--format", "json")
    assert done.status == 0 and firsts(done.out)["土豆"] == "馬鈴薯"
    assert "Skipped" in done.err and "broken.txt" in done.err


def test_history_has_a_score_per_iteration(duiyi, files, tmp_path):
    (tmp_path / "targets.txt").write_text("馬鈴薯\n鳳梨\n", encoding="utf-8")
    flags = "--method", "em", "--sub-model", "Lc-Rc", "--targets", tmp_path / "targets.txt"
    arguments = "regional", *files, *flags, "--iterations", 2, "--history"
    first = json.loads(duiyi(*arguments, "--format", "json").out)[0]
    assert (first["term"], first["equivalent"], len(first["scores"])) == ("土豆", "馬鈴薯", 3)
    assert duiyi(*arguments).out.split()[:7] == ["Term", "Equivalent", *"012", "土豆", "馬鈴薯"]


def test_candidates_join_a_projects_queue(duiyi, files, tmp_path):
    path = tmp_path / "words.duiyi"
    assert duiyi("regional", *files, "--project", path).status == 0
    with Project.open_or_create(path) as project:
        best = project.candidates.of_term("土豆")[0]
    assert best.text == "馬鈴薯" and best.snippets


def test_mistakes_get_one_line(duiyi, files, tmp_path):
    (tmp_path / "empty").mkdir()
    for arguments, message in (
        ((files[0], tmp_path / "gone.txt"), "gone.txt does not exist"),
        ((files[0], tmp_path / "empty"), "empty holds no file"),
        ((*files, "--sub-model", "lc-rc"), "needs --method em"),
        ((*files, "--project", files[0]), "cn.txt"),
    ):
        done = duiyi("regional", *arguments)
        assert done.status and not done.out
        assert message in done.err and done.err.count("\n") == 1
