import json

import pytest

from duiyi.core.extract.evaluation import evaluate
from duiyi.core.model import Entry, Equivalent, Term

CORPUS = """Chinese\tWatson\tDubs
太子至咸陽。\tThe crown prince came to Xianyang.\tThe Heir arrived at Hsien-yang.
項羽立太子。\tXiang Yu named a crown prince.\tAn Heir was set up by Hsiang Yü.
太子死。\tThen the crown prince died.\tDeath took the Heir.
竫公卒。\tAfterwards Margrave Jing perished.\tChing passed away.
"""


@pytest.fixture
def write(tmp_path):
    def save(name, text):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    return save


@pytest.fixture
def corpus(write):
    return write("corpus.tsv", CORPUS)


@pytest.fixture
def extract(duiyi, corpus):
    def call(*arguments):
        outcome = duiyi("extract", corpus, *arguments, "--format", "json")
        assert outcome.status == 0, outcome.err
        return {entry["term"]: entry for entry in json.loads(outcome.out)}

    return call


def proposed(entry):
    return {(e["translation"], e["text"]) for e in entry["equivalents"] if e["proposed"]}


def test_listed_terms_come_back_as_written(extract, write):
    entries = extract("--terms", write("terms.txt", "项羽\n太子\n電腦\n"))
    assert list(entries) == ["项羽", "太子", "電腦"]
    assert proposed(entries["项羽"]) == {("Watson", "Xiang Yu"), ("Dubs", "Hsiang Yü")}
    assert entries["電腦"] == {
        "term": "電腦",
        "absent": True,
        "kind": "concept",
        "reading": "diàn nǎo",
        "equivalents": [],
    }


def test_without_a_list_the_terms_are_found(extract):
    assert set(extract("--limit", 2)) == {"太子", "項羽"}


def test_a_source_alone_gives_its_terms(duiyi, write):
    outcome = duiyi("extract", write("source.txt", "項羽至咸陽。項羽怒。"), "--limit", 1)
    assert outcome.out.splitlines()[1].split() == ["項羽", "(none", "found)"]


def test_unaligned_english_reaches_the_multi_equivalent_method(extract, write):
    english = write("prose.txt", "Margrave Jing rode out. We all saw Margrave Jing.")
    terms = write("terms.txt", "竫公")
    entries = extract("--method", "multi-equivalent", "--terms", terms, "--english", english)
    assert ("Watson", "Margrave Jing") in proposed(entries["竫公"])


def test_the_graded_lexicon_is_given_in_both_directions(extract, write):
    glossary = write("glossary.csv", "太子,Heir\n")
    forward = extract("--method", "graded", "--glossary", glossary)
    assert proposed(forward["太子"]) == {("Watson", "crown prince"), ("Dubs", "Heir")}
    words = write("words.txt", "crown prince\n")
    backward = extract("--method", "graded", "--reverse", "--terms", words)
    assert backward["crown prince"]["equivalents"] == [
        {
            "text": "太子",
            "translation": "Watson",
            "language": "zh",
            "score": 1,
            "count": 3,
            "proposed": True,
            "level": 4,
        }
    ]


def test_evaluate_scores_each_method_and_names_absent_terms(duiyi, corpus, write):
    reference = write("reference.tsv", "太子\tcrown prince\n項羽\tXiang Yu\n電腦\tcomputer\n")
    outcome = duiyi("evaluate", corpus, "--reference", reference, "--format", "json")
    rows = {(row["method"], row["translation"]): row for row in json.loads(outcome.out)}
    assert len(rows) == 9
    assert rows["multi-equivalent", "Watson"]["first"] == {"precision": 1, "recall": 1, "f": 1}
    assert rows["multi-equivalent", "Dubs"]["first"]["f"] == 0
    assert rows["multi-equivalent", None]["first"]["f"] == 1
    assert "(1 of 3 terms): 電腦" in outcome.err
    table = duiyi("evaluate", corpus, "--reference", reference, "--method", "multi-equivalent").out
    assert table.splitlines()[1].split()[:3] == ["multi-equivalent", "Watson", "1.000"]


def test_precision_counts_answers_and_recall_counts_terms():
    def entry(term, *texts):
        return Entry(Term(term, frequency=1), tuple(Equivalent(t, proposed=True) for t in texts))

    entries = [entry("王", "the Kings", "sire"), entry("卒", "foot", "die"), entry("公")]
    reference = [
        ("王", "king"),
        ("卒", "die"),
        ("卒", "soldier"),
        ("卒", "finally"),
        ("公", "duke"),
    ]
    first, everything = evaluate(entries, reference)
    assert first == pytest.approx((1 / 2, 1 / 3, 0.4))
    assert everything[:2] == pytest.approx((2 / 4, 2 / 5))


def test_mistakes_get_one_line(duiyi, corpus, write, tmp_path):
    absent = write("absent.tsv", "電腦\tcomputer\n")
    for arguments, cause in (
        (("extract", tmp_path / "missing.tsv"), "missing.tsv"),
        (("extract", corpus, "--terms", write("empty.txt", "")), "empty.txt"),
        (("extract", corpus, "--reverse"), "--method graded"),
        (("extract", corpus, "--limit", 0), "--limit"),
        (("extract", write("english.txt", "Only English is here.")), "english.txt"),
        (("evaluate", corpus, "--reference", absent), "none of its terms"),
        (("evaluate", write("source.txt", "項羽至。"), "--reference", absent), "no translation"),
    ):
        outcome = duiyi(*arguments)
        assert outcome.status and not outcome.out
        assert cause in outcome.err and outcome.err.count("\n") == 1
