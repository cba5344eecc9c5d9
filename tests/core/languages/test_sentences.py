import textwrap

import pytest
from hypothesis import given
from hypothesis import strategies as st

from duiyi.core.languages import clause_spans, line_spans, sentence_spans
from duiyi.core.model import Language

ZH, EN = Language.CHINESE, Language.ENGLISH


def pieces(text, language, cut=sentence_spans):
    return [text[start:end] for start, end in cut(text, language)]


@pytest.mark.parametrize(
    "marked",
    [
        "項王曰：「壯士！|能復飲乎？」|樊噲曰：「臣死且不避。」",
        "曰：“《詩》云：‘思無邪。’”|子退。",
        "作《天問！》一篇。|遂卒。",
        '王曰:"善."|乃去.|得3.5石。',
        "\n  項羽本紀\n\n　　|項籍者，下相人也。\n　　|字羽。\n",
        "力拔山兮氣蓋世\n|時不利兮騅不逝",
        "他说：“不过……”|她走了……|天黑了。",
        "𫄥者，王也。[1]|其後亡。",
    ],
)
def test_chinese_sentences(marked):
    assert pieces(marked.replace("|", ""), ZH) == marked.split("|")


@pytest.mark.parametrize(
    "marked",
    [
        "Yao said, 'Gun disobeys. |He will not do.' |They said, \"Try 'him.'\" |So he did.",
        "'Why fight?' he cried. |'But I—' |'You what?'",
        "Mr. H. J. Allen went to Mt. Tai, cf. Legge, p. 12. |It was 206 B.C. |Han rose.",
        "In B.C. 206 he paid 3.5 taels. |So did I. |Ch'i fell.",
        "He died.[3] |His son reigned.12 |It ended.² |All wept.",
        "CHAPTER I\n\n|1. The Master said so.\r\n|2. He left.",
        "He went to the\nriver. |It was wide.",
    ],
)
def test_english_sentences(marked):
    assert pieces(marked.replace("|", ""), EN) == marked.split("|")


@pytest.mark.parametrize(
    ("sentence", "language", "width"),
    [
        ("Then Xiang Yu and Liu Bang met King Huai at Pengcheng in Chu. ", EN, 47),
        ("項籍少時，學書不成，去學劍，又不成，項梁怒之。", ZH, 19),
    ],
)
def test_wrapped_lines_end_no_sentence(sentence, language, width):
    wrapped = textwrap.fill(sentence * 12, width)
    found = ["".join(piece.split()) for piece in pieces(wrapped, language)]
    assert found == ["".join(sentence.split())] * 12


def test_a_speech_in_its_own_paragraph_stays_with_the_words_that_announce_it():
    text = "Le roi dit :\n\n— Partez.\n— Non.\nVoici les noms :\nHan Sin."
    assert list(map(str.strip, pieces(text, Language.FRENCH))) == [
        *("Le roi dit :\n\n— Partez.", "— Non.", "Voici les noms :", "Han Sin.")
    ]


def test_unpunctuated_text_is_cut_after_particles_and_into_short_pieces():
    text = "項籍者下相人也字羽初起時年二十四其季父項梁梁父即楚將項燕為秦將王翦所戮者也" * 2
    found = pieces(text, ZH)
    assert found[0] == "項籍者下相人也"
    assert all(3 <= len(piece) <= 12 for piece in found)


def test_clauses():
    assert pieces("曰：「可，行矣。」去", ZH, clause_spans) == ["曰：", "「可，", "行矣。」", "去"]
    expected = ["'Go,' ", "he said; ", "1,000 went—", "none came."]
    assert pieces("".join(expected), EN, clause_spans) == expected


@given(st.text("王也。！」「《》，… \n\r\t.?'\"Ab1[]—", max_size=80), st.sampled_from(Language))
def test_spans_tile_the_text_and_white_space_goes_before(text, language):
    for spans in (sentence_spans(text, language), clause_spans(text, language), line_spans(text)):
        found = [text[start:end] for start, end in spans]
        assert "".join(found) == text
        assert all(found) and not any(piece[0].isspace() for piece in found[1:])
        assert len(found) < 2 or found[0].strip()
