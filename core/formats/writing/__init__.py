"""What every writer shares: its heading, the wording of an entry, rows, and XML."""

from duiyi.core.formats.writing.heading import CLASSICAL, CLASSICAL_IN_TOOLS, Heading, target_tag
from duiyi.core.formats.writing.segments import aligned_rows
from duiyi.core.formats.writing.table import (
    COLUMN_WIDTHS,
    HEADER,
    PlainTable,
    as_text,
    glossary_table,
    looks_like_formula,
    unguarded,
)
from duiyi.core.formats.writing.wording import (
    citation_text,
    marked_runs,
    one_line,
    printable,
    reference,
    status_label,
    total_count,
    usage_text,
    with_citations,
)

__all__ = [
    "CLASSICAL",
    "CLASSICAL_IN_TOOLS",
    "COLUMN_WIDTHS",
    "HEADER",
    "Heading",
    "PlainTable",
    "aligned_rows",
    "as_text",
    "citation_text",
    "glossary_table",
    "looks_like_formula",
    "marked_runs",
    "one_line",
    "printable",
    "reference",
    "status_label",
    "target_tag",
    "total_count",
    "unguarded",
    "usage_text",
    "with_citations",
    "xml_output",
]
