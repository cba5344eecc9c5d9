import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from duiyi.core.model import Romanisation
from duiyi.core.romanisation import (
    Orthography,
    Readings,
    loose,
    spell,
    spelled_runs,
    spelling_keys,
    spellings,
    spells_out,
)
from duiyi.core.romanisation.sounds import SoundTable
from duiyi.core.romanisation.systems import TABLED_SYSTEMS, syllable_of, syllable_table


@pytest.mark.parametrize(
    ("pinyin", "expected"),
    {
        "xiang": "hsiang", "yǔ": "yü", "qi": "ch'i", "shuo": "shuo", "zhuo": "cho", "lv": "lü",
        "zi": "tzu", "rong": "jung", "xue": "hsüeh", "quan": "ch'üan", "tian": "t'ien",
        "you": "yu", "gui": "kuei", "ren": "jen", "xiong": "hsiung", "guo": "kuo", "an": "an",
    }.items(),
)  # fmt: skip
def test_wade_giles(pinyin, expected):
    assert spell(pinyin, Romanisation.WADE_GILES) == expected


@pytest.mark.parametrize("printed", ["Tz'u", "tz’ŭ", "Tzʻu", "tz`u", "Tzu", "Ci"])
def test_every_printing_of_a_syllable_matches(printed):
    assert loose(printed) in spelling_keys("cí")


@given(
    st.lists(st.sampled_from(sorted(syllable_table(Romanisation.PINYIN))), min_size=1, max_size=2),
    st.sampled_from(TABLED_SYSTEMS),
)
def test_what_a_system_spells_is_read_back(syllables, system):
    ways = spellings("-".join(spell(one, system) for one in syllables), Orthography((system,)))
    assert any(
        way.exact
        and len(way.syllables) == len(syllables)
        and all(
            one in map(syllable_of, sounds)
            for one, sounds in zip(syllables, way.syllables, strict=True)
        )
        for way in ways
    )


def test_a_word_spells_a_run_of_a_term_or_all_of_it():
    readings = Readings()
    assert list(spelled_runs("Tzu-lu", "仲子路", readings)) == [(1, ("tzu", "lu"))]
    assert spells_out("Chung Tzu-lu", "仲子路", readings)
    assert not spells_out("Tzu-lu", "仲子路", readings)


def test_the_table_finds_what_the_matcher_finds():
    text, forms, readings = (
        "项羽至咸阳，西安王",
        ["Hsiang", "Xianyang", "Xian", "king", "Wangwang"],
        Readings(),
    )
    table = SoundTable(list(text), readings)
    spans = np.tile([0, len(text)], (len(forms), 1))
    found = table.find(forms, np.arange(len(forms)), np.arange(len(text)), spans)
    expected = {
        (word, run.start, len(run.pieces))
        for word, form in enumerate(forms)
        for run in spelled_runs(form, text, readings)
    }
    assert set(zip(*found[:3], strict=True)) == expected >= {(0, 0, 1), (1, 3, 2), (2, 6, 2)}
