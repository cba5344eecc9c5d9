import csv
import json
from dataclasses import replace

import docx
import openpyxl
import pytest
from export_examples import MARKUP, PAIRS, entry_of, exported, translation_of
from hypothesis import given
from hypothesis import strategies as st

from duiyi.core.formats.writing import aligned_rows, marked_runs
from duiyi.core.model import Document, Passage

FORMULAS = ["=1+1", "+1", "-er", "@home", " =A1", "＝1"]


def rows_of(path, delimiter=","):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file, delimiter=delimiter))


def test_csv_has_a_row_for_each_pair_and_the_mark_that_excel_needs(tmp_path):
    path = exported(tmp_path, "csv")
    rows = rows_of(path)
    assert path.read_bytes().startswith(b"\xef\xbb\xbfTerm,Equivalent,")
    assert [(row["Term"], row["Equivalent"]) for row in rows] == PAIRS
    assert [row["Sense"] for row in rows] == ["1", "1", "1", "2", "1"]
    duke, lord = rows[:2]
    assert (duke["Reading"], duke["Count"], duke["Preferred"]) == ("gōng", "15", "yes")
    assert duke["Translators"] == "Plain 12, Scholarly 3"
    assert lord["Citations"] == "𫄥公卒。 — The lord died. (史記, 齊世家, ¶ 4; Plain, p. 9)"
    assert lord["Editions"] == "史記: Palace edition | Plain: A plain version, 2020"
    assert (lord["Note"], lord["Term note"]) == ("A title.\nOften posthumous.", "A title.")
    assert (lord["Other names"], lord["See also"]) == ("侯", "項羽")
    assert [row["Sense reading"] for row in rows] == ["", "", "", "gòng", ""]


def test_the_workbook_holds_what_the_csv_does(tmp_path):
    header, *rows = openpyxl.load_workbook(exported(tmp_path, "xlsx")).active.values
    as_text = [["" if cell is None else str(cell) for cell in row] for row in rows]
    assert [dict(zip(header, row, strict=True)) for row in as_text] == rows_of(
        exported(tmp_path, "csv")
    )


@pytest.mark.parametrize("text", ["<r><t>x</t> & y</r>", "{=A1}", "http://a.example/", "007"])
def test_a_workbook_takes_text_as_text_and_needs_no_temporary_file(tmp_path, monkeypatch, text):
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path / "missing"))
    cell = openpyxl.load_workbook(exported(tmp_path, "xlsx", [entry_of(text)])).active["B2"]
    assert (cell.value, cell.data_type, cell.hyperlink) == (text, "s", None)


@pytest.mark.parametrize("text", FORMULAS)
def test_a_formula_stays_text(tmp_path, text):
    (row,) = rows_of(exported(tmp_path, "csv", [entry_of(text)]))
    assert row["Equivalent"] == f"'{text}"
    assert not any(cell.lstrip().startswith(tuple("=+-@＝")) for cell in row.values())

    cells = openpyxl.load_workbook(exported(tmp_path, "xlsx", [entry_of(text)])).active[2]
    assert (cells[1].value, cells[1].quotePrefix) == (text, True)
    assert "f" not in {cell.data_type for cell in cells}

    chapter = Document(text, text, (translation_of(text, [(text, text)]),))
    (row,) = rows_of(exported(tmp_path, "tsv", [chapter]), "\t")
    assert set(row.values()) == {f"'{text.strip()}"} < set(row)


def test_json_gives_senses_counts_and_citations(tmp_path):
    duke, _ = json.loads(exported(tmp_path, "json").read_bytes())
    assert (duke["term"], duke["reading"], duke["language"]) == ("公", "gōng", "lzh")
    assert duke["senses"][0]["equivalents"][0] == {
        "text": "duke",
        "language": "en",
        "status": "accepted",
        "preferred": True,
        "count": 15,
        "translations": {"Plain": 12, "Scholarly": 3},
    }
    (citation,) = duke["senses"][0]["citations"]
    assert citation["source"][slice(*citation["source_marks"][0])] == "公"


def test_omegat_gets_three_fields_on_each_line(tmp_path):
    def lines(entries=None):
        text = exported(tmp_path, "omegat", entries).read_text(encoding="utf-8-sig")
        return [line.split("\t") for line in text.splitlines()]

    assert [(term, equivalent) for term, equivalent, _ in lines()] == PAIRS
    assert [fields[:2] for fields in lines([entry_of("a\tb\nc")])] == [["a b c", "a b c"]]


def test_the_word_file_has_entries_and_a_reverse_index(tmp_path):
    def styled(path, style):
        return [each.text for each in docx.Document(path).paragraphs if each.style.name == style]

    path = exported(tmp_path, "docx")
    assert [line.split()[0] for line in styled(path, "Entry")] == ["公", "項羽"]
    assert "duke [preferred; Plain\xa012, Scholarly\xa03]; lord" in styled(path, "Sense")[0]
    assert styled(path, "Index Line") == ["duke  公", "lord  公", "Lord Xiang  項羽", "公爵  公"]
    assert styled(exported(tmp_path, "docx", [entry_of(MARKUP + "\0")]), "Note") == [MARKUP] * 2


def test_a_row_of_texts_ends_where_all_translations_agree(tmp_path):
    assert [list(row.values()) for row in rows_of(exported(tmp_path, "tsv"), "\t")] == [
        [
            "鴻門宴",
            "項王曰：「坐。」樊噲從良坐。",
            '"Sit," said King Xiang. Fan Kuai sat by Liang.',
            "项王说坐，樊哙就挨着张良坐下。",
        ],
        ["鴻門宴", "沛公起。", "The Lord of Pei <rose> & left.", ""],
        ["垓下", "項王夜起。", "He rose by night.", ""],
    ]


@st.composite
def aligned_documents(draw):
    source = draw(st.text("甲乙丙。", min_size=1, max_size=12))
    translations = []
    for name in "AB":
        cuts = [0, *sorted(draw(st.lists(st.integers(0, len(source)), max_size=5))), len(source)]
        pieces = [
            (source[cuts[n] : cuts[n + 1]], draw(st.text("xyz", max_size=3)))
            for n in range(len(cuts) - 1)
        ]
        translations.append(translation_of(name, pieces))
    return Document("", source, tuple(translations))


@given(aligned_documents())
def test_rows_hold_every_text_whole_and_in_order(document):
    rows = list(aligned_rows(document))
    assert "".join(source for source, _ in rows) == document.source
    for column, translation in enumerate(document.translations):
        assert "".join(targets[column] for _, targets in rows) == translation.text


@given(st.text("ab", max_size=9), st.lists(st.tuples(st.integers(0, 12), st.integers(0, 12))))
def test_marks_that_overlap_or_overshoot_lose_no_text(text, marks):
    assert "".join(run for run, _ in marked_runs(text, marks)) == text


@pytest.mark.parametrize(("chosen", "source"), [(True, "曰：「王來。"), (False, "曰：「王來。」")])
def test_json_prints_a_citation_balanced_and_keeps_a_chosen_ones_words(tmp_path, chosen, source):
    entry = entry_of("king")
    cited = Passage("卷一", "Ash", "曰：「王來。", "The king came.")
    entry = replace(entry, senses=(replace(entry.senses[0], citations=(cited,), chosen=chosen),))
    (written,) = json.loads(exported(tmp_path, "json", [entry]).read_bytes())
    (citation,) = written["senses"][0]["citations"]
    assert citation["source"] == source
    assert citation["text"] == "曰：「王來。」 — The king came. (卷一; Ash)"
