"""Aligning sentences and clauses, and mending the links by hand.

`linking` cuts documents into a `Bitext`. A method (`lexical`, `hanzi` or `length`) scores the
links that could be made, and `lattice` finds the best path through them. NumPy and SciPy load only
once something is aligned.
"""

from duiyi.core.align.sentences.aligner import (
    DEFAULT_METHOD,
    DOUBTFUL,
    HANZI_TERMS,
    METHODS,
    align_documents,
    method_for,
)
from duiyi.core.align.sentences.clauses import align_clauses, counterpart
from duiyi.core.align.sentences.editing import (
    EDITED,
    Alignment,
    Edit,
    Side,
    is_doubtful,
    is_unconfirmed,
)

__all__ = [
    "DEFAULT_METHOD",
    "DOUBTFUL",
    "EDITED",
    "HANZI_TERMS",
    "METHODS",
    "Alignment",
    "Edit",
    "Side",
    "align_clauses",
    "align_documents",
    "counterpart",
    "is_doubtful",
    "is_unconfirmed",
    "method_for",
]
