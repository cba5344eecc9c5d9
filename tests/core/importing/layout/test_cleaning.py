import textwrap

import pytest
from hypothesis import given
from hypothesis import strategies as st
from input_files import CHINESE, ENGLISH, save
from printed_texts import ANNOTATED, SCANNED, VERSES, cleaned, input_file, shown

from duiyi.core.formats.reading import Aside, ImportOptions
from duiyi.core.importing import read_documents, read_prose
from duiyi.core.model import Locator, Note


@pytest.mark.parametrize(
    ("printed", "clean"),
    [
        ("The heir[1] left.[2] The king³ rose.", "The heir left. The king rose."),
        ("The heir left.1 The king rose,2 and drank.3", "The heir left. The king rose, and drank."),
        ("項王〔一〕軍壁垓下①，兵少[3]。", "項王軍壁垓下，兵少。"),
        ("1. He rose.\n2. He drank. 3. He left.", "He rose.\nHe drank. He left."),
        ("7:1 He rose.\n7:2 He drank.", "He rose.\nHe drank."),
        ("the govern-\nment of Tzu-\nlu", "the government of Tzu-lu"),
        ("à Hien-\nyang, Se-ma Hin à Kiu-\nlou", "à Hien-yang, Se-ma Hin à Kiu-lou"),
        ("Zhong-\nni was well-\nknown", "Zhongni was well-known"),
        ("Po-\nyi met Shi-\nhuang’s heir", "Po-yi met Shihuang’s heir"),
        ("an of\ufb01ce of Lu\u0308, soft\xadly", "an office of Lü, softly"),
        ("<p>He <i>rose</i> &amp; left.<br>She stayed.</p>", "He rose & left.\nShe stayed."),
        ("項 王 起 ， 飲 帳 中 。", "項王起，飲帳中。"),
        ("⿈帝之⼦⻑", "黃帝之子長"),
    ],
)
def test_what_printing_added_is_removed(tmp_path, printed, clean):
    assert read_prose(save(tmp_path, "a.txt", printed)) == clean


@pytest.mark.parametrize(
    "text",
    [
        "In his 26th year [221] he took Qi.",
        "300 Men of Chu came.\n12 Lords followed.",
        "1 月，王至。\n2 月，王去。",
        "分天下以為（三）［四］十四縣。\n［二十］八年，所生（子）［一］女。",
        "唯天下至誠，為能盡其性；\n能盡其性，則能盡人之性；\n能盡人之性，則能盡物之性也已矣，可以贊天地；\n是也。",
        "It covers 30 km² and reads shang4 di4.",
        "He was <a king> of Ch<i>n, &KR0001; by name.",
        "He said [to the king], go.",
    ],
)
def test_real_numbers_and_brackets_stay(tmp_path, text):
    assert read_prose(save(tmp_path, "a.txt", text)) == text


@given(width=st.integers(45, 90))
def test_wrapped_paragraphs_are_joined(tmp_path_factory, width):
    paragraphs = [" ".join(ENGLISH * 2), " ".join(ENGLISH[::-1])]
    wrapped = "\n\n".join(textwrap.fill(each, width) for each in paragraphs)
    path = save(tmp_path_factory.getbasetemp(), "a.txt", wrapped)
    assert read_prose(path).split("\n") == paragraphs


def test_wrapped_chinese_is_joined_without_spaces(tmp_path):
    paragraph = "".join(CHINESE * 3)
    assert read_prose(save(tmp_path, "a.txt", textwrap.fill(paragraph, 30))) == paragraph


def test_gutenberg_wrapping_goes_and_footnotes_are_kept_apart(tmp_path):
    book = [
        "The Project Gutenberg eBook of Gaixia\n",
        "*** START OF THE PROJECT GUTENBERG EBOOK GAIXIA ***\n",
        "Produced by volunteers\n",
        "The _heir_[1] left.\n",
        "[Footnote 1: The eldest son.]\n",
        "*** END OF THE PROJECT GUTENBERG EBOOK GAIXIA ***\n",
        "The licence follows.",
    ]
    (loose,) = read_documents([save(tmp_path, "a.txt", book)]).loose
    assert loose.translation.text == "The heir left."
    assert loose.translation.footnotes == ("The eldest son.",)


