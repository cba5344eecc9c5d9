"""How characters are read, and how those readings are spelt in each system.

Each system is a column of `resources/tables/romanisation.tsv`, and an `Orthography` says which of
them a translation uses. One matcher cuts a spelling into syllables; the module `sounds` applies it
to whole texts, and loads on demand as it needs NumPy.
"""

from duiyi.core.romanisation.learning import learn_orthography
from duiyi.core.romanisation.matcher import (
    Spelling,
    Syllables,
    in_pinyin,
    spelled_runs,
    spellings,
    spells_out,
    syllable_splits,
    systems_for,
)
from duiyi.core.romanisation.names import Name, identify_name, usual_system
from duiyi.core.romanisation.orthography import USUAL, Orthography, combined, guess_orthography
from duiyi.core.romanisation.pinyin import with_tone_mark
from duiyi.core.romanisation.readings import (
    Readings,
    parse_reading,
    shipped_readings,
    split_reading,
)
from duiyi.core.romanisation.systems import (
    TABLED_SYSTEMS,
    loose,
    sounds_like,
    spell,
    spelling_keys,
    syllable_keys,
    toneless,
)
from duiyi.core.romanisation.terms import Reading, Rendered, read_entry, read_term, spelt_syllables

__all__ = [
    "TABLED_SYSTEMS",
    "USUAL",
    "Name",
    "Orthography",
    "Reading",
    "Readings",
    "Rendered",
    "Spelling",
    "Syllables",
    "combined",
    "guess_orthography",
    "identify_name",
    "in_pinyin",
    "learn_orthography",
    "loose",
    "parse_reading",
    "read_entry",
    "read_term",
    "shipped_readings",
    "sounds",
    "sounds_like",
    "spell",
    "spelled_runs",
    "spelling_keys",
    "spellings",
    "spells_out",
    "spelt_syllables",
    "split_reading",
    "syllable_keys",
    "syllable_splits",
    "systems_for",
    "toneless",
    "usual_system",
    "with_tone_mark",
]
