"""Citations and readings, from a project to its exports."""

from dataclasses import replace

import docx
import openpyxl
import pytest
from tiny_project import fill, tiny_document

from duiyi.core.formats.writing import reference
from duiyi.core.model import Locator, Status
from duiyi.core.project import Project
from duiyi.core.project.review import Ruling, RulingKind, SenseNote, TermNote


@pytest.fixture
def project(tmp_path):
    document = tiny_document()
    ash, elm = document.translations
    pages = (Locator(0, "7"), Locator(28, "8"))
    with Project.create(tmp_path / "p.duiyi") as project:
        fill(project, replace(document, translations=(replace(ash, locators=tuple(pages)), elm)))
        project.decisions.decide_all([("太子", "heir"), ("太子", "crown prince")], Status.ACCEPTED)
        yield project


@pytest.fixture
def exported(project, duiyi, tmp_path):
    def export(suffix):
        project.close()
        path = tmp_path / f"out.{suffix}"
        assert duiyi("export", project.path, path).status == 0
        if suffix == "docx":
            return "\n".join(one.text for one in docx.Document(path).paragraphs)
        if suffix == "xlsx":
            return str(list(openpyxl.load_workbook(path).active.values))
        return path.read_text(encoding="utf-8")

    return export


def test_a_passage_that_runs_over_a_page_cites_both(project):
    passages = project.texts.passages(project.candidates.occurrences("太子"))
    assert {reference(one) for one in passages if one.translation == "Ash"} == {
        "本紀, ¶ 1; Ash, p. 7",
        "本紀, ¶ 1; Ash, pp. 7–8",
    }


def test_an_occurrence_is_cited_in_the_sense_that_it_was_put_in(project):
    senses = SenseNote(equivalents=("heir",)), SenseNote(equivalents=("crown prince",))
    project.lexicon.save(TermNote("太子", senses=senses))

    def cited():
        [entry] = project.glossary.entries()
        return [[one.source for one in sense.citations] for sense in entry.senses]

    assert cited() == [["太子至。"], ["王見太子。"]]
    project.rulings.rule(Ruling("太子", 1, (0, 2), RulingKind.IN_SENSE, sense=1))
    first, second = cited()
    assert "太子至。" not in first and second[0] == "太子至。"


@pytest.mark.parametrize("suffix", ["csv", "xlsx", "docx", "html", "json", "tbx", "xml"])
def test_corrected_readings_are_exported(project, exported, suffix):
    sense = SenseNote(equivalents=("heir",), reading="tai4 zi1")
    project.lexicon.save(TermNote("太子", reading="da4 zi3", senses=(sense,)))
    text = exported(suffix)
    assert "dà zǐ" in text and "tài zī" in text


@pytest.mark.parametrize("suffix", ["docx", "html"])
def test_a_sentence_in_two_translations_has_its_chinese_once(project, exported, suffix):
    both = tuple(project.texts.passages(project.candidates.occurrences("太子", "heir")[:2]))
    sense = SenseNote(equivalents=("heir", "crown prince"), citations=both)
    project.lexicon.save(TermNote("太子", senses=(sense,)))
    text = exported(suffix)
    assert (text.count("至。"), text.count(" came."), text.count(" arrived.")) == (1, 1, 1)


def test_definitions_wrap_in_a_spreadsheet(project, exported, tmp_path):
    definition = "The son who is named to follow a ruler, " * 4
    sense = SenseNote(equivalents=("heir",), definition=definition)
    project.lexicon.save(TermNote("太子", senses=(sense,)))
    exported("xlsx")
    rows = openpyxl.load_workbook(tmp_path / "out.xlsx").active
    [cell] = (one for row in rows for one in row if "named to follow" in str(one.value))
    assert cell.alignment.wrap_text and rows.row_dimensions[cell.row].height >= 4 * 15