def test_a_source_keeps_its_footnotes_apart(tmp_path):
    source = save(tmp_path, "本紀.md", ["太子[^1]去沛。", "", "[^1]: 嗣君也。"])
    translation = save(tmp_path, "Ash.txt", "The heir left Pei.")
    (document,) = read_documents([source, translation]).documents
    assert (document.source, document.footnotes) == ("太子去沛。", ("嗣君也。",))


def test_cleaning_can_be_switched_off(tmp_path):
    text = "1. The heir[1] left.\n2. He rose."
    assert read_prose(save(tmp_path, "a.txt", text), ImportOptions(clean=False)) == text


@pytest.mark.parametrize(
    ("kind", "printed", "words"),
    [
        (Aside.COMMENTARY, ANNOTATED, ["〔一〕集解地名也。", "（集解：謂嗣君也。）", "【索隱】起"]),
        (Aside.COMMENTARY, VERSES, ["[Some editors read prince.]"]),
        (Aside.FOOTNOTES, VERSES, ["heir[1]", "[1] The eldest son."]),
        (Aside.FOOTNOTES, SCANNED, ["1 A remark on page 12."]),
        (Aside.NUMBERS, VERSES, ["1. The heir", "2. [The king]"]),
        (Aside.HEADS, VERSES, ["[Pg 7]"]),
        (Aside.HEADS, SCANNED, ["12 OLD CHRONICLES"]),
        (Aside.SPACING, SCANNED, ["few, and\nthe armies"]),
        (Aside.SPACING, "項 王 起 ， 飲 帳 中 。", ["項 王"]),
        (Aside.MATTER, "He <em>rose</em>.", ["<em>"]),
    ],
    ids=lambda value: value if isinstance(value, Aside) else "",
)
def test_each_step_can_be_overruled_alone(kind, printed, words):
    kept = cleaned(printed, input_file(kind)).text
    taken = cleaned(printed, input_file(*set(Aside) - {kind})).text
    assert [(each in kept, each in taken) for each in words] == [(True, False)] * len(words)


def test_the_steps_work_together():
    assert shown(VERSES) == (
        "<1>The heir{The eldest son.} left.{Some editors read prince.}\n"
        "<2>[The king] rose. <7>He drank."
    )


@given(
    printed=st.sampled_from(
        [ANNOTATED, SCANNED, VERSES, "<p>of Lu\u0308, govern\xad\nment &amp; 項 王</p>"]
    ),
    places=st.lists(st.tuples(st.floats(0, 1), st.booleans()), max_size=12),
)
def test_a_readers_marks_change_nothing_and_are_never_lost(printed, places):
    file, marked = input_file(), printed
    for share, is_note in sorted(places, reverse=True):
        at = int(share * len(printed))
        mark = file.marks.add(Note("mine") if is_note else Locator(0, "mine"))
        marked = marked[:at] + mark + marked[at:]
    plain, placed = cleaned(printed, input_file()), cleaned(marked, file)
    notes = [each for each in placed.notes if each.text != "mine"]
    locators = [each for each in placed.locators if each.label != "mine"]
    assert (placed.text, notes, locators) == (plain.text, plain.notes, plain.locators)
    assert len(placed.notes + placed.locators) == len(notes + locators) + len(places)


def test_clean_corpora_come_through_unchanged(data):
    paths = sorted(data.glob("align/*-unbroken/*.txt")) + sorted(data.glob("names/*/source.txt"))
    assert paths
    for path in paths:
        text = path.read_text("utf-8").replace("\ufeff", "")
        assert cleaned(text, input_file()).text.split() == text.split(), path
