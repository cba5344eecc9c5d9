import pytest
from books import TITLES, book, chinese, english, imported

CHAPTERS = ["Chapter 1", "Chapter 2", "Chapter 3"]
NONE = ["", "", ""]


def pairs(found):
    """Which of the made-up chapters each text holds whole."""

    def held(text, side):
        return [at for at in range(3) if side(at) in text]

    assert not found.loose
    return [
        (held(each.source, chinese), *(held(one.text, english) for one in each.translations))
        for each in found.documents
    ]


@pytest.mark.parametrize(
    ("source", "translation"),
    [
        (TITLES, ["I", "II", "III"]),
        (TITLES, NONE),
        (TITLES, ["Chapter 1", "", "Chapter 3"]),
        (TITLES, ["", "Chapter 2", "Chapter 3"]),
        (NONE, CHAPTERS),
        ([TITLES[0], "", TITLES[2]], CHAPTERS),
        (["卷一", "卷二", ""], CHAPTERS),
    ],
)
def test_missing_headings_do_not_collapse_the_other_sides_chapters(tmp_path, source, translation):
    files = {"zh.txt": book(chinese, source), "Smith.txt": book(english, translation)}
    found = imported(tmp_path, files)
    assert pairs(found) == [([at], [at]) for at in range(3)]
    assert (found.names, found.warnings) == (["Smith"], ())


@pytest.mark.parametrize("whole", [1_000, 100_000], ids=["by stretches", "at once"])
def test_a_chapter_that_the_translator_skipped_stays_untranslated(tmp_path, monkeypatch, whole):
    monkeypatch.setattr("duiyi.core.importing.pairing.dividing._LONGEST_WHOLE", whole)
    files = {"zh.txt": book(chinese, TITLES), "Smith.txt": f"{english(0)}\n{english(2)}"}
    assert pairs(imported(tmp_path, files)) == [([0], [0]), ([1],), ([2], [2])]


def test_a_translation_of_one_chapter_finds_it(tmp_path):
    found = imported(tmp_path, {"zh.txt": book(chinese, TITLES), "Smith.txt": english(1)})
    assert pairs(found) == [([0],), ([1], [1]), ([2],)]


def test_a_short_chapter_is_not_taken_in_to_make_up_a_length(tmp_path):
    source = f"{TITLES[0]}\n{chinese(0)}\n{TITLES[1]}\n{chinese(1)[:150]}"
    wordy = english(0).replace(".", ", as it has always been.")
    first, second = imported(tmp_path, {"zh.txt": source, "Smith.txt": wordy}).documents
    assert ([each.text for each in first.translations], second.translations) == ([wordy], ())


def test_a_translation_that_cannot_be_placed_is_left_loose_with_advice(tmp_path):
    found = imported(tmp_path, {"zh.txt": book(chinese, TITLES[:2]), "Smith.txt": english(2)})
    assert [each.translations for each in found.documents] == [(), ()]
    assert len(found.loose) == 1
    assert "could not be divided" in found.warnings[0]


def test_numbered_instalments_are_one_translation_and_drafts_are_several(tmp_path):
    source = {"zh.txt": book(chinese, NONE)}
    instalments = {f"Smith {at + 1}.txt": english(at) for at in range(3)}
    assert pairs(imported(tmp_path, source | instalments)) == [([0, 1, 2],) * 2]
    drafts = {f"draft {at}.txt": book(english, NONE) for at in (1, 2)}
    assert pairs(imported(tmp_path, source | drafts)) == [([0, 1, 2],) * 3]
