import re

import pytest
from printed_texts import CHINESE_PARAGRAPHS, PARAGRAPHS, SCANNED, cleaned, input_file, paged, shown

PAGES = {
    "form feeds": lambda number, text: f"{text}\n\n{number}\n\f",
    "dashes": lambda number, text: f"{text}\n\n- {number} -\n\n",
    "heads": lambda number, text: f"THE FALL OF CH'U   {number}\n{text}\n",
    "heads apart": lambda number, text: f"{number}\n\nOLD CHRONICLES\n\n{text}\n\n",
    "transcribed": lambda number, text: f"[Pg {number}] {text}\n",
    "bare": lambda number, text: f"p.{number} {text}\n",
    "on a line": lambda number, text: f"p. {number}\n\n{text}\n\n",
}


def page_starts(placed, length):
    return [(each.label, placed.text[each.offset :][:length]) for each in placed.locators]


def printed_starts(length, *layout):
    starts = []
    paged(lambda number, text: starts.append((str(number), text.strip()[:length])) or "", *layout)
    return starts


@pytest.mark.parametrize("name", PAGES)
def test_pages_are_joined_and_their_numbers_kept_in_place(name):
    placed = cleaned(paged(PAGES[name]), input_file())
    assert placed.text.split("\n") == PARAGRAPHS
    assert page_starts(placed, 9) == printed_starts(9)


def test_a_chinese_scan_loses_its_heads_and_spaces():
    def page(number, text):
        return f"史 記 卷 七 {number}\n" + re.sub(r"(?<=\S)(?=\S)", " ", text) + "\n\n"

    layout = CHINESE_PARAGRAPHS, 20, "\u3000\u3000"
    placed = cleaned(paged(page, *layout), input_file())
    assert placed.text.split("\n") == CHINESE_PARAGRAPHS
    assert page_starts(placed, 4) == printed_starts(4, *layout)


def test_notes_at_the_foot_stay_with_their_page():
    file = input_file()
    placed = cleaned(SCANNED, file)
    assert placed.text.split("\n") == PARAGRAPHS
    ends = [*(each.offset for each in placed.locators[1:]), len(placed.text)]
    for page, end, note in zip(placed.locators, ends, placed.notes, strict=True):
        assert note.text == f"A remark on page {page.label}."
        assert page.offset < note.span[0] <= end
    assert "12 OLD CHRONICLES" in [each.text for each in file.findings.set_aside]


@pytest.mark.parametrize(
    "text",
    [
        "See the Annals [p. 12] for this.",
        "The duke is on p.12 and p.13 and p.14 of that book.",
        "\n".join(f"{'The duke came and left. ' * 20}For this see p.{n} there." for n in (7, 8, 9)),
        "THE KING\nWho goes there?\nTHE HEIR\nA friend.\n" * 3 + "THE KING\nPass.",
        "Year 1\nThe duke came.\nYear 2\nThe duke left.\nYear 3\nThe duke died.",
    ],
)
def test_citations_speakers_and_years_are_no_pages(text):
    assert shown(text) == text
