"""Editions of one text: recognising them, and carrying places and corrections between them.

words        a text without its punctuation, spacing, case and script
diff         which words two texts share, and where a place in one lies in the other
corrections  the three-way merge of a person's corrections with a new edition
likeness     whether a text is an edition, a part or a neighbour of those that are known
divisions    where known chapters lie in an edition that has other ones
pieces       joining and cutting texts with their notes and locators
"""

from duiyi.core.editions.corrections import with_corrections
from duiyi.core.editions.diff import Diff
from duiyi.core.editions.divisions import divisions, regrouped
from duiyi.core.editions.likeness import Likeness, Resemblance, Shelf, loses_punctuation
from duiyi.core.editions.pieces import cut, joined, starts_of, with_marks_moved
from duiyi.core.editions.words import STOP, Words

__all__ = [
    "STOP",
    "Diff",
    "Likeness",
    "Resemblance",
    "Shelf",
    "Words",
    "cut",
    "divisions",
    "joined",
    "loses_punctuation",
    "regrouped",
    "starts_of",
    "with_corrections",
    "with_marks_moved",
]
