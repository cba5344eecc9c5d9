import pytest
from printed_texts import shown


@pytest.mark.parametrize(
    ("printed", "read"),
    [
        ("1. He rose.\n2. He drank. 3. He left.", "<1>He rose.\n<2>He drank. <3>He left."),
        ("1. « Va. »\n2. Élevé.\n3. „Geh.“\n4. Иди.", "<1>« Va. »\n<2>Élevé.\n<3>„Geh.“\n<4>Иди."),
        ("7:1 He rose.\n7:2 He drank.", "<7:1>He rose.\n<7:2>He drank."),
        ("1. Ask:\n(1) Who?\n(2) When?\n2. Go.", "<1>Ask:\n(1) Who?\n(2) When?\n<2>Go."),
        ("1. Up.\n2. Out.\n3 Off.\n4. In.\n5. Down.", "<1>Up.\n<2>Out.\n<3>Off.\n<4>In.\n<5>Down."),
        ("CHAP. I. 1. Up.\n2. Out. CHAP. II. Off.", "<1.1>Up.\n<1.2>Out. <2>Off."),
        ("【第一章】【一節】王起。【二節】飲。【廿二章】去。", "<1.1>王起。<1.2>飲。<22>去。"),
    ],
)
def test_numbers_become_locators(printed, read):
    assert shown(printed) == read
