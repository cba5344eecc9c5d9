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


def test_a_note_never_leaves_its_cell():
    file = input_file()
    cells = clean_cells(["王起。〔一〕\n〔一〕正義書云：「夜也。", "王曰：去。」"], file)
    first, second = map(file.marks.place, cells)
    assert (first.text, [note.text for note in first.notes]) == ("王起。", ["書云：「夜也。"])
    assert (second.text, second.notes) == ("王曰：去。」", [])


def test_a_note_without_a_reference_keeps_its_number():
    assert shown("王起。\n①夜也。") == "王起。\n①夜也。"
