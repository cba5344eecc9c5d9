import json

from duiyi.cli.main import run


def test_the_translators_spelling_reaches_the_queue_and_the_export(tmp_path, capsys):
    corpus, terms, project, out = (
        tmp_path / one for one in ("a.tsv", "t.txt", "a.duiyi", "o.json")
    )
    deeds = {"至": "came", "去": "left", "死": "died", "笑": "laughed"}
    rows = "".join(f"王重{deed}。\tWang Ch'ung {done}.\n" for deed, done in deeds.items())
    corpus.write_text(f"Chinese\tAsh\n{rows}", encoding="utf-8")
    terms.write_text("王重\n", encoding="utf-8")

    def call(*arguments):
        capsys.readouterr()
        assert run(list(map(str, arguments))) == 0
        return capsys.readouterr().out

    [extracted] = json.loads(call("extract", corpus, "--terms", terms, "--format", "json"))
    assert extracted["reading"].lower() == "wáng chóng"
    call("import", project, corpus)
    call("analyze", project, "--terms", terms)
    call("decide", project, "王重", "Wang Ch'ung", "--accept")
    [queued] = json.loads(call("terms", project, "--format", "json"))
    call("export", project, out)
    assert queued["reading"] == extracted["reading"]
    assert queued["reading"] in out.read_text(encoding="utf-8")
