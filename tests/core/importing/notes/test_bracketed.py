import pytest
from printed_texts import shown


@pytest.mark.parametrize(
    ("printed", "read"),
    [
        (
            "He rose.\n\n[One editor reads fled.]\n\nShe left.",
            "He rose.{One editor reads fled.}\nShe left.",
        ),
        (
            "He rose,\n\n[Literally, stood [up].]\n\nand left.",
            "He rose,{Literally, stood [up].} and left.",
        ),
        ("He rose. [Note: at night.] She left.", "He rose.{at night.} She left."),
        ("He rose [a pun.—Tr.] and left.", "He rose{a pun.—Tr.} and left."),
        (
            "Up.\n[It was late.]\nOut.\n[It was cold.]\nOff.\n[It was far.]\nIn.\n"
            "An editor doubts it.]",
            "Up.{It was late.}\nOut.{It was cold.}\nOff.{It was far.}\nIn.{An editor doubts it.}",
        ),
    ],
)
def test_a_translators_remarks_become_notes(printed, read):
    assert shown(printed) == read


@pytest.mark.parametrize(
    "text",
    [
        '[Xiang] Ji rose [in 209 B.C.] and said [to his uncle], "Go."',
        '[The king said,] "Stay."\n[He] left.\n[They] wept.\n[All] slept.',
        "He lost.\n[Then the king went home and wept for three days.]\nHe died.",
    ],
)
def test_words_that_a_translator_supplies_stay(text):
    assert shown(text) == text
