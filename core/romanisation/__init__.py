"""How characters are read, and how those readings are spelt in each system.

Each system is a column of `resources/tables/romanisation.tsv`. One matcher cuts a spelling into
syllables; the module `sounds` applies it to whole texts, and loads on demand as it needs NumPy.
"""

from duiyi.core.romanisation.matcher import (
    Spelling,
    Syllables,
    spelled_runs,
    spellings,
    spells_out,
    syllable_splits,
)
from duiyi.core.romanisation.names import Name, identify_name, usual_system
from duiyi.core.romanisation.pinyin import with_tone_mark
from duiyi.core.romanisation.readings import (
    Readings,
    parse_reading,
    shipped_readings,
    split_reading,
)
from duiyi.core.romanisation.systems import loose, spell, spelling_keys, syllable_keys, toneless
from duiyi.core.romanisation.terms import Reading, Rendered, read_entry, read_term, spelt_syllables

__all__ = [
    "Name",
    "Reading",
    "Readings",
    "Rendered",
    "Spelling",
    "Syllables",
    "identify_name",
    "loose",
    "parse_reading",
    "read_entry",
    "read_term",
    "shipped_readings",
    "sounds",
    "spell",
    "spelled_runs",
    "spelling_keys",
    "spellings",
    "spells_out",
    "spelt_syllables",
    "split_reading",
    "syllable_keys",
    "syllable_splits",
    "toneless",
    "usual_system",
    "with_tone_mark",
]
