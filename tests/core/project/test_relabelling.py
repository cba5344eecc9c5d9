"""`2-languages.duiyi` was saved by a release that took French and German for English.

It has decisions, two senses, a ruling, a confirmed link and one undone step.
"""

import shutil
import zipfile

import pytest
from format_example import FOLDER
from many_languages import write_table

from duiyi.core.errors import ProjectError
from duiyi.core.formats import EXPORTS
from duiyi.core.importing import read_documents
from duiyi.core.model import Language, Status
from duiyi.core.project import Project
from duiyi.core.project.analysis import Analysis
from duiyi.core.project.glossary.exporting import export_project
from duiyi.core.project.merging import compare
from duiyi.core.project.relabelling import mislabelled, relabel

ENGLISH, FRENCH, GERMAN = Language.ENGLISH, Language.FRENCH, Language.GERMAN


@pytest.fixture
def old(tmp_path):
    with Project.open(shutil.copyfile(FOLDER / "2-languages.duiyi", tmp_path / "a.duiyi")) as one:
        yield one


@pytest.fixture
def relabelled(old):
    for name, _, language in mislabelled(old):
        assert relabel(old, name, language)
    return old


def verdicts(project, term):
    return {
        f"{x.language} {x.equivalent}": x.status for x in project.decisions.of_term(term).values()
    }


def senses(project, term):
    [entry] = project.glossary.entries(terms=[term])
    return {
        sense.definition: {f"{x.language} {x.text}": dict(x.usage) for x in sense.renderings}
        for sense in entry.senses
    }


def test_texts_that_are_plainly_not_english_are_found(old):
    assert mislabelled(old) == [("Frêne", ENGLISH, FRENCH), ("Esche", ENGLISH, GERMAN)]
    relabel(old, "Frêne", FRENCH)
    assert [one.name for one in mislabelled(old)] == ["Esche"]
    assert not relabel(old, "Frêne", FRENCH)
    with pytest.raises(ProjectError, match="Ash, Frêne"):
        relabel(old, "Oak", FRENCH)


@pytest.mark.parametrize("analysed", [False, True])
def test_decisions_senses_and_rulings_follow_the_words(relabelled, analysed):
    if analysed:
        Analysis(relabelled).run()
    assert verdicts(relabelled, "天下") == {
        "en empire": Status.ACCEPTED,
        "en world": Status.ACCEPTED,
        "en all under heaven": Status.ACCEPTED,
        "fr empire": Status.ACCEPTED,
        "fr l'empire": Status.REJECTED,
        "fr monde": Status.FLAGGED,
        "fr tout ce qui est sous le ciel": Status.ACCEPTED,
        "de Reich": Status.ACCEPTED,
    }
    assert senses(relabelled, "天下") == {
        "The realm": {"en empire": {"Ash": 4}, "fr empire": {"Frêne": 4}, "de Reich": {"Esche": 4}},
        "Everyone": {"en world": {"Ash": 1}, "fr tout ce qui est sous le ciel": {}},
        "": {"en all under heaven": {}},
    }
    assert relabelled.tallies.of_term("天下").usage("fr:monde") == (("Frêne", 1),)
    assert {"en general", "fr général"} <= verdicts(relabelled, "將軍").keys()
    assert relabelled.decisions.holding("王", "roi") is None
    links = relabelled.texts.document(1).translations[1].links
    assert [link.confirmed for link in links[:2]] == [True, False]


def test_undo_puts_all_back_even_after_an_analysis(old):
    before = old.decisions.by_term(), old.texts.document(1), senses(old, "天下")
    relabel(old, "Frêne", FRENCH)
    after = old.decisions.by_term()
    Analysis(old).run()
    old.history.undo()
    assert (old.decisions.by_term(), old.texts.document(1), senses(old, "天下")) == before
    assert FRENCH not in {one.language for one in old.candidates.of_term("天下")}
    old.history.redo()
    assert old.decisions.by_term() == after


def test_one_spelling_is_decided_in_each_language_for_itself(relabelled):
    relabelled.decisions.decide("天下", "empire", Status.REJECTED, ENGLISH)
    assert senses(relabelled, "天下")["The realm"].keys() == {"fr empire", "de Reich"}
    relabelled.decisions.decide("天下", "empire", Status.UNDECIDED)
    assert not {"en empire", "fr empire"} & verdicts(relabelled, "天下").keys()
    relabelled.decisions.decide("天下", "joie", Status.FLAGGED)
    assert "fr joie" in verdicts(relabelled, "天下")


def test_a_decision_that_chinese_and_japanese_shared_holds_in_both_through_the_history(old):
    assert senses(old, "將軍")[""]["zh 将军"] == {"Modern": 4}
    assert senses(old, "將軍")[""]["ja 将軍"] == {"Kashi": 4}
    old.history.redo()
    assert {"zh 天下", "ja 天下"} <= verdicts(old, "天下").keys()
    while verdicts(old, "將軍")["zh 将军"] is Status.ACCEPTED:
        old.history.undo()
    assert verdicts(old, "將軍")["ja 将軍"] is Status.FLAGGED
    old.history.undo()
    assert list(verdicts(old, "將軍")) == ["en général"]


def test_copies_that_disagree_on_a_language_are_not_merged(relabelled):
    with pytest.raises(ProjectError, match="“Frêne” is held as French here, but as English"):
        compare(relabelled, FOLDER / "2-languages.duiyi")


def test_importing_the_text_again_changes_no_language_behind_the_decisions(old, tmp_path):
    path = write_table(tmp_path / "Tale.tsv")
    path.write_text(path.read_text("utf-8").replace("arriva", "vint"), "utf-8")
    assert old.importer.add_documents(read_documents([path]).documents).updated == 1
    assert dict(old.texts.translators())["Frêne"] is ENGLISH


@pytest.mark.parametrize(
    ("name", "tagged"),
    [
        ("tmx", '<tuv xml:lang="fr">'),
        ("tbx", '<langSec xml:lang="fr">'),
        ("tei", '<cit type="translation" xml:lang="fr">'),
        ("html", '<p lang="fr">Le roi'),
        ("omegat", "empire\t[fr] · "),
        ("json", '"language": "fr"'),
        ("docx", '<w:lang w:val="fr"/></w:rPr><w:t>empire'),
    ],
)
def test_the_language_reaches_the_exports(relabelled, tmp_path, name, tagged):
    export_project(relabelled, tmp_path / "out", EXPORTS[name])
    if zipfile.is_zipfile(tmp_path / "out"):
        with zipfile.ZipFile(tmp_path / "out") as archive:
            assert tagged in archive.read("word/document.xml").decode()
    else:
        assert tagged in (tmp_path / "out").read_text("utf-8")
