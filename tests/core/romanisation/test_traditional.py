from duiyi.core.model import Romanisation
from duiyi.core.romanisation import parse_reading, shipped_readings, toneless
from duiyi.core.romanisation.systems import syllable_table
from duiyi.resources import resource_rows


def test_the_tables_hold_only_real_syllables_with_tones():
    syllables = [one for pair in shipped_readings() for one in parse_reading(*pair)]
    for _, *cells in resource_rows("tables", "character-readings.tsv"):
        syllables += " ".join(cells).split()
    real = syllable_table(Romanisation.PINYIN)
    assert [one for one in syllables if toneless(one) not in real or toneless(one) == one] == []


def test_nothing_is_listed_twice():
    for name in ("readings.tsv", "character-readings.tsv"):
        heads = [row[0] for row in resource_rows("tables", name)]
        assert len(heads) == len(set(heads))
