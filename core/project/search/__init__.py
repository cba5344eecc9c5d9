"""Finding words in a project's texts, how they are rendered, and their use in a reference corpus.

`counterparts` loads on demand, as it needs the aligner.
"""

from duiyi.core.project.search.concordance import Finding, Searcher
from duiyi.core.project.search.lines import as_table, chapters_named, lines_of, source_span
from duiyi.core.project.search.reference import usage
from duiyi.core.project.search.renderings import (
    Renderings,
    RenderingTable,
    Use,
    by_chapter,
    by_translator,
    found_renderings,
    stored_renderings,
    term_written,
)
from duiyi.core.project.search.strand import Hit, Hits, Order
from duiyi.core.project.search.syntax import QueryError, as_query

__all__ = [
    "Finding",
    "Hit",
    "Hits",
    "Order",
    "QueryError",
    "RenderingTable",
    "Renderings",
    "Searcher",
    "Use",
    "as_query",
    "as_table",
    "by_chapter",
    "by_translator",
    "chapters_named",
    "counterparts",
    "found_renderings",
    "lines_of",
    "source_span",
    "stored_renderings",
    "term_written",
    "usage",
]
