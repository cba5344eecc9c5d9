"""Languages on the command line: detected, given by a flag, and set later."""

import json
import shutil

from format_example import FOLDER
from input_files import save, tmx
from many_languages import ROWS, write_table

from duiyi.core.project import Project


def languages(duiyi, project):
    listed = json.loads(duiyi("language", project, "--format", "json")[1])
    return {one["translation"]: one["language"] for one in listed}


def test_import_says_what_it_detected_and_takes_a_flag(duiyi, tmp_path):
    table, project = write_table(tmp_path / "t.tsv"), tmp_path / "p.duiyi"
    assert "“Frêne” is in French." in duiyi("import", project, table, "--language", "Esche=nl")[2]
    expected = {"Ash": "en", "Frêne": "fr", "Esche": "nl", "Modern": "zh", "Kashi": "ja"}
    assert languages(duiyi, project) == expected
    for wrong, said in (("Oak=fr", "no translation “Oak”"), ("franch", "“franch” is not")):
        status, _, error = duiyi("import", project, table, "--language", wrong)
        assert status and said in error


def test_extract_cuts_at_an_elision_and_tags_the_language(duiyi, tmp_path):
    table = write_table(tmp_path / "t.tsv", ["Chinese", "Frêne"])
    terms = save(tmp_path, "terms.txt", "天下\n將軍\n")
    entries = json.loads(duiyi("extract", table, "--terms", terms, "--format", "json")[1])
    firsts = [(x["equivalents"][0]["text"], x["equivalents"][0]["language"]) for x in entries]
    assert firsts == [("empire", "fr"), ("général", "fr")]


def test_a_guess_is_never_silent(duiyi, tmp_path):
    texts = (
        save(tmp_path, "a.txt", "項羽。劉邦。"),
        save(tmp_path, "b.txt", "Hiang Yu. Lieou Pang."),
    )
    assert "taken for English" in duiyi("align", *texts)[2]
    assert not duiyi("align", *texts, "--language", "French")[2]


def test_a_files_tag_counts_unless_it_calls_french_english(duiyi, tmp_path):
    rows = [(row[0], row[2], "Pang") for row in ROWS]
    duiyi("import", tmp_path / "p.duiyi", save(tmp_path, "a.tmx", tmx(rows, ("lzh", "en", "sl"))))
    assert list(languages(duiyi, tmp_path / "p.duiyi").values()) == ["fr", "sl"]


def test_an_older_project_is_told_and_mended(duiyi, tmp_path):
    project = shutil.copyfile(FOLDER / "2-languages.duiyi", tmp_path / "p.duiyi")
    assert '"Frêne" fr' in duiyi("export", project, tmp_path / "a.tmx")[2]
    status, _, said = duiyi("language", project, "Frêne", "fr")
    assert status == 0 and "“Esche” is held as English, but reads as German" in said
    assert languages(duiyi, project)["Frêne"] == "fr"
    duiyi("decide", project, "天下", "empire", "--clear", "--language", "en")
    with Project.open(project) as opened:
        assert {"empire", "fr:empire"} & opened.decisions.of_term("天下").keys() == {"fr:empire"}


def test_a_glossary_with_one_spelling_in_two_languages_comes_back_whole(duiyi, tmp_path):
    first, second, out = tmp_path / "a.duiyi", tmp_path / "b.duiyi", tmp_path / "out.json"
    shutil.copyfile(FOLDER / "2-languages.duiyi", first)
    duiyi("language", first, "Frêne", "fr")
    duiyi("export", first, out)
    duiyi("import", second, write_table(tmp_path / "t.tsv"))
    assert duiyi("import-glossary", second, out)[0] == 0
    with Project.open(second) as opened:
        assert {"empire", "fr:empire"} <= opened.decisions.of_term("天下").keys()
