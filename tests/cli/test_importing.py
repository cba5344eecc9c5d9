import json

import pytest
from input_files import CHINESE, ENGLISH, ROWS, save, tsv

from duiyi.core.languages import to_simplified
from duiyi.core.project import Project
from duiyi.core.project.sample import sample_documents


def contents(path):
    with Project.open(path) as project:
        return {each.title: each.translations for each in project.texts.chapters()}


@pytest.fixture
def book(tmp_path, duiyi):
    sources = [save(tmp_path, f"{7 + at}.txt", CHINESE[2 * at]) for at in (0, 1)]
    assert duiyi("import", tmp_path / "book.duiyi", *sources).status == 0
    return tmp_path / "book.duiyi"


def test_importing_twice_does_not_double_even_from_another_encoding(tmp_path, duiyi):
    path, text = tmp_path / "new.duiyi", tsv([["source", "Plain"], *ROWS])
    assert "Added 1 chapter" in duiyi("import", path, save(tmp_path, "a.tsv", text)).out
    again = duiyi("import", path, save(tmp_path, "b.tsv", text.encode("gb18030")))
    assert "Nothing was added" in again.out
    assert contents(path) == {"a": ("Plain",)}


@pytest.mark.parametrize("content", [None, b"", b"\x89PNG"])
def test_a_bad_file_changes_and_creates_nothing(tmp_path, duiyi, book, content):
    bad = tmp_path / "bad.txt" if content is None else save(tmp_path, "bad.txt", content)
    before = contents(book)
    for path in (book, tmp_path / "new.duiyi"):
        outcome = duiyi("import", path, save(tmp_path, "good.tsv", tsv(ROWS)), bad)
        assert (outcome.status, outcome.err.count("\n")) == (1, 1)
        assert "bad.txt" in outcome.err
    assert contents(book) == before
    assert not (tmp_path / "new.duiyi").exists()


def test_a_lone_translation_joins_its_chapter(tmp_path, duiyi, book):
    outcome = duiyi("import", book, save(tmp_path, "Watson 8.txt", ENGLISH[2]))
    assert "“8”" in outcome.err
    assert "already" not in outcome.out
    assert contents(book) == {"7": (), "8": ("Watson",)}


def test_an_unplaced_translation_is_asked_about(tmp_path, duiyi, book):
    path = save(tmp_path, "mine.txt", "He rose and left.")
    assert "--chapter" in duiyi("import", book, path).err
    assert "No single chapter" in duiyi("import", book, path, "--chapter", "9").err
    assert duiyi("import", book, path, "--chapter", "7", "--name", "Draft").status == 0
    assert contents(book) == {"7": ("Draft",), "8": ()}


def test_an_edition_is_previewed_overruled_and_reported(tmp_path, duiyi):
    path, edition = tmp_path / "a.duiyi", "\n".join(CHINESE).replace("項", "漢", 1)
    duiyi("import", path, save(tmp_path, "a.tsv", tsv([["source", "Plain"], *ROWS])))
    duiyi("analyze", path)
    with Project.open(path) as project:
        seen = project.texts.document(1)
        first = seen.source[slice(*seen.translations[0].links[0].source)]
        project.editor.correct_source(1, seen, "Plain", 0, first.replace("項", "楚", 1))
    other = save(tmp_path, "other.txt", edition)
    preview = duiyi("import", path, other, "--dry-run")
    assert "“other” is an edition of “a”, and replaces it" in preview.err
    assert "Not carried across, in “a”, paragraph 1: the correction “楚" in preview.err
    assert "Nothing was added" in duiyi("import", path, other, "--edition", "other=keep").out
    assert "no new text is called" in duiyi("import", path, other, "--edition", "b=add").err
    result = json.loads(duiyi("import", path, other, "--format", "json").out)
    assert (result["updated"], result["matches"][0]["known"]) == (1, ["a"])
    assert [(one["work"], one["offset"]) for one in result["not_carried"]] == [("correction", 0)]
    assert contents(path) == {"a": ("Plain",)}


