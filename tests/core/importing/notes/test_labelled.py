import pytest
from printed_texts import input_file, shown

READ = "王軍垓下，{集解:地名也。}{索隱:在沛郡。}兵少。{正義:糧絕也。}\n王起。"


@pytest.mark.parametrize(
    "printed",
    [
        "王軍垓下，（集解：地名也。索隱：在沛郡。）兵少。（正義：糧絕也。）\n王起。",
        "王軍垓下，〈【集解】地名也。【索隱】在沛郡。〉兵少。〈【正義】糧絕也。〉\n王起。",
        "王軍垓下，\n【集解】地名也。\n【索隱】在沛郡。\n兵少。\n【正義】糧絕也。\n王起。",
    ],
)
def test_commentary_is_anchored_under_its_name(printed):
    assert shown(printed) == READ


def test_run_in_commentary_ends_at_a_space():
    printed = "王軍垓下，【集解】地名也。 兵少。【正義】糧絕也。 王起。"
    assert shown(printed) == "王軍垓下，{集解:地名也。}兵少。{正義:糧絕也。}王起。"


def test_commentary_that_may_end_with_its_line_is_taken_with_a_warning():
    file = input_file()
    printed = "王軍垓下，◇集解地名也。\n兵少。□正義糧絕也。\n王起。○索隱夜也。"
    assert (
        shown(printed, file)
        == "王軍垓下，{集解:地名也。}兵少。{正義:糧絕也。}\n王起。{索隱:夜也。}"
    )
    assert "end of its line" in file.findings.warnings[0]


def test_commentary_with_no_end_stays_and_is_reported():
    file, printed = input_file(), "王軍垓下，【集解】地名也。兵少。【集解】糧絕也。王起。"
    assert shown(printed, file) == printed
    assert "nothing shows where" in file.findings.warnings[0]


@pytest.mark.parametrize(
    "text",
    [
        "正義之士不為也。\n王起。",
        "曹操曰：「可。」\n王起。",
        "王（曰）〔至〕垓下（今安徽靈璧縣東南）。",
        "王起。\n按：此事可疑。\n王去。",
    ],
)
def test_words_that_look_like_labels_stay(text):
    assert shown(text) == text
