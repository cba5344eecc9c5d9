"""Finding words in a project's texts, how they are rendered, and their use in a reference corpus.

`counterparts` loads on demand, as it needs the aligner.
"""

from duiyi.core.project.search.concordance import Finding, Searcher
from duiyi.core.project.search.reference import usage
from duiyi.core.project.search.renderings import (
    Renderings,
    RenderingTable,
    Use,
    by_chapter,
    by_translator,
    found_renderings,
    stored_renderings,
)
from duiyi.core.project.search.strand import Hit, Hits, Order

__all__ = [
    "Finding",
    "Hit",
    "Hits",
    "Order",
    "RenderingTable",
    "Renderings",
    "Searcher",
    "Use",
    "by_chapter",
    "by_translator",
    "counterparts",
    "found_renderings",
    "stored_renderings",
    "usage",
]
