import pytest
from input_files import docx_members, save, word_paragraphs, zipped
from printed_texts import input_file, shown

from duiyi.core.importing import read_documents
from duiyi.core.importing.layout import clean_cells

BOOK = [
    *("Chapter 1", "The heir left.1 The king rose,2 and drank."),
    *("Chapter 2", "The army fled.1 The king wept.2"),
    *("Notes", "Chapter 1", "1. By night.", "2. From bed.", "Chapter 2", "1. East.", "2. Alone."),
]


@pytest.mark.parametrize(
    ("printed", "read"),
    [
        (
            "He left.[1] She rose.\n[1] By night.\nAll slept.",
            "He left.{By night.} She rose.\nAll slept.",
        ),
        ("He left.* She rose.†\n* By night.\n† Early.", "He left.{By night.} She rose.{Early.}"),
        (
            "He left.[A]\n\n[Footnote A: One.\n\nTwo.]\n\nShe rose.",
            "He left.{One.\nTwo.}\nShe rose.",
        ),
        ("Il partit[1].\n\n[Note 1 : De nuit.]\n\nElle rit.", "Il partit{De nuit.}.\nElle rit."),
        ("Er ging[1].\n\n[Fußnote 1: Nachts.]\n\nSie lachte.", "Er ging{Nachts.}.\nSie lachte."),
        ("Il partit[1] à pied[2].\n1. ↑ Tôt.\n2. ↑ Seul.", "Il partit{Tôt.} à pied{Seul.}."),
        ("Он ушёл1 пешком.\nПримечания\n1 Ночью.", "Он ушёл{Ночью.} пешком."),
        (
            "Il partit (1) ; elle rit (2).\n(1) Tôt.\n(2) Fort.\nOn but (3) et dormit (4).\n"
            "(3) Peu.\n(4) Mal.",
            "Il partit{Tôt.} ; elle rit{Fort.}.\nOn but{Peu.} et dormit{Mal.}.",
        ),
        (
            "王起，①飲。\n注①集解夜也。索隱驚也。\n王去。①\n注①正義東也。",
            "王起，{集解:夜也。}{索隱:驚也。}飲。\n王去。{正義:東也。}",
        ),
        (
            "王起①，飲②。\n①起：起身。②飲：飲酒。\n王去。",
            "王起{起：起身。}，飲{飲：飲酒。}。\n王去。",
        ),
        ("王起(1)，飲(2)。\n【注释】\n(1)起身。(2)飲酒。", "王起{起身。}，飲{飲酒。}。"),
        (
            "王起。〔一〕\n〔一〕正義書云：「\n夜也。」\n王去。",
            "王起。{正義:書云：「\n夜也。」}\n王去。",
        ),
        (
            "王起。〔一〕\n〔一〕應劭曰：「夜也。」師古曰：「非也。」",
            "王起。{應劭:應劭曰：「夜也。」}{師古:師古曰：「非也。」}",
        ),
    ],
)
def test_a_note_goes_where_its_reference_stood(printed, read):
    assert shown(printed) == read


@pytest.mark.parametrize("name", ["a.txt", "a.docx"])
def test_endnotes_go_back_to_their_chapters(tmp_path, name):
    content = "\n\n".join(BOOK) if name == "a.txt" else zipped(docx_members(word_paragraphs(BOOK)))
    chapters = [x.translation for x in read_documents([save(tmp_path, name, content)]).loose]
    assert [[(x.text[: n.span[0]][-5:], n.text) for n in x.notes] for x in chapters] == [
        [("left.", "By night."), ("rose,", "From bed.")],
        [("fled.", "East."), ("wept.", "Alone.")],
    ]


@pytest.mark.parametrize("heading", [["NOTES"], []])
def test_notes_numbered_by_chapter_go_back_to_their_chapters(tmp_path, heading):
    lines = [
        *(
            "CHAPITRE VII",
            "Le roi partit (101) ; il prit (la ville de) Sie (102) et y mourut (103).",
        ),
        *("CHAPITRE VIII", "Le duc revint (101). Il ne dit rien de la guerre (102).", *heading),
        *("07.(101) De nuit.", "07.(102) Au sud.", "07.(103) En hiver.", "CHAPITRE VIII"),
        *("08.(101) A pied.", "08.(102) Cf. note 07.101."),
    ]
    found = read_documents([save(tmp_path, "a.txt", "\n\n".join(lines))])
    chapters = [each.translation for each in found.loose]
    assert [[(x.text[: n.span[0]][-3:], n.text) for n in x.notes] for x in chapters] == [
        [("tit", "De nuit."), ("Sie", "Au sud."), ("rut", "En hiver.")],
        [("int", "A pied."), ("rre", "Cf. note 07.101.")],
    ]
    assert chapters[0].text.endswith("Le roi partit ; il prit (la ville de) Sie et y mourut.")


def test_round_references_whose_notes_are_missing_are_set_aside():
    printed = "Il partit (207) ; elle rit (208). On but (209) et l’on dormit (210)."
    assert shown(printed) == "Il partit ; elle rit. On but et l’on dormit."


@pytest.mark.parametrize(
    "text",
    [
        "They were (1) wise, (2) brave, (3) kind and (4) strict.",
        "\n".join(f"In the next year of Yongping ({year}), it rained." for year in range(59, 64)),
        "Il vint (209), partit (208), revint (207) et mourut (206).",
    ],
)
def test_lists_and_years_in_round_brackets_stay(text):
    assert shown(text) == text


def test_a_list_is_not_the_note_to_a_reference_of_another_form():
    printed = "He asked[1] this:\n(1) Who?\nThen he left.\n[1] Twice."
    assert shown(printed) == "He asked{Twice.} this:\n(1) Who?\nThen he left."


def test_a_note_never_leaves_its_cell():
    file = input_file()
    cells = clean_cells(["王起。〔一〕\n〔一〕正義書云：「夜也。", "王曰：去。」"], file)
    first, second = map(file.marks.place, cells)
    assert (first.text, [note.text for note in first.notes]) == ("王起。", ["書云：「夜也。"])
    assert (second.text, second.notes) == ("王曰：去。」", [])


def test_a_note_without_a_reference_keeps_its_number():
    assert shown("王起。\n①夜也。") == "王起。\n①夜也。"
