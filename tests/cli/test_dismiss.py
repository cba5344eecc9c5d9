"""`dismiss` and `terms`, through real analyses."""

import json

from duiyi.cli.main import run


def test_a_dismissed_term_stays_away_and_hides_no_other(tmp_path, capsys):
    from duiyi.core.project import Project

    rows = ["項王至。\tKing Xiang came.", "項王怒。\tKing Xiang raged.", "王卒。\tThe king died."]
    table, listed, path = tmp_path / "t.tsv", tmp_path / "terms.txt", tmp_path / "p.duiyi"
    table.write_text("\n".join(["Source\tAsh", *rows]), encoding="utf-8")
    listed.write_text("項王\n王\n", encoding="utf-8")

    def call(command, *arguments):
        capsys.readouterr()
        assert run([command, str(path), *map(str, arguments)]) == 0
        return capsys.readouterr().out

    def terms(*arguments):
        return {one["term"]: one for one in json.loads(call("terms", "--format=json", *arguments))}

    def free_kings():
        call("analyze", "--terms", listed)
        with Project.open(path) as project:
            return project.queue.summary("王").frequency

    call("import", table)
    assert free_kings() == 1
    call("decide", "項王", "King Xiang", "--accept")
    [entry] = terms("--limit", 1).values()
    assert (entry["term"], entry["reading"]) == ("項王", "Xiàng wáng")
    [accepted] = [one for one in entry["equivalents"] if one["status"] == "accepted"]
    assert (accepted["translation"], accepted["language"], accepted["count"]) == ("Ash", "en", 2)
    call("dismiss", "项王")
    assert free_kings() == 3
    assert "項王" not in terms()
    call("dismiss", "項王", "--clear")
    assert "King Xiang" in call("terms")
