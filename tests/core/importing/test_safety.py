import pytest
from books import book, chapter, chinese, english, imported
from input_files import tsv

from duiyi.core.importing import read_documents, warnings_about_places
from duiyi.core.model import Document

SOURCE, TARGET = chinese(0), english(0)


def backwards():
    """The same words, with the sentences from last to first."""
    sentences = TARGET.replace("\n", " ").split(". ")
    return ". ".join(reversed(sentences))


def warnings(folder, source=SOURCE, target=TARGET):
    return imported(folder, {"zh.txt": source, "Smith.txt": target}).warnings


def test_a_sound_pair_gets_no_warning(tmp_path):
    assert warnings(tmp_path) == ()


@pytest.mark.parametrize(
    ("texts", "words"),
    [
        ({"source": f"{SOURCE}王¶"}, "markup is left in the text (paragraph "),
        ({"target": f"{TARGET} The **king** left."}, "markup is left"),
        ({"source": f"王曰 the king said {SOURCE}"}, "English or another Western language"),
        ({"target": f"{TARGET}\n{chinese(1)[:40]}\n{TARGET[:300]}"}, "passages of Chinese"),
        ({"target": "\n".join([TARGET] * 5)}, "far too long"),
        ({"target": TARGET[:400]}, "far too short"),
        ({"target": backwards()}, "does not seem to translate"),
        ({"source": SOURCE.replace("矣", "\ufffd")}, "characters were lost"),
    ],
    ids=range(8),
)
def test_a_fault_is_named_with_its_file_and_advice(tmp_path, texts, words):
    (warning,) = warnings(tmp_path, **texts)
    assert warning.startswith("zh.txt" if "source" in texts else "Smith.txt")
    assert words in warning


def test_one_huge_chapter(tmp_path):
    (warning,) = imported(tmp_path, {"zh.txt": "\n".join([SOURCE] * 100)}).warnings
    assert "very long for one chapter" in warning


def test_a_table_whose_rows_are_out_of_order(tmp_path):
    sources, targets = zip(*chapter(0), strict=True)
    rows = zip(sources, reversed(targets), strict=True)
    (warning,) = imported(tmp_path, {"t.tsv": tsv(rows)}).warnings
    assert "does not seem to translate" in warning


def test_like_faults_make_one_warning_that_names_the_chapters(tmp_path):
    text = book(lambda _: SOURCE, [f"卷{number}" for number in "一二三四五六"])
    (warning,) = imported(tmp_path, {"zh.txt": text.replace("也", "¶")}).warnings
    assert "The same goes for “卷二”, “卷三”, “卷四” and 2 more." in warning


def test_a_translation_that_came_alone_is_judged_where_it_is_put(tmp_path):
    loose = imported(tmp_path, {"Smith.txt": TARGET}).loose
    chapters = [Document("whole", SOURCE), Document("scrap", SOURCE[:100])]
    assert warnings_about_places(loose, chapters, [0]) == []
    assert warnings_about_places(loose, chapters, [None]) == []
    (warning,) = warnings_about_places(loose, chapters, [1])
    assert "“scrap”: “Smith” is far too long" in warning


def test_the_evaluation_corpora_get_no_warning(data):
    sources = sorted(data.glob("align/*/*.source.txt"))
    pairs = [[path, path.with_name(path.name.replace("source", "target"))] for path in sources]
    tables = [[path] for path in data.glob("terms/*/corpus.tsv")]
    assert pairs
    assert tables
    for paths in pairs + tables:
        found = read_documents(paths)
        assert (found.warnings, found.loose) == ((), ()), paths
