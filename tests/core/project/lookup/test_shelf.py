import pytest
from stardict_files import save_stardict, stardict

from duiyi.core.errors import InputError
from duiyi.core.model import Document, Link, Translation
from duiyi.core.project import Project
from duiyi.core.project.lookup import add_dictionary, dictionary_pairs, shelf_problems
from duiyi.core.project.lookup.explaining import explain

OFFICES = [("中尉", "1. provost 2. admiral; the"), ("車騎將軍長史", "chief clerk")]


@pytest.fixture
def shelf(tmp_path, monkeypatch):
    monkeypatch.setenv("DUIYI_DICTIONARIES", str(tmp_path / "shelf #1"))
    return tmp_path / "shelf #1"


@pytest.fixture
def project(tmp_path, shelf):
    with Project.create(tmp_path / "a.duiyi") as made:
        add_dictionary(made, save_stardict(tmp_path, stardict(OFFICES, synonyms=[("執金吾", 0)])))
        yield made


def test_words_are_found_in_either_script_without_the_original_files(project, tmp_path):
    (tmp_path / "han-2.4.dict").unlink()
    found = explain(project, "建元六年为执金吾，车骑将军长史")
    assert [(one.word, one.meaning) for one in found.added["Han offices"]] == [
        ("执金吾", OFFICES[0][1]),
        ("车骑将军长史", "chief clerk"),
    ]
    assert list(found.dates) == ["建元六年"]
    assert found.modern and not any(set(one.word) & set("建元六年") for one in found.modern)


@pytest.mark.parametrize("state", ["is not on this computer", "is damaged"])
def test_a_lost_copy_is_reported_and_mended_by_adding_it_again(project, shelf, tmp_path, state):
    [copy] = shelf.iterdir()
    copy.unlink()
    if state == "is damaged":
        copy.write_bytes(b"rubbish" * 100)
    found = explain(project, "中尉")
    assert f"“Han offices” {state}" in found.problems[0]
    assert found.modern and found.problems == shelf_problems(project)
    add_dictionary(project, tmp_path / "han-2.4.ifo")
    assert explain(project, "中尉").added and not shelf_problems(project)


def test_a_dictionary_of_another_language_is_refused(project, tmp_path):
    (tmp_path / "han-2.4.syn").unlink()
    with pytest.raises(InputError, match="no Chinese headwords"):
        add_dictionary(project, save_stardict(tmp_path, stardict([("heir", "太子")])))


def test_only_glosses_that_the_translation_bears_out_reach_the_ranking(project):
    rows = [("中尉至。", "The provost came. ")] * 3 + [("王去。", "The admiral left. ")] * 30
    source, text, links = "", "", []
    for one, other in rows:
        links.append(Link((len(source), len(source + one)), (len(text), len(text + other))))
        source, text = source + one, text + other
    document = Document("A", source, (Translation("T", text, links=tuple(links)),))
    assert dictionary_pairs(project, [document]) == [("中尉", "provost")]
