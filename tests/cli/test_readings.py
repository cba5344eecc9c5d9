import json

from click.testing import CliRunner

from duiyi.cli.main import main


def test_the_translators_spelling_reaches_the_queue_and_the_export(tmp_path):
    corpus, terms, project, out = (
        tmp_path / one for one in ("a.tsv", "t.txt", "a.duiyi", "o.json")
    )
    deeds = {"至": "came", "去": "left", "死": "died", "笑": "laughed"}
    rows = "".join(f"王重{deed}。\tWang Ch'ung {done}.\n" for deed, done in deeds.items())
    corpus.write_text(f"Chinese\tAsh\n{rows}", encoding="utf-8")
    terms.write_text("王重\n", encoding="utf-8")

    def run(*arguments):
        result = CliRunner().invoke(main, list(map(str, arguments)))
        assert result.exit_code == 0, result.output
        return result.stdout

    [extracted] = json.loads(run("extract", corpus, "--terms", terms, "--format", "json"))
    assert extracted["reading"].lower() == "wáng chóng"
    run("import", project, corpus)
    run("analyze", project, "--terms", terms)
    run("decide", project, "王重", "Wang Ch'ung", "--accept")
    [queued] = json.loads(run("terms", project, "--format", "json"))
    run("export", project, out)
    assert queued["reading"] == extracted["reading"]
    assert queued["reading"] in out.read_text(encoding="utf-8")
