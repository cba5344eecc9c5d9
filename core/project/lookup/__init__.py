"""What words mean: the project's own entries, the user's dictionaries, CC-CEDICT, and dates.

`explaining` loads on demand, as it needs the segmenter.
"""

from duiyi.core.project.lookup.dates import ReignDate, ReignPeriod, find_dates
from duiyi.core.project.lookup.shelf import (
    ShelvedDictionary,
    add_dictionary,
    dictionary_pairs,
    shelf_problems,
)

__all__ = [
    "ReignDate",
    "ReignPeriod",
    "ShelvedDictionary",
    "add_dictionary",
    "dictionary_pairs",
    "explaining",
    "find_dates",
    "shelf_problems",
]
