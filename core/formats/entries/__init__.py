"""Whole entries, read from the glossary formats that are not tables."""

from duiyi.core.formats.entries.reader import read_records
from duiyi.core.formats.entries.record import Record, fault, kind_of, known_kind, status_of
from duiyi.core.formats.entries.references import parse_citation

__all__ = [
    "Record",
    "fault",
    "kind_of",
    "known_kind",
    "parse_citation",
    "read_records",
    "status_of",
]