def test_a_translations_edition_finds_its_chapter_whatever_its_name(tmp_path, duiyi, book):
    words = "He rose in the night and drank in his tent, and then he sang a sad song."
    duiyi("import", book, save(tmp_path, "mine.txt", words), "--chapter", "8")
    again = duiyi("import", book, save(tmp_path, "draft 7.txt", words.replace("sad", "slow")))
    assert "Updated 1 text" in again.out
    assert contents(book) == {"7": (), "8": ("mine",)}


def test_excerpts_under_one_name_become_one_translator(tmp_path, duiyi):
    feast, path = sample_documents()[0], tmp_path / "a.duiyi"
    passages = feast.translations[0].text.split("\n\n")
    files = [
        save(tmp_path, f"{name}.txt", passages[at])
        for name, at in zip("xyz", (6, 3, 0), strict=True)
    ]
    duiyi("import", path, save(tmp_path, "feast.txt", feast.source))
    results = [duiyi("import", path, file, "--name", "mine") for file in files]
    assert "translates another passage than “feast · mine”, and joins it" in results[2].err
    with Project.open(path) as project:
        [mine] = project.texts.document(1).translations
    assert mine.text.split("\n") == [passages[at] for at in (0, 3, 6)]


def test_a_question_names_the_flag_that_answers_it(tmp_path, duiyi):
    table = save(tmp_path, "a.tsv", tsv([["A", "B"], *zip(CHINESE, CHINESE[::-1], strict=True)]))
    path = tmp_path / "new.duiyi"
    assert "--source A or --source B" in duiyi("import", path, table).err
    assert duiyi("import", path, table, "--source", "A", "--title", "Gaixia").status == 0
    assert contents(path) == {"Gaixia": ("B",)}


def test_a_forgotten_project_name_does_not_touch_the_first_text(tmp_path, duiyi):
    paths = [save(tmp_path, "zh.txt", CHINESE), save(tmp_path, "en.txt", ENGLISH)]
    assert "is not a project" in duiyi("import", *paths).err


@pytest.mark.parametrize(("script", "term"), [(str, "项王"), (to_simplified, "項王")])
def test_a_term_list_finds_its_terms_in_the_other_script(tmp_path, duiyi, script, term):
    corpus, terms = save(tmp_path, "a.tsv", script(tsv(ROWS))), save(tmp_path, "terms.txt", term)
    (entry,) = json.loads(duiyi("extract", corpus, "--terms", terms, "--format", "json").out)
    assert (entry["term"], entry["absent"]) == (term, False)


def test_a_doubtful_result_is_warned_of(tmp_path, duiyi):
    files = save(tmp_path, "zh.txt", CHINESE), save(tmp_path, "en.txt", ENGLISH * 12)
    result = duiyi("import", tmp_path / "a.duiyi", *files, "--format", "json")
    (warning,) = json.loads(result.out)["warnings"]
    assert "far too long" in warning
    assert f"Warning: {warning}" in result.err


@pytest.mark.parametrize("kept", [(), ("--keep", "commentary")])
def test_commentary_stays_in_the_text_only_if_asked(tmp_path, duiyi, kept):
    text = "#+PROPERTY: JUAN 48\n<pb:KR2a0001_WYG_048-1a>¶\n陳勝者(索隱曰/勝立數月)陽城人也¶\n"
    result = duiyi("import", tmp_path / "a.duiyi", save(tmp_path, "048.txt", text), *kept)
    assert ("1 note," in result.err) == (not kept)
    with Project.open(tmp_path / "a.duiyi") as project:
        assert ("勝立" in project.texts.source(1)) == bool(kept)


def test_a_credit_goes_to_the_chapters_that_are_named(book, duiyi):
    assert duiyi("credit", book, "Zhonghua, 1959").status == 0
    assert duiyi("credit", book, "Baina edition", "--chapter", "8").status == 0
    assert "no translation “Mine”" in duiyi("credit", book, "x", "--translation", "Mine").err
    with Project.open(book) as project:
        credits = [each.credit for each in project.texts.corpus().documents]
    assert credits == ["Zhonghua, 1959", "Baina edition"]
